//! Taking a pending authorization as far as its user allows: to the sign-in page, the consent page, or back to the client.

use super::{
    answer::Answer,
    codes::{self, Binding},
    consent,
    fault::Code,
    grants,
    pending::{Choice, Pending},
    terms::Parties,
};
use crate::{
    crypto::Secret,
    model::{ConsentRequest, Error, ErrorCode, Result},
    service::{Context, gate::proofs::OwnSession},
    text::{Locale, Voice, t},
};

pub enum Step {
    /// With `again`, although someone is signed in.
    SignIn {
        again: bool,
    },
    /// The client asks for a new account, and anyone may make one.
    SignUp,
    /// The consent page asks, or says why this user cannot sign in.
    Ask,
    Return(Answer),
}

enum Hurdle {
    SignIn,
    /// They have signed in since, and still are not whom the client expects.
    OtherUser,
    Refused(Error),
    Consent,
}

async fn hurdle(ctx: &Context, pending: &Pending, parties: &Parties, by: &OwnSession) -> Result<Option<Hurdle>> {
    if pending.user.is_some_and(|expected| expected != by.id()) {
        return Ok(Some(if by.signed_in_at() < pending.at { Hurdle::SignIn } else { Hurdle::OtherUser }));
    }
    if pending.since.is_some_and(|since| by.signed_in_at() < since) {
        return Ok(Some(Hurdle::SignIn));
    }
    if let Some(error) = parties.refusal(ctx, &pending.terms, by).await? {
        return Ok(Some(Hurdle::Refused(error)));
    }
    let must_ask = pending.ask && pending.choice != Some(Choice::AllowedIn(by.session()));
    let is_settled =
        parties.client.trusted || grants::cover(ctx.store.read(), by.id(), &parties.client, &pending.terms).await?;
    Ok((must_ask || !is_settled).then_some(Hurdle::Consent))
}

/// A description goes to the client's developer, in ASCII.
fn for_client<T>(describe: impl FnOnce() -> T) -> T {
    Voice::to_program(Locale::default()).within(describe)
}

pub async fn advance(ctx: &Context, pending: &Pending, by: Option<&OwnSession>) -> Result<Step> {
    let parties = pending.parties(ctx).await?;
    if let Some(by) = by.filter(|by| pending.choice == Some(Choice::DeniedIn(by.session()))) {
        let was_refused = parties.refusal(ctx, &pending.terms, by).await?.is_some();
        let why = for_client(|| if was_refused { t!(oauth_not_admitted) } else { t!(oauth_user_denied) });
        return Ok(Step::Return(pending.back.with_error(ctx, &Code::AccessDenied.because(why))));
    }
    let hurdle = match by {
        None => Hurdle::SignIn,
        Some(by) => match hurdle(ctx, pending, &parties, by).await? {
            Some(hurdle) => hurdle,
            None => return issue_code(ctx, pending, &parties, by).await,
        },
    };
    let lacks_factor = |error: &Error| error.details.as_ref().is_some_and(|details| details.second_factor_required);
    match hurdle {
        Hurdle::SignIn if pending.create && by.is_none() && ctx.config.sign_up.is_offered() => return Ok(Step::SignUp),
        Hurdle::SignIn if !pending.silent => return Ok(Step::SignIn { again: by.is_some() }),
        Hurdle::Refused(_) | Hurdle::Consent if !pending.silent => return Ok(Step::Ask),
        _ => {}
    }
    let fault = for_client(|| match hurdle {
        Hurdle::SignIn | Hurdle::OtherUser => Code::LoginRequired.because(t!(oauth_login_required)),
        Hurdle::Refused(error) if lacks_factor(&error) => Code::InteractionRequired.because(t!(oauth_factor_required)),
        Hurdle::Refused(_) => Code::AccessDenied.because(t!(oauth_not_admitted)),
        Hurdle::Consent => Code::ConsentRequired.because(t!(oauth_consent_required)),
    });
    Ok(Step::Return(pending.back.with_error(ctx, &fault).unasked(&parties.client)))
}

async fn issue_code(ctx: &Context, pending: &Pending, parties: &Parties, by: &OwnSession) -> Result<Step> {
    let mut tx = match by.begin(ctx).await {
        Err(error) if error.code == ErrorCode::Unauthorized => return Box::pin(advance(ctx, pending, None)).await,
        begun => begun?,
    };
    if !grants::cover(&tx, by.id(), &parties.client, &pending.terms).await? {
        if !parties.client.trusted {
            // It was revoked a moment ago.
            drop(tx);
            return Box::pin(advance(ctx, pending, Some(by))).await;
        }
        grants::give(&mut tx, by, &parties.client, &pending.terms).await?;
    }
    let code = Secret::with_prefix(codes::PREFIX);
    let binding = Binding {
        code_hash: code.digest().to_vec(),
        expires_at: tx.now() + codes::LIFETIME,
        redirect_uri: pending.named.then(|| pending.back.uri.clone()),
        code_challenge: pending.challenge.clone(),
        nonce: pending.nonce.clone(),
        on_device: false,
    };
    codes::store(&mut tx, by, &pending.terms, binding).await?;
    tx.commit().await?;
    Ok(Step::Return(pending.back.with_code(ctx, code.expose())))
}

/// `None` if there is nothing to ask or to explain.
pub async fn question(ctx: &Context, pending: &Pending, by: &OwnSession) -> Result<Option<ConsentRequest>> {
    let parties = pending.parties(ctx).await?;
    if !matches!(hurdle(ctx, pending, &parties, by).await?, Some(Hurdle::Consent | Hurdle::Refused(_))) {
        return Ok(None);
    }
    consent::describe(ctx, by, &parties, &pending.terms, Some(&pending.back.uri)).await.map(Some)
}

/// Gives the request with the user's choice, to go on with.
pub async fn decide(ctx: &Context, pending: Pending, by: &OwnSession, allow: bool) -> Result<Pending> {
    let parties = pending.parties(ctx).await?;
    if !allow {
        return Ok(Pending { choice: Some(Choice::DeniedIn(by.session())), ..pending });
    }
    if !matches!(hurdle(ctx, &pending, &parties, by).await?, Some(Hurdle::Consent)) {
        return Ok(pending);
    }
    let mut tx = by.begin(ctx).await?;
    grants::give(&mut tx, by, &parties.client, &pending.terms).await?;
    tx.commit().await?;
    Ok(Pending { choice: Some(Choice::AllowedIn(by.session())), ..pending })
}

/// What the sign-in page shows of a request that waits for it.
pub struct Awaited {
    /// Not a name that the client gave itself.
    pub client: Option<String>,
    pub login_hint: Option<String>,
    pub wants_new_account: bool,
    pub wants_recent_sign_in: bool,
}

pub async fn awaited(ctx: &Context, sealed: &str) -> Option<Awaited> {
    let pending = Pending::open(ctx, sealed).ok()?;
    let client = pending.parties(ctx).await.ok()?.client;
    let client = (!client.self_registered).then(|| client.name.clone());
    Some(Awaited {
        client,
        login_hint: pending.hint,
        wants_new_account: pending.create,
        wants_recent_sign_in: pending.since.is_some(),
    })
}
