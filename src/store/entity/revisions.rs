use crate::store::{Json, Topic};

type Topics = Json<Vec<Topic>>;

entity!(installation, "installation", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: i64,
    pub revision: i64,
    pub mark: i64,
    pub key_check: Option<Vec<u8>>,
});

entity!(change, "changes", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub revision: i64,
    pub follows: Option<i64>,
    pub topics: Topics,
    pub at: DateTimeUtc,
});
