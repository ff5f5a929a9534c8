use chrono::{DateTime, Utc};
use uuid::fmt::Hyphenated;

use super::{Attributes, Fact, Layers, Record, Standing, Traits, record::Datum, scalar::Scalar};
use crate::ids::{AppId, UserId};

/// Room to spell an id in.
pub(super) type Spelling = [u8; Hyphenated::LENGTH];

/// The user that a question is about, in one app.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub id: UserId,
    pub email: &'a str,
    pub standing: Standing,
    pub traits: &'a Traits,
    /// What the caller says about them. It counts only where no attribute is stored.
    pub claimed: Option<&'a Record>,
    pub app: AppId,
    pub app_attributes: &'a Attributes,
    /// When it was asked.
    pub now: DateTime<Utc>,
}

impl Subject<'_> {
    pub(super) fn role_name(&self) -> Option<String> {
        if self.standing.superadmin {
            Some("superadmin".into())
        } else {
            self.standing.role.map(|role| role.as_str().into())
        }
    }

    pub(super) fn fact<'a>(&'a self, fact: &Fact, room: &'a mut Spelling) -> Datum<'a> {
        let text = |text| Datum::One(Scalar::Text(text));
        match fact {
            Fact::UserId => text(self.id.0.hyphenated().encode_lower(room)),
            Fact::AppId => text(self.app.0.hyphenated().encode_lower(room)),
            Fact::UserEmail => text(self.email),
            Fact::ExternalId => self.traits.external_id.as_deref().map_or(Datum::Missing, text),
            Fact::Groups => Datum::Lists(self.traits.group_list().map_or(&[], std::slice::from_ref)),
            Fact::OfUser(name) => Layers([self.traits.attributes.record(), self.claimed]).get(name),
            Fact::OfApp(name) => Layers([self.app_attributes.record(), None]).get(name),
        }
    }

    /// No fact is larger.
    pub fn fact_bytes(&self) -> usize {
        self.traits.fact_bytes() + self.app_attributes.json().len() + self.claimed.map_or(0, Record::bytes)
    }
}
