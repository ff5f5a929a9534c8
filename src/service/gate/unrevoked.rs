//! A caller is identified before their request's body arrives, so a change checks the credential again under its lock.

use sea_orm::EntityTrait;

use super::{Context, credential::Pointer};
use crate::{
    model::{Error, Result},
    store::{
        Tx,
        entity::{session, token},
    },
};

/// Opens the transaction for a change, unless the session or token has been ended since the request began.
pub(super) async fn begin(ctx: &Context, pointer: Pointer) -> Result<Tx> {
    let tx = ctx.write().await?;
    let exists = match pointer {
        Pointer::Cookie(_, id) | Pointer::Jwt { session: id, .. } => {
            session::Entity::find_by_id(id).one(&*tx).await?.is_some()
        }
        Pointer::PersonalToken(_, id) | Pointer::AppKey(_, id) => {
            token::Entity::find_by_id(id).one(&*tx).await?.is_some()
        }
    };
    if exists { Ok(tx) } else { Err(Error::unauthorized()) }
}
