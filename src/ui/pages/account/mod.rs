//! The account page.

mod factors;
mod sessions;
mod tokens;

use crate::{
    model::{Person, SecondFactors, Session, Token},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Account {
    me: Person,
    email_enabled: bool,
    min_length: usize,
    factors: SecondFactors,
    sessions: Page<Session>,
    tokens: Page<Token>,
}

#[server(prefix = "/fn/user", endpoint = "account/page")]
async fn load_account(address: Address) -> Result<Account> {
    let visit = door::page()?;
    let (ctx, by) = (&visit.ctx, visit.signed_in()?);
    Ok(Account {
        me: by.person(),
        email_enabled: service::account::email_enabled(&by),
        min_length: ctx.config.password_min_length(by.is_superadmin()),
        factors: service::second_factors::list(ctx, &by).await?,
        sessions: service::sessions::list(ctx, &by, address.paging("sessions")?).await?,
        tokens: service::tokens::list_personal(ctx, &by, address.paging("tokens")?).await?,
    })
}

#[server(prefix = "/fn/user", endpoint = "account/rename")]
async fn rename(name: String) -> Result<Outcome> {
    let visit = door::visit()?;
    service::account::rename(&visit.ctx, &visit.signed_in()?, &name).await?;
    Outcome::said("Your name is saved.")
}

#[server(prefix = "/fn/user", endpoint = "account/password")]
async fn change_password(current_password: String, new_password: String) -> Result<Outcome> {
    let visit = door::visit()?;
    service::account::change_password(&visit.ctx, &visit.in_session()?, &current_password, &new_password).await?;
    Outcome::said("Your password is changed, and your other sessions are ended.")
}

#[server(prefix = "/fn/user", endpoint = "account/notifications")]
async fn set_notifications(#[server(default)] email_enabled: bool) -> Result<Outcome> {
    let visit = door::visit()?;
    service::account::set_email_enabled(&visit.ctx, &visit.signed_in()?, email_enabled).await?;
    Outcome::said("Your preference is saved.")
}

pub fn page() -> AnyView {
    loaded(load_account, |data| {
        let profile = |me: Person| {
            view! {
                <Form action=Rename::PATH>
                    <div class="columns">
                        <Field name="name" label="Name" autocomplete="name" value=me.name />
                        <Field
                            name="email"
                            label="Email"
                            value=me.email
                            readonly=true
                            hint="A superadmin can change it."
                        />
                    </div>
                    {submit("Save name")}
                </Form>
            }
            .into_any()
        };
        let password = |min_length: usize| {
            view! {
                <Form action=ChangePassword::PATH>
                    <div class="columns">
                        <PasswordField name="current_password" label="Current password" />
                        <PasswordField name="new_password" label="New password" min_length=min_length />
                    </div>
                    {submit("Change password")}
                </Form>
            }
            .into_any()
        };
        let notifications = |enabled: bool| {
            view! {
                <Form action=SetNotifications::PATH>
                    <Checkbox
                        name="email_enabled"
                        label="Mail me when my role changes or something is shared with me"
                        checked=enabled
                        hint="Invites, password resets and security notices are always sent."
                    />
                    {submit("Save preference")}
                </Form>
            }
            .into_any()
        };
        view! {
            {page_header("Your account", "How you appear, and how you sign in.", nothing())}
            <Section title="Profile">{each(move || [data.read().me.clone()], profile)}</Section>
            <Section title="Password">{each(move || [data.read().min_length], password)}</Section>
            {factors::section(data)}
            {sessions::section(data)}
            {tokens::section(data)}
            <Section title="Notifications">{each(move || [data.read().email_enabled], notifications)}</Section>
        }
        .into_any()
    })
}
