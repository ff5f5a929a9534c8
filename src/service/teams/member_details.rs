//! A member's attributes, external id and expiry.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, Set};

use crate::{
    access::{Capability, Fact, Role},
    model::{
        Action, EXTERNAL_ID_MAX_LENGTH, Error, Expiry, InField, Member, MemberChanges, Result, UserId, check_expiry,
        lasts,
    },
    service::gate::proofs::InApp,
    store::{
        Tx,
        entity::{membership, user},
        rows,
    },
    text::t,
};

/// Changing an admin's is as good as removing them, and their own would otherwise bind them to nothing.
fn allowed_expiry(tx: &Tx, by: &InApp, member: &Member, expiry: Expiry) -> Result<Expiry> {
    match member.role {
        Role::Owner => Err(Error::invalid("expires_at", t!(error_owner_expiry))),
        Role::AppAdmin if !by.standing().holds(Capability::ManageAdmins) => {
            Err(Error::lacking(Capability::ManageAdmins))
        }
        _ => check_expiry(expiry, tx.now()),
    }
}

/// A member who has lapsed gives it up.
async fn claim_external_id(tx: &Tx, by: &InApp, member: UserId, id: &str) -> Result<()> {
    if id.trim().is_empty() || id.chars().count() > EXTERNAL_ID_MAX_LENGTH || id.contains(char::is_control) {
        return Err(Error::invalid("external_id", t!(error_external_id, max = EXTERNAL_ID_MAX_LENGTH)));
    }
    let taken = || Err(Error::conflict(t!(error_external_id_taken)).at("external_id"));
    // A subject is named by any of the three, and must be one person.
    if let Some(other) = rows::users::by_id_or_address(tx, id).await?.filter(|other| other.id != member)
        && rows::members::find(tx, by.app_id(), other.id, tx.now()).await?.is_some()
    {
        return taken();
    }
    match rows::members::of_app(by.app_id()).filter(membership::Column::ExternalId.eq(id)).one(&**tx).await? {
        Some(holder) if lasts(holder.expires_at, tx.now()) => return taken(),
        Some(holder) => {
            let freed = membership::ActiveModel { external_id: Set(None), ..holder.into() };
            membership::Entity::update(freed).exec(&**tx).await?;
        }
        None => {}
    }
    Ok(())
}

/// Saves and audits those that differ. `member` has the role that they held before this request.
pub async fn change(
    tx: &mut Tx,
    by: &InApp,
    user: &user::Model,
    member: Member,
    changes: &MemberChanges,
) -> Result<Member> {
    let mut after = member.clone();
    if let Some(attributes) = changes.attributes.clone() {
        after.attributes = Some(attributes.refusing(Fact::OF_EVERY_USER).in_field("attributes")?);
    }
    if let Some(expiry) = changes.expires_at.filter(|expiry| *expiry != member.expires_at) {
        after.expires_at = allowed_expiry(tx, by, &member, expiry)?;
    }
    after.external_id = changes.external_id.clone().unwrap_or(after.external_id);
    if let Some(id) = after.external_id.as_ref().filter(|_| after.external_id != member.external_id) {
        claim_external_id(tx, by, user.id, id).await?;
    }
    if after != member {
        let row = membership::ActiveModel {
            app_id: Set(by.app_id()),
            user_id: Set(user.id),
            attributes: Set(after.attributes.clone().unwrap_or_default()),
            external_id: Set(after.external_id.clone()),
            expires_at: Set(after.expires_at),
            ..Default::default()
        };
        membership::Entity::update(row).exec(&**tx).await?;
        tx.record(
            (by.event(Action::MemberUpdated, user.party()).changed("attributes", member.attributes, &after.attributes))
                .changed("external_id", member.external_id, &after.external_id)
                .changed("expires_at", member.expires_at, after.expires_at),
        );
    }
    Ok(after)
}
