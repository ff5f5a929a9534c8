use sea_orm::{IntoActiveModel, Schema, entity::prelude::*};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize, DeriveEntityModel)]
#[sea_orm(table_name = "invoices")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: i64,
    pub department: String,
    pub status: String,
    pub total: i64,
    /// A Rolecall user's id, for policies about one's own invoices.
    pub author_id: Option<String>,
}

#[derive(Clone, Copy, Debug, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// Makes the table, with a few rows, unless it has some.
pub async fn open(url: &str) -> Result<DatabaseConnection, DbErr> {
    let db = sea_orm::Database::connect(url).await?;
    db.execute(Schema::new(db.get_database_backend()).create_table_from_entity(Entity).if_not_exists()).await?;
    if Entity::find().count(&db).await? == 0 {
        let samples = [
            (1, "finance", "draft", 950),
            (2, "finance", "paid", 4_200),
            (3, "finance", "sent", 25_000),
            (4, "sales", "draft", 120),
        ];
        let row = |(id, department, status, total): (i64, &str, &str, i64)| {
            Model { id, department: department.into(), status: status.into(), total, author_id: None }
                .into_active_model()
        };
        Entity::insert_many(samples.map(row)).exec_without_returning(&db).await?;
    }
    Ok(db)
}
