use std::{cell::Cell, sync::Arc, time::Duration};

use futures::future::join_all;
use tokio::task::yield_now;
use uuid::Uuid;

use super::{Memo, Topic, Topics, topics::TRACKED_TOPICS};

fn resource(number: usize) -> Topic {
    Topic::Resource(Uuid::from_u128(number as u128).into())
}

struct Rig {
    topics: Arc<Topics>,
    memo: Memo<usize, usize>,
    loads: Cell<usize>,
}

impl Rig {
    fn new() -> Self {
        let topics = Arc::new(Topics::new(Duration::from_secs(600)));
        Self { memo: Memo::new(Arc::clone(&topics), 10, 10, |_, _| 1), topics, loads: Cell::new(0) }
    }

    fn read_log(&self, changed: &[Topic]) {
        self.topics.apply(self.topics.begin_read(), Some(changed));
    }

    /// Gives the number of the load that served it.
    async fn get(&self, key: usize) -> usize {
        let load = || async {
            let number = self.loads.replace(self.loads.get() + 1) + 1;
            yield_now().await;
            Ok(number)
        };
        self.memo.get(&[resource(key)], key, load).await.unwrap_or_default()
    }
}

#[tokio::test]
async fn a_change_forgets_only_what_it_names() {
    let rig = Rig::new();
    assert_eq!([rig.get(1).await, rig.get(2).await], [1, 2]);
    rig.read_log(&[resource(2)]);
    assert_eq!([rig.get(1).await, rig.get(2).await], [1, 3]);
}

#[tokio::test]
async fn misses_share_a_load_unless_a_change_came_between() {
    let rig = Rig::new();
    let after_a_change = async {
        rig.read_log(&[resource(1)]);
        join_all([rig.get(1), rig.get(1)]).await
    };
    let (before, after) = futures::join!(join_all([rig.get(1), rig.get(1), rig.get(1)]), after_a_change);
    assert_eq!((before, after), (vec![1, 1, 1], vec![2, 2]));
}

#[tokio::test]
async fn a_value_counts_for_a_moment_only_once_the_log_has_caught_up_with_it() {
    let rig = Rig::new();
    let as_of_now = || rig.memo.as_of(&rig.topics.moment(), &1, |_| [resource(1)]);
    let begun_before_the_load = rig.topics.begin_read();
    rig.get(1).await;
    rig.topics.apply(begun_before_the_load, Some(&[]));
    assert_eq!(as_of_now(), None);
    rig.read_log(&[]);
    assert_eq!(as_of_now(), Some(1));
}

#[tokio::test]
async fn a_change_that_is_no_longer_tracked_still_counts() {
    let rig = Rig::new();
    rig.get(1).await;
    rig.read_log(&[resource(1)]);
    rig.read_log(&Vec::from_iter((2..TRACKED_TOPICS + 3).map(resource)));
    assert_eq!(rig.get(1).await, 2);
}
