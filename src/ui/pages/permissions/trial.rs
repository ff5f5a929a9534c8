//! "Try it": the real check and the real filter, for a member, an action and a record. Or all who would pass.

use super::data::Permissions;
use crate::ui::prelude::*;

#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
enum Answer {
    Check {
        allowed: bool,
        reason: String,
        /// For Postgres, then for SQLite. `None` if it is too long to show.
        sql: Option<[String; 2]>,
    },
    Who {
        total: u64,
        /// The first ones, each with their name and their reason.
        members: Vec<(String, String)>,
    },
}

#[server(prefix = "/fn/user", endpoint = "policies/try")]
async fn try_check(
    app: String,
    member: Option<String>,
    entity: String,
    action: String,
    record: Option<String>,
    uid: Option<String>,
    #[server(default)] who: bool,
) -> Result<Outcome> {
    use rules::{decisions, filters};
    const MAX_SHOWN_BYTES: usize = 1 << 20;
    let visit = door::visit()?;
    let (ctx, by) = (&visit.ctx, visit.in_app(&app).await?);
    let record = record
        .map(|json| serde_json::from_str(&json).map(|crate::access::Shallow(record)| std::sync::Arc::new(record)))
        .transpose();
    let record = record.map_err(|cause| t!(permissions_trial_bad_record, cause)).in_field("record")?;
    let (entity, action) = (entity.trim().to_owned(), action.trim().to_owned());
    if who {
        let found =
            rules::who::list(ctx, &by, model::WhoRequest { entity, action, record, uid, parent: None }, Paging::FIRST)
                .await?;
        let members = found.data.into_iter().map(|member| (member.name, member.reason.message)).collect();
        return Outcome::carrying(&Answer::Who { total: found.pagination.total, members });
    }
    let user_id =
        if let Some(address) = member { Some(decisions::member_by_address(ctx, &by, &address).await?) } else { None };
    let request = model::FilterRequest {
        entity: entity.clone(),
        action: action.clone(),
        uid_column: Some("uid".into()),
        user_id,
        ..model::FilterRequest::default()
    };
    let check =
        model::Check { entity: Some(entity), action: Some(action), record, uid, user_id, ..model::Check::default() };
    let decision = decisions::check(ctx, &by, check).await?;
    let filter = filters::within(ctx, &by, request, MAX_SHOWN_BYTES).await?;
    let show =
        |sql: crate::access::Sql| format!("WHERE {}\n-- parameters: {}", sql.text, serde_json::Value::from(sql.params));
    Outcome::carrying(&Answer::Check {
        allowed: decision.allowed,
        reason: decision.reason.message,
        sql: filter.map(|filter| [show(filter.sql.postgres), show(filter.sql.sqlite)]),
    })
}

fn verdict(allowed: bool, reason: &str, sql: Option<[String; 2]>) -> AnyView {
    let verdict = if allowed {
        alert("good", t!(permissions_trial_allowed, reason))
    } else {
        alert("error", t!(permissions_trial_denied, reason))
    };
    let sql = match sql {
        Some([postgres, sqlite]) => view! {
            <details open>
                <summary>{t!(permissions_trial_postgres)}</summary>
                {code_block(postgres)}
            </details>
            <details>
                <summary>{t!(permissions_trial_sqlite)}</summary>
                {code_block(sqlite)}
            </details>
        }
        .into_any(),
        None => view! { <p class="hint">{t!(permissions_trial_too_long)}</p> }.into_any(),
    };
    view! { <div class="form answer">{verdict}{sql}</div> }.into_any()
}

fn allowed_members(total: u64, members: Vec<(String, String)>) -> AnyView {
    let shown = members.len();
    let count = if total > shown as u64 {
        t!(permissions_trial_who_first, total, shown)
    } else {
        t!(permissions_trial_who_count, count = total)
    };
    view! {
        <div class="answer">
            {item(bold(count), "", nothing())}
            {members.into_iter().map(|(name, reason)| item(name, reason, nothing())).collect_view()}
        </div>
    }
    .into_any()
}

pub fn section(data: Memo<Permissions>) -> AnyView {
    let answer = RwSignal::new(None::<Answer>);
    let answered = Callback::new(move |json: String| answer.set(serde_json::from_str(&json).ok()));
    let member = || {
        view! {
            <Field
                name="member"
                label=t!(permissions_trial_member)
                list="trial-members"
                placeholder=t!(permissions_trial_yourself)
            />
        }
        .into_any()
    };
    let who_button = || {
        view! {
            <button class="button needs-js" name="who" value="true">
                {t!(permissions_trial_who)}
            </button>
        }
        .into_any()
    };
    let draw = |answer| match answer {
        Answer::Check { allowed, reason, sql } => verdict(allowed, &reason, sql),
        Answer::Who { total, members } => allowed_members(total, members),
    };
    view! {
        <Section id="try-it" title=t!(permissions_trial) lead=t!(permissions_trial_lead)>
            <Form action=TryCheck::PATH keep=true on_done=Some(answered)>
                {each(move || [data.read().scene.app], |app| hidden("app", app))}
                <div class="columns">
                    {when(move || data.read().scene.standing.administers(), member)}
                    <Field name="action" label=t!(permissions_action) placeholder="update" />
                    <Field name="entity" label=t!(permissions_entity) placeholder=t!(permissions_entity_example) />
                    <Field name="uid" label=t!(permissions_trial_uid) placeholder=t!(ui_optional) />
                </div>
                <Field
                    name="record"
                    label=t!(permissions_trial_record)
                    kind="textarea"
                    placeholder=r#"{"status": "draft", "total": 950}"#
                />
                {script_hint(t!(permissions_trial_needs_script))}
                <div class="actions">
                    <button class="button primary needs-js">{t!(permissions_trial_submit)}</button>
                    {when(move || data.read().scene.standing.administers(), who_button)}
                </div>
            </Form>
            {suggestions("trial-members", move || data.read().members.clone())}
            <div role="status">{each(move || answer.get(), draw)}</div>
        </Section>
    }
    .into_any()
}
