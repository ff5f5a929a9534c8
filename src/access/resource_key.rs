use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// How a client application names one of its things.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct ResourceKey {
    #[serde(rename = "type")]
    #[schema(example = "project")]
    pub kind: String,
    #[schema(example = "42")]
    pub uid: String,
}
