use crate::{
    access::Starter,
    model::{App, Resource},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Home {
    apps: Page<App>,
    shared: Page<Resource>,
    may_create: bool,
}

#[server(prefix = "/fn/user", endpoint = "apps/page")]
async fn load_home(address: Address) -> Result<Home> {
    let visit = door::page()?;
    let by = visit.signed_in()?;
    Ok(Home {
        apps: service::apps::list(&visit.ctx, &by, address.paging("page")?).await?,
        shared: service::shares::with_me(&visit.ctx, &by, address.paging("shared")?).await?,
        may_create: service::apps::may_create(&visit.ctx, &by),
    })
}

#[server(prefix = "/fn/user", endpoint = "apps/create")]
async fn create_app(name: String, starter: Option<Starter>) -> Result<Outcome> {
    let visit = door::visit()?;
    let app = service::apps::create(&visit.ctx, &visit.signed_in()?, model::NewApp { name, starter }).await?;
    Outcome::moved(format!("{} is created.", app.name), format!("/apps/{}", app.id))
}

pub fn starter_choices() -> Choices {
    choices(Starter::ALL.iter().map(|starter| (starter.into(), starter.label())))
}

pub fn page() -> AnyView {
    loaded(load_home, |data| {
        let state = move || data.with(|data| [(data.apps.pagination.total > 0, data.may_create)]);
        let content = move |(has_apps, may_create)| match (has_apps, may_create) {
            (true, _) => view! {
                <div class="card">
                    {each(move || data.read().apps.data.clone(), app_row)}
                    {pager("page", "", move || data.read().apps.pagination)}
                </div>
            }
            .into_any(),
            (false, true) => view! {
                <div class="card first-app">
                    <h2>"Create your first app"</h2>
                    <p class="muted">
                        "An app is a product, workspace or customer, with its own members, roles and rules."
                    </p>
                    <Form action=CreateApp::PATH>{app_fields()}{submit("Create app")}</Form>
                </div>
            }
            .into_any(),
            (false, false) => view! {
                <div class="card empty panel">
                    {icon(Icon::Grid)}<h2>"You are not in any app yet"</h2>
                    <p>"Ask an app's admin to invite you. It appears here once you accept."</p>
                </div>
            }
            .into_any(),
        };
        let new_app = || {
            view! {
                {opener("new-app", "button primary", "New app", "")}
                <FormDialog id="new-app" title="New app" action=CreateApp::PATH submit="Create app">
                    {app_fields()}
                </FormDialog>
            }
            .into_any()
        };
        let shared = move || {
            view! {
                <Section title="Shared with you">
                    {each(move || data.read().shared.data.clone(), shared_row)}
                    {pager("shared", "", move || data.read().shared.pagination)}
                </Section>
            }
            .into_any()
        };
        view! {
            {page_header(
                "Your apps",
                "Each has its own members, roles and rules.",
                when(move || state() == [(true, true)], new_app),
            )}
            {each(state, content)}
            {when(move || data.read().shared.pagination.total > 0, shared)}
        }
        .into_any()
    })
}

fn app_fields() -> AnyView {
    let starters = [choices([("", "None")]), starter_choices()].concat();
    view! {
        <Field name="name" label="App name" />
        <Select
            name="starter"
            label="Starter policies"
            choices=starters
            hint="You can change them, or add a set, later."
        />
    }
    .into_any()
}

fn app_row(app: App) -> AnyView {
    view! {
        <a class="item" href=format!("/apps/{}", app.id)>
            <div class="person">
                {avatar(&app.name)} <div>
                    <div class="item-title">{app.name.clone()}</div>
                    <div class="muted">"Created "{time(app.created_at)}</div>
                </div>
            </div>
            <div class="actions">
                {app.owner_disabled.then(|| badge("bad", "Owner disabled"))}
                {app.archived_at.map(|_| badge("warn", "Archived"))}
                {badge("", app.role.map_or("Superadmin", Role::label))}
            </div>
        </a>
    }
    .into_any()
}

fn shared_row(resource: Resource) -> AnyView {
    let link = view! { <a href=format!("/apps/{}/resources", resource.app_id)>{resource.name}</a> };
    item(link, humanize(&resource.kind), badge("", resource.level.label()))
}
