//! One webhook: its secret, what it has been sent, and its settings.

use super::{deliveries, form, list};
use crate::{
    model::{Webhook, WebhookDelivery, WebhookId},
    ui::{address::host_of, prelude::*},
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WebhookPage {
    hook: Webhook,
    deliveries: Page<WebhookDelivery>,
    is_archived: bool,
}

#[server(prefix = "/fn/user", endpoint = "webhooks/one-page")]
async fn load_webhook(address: Address) -> Result<WebhookPage> {
    let visit = door::page()?;
    let by = visit.keeper(address.app()).await?;
    let id = address.segment(if by.app().is_some() { 3 } else { 2 }).parse()?;
    let query = model::DeliveryQuery { status: address.get("status").and_then(|status| status.parse().ok()) };
    Ok(WebhookPage {
        hook: webhooks::endpoints::get(&visit.ctx, &by, id).await?,
        deliveries: webhooks::deliveries::list(&visit.ctx, &by, id, &query, address.paging("page")?).await?,
        is_archived: by.is_archived(),
    })
}

#[server(prefix = "/fn/user", endpoint = "webhooks/rotate-secret")]
async fn rotate_webhook_secret(#[server(default)] app: String, id: WebhookId) -> Result<Outcome> {
    let visit = door::visit()?;
    let hook =
        webhooks::endpoints::rotate_secret(&visit.ctx, visit.keeper(&app).await?, &visit.own_session()?, id).await?;
    form::showing(hook, t!(webhooks_rotated))
}

#[server(prefix = "/fn/user", endpoint = "webhooks/delete")]
async fn delete_webhook(#[server(default)] app: String, id: WebhookId) -> Result<Outcome> {
    let visit = door::visit()?;
    webhooks::endpoints::delete(&visit.ctx, visit.keeper(&app).await?, id).await?;
    Outcome::moved(t!(webhook_deleted), form::list_path(&app))
}

pub fn page() -> AnyView {
    forget_secret_on_leaving();
    loaded::<LoadWebhook>(|data| {
        let secret = secret_of_this_page();
        // Without what deliveries change, so that they redraw no form.
        let settled =
            move || data.with(|data| (Webhook { failing_since: None, ..data.hook.clone() }, data.is_archived));
        let sender =
            move || Some(settled()).filter(|(hook, is_archived)| hook.enabled && !is_archived).map(|(hook, _)| hook);
        let failing = move || data.with(|data| data.hook.failing_since.filter(|_| data.hook.enabled));
        let address = own_address();
        let has_choice = move || data.read().deliveries.pagination.total > 0 || address.read().get("status").is_some();
        let rows = move || Vec::from_iter(data.read().deliveries.data.iter().map(|one| (one.clone(), sender())));
        view! {
            {each(move || [settled()], header)}
            {archived_notice(move || data.read().is_archived)}
            {when(move || !data.read().hook.enabled, || alert("warn", t!(webhooks_off_notice)))}
            {when(move || failing().is_some(), || alert("warn", t!(webhooks_failing_notice)))}
            {each(move || [(settled(), secret.get())], signing)}
            <Section id="deliveries" title=t!(webhooks_deliveries) action=each(sender, deliveries::test_button)>
                {when(has_choice, deliveries::filter)}
                {each(rows, deliveries::row)}
                {pager("page", t!(webhooks_no_deliveries), move || data.read().deliveries.pagination)}
            </Section>
            {each(move || [settled()], form::settings)}
        }
        .into_any()
    })
}

fn header((hook, is_archived): (Webhook, bool)) -> AnyView {
    let host = host_of(&hook.url).to_owned();
    let delete = Confirm {
        id: "delete-webhook".into(),
        label: t!(ui_delete),
        name: t!(ui_delete_named, name = host),
        question: t!(ui_delete_question, name = host),
        consequence: t!(webhooks_delete_warning),
        action: DeleteWebhook::PATH,
        values: form::values(&hook),
    };
    let app = form::app_of(&hook);
    let actions = view! {
        <a class="button small" href=form::list_path(&app)>
            {t!(webhooks_all)}
        </a>
        {(!is_archived).then(|| delete.draw())}
    };
    page_header(host, list::lead(&app), actions.into_any())
}

fn signing(((hook, is_archived), secret): ((Webhook, bool), Option<String>)) -> AnyView {
    let rotate = Confirm {
        id: "rotate-secret".into(),
        label: t!(clients_rotate),
        name: t!(clients_rotate).into(),
        question: t!(webhooks_rotate_question).into(),
        consequence: t!(webhooks_rotate_warning),
        action: RotateWebhookSecret::PATH,
        values: form::values(&hook),
    };
    let secret = match secret {
        Some(secret) => {
            (copyable("webhook-secret", t!(webhooks_secret), secret), alert("warn", t!(ui_secret_warning))).into_any()
        }
        None => {
            item(t!(webhooks_secret), t!(webhooks_secret_hidden), if is_archived { nothing() } else { rotate.draw() })
        }
    };
    view! {
        <Section id="signing" title=t!(webhooks_signing) lead=t!(webhooks_signing_lead)>
            {secret}
        </Section>
    }
    .into_any()
}
