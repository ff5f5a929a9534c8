use super::edit::EnableUser;
use crate::{model::UserId, ui::prelude::*};

pub const SUPERADMIN_HINT: &str = "Superadmins manage all users, and pass every role check in every app.";

#[server(prefix = "/fn/superadmin", endpoint = "users/new-page")]
async fn load_new_user(#[server(rename = "address")] _address: Address) -> Result<()> {
    door::page()?.superadmin().map(drop)
}

#[server(prefix = "/fn/superadmin", endpoint = "users/create")]
async fn create_user(email: String, name: String, #[server(default)] is_superadmin: bool) -> Result<Outcome> {
    let visit = door::visit()?;
    let (user, link) =
        service::users::create(&visit.ctx, &visit.superadmin()?, model::NewUser { email, name, is_superadmin }).await?;
    super::link::outcome("Setup link", &user, link)
}

pub fn page() -> AnyView {
    loaded(load_new_user, |_| {
        // Outside the form, since forms do not nest.
        let form = RwSignal::new(None::<FormState>);
        let disabled_user = move || form.get()?.error.read().as_ref()?.details.as_ref()?.existing_user_id;
        let offer = |user: UserId| {
            item(
                "Re-enable this user?",
                "They get their apps and roles back.",
                action_button(EnableUser::PATH, "Re-enable", "", vec![hidden("user", user)]),
            )
        };
        view! {
            {page_header("Add user", "You get a one-time link with which they choose their own password.", nothing())}
            <div class="card narrow">
                <Form action=CreateUser::PATH>
                    {form.set(Some(FormState::get()))} <Field name="name" label="Name" autofocus=true />
                    <Field name="email" label="Email" kind="email" />
                    <Checkbox name="is_superadmin" label="Superadmin" hint=SUPERADMIN_HINT /> <div class="actions">
                        <a class="button" href="/settings/users">
                            "Cancel"
                        </a>
                        <button class="button primary">"Add user"</button>
                    </div>
                </Form>
                {each(disabled_user, offer)}
            </div>
        }
        .into_any()
    })
}
