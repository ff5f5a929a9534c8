//! The account page.

mod data;
mod factors;
mod grants;
mod sessions;
mod tokens;

use self::data::Account;
use crate::{model::Person, ui::prelude::*};

#[server(prefix = "/fn/user", endpoint = "account/page")]
async fn load_account(address: Address) -> Result<Account> {
    let visit = door::page()?;
    let (ctx, by) = (&visit.ctx, visit.own_account()?);
    Ok(Account {
        me: by.person(),
        email_verified: accounts::account::email_verified(&by),
        sends_mail: ctx.config.sends_mail(),
        email_enabled: accounts::account::email_enabled(&by),
        min_length: ctx.config.password_min_length(by.is_superadmin()),
        factors: accounts::second_factors::list(ctx, &by).await?,
        sessions: accounts::sessions::list(ctx, &by, address.paging("sessions")?).await?,
        tokens: accounts::tokens::list_personal(ctx, &by, address.paging("tokens")?).await?,
        grants: oauth::grants::list(ctx, &by, address.paging("grants")?).await?.map(grants::in_words),
    })
}

#[server(prefix = "/fn/user", endpoint = "account/rename")]
async fn rename(name: String) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::account::rename(&visit.ctx, &visit.own_account()?, &name).await?;
    Outcome::said(t!(account_name_saved))
}

#[server(prefix = "/fn/user", endpoint = "account/verify-email")]
async fn request_verification() -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::verification::request(&visit.ctx, &visit.own_session()?).await?;
    Outcome::said(t!(notice_verification_requested))
}

#[server(prefix = "/fn/user", endpoint = "account/password")]
async fn change_password(current_password: String, new_password: String) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::account::change_password(&visit.ctx, &visit.own_session()?, &current_password, &new_password).await?;
    Outcome::said(t!(account_password_changed))
}

#[server(prefix = "/fn/user", endpoint = "account/notifications")]
async fn set_notifications(#[server(default)] email_enabled: bool) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::account::set_email_enabled(&visit.ctx, &visit.own_account()?, email_enabled).await?;
    Outcome::said(t!(account_preference_saved))
}

fn unverified_address(sends_mail: bool) -> AnyView {
    let (lead, ask) = if sends_mail {
        (t!(account_unverified_lead), action_button(RequestVerification::PATH, t!(account_verify), None, Vec::new()))
    } else {
        (t!(error_verification_without_mail), nothing())
    };
    item(t!(account_unverified), lead, ask)
}

pub fn page() -> AnyView {
    loaded(load_account, |data| {
        let profile = |me: Person| {
            view! {
                <Form action=Rename::PATH>
                    <div class="columns">
                        <Field name="name" label=t!(ui_name) autocomplete="name" value=me.name />
                        <Field
                            name="email"
                            label=t!(ui_email)
                            value=me.email
                            readonly=true
                            hint=t!(account_email_hint)
                        />
                    </div>
                    {submit(t!(account_save_name))}
                </Form>
            }
            .into_any()
        };
        let password = move |min_length: usize| {
            view! {
                <Form action=ChangePassword::PATH>
                    {hidden_username(move || data.read().me.email.clone())}
                    <div class="columns">
                        <PasswordField name="current_password" label=t!(account_current_password) />
                        <PasswordField name="new_password" label=t!(ui_new_password) min_length=min_length />
                    </div>
                    {submit(t!(ui_change_password))}
                </Form>
            }
            .into_any()
        };
        let notifications = |enabled: bool| {
            view! {
                <Form action=SetNotifications::PATH>
                    <Checkbox
                        name="email_enabled"
                        label=t!(account_mail_me)
                        checked=enabled
                        hint=t!(account_mail_me_hint)
                    />
                    {submit(t!(account_save_preference))}
                </Form>
            }
            .into_any()
        };
        view! {
            {page_header(t!(account_title), t!(account_lead), nothing())}
            <Section id="profile" title=t!(account_profile)>
                {each(move || [data.read().me.clone()], profile)}
                {each(move || data.with(|data| (!data.email_verified).then_some(data.sends_mail)), unverified_address)}
            </Section>
            <Section id="password" title=t!(ui_password)>
                {each(move || [data.read().min_length], password)}
            </Section>
            {factors::section(data)}
            {sessions::section(data)}
            {grants::section(data)}
            {tokens::section(data)}
            <Section id="notifications" title=t!(account_notifications)>
                {each(move || [data.read().email_enabled], notifications)}
            </Section>
        }
        .into_any()
    })
}
