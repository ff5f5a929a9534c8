//! A brand's colour, and the shades of it that stay readable.

use std::fmt;

use super::values::Parsed;

/// WCAG asks 4.5 of text, and 3 of a control's edge. The rest covers a browser's rounding, and a hovered button.
const TEXT_CONTRAST: f64 = 4.8;
const EDGE_CONTRAST: f64 = 3.0;
/// An avatar's ground has this much of its text's colour, which is more than any other has.
const TINT: f64 = 0.12;

const WHITE: Color = Color([255; 3]);
const BLACK: Color = Color([0; 3]);
/// The stylesheet's `--subtle`, which is the ground with the least contrast, each with the colour furthest from it.
const THEMES: [(Color, Color); 2] = [(Color([0xf0, 0xf2, 0xf5]), BLACK), (Color([0x21, 0x25, 0x2e]), WHITE)];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Color([u8; 3]);

impl Color {
    fn luminance(self) -> f64 {
        let [red, green, blue] = self.0.map(|channel| match f64::from(channel) / 255.0 {
            dim @ ..=0.04045 => dim / 12.92,
            bright => ((bright + 0.055) / 1.055).powf(2.4),
        });
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }

    fn contrast(self, other: Self) -> f64 {
        let (one, other) = (self.luminance() + 0.05, other.luminance() + 0.05);
        one.max(other) / one.min(other)
    }

    fn mixed(self, other: Self, share: f64) -> Self {
        let mix = |at: usize| (f64::from(self.0[at]) * (1.0 - share) + f64::from(other.0[at]) * share).round() as u8;
        Self(std::array::from_fn(mix))
    }

    /// The nearest shade on the way to `end` that will do.
    fn towards(self, end: Self, will_do: impl Fn(Self) -> bool) -> Self {
        (0..100).map(|step| self.mixed(end, f64::from(step) / 100.0)).find(|shade| will_do(*shade)).unwrap_or(end)
    }
}

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}

#[derive(Clone, Copy)]
pub struct Palette {
    /// Of a button: the brand's colour as it was given.
    pub fill: Color,
}

impl Palette {
    pub const PLAIN: Self = Self { fill: Color([0x4f, 0x46, 0xe5]) };

    /// The `#` may be left out, since it starts a comment in many files of settings.
    pub fn parse(text: &str) -> Parsed<Self> {
        let digits = text.trim().trim_start_matches('#').chars().map(|digit| Some(digit.to_digit(16)? as u8));
        match digits.collect::<Option<Vec<u8>>>().as_deref() {
            Some(&[red, green, blue]) => Ok(Self { fill: Color([red, green, blue].map(|digit| digit * 17)) }),
            Some(six @ [_, _, _, _, _, _]) => {
                Ok(Self { fill: Color(std::array::from_fn(|at| six[2 * at] * 16 + six[2 * at + 1])) })
            }
            _ => Err("must be a colour in hexadecimal, such as #0a7d55".into()),
        }
    }

    /// One of black and white has a contrast of 4.58 or more with any colour.
    pub fn on_fill(self) -> Color {
        if self.fill.contrast(WHITE) >= 4.5 { WHITE } else { BLACK }
    }

    /// Moves away from its text, so that hovering never costs contrast.
    fn hovered_fill(self) -> Color {
        self.fill.mixed(if self.on_fill() == WHITE { BLACK } else { WHITE }, 0.12)
    }

    /// For links and labels, in the light and in the dark.
    fn inks(self) -> [Color; 2] {
        THEMES.map(|(ground, end)| self.fill.towards(end, |ink| ink.contrast(ground.mixed(ink, TINT)) >= TEXT_CONTRAST))
    }

    /// For a button's border and a ticked box, in the light and in the dark.
    pub fn edges(self) -> [Color; 2] {
        THEMES.map(|(ground, end)| self.fill.towards(end, |edge| edge.contrast(ground) >= EDGE_CONTRAST))
    }

    pub fn stylesheet(self) -> String {
        let ([ink, dark_ink], [edge, dark_edge]) = (self.inks(), self.edges());
        format!(
            ":root {{ --accent: light-dark({ink}, {dark_ink}); --accent-edge: light-dark({edge}, {dark_edge}); \
             --accent-fill: {}; --accent-hovered: {}; --on-accent: {}; }}\n",
            self.fill,
            self.hovered_fill(),
            self.on_fill()
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn contrast_is_that_of_wcag() {
        let against_white = |text| format!("{:.2}", Palette::parse(text).unwrap().fill.contrast(WHITE));
        assert_eq!(["000", "#767676", "#FF0000"].map(against_white), ["21.00", "4.54", "4.00"]);
    }

    #[test]
    fn every_colour_stays_readable() {
        let grounds = [["#f7f8fa", "#ffffff", "#f0f2f5"], ["#0f1115", "#171a21", "#21252e"]];
        let stylesheet = include_str!("../../style/1-base.css");
        assert!((0..3).all(|at| stylesheet.contains(&format!("light-dark({}, {})", grounds[0][at], grounds[1][at]))));
        for number in 0..0x1000 {
            let palette = Palette::parse(&format!("{number:03x}")).unwrap();
            for fill in [palette.fill, palette.hovered_fill()] {
                assert!(palette.on_fill().contrast(fill) >= 4.5, "{fill}");
            }
            for (theme, grounds) in grounds.iter().enumerate() {
                for ground in grounds.map(|ground| Palette::parse(ground).unwrap().fill) {
                    let (ink, edge) = (palette.inks()[theme], palette.edges()[theme]);
                    assert!(ink.contrast(ground.mixed(ink, TINT)) >= 4.5 && edge.contrast(ground) >= 3.0, "{number:x}");
                }
            }
        }
    }
}
