//! How a user gets in: their one-time links, their accounts at providers, and whether their address counts as theirs.

use crate::{
    model::{Delivery, Identity, IdentityId, User, UserId, UserStatus},
    ui::prelude::*,
};

#[server(prefix = "/fn/superadmin", endpoint = "users/issue-link")]
async fn issue_link(user: UserId, delivery: Option<Delivery>) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.superadmin()?;
    let user = accounts::users::get(&visit.ctx, &by, user).await?.user;
    if user.status == UserStatus::SetupPending {
        super::link::of_setup(&user, accounts::issued_links::renew_setup(&visit.ctx, &by, user.id, delivery).await?)
    } else if delivery == Some(Delivery::Email) {
        Err(Error::conflict(t!(error_link_user_set_up)))
    } else {
        super::link::of_reset(&user, accounts::issued_links::reset(&visit.ctx, &by, user.id).await?)
    }
}

#[server(prefix = "/fn/superadmin", endpoint = "users/mark-address")]
async fn mark_address(email: String, verified: bool) -> Result<Outcome> {
    let visit = door::visit()?;
    let email = accounts::users::mark_address(&visit.ctx, &visit.superadmin()?, &email, verified).await?.email;
    Outcome::said(if verified { t!(users_marked_verified, email) } else { t!(users_marked_unverified, email) })
}

#[server(prefix = "/fn/superadmin", endpoint = "users/unlink")]
async fn unlink_for_user(user: UserId, id: IdentityId) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::outside::identities::unlink_of(&visit.ctx, &visit.superadmin()?, user, id).await?;
    Outcome::said(t!(identity_unlinked))
}

pub fn identity_item(user: UserId, identity: Identity) -> AnyView {
    let provider = identity.provider_name;
    let unlink = Confirm {
        id: format!("unlink-{}", identity.id),
        label: t!(account_unlink),
        name: t!(account_unlink_named, provider),
        question: t!(account_unlink_question, provider),
        consequence: t!(users_unlink_warning),
        action: UnlinkForUser::PATH,
        values: vec![hidden("user", user), hidden("id", identity.id)],
    };
    item(
        (provider, badge("good", t!(account_linked))),
        identity.email.map_or(identity.subject, |email| as_typed(&email).into()),
        unlink.draw(),
    )
}

pub fn link_item(user: &User, sends_mail: bool) -> AnyView {
    let id = user.id;
    match user.status {
        UserStatus::SetupPending => {
            let by_mail = || vec![hidden("user", id), hidden("delivery", "email")];
            let buttons = (
                sends_mail.then(|| action_button(IssueLink::PATH, t!(users_mail_setup_link), None, by_mail())),
                action_button(IssueLink::PATH, t!(users_new_setup_link), None, vec![hidden("user", id)]),
            );
            item(t!(users_setup_link), t!(users_setup_link_lead), buttons.into_any())
        }
        UserStatus::Active if user.email_verified => item(
            t!(users_reset_link),
            t!(users_reset_link_lead),
            action_button(IssueLink::PATH, t!(users_new_reset_link), None, vec![hidden("user", id)]),
        ),
        UserStatus::Active => {
            let confirm = Confirm {
                id: "reset-link".into(),
                label: t!(users_new_reset_link),
                name: t!(users_new_reset_link).into(),
                question: t!(users_reset_link_question, email = user.email),
                consequence: t!(notice_link_changes_hands),
                action: IssueLink::PATH,
                values: vec![hidden("user", id)],
            };
            item(t!(users_reset_link), t!(users_reset_link_changes_hands), confirm.draw())
        }
        UserStatus::Disabled => nothing(),
    }
}

pub fn address_item(user: &User) -> AnyView {
    if user.status == UserStatus::SetupPending {
        return nothing();
    }
    let email = &user.email;
    let (lead, label, question, consequence) = if user.email_verified {
        (
            t!(users_address_verified),
            t!(users_mark_unverified),
            t!(users_mark_unverified_question, email),
            t!(users_mark_unverified_warning),
        )
    } else {
        (
            t!(users_address_unverified),
            t!(users_mark_verified),
            t!(users_mark_verified_question, email),
            t!(users_mark_verified_warning),
        )
    };
    let confirm = Confirm {
        // Two ids, so that a live update cannot turn an open question into its opposite.
        id: if user.email_verified { "mark-unverified" } else { "mark-verified" }.into(),
        label,
        name: label.into(),
        question,
        consequence,
        action: MarkAddress::PATH,
        values: vec![hidden("email", email), hidden("verified", !user.email_verified)],
    };
    item(t!(users_address), lead, confirm.draw())
}
