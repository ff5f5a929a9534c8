//! A request's parameters (RFC 6749 §3.1): an empty one counts as left out, an unknown one is ignored, and none comes twice.

use crate::{
    model::{Error, Result},
    text::t,
};

const MAX_PARAMETERS: usize = 200;
/// Of a value that has no limit of its own. Tokens are the longest.
const MAX_VALUE_BYTES: usize = 32_000;

pub struct Params(Vec<(String, String)>);

impl Params {
    pub fn parse(form: &[u8]) -> Result<Self> {
        let pairs: Vec<_> = url::form_urlencoded::parse(form).into_owned().take(MAX_PARAMETERS + 1).collect();
        if pairs.len() > MAX_PARAMETERS {
            return Err(Error::invalid("body", t!(oauth_too_many_parameters, max = MAX_PARAMETERS)));
        }
        Ok(Self(pairs))
    }

    pub(super) fn all(&self, name: &'static str) -> impl Iterator<Item = &str> {
        self.0.iter().filter(move |(own, value)| own == name && !value.is_empty()).map(|(_, value)| value.as_str())
    }

    pub fn get(&self, name: &'static str) -> Result<Option<&str>> {
        self.at_most(MAX_VALUE_BYTES, name)
    }

    pub(super) fn at_most(&self, max: usize, name: &'static str) -> Result<Option<&str>> {
        let mut values = self.all(name);
        let refused = |message| Err(Error::invalid(name, message));
        match (values.next(), values.next()) {
            (_, Some(_)) => refused(t!(oauth_parameter_repeated, name)),
            (Some(value), _) if value.len() > max => refused(t!(oauth_parameter_too_long, name, max)),
            (Some(value), _) if value.contains(char::is_control) => refused(t!(oauth_parameter_control, name)),
            (value, None) => Ok(value),
        }
    }

    pub(super) fn require(&self, name: &'static str) -> Result<&str> {
        self.get(name)?.ok_or_else(|| Error::invalid(name, t!(oauth_parameter_missing, name)))
    }
}
