use super::form;
use crate::{model::Provider, ui::prelude::*};

#[server(prefix = "/fn/superadmin", endpoint = "providers/page")]
async fn load_providers(address: Address) -> Result<Page<Provider>> {
    let visit = door::page()?;
    accounts::outside::providers::list(&visit.ctx, &visit.superadmin()?, address.paging("page")?).await
}

pub fn page() -> AnyView {
    loaded::<LoadProviders>(|data| {
        view! {
            {page_header(t!(providers_title), t!(providers_lead), form::new_dialog())}
            <div class="card">
                {each(move || data.read().data.clone(), row)}
                {pager("page", t!(providers_empty), move || data.read().pagination)}
            </div>
        }
        .into_any()
    })
}

fn row(provider: Provider) -> AnyView {
    view! {
        <a class="item" href=format!("{}/{}", form::LIST, provider.id)>
            <div class="item-text">
                <div class="item-title">
                    <bdi class="truncate">{provider.name}</bdi>
                    {provider.required.then(|| badge("accent", t!(providers_required_badge)))}
                </div>
                <div class="muted truncate">{provider.issuer}</div>
            </div>
            <span class="muted">{form::kind_label(provider.kind)}</span>
        </a>
    }
    .into_any()
}
