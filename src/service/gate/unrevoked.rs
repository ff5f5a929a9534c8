//! A caller is identified before their request's body arrives, so a change checks the credential again under its locks.

use std::time::Duration;

use super::{Caller, Context, credential::Pointer};
use crate::{
    model::{AppId, Result},
    store::{
        Scope, Tx,
        rows::{
            callers::{self, InApp, Shown},
            chores,
        },
    },
};

const CHORE_POLL: Duration = Duration::from_millis(50);

fn shown(pointer: Pointer) -> Shown {
    match pointer {
        Pointer::Cookie(user, session) | Pointer::Jwt { user, session, .. } => Shown::Session(user, session),
        Pointer::PersonalToken(user, token) => Shown::PersonalToken(user, token),
        Pointer::ClientToken { user, session, .. } => Shown::ClientToken(user, session),
        Pointer::AppKey(_, key) => Shown::AppKey(key),
        Pointer::ServiceKey(key) => Shown::ServiceKey(key),
    }
}

/// Opens the transaction for a change, unless the credential has been ended since the request began.
/// Gives the caller as they now are.
pub(super) async fn begin(ctx: &Context, caller: &Caller, scope: Scope) -> Result<(Tx, Caller)> {
    let shown = shown(caller.pointer);
    let tx = ctx.write(scope.relying_on(shown.user())).await?;
    let is_superadmin = callers::is_superadmin(&tx, shown).await?;
    Ok((tx, caller.with_superadmin_flag(is_superadmin)))
}

/// The same in an app, once no chore holds it. To later changes, one that took many transactions thus looks like one.
pub(super) async fn begin_in(ctx: &Context, caller: &Caller, app: AppId, scope: Scope) -> Result<(Tx, Caller, InApp)> {
    let shown = shown(caller.pointer);
    let scope = scope.and_apps([app]).relying_on(shown.user());
    loop {
        let tx = ctx.write(scope.clone()).await?;
        let found = callers::in_app(&tx, shown, app, tx.now()).await?;
        if !found.is_held {
            return Ok((tx, caller.with_superadmin_flag(found.is_superadmin), found));
        }
        drop(tx);
        wait_for_chores(ctx, app).await?;
    }
}

/// For as long as the request lasts.
pub async fn wait_for_chores(ctx: &Context, app: AppId) -> Result<()> {
    while chores::hold(ctx.store.read(), app).await? {
        ctx.store.want_chores_done();
        tokio::time::sleep(CHORE_POLL).await;
    }
    Ok(())
}
