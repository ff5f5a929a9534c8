//! The REST door. A handler takes its proof and its input, calls one service function, and shapes the reply.

mod account;
mod apps;
mod audit;
mod auth;
mod decisions;
mod invites;
mod members;
mod policies;
mod resources;
mod status;
mod users;

use utoipa_axum::router::OpenApiRouter;

use super::Ctx;

pub fn routes() -> OpenApiRouter<Ctx> {
    let groups = [
        account::routes(),
        apps::routes(),
        audit::routes(),
        auth::routes(),
        decisions::routes(),
        invites::routes(),
        members::routes(),
        policies::routes(),
        resources::routes(),
        status::routes(),
        users::routes(),
    ];
    groups.into_iter().fold(OpenApiRouter::new(), OpenApiRouter::merge)
}

/// What every handler file needs.
mod prelude {
    pub use axum::{extract::State, response::Response};
    pub use serde::{Deserialize, Serialize};
    pub use utoipa::{IntoParams, ToSchema};
    pub use utoipa_axum::{router::OpenApiRouter, routes};

    pub(super) use crate::{
        http::{
            Ctx,
            extract::{Client, Json, PagingParams, PathParams, Query},
            reply::{self, Created, Data, Message, Reply, created, done, ok},
        },
        model::*,
        service::authorize::*,
    };
}
