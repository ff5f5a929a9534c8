use proptest::{
    strategy::{Strategy, ValueTree},
    test_runner::{Config, TestRunner},
};

/// Seeded, so that a failure repeats.
pub struct Random(TestRunner);

impl Default for Random {
    fn default() -> Self {
        Self(TestRunner::deterministic())
    }
}

impl Random {
    /// Another sequence, for a task whose choices must not depend on when the others make theirs.
    pub fn fork(&mut self) -> Self {
        Self(TestRunner::new_with_rng(Config::default(), self.0.new_rng()))
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (0..limit).new_tree(&mut self.0).unwrap().current()
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }
}
