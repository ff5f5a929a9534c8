//! The account page.

mod address;
mod data;
mod factors;
mod grants;
mod identities;
mod language;
mod leaving;
mod password;
mod proof;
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
        language: language::of(&by),
        sends_mail: ctx.config.sends_mail(),
        email_enabled: accounts::account::email_enabled(&by),
        min_length: ctx.config.password_min_length(by.is_superadmin()),
        proof: accounts::account::fresh_proof(ctx, &by).await?,
        password_refusal: accounts::account::password_refusal(ctx, &by).await?.map(|refusal| refusal.message),
        download_obstacle: visit.signed_in().err().map(|refusal| refusal.message),
        deletion_obstacle: accounts::deletion::obstacle(ctx, &by).await?,
        providers: accounts::outside::providers::choices(ctx).await?,
        identities: accounts::outside::identities::list_own(ctx, &by, Paging::FIRST).await?.data,
        factors: accounts::second_factors::list(ctx, &by).await?,
        sessions: accounts::sessions::list(ctx, &by, address.paging("sessions")?).await?,
        tokens: accounts::tokens::list_personal(ctx, &by, address.paging("tokens")?).await?,
        grants: oauth::grants::list(ctx, &by, address.paging("grants")?).await?.map(grants::in_words),
    })
}

#[server(prefix = "/fn/user", endpoint = "account/rename")]
async fn rename(name: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let changes = model::OwnChanges { name: Some(name), ..Default::default() };
    accounts::account::update(&visit.ctx, &visit.own_account()?, changes).await?;
    Outcome::said(t!(account_name_saved))
}

#[server(prefix = "/fn/user", endpoint = "account/notifications")]
async fn set_notifications(#[server(default)] email_enabled: bool) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::account::set_email_enabled(&visit.ctx, &visit.own_account()?, email_enabled).await?;
    Outcome::said(t!(account_preference_saved))
}

pub fn page() -> AnyView {
    loaded::<LoadAccount>(|data| {
        let profile = |(me, sends_mail): (Person, bool)| {
            view! {
                <Form action=Rename::PATH>
                    <div class="columns">
                        <Field name="name" label=t!(ui_name) autocomplete="name" value=me.name />
                        <Field
                            name="email"
                            label=t!(ui_email)
                            kind="email"
                            value=me.email
                            readonly=true
                            hint=if sends_mail { "" } else { t!(account_email_hint) }
                        />
                    </div>
                    {submit(t!(account_save_name))}
                </Form>
            }
            .into_any()
        };
        let preference = |enabled: bool| {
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
        let notifications = move || {
            view! {
                <Section id="notifications" title=t!(account_notifications)>
                    {each(move || [data.read().email_enabled], preference)}
                </Section>
            }
            .into_any()
        };
        view! {
            {page_header(t!(account_title), t!(account_lead), nothing())}
            <Section id="profile" title=t!(account_profile)>
                {each(move || [data.with(|data| (data.me.clone(), data.sends_mail))], profile)}
                {address::items(data)}
            </Section>
            {language::section(data)}
            {password::section(data)}
            {identities::section(data)}
            {factors::section(data)}
            {sessions::section(data)}
            {grants::section(data)}
            {tokens::section(data)}
            {when(move || data.read().sends_mail, notifications)}
            {leaving::section(data)}
        }
        .into_any()
    })
}
