//! What authenticator codes and passkeys have in common.

use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, Set};

use super::{
    passwords::{self, Code, Proven},
    sessions,
};
use crate::{
    model::{Action, Error, Passkey, Result, SecondFactors, User, UserId},
    service::{
        Context,
        gate::proofs::{OwnAccount, OwnSession, Superadmin},
        notices,
    },
    store::{
        Db, Scope, Tx,
        entity::{ceremony, client_session, passkey, recovery_code, session, token, totp_secret, user},
        rows,
    },
    text::t,
};

pub async fn list(ctx: &Context, by: &OwnAccount) -> Result<SecondFactors> {
    load(ctx.store.read(), by.id()).await
}

async fn load(db: &Db, user: UserId) -> Result<SecondFactors> {
    let passkeys = passkey::Entity::find()
        .filter(passkey::Column::UserId.eq(user))
        .order_by_asc(passkey::Column::Id)
        .all(db)
        .await?;
    let view = |row: passkey::Model| Passkey {
        id: row.id,
        name: row.name,
        created_at: row.created_at,
        last_used_at: row.last_used_at,
    };
    Ok(SecondFactors {
        totp: totp_secret::Entity::find_by_id(user).one(db).await?.is_some_and(|secret| secret.confirmed),
        recovery_codes_left: recovery_code::Entity::find()
            .filter(recovery_code::Column::UserId.eq(user))
            .count(db)
            .await?,
        passkeys: passkeys.into_iter().map(view).collect(),
    })
}

/// Brings the user's flag up to date. With the last factor gone, no session or token counts as having one.
async fn note_factors(tx: &mut Tx, user: user::Model) -> Result<user::Model> {
    let factors = load(tx, user.id).await?;
    let has_second_factor = factors.totp || !factors.passkeys.is_empty();
    if !has_second_factor {
        let plain = session::ActiveModel { second_factor: Set(false), ..Default::default() };
        session::Entity::update_many().set(plain).filter(session::Column::UserId.eq(user.id)).exec(&**tx).await?;
        let plain = token::ActiveModel { second_factor: Set(false), ..Default::default() };
        token::Entity::update_many().set(plain).filter(token::Column::UserId.eq(user.id)).exec(&**tx).await?;
        let plain = client_session::ActiveModel { second_factor: Set(false), ..Default::default() };
        let theirs = client_session::Column::UserId.eq(user.id);
        client_session::Entity::update_many().set(plain).filter(theirs).exec(&**tx).await?;
    }
    rows::users::save(tx, user::Model { has_second_factor, ..user }).await
}

/// Proves the password and the code. A user who has a factor must also have shown one in this session,
/// or a stolen password could add its own beside a passkey.
pub(super) async fn prove_for_change(
    ctx: &Context,
    by: &OwnSession,
    password: Option<&str>,
    code: Code<'_>,
) -> Result<Proven> {
    require_shown_factor(by)?;
    passwords::prove_again(ctx, by, "password", password, code).await
}

fn require_shown_factor(by: &OwnSession) -> Result<()> {
    let refused = || Error::forbidden(t!(error_passkey_sign_in_needed));
    if by.user().has_second_factor && !by.account().shows_second_factor() { Err(refused()) } else { Ok(()) }
}

#[derive(Clone, Copy)]
pub(super) enum Change {
    AuthenticatorAdded,
    AuthenticatorRemoved,
    RecoveryCodesRenewed,
    PasskeyAdded,
    PasskeyRemoved,
}

impl Change {
    fn action(self) -> Action {
        match self {
            Self::AuthenticatorAdded | Self::PasskeyAdded => Action::SecondFactorAdded,
            Self::AuthenticatorRemoved | Self::PasskeyRemoved => Action::SecondFactorRemoved,
            Self::RecoveryCodesRenewed => Action::RecoveryCodesRenewed,
        }
    }

    fn factor(self) -> &'static str {
        match self {
            // Not translated: stored in the audit log.
            Self::AuthenticatorAdded | Self::AuthenticatorRemoved => "An authenticator app",
            // Not translated: stored in the audit log.
            Self::RecoveryCodesRenewed => "A new set of recovery codes",
            // Not translated: stored in the audit log.
            Self::PasskeyAdded | Self::PasskeyRemoved => "A passkey",
        }
    }

    fn notice(self) -> &'static str {
        match self {
            Self::AuthenticatorAdded => t!(notice_authenticator_added),
            Self::AuthenticatorRemoved => t!(notice_authenticator_removed),
            Self::RecoveryCodesRenewed => t!(notice_recovery_codes_renewed),
            Self::PasskeyAdded => t!(notice_passkey_added),
            Self::PasskeyRemoved => t!(notice_passkey_removed),
        }
    }
}

/// Ends the other sessions, sends the notice, audits and commits.
pub(super) async fn commit_change(ctx: &Context, mut tx: Tx, by: &OwnSession, change: Change) -> Result<()> {
    sessions::require_live(&tx, by).await?;
    require_shown_factor(by)?;
    if change.action() == Action::SecondFactorAdded {
        // The session has just shown the new factor.
        session::Entity::update(session::ActiveModel {
            id: Set(by.session()),
            second_factor: Set(true),
            ..Default::default()
        })
        .exec(&*tx)
        .await?;
    }
    let user = rows::users::by_id(&tx, by.id()).await?;
    let user = note_factors(&mut tx, user).await?;
    sessions::end_all(&mut tx, user.id, Some(by.session())).await?;
    notices::security(ctx, &mut tx, &user, || change.notice())?;
    tx.commit_with(by.event(change.action()).set("factor", change.factor())).await
}

pub(super) async fn remove_all(tx: &mut Tx, user: user::Model) -> Result<user::Model> {
    totp_secret::Entity::delete_by_id(user.id).exec(&**tx).await?;
    recovery_code::Entity::delete_many().filter(recovery_code::Column::UserId.eq(user.id)).exec(&**tx).await?;
    passkey::Entity::delete_many().filter(passkey::Column::UserId.eq(user.id)).exec(&**tx).await?;
    ceremony::Entity::delete_many().filter(ceremony::Column::UserId.eq(user.id)).exec(&**tx).await?;
    note_factors(tx, user).await
}

pub async fn reset(ctx: &Context, by: &Superadmin, id: UserId) -> Result<User> {
    let mut tx = by.begin(ctx, Scope::user(id)).await?;
    let user = rows::users::by_id(&tx, id).await?;
    by.may_change_sign_in(&user, tx.now())?;
    let user = remove_all(&mut tx, user).await?;
    sessions::end_all(&mut tx, id, None).await?;
    notices::security(ctx, &mut tx, &user, || t!(notice_factors_reset))?;
    tx.commit_with(by.event(Action::SecondFactorReset, user.party())).await?;
    Ok(user.view())
}
