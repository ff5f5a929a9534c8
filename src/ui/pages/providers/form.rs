//! A provider's settings as a form, and saving it.

#![expect(clippy::too_many_arguments, reason = "a server function takes one for each field of its form")]

use strum::VariantArray;

use crate::{
    model::{AppId, Provider, ProviderId, ProviderKind},
    ui::{
        pages::users::memberships::{app_choices, grantable_role_choices},
        prelude::*,
    },
};

pub const LIST: &str = "/settings/providers";

pub fn kind_label(kind: ProviderKind) -> &'static str {
    match kind {
        ProviderKind::Oidc => t!(providers_kind_oidc),
        ProviderKind::Google => t!(providers_kind_google),
        ProviderKind::Microsoft => t!(providers_kind_microsoft),
        ProviderKind::Github => t!(providers_kind_github),
    }
}

/// Its page has the rest of the settings.
#[server(prefix = "/fn/superadmin", endpoint = "providers/create")]
async fn create_provider(
    kind: ProviderKind,
    name: String,
    issuer: Option<String>,
    client_id: String,
    client_secret: String,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let settings = model::ProviderSettings {
        kind: Some(kind),
        name: Some(name),
        issuer: issuer.filter(|issuer| !issuer.trim().is_empty()),
        client_id: Some(client_id),
        client_secret: Some(client_secret),
        ..Default::default()
    };
    let provider =
        accounts::outside::providers::create(&visit.ctx, &visit.superadmin()?, &visit.own_session()?, settings).await?;
    Outcome::moved(t!(providers_created), format!("{LIST}/{}", provider.id))
}

#[server(prefix = "/fn/superadmin", endpoint = "providers/update")]
async fn update_provider(
    id: ProviderId,
    name: String,
    client_id: String,
    #[server(default)] client_secret: String,
    #[server(default)] domains: String,
    #[server(default)] tenants: String,
    #[server(default)] trust_email: bool,
    #[server(default)] create_users: bool,
    #[server(default)] required: bool,
    #[server(default)] join_app: String,
    #[server(default)] join_role: String,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let words = |text: String| Some(text.replace(',', " ").split_whitespace().map(str::to_owned).collect());
    let app = (!join_app.is_empty()).then(|| join_app.parse()).transpose()?;
    let settings = model::ProviderSettings {
        kind: None,
        name: Some(name),
        issuer: None,
        client_id: Some(client_id),
        client_secret: Some(client_secret).filter(|secret| !secret.is_empty()),
        domains: words(domains),
        tenants: words(tenants),
        trust_email: Some(trust_email),
        create_users: Some(create_users),
        join: Some(app.map(|app_id| model::NewMembership { app_id, role: join_role })),
        required: Some(required),
    };
    accounts::outside::providers::update(&visit.ctx, &visit.superadmin()?, &visit.own_session()?, id, settings).await?;
    Outcome::said(t!(settings_saved))
}

fn credentials(client_id: String, secret_hint: &'static str) -> AnyView {
    view! {
        <Field name="client_id" label=t!(clients_id) value=client_id />
        <Field
            name="client_secret"
            label=t!(clients_secret)
            kind="password"
            autocomplete="new-password"
            hint=secret_hint
        />
    }
    .into_any()
}

pub fn new_dialog() -> AnyView {
    let kinds = choices(ProviderKind::VARIANTS.iter().map(|kind| (kind.into(), kind_label(*kind))));
    view! {
        {opener("new-provider", "button primary", t!(providers_new), None)}
        <FormDialog id="new-provider" title=t!(providers_new) action=CreateProvider::PATH submit=t!(providers_create)>
            <Select name="kind" label=t!(providers_kind) choices=kinds />
            <Field name="name" label=t!(ui_name) hint=t!(providers_name_hint) />
            <Field
                name="issuer"
                label=t!(clients_issuer)
                placeholder="https://login.example.com"
                hint=t!(providers_issuer_hint)
            />
            {credentials(String::new(), t!(providers_secret_hint))}
        </FormDialog>
    }
    .into_any()
}

fn joining(provider: &Provider, open_apps: Vec<(AppId, String)>) -> AnyView {
    let (app, role) = provider.join.map_or((String::new(), Role::User), |join| (join.app_id.to_string(), join.role));
    let mut apps = app_choices(open_apps);
    if apps.iter().all(|(id, _)| *id != app) {
        apps.push((app.clone(), t!(providers_join_closed).into()));
    }
    let roles = grantable_role_choices();
    view! {
        <div class="columns">
            <Select name="join_app" label=t!(providers_join) choices=apps value=app />
            <Select name="join_role" label=t!(ui_role) choices=roles value=role.as_str() />
        </div>
    }
    .into_any()
}

pub fn settings((provider, open_apps): (Provider, Vec<(AppId, String)>)) -> AnyView {
    let whole = provider.clone();
    let tenants = move |tenants: Vec<String>| {
        view! { <Field name="tenants" label=t!(providers_tenants) value=tenants.join(", ") hint=t!(providers_tenants_hint) /> }
    };
    view! {
        <Form action=UpdateProvider::PATH>
            {hidden("id", provider.id)}
            <Field name="name" label=t!(ui_name) value=provider.name hint=t!(providers_name_hint) />
            <div class="columns">{credentials(provider.client_id, t!(providers_secret_kept))}</div>
            <Field
                name="domains"
                label=t!(providers_domains)
                value=domains_as_typed(&provider.domains)
                hint=t!(providers_domains_hint)
            /> {(provider.kind == ProviderKind::Microsoft).then_some(provider.tenants).map(tenants)}
            <Checkbox
                name="trust_email"
                label=t!(providers_trust)
                checked=provider.trust_email
                hint=t!(providers_trust_hint)
            />
            <Checkbox
                name="required"
                label=t!(providers_required)
                checked=provider.required
                hint=t!(providers_required_hint)
            />
            <Checkbox
                name="create_users"
                label=t!(providers_create_users)
                checked=provider.create_users
                hint=t!(providers_create_users_hint)
            /> {joining(&whole, open_apps)} {submit(t!(ui_save))}
        </Form>
    }
    .into_any()
}
