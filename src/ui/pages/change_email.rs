//! The page that the link to a new address opens.

use super::reset::link_token;
use crate::ui::prelude::*;

/// The address as it is, and as it will be.
#[server(prefix = "/fn/user", endpoint = "change-email/page")]
async fn load_address_change(address: Address) -> Result<(String, String)> {
    let visit = door::page()?;
    let by = visit.own_session()?;
    Ok((
        by.person().email,
        accounts::own_address::preview(&visit.ctx, &by, &address.get("token").unwrap_or_default()).await?,
    ))
}

#[server(prefix = "/fn/user", endpoint = "change-email")]
async fn confirm_address_change(token: String) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::own_address::complete(&visit.ctx, &visit.own_session()?, &token).await?;
    Outcome::moved(t!(notice_address_change_done), "/settings/account")
}

pub fn page() -> AnyView {
    loaded_card::<LoadAddressChange>(|(from, to)| {
        view! {
            <Card title=t!(change_email_title)>
                <p>
                    {rich!(
                        change_email_lead, from = bold(as_typed(&from).into_owned()), to = bold(as_typed(&to).into_owned())
                    )}
                </p>
                <Form action=ConfirmAddressChange::PATH>{link_token()}{submit(t!(account_address_change))}</Form>
            </Card>
        }
        .into_any()
    })
}
