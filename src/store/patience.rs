//! A time-out that blames the database only for time in which this process was listening.

use std::{pin::pin, time::Duration};

const STEPS: u32 = 15;

/// `None` once `limit` has passed. A stall of our own, such as a paused machine, uses up only one step of it.
pub async fn within<T>(limit: Duration, work: impl Future<Output = T>) -> Option<T> {
    let mut work = pin!(work);
    for _ in 0..STEPS {
        if let Ok(done) = tokio::time::timeout(limit / STEPS, &mut work).await {
            return Some(done);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn silence_runs_out_and_a_stall_does_not() {
        let limit = Duration::from_millis(150);
        assert_eq!(within(limit, std::future::pending::<()>()).await, None);
        let stalled = async {
            std::thread::sleep(2 * limit);
            tokio::time::sleep(limit / 5).await;
        };
        assert_eq!(within(limit, stalled).await, Some(()));
    }
}
