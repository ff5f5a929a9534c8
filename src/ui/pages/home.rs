use crate::{
    access::Starter,
    model::{App, Resource, UserId},
    ui::{address::host_of, pages::resources::drop_button, prelude::*},
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Home {
    apps: Page<App>,
    /// Each with the user, where they can drop its share.
    shared: Page<(Resource, Option<UserId>)>,
    may_create: bool,
    product: Option<String>,
}

#[server(prefix = "/fn/user", endpoint = "apps/page")]
async fn load_home(address: Address) -> Result<Home> {
    let visit = door::page()?;
    let (by, paging) = (visit.own_account()?, address.paging("page")?);
    let by = by.with_required_factor()?;
    let shared = rules::share_lists::received(&visit.ctx, &by, address.paging("shared")?).await?;
    Ok(Home {
        apps: teams::apps::list(&visit.ctx, &by, paging).await?,
        shared: shared.map(|(resource, can_drop)| (resource, can_drop.then(|| by.id()))),
        may_create: teams::new_apps::may_create(&visit.ctx, &by),
        product: visit.ctx.config.brand_url.clone(),
    })
}

#[server(prefix = "/fn/user", endpoint = "apps/create")]
async fn create_app(name: String, starter: Option<Starter>) -> Result<Outcome> {
    let visit = door::visit()?;
    let input = model::NewApp { name, starter, ..Default::default() };
    let app = teams::new_apps::create(&visit.ctx, &visit.signed_in()?, input).await?;
    Outcome::moved(t!(home_created, app = app.name), format!("/apps/{}", app.id))
}

pub fn starter_choices() -> Choices {
    choices(Starter::ALL.iter().map(|starter| (starter.into(), starter.label())))
}

pub fn page() -> AnyView {
    loaded::<LoadHome>(|data| {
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
                    <h2>{t!(home_first_title)}</h2>
                    <p class="muted">{t!(home_first_lead)}</p>
                    <Form action=CreateApp::PATH>{app_fields()}{submit(t!(home_create))}</Form>
                </div>
            }
            .into_any(),
            (false, false) => view! {
                <div class="card empty panel">
                    {icon(Icon::Grid)}<h2>{t!(home_empty_title)}</h2> {way_on(data.read_untracked().product.clone())}
                </div>
            }
            .into_any(),
        };
        let new_app = || {
            view! {
                {opener("new-app", "button primary", t!(home_new_app), None)}
                <FormDialog id="new-app" title=t!(home_new_app) action=CreateApp::PATH submit=t!(home_create)>
                    {app_fields()}
                </FormDialog>
            }
            .into_any()
        };
        let shared = move || {
            view! {
                <Section id="shared-with-you" title=t!(home_shared)>
                    {each(move || data.read().shared.data.clone(), shared_row)}
                    {pager("shared", "", move || data.read().shared.pagination)}
                </Section>
            }
            .into_any()
        };
        view! {
            {page_header(t!(home_title), t!(home_lead), when(move || state() == [(true, true)], new_app))}
            {each(state, content)}
            {when(move || data.read().shared.pagination.total > 0, shared)}
        }
        .into_any()
    })
}

/// For someone who is in no app.
fn way_on(product: Option<String>) -> AnyView {
    let Some(url) = product else { return view! { <p>{t!(home_empty_lead)}</p> }.into_any() };
    let label = t!(home_continue_to, site = host_of(&url));
    view! {
        <a class="button primary" href=url rel="external">
            {label}
        </a>
    }
    .into_any()
}

fn app_fields() -> AnyView {
    let starters = [choices([("", t!(home_starter_none))]), starter_choices()].concat();
    view! {
        <Field name="name" label=t!(ui_app_name) />
        <Select name="starter" label=t!(home_starter) choices=starters hint=t!(home_starter_hint) />
    }
    .into_any()
}

fn app_row(app: App) -> AnyView {
    let own_pages = format!("/apps/{}", app.id);
    let content = view! {
        <div class="person">
            {avatar(&app.name)} <div>
                <div class="item-title">{app.name.clone()}</div>
                <div class="muted">{rich!(home_app_age, time = time(app.created_at))}</div>
            </div>
        </div>
        <div class="actions">
            {app.owner_disabled.then(|| badge("bad", t!(home_owner_disabled)))}
            {app.archived_at.map(|_| badge("warn", t!(home_archived)))}
            {badge("", app.role.map_or(t!(ui_superadmin), Role::label))}
        </div>
    };
    let link = view! {
        <a class="item" href=own_pages>
            {content}
        </a>
    };
    let Some(url) = app.url else { return link.into_any() };
    view! {
        <div class="item-with-link">
            {link} <a class="button small" href=url rel="external" aria-label=t!(home_open_named, app = app.name)>
                {t!(home_open)}
            </a>
        </div>
    }
    .into_any()
}

fn shared_row((resource, recipient): (Resource, Option<UserId>)) -> AnyView {
    let controls = (badge("", resource.level.label()), recipient.map(|me| drop_button(&resource, me)));
    let link = view! { <a href=format!("/apps/{}/resources", resource.app_id)>{resource.name}</a> };
    item(link, humanize(&resource.kind), controls.into_any())
}
