//! One provider: what to register there, and its settings.

use super::form;
use crate::{
    model::{AppId, Provider, ProviderId},
    ui::prelude::*,
};

/// With the apps that take new members.
#[server(prefix = "/fn/superadmin", endpoint = "providers/one-page")]
async fn load_provider(address: Address) -> Result<(Provider, Vec<(AppId, String)>)> {
    let visit = door::page()?;
    let by = visit.superadmin()?;
    let provider = accounts::outside::providers::get(&visit.ctx, &by, address.segment(2).parse()?).await?;
    Ok((provider, accounts::new_users::open_apps(&visit.ctx, &by).await?))
}

#[server(prefix = "/fn/superadmin", endpoint = "providers/delete")]
async fn delete_provider(id: ProviderId, confirm: String) -> Result<Outcome> {
    use accounts::outside::providers;
    let visit = door::visit()?;
    let by = visit.superadmin()?;
    door::require_typed(&confirm, &providers::get(&visit.ctx, &by, id).await?.name)?;
    providers::delete(&visit.ctx, &by, &visit.own_session()?, id).await?;
    Outcome::moved(t!(provider_deleted), form::LIST)
}

fn summary(provider: Provider) -> AnyView {
    let delete = Confirm {
        id: "delete-provider".into(),
        label: t!(ui_delete),
        name: t!(ui_delete_named, name = provider.name),
        question: t!(ui_delete_question, name = provider.name),
        consequence: t!(providers_delete_warning),
        action: DeleteProvider::PATH,
        values: vec![hidden("id", provider.id)],
    };
    let actions = view! {
        <a class="button small" href=form::LIST>
            {t!(providers_all)}
        </a>
        {delete.draw_guarded(&provider.name)}
    };
    view! {
        {page_header(
            provider.name,
            format!("{} · {}", form::kind_label(provider.kind), provider.issuer),
            actions.into_any(),
        )}
        <Section id="connection" title=t!(clients_connection) lead=t!(providers_connection_lead)>
            {copyable("redirect-uri", t!(providers_redirect_uri), provider.redirect_uri)}
            {copyable("sign-in-url", t!(providers_sign_in_url), provider.sign_in_url)}
        </Section>
    }
    .into_any()
}

pub fn page() -> AnyView {
    loaded::<LoadProvider>(|data| {
        view! {
            {each(move || [data.read().0.clone()], summary)}
            <Section id="settings" title=t!(settings_title)>
                {each(move || [data.get()], form::settings)}
            </Section>
        }
        .into_any()
    })
}
