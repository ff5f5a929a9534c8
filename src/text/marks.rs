//! How a compiled message is written. The build script shares this file.

/// Before an argument's position, which is one character counted from `FIRST`.
pub const ARGUMENT: char = '\u{1}';
/// The same for one that is an email address.
pub const ADDRESS: char = '\u{2}';
/// The same for one that chooses among the forms that follow, up to `END`.
pub const PLURAL: char = '\u{3}';
/// Before a form's category, which is one character, and its text. The default form is last.
pub const FORM: char = '\u{4}';
pub const END: char = '\u{5}';
pub const FIRST: u8 = b'0';

/// Between the messages of the file that a browser loads.
#[cfg_attr(feature = "ssr", allow(dead_code, reason = "only the build script and the browser read it"))]
pub const SEPARATOR: char = '\u{1f}';
/// A catalogue's first message is the plural category of each count below this. A larger count takes that of its last
/// two digits plus 100.
pub const LISTED_COUNTS: u64 = 200;
