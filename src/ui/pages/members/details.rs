//! A member's attributes, external id and expiry, in a dialog that the address opens.

use super::data::{Members, Scene};
use crate::{
    model::{AppId, Attributes, Expiry, Member, UserId},
    ui::prelude::*,
};

#[server(prefix = "/fn/user", endpoint = "members/set-details")]
async fn set_details(
    app: String,
    user: UserId,
    external_id: Option<String>,
    #[server(default)] with_attributes: bool,
    #[server(default)] attributes: String,
    expires_at: Option<String>,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.in_app(&app).await?;
    let before = teams::members::get(&visit.ctx, &by.also()?, user).await?;
    let changes = model::MemberChanges {
        attributes: typed_attributes(with_attributes, &attributes)?,
        external_id: Some(external_id.map(|id| id.trim().to_owned()).filter(|id| !id.is_empty())),
        expires_at: Some(typed_expiry(expires_at.as_deref(), before.expires_at)?),
        ..Default::default()
    };
    teams::members::update(&visit.ctx, by, user, changes).await?;
    Outcome::said(t!(members_details_saved, name = before.name))
}

pub fn opening_link(member: &Member, scene: &Scene) -> AnyView {
    if !scene.standing.can(Capability::ManageMembers) {
        return nothing();
    }
    let (address, id, name) =
        (own_address(), member.user_id.to_string(), t!(members_details_title, name = member.name));
    view! {
        <a
            class="icon-button"
            href=move || address.read().with(&[("member", &id)])
            data-noscroll
            aria-label=name.clone()
            title=name
        >
            {icon(Icon::Sliders)}
        </a>
    }
    .into_any()
}

/// Only what the form shows, since it loses what was typed when this changes.
#[derive(Hash)]
struct Details {
    app: AppId,
    user: UserId,
    external_id: Option<String>,
    attributes: Attributes,
    expires_at: Expiry,
    may_end: bool,
}

impl Details {
    fn of(member: &Member, scene: &Scene) -> Self {
        Self {
            app: scene.app,
            user: member.user_id,
            external_id: member.external_id.clone(),
            attributes: member.attributes.clone().unwrap_or_default(),
            expires_at: member.expires_at,
            may_end: member.role < Role::AppAdmin
                || (member.role == Role::AppAdmin && scene.standing.holds(Capability::ManageAdmins)),
        }
    }
}

fn form(Details { app, user, external_id, attributes, expires_at, may_end }: Details) -> AnyView {
    view! {
        <Form action=SetDetails::PATH keep=true>
            {hidden("app", app)}
            {hidden("user", user)}
            <Field
                name="external_id"
                label=t!(members_external_id)
                value=external_id.unwrap_or_default()
                hint=t!(members_external_id_hint)
            />
            {attributes_field(attributes.json(), r#"{"department": "finance"}"#)}
            {if may_end { expiry_field(expires_at, t!(members_until_hint)) } else { kept_expiry(expires_at) }}
            {submit(t!(ui_save))}
        </Form>
    }
    .into_any()
}

/// Saving draws only the form anew. A new dialog would miss the confirmation.
pub fn dialog(data: Memo<Members>) -> AnyView {
    let heading = move || data.read().opened.as_ref().map(|member| (member.user_id, member.name.clone()));
    let opened = move || data.with(|data| data.opened.as_ref().map(|member| Details::of(member, &data.scene)));
    each(heading, move |(_, name)| {
        let content = Box::new(move || each(opened, form));
        addressed_dialog("details", t!(members_details_title, name), &["member"], "", content)
    })
}
