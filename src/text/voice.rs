//! The language that the server speaks in the present task. Outside a request it is English.

use std::cell::Cell;

use super::{
    locale::{CATALOGUES, Catalogue, Locale},
    product::renamed,
};

tokio::task_local! {
    static VOICE: Cell<Voice>;
}

/// All languages, with the product under one name.
#[derive(Clone, Copy)]
pub struct Catalogues(&'static [Catalogue]);

impl Catalogues {
    pub const PLAIN: Self = Self(CATALOGUES);

    /// Made once, and never freed.
    pub fn naming(product: &str) -> Self {
        let rename = |plain: &Catalogue| {
            let mut catalogue = *plain;
            catalogue.messages = renamed(plain.messages.iter().copied(), product).leak();
            catalogue
        };
        Self(Vec::from_iter(CATALOGUES.iter().map(rename)).leak())
    }
}

#[derive(Clone, Copy)]
pub struct Voice {
    /// What the person behind the request reads. Its mail follows this even when a program gets the reply.
    pub locale: Locale,
    /// `None` towards a program, which gets English.
    catalogues: Option<Catalogues>,
}

impl Voice {
    pub fn to_program(locale: Locale) -> Self {
        Self { locale, catalogues: None }
    }

    pub fn to_person(locale: Locale, catalogues: Catalogues) -> Self {
        Self { locale, catalogues: Some(catalogues) }
    }

    pub fn current() -> Self {
        VOICE.try_with(Cell::get).unwrap_or(Self::to_program(Locale::default()))
    }

    /// For the rest of the present `during`.
    pub fn switch_to(locale: Locale) {
        _ = VOICE.try_with(|voice| voice.set(Self { locale, ..voice.get() }));
    }

    /// Another task or thread does not inherit it, so whoever starts one passes it on.
    pub fn during<F: Future>(self, work: F) -> impl Future<Output = F::Output> {
        VOICE.scope(Cell::new(self), work)
    }

    pub fn within<T>(self, work: impl FnOnce() -> T) -> T {
        VOICE.sync_scope(Cell::new(self), work)
    }

    pub fn catalogue(self) -> &'static Catalogue {
        self.catalogues.map_or(&CATALOGUES[0], |all| &all.0[self.locale.0])
    }
}

/// For text that goes to a program, or is kept for other readers.
pub fn in_english<F: Future>(work: F) -> impl Future<Output = F::Output> {
    Voice::to_program(Voice::current().locale).during(work)
}
