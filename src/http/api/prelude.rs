//! What every handler file needs.

pub use axum::{extract::State, response::Response};
pub use serde::{Deserialize, Serialize};
pub use utoipa::{IntoParams, ToSchema};
pub use utoipa_axum::{router::OpenApiRouter, routes};

pub(super) use crate::{
    http::request::{
        Ctx,
        extract::{Client, Json, PagingParams, PathParams, Query},
        reply::{self, Created, Data, Message, Reply, created, done, ok},
    },
    model::*,
    service::gate::proofs::*,
    text::t,
};
