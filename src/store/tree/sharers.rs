//! All who hold anything on one resource or its ancestors.

use std::{cmp::Reverse, collections::HashMap};

use chrono::{DateTime, Utc};
use sea_orm::QueryResult;
use uuid::Uuid;

use super::{
    held::{Held, unlapsed},
    line::{Step, line},
};
use crate::{
    access::{Attributes, Grant, Level},
    model::{AppId, GroupId, ResourceKey, Result, UserId},
    store::{Db, dialect::list},
};

/// Of two shares the lesser is named: the higher one, and then the nearer.
type Rank = (Reverse<Level>, usize);

pub struct Sharers {
    line: Vec<Step>,
    /// The best share of each user or group. No user has the id of a group, or of an app with members.
    best: HashMap<Uuid, Rank>,
}

impl Sharers {
    /// `None` if the resource is not registered.
    pub async fn of(db: &Db, app: AppId, key: &ResourceKey, now: DateTime<Utc>) -> Result<Option<Self>> {
        let (line, mut best) = (line(db, app, key, Uuid::nil().into(), now).await?, HashMap::<Uuid, Rank>::new());
        let ids = Vec::from_iter(line.iter().map(|step| step.node.id));
        if line.iter().any(|step| step.node.is_shared) {
            let on_line = format!("{} AND {}", db.among("resource_id", "$1"), unlapsed("given", "$2"));
            let text = format!(
                "SELECT user_id, level, resource_id FROM shares given WHERE {on_line}
                 UNION ALL SELECT group_id, level, resource_id FROM group_shares given WHERE {on_line}"
            );
            let mut keep = |row: QueryResult| {
                let on = row.try_get_by_index(2)?;
                let rank = (Reverse(row.try_get_by_index(1)?), ids.iter().position(|id| *id == on).unwrap_or_default());
                best.entry(row.try_get_by_index(0)?).and_modify(|other| *other = rank.min(*other)).or_insert(rank);
                Ok(())
            };
            let _turn = db.turn_for_a_list().await;
            db.each_row(&db.sql(text, [list(&ids), now.into()]), &mut keep).await?;
        }
        Ok((!line.is_empty()).then_some(Self { line, best }))
    }

    pub fn attributes(&self) -> Attributes {
        self.line.first().map(|step| step.attributes.clone()).unwrap_or_default()
    }

    /// Enough of them to give the reach that all of the user's would.
    pub fn grants(&self, user: UserId, groups: impl Iterator<Item = GroupId>) -> Vec<Grant> {
        let own = self.best.get(&user.0);
        let through = groups.filter_map(|group| Some((*self.best.get(&group.0)?, group))).min();
        let on_step = |(distance, step): (usize, &Step)| {
            let own = own.filter(|(_, at)| *at == distance).map(|(level, _)| level.0);
            let through = through.filter(|((_, at), _)| *at == distance).map(|((level, _), group)| (group, level.0));
            Held { own, through, until: None }.grants(|| step.key.clone(), distance > 0, step.node.owner == user)
        };
        self.line.iter().enumerate().flat_map(on_step).collect()
    }
}
