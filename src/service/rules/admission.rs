//! Whom a reverse proxy lets through to an application.

use crate::{
    access::{Capability, Role},
    model::{Error, Result, quoted},
    service::gate::proofs::{Authorized, ReadApp},
    text::t,
};

/// What the proxy demands of its visitor, and what it knows of their request.
#[derive(Clone, Copy)]
pub struct Demand<'a> {
    /// The lowest rung that passes, or a custom role.
    pub role: Option<&'a str>,
    pub capability: Option<Capability>,
    pub only_reads: bool,
}

/// The caller's rung, if they meet the demand.
pub fn admit(by: &Authorized<ReadApp>, Demand { role, capability, only_reads }: Demand<'_>) -> Result<Role> {
    let (standing, held) = (by.standing(), by.seat().map_or(&[][..], |seat| &seat.traits.custom_roles));
    if let Some(name) = role {
        let has_it = Role::named(name).map_or_else(
            || standing.superadmin || held.iter().any(|held| held == name),
            |rung| standing.rung() >= Some(rung),
        );
        has_it.then_some(()).ok_or_else(|| Error::forbidden(t!(error_check_role_needed, role = quoted(name))))?;
    }
    if let Some(capability) = capability.filter(|capability| !standing.can(*capability)) {
        return Err(if standing.holds(capability) {
            Error::forbidden(t!(reason_archived))
        } else {
            Error::lacking(capability)
        });
    }
    // A door that is open to every viewer is open to a token capped at viewer. Any other counts only for reading.
    let is_for_every_viewer = capability.is_none() && role.is_none_or(|name| Role::named(name).is_some());
    if standing.read_only && !only_reads && !is_for_every_viewer {
        return Err(Error::forbidden(t!(error_token_reads_only_behind_proxy)));
    }
    standing.rung().ok_or_else(Error::unauthorized)
}
