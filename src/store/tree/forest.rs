//! The rows that a walk has met, packed, and the lists that follow from them.

use std::ops::Range;

use crate::model::{Expiry, ResourceId};

/// What a row does for itself and all below it. Of a row's and its ancestors' marks, the greatest counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Mark {
    Plain,
    Granted,
    Deleted,
}

pub(super) struct Row {
    pub id: ResourceId,
    pub parent: Option<ResourceId>,
    mark: Mark,
    /// It has the type that was asked for.
    is_wanted: bool,
    /// If it is reached, its children are not wanted.
    pub hides_children: bool,
    uid: Range<usize>,
}

/// A row may come twice, with marks that mean the same. A parent that is missing is known to have no mark that matters.
#[derive(Default)]
pub struct Forest {
    pub(super) rows: Vec<Row>,
    uids: String,
    /// When the next share that may count here lapses.
    pub(super) until: Expiry,
}

/// One after another. No uid holds a control character.
#[derive(Default)]
pub struct Uids {
    joined: Box<str>,
    count: usize,
}

impl Uids {
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.joined.split_terminator('\n')
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn bytes(&self) -> usize {
        self.joined.len()
    }
}

impl Forest {
    /// `uid` is `None` for a row of another type.
    pub(super) fn push(
        &mut self,
        id: ResourceId,
        parent: Option<ResourceId>,
        mark: Mark,
        uid: Option<&str>,
        hides_children: bool,
    ) {
        let start = self.uids.len();
        self.uids += uid.unwrap_or_default();
        self.rows.push(Row { id, parent, mark, is_wanted: uid.is_some(), hides_children, uid: start..self.uids.len() });
    }

    /// About what it takes in memory.
    pub fn bytes(&self) -> usize {
        size_of_val(self.rows.as_slice()) + self.uids.len()
    }

    fn position(&self, id: ResourceId) -> Option<usize> {
        self.rows.binary_search_by_key(&id, |row| row.id).ok()
    }

    pub(super) fn drop_repeats(&mut self) {
        self.rows.sort_unstable_by_key(|row| row.id);
        self.rows.dedup_by_key(|row| row.id);
    }

    /// Keeps the rows that are reached, in the order of registration.
    fn settle(&mut self) {
        self.drop_repeats();
        let (mut settled, mut path) = (vec![false; self.rows.len()], Vec::new());
        for start in 0..self.rows.len() {
            let mut next = Some(start);
            while let Some(at) = next.filter(|at| !settled[*at]) {
                settled[at] = true;
                path.push(at);
                next = self.rows[at].parent.and_then(|parent| self.position(parent));
            }
            let mut mark = next.map_or(Mark::Plain, |above| self.rows[above].mark);
            while let Some(at) = path.pop() {
                mark = mark.max(self.rows[at].mark);
                self.rows[at].mark = mark;
            }
        }
        let hiding = self.rows.iter().filter(|row| row.hides_children && row.mark == Mark::Granted);
        let hiding = Vec::from_iter(hiding.map(|row| row.id));
        let is_hidden = |row: &Row| row.parent.is_some_and(|parent| hiding.binary_search(&parent).is_ok());
        self.rows.retain(|row| row.is_wanted && row.mark == Mark::Granted && !is_hidden(row));
    }

    pub fn into_ids(mut self) -> Vec<ResourceId> {
        self.settle();
        self.rows.iter().map(|row| row.id).collect()
    }

    pub fn into_uids(mut self) -> Uids {
        self.settle();
        let joined: String = self.rows.iter().flat_map(|row| [&self.uids[row.uid.clone()], "\n"]).collect();
        Uids { joined: joined.into(), count: self.rows.len() }
    }

    /// Each parent before its children, with its depth below the top of what is reached.
    pub fn into_outline(mut self) -> Vec<(u8, ResourceId)> {
        self.settle();
        let above = |row: &Row| row.parent.and_then(|parent| self.position(parent));
        let mut families: Vec<(Option<usize>, usize)> = self.rows.iter().map(above).zip(0..).collect();
        families.sort_unstable();
        let children = |parent: Option<usize>, depth: u8| {
            let first = families.partition_point(|(above, _)| *above < parent);
            let count = families[first..].iter().take_while(|(above, _)| *above == parent).count();
            families[first..first + count].iter().rev().map(move |(_, child)| (depth, *child))
        };
        let (mut stack, mut outline): (Vec<_>, _) = (children(None, 0).collect(), Vec::with_capacity(self.rows.len()));
        while let Some((depth, at)) = stack.pop() {
            outline.push((depth, self.rows[at].id));
            stack.extend(children(Some(at), depth.saturating_add(1)));
        }
        outline
    }
}
