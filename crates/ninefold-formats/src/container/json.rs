//! Finding where a JSON value starts and ends. What only looks like one, such as a Python list or
//! a row in brackets, is left to be read as plain text.

use serde::de::IgnoredAny;
use serde_json::Deserializer;

use super::{Progress, json_tree};
use crate::decode::{self, Flow};
use crate::text::Text;
use crate::{Cause, Entry, Limit, ReadError};

/// A value that is still incomplete at this length is parsed again only when it has doubled.
const SHORT_VALUE: usize = 1 << 16;

/// Reads the JSON values of one file.
#[derive(Default)]
pub(super) struct Values {
    /// How many bytes must have arrived before it is worth parsing again.
    awaited: usize,
    /// Whether a value on one line has held a puzzle, so that this is JSON Lines.
    has_records: bool,
}

impl Values {
    pub(super) fn read(
        &mut self,
        bytes: &[u8],
        line: u64,
        flow: Flow,
        text: &mut Text,
    ) -> Result<Progress, ReadError> {
        let start = bytes.iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
        if !matches!(bytes.get(start), Some(b'[' | b'{')) {
            return Ok(Progress::Declined);
        }
        if bytes.len() < self.awaited && flow == Flow::Flowing {
            return Ok(Progress::Waiting);
        }
        self.awaited = 0;
        let mut values = Deserializer::from_slice(bytes).into_iter::<IgnoredAny>();
        let length = match values.next() {
            Some(Err(error)) => return self.read_broken(bytes, &error, line, flow, text),
            _ => values.byte_offset(),
        };
        check_limits(&bytes[..length], line)?;
        let rest = &bytes[length..];
        let padding = rest.iter().take_while(|byte| b" \t,;".contains(byte)).count();
        if padding == rest.len() && flow == Flow::Flowing && length < SHORT_VALUE {
            return Ok(Progress::Waiting);
        }
        let value = decode::to_text(&bytes[..length]);
        Ok(match self.read_value(&value, line, text) {
            true => Progress::Used(length + padding),
            false => Progress::Declined,
        })
    }

    /// Reads a value unless it is a single row, and says whether it did.
    fn read_value(&mut self, value: &str, line: u64, text: &mut Text) -> bool {
        let is_one_line = decode::line_length(value.as_bytes()).is_none();
        let is_object = value.trim_start().starts_with('{');
        if is_one_line && json_tree::is_row(value) {
            return false;
        }
        let mut entries = json_tree::entries(value, line, &text.options);
        if entries.is_empty() && is_one_line && is_object && self.has_records {
            entries.push(Entry::invalid(line, Cause::not_a_puzzle(value)));
        }
        self.has_records |= is_one_line && !entries.is_empty();
        let was_read = !entries.is_empty() || value.contains('{') || !is_one_line;
        entries.into_iter().for_each(|entry| text.add(entry));
        was_read
    }

    fn read_broken(
        &mut self,
        bytes: &[u8],
        error: &serde_json::Error,
        line: u64,
        flow: Flow,
        text: &mut Text,
    ) -> Result<Progress, ReadError> {
        let parsed = &bytes[..offset_of(error, bytes)];
        check_limits(parsed, line)?;
        let first_line = decode::line_length(bytes);
        let is_record = |length: usize| {
            let next = bytes[length..].trim_ascii_start();
            let is_followed_by_one = next.starts_with(b"{\"")
                && bytes[..length].trim_ascii().len() > 2
                && !bytes[..length].trim_ascii_end().ends_with(b"[");
            bytes.starts_with(b"{\"") && (self.has_records || is_followed_by_one)
        };
        let is_undecided = error.is_eof()
            || bytes.starts_with(b"{\"")
                && first_line.is_none_or(|length| bytes[length..].trim_ascii().len() < 2);
        let is_known_record =
            self.has_records && first_line.is_some_and(is_record) && !error.is_eof();
        if is_undecided && flow != Flow::Ended && !is_known_record {
            Limit::DocumentSize.check(bytes.len(), line)?;
            let doubled = (bytes.len() * 2).min(Limit::DocumentSize.most() + 1);
            self.awaited = if bytes.len() > SHORT_VALUE { doubled } else { 0 };
            return Ok(Progress::Waiting);
        }
        let message = without_position(error);
        let length = first_line.unwrap_or(bytes.len());
        if is_record(length) {
            text.add(Entry::invalid(line, Cause::Json(message)));
            return Ok(Progress::Used(length));
        }
        if !has_key(parsed) {
            return Ok(Progress::Declined);
        }
        let line = line + decode::line_endings(parsed.trim_ascii_end());
        Err(ReadError::Syntax { line, language: "JSON", message })
    }
}

fn offset_of(error: &serde_json::Error, bytes: &[u8]) -> usize {
    let mut line_starts =
        std::iter::once(0).chain(memchr::memchr_iter(b'\n', bytes).map(|at| at + 1));
    let start = line_starts.nth(error.line().saturating_sub(1)).unwrap_or(bytes.len());
    bytes.len().min(start + error.column())
}

/// The parser counts its lines from the value's start, and not from the file's.
fn without_position(error: &serde_json::Error) -> String {
    match error.to_string().split(" at line ").next() {
        Some(message) if !error.is_eof() && !message.starts_with("control") => message.into(),
        _ => "it is cut off".into(),
    }
}

/// The bytes outside strings.
fn structure(json: &[u8]) -> impl Iterator<Item = u8> {
    let (mut in_string, mut escaped) = (false, false);
    json.iter().copied().filter(move |&byte| {
        in_string ^= byte == b'"' && !escaped;
        escaped = in_string && byte == b'\\' && !escaped;
        !in_string
    })
}

fn has_key(json: &[u8]) -> bool {
    json.contains(&b'"') && structure(json).any(|byte| byte == b':')
}

fn check_limits(json: &[u8], line: u64) -> Result<(), ReadError> {
    Limit::DocumentSize.check(json.len(), line)?;
    let mut depth = 0_usize;
    structure(json).try_for_each(|byte| {
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        Limit::Depth.check(depth, line)
    })
}
