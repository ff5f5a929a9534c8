//! Telling writing systems apart.

/// Chinese, Japanese or Korean. Hangul counts also when it is taken apart.
pub fn is_east_asian(letter: char) -> bool {
    matches!(
        u32::from(letter),
        0x1100..=0x11ff | 0x3041..=0x30ff | 0x3400..=0x9fff | 0xac00..=0xd7af | 0xf900..=0xfaff | 0x2_0000..=0x3_23af
    )
}
