use super::data::Account;
use crate::{
    model::{Session, SessionId, SessionKind},
    ui::prelude::*,
};

#[server(prefix = "/fn/user", endpoint = "account/end-session")]
async fn end_session(id: SessionId) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::sessions::end(&visit.ctx, &visit.own_account()?, id).await?;
    Outcome::said(t!(account_session_ended))
}

pub fn section(data: Memo<Account>) -> AnyView {
    view! {
        <Section id="sessions" title=t!(account_sessions) lead=t!(account_sessions_lead)>
            {each(move || data.read().sessions.data.clone(), row)}
            {pager("sessions", t!(account_sessions_empty), move || data.read().sessions.pagination)}
        </Section>
    }
    .into_any()
}

fn device(session: &Session) -> String {
    let agent = session.user_agent.as_deref().unwrap_or_default();
    // In order, since most browsers also claim to be the ones after them.
    let first =
        |names: &[(&str, &'static str)]| names.iter().find(|(mark, _)| agent.contains(mark)).map(|(_, name)| *name);
    // Not translated: products' names.
    let browser = first(&[("Edg", "Edge"), ("Firefox", "Firefox"), ("Chrome", "Chrome"), ("Safari", "Safari")]);
    // Not translated: products' names.
    let phone = first(&[("Android", "Android"), ("iPhone", "iPhone"), ("iPad", "iPad")]);
    // Not translated: products' names.
    let computer = first(&[("Windows", "Windows"), ("Mac OS", "macOS"), ("Linux", "Linux")]);
    match (session.kind, browser, phone.or(computer)) {
        (SessionKind::Api, ..) => t!(account_device_api).into(),
        (SessionKind::Browser, Some(browser), Some(system)) => t!(account_device, browser, system),
        (SessionKind::Browser, Some(browser), None) => browser.into(),
        (SessionKind::Browser, None, Some(system)) => t!(account_device_unknown_browser, system),
        (SessionKind::Browser, None, None) => t!(account_device_unknown).into(),
    }
}

fn row(session: Session) -> AnyView {
    let (name, values) = (device(&session), vec![hidden("id", session.id)]);
    let end = Confirm {
        id: format!("end-{}", session.id),
        label: t!(account_session_end),
        name: t!(account_session_end_named, device = name),
        question: t!(account_session_end_question, device = name),
        consequence: t!(account_session_end_warning),
        action: EndSession::PATH,
        values,
    };
    let control = if session.current { badge("good", t!(account_session_current)) } else { end.draw() };
    item(
        name,
        (
            session.ip.map(|ip| format!("{ip} · ")),
            rich!(account_session_started, time = time(session.created_at)),
            " · ",
            rich!(account_session_seen, time = time(session.last_seen_at)),
        ),
        control,
    )
}
