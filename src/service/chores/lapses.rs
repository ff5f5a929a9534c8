//! Ending a membership that has lapsed. It has given nothing since, so this only clears up.

use super::{
    departures::unseat,
    queue::{Rest, start},
    task::Task,
};
use crate::{
    model::{Party, Result},
    store::{
        Author, Tx,
        entity::{app, user},
        rows,
    },
};

/// The scope must hold the app, and rely on the user. It does nothing for anyone else.
pub async fn end_if_lapsed(tx: &mut Tx, app: &app::Model, user: &user::Model) -> Result<Rest> {
    let Some(seat) = rows::members::find_lapsed(tx, app.id, user.id, tx.now()).await? else {
        return Ok(Rest::default());
    };
    let by = Author { actor: Party::system(), request_id: None, ip: None };
    unseat(tx, app, user, &seat, &by).await?;
    start(tx, Task::ClearSeat { app: app.id, user: user.id, by }).await
}
