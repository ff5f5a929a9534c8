//! Fields that most people never need.

use chrono::{DateTime, NaiveDate, NaiveTime, TimeDelta, Utc};

use crate::{
    model::{Attributes, Expiry},
    ui::prelude::*,
};

/// Folded away, unless it is in use or has something to complain about.
pub fn folded(summary: &'static str, in_use: bool, fields: AnyView) -> AnyView {
    let form = FormState::get();
    let is_open = move || in_use || form.error.read().is_some();
    // The user may have closed it since the last error, which the attribute's signal cannot know.
    let fold = NodeRef::<leptos::html::Details>::new();
    Effect::new(move || {
        if let Some(fold) = fold.get().filter(|_| form.error.read().is_some()) {
            fold.set_open(true);
        }
    });
    view! {
        <details class="folded" open=is_open node_ref=fold>
            <summary>{summary}</summary>
            <div class="form">{fields}</div>
        </details>
    }
    .into_any()
}

pub fn attributes_field(json: &str, example: &'static str) -> AnyView {
    let value = if json == "{}" { "" } else { json }.to_owned();
    view! {
        {hidden("with_attributes", true)}
        <Field
            name="attributes"
            label=t!(ui_attributes)
            kind="textarea"
            value=value
            placeholder=example
            hint=t!(ui_attributes_hint)
        />
    }
    .into_any()
}

/// What `attributes_field` sent. `None` if the form had no such field, which is not the same as an empty one.
pub fn typed_attributes(was_shown: bool, text: &str) -> Result<Option<Attributes>> {
    was_shown.then(|| Attributes::parse(text)).transpose().in_field("attributes")
}

fn last_day(end: DateTime<Utc>) -> NaiveDate {
    (end - TimeDelta::microseconds(1)).date_naive()
}

pub fn expiry_field(expiry: Expiry, hint: &'static str) -> AnyView {
    let value = expiry.map(|end| last_day(end).to_string()).unwrap_or_default();
    view! { <Field name="expires_at" label=t!(ui_until) kind="date" value=value hint=hint /> }.into_any()
}

/// In its place, for someone who cannot change it.
pub fn kept_expiry(expiry: Expiry) -> AnyView {
    expiry.map(|end| hidden("expires_at", last_day(end))).into_any()
}

/// What `expiry_field` sent. If the day is as it was shown, so is the time of day.
pub fn typed_expiry(day: Option<&str>, shown: Expiry) -> Result<Expiry> {
    let Some(day) = day else { return Ok(None) };
    let day: NaiveDate = day.trim().parse().map_err(|_| Error::invalid("expires_at", t!(ui_until_invalid)))?;
    let end = day.succ_opt().unwrap_or(day).and_time(NaiveTime::MIN).and_utc();
    Ok(Some(shown.filter(|shown| last_day(*shown) == day).unwrap_or(end)))
}

pub fn expiry_badge(expiry: Expiry) -> AnyView {
    expiry.map(|end| view! { <span class="badge warn">{rich!(ui_ends, time = time(end))}</span> }).into_any()
}
