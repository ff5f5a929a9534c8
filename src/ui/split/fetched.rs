//! The code that this browser has fetched.

use std::cell::RefCell;

use super::{Draw, Screen};
use crate::ui::{outcome::unreachable_server, prelude::*};

thread_local! {
    static FETCHED: RefCell<Vec<(Screen, Draw)>> = const { RefCell::new(Vec::new()) };
}

/// Whether the code of all these screens, given by their numbers, has come.
pub async fn fetch_all(numbers: Vec<u8>) -> bool {
    let fetches = numbers.into_iter().filter_map(Screen::from_repr).map(Screen::fetch);
    futures::future::join_all(fetches).await.into_iter().all(|has_come| has_come)
}

impl Screen {
    async fn fetch(self) -> bool {
        let code = self.code().await;
        FETCHED.with_borrow_mut(|fetched| fetched.extend(code.map(|draw| (self, draw))));
        code.is_some()
    }

    fn fetched(self) -> Option<Draw> {
        FETCHED.with_borrow(|fetched| fetched.iter().find(|(screen, _)| *screen == self).map(|(_, draw)| *draw))
    }

    /// The router does not wait for the code: while it did, it would lose a second click on a link to the same route.
    pub fn draw(self) -> AnyView {
        if let Some(draw) = self.fetched() {
            return draw();
        }
        let has_come = RwSignal::new(None);
        spawn_local(async move {
            let fetched = self.fetch().await;
            // After an upgrade the server has only the new version's parts, which a new document names.
            if fetched || has_come.is_disposed() || browser::text_of(browser::reload_if_reachable()).await.is_err() {
                has_come.try_set(Some(fetched));
            }
        });
        each(
            move || [has_come.get()],
            move |has_come| match (has_come, self.fetched()) {
                (_, Some(draw)) => draw(),
                (None, None) => loading(),
                (Some(_), None) => failure_panel(unreachable_server()),
            },
        )
    }
}
