//! Rolecall's schema. A released migration is never edited: add a file and a line below.

/// Oldest first. Each name starts with four digits, which tells it from another application's.
pub const MIGRATIONS: &[Migration] = &[
    Migration { name: "0001_initial", postgres: include_str!("0001_initial.sql") },
    Migration { name: "0002_handovers", postgres: include_str!("0002_handovers.sql") },
    Migration { name: "0003_invite_times", postgres: include_str!("0003_invite_times.sql") },
    Migration { name: "0004_revision_marks", postgres: include_str!("0004_revision_marks.sql") },
    Migration { name: "0005_mail_turns", postgres: include_str!("0005_mail_turns.sql") },
    Migration { name: "0006_chores", postgres: include_str!("0006_chores.sql") },
    Migration { name: "0007_oauth", postgres: include_str!("0007_oauth.sql") },
    Migration { name: "0008_rules", postgres: include_str!("0008_rules.sql") },
    Migration { name: "0009_providers", postgres: include_str!("0009_providers.sql") },
    Migration { name: "0010_webhooks", postgres: include_str!("0010_webhooks.sql") },
    Migration { name: "0011_people", postgres: include_str!("0011_people.sql") },
];

/// With each of these, names are folded in a new way. SQL cannot do that, so the store makes every name key anew.
pub const NEW_NAME_KEYS: &[&str] = &["0011_people"];

/// Migrations are written for Postgres. These replacements make them SQLite's.
const SQLITE_SPELLINGS: &[(&str, &str)] = &[
    (" UUID", " BLOB"),
    (" BYTEA", " BLOB"),
    (" TIMESTAMPTZ", " TEXT"),
    (" BIGINT", " INTEGER"),
    (" COLLATE \"C\"", ""),
];

pub struct Migration {
    pub name: &'static str,
    pub postgres: &'static str,
}

impl Migration {
    /// Those that it creates.
    pub fn tables(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.postgres.lines().filter_map(|line| line.strip_prefix("CREATE TABLE ")?.split(' ').next())
    }

    pub fn sqlite(&self) -> String {
        SQLITE_SPELLINGS.iter().fold(self.postgres.to_owned(), |sql, (postgres, sqlite)| sql.replace(postgres, sqlite))
    }
}
