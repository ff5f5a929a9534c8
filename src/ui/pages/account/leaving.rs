//! Downloading one's data, and deleting the account.

use super::{data::Account, proof};
use crate::ui::prelude::*;

#[server(prefix = "/fn/user", endpoint = "account/delete")]
async fn delete_account(confirm: String, password: Option<String>, code: Option<String>) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.own_session()?;
    door::require_typed(&confirm, &by.person().email)?;
    accounts::deletion::delete_own(&visit.ctx, &by, model::OwnProof { password, code }).await?;
    visit.forget_session();
    Outcome::reloaded("/login?deleted=1")
}

fn blocked_item(title: &'static str, obstacle: String, label: &'static str) -> AnyView {
    item(
        title,
        obstacle,
        view! {
            <button class="button small" type="button" disabled>
                {label}
            </button>
        }
        .into_any(),
    )
}

fn deletion(data: Memo<Account>, (email, obstacle): (String, Option<String>)) -> AnyView {
    if let Some(obstacle) = obstacle {
        return blocked_item(t!(account_delete), obstacle, t!(ui_delete));
    }
    let control = view! {
        {opener("delete-account", "button small danger", t!(ui_delete), Some(t!(account_delete).into()))}
        <FormDialog
            id="delete-account"
            title=t!(account_delete_question)
            action=DeleteAccount::PATH
            submit=t!(ui_delete)
            danger=true
        >
            <p>{t!(account_delete_warning)}</p>
            <Field name="confirm" label=t!(ui_type_to_confirm, expected = as_typed(&email)) />
            {proof::fields(data)}
        </FormDialog>
    };
    item(t!(account_delete), t!(ui_cannot_be_undone), control.into_any())
}

fn download(obstacle: Option<String>) -> AnyView {
    if let Some(obstacle) = obstacle {
        return blocked_item(t!(account_export), obstacle, t!(account_download));
    }
    let link = view! {
        <a class="button small" href="/api/me/export" download="" rel="external">
            {t!(account_download)}
        </a>
    };
    item(t!(account_export), t!(account_export_lead), link.into_any())
}

pub fn section(data: Memo<Account>) -> AnyView {
    view! {
        <Section id="your-data" title=t!(account_data)>
            {each(move || [data.read().download_obstacle.clone()], download)}
            {each(
                move || [data.with(|data| (data.me.email.clone(), data.deletion_obstacle.clone()))],
                move |state| deletion(data, state),
            )}
        </Section>
    }
    .into_any()
}
