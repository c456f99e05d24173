//! Taking a well-formed JSON value apart. Each part stays a slice of the document, so that its
//! line can be found.

use std::borrow::Cow;
use std::fmt;

use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

/// A string's contents, a number as it is written, or nothing for null. `None` for the rest.
pub(super) fn scalar(value: &str) -> Option<Cow<'_, str>> {
    Some(match value.as_bytes().first()? {
        b'[' | b'{' => return None,
        b'"' if value.contains('\\') => {
            serde_json::from_str(value).map_or(value.into(), Cow::Owned)
        }
        b'n' => "".into(),
        _ => value.trim_matches('"').into(),
    })
}

/// The items of an array.
pub(super) fn items(value: &str) -> Option<Vec<&str>> {
    let array = Some(value).filter(|value| value.starts_with('['))?;
    let items: Vec<&RawValue> = serde_json::from_str(array).ok()?;
    Some(items.into_iter().map(RawValue::get).collect())
}

/// The keys and values of an object, in the file's order.
pub(super) fn members(object: &str) -> Option<Vec<(String, &str)>> {
    serde_json::from_str(object).ok().map(|Members(members)| members)
}

struct Members<'a>(Vec<(String, &'a str)>);

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Members<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some((key, value)) = map.next_entry::<String, &RawValue>()? {
            self.0.push((key, value.get()));
        }
        Ok(self)
    }
}
