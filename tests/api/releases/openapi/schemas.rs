//! What one schema breaks of an earlier one.

use serde_json::{Value, json};

use super::forms::*;
use crate::releases::{Breaks, entries, items};

/// The same thing in the earlier document and in the later one.
pub type Pair<'a> = [&'a Value; 2];

/// A request may come to accept more, and a reply to promise more.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Request,
    Reply,
}
use Side::*;

pub struct Comparison<'a> {
    pub documents: Pair<'a>,
    pub breaks: Breaks,
    /// The schemas that are being compared, so that recursion ends.
    open: Vec<[Value; 2]>,
}

impl<'a> Comparison<'a> {
    pub fn of(documents: Pair<'a>) -> Self {
        Self { documents, breaks: Breaks::new(), open: Vec::new() }
    }

    pub fn report(&mut self, place: &str, problem: &str) {
        self.breaks.insert(format!("{place}: {problem}"));
    }

    pub fn report_if(&mut self, broken: bool, place: &str, problem: &str) {
        if broken {
            self.report(place, problem);
        }
    }

    pub fn default(&mut self, place: &str, schemas: Pair, descriptions: Pair) {
        let [then, now] = [0, 1].map(|age| default_of(self.documents[age], schemas[age], descriptions[age]));
        self.report_if(then != now, place, &format!("the default was {then}, and is {now}"));
    }

    pub fn schema(&mut self, side: Side, place: &str, schemas: Pair) {
        let pair = schemas.map(Value::clone);
        if self.open.contains(&pair) {
            return;
        }
        self.open.push(pair);
        let [then, now] = [0, 1].map(|age| forms(self.documents[age], schemas[age]));
        match side {
            Request => self.request_forms(place, &then, &now),
            Reply => self.reply_forms(place, &then, &now),
        }
        self.open.pop();
    }

    /// Each form that was accepted still is.
    fn request_forms(&mut self, place: &str, then: &[Value], now: &[Value]) {
        for then in then {
            let candidates = now.iter().filter(|now| is_a(then, now));
            match candidates.map(|now| self.trial(Request, place, [then, now])).min_by_key(Breaks::len) {
                Some(breaks) => self.breaks.extend(breaks),
                None => self.report(place, &format!("no longer takes the type {}", then["type"])),
            }
        }
    }

    /// No type is new, and each form keeps its promises. Only what was a choice already may gain a form.
    fn reply_forms(&mut self, place: &str, then: &[Value], now: &[Value]) {
        let mut pairings = Vec::new();
        for (later, now) in now.iter().enumerate() {
            let candidates: Vec<_> = then.iter().enumerate().filter(|(_, then)| is_a(now, then)).collect();
            self.report_if(candidates.is_empty(), place, &format!("may have the type {}", now["type"]));
            for &(earlier, then) in &candidates {
                let breaks = self.trial(Reply, place, [then, now]);
                if candidates.len() == 1 {
                    self.breaks.extend(breaks.clone());
                }
                let distance = field_names(then).symmetric_difference(&field_names(now)).count();
                pairings.push(((!breaks.is_empty(), distance, breaks.len()), earlier, later, breaks));
            }
        }
        // One to one, whole and alike ones first, so that a larger form cannot stand in for a broken one.
        pairings.sort();
        let (mut kept, mut taken) = (Vec::new(), Vec::new());
        for (_, earlier, later, breaks) in pairings {
            if !kept.contains(&earlier) && !taken.contains(&later) {
                kept.push(earlier);
                taken.push(later);
                self.breaks.extend(breaks);
            }
        }
        for (_, form) in then.iter().enumerate().filter(|(earlier, _)| !kept.contains(earlier)) {
            let fields = field_names(form);
            self.report_if(!fields.is_empty(), place, &format!("the form with {fields:?} is gone"));
            self.report_if(form["enum"].is_array(), place, &format!("the values {} are gone", form["enum"]));
        }
    }

    /// The breaks if the later form were to stand for the earlier one.
    fn trial(&mut self, side: Side, place: &str, forms: Pair) -> Breaks {
        let so_far = std::mem::take(&mut self.breaks);
        self.values(side, place, forms);
        match forms[0]["type"].as_str() {
            Some("object") => self.object(side, place, forms),
            Some("array") => self.schema(side, &format!("{place}[]"), forms.map(|form| &form["items"])),
            _ => {}
        }
        std::mem::replace(&mut self.breaks, so_far)
    }

    fn values(&mut self, side: Side, place: &str, [then, now]: Pair) {
        if let Some(kept) = now["enum"].as_array() {
            for value in items(&then["enum"]).iter().filter(|value| !kept.contains(value)) {
                self.report(place, &format!("the value {value} is gone"));
            }
            self.report_if(side == Request && then["enum"].is_null(), place, "takes only listed values");
        }
        let mut check = |keyword: &str, is_kept: fn(&Value, &Value) -> bool| {
            let (was, is) = (&then[keyword], &now[keyword]);
            self.report_if(was != is && !is_kept(was, is), place, &format!("{keyword} was {was}, and is {is}"));
        };
        if side == Reply {
            return check("format", |was, is| was.is_null() || (was == "int64" && is == "int32"));
        }
        check("format", |was, is| is.is_null() || (was == "int32" && is == "int64"));
        for keyword in LOWER_BOUNDS {
            check(keyword, |was, is| is.as_f64() <= was.as_f64());
        }
        for keyword in UPPER_BOUNDS {
            check(keyword, |was, is| is.is_null() || (was.is_number() && is.as_f64() >= was.as_f64()));
        }
        for keyword in ["pattern", "multipleOf", "uniqueItems", "not"] {
            check(keyword, |_, is| is.is_null() || is == false);
        }
    }

    fn object(&mut self, side: Side, place: &str, [then, now]: Pair) {
        for (name, field) in entries(&then["properties"]) {
            let place = format!("{place}.{name}");
            let Some(later) = now["properties"].get(name) else {
                self.report(&place, "is gone");
                continue;
            };
            self.schema(side, &place, [field, later]);
            if requires(then, name) {
                self.report_if(side == Reply && !requires(now, name), &place, "is optional");
            } else {
                self.default(&place, [field, later], [&field["description"], &later["description"]]);
            }
        }
        for name in items(&now["required"]).iter().filter_map(Value::as_str) {
            self.report_if(side == Request && !requires(then, name), &format!("{place}.{name}"), "is required");
        }
        match [then, now].map(|form| &form["additionalProperties"]) {
            [Value::Bool(false), _] => {}
            [_, Value::Bool(false)] => self.report_if(side == Request, place, "refuses other fields"),
            others => self.schema(side, &format!("{place}.*"), others),
        }
        if side == Request {
            let names = [then, now].map(|form| &form["propertyNames"]);
            let as_text = names.map(|names| json!({"type": "string", "allOf": [names]}));
            self.schema(side, &format!("{place} keys"), as_text.each_ref());
        }
    }
}

/// Whether a value of the one form has the other's type.
fn is_a(form: &Value, other: &Value) -> bool {
    form["type"] == other["type"] || (form["type"] == "integer" && other["type"] == "number")
}
