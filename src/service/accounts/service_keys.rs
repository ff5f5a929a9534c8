//! The keys of the product's own back end.

use sea_orm::{EntityTrait, QueryOrder};

use crate::{
    crypto::Secret,
    model::{Action, InField, NewKey, Page, Paging, Result, Token, TokenId, check_expiry, parse_name},
    service::{
        Context,
        chores::{self, Task},
        gate::{
            SERVICE_KEY_PREFIX,
            proofs::{OwnSession, Superadmin},
        },
    },
    store::{Scope, entity::service_key, insert_all, new_id, page_of},
};

fn view(row: service_key::Model, secret: Option<Secret>) -> Token {
    let service_key::Model { id, name, expires_at, last_used_at, created_at, .. } = row;
    Token { id, name, max_role: None, expires_at, last_used_at, created_at, token: secret.map(Secret::expose) }
}

pub async fn list(ctx: &Context, _: &Superadmin, paging: Paging) -> Result<Page<Token>> {
    let (keys, unwritten) = (service_key::Entity::find().order_by_desc(service_key::Column::Id), ctx.uses.unwritten());
    Ok(page_of(ctx.store.read(), keys, paging).await?.map(|row| unwritten.complete_token(view(row, None))))
}

pub async fn create(ctx: &Context, by: &Superadmin, maker: &OwnSession, input: NewKey) -> Result<Token> {
    let (name, secret) = (parse_name(&input.name).in_field("name")?, Secret::with_prefix(SERVICE_KEY_PREFIX));
    let tx = by.begin(ctx, Scope::installation()).await?;
    let row = service_key::Model {
        id: new_id(),
        hash: secret.digest().to_vec(),
        name,
        created_by: Some(maker.id()),
        expires_at: check_expiry(input.expires_at, tx.now())?,
        last_used_at: None,
        created_at: tx.now(),
    };
    insert_all(&tx, [row.clone()]).await?;
    tx.commit_with(by.event(Action::ServiceKeyCreated, row.party()).set("expires_at", row.expires_at)).await?;
    Ok(view(row, Some(secret)))
}

pub async fn revoke(ctx: &Context, by: &Superadmin, id: TokenId) -> Result<()> {
    let mut tx = by.begin(ctx, Scope::installation()).await?;
    let row = service_key::Entity::find_by_id(id).one(&*tx).await?.ok_or_else(TokenId::not_found)?;
    service_key::Entity::delete_by_id(id).exec(&*tx).await?;
    let rest = chores::start(&mut tx, Task::RevokeKeysInvites { by: by.author() }).await?;
    tx.commit_with(by.event(Action::ServiceKeyRevoked, row.party())).await?;
    rest.finish(ctx).await;
    Ok(())
}
