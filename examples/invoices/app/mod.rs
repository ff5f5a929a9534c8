mod invoice;
mod rolecall_client;

use axum::{
    Json, Router,
    extract::{Path, State},
    http::{HeaderMap, StatusCode, header},
    routing::{get, patch, post},
};
pub use rolecall_client::Rolecall;
use sea_orm::{ColumnTrait, DatabaseConnection, DbErr, EntityTrait, QueryFilter, QueryOrder, Set};
use serde::Deserialize;
use serde_json::Value;

type Refusal = (StatusCode, String);

#[derive(Clone)]
struct App {
    db: DatabaseConnection,
    rolecall: Rolecall,
}

pub async fn router(rolecall: Rolecall, database_url: &str) -> Result<Router, DbErr> {
    let routes =
        Router::new().route("/login", post(login)).route("/invoices", get(list)).route("/invoices/{id}", patch(update));
    Ok(routes.with_state(App { db: invoice::open(database_url).await?, rolecall }))
}

fn failed(error: impl std::fmt::Display) -> Refusal {
    eprintln!("{error}");
    (StatusCode::INTERNAL_SERVER_ERROR, "Something went wrong.".into())
}

fn token(headers: &HeaderMap) -> &str {
    headers
        .get(header::AUTHORIZATION)
        .and_then(|value| value.to_str().ok()?.strip_prefix("Bearer "))
        .unwrap_or_default()
}

async fn login(State(app): State<App>, Json(credentials): Json<Value>) -> Result<Json<Value>, Refusal> {
    app.rolecall.sign_in(credentials).await.map(Json)
}

/// The database does the filtering, so paging and counting would stay right.
async fn list(State(app): State<App>, headers: HeaderMap) -> Result<Json<Vec<invoice::Model>>, Refusal> {
    let readable = app.rolecall.filter(token(&headers), "read").await?.to_condition(app.db.get_database_backend());
    invoice::Entity::find()
        .filter(readable)
        .order_by_asc(invoice::Column::Id)
        .all(&app.db)
        .await
        .map(Json)
        .map_err(failed)
}

#[derive(Deserialize)]
struct Change {
    total: i64,
}

async fn update(
    State(app): State<App>,
    Path(id): Path<i64>,
    headers: HeaderMap,
    Json(change): Json<Change>,
) -> Result<Json<invoice::Model>, Refusal> {
    let found = invoice::Entity::find_by_id(id).one(&app.db).await.map_err(failed)?;
    let before = found.ok_or((StatusCode::NOT_FOUND, "There is no such invoice.".to_owned()))?;
    let after = invoice::Model { total: change.total, ..before.clone() };
    // Both, or an edit could carry a row out of the range that the user may edit.
    for row in [&before, &after] {
        let decision = app.rolecall.check(token(&headers), "update", row).await?;
        if !decision.allowed {
            return Err((StatusCode::FORBIDDEN, decision.reason.message));
        }
    }
    let unchanged = invoice::Entity::update_many()
        .filter(invoice::Column::Id.eq(id))
        .filter(invoice::Column::Total.eq(before.total));
    let saved = unchanged
        .set(invoice::ActiveModel { total: Set(after.total), ..Default::default() })
        .exec(&app.db)
        .await
        .map_err(failed)?;
    if saved.rows_affected == 1 {
        Ok(Json(after))
    } else {
        Err((StatusCode::CONFLICT, "The invoice changed meanwhile.".into()))
    }
}
