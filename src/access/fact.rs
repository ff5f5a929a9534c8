//! What a condition can name besides a row's fields: `user.NAME` or `{"user": NAME}`, and the same of the app.

use serde_json::{Value, json};

use crate::text::t;

pub enum Fact {
    UserId,
    UserEmail,
    ExternalId,
    /// The ids and the names of the user's groups.
    Groups,
    AppId,
    OfUser(Box<str>),
    OfApp(Box<str>),
}

impl Fact {
    /// No attribute can have one of these names.
    pub const OF_EVERY_USER: &[&str] = &["id", "email", "external_id", "groups"];
    pub const OF_EVERY_APP: &[&str] = &["id"];

    fn named(holder: &str, name: &str) -> Option<Self> {
        Some(match (holder, name) {
            ("user", "id") => Self::UserId,
            ("user", "email") => Self::UserEmail,
            ("user", "external_id") => Self::ExternalId,
            ("user", "groups") => Self::Groups,
            ("user", name) => Self::OfUser(name.into()),
            ("app", "id") => Self::AppId,
            ("app", name) => Self::OfApp(name.into()),
            _ => return None,
        })
    }

    pub fn of_field(field: &str) -> Option<Self> {
        field.split_once('.').and_then(|(holder, name)| Self::named(holder, name))
    }

    pub fn of_value(value: &Value) -> Option<Self> {
        let (holder, name) = value.as_object().filter(|object| object.len() == 1)?.iter().next()?;
        Self::named(holder, name.as_str()?)
    }

    /// `user` or `app`.
    pub fn holder(&self) -> &'static str {
        if matches!(self, Self::AppId | Self::OfApp(_)) { "app" } else { "user" }
    }

    pub fn name(&self) -> &str {
        match self {
            Self::UserId | Self::AppId => "id",
            Self::UserEmail => "email",
            Self::ExternalId => "external_id",
            Self::Groups => "groups",
            Self::OfUser(name) | Self::OfApp(name) => name,
        }
    }

    /// `None` for an attribute, which may be either.
    pub fn is_list(&self) -> Option<bool> {
        match self {
            Self::Groups => Some(true),
            Self::UserId | Self::UserEmail | Self::ExternalId | Self::AppId => Some(false),
            Self::OfUser(_) | Self::OfApp(_) => None,
        }
    }

    pub fn to_value(&self) -> Value {
        json!({self.holder(): self.name()})
    }

    pub fn in_words(&self) -> String {
        match self {
            Self::UserId => t!(label_user_id).into(),
            Self::UserEmail => t!(label_user_email).into(),
            Self::ExternalId => t!(label_user_external_id).into(),
            Self::Groups => t!(label_user_groups).into(),
            Self::AppId => t!(label_app_id).into(),
            Self::OfUser(name) => t!(label_user_attribute, name),
            Self::OfApp(name) => t!(label_app_attribute, name),
        }
    }
}
