//! Whose turn it is. Recipients go round, and some places are kept for those that answer quickly.

use std::{
    collections::HashMap,
    hash::Hash,
    time::{Duration, Instant},
};

use uuid::Uuid;

/// Each call under way holds a socket.
const CALLS: u64 = 256;
/// After a failure, or one that refuses at once would have this node spin through its backlog.
const REST: Duration = Duration::from_secs(1);
const MEMORY: Duration = Duration::from_secs(7 * 24 * 3_600);

#[derive(Clone, Copy)]
pub struct Due<R> {
    pub recipient: R,
    pub line: Uuid,
    /// It waits for no place. There are only a few such.
    pub has_own_place: bool,
}

/// How the last calls to a recipient went.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pace {
    /// They were over soon, well or not.
    Quick,
    Untried,
    Slow,
    /// They took long and failed.
    Silent,
}

impl Pace {
    /// A tier's calls, with those of all later tiers, stay within its share.
    const SHARES: [u64; 3] = [CALLS, CALLS * 3 / 4, CALLS / 2];

    fn tier(self) -> usize {
        match self {
            Self::Quick => 0,
            Self::Untried => 1,
            Self::Slow | Self::Silent => 2,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Turn<R> {
    pub recipient: R,
    pub pace: Pace,
    pub calls: u64,
    line: Uuid,
    /// Of `CALLS`.
    places: u64,
}

struct LastTurn {
    pace: Pace,
    failed: bool,
    ended: Instant,
}

pub struct Rota<R> {
    width: u64,
    of_a_line: usize,
    serving: HashMap<R, Turn<R>>,
    served: HashMap<R, LastTurn>,
}

impl<R: Copy + Eq + Hash> Rota<R> {
    pub fn new(width: u64, of_a_line: usize) -> Self {
        Self { width, of_a_line, serving: HashMap::new(), served: HashMap::new() }
    }

    fn turn_for(&self, due: Due<R>) -> Turn<R> {
        let pace = self.served.get(&due.recipient).map_or(Pace::Untried, |last| last.pace);
        // One call is enough to learn whether anyone is there.
        let calls = if matches!(pace, Pace::Untried | Pace::Silent) { 1 } else { self.width };
        Turn {
            recipient: due.recipient,
            pace,
            calls,
            line: due.line,
            places: if due.has_own_place { 0 } else { calls },
        }
    }

    /// The turns that begin now. Whoever has gone longest without one comes first.
    pub fn admit(&mut self, mut due: Vec<Due<R>>, now: Instant) -> Vec<Turn<R>> {
        self.served.retain(|_, last| now - last.ended < MEMORY);
        let rests = |recipient| self.served.get(&recipient).is_some_and(|last| last.failed && now - last.ended < REST);
        due.retain(|one| !self.serving.contains_key(&one.recipient) && !rests(one.recipient));
        due.sort_by_cached_key(|one| self.served.get(&one.recipient).map(|last| last.ended));

        let (mut taken, mut lines) = ([0; 3], HashMap::<Uuid, usize>::new());
        for turn in self.serving.values() {
            taken[..=turn.pace.tier()].iter_mut().for_each(|taken| *taken += turn.places);
            *lines.entry(turn.line).or_default() += 1;
        }
        let mut begun = Vec::new();
        for turn in due.into_iter().map(|one| self.turn_for(one)) {
            let (in_line, tiers) = (lines.entry(turn.line).or_default(), ..=turn.pace.tier());
            // A share is full once a whole width no longer fits, or single calls would keep wider turns out for good.
            let is_full = taken[tiers].iter().zip(Pace::SHARES).any(|(taken, share)| taken + self.width > share);
            if *in_line < self.of_a_line && (turn.places == 0 || !is_full) {
                taken[tiers].iter_mut().for_each(|taken| *taken += turn.places);
                *in_line += 1;
                begun.push(turn);
            }
        }
        self.serving.extend(begun.iter().map(|turn| (turn.recipient, *turn)));
        begun
    }

    pub fn end(&mut self, recipient: R, pace: Pace, failed: bool, now: Instant) {
        self.serving.remove(&recipient);
        self.served.insert(recipient, LastTurn { pace, failed, ended: now });
    }
}

#[cfg(test)]
mod tests {
    use std::ops::Range;

    use super::*;

    fn due(recipients: Range<u128>) -> Vec<Due<u128>> {
        recipients.map(|recipient| Due { recipient, line: Uuid::from_u128(recipient), has_own_place: false }).collect()
    }

    fn known(rota: &mut Rota<u128>, recipients: Range<u128>, pace: Pace, at: Instant) {
        recipients.for_each(|recipient| rota.end(recipient, pace, false, at));
    }

    fn calls(turns: &[Turn<u128>]) -> u64 {
        turns.iter().map(|turn| turn.calls).sum()
    }

    #[test]
    fn the_slow_leave_places_for_the_untried_and_both_for_the_quick() {
        for slow in [Pace::Slow, Pace::Silent] {
            let (mut rota, now) = (Rota::new(8, 5), Instant::now());
            known(&mut rota, 0..1_000, slow, now);
            known(&mut rota, 2_000..3_000, Pace::Quick, now);
            let each = [0..1_000, 1_000..2_000, 2_000..3_000].map(|some| calls(&rota.admit(due(some), now)));
            assert!(each.iter().all(|calls| *calls >= 56) && each.iter().sum::<u64>() <= CALLS, "{each:?}");
            let own = Due { has_own_place: true, ..due(5_000..5_001)[0] };
            assert_eq!(rota.admit([due(0..3_000), vec![own]].concat(), now).len(), 1);
        }
    }

    #[test]
    fn everyone_has_a_turn_before_anyone_has_a_second() {
        let (mut rota, mut now, mut order) = (Rota::new(8, 5), Instant::now(), Vec::new());
        known(&mut rota, 0..100, Pace::Slow, now);
        known(&mut rota, 100..400, Pace::Silent, now);
        while order.len() < 400 {
            now += Duration::from_secs(10);
            for turn in rota.admit(due(0..400), now) {
                rota.end(turn.recipient, turn.pace, true, now);
                order.push(turn.recipient);
            }
        }
        assert_eq!(order[..400], Vec::from_iter(0..400));
    }

    #[test]
    fn a_quick_failure_costs_a_seconds_rest_and_not_the_place_among_the_quick() {
        let (mut rota, now) = (Rota::new(8, 5), Instant::now());
        known(&mut rota, 1..1_000, Pace::Silent, now);
        rota.admit(due(1..1_000), now);
        rota.end(0, Pace::Quick, true, now);
        assert_eq!([now, now + REST].map(|at| calls(&rota.admit(due(0..1_000), at))), [0, 8]);
    }
}
