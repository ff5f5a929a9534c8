use crate::{model::App, ui::prelude::*};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Overview {
    app: App,
    standing: Standing,
    /// Each with the page that deals with it.
    attention: Vec<(String, String)>,
    origin: String,
}

#[server(prefix = "/fn/user", endpoint = "overview/page")]
async fn load_overview(address: Address) -> Result<Overview> {
    use model::{InviteStatus, MemberQuery};
    let visit = door::page()?;
    let (ctx, by) = (&visit.ctx, visit.at::<ReadApp>(&address).await?);
    let (app, mut attention) = (service::apps::get(ctx, &by).await?, Vec::new());
    let mut note = |applies: bool, text: String, page: &str| attention.extend(applies.then(|| (text, page.to_owned())));
    note(
        app.owner_disabled && by.standing().administers(),
        "The owner's account is disabled. A superadmin should transfer the app.".into(),
        "settings",
    );
    if let Ok(inviter) = by.also::<InviteUsers>() {
        let failed = service::invites::count_undelivered(ctx, &inviter).await?;
        let expired =
            service::invites::list(ctx, &inviter, Some(InviteStatus::Expired), Paging::FIRST).await?.pagination.total;
        let pending =
            service::invites::list(ctx, &inviter, Some(InviteStatus::Pending), Paging::FIRST).await?.pagination.total;
        let members = service::members::list(ctx, &by.also()?, MemberQuery::default(), address.paging("page")?)
            .await?
            .pagination
            .total;
        note(failed > 0, format!("{} could not be mailed.", counted(failed, "invite")), "members");
        note(expired > 0, format!("{} expired before being accepted.", counted(expired, "invite")), "members");
        note(pending > 0, format!("{} waiting to be accepted.", counted(pending, "invite")), "members");
        note(members == 1 && pending == 0, "No one else is here yet. Invite your team.".into(), "members");
    }
    if let Ok(admin) = by.also::<ManageApp>() {
        let keys = service::tokens::list_keys(ctx, &admin, Paging::FIRST).await?.pagination.total;
        note(keys == 0, "No application is connected yet. Make an app key for its back end.".into(), "settings");
    }
    // None of it can be acted on until the app is restored.
    attention.retain(|_| !by.standing().archived);
    Ok(Overview { app, standing: by.standing(), attention, origin: ctx.config.origin().into() })
}

pub fn page() -> AnyView {
    loaded(load_overview, |data| {
        each(
            move || [data.with(|data| (data.app.clone(), data.standing, data.attention.clone(), data.origin.clone()))],
            draw,
        )
    })
}

fn draw((app, standing, attention, origin): (App, Standing, Vec<(String, String)>, String)) -> AnyView {
    let lead = match standing.role {
        _ if standing.personal => "Your own space. Share its resources with any user.".into(),
        Some(role) if standing.superadmin => format!("You are {} here, and a superadmin.", role.with_article()),
        Some(role) => format!("You are {} here.", role.with_article()),
        None => "You are here as a superadmin, not as a member.".into(),
    };
    let id = app.id;
    let to_do = move |(text, page): (String, String)| {
        item(
            text,
            "",
            view! {
                <a class="button small" href=format!("/apps/{id}/{page}")>
                    {format!("Go to {page}")}
                </a>
            }
            .into_any(),
        )
    };
    let can = |capability: Capability| view! { <li>{icon(Icon::Check)}{capability.label()}</li> };
    let example = format!(
        "curl {origin}/api/apps/{id}/check \\\n  -H \"Authorization: Bearer $APP_KEY\" \\\n  -d '{{\"user_id\": \"USER_ID\", \"capability\": \"write_app\"}}'"
    );
    let connect = view! {
        <div class="form">
            <p>"Make an app key under Settings, then ask from your back end whether a user may do something:"</p>
            {code_block(example)}
            <p>
                <a href="/api/docs" rel="external">
                    "Read the API reference"
                </a>
            </p>
        </div>
    };
    view! {
        {page_header(app.name, lead, nothing())}
        {archived_notice(move || standing.archived)}
        {(!attention.is_empty())
            .then(|| {
                view! { <Section title="Needs attention">{attention.into_iter().map(to_do).collect_view()}</Section> }
            })}
        <Section title="What you can do">
            <ul class="abilities">{app.capabilities.into_iter().map(can).collect_view()}</ul>
        </Section>
        {standing
            .can(Capability::ManageApp)
            .then(|| view! { <Section title="Connect an application">{connect}</Section> })}
    }
    .into_any()
}
