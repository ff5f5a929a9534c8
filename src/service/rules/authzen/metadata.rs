use crate::{
    model::{AppId, Result, authzen::Metadata},
    service::{Context, gate::lookup},
};

/// It is public, so it does not tell that a user's personal space exists.
pub async fn metadata(ctx: &Context, app: AppId) -> Result<Metadata> {
    if lookup::app(ctx, app).await?.personal {
        return Err(AppId::not_found());
    }
    let point = ctx.config.url(&format!("/api/apps/{app}"));
    let endpoint = |name: &str| format!("{point}/access/v1/{name}");
    Ok(Metadata {
        access_evaluation_endpoint: endpoint("evaluation"),
        access_evaluations_endpoint: endpoint("evaluations"),
        search_subject_endpoint: endpoint("search/subject"),
        search_resource_endpoint: endpoint("search/resource"),
        search_action_endpoint: endpoint("search/action"),
        policy_decision_point: point,
    })
}
