use super::token_list;
use crate::{
    model::{App, Token, TokenId},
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
        app: service::apps::get(&visit.ctx, &by.also()?).await?,
        standing: by.standing(),
        keys: service::tokens::list_keys(&visit.ctx, &by, address.paging("page")?).await?,
        members: visit.member_suggestions(&by.also()?).await?,
    })
}

#[server(prefix = "/fn/user", endpoint = "settings/update")]
async fn update_app(app: String, name: String, #[server(default)] require_second_factor: bool) -> Result<Outcome> {
    let visit = door::visit()?;
    let changes = model::AppChanges { name: Some(name), require_second_factor: Some(require_second_factor) };
    service::apps::update(&visit.ctx, visit.in_app(&app).await?, changes).await?;
    Outcome::said("The settings are saved.")
}

#[server(prefix = "/fn/user", endpoint = "settings/transfer")]
async fn transfer_app(app: String, user_id: String) -> Result<Outcome> {
    let visit = door::visit()?;
    service::apps::transfer(&visit.ctx, visit.in_app(&app).await?, &user_id).await?;
    Outcome::said("Ownership is transferred.")
}

#[server(prefix = "/fn/user", endpoint = "settings/archive")]
async fn set_archived(app: String, archived: bool) -> Result<Outcome> {
    let visit = door::visit()?;
    service::apps::set_archived(&visit.ctx, visit.in_app(&app).await?, archived).await?;
    Outcome::said(if archived { "The app is archived." } else { "The app is restored." })
}

#[server(prefix = "/fn/user", endpoint = "settings/delete")]
async fn destroy_app(app: String, confirm: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.in_app::<DeleteApp>(&app).await?;
    door::require_typed(&confirm, by.app_name())?;
    service::apps::delete(&visit.ctx, by).await?;
    Outcome::moved("The app is deleted.", "/")
}

#[server(prefix = "/fn/user", endpoint = "keys/create")]
async fn create_key(app: String, name: String, days: Option<u16>) -> Result<Outcome> {
    let visit = door::visit()?;
    let input = model::NewKey { name, expires_at: door::expiry_in(&visit.ctx, days) };
    let key = service::tokens::create_key(&visit.ctx, visit.in_app(&app).await?, &visit.in_session()?, input).await?;
    Outcome::revealed(
        "App key",
        "Keep it on your back end, and send it as a bearer token.",
        key.token.unwrap_or_default(),
        key.expires_at,
    )
}

#[server(prefix = "/fn/user", endpoint = "keys/revoke")]
async fn revoke_key(app: String, id: TokenId) -> Result<Outcome> {
    let visit = door::visit()?;
    service::tokens::revoke_key(&visit.ctx, visit.in_app(&app).await?, id).await?;
    Outcome::said("The key is revoked.")
}

pub fn page() -> AnyView {
    loaded(load_settings, |data| {
        let app = move || data.with(|data| (data.app.clone(), data.standing));
        view! {
            {page_header("Settings", "The app's name, keys and ownership.", nothing())}
            {archived_notice(move || data.read().standing.archived)}
            {each(move || [app()], general)}
            {keys(data)}
            {each(move || Some(app()).filter(|(_, standing)| standing.holds(Capability::DeleteApp)), ownership)}
            {suggestions("members", move || data.read().members.clone())}
        }
        .into_any()
    })
}

fn general((app, standing): (App, Standing)) -> AnyView {
    view! {
        <Section title="General">
            <Form action=UpdateApp::PATH>
                {hidden("app", app.id)} <fieldset class="contents" disabled=standing.archived>
                    <Field name="name" label="App name" value=app.name />
                    <Checkbox
                        name="require_second_factor"
                        label="Require a second factor"
                        checked=app.require_second_factor
                        hint="Members whose session has none are asked to add one before they can use the app."
                    />
                </fieldset> {if standing.archived { blocked("Save", "Restore the app first") } else { submit("Save") }}
            </Form>
        </Section>
    }
    .into_any()
}

fn keys(data: Memo<AppSettings>) -> AnyView {
    let editable_app = move || data.with(|data| data.standing.can(Capability::ManageApp).then_some(data.app.id));
    let add = each(editable_app, |app| {
        view! {
            {opener("new-key", "button", "New key", "")}
            <FormDialog id="new-key" title="New app key" action=CreateKey::PATH submit="Create key">
                {hidden("app", app)}
                {token_list::name_and_expiry("Production back end")}
            </FormDialog>
        }
        .into_any()
    });
    let rows = move || data.read().keys.data.iter().map(|key| (key.clone(), editable_app())).collect::<Vec<_>>();
    view! {
        <Section
            title="App keys"
            lead="With a key, your back end reads members, asks checks and filters, and manages resources."
            action=add
        >
            {each(rows, |(key, app)| token_list::row(&key, app.map(|app| (RevokeKey::PATH, vec![hidden("app", app)]))))}
            {pager("page", "No keys yet.", move || data.read().keys.pagination)}
        </Section>
    }
    .into_any()
}

fn ownership((app, standing): (App, Standing)) -> AnyView {
    let (id, confirmation) = (app.id, format!("Type {} to confirm", app.name));
    let transfer = view! {
        {opener("transfer", "button small danger", "Transfer", "ownership")}
        <FormDialog id="transfer" title="Transfer ownership?" action=TransferApp::PATH submit="Transfer" danger=true>
            {hidden("app", id)}
            <p>"The present owner becomes an app admin, and only the new owner can undo this."</p>
            <Field name="user_id" label="New owner's email" kind="email" list="members" />
        </FormDialog>
    };
    let values = vec![hidden("app", id), hidden("archived", !standing.archived)];
    let (transfer, archive) = if standing.archived {
        (blocked("Transfer", "Restore the app first"), action_button(SetArchived::PATH, "Restore", &app.name, values))
    } else {
        let consequence = "It is read-only until it is restored. Nothing is deleted.";
        (
            transfer.into_any(),
            Confirm {
                id: "archive".into(),
                label: "Archive",
                about: &app.name,
                consequence,
                action: SetArchived::PATH,
                values,
            }
            .draw(),
        )
    };
    let delete = view! {
        {opener("delete-app", "button small danger", "Delete", &app.name)}
        <FormDialog
            id="delete-app"
            title=format!("Delete {}?", app.name)
            action=DestroyApp::PATH
            submit="Delete"
            danger=true
        >
            {hidden("app", id)}
            <p>
                "Its memberships, invites, policies, keys and resources are deleted for good. The users keep their accounts."
            </p>
            <Field name="confirm" label=confirmation />
        </FormDialog>
    };
    view! {
        <Section title="Ownership">
            {app
                .owner_disabled
                .then(|| alert("warn", "The owner's account is disabled. Transfer the app to an active member."))}
            {item("Transfer ownership", "Make another member the owner.", transfer)}
            {item(
                if standing.archived { "Restore this app" } else { "Archive this app" },
                "An archived app is read-only.",
                archive,
            )} {item("Delete this app", "This cannot be undone.", delete.into_any())}
        </Section>
    }
    .into_any()
}
