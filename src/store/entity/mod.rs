//! One module per table. The migrations hold the constraints and indexes.

macro_rules! entity {
    ($module:ident, $table:tt, { $($fields:tt)* }) => {
        pub mod $module {
            use sea_orm::entity::prelude::*;

            #[allow(unused_imports, reason = "some tables use only SeaORM's own types")]
            use super::*;

            #[derive(Clone, Debug, PartialEq, DeriveEntityModel)]
            #[sea_orm(table_name = $table)]
            pub struct Model { $($fields)* }

            #[derive(Clone, Copy, Debug, EnumIter, DeriveRelation)]
            pub enum Relation {}

            impl ActiveModelBehavior for ActiveModel {}
        }
    };
}

mod accounts;
mod apps;
mod groups;
mod oauth;
mod operations;
mod providers;
mod revisions;
mod rules;
mod webhooks;

pub use accounts::*;
pub use apps::*;
pub use groups::*;
pub use oauth::*;
pub use operations::*;
pub use providers::*;
pub use revisions::*;
pub use rules::*;
pub use webhooks::*;
