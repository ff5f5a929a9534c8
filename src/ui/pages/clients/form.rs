//! A client's settings as a form, and saving it.

#![expect(clippy::too_many_arguments, reason = "a server function takes one for each field of its form")]

use strum::VariantArray;

use crate::{
    model::{ClientId, GrantType, OauthClient, SigningAlgorithm},
    ui::prelude::*,
};

/// Of the installation's clients, `app` is empty.
pub fn list_path(app: &str) -> String {
    if app.is_empty() { "/settings/clients".into() } else { format!("/apps/{app}/clients") }
}

#[cfg(feature = "ssr")]
fn lines(text: &str) -> Option<Vec<String>> {
    Some(text.lines().map(str::trim).filter(|line| !line.is_empty()).map(str::to_owned).collect())
}

/// Leads to the client's page, which shows the secret if there is one.
#[cfg(feature = "ssr")]
pub fn showing(app: &str, client: OauthClient, message: &str) -> Result<Outcome> {
    Outcome::moved_with_secret(message, format!("{}/{}", list_path(app), client.id), client.secret)
}

#[server(prefix = "/fn/user", endpoint = "clients/create")]
pub async fn create_client(
    #[server(default)] app: String,
    name: String,
    #[server(default)] redirect_uris: String,
    #[server(default)] public: bool,
    #[server(default)] grant_types: Vec<GrantType>,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let settings = model::ClientSettings {
        name: Some(name),
        redirect_uris: lines(&redirect_uris),
        public: Some(public),
        grant_types: Some(grant_types),
        ..Default::default()
    };
    let client = oauth::clients::create(&visit.ctx, visit.keeper(&app).await?, &visit.own_session()?, settings).await?;
    showing(&app, client, t!(clients_created))
}

#[server(prefix = "/fn/user", endpoint = "clients/update")]
pub async fn update_client(
    #[server(default)] app: String,
    id: ClientId,
    name: String,
    #[server(default)] redirect_uris: String,
    #[server(default)] post_logout_redirect_uris: String,
    #[server(default)] backchannel_logout_uri: String,
    #[server(default)] audiences: String,
    #[server(default)] grant_types: Vec<GrantType>,
    min_role: Option<String>,
    #[server(default)] trusted: bool,
    #[server(default)] require_pkce: bool,
    algorithm: Option<SigningAlgorithm>,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let settings = model::ClientSettings {
        name: Some(name),
        redirect_uris: lines(&redirect_uris),
        public: None,
        grant_types: Some(grant_types),
        post_logout_redirect_uris: lines(&post_logout_redirect_uris),
        backchannel_logout_uri: Some(Some(backchannel_logout_uri)),
        audiences: lines(&audiences),
        min_role,
        trusted: Some(trusted),
        require_pkce: Some(require_pkce),
        id_token_signed_response_alg: algorithm,
    };
    oauth::clients::update(&visit.ctx, visit.keeper(&app).await?, &visit.own_session()?, id, settings).await?;
    Outcome::said(t!(settings_saved))
}

fn grant_types(checked: &[GrantType]) -> AnyView {
    let label = |grant: &GrantType| match grant {
        GrantType::AuthorizationCode => t!(clients_grant_code),
        GrantType::RefreshToken => t!(clients_grant_refresh),
        GrantType::ClientCredentials => t!(clients_grant_credentials),
        GrantType::DeviceCode => t!(clients_grant_device),
    };
    let offered = choices(GrantType::VARIANTS.iter().map(|grant| (grant.into(), label(grant))));
    let checked = checked.iter().map(|grant| <&str>::from(grant).to_owned()).collect();
    view! { <Checkboxes name="grant_types" label=t!(clients_grant_types) choices=offered checked=checked /> }.into_any()
}

fn uris(name: &'static str, label: &'static str, hint: &'static str, uris: &[String]) -> AnyView {
    let rows = uris.len().max(1) + 1;
    view! { <Field name=name label=label kind="textarea" rows=rows hint=hint value=uris.join("\n") /> }.into_any()
}

pub fn new_dialog(app: String) -> AnyView {
    view! {
        {opener("new-client", "button primary", t!(clients_new), None)}
        <FormDialog id="new-client" title=t!(clients_new) action=CreateClient::PATH submit=t!(clients_create)>
            {hidden("app", app)}
            <Field name="name" label=t!(ui_name) placeholder=t!(clients_name_example) hint=t!(clients_name_hint) />
            {uris("redirect_uris", t!(clients_redirect_uris), t!(clients_redirect_uris_hint), &[])}
            <Checkbox name="public" label=t!(clients_public_label) hint=t!(clients_public_hint) />
            {grant_types(&[GrantType::AuthorizationCode, GrantType::RefreshToken])}
        </FormDialog>
    }
    .into_any()
}

/// An app's admin sees `trusted` only to turn it off.
pub fn settings(client: OauthClient, is_superadmin: bool, is_archived: bool) -> AnyView {
    let app = client.app_id.map(|app| app.to_string()).unwrap_or_default();
    let algorithms = choices(SigningAlgorithm::VARIANTS.iter().map(|algorithm| (algorithm.into(), algorithm.into())));
    let label = if client.grant_types.is_empty() { t!(clients_min_role_api) } else { t!(clients_min_role) };
    let min_role = move |lowest: Role| {
        let roles = choices(Role::ALL.iter().map(|role| (role.as_str(), role.label())));
        view! { <Select name="min_role" label=label choices=roles value=lowest.as_str() /> }
    };
    let algorithm: &str = client.id_token_signed_response_alg.into();
    let (trusted, require_pkce) = (client.trusted, client.require_pkce);
    let pkce = move || {
        view! {
            <Checkbox
                name="require_pkce"
                label=t!(clients_require_pkce)
                checked=require_pkce
                hint=t!(clients_pkce_hint)
            />
        }
    };
    let trust = move || view! { <Checkbox name="trusted" label=t!(clients_trusted) checked=trusted hint=t!(clients_trusted_hint) /> };
    view! {
        <Form action=UpdateClient::PATH>
            {hidden("app", app)} {hidden("id", client.id)} <fieldset class="contents" disabled=is_archived>
                <div class="columns">
                    <Field name="name" label=t!(ui_name) value=client.name />
                    {client.min_role.map(min_role)}
                </div>
                {uris(
                    "redirect_uris",
                    t!(clients_redirect_uris),
                    t!(clients_redirect_uris_hint),
                    &client.redirect_uris,
                )}
                {grant_types(&client.grant_types)}
                {uris(
                    "post_logout_redirect_uris",
                    t!(clients_logout_uris),
                    t!(clients_logout_uris_hint),
                    &client.post_logout_redirect_uris,
                )}
                <Field
                    name="backchannel_logout_uri"
                    label=t!(clients_backchannel)
                    hint=t!(clients_backchannel_hint)
                    value=client.backchannel_logout_uri.unwrap_or_default()
                />
                {uris("audiences", t!(clients_audiences), t!(clients_audiences_hint), &client.audiences)}
                <Select name="algorithm" label=t!(clients_algorithm) choices=algorithms value=algorithm />
                {(!client.public).then(pkce)}
                {(is_superadmin || trusted).then(trust)}
            </fieldset>
            {if is_archived { blocked(t!(ui_save), t!(settings_restore_first)) } else { submit(t!(ui_save)) }}
        </Form>
    }
    .into_any()
}
