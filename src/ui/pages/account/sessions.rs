use super::Account;
use crate::{
    model::{Session, SessionId, SessionKind},
    ui::prelude::*,
};

#[server(prefix = "/fn/user", endpoint = "account/end-session")]
async fn end_session(id: SessionId) -> Result<Outcome> {
    let visit = door::visit()?;
    service::sessions::end(&visit.ctx, &visit.signed_in()?, id).await?;
    Outcome::said("The session is ended.")
}

pub fn section(data: Memo<Account>) -> AnyView {
    view! {
        <Section title="Sessions" lead="Where you are signed in.">
            {each(move || data.read().sessions.data.clone(), row)}
            {pager("sessions", "No sessions.", move || data.read().sessions.pagination)}
        </Section>
    }
    .into_any()
}

fn device(session: &Session) -> String {
    let agent = session.user_agent.as_deref().unwrap_or_default();
    // In order, since most browsers also claim to be the ones after them.
    let first =
        |names: &[(&str, &'static str)]| names.iter().find(|(mark, _)| agent.contains(mark)).map(|(_, name)| *name);
    let browser = first(&[("Edg", "Edge"), ("Firefox", "Firefox"), ("Chrome", "Chrome"), ("Safari", "Safari")])
        .unwrap_or("Browser");
    let system = first(&[
        ("Android", "Android"),
        ("iPhone", "iPhone"),
        ("iPad", "iPad"),
        ("Windows", "Windows"),
        ("Mac OS", "macOS"),
        ("Linux", "Linux"),
    ]);
    match (session.kind, system) {
        (SessionKind::Api, _) => "API client".into(),
        (SessionKind::Browser, Some(system)) => format!("{browser} on {system}"),
        (SessionKind::Browser, None) => browser.into(),
    }
}

fn row(session: Session) -> AnyView {
    let (name, values) = (device(&session), vec![hidden("id", session.id)]);
    let end = Confirm {
        id: format!("end-{}", session.id),
        label: "Sign out",
        about: &name,
        consequence: "That session ends at once.",
        action: EndSession::PATH,
        values,
    };
    let control = if session.current { badge("good", "This session") } else { end.draw() };
    item(
        name,
        (
            session.ip.map(|ip| format!("{ip} · ")),
            "Signed in ",
            time(session.created_at),
            " · Last seen ",
            time(session.last_seen_at),
        ),
        control,
    )
}
