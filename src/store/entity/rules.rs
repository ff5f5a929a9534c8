//! Their lists are JSON, which is parsed only where it is needed.

use crate::model::AppId;

entity!(app_rules, "app_rules", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub app_id: AppId,
    pub requirements: String,
    pub tests: String,
});

entity!(shared_role, "shared_roles", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub name: String,
});

entity!(shared_rules, "shared_rules", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: i64,
    pub policies: String,
    pub requirements: String,
    pub tests: String,
});
