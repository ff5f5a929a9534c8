use super::subjects::resolve;
use crate::{
    access::Decision,
    model::{
        Error, ErrorCode, Result,
        authzen::{
            Action, Entity, Evaluation, Evaluations, Fault, Grounds, PartialEntity, PartialEvaluation, Semantic,
            Verdict, Verdicts,
        },
    },
    service::{
        Context,
        gate::{
            proofs::{Ask, Authorized, InApp},
            reached,
        },
        rules::{
            decisions::MAX_BATCH,
            inquiry::{Case, Inquiry, Known, consult, unanswered},
        },
    },
    text::t,
};

fn verdict(Decision { allowed, reason }: Decision) -> Verdict {
    Verdict { decision: allowed, context: (!allowed).then_some(Grounds { reason: Some(reason), error: None }) }
}

fn failed(error: Error) -> Verdict {
    let error = Some(Fault { status: error.code.status(), message: error.message });
    Verdict { decision: false, context: Some(Grounds { reason: None, error }) }
}

/// Gives the answer, unless that is up to the rules and shares. The evaluation then joins `open`.
async fn begin(
    ctx: &Context,
    by: &InApp,
    Evaluation { subject, action, resource }: Evaluation,
    open: &mut Vec<Inquiry>,
    known: &mut Known,
) -> Result<Option<Verdict>> {
    let asked = match resolve(ctx, by, &subject).await? {
        Ok(asked) => asked,
        Err(reason) => return Ok(Some(verdict((*reason).into()))),
    };
    let case = Case::of_entity(resource, action.name);
    // The standard allows any string, so a name that no rule can have makes no bad request.
    let case = match case.checked() {
        Ok(case) => case,
        Err(error) => return Ok(Some(failed(error))),
    };
    // Each names a resource, also where the app registers none.
    open.push(if reached::has_type(ctx, by.app_id(), &case.entity).await? {
        Inquiry::open(ctx, by, asked, case, known).await?
    } else {
        Inquiry::new(by, asked, case, None)
    });
    Ok(None)
}

pub async fn evaluate(ctx: &Context, by: &Authorized<Ask>, evaluation: Evaluation) -> Result<Verdict> {
    let mut open = Vec::with_capacity(1);
    match begin(ctx, by, evaluation, &mut open, &mut Known::new()).await? {
        Some(verdict) => Ok(verdict),
        None => consult(ctx, by, open).await?.first_mut().map(Inquiry::decide).map(verdict).ok_or_else(unanswered),
    }
}

fn required<T>(given: Option<T>, field: &str) -> Result<T> {
    given.ok_or_else(|| Error::missing(field))
}

fn whole_entity(own: Option<PartialEntity>, default: Option<&Entity>, field: &str) -> Result<Entity> {
    let Some(PartialEntity { kind, id, properties }) = own else { return required(default.cloned(), field) };
    let part = |given, name| required(given, &format!("{field}.{name}"));
    Ok(Entity { kind: part(kind, "type")?, id: part(id, "id")?, properties })
}

fn complete(own: PartialEvaluation, defaults: &Evaluations) -> Result<Evaluation> {
    Ok(Evaluation {
        subject: whole_entity(own.subject, defaults.subject.as_ref(), "subject")?,
        action: match own.action {
            Some(action) => Action { name: required(action.name, "action.name")? },
            None => required(defaults.action.clone(), "action")?,
        },
        resource: whole_entity(own.resource, defaults.resource.as_ref(), "resource")?,
    })
}

/// One that cannot be evaluated is a denial, and says why.
pub async fn evaluate_all(ctx: &Context, by: &Authorized<Ask>, mut request: Evaluations) -> Result<Verdicts> {
    let all = request.evaluations.take().unwrap_or_default();
    if all.is_empty() {
        let only = complete(PartialEvaluation { subject: None, action: None, resource: None }, &request)?;
        return Ok(Verdicts::One(evaluate(ctx, by, only).await?.into()));
    }
    if all.len() > MAX_BATCH {
        return Err(Error::invalid("evaluations", t!(error_check_batch_size, max = MAX_BATCH)));
    }
    let (mut early, mut open, mut known) = (Vec::with_capacity(all.len()), Vec::new(), Known::new());
    for own in all {
        let begun = async { begin(ctx, by, complete(own, &request)?, &mut open, &mut known).await };
        early.push(match begun.await {
            Err(error) if matches!(error.code, ErrorCode::ValidationError | ErrorCode::Forbidden) => {
                Some(failed(error))
            }
            outcome => outcome?,
        });
        tokio::task::coop::consume_budget().await;
    }
    let mut later = consult(ctx, by, open).await?.into_iter().map(|mut inquiry| verdict(inquiry.decide()));
    let in_order = early.into_iter().map(|verdict| verdict.or_else(|| later.next()).ok_or_else(unanswered));
    let mut evaluations = in_order.collect::<Result<Vec<_>>>()?;
    let ending = match request.options.and_then(|options| options.evaluations_semantic) {
        None | Some(Semantic::ExecuteAll) => None,
        Some(Semantic::DenyOnFirstDeny) => Some(false),
        Some(Semantic::PermitOnFirstPermit) => Some(true),
    };
    if let Some(last) = evaluations.iter().position(|verdict| Some(verdict.decision) == ending) {
        evaluations.truncate(last + 1);
    }
    Ok(Verdicts::Many { evaluations })
}
