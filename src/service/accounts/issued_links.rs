//! The setup and reset links that superadmins and the command line make for others.

use super::{links, required::is_rescue};
use crate::{
    mail::templates,
    model::{Action, Delivery, Error, IssuedLink, Result, UserId, UserStatus},
    service::{Context, gate::proofs::Superadmin, notices},
    store::{
        Scope, Tx,
        entity::{LinkKind, user},
        rows,
    },
    text::t,
};

pub struct SetupLink {
    pub link: IssuedLink,
    /// `Email` if it was mailed too.
    pub delivery: Delivery,
}

pub struct ResetLink {
    pub link: IssuedLink,
    /// What its issuer must be told, if using it makes the account change hands.
    pub warning: Option<&'static str>,
}

/// It is mailed only on request, and where there is a mail server.
pub(super) async fn setup_link(
    ctx: &Context,
    tx: &mut Tx,
    user: &user::Model,
    wanted: Option<Delivery>,
) -> Result<SetupLink> {
    let link = links::issue(ctx, tx, LinkKind::Setup, Some(user.id)).await?;
    let delivery = wanted.filter(|_| ctx.config.sends_mail()).unwrap_or(Delivery::Link);
    if delivery == Delivery::Email {
        let lifetime = link.expires_at - tx.now();
        notices::send(ctx, tx, user, || templates::setup(link.url.clone(), lifetime), lifetime)?;
    }
    Ok(SetupLink { link, delivery })
}

pub async fn renew_setup(ctx: &Context, by: &Superadmin, id: UserId, delivery: Option<Delivery>) -> Result<SetupLink> {
    let (mut tx, user) = begin(ctx, by, id, UserStatus::SetupPending).await?;
    links::kill_all(&tx, id).await?;
    // They have no password yet that this would bring back.
    if is_rescue(ctx, by, &user).await? {
        tx.record(by.event(Action::UserUpdated, user.party()).changed(
            "excused_from_provider",
            user.excused_from_provider,
            true,
        ));
        rows::users::save(&mut tx, user::Model { excused_from_provider: true, ..user.clone() }).await?;
    }
    let issued = setup_link(ctx, &mut tx, &user, delivery).await?;
    tx.commit_with(by.event(Action::UserSetupTokenRegenerated, user.party()).set("delivery", issued.delivery)).await?;
    Ok(issued)
}

pub async fn reset(ctx: &Context, by: &Superadmin, id: UserId) -> Result<ResetLink> {
    let (tx, user) = begin(ctx, by, id, UserStatus::Active).await?;
    if user.email_verified {
        links::kill_all(&tx, id).await?;
    } else {
        // Mailed ones stay, since it may be the holder who asked for this one.
        links::kill(&tx, id, LinkKind::IssuedReset).await?;
        links::kill(&tx, id, LinkKind::Rescue).await?;
    }
    let kind = if is_rescue(ctx, by, &user).await? { LinkKind::Rescue } else { LinkKind::IssuedReset };
    let link = links::issue(ctx, &tx, kind, Some(id)).await?;
    tx.commit_with(by.event(Action::UserResetRequested, user.party())).await?;
    Ok(ResetLink { link, warning: (!user.email_verified).then_some(t!(notice_link_changes_hands)) })
}

async fn begin(ctx: &Context, by: &Superadmin, id: UserId, needed: UserStatus) -> Result<(Tx, user::Model)> {
    let tx = by.begin(ctx, Scope::user(id)).await?;
    let user = rows::users::by_id(&tx, id).await?;
    by.may_change_sign_in(&user, tx.now())?;
    if user.status() == needed {
        return Ok((tx, user));
    }
    Err(Error::conflict(match user.status() {
        UserStatus::Disabled => t!(error_link_user_disabled),
        UserStatus::SetupPending => t!(error_link_user_not_set_up),
        UserStatus::Active => t!(error_link_user_set_up),
    }))
}
