//! One-time links: first run, setup and reset.

use chrono::{DateTime, Utc};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    crypto::{Digest, Secret},
    model::{Error, ErrorCode, IssuedLink, Result, UserId},
    service::Context,
    store::{
        Db, Tx,
        entity::{LinkKind, link},
        insert_all,
    },
};

pub async fn issue(ctx: &Context, tx: &Tx, kind: LinkKind, user_id: Option<UserId>) -> Result<IssuedLink> {
    let (page, lifetime) = match kind {
        LinkKind::FirstRun | LinkKind::Setup => ("setup", ctx.config.setup_ttl),
        LinkKind::MailedReset | LinkKind::IssuedReset => ("reset", ctx.config.reset_ttl),
    };
    let (secret, expires_at) = (Secret::generate(), tx.now() + lifetime);
    insert_all(tx, [link::Model { hash: secret.digest().to_vec(), kind, user_id, expires_at }]).await?;
    Ok(IssuedLink { url: ctx.config.url(&format!("/{page}?token={}", secret.expose())), expires_at })
}

pub fn dead_link(advice: &str) -> Error {
    Error::new(ErrorCode::TokenInvalid, format!("This link is not valid. It may have been used or replaced. {advice}"))
}

/// Looks a link up without spending it. `advice` says how to get another.
pub async fn find(db: &Db, token: &str, kinds: [LinkKind; 2], now: DateTime<Utc>, advice: &str) -> Result<link::Model> {
    let link = link::Entity::find_by_id(Digest::of(token).to_vec()).one(db).await?;
    let link = link.filter(|link| kinds.contains(&link.kind)).ok_or_else(|| dead_link(advice))?;
    if link.expires_at > now {
        return Ok(link);
    }
    let advice = if link.kind == LinkKind::FirstRun { "Restart the server to print a new one." } else { advice };
    Err(Error::new(ErrorCode::TokenExpired, format!("This link has expired. {advice}")))
}

pub async fn kill_all(tx: &Tx, user: UserId) -> Result<()> {
    link::Entity::delete_many().filter(link::Column::UserId.eq(user)).exec(&**tx).await?;
    Ok(())
}
