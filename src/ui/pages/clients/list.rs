use super::form;
use crate::{model::OauthClient, ui::prelude::*};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Clients {
    /// Empty for the installation's.
    app: String,
    is_archived: bool,
    clients: Page<OauthClient>,
}

#[server(prefix = "/fn/user", endpoint = "clients/page")]
async fn load_clients(address: Address) -> Result<Clients> {
    let visit = door::page()?;
    let by = visit.keeper(address.app()).await?;
    let clients = oauth::clients::list(&visit.ctx, &by, address.paging("page")?).await?;
    Ok(Clients { app: address.app().into(), is_archived: by.is_archived(), clients })
}

pub fn page() -> AnyView {
    loaded::<LoadClients>(|data| {
        let lead =
            if data.read_untracked().app.is_empty() { t!(clients_lead_installation) } else { t!(clients_lead_app) };
        let add = each(move || data.with(|data| (!data.is_archived).then(|| data.app.clone())), form::new_dialog);
        view! {
            {page_header(t!(clients_title), lead, add)}
            {archived_notice(move || data.read().is_archived)}
            <div class="card">
                {each(move || data.read().clients.data.clone(), row)}
                {pager("page", t!(clients_empty), move || data.read().clients.pagination)}
            </div>
        }
        .into_any()
    })
}

pub fn badges(client: &OauthClient) -> AnyView {
    let marks = [
        (client.self_registered, "warn", t!(clients_self_registered)),
        (client.public, "", t!(clients_public)),
        (client.trusted, "accent", t!(clients_trusted_badge)),
    ];
    marks.into_iter().filter(|(holds, ..)| *holds).map(|(_, tone, text)| badge(tone, text)).collect_view().into_any()
}

fn row(client: OauthClient) -> AnyView {
    let app = client.app_id.map(|app| app.to_string()).unwrap_or_default();
    let place =
        client.redirect_uris.first().or(client.audiences.first()).cloned().unwrap_or_else(|| client.id.to_string());
    let marks = badges(&client);
    view! {
        <a class="item" href=format!("{}/{}", form::list_path(&app), client.id)>
            <div class="item-text">
                <div class="item-title">
                    <bdi class="truncate">{client.name}</bdi>
                    {marks}
                </div>
                <div class="muted truncate">{place}</div>
            </div>
            <span class="muted">{rich!(clients_created_at, time = time(client.created_at))}</span>
        </a>
    }
    .into_any()
}
