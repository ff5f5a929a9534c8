//! Live updates. An event says only what kind of thing changed; the reader fetches it through the usual checks.

use std::{collections::HashSet, sync::Arc, time::Duration};

use futures::{
    StreamExt,
    stream::{self, BoxStream},
};
use serde::Serialize;
use tokio::sync::broadcast::{Receiver, error::RecvError};

use crate::{
    model::{AppId, Error, Result, UserId},
    service::{
        Context,
        gate::{
            Caller,
            proofs::{Authorized, OwnAccount, ReadApp, authorize},
        },
    },
    store::{Notice, Topic, rows},
};

/// How soon a stream ends after its credential has merely expired.
const RECHECK_INTERVAL: Duration = Duration::from_secs(5);

#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize)]
pub struct Update {
    /// `access` (the reader's own), `app`, `members`, `invites`, `policies`, `keys`, `resources`, `users` or `clients`.
    pub topic: &'static str,
    pub app_id: Option<AppId>,
}

/// Ends when the reader's access to the app does.
pub fn of_app(ctx: Arc<Context>, by: &Authorized<ReadApp>, _: &OwnAccount) -> BoxStream<'static, Update> {
    Reader::new(ctx, by.caller().clone(), Some(by.app_id())).into_stream()
}

/// All that the user may see, so that one connection serves every tab. Ends with the session.
/// An app's news is authorized as it comes.
pub fn of_user(ctx: Arc<Context>, by: &OwnAccount) -> BoxStream<'static, Update> {
    Reader::new(ctx, by.caller().clone(), None).into_stream()
}

struct Reader {
    ctx: Arc<Context>,
    caller: Caller,
    only: Option<AppId>,
    own_apps: Option<HashSet<AppId>>,
    notices: Receiver<Notice>,
}

impl Reader {
    fn new(ctx: Arc<Context>, caller: Caller, only: Option<AppId>) -> Self {
        Self { notices: ctx.store.subscribe(), ctx, caller, only, own_apps: None }
    }

    fn into_stream(self) -> BoxStream<'static, Update> {
        stream::unfold(self, |mut reader| async { reader.next().await.map(|updates| (stream::iter(updates), reader)) })
            .flatten()
            .boxed()
    }

    async fn next(&mut self) -> Option<Vec<Update>> {
        let notice = tokio::select! {
            () = self.ctx.stopping.cancelled() => return None,
            () = tokio::time::sleep(RECHECK_INTERVAL) => Notice::Changed(Arc::new([])),
            received = self.notices.recv() => match received {
                Ok(notice) => notice,
                Err(RecvError::Lagged(_)) => Notice::Everything,
                Err(RecvError::Closed) => return None,
            },
        };
        self.visible_part(notice).await.ok()
    }

    /// Fails once the reader has lost access.
    async fn visible_part(&mut self, notice: Notice) -> Result<Vec<Update>> {
        self.caller = self.caller.renewed(&self.ctx).await?;
        let me = OwnAccount::of(&self.caller)?;
        if let Some(app) = self.only {
            authorize::<ReadApp>(&self.ctx, &self.caller, &app.to_string()).await?;
        }
        let topics = match notice {
            Notice::Changed(topics) => topics,
            Notice::Everything => Arc::new([Topic::User(me.id())]),
        };
        let mut updates = Vec::new();
        for topic in topics.iter() {
            let (name, app, for_admins) = match *topic {
                Topic::User(user) if user == me.id() => {
                    self.own_apps = None;
                    updates.push(Update { topic: "access", app_id: self.only });
                    continue;
                }
                Topic::User(_) if me.is_superadmin() && self.only.is_none() => {
                    updates.push(Update { topic: "users", app_id: None });
                    continue;
                }
                Topic::Client(_) if me.is_superadmin() && self.only.is_none() => {
                    updates.push(Update { topic: "clients", app_id: None });
                    continue;
                }
                Topic::Providers if me.is_superadmin() && self.only.is_none() => {
                    updates.push(Update { topic: "providers", app_id: None });
                    continue;
                }
                Topic::SharedRules if let Some(app) = self.only => ("policies", app, true),
                Topic::SharedRules => {
                    updates.push(Update { topic: "policies", app_id: None });
                    continue;
                }
                Topic::User(_) | Topic::Groups(_) | Topic::Client(_) | Topic::Token(_) | Topic::SharedRoles => continue,
                Topic::Resource(_) | Topic::Share(..) | Topic::GroupShares(_) | Topic::Providers => continue,
                // The reader's token may have lost its key. Connecting again shows whether it has.
                Topic::SigningKeys => return Err(Error::unauthorized()),
                Topic::AnyGroupShare(app) => ("access", app, false),
                Topic::App(app) => ("app", app, false),
                Topic::Members(app) => ("members", app, false),
                Topic::Invites(app) => ("invites", app, true),
                Topic::Policies(app) => ("policies", app, true),
                Topic::Keys(app) => ("keys", app, true),
                Topic::Resources(app) | Topic::Listing(app) => ("resources", app, true),
            };
            if self.only.map_or(me.is_superadmin(), |only| only == app)
                || (self.only.is_none() && self.belongs_to(me.id(), app).await?)
            {
                let sees = match authorize::<ReadApp>(&self.ctx, &self.caller, &app.to_string()).await {
                    Ok(by) => !for_admins || by.standing().administers(),
                    // Deleted, or closed to this session: its members must hear that much.
                    Err(_) => name == "app",
                };
                updates.extend(sees.then_some(Update { topic: name, app_id: Some(app) }));
            }
        }
        let mut seen = HashSet::new();
        updates.retain(|update| seen.insert(*update));
        Ok(updates)
    }

    /// Spares the database a look-up for each change in each app that the reader has nothing to do with.
    async fn belongs_to(&mut self, user: UserId, app: AppId) -> Result<bool> {
        if self.own_apps.is_none() {
            let seats = rows::members::of_user(user).all(self.ctx.store.read()).await?;
            self.own_apps = Some(seats.into_iter().map(|seat| seat.app_id).chain([user.personal_space()]).collect());
        }
        Ok(self.own_apps.as_ref().is_some_and(|apps| apps.contains(&app)))
    }
}
