//! All the members who may do one thing. Each goes through the single check, a slice of them at a time.

use std::sync::Arc;

use chrono::{DateTime, Utc};

use super::{
    asked::{Asked, require_sight},
    inquiry::{Case, Inquiry, consult},
};
use crate::{
    access::{Reason, Record},
    model::{AllowedMember, Page, Paging, ResourceKey, Result, WhoRequest, lasts},
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Ask, Authorized, InApp},
        },
    },
    store::tree::Sharers,
};

pub(super) struct Canvass<'a> {
    ctx: &'a Context,
    by: &'a InApp,
    case: Case,
    sharers: Option<Sharers>,
    parents_sharers: Option<Sharers>,
    now: DateTime<Utc>,
    /// What the caller says about each of them.
    pub claimed: Option<Arc<Record>>,
    /// The address that the next slice follows.
    pub after: Option<String>,
    pub is_done: bool,
}

async fn sharers_of(
    ctx: &Context,
    by: &InApp,
    key: Option<ResourceKey>,
    now: DateTime<Utc>,
) -> Result<Option<Sharers>> {
    let Some(key) = key else { return Ok(None) };
    Sharers::of(ctx.store.read(), by.app_id(), &key, now).await
}

impl<'a> Canvass<'a> {
    pub async fn begin(ctx: &'a Context, by: &'a InApp, case: Case) -> Result<Self> {
        let now = ctx.clock.now();
        let sharers = sharers_of(ctx, by, case.key(), now).await?;
        let parents_sharers = sharers_of(ctx, by, case.parent.clone(), now).await?;
        Ok(Self { ctx, by, case, sharers, parents_sharers, now, claimed: None, after: None, is_done: false })
    }

    fn inquiry(&self, asked: Asked) -> Inquiry {
        let asked = asked.claiming(self.claimed.clone());
        let groups = asked.traits().groups.iter().map(|group| group.id).chain([self.by.app_id().everyone()]);
        let above = self.parents_sharers.as_ref().map(|all| all.grants(asked.user.id, groups.clone()));
        let found = self.sharers.as_ref().map(|all| (all.grants(asked.user.id, groups), all.attributes()));
        let resource = found.as_ref().map(|(grants, attributes)| (&**grants, attributes.clone()));
        Inquiry::new(self.by, asked, self.case.clone(), resource).inheriting(self.by, above.as_deref())
    }

    /// Those of the next slice who are allowed, by address.
    pub async fn next(&mut self) -> Result<Vec<(Asked, Reason)>> {
        let (ctx, by, now) = (self.ctx, self.by, self.now);
        // However many it has begun, a large app works on one slice at a time.
        let _turn = if self.after.is_some() { Some(ctx.store.walks().turn_of(by.app_id()).await) } else { None };
        let roster = lookup::roster(ctx, by.app_id(), self.after.as_deref()).await?;
        let members = roster.members.iter().filter(|(_, seat)| lasts(seat.expires_at, now));
        let admitted = members.filter_map(|(user, seat)| match by.user_id() {
            Some(me) if me == user.id => Asked::caller(by, now),
            _ => Asked::other(ctx, by, Arc::clone(user), Some(Arc::clone(seat)), now).ok(),
        });
        let open = admitted.map(|asked| self.inquiry(asked)).collect();
        let allowed = |mut inquiry: Inquiry| {
            let decision = inquiry.decide();
            decision.allowed.then_some((inquiry.asked, decision.reason))
        };
        let found = consult(ctx, by, open).await?.into_iter().filter_map(allowed).collect();
        (self.after, self.is_done) = (roster.next_after.clone(), roster.next_after.is_none());
        tokio::task::yield_now().await;
        Ok(found)
    }
}

/// By address.
pub async fn list(
    ctx: &Context,
    by: &Authorized<Ask>,
    request: WhoRequest,
    paging: Paging,
) -> Result<Page<AllowedMember>> {
    require_sight(by)?;
    let WhoRequest { entity, action, record, uid, parent } = request;
    let mut canvass = Canvass::begin(ctx, by, Case { entity, action, record, uid, parent }.checked()?).await?;
    let (mut data, mut total) = (Vec::new(), 0);
    while !canvass.is_done {
        for (asked, reason) in canvass.next().await? {
            if (paging.offset()..paging.offset() + paging.limit()).contains(&total) {
                data.push(AllowedMember {
                    user_id: asked.user.id,
                    email: asked.user.email.clone(),
                    name: asked.user.name.clone(),
                    external_id: asked.traits().external_id.clone(),
                    role: asked.standing.role,
                    reason,
                });
            }
            total += 1;
        }
    }
    Ok(paging.of(data, total))
}
