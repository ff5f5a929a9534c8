//! What the server says about a list, before and after it is sent.

use leptos::server_fn::codec::Json;

use crate::{
    model::{AppId, ColumnUse, Delivery, ListChoices, ListColumn, PlannedInvite, RoleWord},
    ui::prelude::*,
};

pub const UPLOAD_PATH: &str = PreviewInvites::PATH;

/// One row's verdict. `skipped` holds the reason.
#[derive(Clone, Default, PartialEq, Hash, Serialize, Deserialize)]
pub struct Verdict {
    pub email: String,
    pub name: Option<String>,
    pub role: Option<Role>,
    pub skipped: Option<String>,
    pub link: Option<String>,
    /// Why the link cannot be used yet.
    pub warning: Option<String>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub app: AppId,
    pub custom_roles: Vec<String>,
    pub delivery: Option<Delivery>,
    /// The skipped come first, and then those with a warning.
    pub rows: Vec<Verdict>,
    /// Empty for a list that is no table.
    pub columns: Vec<ListColumn>,
    pub role_words: Vec<RoleWord>,
    /// The column that must be chosen first, and why. Until then there are no rows.
    pub question: Option<(ColumnUse, String)>,
    /// Those that it was made with.
    pub choices: ListChoices,
}

#[cfg(feature = "ssr")]
fn verdicts(result: model::BulkResult) -> Vec<Verdict> {
    let skipped = result.skipped.into_iter().map(|row| {
        let reason = match row.row {
            Some(number) => t!(bulk_row_skipped, row = number, reason = row.reason),
            None => row.reason,
        };
        Verdict { email: row.email, skipped: Some(reason), ..Verdict::default() }
    });
    let created = result.created.into_iter().map(|created| match created {
        model::CreatedInvite::Sent(row) => Verdict {
            email: row.email,
            name: row.name,
            role: Some(row.role),
            skipped: None,
            link: row.link,
            warning: row.warning,
        },
        model::CreatedInvite::Planned(row) => {
            Verdict { email: row.email, name: row.name, role: Some(row.role), ..Verdict::default() }
        }
    });
    skipped.chain(created).collect()
}

#[server(prefix = "/fn/user", endpoint = "invites/preview")]
async fn preview_invites(
    app: String,
    #[server(default)] pasted: String,
    /// In base64.
    #[server(default)]
    file: String,
    role: String,
    #[server(default)] custom_roles: Vec<String>,
    delivery: Option<Delivery>,
    /// In JSON.
    #[server(default)]
    choices: String,
) -> Result<Outcome> {
    use base64::{Engine, engine::general_purpose::STANDARD};
    use teams::bulk_invites::{Attempt, Options, Source, attempt};
    let visit = door::visit()?;
    let by = visit.in_app::<InviteUsers>(&app).await?;
    let source = match (file.is_empty(), pasted.trim().is_empty()) {
        (true, _) => Source::Pasted(pasted),
        (false, true) => Source::File(STANDARD.decode(file).map_err(|_| Error::invalid("file", t!(bulk_file_broken)))?),
        (false, false) => return Err(Error::invalid("file", t!(bulk_two_sources))),
    };
    let choices = parse_choices(&choices)?;
    let (app, role, wanted) = (by.app_id(), Some(role), Some(custom_roles.clone()));
    let options =
        Options { role, custom_roles: wanted, delivery, dry_run: true, choices: choices.clone(), ..Options::default() };
    let (columns, role_words, rows, question) = match attempt(&visit.ctx, by, source, options).await? {
        Attempt::Judged(mut result) => (
            result.columns.take().unwrap_or_default(),
            result.role_words.take().unwrap_or_default(),
            verdicts(result),
            None,
        ),
        Attempt::Asks(question, columns) => (columns, Vec::new(), Vec::new(), Some((question.about, question.cause))),
    };
    Outcome::carrying(&Plan { app, custom_roles, delivery, rows, columns, role_words, question, choices })
}

#[cfg(feature = "ssr")]
fn parse_choices(json: &str) -> Result<ListChoices> {
    /// More than the largest mapping takes.
    const MAX_BYTES: usize = 128 << 10;
    if json.is_empty() {
        return Ok(ListChoices::default());
    }
    let parsed = (json.len() <= MAX_BYTES).then(|| serde_json::from_str(json).ok());
    parsed.flatten().ok_or_else(|| Error::invalid("choices", t!(bulk_choices_broken)))
}

#[server(prefix = "/fn/user", endpoint = "invites/confirm", input = Json)]
pub async fn confirm_invites(
    app: AppId,
    rows: Vec<PlannedInvite>,
    custom_roles: Vec<String>,
    delivery: Option<Delivery>,
) -> Result<Vec<Verdict>> {
    use teams::bulk_invites::{Options, Source, import};
    let visit = door::visit()?;
    let options = Options { custom_roles: Some(custom_roles), delivery, ..Options::default() };
    import(&visit.ctx, visit.in_app(&app.to_string()).await?, Source::Confirmed(rows), options).await.map(verdicts)
}
