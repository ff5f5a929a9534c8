//! Who manages a client: its app's admins, or the superadmins.

use sea_orm::{ColumnTrait, sea_query::Expr};

use crate::{
    model::{Action, AppId, Result},
    service::{
        Context,
        gate::proofs::{Authorized, ManageApp, Superadmin},
    },
    store::{Event, Scope, Tx, entity::client},
};

pub enum Keeper {
    App(Authorized<ManageApp>),
    Installation(Superadmin),
}

impl Keeper {
    pub fn app(&self) -> Option<AppId> {
        match self {
            Self::App(by) => Some(by.app_id()),
            Self::Installation(_) => None,
        }
    }

    pub fn is_superadmin(&self) -> bool {
        match self {
            Self::App(by) => by.standing().superadmin,
            Self::Installation(_) => true,
        }
    }

    pub fn is_archived(&self) -> bool {
        matches!(self, Self::App(by) if by.standing().archived)
    }

    /// The installation's include those that registered themselves.
    pub(super) fn keeps(&self) -> Expr {
        self.app().map_or_else(|| client::Column::AppId.is_null(), |app| client::Column::AppId.eq(app))
    }

    pub(super) async fn begin(self, ctx: &Context) -> Result<(Tx, Self)> {
        match self {
            Self::App(by) => by.begin(ctx).await.map(|(tx, by)| (tx, Self::App(by))),
            Self::Installation(by) => Ok((by.begin(ctx, Scope::installation()).await?, Self::Installation(by))),
        }
    }

    pub(super) fn event(&self, action: Action, client: &client::Model) -> Event {
        match self {
            Self::App(by) => by.event(action, client.party()),
            Self::Installation(by) => by.event(action, client.party()),
        }
    }
}
