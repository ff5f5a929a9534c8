//! Checks a filter's request. Its names go into SQL, so each must be an identifier.

use std::collections::BTreeMap;

use crate::{
    access::{ColumnType, Query},
    model::{Error, FilterRequest, InField, Result, UserId, check_identifier, quoted},
    text::t,
};

const MAX_COLUMNS: usize = 2_000;
/// Each takes a walk through the trees.
const MAX_PARENT_COLUMNS: usize = 8;
const MAX_FIRST_PARAM: u32 = 30_000;

pub struct Wish {
    pub entity: String,
    pub action: String,
    pub user_id: Option<UserId>,
    pub uid_column: Option<String>,
    /// By the parent's type.
    pub parent_columns: BTreeMap<String, String>,
    pub query: Query,
}

fn column_types(columns: BTreeMap<String, String>) -> Result<BTreeMap<String, ColumnType>> {
    if columns.len() > MAX_COLUMNS {
        return Err(Error::invalid("columns", t!(error_filter_column_count, max = MAX_COLUMNS)));
    }
    let parse = |(column, name): (String, String)| {
        check_identifier(&column).in_field("columns")?;
        let unknown =
            || Error::invalid(format!("columns.{column}"), t!(error_filter_column_type, name = quoted(&name)));
        let parsed = ColumnType::parse(&name).ok_or_else(unknown)?;
        Ok((column, parsed))
    };
    columns.into_iter().map(parse).collect()
}

/// Uids are unique only within a type, so a column that held two types' would mistake one for the other.
fn check_parent_columns(columns: &BTreeMap<String, String>, uid_column: Option<&str>) -> Result<()> {
    if columns.len() > MAX_PARENT_COLUMNS {
        return Err(Error::invalid("parent_columns", t!(error_filter_column_count, max = MAX_PARENT_COLUMNS)));
    }
    let mut taken = Vec::from_iter(uid_column);
    for (kind, column) in columns {
        check_identifier(kind).in_field("parent_columns")?;
        let place = format!("parent_columns.{kind}");
        check_identifier(column).in_field(&place)?;
        if taken.iter().any(|other| other.eq_ignore_ascii_case(column)) {
            return Err(Error::invalid(place, t!(error_filter_column_taken, column)));
        }
        taken.push(column);
    }
    Ok(())
}

impl TryFrom<FilterRequest> for Wish {
    type Error = Error;

    fn try_from(request: FilterRequest) -> Result<Self> {
        let FilterRequest { entity, action, uid_column, user_id, table, placeholder, .. } = request;
        check_identifier(&entity).in_field("entity")?;
        check_identifier(&action).in_field("action")?;
        uid_column.as_deref().map(check_identifier).transpose().in_field("uid_column")?;
        table.as_deref().map(check_identifier).transpose().in_field("table")?;
        let (first_param, parent_columns) =
            (request.first_param.unwrap_or(1), request.parent_columns.unwrap_or_default());
        if !(1..=MAX_FIRST_PARAM).contains(&first_param) {
            return Err(Error::invalid("first_param", t!(error_filter_first_param, max = MAX_FIRST_PARAM)));
        }
        check_parent_columns(&parent_columns, uid_column.as_deref())?;
        let columns = column_types(request.columns.unwrap_or_default())?;
        let query = Query { table, placeholder, first_param: first_param as usize, columns };
        Ok(Self { entity, action, user_id, uid_column, parent_columns, query })
    }
}
