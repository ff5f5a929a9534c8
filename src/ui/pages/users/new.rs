use super::{
    edit::EnableUser,
    memberships::{app_choices, grantable_role_choices},
};
use crate::{
    model::{AppId, Delivery, UserId},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct NewUserPage {
    open_apps: Vec<(AppId, String)>,
    sends_mail: bool,
}

/// A membership as the form holds it. Without an app it stands for none.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct TypedMembership {
    app_id: String,
    role: String,
}

#[server(prefix = "/fn/superadmin", endpoint = "users/new-page")]
async fn load_new_user(#[server(rename = "address")] _address: Address) -> Result<NewUserPage> {
    let visit = door::page()?;
    let open_apps = accounts::new_users::open_apps(&visit.ctx, &visit.superadmin()?).await?;
    Ok(NewUserPage { open_apps, sends_mail: visit.ctx.config.sends_mail() })
}

#[server(prefix = "/fn/superadmin", endpoint = "users/create")]
async fn create_user(
    email: String,
    name: String,
    #[server(default)] is_superadmin: bool,
    #[server(default)] memberships: Vec<TypedMembership>,
    delivery: Option<Delivery>,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let chosen = memberships.into_iter().filter(|typed| !typed.app_id.is_empty());
    let chosen = chosen.map(|typed| Ok(model::NewMembership { app_id: typed.app_id.parse()?, role: typed.role }));
    let memberships = Some(chosen.collect::<Result<_>>()?);
    let input = model::NewUser { email, name, is_superadmin, memberships, delivery };
    let (user, issued) = accounts::new_users::create(&visit.ctx, &visit.superadmin()?, input).await?;
    super::link::of_setup(&user, issued)
}

/// One app is enough to begin with. The user's page adds more.
fn first_membership(open_apps: Vec<(AppId, String)>) -> AnyView {
    if open_apps.is_empty() {
        return nothing();
    }
    let apps = app_choices(open_apps);
    let roles = grantable_role_choices();
    view! {
        <div class="columns">
            <Select name="memberships[0][app_id]" label=t!(users_app) choices=apps />
            <Select name="memberships[0][role]" label=t!(ui_role) choices=roles value=Role::User.as_str() />
        </div>
    }
    .into_any()
}

fn delivery_select() -> AnyView {
    let deliveries = choices([("link", t!(invites_by_link)), ("email", t!(invites_by_mail))]);
    view! { <Select name="delivery" label=t!(invites_delivery) choices=deliveries /> }.into_any()
}

pub fn page() -> AnyView {
    loaded::<LoadNewUser>(|data| {
        // Outside the form, since forms do not nest.
        let form = RwSignal::new(None::<FormState>);
        let disabled_user = move || form.get()?.error.read().as_ref()?.details.as_ref()?.existing_user_id;
        let offer = |user: UserId| {
            item(
                t!(users_re_enable_question),
                t!(users_enable_lead),
                action_button(EnableUser::PATH, t!(users_re_enable), None, vec![hidden("user", user)]),
            )
        };
        view! {
            {page_header(t!(users_add), t!(users_add_lead), nothing())}
            <div class="card narrow">
                <Form action=CreateUser::PATH>
                    {form.set(Some(FormState::get()))} <Field name="name" label=t!(ui_name) autofocus=true />
                    <Field name="email" label=t!(ui_email) kind="email" />
                    {each(move || [data.read().open_apps.clone()], first_membership)}
                    {when(move || data.read().sends_mail, delivery_select)}
                    <Checkbox name="is_superadmin" label=t!(ui_superadmin) hint=t!(users_superadmin_hint) />
                    <div class="actions">
                        <a class="button" href="/settings/users">
                            {t!(ui_cancel)}
                        </a>
                        <button class="button primary">{t!(users_add)}</button>
                    </div>
                </Form>
                {each(disabled_user, offer)}
            </div>
        }
        .into_any()
    })
}
