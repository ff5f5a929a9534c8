use crate::{
    model::{Abilities, Ability, App},
    ui::prelude::*,
};

/// The page that deals with something that needs attention.
#[derive(Clone, Copy, PartialEq, Hash, Serialize, Deserialize)]
enum Remedy {
    Members,
    Settings,
}

#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Overview {
    app: App,
    abilities: Abilities,
    standing: Standing,
    attention: Vec<(String, Remedy)>,
    /// A check of the reader, for a back end to copy.
    example: String,
}

#[server(prefix = "/fn/user", endpoint = "overview/page")]
async fn load_overview(address: Address) -> Result<Overview> {
    use model::{InviteStatus, MemberQuery};
    let visit = door::page()?;
    let (ctx, by) = (&visit.ctx, visit.at::<ReadApp>(&address).await?);
    let (app, standing) = (teams::apps::get(ctx, &by).await?, by.standing());
    let example = format!(
        "curl {} \\\n  -H \"Authorization: Bearer $APP_KEY\" \\\n  -d '{{\"user_id\": \"{}\", \"capability\": \"write_app\"}}'",
        ctx.config.url(&format!("/api/apps/{}/check", app.id)),
        visit.own_account()?.id()
    );
    let (abilities, mut attention) = (rules::abilities::of_caller(ctx, &by).await?, Vec::new());
    // Nothing can be acted on until the app is restored.
    if standing.archived {
        return Ok(Overview { app, abilities, standing, attention, example });
    }
    let mut note = |applies: bool, text: String, remedy| attention.extend(applies.then_some((text, remedy)));
    note(app.owner_disabled && standing.administers(), t!(overview_owner_disabled).into(), Remedy::Settings);
    if let Ok(inviter) = by.also::<InviteUsers>() {
        let failed = teams::invites::count_undelivered(ctx, &inviter).await?;
        let expired =
            teams::invites::list(ctx, &inviter, Some(InviteStatus::Expired), Paging::FIRST).await?.pagination.total;
        let pending =
            teams::invites::list(ctx, &inviter, Some(InviteStatus::Pending), Paging::FIRST).await?.pagination.total;
        let members = teams::members::list(ctx, &by.also()?, MemberQuery::default(), address.paging("page")?)
            .await?
            .pagination
            .total;
        note(failed > 0, t!(overview_invites_failed, count = failed), Remedy::Members);
        note(expired > 0, t!(overview_invites_expired, count = expired), Remedy::Members);
        note(pending > 0, t!(overview_invites_pending, count = pending), Remedy::Members);
        note(members == 1 && pending == 0, t!(overview_alone).into(), Remedy::Members);
    }
    if let Ok(admin) = by.also::<ManageApp>() {
        let keys = accounts::tokens::list_keys(ctx, &admin, Paging::FIRST).await?.pagination.total;
        let clients =
            oauth::clients::list(ctx, &visit.keeper(address.app()).await?, Paging::FIRST).await?.pagination.total;
        note(keys + clients == 0, t!(overview_no_key).into(), Remedy::Settings);
    }
    Ok(Overview { app, abilities, standing, attention, example })
}

pub fn page() -> AnyView {
    loaded::<LoadOverview>(|data| each(move || [data.get()], draw))
}

fn by_policies(Abilities { listed, may_be_more }: Abilities) -> AnyView {
    let can = |Ability { what, has_conditions }| {
        let conditions = has_conditions.then(|| view! { <span class="hint">{t!(overview_under_conditions)}</span> });
        view! { <li>{icon(Icon::Check)}<span class="policy">{what}</span>{conditions}</li> }
    };
    let more = may_be_more.then(|| view! { <li class="hint more">{t!(overview_more_abilities)}</li> });
    let is_empty = listed.is_empty() && !may_be_more;
    (!is_empty)
        .then(|| view! { <ul class="abilities">{listed.into_iter().map(can).collect_view()}{more}</ul> })
        .into_any()
}

fn draw(Overview { app, abilities, standing, attention, example }: Overview) -> AnyView {
    let lead = match standing.role {
        _ if standing.personal => t!(overview_lead_personal).into(),
        Some(role) if standing.superadmin => t!(overview_lead_member_and_superadmin, role = role.with_article()),
        Some(role) => t!(overview_lead_member, role = role.with_article()),
        None => t!(overview_lead_superadmin).into(),
    };
    let id = app.id;
    let to_do = move |(text, remedy): (String, Remedy)| {
        let (page, label) = match remedy {
            Remedy::Members => ("members", t!(overview_to_members)),
            Remedy::Settings => ("settings", t!(overview_to_settings)),
        };
        item(
            text,
            "",
            view! {
                <a class="button small" href=format!("/apps/{id}/{page}")>
                    {label}
                </a>
            }
            .into_any(),
        )
    };
    let can = |capability: Capability| view! { <li>{icon(Icon::Check)}{capability.label()}</li> };
    let capabilities =
        app.capabilities.into_iter().filter(move |one| app.release_workflow || !one.is_of_release_workflow());
    let title = if standing.personal { t!(frame_personal_space).into() } else { app.name };
    let connect = view! {
        <div class="form">
            <p>{t!(overview_connect_lead)}</p>
            {code_block(example)}
            <p>
                <a href="/api/docs" rel="external">
                    {t!(overview_reference)}
                </a>
            </p>
        </div>
    };
    view! {
        {page_header(title, lead, nothing())}
        {archived_notice(move || standing.archived)}
        {(!attention.is_empty())
            .then(|| {
                view! {
                    <Section id="needs-attention" title=t!(overview_attention)>
                        {attention.into_iter().map(to_do).collect_view()}
                    </Section>
                }
            })}
        <Section id="what-you-can-do" title=t!(overview_abilities)>
            {by_policies(abilities)}
            <ul class="abilities">{capabilities.map(can).collect_view()}</ul>
        </Section>
        {standing
            .can(Capability::ManageApp)
            .then(|| {
                view! {
                    <Section id="connect-an-application" title=t!(overview_connect)>
                        {connect}
                    </Section>
                }
            })}
    }
    .into_any()
}
