use crate::ui::{frame::SignOut, prelude::*};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct LogoutPage {
    signed_in_as: Option<String>,
    /// Why the application's request leads nowhere.
    problem: Option<String>,
    onward: String,
}

#[server(prefix = "/fn/public", endpoint = "logout/page")]
async fn load_logout(address: Address) -> Result<LogoutPage> {
    use oauth::logout::Logout;
    let (visit, sealed) = (door::page()?, address.get("request").unwrap_or_default());
    Ok(LogoutPage {
        signed_in_as: visit.own_session().ok().map(|by| by.person().email),
        problem: Logout::open(&visit.ctx, &sealed).problem,
        onward: Address(Logout::CONTINUE.into()).with(&[("request", &sealed)]),
    })
}

pub fn page() -> AnyView {
    loaded_card::<LoadLogout>(|LogoutPage { signed_in_as, problem, onward }| {
        let problem = problem.map(|problem| alert("warn", t!(logout_problem, problem)));
        match signed_in_as {
            Some(email) => view! {
                <Card title=t!(logout_title)>
                    <p>{t!(logout_lead, email)}</p>
                    {problem}
                    <Form action=SignOut::PATH>{hidden("next", onward)}{submit(t!(frame_sign_out))}</Form>
                    <a href="/" rel="external">
                        {t!(logout_stay)}
                    </a>
                </Card>
            }
            .into_any(),
            None => view! {
                <Card title=t!(
                    logout_done_title
                )>
                    {problem} <a class="button" href="/login" rel="external">
                        {t!(ui_failure_to_sign_in)}
                    </a>
                </Card>
            }
            .into_any(),
        }
    })
}
