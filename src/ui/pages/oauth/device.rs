use super::question;
use crate::{
    model::{ConsentRequest, UserId},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum DevicePage {
    Enter { problem: Option<String> },
    Ask { question: Box<ConsentRequest>, user_code: String, ip: Option<String> },
    Done { allowed: bool },
}

#[server(prefix = "/fn/user", endpoint = "device/page")]
async fn load_device(address: Address) -> Result<DevicePage> {
    let visit = door::page()?;
    let by = visit.own_session()?;
    let Some(typed) = address.get("user_code") else {
        let done = address.get("allowed").map(|allowed| DevicePage::Done { allowed: allowed == "true" });
        return Ok(done.unwrap_or(DevicePage::Enter { problem: None }));
    };
    match oauth::device::question(&visit.ctx, &by, &typed).await {
        Ok(asked) => Ok(DevicePage::Ask { question: asked.consent.into(), user_code: asked.user_code, ip: asked.ip }),
        Err(error) if matches!(error.code, ErrorCode::ValidationError | ErrorCode::RateLimited) => {
            Ok(DevicePage::Enter { problem: Some(error.message) })
        }
        Err(error) => Err(error),
    }
}

/// `user` is whom the page asked. If another has signed in since, they are asked themselves.
#[server(prefix = "/fn/user", endpoint = "device")]
async fn answer_device(user_code: String, user: UserId, allow: bool) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.own_session()?;
    if user != by.id() {
        return Outcome::reloaded(asking(&user_code));
    }
    oauth::device::decide(&visit.ctx, &by, &user_code, allow).await?;
    Outcome::reloaded(format!("/device?allowed={allow}"))
}

fn asking(user_code: &str) -> String {
    Address("/device".into()).with(&[("user_code", user_code)])
}

pub fn page() -> AnyView {
    loaded_card::<LoadDevice>(|page| match page {
        DevicePage::Enter { problem } => enter(problem),
        DevicePage::Ask { question, user_code, ip } => {
            let warning = view! {
                <p class="user-code">{user_code.clone()}</p>
                {alert("warn", t!(device_warning))}
                {ip.map(|ip| view! { <p class="muted">{t!(device_asked_from, ip)}</p> })}
            };
            let values = hidden("user_code", &user_code);
            question::card(*question, asking(&user_code), AnswerDevice::PATH, values, warning.into_any())
        }
        DevicePage::Done { allowed } => {
            let (title, text) = if allowed {
                (t!(device_allowed_title), t!(device_allowed))
            } else {
                (t!(device_denied_title), t!(device_denied))
            };
            view! {
                <Card title=title>
                    <p>{text}</p>
                </Card>
            }
            .into_any()
        }
    })
}

fn enter(problem: Option<String>) -> AnyView {
    let invalid = problem.is_some().then_some("true");
    view! {
        <Card title=t!(device_title)>
            <form class="form" method="get" action="/device">
                <div class="field">
                    <label for="user-code">{t!(device_code)}</label>
                    <input
                        id="user-code"
                        name="user_code"
                        value=Ui::get().address.read_untracked().get("user_code")
                        autocomplete="off"
                        autocapitalize="characters"
                        spellcheck="false"
                        autofocus
                        aria-describedby="user-code-note"
                        aria-invalid=invalid
                    />
                    <p id="user-code-note" class=if problem.is_some() { "field-error" } else { "hint" }>
                        {problem.clone().unwrap_or_else(|| t!(device_code_hint).into())}
                    </p>
                </div>
                {submit(t!(leaving_continue))}
            </form>
        </Card>
    }
    .into_any()
}
