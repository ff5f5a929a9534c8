use super::{
    passwords::{self, Code},
    sessions::{self, Started},
};
use crate::{
    model::{Email, InField, Login, Password, Result, SessionKind, both},
    service::{Context, RequestInfo},
};

pub async fn with_password(ctx: &Context, request: &RequestInfo, login: Login, kind: SessionKind) -> Result<Started> {
    let email = Email::parse(&login.email);
    let given = if login.email.trim().is_empty() { email.clone().map(drop) } else { Ok(()) };
    let ((), password) = both(given.in_field("email"), Password::presented(&login.password).in_field("password"))?;
    let email = email.map_err(|_| passwords::wrong_credentials())?;
    let proven =
        passwords::prove(ctx, request, email.as_str(), password, Code::Given(login.code.as_deref()), None).await?;
    sessions::start(ctx, proven.tx, request, proven.user, kind, proven.basis).await
}
