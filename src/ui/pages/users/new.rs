use super::edit::EnableUser;
use crate::{model::UserId, ui::prelude::*};

#[server(prefix = "/fn/superadmin", endpoint = "users/new-page")]
async fn load_new_user(#[server(rename = "address")] _address: Address) -> Result<()> {
    door::page()?.superadmin().map(drop)
}

#[server(prefix = "/fn/superadmin", endpoint = "users/create")]
async fn create_user(email: String, name: String, #[server(default)] is_superadmin: bool) -> Result<Outcome> {
    let visit = door::visit()?;
    let (user, link) =
        accounts::users::create(&visit.ctx, &visit.superadmin()?, model::NewUser { email, name, is_superadmin })
            .await?;
    super::link::outcome(t!(users_setup_link), &user, link)
}

pub fn page() -> AnyView {
    loaded(load_new_user, |_| {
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
