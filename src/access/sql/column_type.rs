//! The types that a caller may declare for its columns.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ColumnType {
    Text,
    Uuid,
    Integer,
    Boolean,
    Timestamptz,
    Timestamp,
    Date,
    Jsonb,
    Array(Item),
    /// Knowing it would make no better SQL.
    Other,
}

/// Postgres compares only arrays of exactly the same type.
#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Item {
    Text,
    Varchar,
    Uuid,
    Smallint,
    Integer,
    Bigint,
}

/// The type, and that of an array of it.
fn named(name: &str) -> Option<(ColumnType, Option<Item>)> {
    Some(match name {
        "text" => (ColumnType::Text, Some(Item::Text)),
        "varchar" | "character_varying" => (ColumnType::Text, Some(Item::Varchar)),
        "uuid" => (ColumnType::Uuid, Some(Item::Uuid)),
        "smallint" | "int2" => (ColumnType::Integer, Some(Item::Smallint)),
        "integer" | "int" | "int4" | "serial" => (ColumnType::Integer, Some(Item::Integer)),
        "bigint" | "int8" | "bigserial" => (ColumnType::Integer, Some(Item::Bigint)),
        "boolean" | "bool" => (ColumnType::Boolean, None),
        "timestamptz" | "timestamp_with_time_zone" => (ColumnType::Timestamptz, None),
        "timestamp" | "timestamp_without_time_zone" => (ColumnType::Timestamp, None),
        "date" => (ColumnType::Date, None),
        "jsonb" => (ColumnType::Jsonb, None),
        "numeric" | "decimal" | "real" | "float" | "float4" | "float8" | "double_precision" | "json" | "datetime" => {
            (ColumnType::Other, None)
        }
        _ => return None,
    })
}

impl ColumnType {
    /// In any case, and with any length or precision, as in `VARCHAR(80)[]`.
    pub fn parse(text: &str) -> Option<Self> {
        let is_size = |size: &str| size.bytes().all(|byte| byte.is_ascii_digit() || matches!(byte, b',' | b' '));
        let name = match text.split_once('(').and_then(|(before, rest)| Some((before, rest.split_once(')')?))) {
            Some((before, (size, after))) if is_size(size) => [before.trim_end(), after].concat(),
            _ => text.to_owned(),
        };
        let name = name.to_ascii_lowercase().replace(' ', "_");
        match name.strip_suffix("[]") {
            Some(item) => named(item).map(|(_, item)| item.map_or(Self::Other, Self::Array)),
            None => named(&name).map(|(own, _)| own),
        }
    }
}
