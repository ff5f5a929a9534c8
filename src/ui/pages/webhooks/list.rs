use super::form;
use crate::{
    model::{EVERY_EVENT, Webhook},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Webhooks {
    /// Empty for the installation's.
    app: String,
    is_archived: bool,
    hooks: Page<Webhook>,
}

#[server(prefix = "/fn/user", endpoint = "webhooks/page")]
async fn load_webhooks(address: Address) -> Result<Webhooks> {
    let visit = door::page()?;
    let by = visit.keeper(address.app()).await?;
    let hooks = webhooks::endpoints::list(&visit.ctx, &by, address.paging("page")?).await?;
    Ok(Webhooks { app: address.app().into(), is_archived: by.is_archived(), hooks })
}

pub fn page() -> AnyView {
    loaded::<LoadWebhooks>(|data| {
        let add = each(move || data.with(|data| (!data.is_archived).then(|| data.app.clone())), form::new_dialog);
        view! {
            {page_header(t!(webhooks_title), lead(&data.read_untracked().app), add)}
            {archived_notice(move || data.read().is_archived)}
            <div class="card">
                {each(move || data.read().hooks.data.clone(), row)}
                {pager("page", t!(webhooks_empty), move || data.read().hooks.pagination)}
            </div>
        }
        .into_any()
    })
}

pub fn lead(app: &str) -> &'static str {
    if app.is_empty() { t!(webhooks_lead_installation) } else { t!(webhooks_lead_app) }
}

/// The way here from a page of settings.
pub fn entrance(app: String) -> AnyView {
    let row = item_leading_to(form::list_path(&app), t!(webhooks_entrance), lead(&app), t!(webhooks_open));
    view! {
        <Section id="webhooks" title=t!(webhooks_title)>
            {row}
        </Section>
    }
    .into_any()
}

fn state(hook: &Webhook) -> AnyView {
    match (hook.enabled, hook.failing_since) {
        (false, _) => badge("warn", t!(webhooks_off)),
        (true, Some(_)) => badge("bad", t!(webhooks_failing)),
        (true, None) => nothing(),
    }
}

fn row(hook: Webhook) -> AnyView {
    let (href, state) = (format!("{}/{}", form::list_path(&form::app_of(&hook)), hook.id), state(&hook));
    let events = if hook.events == [EVERY_EVENT] { t!(webhooks_every_event).into() } else { hook.events.join(", ") };
    view! {
        <a class="item" href=href>
            <div class="item-text">
                <div class="item-title">
                    <bdi class="truncate">{hook.url}</bdi>
                    {state}
                </div>
                <div class="muted truncate">{events}</div>
            </div>
            <span class="muted">{rich!(clients_created_at, time = time(hook.created_at))}</span>
        </a>
    }
    .into_any()
}
