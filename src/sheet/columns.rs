//! Which column holds what: by the header where there is one, else by the contents.

use super::{
    Wanted,
    cell::{role_named, squash},
    errors::unreadable,
    mailbox::is_address,
    row::Row,
};
use crate::{
    model::{Result, quoted},
    text::t,
};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Email,
    Name,
    FirstName,
    LastName,
    Role,
    PasswordHash,
}

/// For each kind: its usual headers, then those that count only when none of the usual is there.
const HEADERS: &[(Kind, &[&str], &[&str])] = &[
    (
        Kind::Email,
        &["email", "emails", "emailaddress", "emailaddresses", "emailid", "emailadresse"],
        &["mail", "mailaddress", "workemail", "primaryemail", "useremail", "email1value", "courriel", "correo"],
    ),
    (Kind::Name, &["name", "fullname"], &["displayname", "membername", "employeename", "contactname"]),
    (Kind::FirstName, &["firstname", "givenname", "forename"], &["first", "vorname", "prenom"]),
    (Kind::LastName, &["lastname", "surname", "familyname"], &["last", "nachname", "nom"]),
    (
        Kind::Role,
        &["role", "roles", "userrole", "approle", "rolename"],
        &["accesslevel", "access", "permission", "permissions", "rolle"],
    ),
    (Kind::PasswordHash, &["passwordhash"], &["hash", "passworddigest", "encryptedpassword"]),
];

#[derive(Default)]
pub struct Columns {
    pub email: Option<usize>,
    pub name: Option<usize>,
    pub first_name: Option<usize>,
    pub last_name: Option<usize>,
    pub role: Option<usize>,
    pub password_hash: Option<usize>,
}

/// `Email (required)` is `email`.
pub fn header_word(cell: &str) -> String {
    squash(cell.split(['(', '[']).next().unwrap_or_default())
}

pub fn is_header(row: &Row) -> bool {
    let known = |word: String| {
        HEADERS.iter().any(|(_, usual, other)| usual.contains(&word.as_str()) || other.contains(&word.as_str()))
    };
    row.cells.iter().any(|cell| cell.len() < 60 && known(header_word(cell)))
        && !row.cells.iter().any(|cell| cell.contains('@'))
}

fn by_header(header: &Row, kind: Kind) -> Result<Option<usize>> {
    let words: Vec<String> = header.cells.iter().map(header_word).collect();
    for spellings in HEADERS.iter().filter(|(of, ..)| *of == kind).flat_map(|(_, usual, other)| [usual, other]) {
        let mut matching = (0..words.len()).filter(|column| spellings.contains(&words[*column].as_str()));
        match (matching.next(), matching.next()) {
            (Some(first), Some(second)) => {
                let [first, second] =
                    [first, second].map(|column| quoted(header.cells.get(column).unwrap_or_default()));
                return Err(unreadable(t!(sheet_same_columns, row = header.number, first, second)));
            }
            (Some(only), None) => return Ok(Some(only)),
            (None, _) => {}
        }
    }
    Ok(None)
}

impl Columns {
    pub fn of(header: Option<&Row>, body: &[&Row], wanted: &Wanted) -> Result<Self> {
        let people: Vec<&Row> = body.iter().copied().filter(|row| row.has_address()).collect();
        let first = people.first().or(body.first()).map_or(1, |row| row.number);
        let width = people.iter().map(|row| row.cells.len()).max().unwrap_or_default();
        let count = |column: usize, test: fn(&str) -> bool| {
            let rows = people.iter().take_while(|_| wanted.check().is_ok());
            rows.filter(|row| row.cell(Some(column)).is_some_and(test)).count()
        };
        let is_role: fn(&str) -> bool = |cell| role_named(cell).is_some();

        let mut columns = header.map(Self::named_in).transpose()?.unwrap_or_default();
        if columns.email.is_none() {
            let mut with_addresses = (0..width).filter(|column| count(*column, is_address) * 2 > people.len());
            columns.email = with_addresses.next();
            if people.is_empty() {
                return Err(unreadable(t!(sheet_no_addresses)));
            } else if columns.email.is_none() || with_addresses.next().is_some() {
                return Err(unreadable(t!(sheet_several_address_columns, row = first)));
            }
        }
        let taken =
            [columns.email, columns.name, columns.first_name, columns.last_name, columns.role, columns.password_hash];
        let mut others: Vec<usize> =
            (0..width).filter(|column| !taken.contains(&Some(*column)) && count(*column, |_| true) > 0).collect();
        if let Some(header) = header {
            // Ignored as an extra column, it would give everyone the default role.
            let roles = others
                .iter()
                .find(|column| columns.role.is_none() && count(**column, is_role) * 2 >= count(**column, |_| true));
            let name = |column: &usize| quoted(header.cell(Some(*column)).unwrap_or_default());
            return match roles.map(name) {
                Some(name) => Err(unreadable(t!(sheet_unnamed_role_column, row = header.number, name))),
                None => Ok(columns),
            };
        }
        let with_roles = others.iter().map(|column| (count(*column, is_role), *column)).filter(|(roles, _)| *roles > 0);
        columns.role = with_roles.max().map(|(_, column)| column);
        others.retain(|column| Some(*column) != columns.role);
        if others.len() > 1 {
            return Err(unreadable(t!(sheet_header_needed, row = first)));
        }
        columns.name = others.pop();
        Ok(columns)
    }

    fn named_in(header: &Row) -> Result<Self> {
        Ok(Self {
            email: by_header(header, Kind::Email)?,
            name: by_header(header, Kind::Name)?,
            first_name: by_header(header, Kind::FirstName)?,
            last_name: by_header(header, Kind::LastName)?,
            role: by_header(header, Kind::Role)?,
            password_hash: by_header(header, Kind::PasswordHash)?,
        })
    }

    pub fn name_in(&self, row: &Row) -> Option<String> {
        // Beside a column for only one part of the name, `Name` holds the other part, or the whole.
        let (first, last, name) = (row.cell(self.first_name), row.cell(self.last_name), row.cell(self.name));
        let parts = match (first, last, name) {
            (Some(first), None, Some(name)) if self.last_name.is_none() && !name.contains(first) => {
                [Some(first), Some(name)]
            }
            (None, Some(last), Some(name)) if self.first_name.is_none() && !name.contains(last) => {
                [Some(name), Some(last)]
            }
            (_, _, Some(name)) => [Some(name), None],
            (first, last, None) => [first, last],
        };
        Some(parts.into_iter().flatten().collect::<Vec<_>>().join(" ")).filter(|name| !name.is_empty())
    }
}
