//! A webhook's deliveries, and sending one by hand.

use super::form;
use crate::{
    model::{DeliveryStatus, Webhook, WebhookDelivery, WebhookDeliveryId, WebhookId},
    ui::prelude::*,
};

#[cfg(feature = "ssr")]
fn in_words(delivery: WebhookDelivery) -> Result<Outcome> {
    match delivery.last_error {
        _ if delivery.status == DeliveryStatus::Delivered => Outcome::said(t!(webhooks_arrived)),
        Some(problem) => Ok(Outcome { is_bad_news: true, ..Outcome::said(t!(webhooks_did_not_arrive, problem))? }),
        None => Outcome::said(t!(webhooks_on_its_way)),
    }
}

#[server(prefix = "/fn/user", endpoint = "webhooks/test")]
async fn test_webhook(#[server(default)] app: String, id: WebhookId) -> Result<Outcome> {
    let visit = door::visit()?;
    in_words(webhooks::deliveries::send_test(&visit.ctx, visit.keeper(&app).await?, id).await?)
}

#[server(prefix = "/fn/user", endpoint = "webhooks/resend")]
async fn resend_delivery(
    #[server(default)] app: String,
    id: WebhookId,
    delivery: WebhookDeliveryId,
) -> Result<Outcome> {
    let visit = door::visit()?;
    in_words(webhooks::deliveries::send_again(&visit.ctx, visit.keeper(&app).await?, id, delivery).await?)
}

fn look(status: DeliveryStatus) -> (&'static str, &'static str) {
    match status {
        DeliveryStatus::Pending => ("warn", t!(webhooks_pending)),
        DeliveryStatus::Delivered => ("good", t!(webhooks_delivered)),
        DeliveryStatus::Failed => ("bad", t!(webhooks_failed)),
    }
}

pub fn test_button(hook: Webhook) -> AnyView {
    action_button(TestWebhook::PATH, t!(webhooks_test), None, form::values(&hook))
}

pub fn filter() -> AnyView {
    let statuses = [DeliveryStatus::Pending, DeliveryStatus::Delivered, DeliveryStatus::Failed];
    let offered = move || {
        choices([("", t!(webhooks_any_status))].into_iter().chain(statuses.map(|one| (one.into(), look(one).1))))
    };
    view! {
        <div class="item">
            <Filters>{filter_select("status", t!(webhooks_status), offered)}</Filters>
        </div>
    }
    .into_any()
}

/// With the webhook, if that can send.
pub fn row((delivery, hook): (WebhookDelivery, Option<Webhook>)) -> AnyView {
    let (event, (tone, status)) = (delivery.action.as_str(), look(delivery.status));
    let again = hook.filter(|_| delivery.last_error.is_some()).map(|hook| {
        let values = form::values(&hook).into_iter().chain([hidden("delivery", delivery.id)]).collect();
        action_button(ResendDelivery::PATH, t!(webhooks_resend), Some(t!(webhooks_resend_named, event)), values)
    });
    let trouble = delivery.last_error.map(|problem| t!(webhooks_trouble, attempts = delivery.attempts, problem));
    let next = delivery.next_attempt_at.filter(|_| trouble.is_some());
    let detail = view! {
        {time(delivery.created_at)}
        " · "
        <code>{delivery.event_id.to_string()}</code>
        {trouble.map(|trouble| view! { <div>{trouble}</div> })}
        {next.map(|at| view! { <div>{rich!(webhooks_next_attempt, time = time(at))}</div> })}
    };
    item(event, detail, (badge(tone, status), again).into_any())
}
