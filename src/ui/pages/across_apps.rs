//! What holds in every app: the shared rules, and the service keys.

use super::{token_list, webhooks::list as webhook_list};
use crate::{
    model::{Token, TokenId},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AcrossApps {
    /// As JSON. `None` if it is too large for the form.
    rules: Option<String>,
    keys: Page<Token>,
}

#[server(prefix = "/fn/superadmin", endpoint = "across-apps/page")]
async fn load_across_apps(address: Address) -> Result<AcrossApps> {
    const MAX_FORM_BYTES: usize = 128 << 10;
    let visit = door::page()?;
    let by = visit.superadmin()?;
    let set = rules::shared_rules::get(&visit.ctx, &by).await?;
    Ok(AcrossApps {
        rules: serde_json::to_string_pretty(&set).ok().filter(|json| json.len() <= MAX_FORM_BYTES),
        keys: accounts::service_keys::list(&visit.ctx, &by, address.paging("page")?).await?,
    })
}

#[cfg(feature = "ssr")]
fn in_words(report: &model::DryRun) -> Result<String> {
    rules::rule_tests::require_passed(&report.tests)?;
    let count = |parts: &model::SetParts| parts.roles.len() + parts.policies.len() + parts.requirements.len();
    let (added, removed, changed) = (count(&report.added), count(&report.removed), report.changed_policies.len());
    let count = report.losing_roles.len();
    let losses = if report.losing_roles_truncated { t!(across_over, count) } else { count.to_string() };
    Ok(t!(across_dry_run_report, added, changed, removed, tests = report.tests.len(), losses))
}

#[server(prefix = "/fn/superadmin", endpoint = "shared-rules/save")]
async fn save_shared_rules(set: String, #[server(default)] dry_run: bool) -> Result<Outcome> {
    let visit = door::visit()?;
    let (ctx, by) = (&visit.ctx, visit.superadmin()?);
    let draft = serde_json::from_str(&set).map_err(|cause| t!(across_rules_unreadable, cause)).in_field("set")?;
    if !dry_run {
        return rules::shared_rules::replace(ctx, &by, draft).await.and_then(|_| Outcome::said(t!(across_rules_saved)));
    }
    let report = rules::shared_rules::dry_run(ctx, &by, draft).await?.dry_run;
    Outcome::said(report.as_ref().map(in_words).transpose()?.unwrap_or_default())
}

#[server(prefix = "/fn/superadmin", endpoint = "service-keys/create")]
async fn create_service_key(name: String, days: Option<u16>) -> Result<Outcome> {
    let visit = door::visit()?;
    let input = model::NewKey { name, expires_at: door::expiry_in(&visit.ctx, days) };
    let key = accounts::service_keys::create(&visit.ctx, &visit.superadmin()?, &visit.own_session()?, input).await?;
    Outcome::revealed(t!(across_key_title), t!(settings_key_note), key.token.unwrap_or_default(), key.expires_at)
}

#[server(prefix = "/fn/superadmin", endpoint = "service-keys/revoke")]
async fn revoke_service_key(id: TokenId) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::service_keys::revoke(&visit.ctx, &visit.superadmin()?, id).await?;
    Outcome::said(t!(settings_key_revoked))
}

pub fn page() -> AnyView {
    loaded::<LoadAcrossApps>(|data| {
        view! {
            {page_header(t!(across_title), t!(across_lead), nothing())}
            {keys(data)}
            {webhook_list::entrance(String::new())}
            <Section id="shared-rules" title=t!(permissions_shared) lead=t!(across_rules_lead)>
                {each(move || [data.read().rules.clone()], editor)}
            </Section>
        }
        .into_any()
    })
}

fn editor(rules: Option<String>) -> AnyView {
    let Some(rules) = rules else { return empty(t!(permissions_policy_too_large)) };
    view! {
        <Form action=SaveSharedRules::PATH keep=true>
            <Field name="set" label=t!(across_rules_json) kind="textarea" rows=16 value=rules hint=t!(across_rules_hint) />
            <div class="actions">
                <button class="button needs-js" name="dry_run" value="true">
                    {t!(across_dry_run)}
                </button>
                <button class="button primary">{t!(ui_save)}</button>
            </div>
        </Form>
    }
    .into_any()
}

fn keys(data: Memo<AcrossApps>) -> AnyView {
    let add = view! {
        {opener("new-key", "button", t!(settings_new_key), None)}
        <FormDialog
            id="new-key"
            title=t!(across_new_key_title)
            action=CreateServiceKey::PATH
            submit=t!(settings_create_key)
        >
            {token_list::name_and_expiry(t!(settings_key_example))}
        </FormDialog>
    };
    let row = |key| token_list::row(&key, Some((RevokeServiceKey::PATH, Vec::new())), t!(across_revoke_warning));
    view! {
        <Section id="service-keys" title=t!(across_keys) lead=t!(across_keys_lead) action=add.into_any()>
            {each(move || data.read().keys.data.clone(), row)}
            {pager("page", t!(settings_keys_empty), move || data.read().keys.pagination)}
        </Section>
    }
    .into_any()
}
