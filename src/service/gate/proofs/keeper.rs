//! Who manages a client or a webhook: its app's admins, or the superadmins.

use sea_orm::{ColumnTrait, sea_query::Expr};

use super::{Authorized, ManageApp, Superadmin};
use crate::{
    model::{Action, AppId, Party, Result},
    service::gate::Context,
    store::{Event, Scope, Tx},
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

    /// Selects their rows, by the column that names a row's app.
    pub(in crate::service) fn keeps(&self, app_id: impl ColumnTrait) -> Expr {
        self.app().map_or_else(|| app_id.is_null(), |app| app_id.eq(app))
    }

    pub(in crate::service) async fn begin(self, ctx: &Context) -> Result<(Tx, Self)> {
        match self {
            Self::App(by) => by.begin(ctx).await.map(|(tx, by)| (tx, Self::App(by))),
            Self::Installation(by) => Ok((by.begin(ctx, Scope::installation()).await?, Self::Installation(by))),
        }
    }

    pub(in crate::service) fn event(&self, action: Action, target: Party) -> Event {
        match self {
            Self::App(by) => by.event(action, target),
            Self::Installation(by) => by.event(action, target),
        }
    }
}
