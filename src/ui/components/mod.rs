//! The design system.

mod addressed;
mod advanced;
mod dialog;
mod failures;
mod fields;
mod form;
mod icons;
mod keyed;
mod layout;
mod lists;
mod loader;
mod notices;
mod rich;
mod time;

pub use addressed::*;
pub use advanced::*;
pub use dialog::*;
pub use failures::*;
pub use fields::*;
pub use form::*;
pub use icons::*;
pub use keyed::*;
pub use layout::*;
pub use lists::*;
pub use loader::*;
pub use notices::*;
pub use rich::*;
pub use time::*;
