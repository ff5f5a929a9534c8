//! Makes every stored name key anew, as part of a migration. It names its columns, since later ones may not exist yet.

use sea_orm::{ConnectionTrait, DbErr};
use uuid::Uuid;

use super::{
    Db,
    names::{name_key, person_key, unique_key},
};

const ROWS_AT_A_TIME: usize = 5_000;

pub async fn all(tx: &Db) -> Result<(), DbErr> {
    let of_users =
        ["UPDATE users SET name_key = $1 WHERE id = $2", "UPDATE memberships SET name_key = $1 WHERE user_id = $2"];
    renew(tx, "email FROM users WHERE", &of_users, person_key).await?;
    let of_app = "UPDATE apps SET name_key = $1 WHERE id = $2";
    renew(tx, "name AS email FROM apps WHERE NOT personal AND", &[of_app], |name, _| name_key(name)).await?;
    let of_group = "UPDATE app_groups SET name_key = $1 WHERE id = $2";
    renew(tx, "name AS email FROM app_groups WHERE", &[of_group], |name, _| unique_key(name)).await
}

/// Most keys stay as they are, so the others are changed one by one.
async fn renew(tx: &Db, source: &str, updates: &[&str], key_of: fn(&str, &str) -> String) -> Result<(), DbErr> {
    let select = format!("SELECT id, name, name_key, {source} id > $1 ORDER BY id LIMIT {ROWS_AT_A_TIME}");
    let mut last = Uuid::nil();
    loop {
        let rows = tx.query_all_raw(tx.sql(&select, [last.into()])).await?;
        for row in &rows {
            last = row.try_get("", "id")?;
            let text = |column| row.try_get::<String>("", column);
            let key = key_of(&text("name")?, &text("email")?);
            if key != text("name_key")? {
                for update in updates {
                    tx.execute_raw(tx.sql(*update, [key.as_str().into(), last.into()])).await?;
                }
            }
        }
        if rows.len() < ROWS_AT_A_TIME {
            return Ok(());
        }
    }
}
