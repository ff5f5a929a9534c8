//! The rules that this page shows and cannot change. An app without any has neither section.

use super::{
    data::{Permissions, Shown},
    policies::policy_item,
};
use crate::ui::prelude::*;

pub fn shared_policies(data: Memo<Permissions>) -> AnyView {
    let row = |Shown { who, what, when, .. }| policy_item(who, what, when, nothing());
    view! {
        <Section id="shared-rules" title=t!(permissions_shared) lead=t!(permissions_shared_lead)>
            {each(move || data.read().shared_policies.data.clone(), row)}
            {pager("shared", "", move || data.read().shared_policies.pagination)}
        </Section>
    }
    .into_any()
}

pub fn requirements(data: Memo<Permissions>) -> AnyView {
    let row = |(Shown { what, when, .. }, is_shared): (Shown, bool)| {
        let sentence = rich!(permissions_requirement, what = bold(what));
        let origin = is_shared.then(|| badge("", t!(permissions_shared_badge)));
        item(view! { <span class="sentence">{sentence}</span> }, when, origin.into_any())
    };
    view! {
        <Section id="requirements" title=t!(permissions_requirements) lead=t!(permissions_requirements_lead)>
            {each(move || data.read().requirements.data.clone(), row)}
            {pager("requirements", "", move || data.read().requirements.pagination)}
        </Section>
    }
    .into_any()
}
