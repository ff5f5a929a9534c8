use super::question;
use crate::{
    model::{ConsentRequest, UserId},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ConsentPage {
    /// `None` once nothing is left to ask.
    question: Option<ConsentRequest>,
    onward: String,
}

#[server(prefix = "/fn/user", endpoint = "consent/page")]
async fn load_consent(address: Address) -> Result<ConsentPage> {
    let (visit, sealed) = (door::page()?, address.get("request").unwrap_or_default());
    let by = visit.own_session()?;
    let question = oauth::authorization::question(&visit.ctx, &oauth::Pending::open(&visit.ctx, &sealed)?, &by).await?;
    let onward = oauth::Pending::continue_path(&sealed);
    if question.is_none() {
        visit.redirect(onward.clone());
    }
    Ok(ConsentPage { question, onward })
}

/// `user` is whom the page asked. If another has signed in since, they are asked themselves.
#[server(prefix = "/fn/user", endpoint = "consent")]
async fn answer_consent(request: String, user: UserId, allow: bool) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.own_session()?;
    let mut pending = oauth::Pending::open(&visit.ctx, &request)?;
    if user == by.id() {
        pending = oauth::authorization::decide(&visit.ctx, pending, &by, allow).await?;
    }
    Outcome::reloaded(oauth::Pending::continue_path(&pending.seal(&visit.ctx)?))
}

pub fn page() -> AnyView {
    loaded_card::<LoadConsent>(|ConsentPage { question, onward }| {
        let Some(question) = question else {
            Effect::new(move || browser::load(&onward));
            return nothing();
        };
        let request = hidden("request", Ui::get().address.read_untracked().get("request").unwrap_or_default());
        question::card(question, onward, AnswerConsent::PATH, request, nothing())
    })
}
