//! The name, logo and colour under which people meet this installation.

use std::{
    fs::File,
    hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash},
    io::Read,
};

use axum::body::Bytes;

use super::{
    Settings,
    palette::Palette,
    values::{Parsed, optional},
};
use crate::text::{Catalogues, Locale, PRODUCT, Voice};

const NAME_MAX_LENGTH: usize = 60;
const LOGO_MAX_BYTES: u64 = 1 << 20;

#[derive(Clone)]
pub struct Image {
    pub content_type: &'static str,
    pub bytes: Bytes,
    fingerprint: u64,
}

#[derive(Clone)]
pub struct Brand {
    name: Option<String>,
    logo: Option<Image>,
    /// With Rolecall's own mark in that colour.
    colored: Option<(Palette, Image)>,
    catalogues: Catalogues,
}

impl Brand {
    pub const LOGO_PATH: &str = "/assets/brand/logo";
    pub const STYLESHEET_PATH: &str = "/assets/brand/colors.css";

    pub(super) fn parse(given: &Settings) -> Parsed<Self> {
        let name = optional("ROLECALL_BRAND_NAME", &given.brand_name, name)?;
        let palette = optional("ROLECALL_BRAND_COLOR", &given.brand_color, Palette::parse)?;
        Ok(Self {
            logo: optional("ROLECALL_BRAND_LOGO", &given.brand_logo, logo)?,
            colored: palette.map(|palette| (palette, mark(palette))),
            catalogues: name.as_deref().map_or(Catalogues::PLAIN, Catalogues::naming),
            name,
        })
    }

    pub fn name(&self) -> &str {
        self.name.as_deref().unwrap_or(PRODUCT)
    }

    pub fn is_named(&self) -> bool {
        self.name.is_some()
    }

    pub fn voice(&self, locale: Locale) -> Voice {
        Voice::to_person(locale, self.catalogues)
    }

    pub fn palette(&self) -> Palette {
        self.colored.as_ref().map_or(Palette::PLAIN, |(palette, _)| *palette)
    }

    /// For a browser's tab.
    pub fn icon(&self) -> Option<&Image> {
        self.logo.as_ref().or(self.colored.as_ref().map(|(_, mark)| mark))
    }

    pub fn icon_path(&self) -> Option<String> {
        self.icon().map(|icon| format!("{}?v={:x}", Self::LOGO_PATH, icon.fingerprint))
    }

    pub fn logo_path(&self) -> Option<String> {
        self.logo.as_ref().and_then(|_| self.icon_path())
    }

    pub fn stylesheet_path(&self) -> Option<String> {
        self.colored.as_ref().map(|(_, mark)| format!("{}?v={:x}", Self::STYLESHEET_PATH, mark.fingerprint))
    }
}

impl Image {
    fn new(content_type: &'static str, bytes: Vec<u8>) -> Self {
        Self { content_type, fingerprint: fingerprint((&bytes, env!("CARGO_PKG_VERSION"))), bytes: bytes.into() }
    }
}

fn fingerprint(content: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(content)
}

fn name(text: &str) -> Parsed<String> {
    let name = text.trim();
    let fits = (1..=NAME_MAX_LENGTH).contains(&name.chars().count()) && !name.contains(char::is_control);
    fits.then(|| name.into()).ok_or(format!("must be one line of at most {NAME_MAX_LENGTH} characters"))
}

fn mark(palette: Palette) -> Image {
    let plain = include_str!("../../public/favicon.svg");
    let ticked = plain.replace(r##""#fff""##, &format!(r#""{}""#, palette.on_fill()));
    Image::new("image/svg+xml", ticked.replace(&Palette::PLAIN.fill.to_string(), &palette.fill.to_string()).into())
}

/// By its content, whatever the file is called.
fn logo(path: &str) -> Parsed<Image> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(LOGO_MAX_BYTES + 1).read_to_end(&mut bytes));
    if read.map_err(|cause| format!("must name a file that can be read ({cause})"))? as u64 > LOGO_MAX_BYTES {
        return Err(format!("must name a file of at most {} MiB", LOGO_MAX_BYTES >> 20));
    }
    let content_type = match bytes[..] {
        [0x89, b'P', b'N', b'G', ..] => "image/png",
        [0xff, 0xd8, 0xff, ..] => "image/jpeg",
        [b'G', b'I', b'F', b'8', ..] => "image/gif",
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => "image/webp",
        // A browser draws no SVG that lacks its namespace.
        _ if String::from_utf8_lossy(&bytes).contains("http://www.w3.org/2000/svg") => "image/svg+xml",
        _ => return Err("must name a PNG, JPEG, GIF, WebP or SVG file".into()),
    };
    Ok(Image::new(content_type, bytes))
}
