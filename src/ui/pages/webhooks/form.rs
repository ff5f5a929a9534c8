//! A webhook's settings as a form, and saving it.

use crate::{
    model::{EVERY_EVENT, Webhook, WebhookId},
    ui::prelude::*,
};

/// Of the installation's webhooks, `app` is empty.
pub fn list_path(app: &str) -> String {
    if app.is_empty() { "/settings/webhooks".into() } else { format!("/apps/{app}/webhooks") }
}

pub fn app_of(hook: &Webhook) -> String {
    hook.app_id.map(|app| app.to_string()).unwrap_or_default()
}

/// What tells a form which webhook it is about.
pub fn values(hook: &Webhook) -> Vec<AnyView> {
    vec![hidden("app", app_of(hook)), hidden("id", hook.id)]
}

#[cfg(feature = "ssr")]
fn typed_events(text: &str) -> Option<Vec<String>> {
    Some(text.replace(',', " ").split_whitespace().map(str::to_owned).collect())
}

/// Leads to the webhook's page, which shows its secret.
#[cfg(feature = "ssr")]
pub fn showing(hook: Webhook, message: &str) -> Result<Outcome> {
    Outcome::moved_with_secret(message, format!("{}/{}", list_path(&app_of(&hook)), hook.id), hook.secret)
}

#[server(prefix = "/fn/user", endpoint = "webhooks/create")]
async fn create_webhook(
    #[server(default)] app: String,
    url: String,
    #[server(default)] events: String,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let (by, input) = (visit.keeper(&app).await?, model::NewWebhook { url, events: typed_events(&events) });
    showing(webhooks::endpoints::create(&visit.ctx, by, &visit.own_session()?, input).await?, t!(webhooks_created))
}

#[server(prefix = "/fn/user", endpoint = "webhooks/update")]
async fn update_webhook(
    #[server(default)] app: String,
    id: WebhookId,
    url: String,
    #[server(default)] events: String,
    #[server(default)] enabled: bool,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let changes = model::WebhookChanges { url: Some(url), events: typed_events(&events), enabled: Some(enabled) };
    webhooks::endpoints::update(&visit.ctx, visit.keeper(&app).await?, &visit.own_session()?, id, changes).await?;
    Outcome::said(t!(settings_saved))
}

fn fields(url: String, events: String) -> AnyView {
    view! {
        <Field name="url" label=t!(ui_url) kind="url" placeholder="https://app.example.com/webhooks" value=url />
        <Field name="events" label=t!(webhooks_events) hint=t!(webhooks_events_hint) value=events />
    }
    .into_any()
}

pub fn new_dialog(app: String) -> AnyView {
    view! {
        {opener("new-webhook", "button primary", t!(webhooks_new), None)}
        <FormDialog id="new-webhook" title=t!(webhooks_new) action=CreateWebhook::PATH submit=t!(webhooks_create)>
            {hidden("app", app)}
            {fields(String::new(), EVERY_EVENT.into())}
        </FormDialog>
    }
    .into_any()
}

pub fn settings((hook, is_archived): (Webhook, bool)) -> AnyView {
    view! {
        <Section id="settings" title=t!(settings_title)>
            <Form action=UpdateWebhook::PATH>
                {values(&hook)} <fieldset class="contents" disabled=is_archived>
                    {fields(hook.url, hook.events.join(", "))}
                    <Checkbox
                        name="enabled"
                        label=t!(webhooks_enabled)
                        checked=hook.enabled
                        hint=t!(webhooks_enabled_hint)
                    />
                </fieldset>
                {if is_archived { blocked(t!(ui_save), t!(settings_restore_first)) } else { submit(t!(ui_save)) }}
            </Form>
        </Section>
    }
    .into_any()
}
