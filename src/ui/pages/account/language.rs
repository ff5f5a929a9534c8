//! The language of a user's pages and mail.

use super::data::{Account, Language};
use crate::ui::prelude::*;

#[cfg(feature = "ssr")]
pub fn of(by: &OwnAccount) -> Language {
    use crate::text::Locale;
    let offered = Locale::offered().map(|locale| (locale.tag(), locale.name()));
    Language {
        chosen: accounts::account::locale(by).map(Locale::tag).unwrap_or_default().into(),
        choices: choices([("", t!(account_language_of_browser))].into_iter().chain(offered)),
    }
}

#[server(prefix = "/fn/user", endpoint = "account/language")]
async fn set_language(#[server(default)] locale: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let changes = model::OwnChanges { locale: Some(Some(locale).filter(|tag| !tag.is_empty())), ..Default::default() };
    accounts::account::update(&visit.ctx, &visit.own_account()?, changes).await?;
    // The browser has only the former language.
    Outcome::reloaded("/settings/account")
}

pub fn section(data: Memo<Account>) -> AnyView {
    let form = |Language { chosen, choices }| {
        view! {
            <Form action=SetLanguage::PATH>
                <Select name="locale" label=t!(account_language_label) choices=choices value=chosen />
                {submit(t!(account_save_language))}
            </Form>
        }
        .into_any()
    };
    view! {
        <Section id="language" title=t!(account_language)>
            {each(move || [data.read().language.clone()], form)}
        </Section>
    }
    .into_any()
}
