//! Finding the column with each person's own address.

use super::contents::Contents;
use crate::{
    model::{ColumnUse, quoted},
    sheet::{heading::AddressRank, mailbox::is_address, question::Question, words::addresses},
    text::t,
};

/// `None` if no column holds addresses or is named for them.
pub fn find(contents: &Contents<'_>, free: &[usize]) -> Result<Option<usize>, Question> {
    let ranked = |&column: &usize| {
        let heading = &contents.headings[column];
        (heading.address_rank(), !heading.mentions(&addresses::WORK), column)
    };
    let mut all: Vec<_> = free.iter().map(ranked).collect();
    all.sort_unstable();
    let named = all.first().filter(|(rank, ..)| *rank <= AddressRank::Qualified).map(|(.., column)| *column);
    all.retain(|(.., column)| contents.values(*column).any(is_address));
    let mut among: Vec<usize> = all.iter().map(|(.., column)| *column).collect();
    among.sort_unstable();
    let ask = |cause| Question { about: ColumnUse::Email, cause, among: among.clone() };
    let (row, header_of) = (contents.first_row(), |column| quoted(contents.header_of(column).unwrap_or_default()));

    // A stray address in a column of notes does not make it one of addresses.
    let is_full = |column| contents.values(column).filter(|value| is_address(value)).count() * 2 > contents.row_count();
    all.retain(|&(rank, _, column)| rank < AddressRank::Mentioned || rank == AddressRank::Second || is_full(column));
    let Some(&(rank, is_plain, best)) = all.first() else {
        return if named.is_some() || among.is_empty() { Ok(named) } else { Err(ask(t!(sheet_addresses_spread, row))) };
    };
    match named {
        // Its rows are skipped one by one, each with what is wrong.
        Some(named) if rank > AddressRank::Qualified && contents.is_filled(named) => return Ok(Some(named)),
        Some(named) if rank > AddressRank::Qualified && rank != AddressRank::Login => {
            return Err(ask(t!(sheet_address_column_empty, name = header_of(named))));
        }
        _ if rank == AddressRank::SomeoneElses => {
            return Err(ask(t!(sheet_addresses_of_others, name = header_of(best))));
        }
        _ => {}
    }
    let is_a_guess = matches!(rank, AddressRank::Mentioned | AddressRank::Unknown);
    let rival = all[1..].iter().find(|&&(other_rank, other_is_plain, other)| {
        other_rank == rank
            && (other_is_plain == is_plain || is_a_guess)
            && (is_a_guess || contents.headings[other].base == contents.headings[best].base)
            && !contents.agree(best, other)
    });
    match rival {
        None => Ok(Some(best)),
        Some(_) if is_a_guess => Err(ask(t!(sheet_addresses_spread, row))),
        Some(&(.., rival)) => Err(contents.ask_between(ColumnUse::Email, best, rival, among)),
    }
}
