#![expect(clippy::too_many_arguments, reason = "a server function takes one for each field of its form")]

use super::{token_list, webhooks::list as webhook_list};
use crate::{
    model::{App, AppId, Token, TokenId},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AppSettings {
    app: App,
    standing: Standing,
    keys: Page<Token>,
    members: Choices,
}

#[server(prefix = "/fn/user", endpoint = "settings/page")]
async fn load_settings(address: Address) -> Result<AppSettings> {
    let visit = door::page()?;
    let by = visit.at::<ManageApp>(&address).await?;
    Ok(AppSettings {
        app: teams::apps::get(&visit.ctx, &by.also()?).await?,
        standing: by.standing(),
        keys: accounts::tokens::list_keys(&visit.ctx, &by, address.paging("page")?).await?,
        members: visit.member_suggestions(&by.also()?).await?,
    })
}

#[server(prefix = "/fn/user", endpoint = "settings/update")]
async fn update_app(
    app: String,
    name: String,
    #[server(default)] url: String,
    #[server(default)] require_second_factor: bool,
    #[server(default)] only_keys_register: bool,
    #[server(default)] release_workflow: bool,
    #[server(default)] with_attributes: bool,
    #[server(default)] attributes: String,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let changes = model::AppChanges {
        name: Some(name),
        url: Some(Some(url)),
        require_second_factor: Some(require_second_factor),
        members_register_resources: Some(!only_keys_register),
        release_workflow: Some(release_workflow),
        attributes: typed_attributes(with_attributes, &attributes)?,
    };
    teams::apps::update(&visit.ctx, visit.in_app(&app).await?, changes).await?;
    Outcome::said(t!(settings_saved))
}

#[server(prefix = "/fn/user", endpoint = "settings/transfer")]
async fn transfer_app(app: String, user_id: String) -> Result<Outcome> {
    let visit = door::visit()?;
    teams::apps::transfer(&visit.ctx, visit.in_app(&app).await?, &user_id).await?;
    Outcome::said(t!(settings_transferred))
}

#[server(prefix = "/fn/user", endpoint = "settings/archive")]
async fn set_archived(app: String, archived: bool) -> Result<Outcome> {
    let visit = door::visit()?;
    teams::apps::set_archived(&visit.ctx, visit.in_app(&app).await?, archived).await?;
    Outcome::said(if archived { t!(settings_archived) } else { t!(settings_restored) })
}

#[server(prefix = "/fn/user", endpoint = "settings/delete")]
async fn destroy_app(app: String, confirm: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.in_app::<DeleteApp>(&app).await?;
    door::require_typed(&confirm, by.app_name())?;
    teams::apps::delete(&visit.ctx, by).await?;
    Outcome::moved(t!(settings_deleted), "/")
}

#[server(prefix = "/fn/user", endpoint = "keys/create")]
async fn create_key(app: String, name: String, days: Option<u16>) -> Result<Outcome> {
    let visit = door::visit()?;
    let input = model::NewKey { name, expires_at: door::expiry_in(&visit.ctx, days) };
    let key = accounts::tokens::create_key(&visit.ctx, visit.in_app(&app).await?, &visit.own_session()?, input).await?;
    Outcome::revealed(t!(settings_key_title), t!(settings_key_note), key.token.unwrap_or_default(), key.expires_at)
}

#[server(prefix = "/fn/user", endpoint = "keys/revoke")]
async fn revoke_key(app: String, id: TokenId) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::tokens::revoke_key(&visit.ctx, visit.in_app(&app).await?, id).await?;
    Outcome::said(t!(settings_key_revoked))
}

pub fn page() -> AnyView {
    loaded::<LoadSettings>(|data| {
        let app = move || data.with(|data| (data.app.clone(), data.standing));
        view! {
            {page_header(t!(settings_title), t!(settings_lead), nothing())}
            {archived_notice(move || data.read().standing.archived)}
            {each(move || [app()], general)}
            {keys(data)}
            {each(move || [data.read().app.id], clients)}
            {each(move || [data.read().app.id.to_string()], webhook_list::entrance)}
            {each(move || Some(app()).filter(|(_, standing)| standing.holds(Capability::DeleteApp)), ownership)}
            {suggestions("members", move || data.read().members.clone())}
        }
        .into_any()
    })
}

