//! One client: what its application needs, and its settings.

use super::{form, list};
use crate::{
    model::{ClientId, OauthClient},
    ui::prelude::*,
};

/// Stands in the recipes for a secret that is no longer shown.
const SECRET_PLACE: &str = "CLIENT_SECRET_GOES_HERE";

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ClientPage {
    client: OauthClient,
    issuer: String,
    /// Each application's name, with its settings.
    recipes: Vec<(String, String)>,
    is_superadmin: bool,
    is_archived: bool,
}

#[server(prefix = "/fn/user", endpoint = "clients/one-page")]
async fn load_client(address: Address) -> Result<ClientPage> {
    let visit = door::page()?;
    let by = visit.keeper(address.app()).await?;
    let client =
        oauth::clients::get(&visit.ctx, &by, address.segment(if by.app().is_some() { 3 } else { 2 }).parse()?).await?;
    let issuer = visit.ctx.config.origin().to_owned();
    let recipes = super::recipes::fitting(&client, &issuer, SECRET_PLACE);
    Ok(ClientPage { client, issuer, recipes, is_superadmin: by.is_superadmin(), is_archived: by.is_archived() })
}

#[server(prefix = "/fn/user", endpoint = "clients/rotate-secret")]
async fn rotate_client_secret(#[server(default)] app: String, id: ClientId) -> Result<Outcome> {
    let visit = door::visit()?;
    let client =
        oauth::clients::rotate_secret(&visit.ctx, visit.keeper(&app).await?, &visit.own_session()?, id).await?;
    form::showing(&app, client, t!(clients_rotated))
}

#[server(prefix = "/fn/user", endpoint = "clients/delete")]
async fn delete_client(#[server(default)] app: String, id: ClientId) -> Result<Outcome> {
    let visit = door::visit()?;
    oauth::clients::delete(&visit.ctx, visit.keeper(&app).await?, id).await?;
    Outcome::moved(t!(client_deleted), form::list_path(&app))
}

pub fn page() -> AnyView {
    forget_secret_on_leaving();
    loaded::<LoadClient>(|data| {
        let secret = secret_of_this_page();
        let client = move || OauthClient { logout_error: None, ..data.read().client.clone() };
        let editable = move || {
            data.with(|data| (!data.client.self_registered).then(|| (client(), data.is_superadmin, data.is_archived)))
        };
        let settings = |(client, is_superadmin, is_archived)| {
            view! {
                <Section id="settings" title=t!(settings_title)>
                    {form::settings(client, is_superadmin, is_archived)}
                </Section>
            }
            .into_any()
        };
        view! {
            {each(move || [(client(), data.read().is_archived)], header)}
            {archived_notice(move || data.read().is_archived)}
            {each(
                move || data.read().client.logout_error.clone(),
                |problem| alert("warn", t!(clients_logout_failing, problem)),
            )}
            {each(move || [(client(), data.read().issuer.clone(), secret.get(), data.read().is_archived)], connection)}
            {each(
                move || Some((data.read().recipes.clone(), secret.get())).filter(|(all, _)| !all.is_empty()),
                recipes,
            )}
            {each(editable, settings)}
        }
        .into_any()
    })
}

fn values(client: &OauthClient) -> Vec<AnyView> {
    vec![hidden("app", client.app_id.map(|app| app.to_string()).unwrap_or_default()), hidden("id", client.id)]
}

fn header((client, is_archived): (OauthClient, bool)) -> AnyView {
    let delete = Confirm {
        id: "delete-client".into(),
        label: t!(ui_delete),
        name: t!(ui_delete_named, name = client.name),
        question: t!(ui_delete_question, name = client.name),
        consequence: t!(clients_delete_warning),
        action: DeleteClient::PATH,
        values: values(&client),
    };
    let lead = match client.app_id {
        _ if client.grant_types.is_empty() => t!(clients_one_lead_api),
        Some(_) => t!(clients_one_lead_app),
        None if client.self_registered => t!(clients_one_lead_self_registered),
        None => t!(clients_one_lead_installation),
    };
    let actions = view! {
        {list::badges(&client)}
        <a class="button small" href=form::list_path(Ui::get().address.read_untracked().app())>
            {t!(clients_all)}
        </a>
        {(!is_archived).then(|| delete.draw())}
    };
    page_header(client.name.clone(), lead, actions.into_any())
}

fn connection((client, issuer, secret, is_archived): (OauthClient, String, Option<String>, bool)) -> AnyView {
    let rotate = Confirm {
        id: "rotate-secret".into(),
        label: t!(clients_rotate),
        name: t!(clients_rotate).into(),
        question: t!(clients_rotate_question, client = client.name),
        consequence: t!(clients_rotate_warning),
        action: RotateClientSecret::PATH,
        values: values(&client),
    };
    let secret = match secret {
        Some(secret) => {
            (copyable("client-secret", t!(clients_secret), secret), alert("warn", t!(ui_secret_warning))).into_any()
        }
        None if client.public => item(t!(clients_secret), t!(clients_secret_none), nothing()),
        None => {
            item(t!(clients_secret), t!(clients_secret_hidden), if is_archived { nothing() } else { rotate.draw() })
        }
    };
    let id = copyable("client-id", t!(clients_id), client.id.to_string());
    // No one enters its values anywhere, and its settings have no form to show them in.
    if client.self_registered {
        let redirects: Vec<_> = client.redirect_uris.into_iter().map(|uri| view! { <div>{uri}</div> }).collect();
        return view! {
            <Section id="connection" title=t!(clients_connection)>
                {id}
                {item(t!(clients_redirect_uris), redirects, nothing())}
            </Section>
        }
        .into_any();
    }
    view! {
        <Section id="connection" title=t!(clients_connection) lead=t!(clients_connection_lead)>
            {copyable("issuer", t!(clients_issuer), issuer.clone())}
            {copyable("discovery", t!(clients_discovery), format!("{issuer}/.well-known/openid-configuration"))}
            {id}
            {secret}
        </Section>
    }
    .into_any()
}

fn recipes((recipes, secret): (Vec<(String, String)>, Option<String>)) -> AnyView {
    let recipe = move |(name, text): (String, String)| {
        view! {
            <details class="operation">
                <summary>{name}</summary>
                {code_block(text.replace(SECRET_PLACE, secret.as_deref().unwrap_or(SECRET_PLACE)))}
            </details>
        }
    };
    view! {
        <Section id="recipes" title=t!(clients_recipes) lead=t!(clients_recipes_lead)>
            {recipes.into_iter().map(recipe).collect_view()}
        </Section>
    }
    .into_any()
}