fn general((app, standing): (App, Standing)) -> AnyView {
    let (only_keys, attributes) = (!app.members_register_resources, app.attributes);
    let (in_use, url) = (only_keys || !attributes.is_empty() || app.url.is_some(), app.url.unwrap_or_default());
    let for_back_ends = move || {
        view! {
            <Field name="url" label=t!(ui_url) kind="url" hint=t!(settings_url_hint) value=url />
            <Checkbox
                name="only_keys_register"
                label=t!(settings_only_keys)
                checked=only_keys
                hint=t!(settings_only_keys_hint)
            />
            <Checkbox
                name="release_workflow"
                label=t!(settings_release_workflow)
                checked=app.release_workflow
                hint=t!(settings_release_workflow_hint)
            />
            {match standing.superadmin {
                true => attributes_field(attributes.json(), r#"{"plan": "pro"}"#),
                false if attributes.is_empty() => nothing(),
                false => {
                    view! { <p class="hint">{t!(settings_attributes, attributes = attributes.json())}</p> }.into_any()
                }
            }}
        }
        .into_any()
    };
    view! {
        <Section id="general" title=t!(settings_general)>
            <Form action=UpdateApp::PATH>
                {hidden("app", app.id)} <fieldset class="contents" disabled=standing.archived>
                    <Field name="name" label=t!(ui_app_name) value=app.name />
                    <Checkbox
                        name="require_second_factor"
                        label=t!(settings_require_factor)
                        checked=app.require_second_factor
                        hint=t!(settings_require_factor_hint)
                    />
                    {folded(t!(settings_back_end), in_use, for_back_ends())}
                </fieldset>
                {if standing.archived { blocked(t!(ui_save), t!(settings_restore_first)) } else { submit(t!(ui_save)) }}
            </Form>
        </Section>
    }
    .into_any()
}

fn keys(data: Memo<AppSettings>) -> AnyView {
    let editable_app = move || data.with(|data| data.standing.can(Capability::ManageApp).then_some(data.app.id));
    let add = each(editable_app, |app| {
        view! {
            {opener("new-key", "button", t!(settings_new_key), None)}
            <FormDialog
                id="new-key"
                title=t!(settings_new_key_title)
                action=CreateKey::PATH
                submit=t!(settings_create_key)
            >
                {hidden("app", app)}
                {token_list::name_and_expiry(t!(settings_key_example))}
            </FormDialog>
        }
        .into_any()
    });
    let rows = move || data.read().keys.data.iter().map(|key| (key.clone(), editable_app())).collect::<Vec<_>>();
    view! {
        <Section id="app-keys" title=t!(settings_keys) lead=t!(settings_keys_lead) action=add>
            {each(
                rows,
                |(key, app)| {
                    let revoke = app.map(|app| (RevokeKey::PATH, vec![hidden("app", app)]));
                    token_list::row(&key, revoke, t!(tokens_revoke_warning))
                },
            )}
            {pager("page", t!(settings_keys_empty), move || data.read().keys.pagination)}
        </Section>
    }
    .into_any()
}

fn clients(app: AppId) -> AnyView {
    let href = format!("/apps/{app}/clients");
    view! {
        <Section id="clients" title=t!(settings_clients)>
            {item_leading_to(href, t!(settings_clients_title), t!(settings_clients_lead), t!(settings_clients_open))}
        </Section>
    }
    .into_any()
}

fn ownership((app, standing): (App, Standing)) -> AnyView {
    let id = app.id;
    let transfer = view! {
        {opener("transfer", "button small danger", t!(settings_transfer), Some(t!(settings_transfer_named).into()))}
        <FormDialog
            id="transfer"
            title=t!(settings_transfer_question)
            action=TransferApp::PATH
            submit=t!(settings_transfer)
            danger=true
        >
            {hidden("app", id)}
            <p>{t!(settings_transfer_warning)}</p>
            <Field name="user_id" label=t!(settings_new_owner) kind="email" list="members" />
        </FormDialog>
    };
    let values = vec![hidden("app", id), hidden("archived", !standing.archived)];
    let (transfer, archive) = if standing.archived {
        (
            blocked(t!(settings_transfer), t!(settings_restore_first)),
            action_button(
                SetArchived::PATH,
                t!(settings_restore),
                Some(t!(settings_restore_named, app = app.name)),
                values,
            ),
        )
    } else {
        let consequence = t!(settings_archive_warning);
        (
            transfer.into_any(),
            Confirm {
                id: "archive".into(),
                label: t!(settings_archive),
                name: t!(settings_archive_named, app = app.name),
                question: t!(settings_archive_question, app = app.name),
                consequence,
                action: SetArchived::PATH,
                values,
            }
            .draw(),
        )
    };
    let delete = Confirm {
        id: "delete-app".into(),
        label: t!(ui_delete),
        name: t!(ui_delete_named, name = app.name),
        question: t!(ui_delete_question, name = app.name),
        consequence: t!(settings_delete_warning),
        action: DestroyApp::PATH,
        values: vec![hidden("app", id)],
    };
    view! {
        <Section id="ownership" title=t!(settings_ownership)>
            {app.owner_disabled.then(|| alert("warn", t!(settings_owner_disabled)))}
            {item(t!(settings_transfer_title), t!(settings_transfer_lead), transfer)}
            {item(
                if standing.archived { t!(settings_restore_title) } else { t!(settings_archive_title) },
                t!(settings_archive_lead),
                archive,
            )}
            {item(t!(settings_delete_title), t!(ui_cannot_be_undone), delete.draw_guarded(&app.name))}
        </Section>
    }
    .into_any()
}
