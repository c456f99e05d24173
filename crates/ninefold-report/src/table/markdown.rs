//! Tables as Markdown.

use std::iter;

use textwrap::core::display_width;

use super::{Column, Entry, Table, Tone};
use crate::text::printable;

impl Table {
    /// The table in GitHub's Markdown, between its caption and its notes.
    pub fn to_markdown(&self) -> String {
        let mut columns = self.columns();
        let headers: Vec<String> = self.headers.iter().map(|header| escape(header)).collect();
        let mut rows: Vec<Vec<String>> = Vec::new();
        for row in &self.rows {
            rows.extend(row.heading.iter().map(|heading| vec![bold(heading)]));
            rows.push(row.entries.iter().map(field).collect());
        }
        for column in &mut columns {
            let full_rows = rows.iter().chain([&headers]).filter(|row| row.len() == headers.len());
            column.width =
                full_rows.map(|row| display_width(&row[column.index])).fold(3, usize::max);
        }
        let rules = columns.iter().map(rule).collect();
        let lines = [headers, rules].into_iter().chain(rows).map(|row| line(&columns, &row));
        let caption = (!self.caption.is_empty()).then(|| bold(&self.caption) + "\n");
        let notes = self.notes.iter().map(|note| paragraph(note));
        let blocks = caption.into_iter().chain(iter::once(lines.collect())).chain(notes);
        blocks.collect::<Vec<String>>().join("\n")
    }
}

fn rule(column: &Column) -> String {
    "-".repeat(column.width - 1) + if column.is_numeric { ":" } else { "-" }
}

fn line(columns: &[Column], fields: &[String]) -> String {
    let padded = |column: &Column| column.pad(fields.get(column.index).map_or("", String::as_str));
    format!("| {} |\n", columns.iter().map(padded).collect::<Vec<_>>().join(" | "))
}

fn field(entry: &Entry) -> String {
    if entry.tone == Tone::Strong { bold(&entry.shown) } else { escape(&entry.shown) }
}

fn bold(text: &str) -> String {
    format!("**{}**", escape(text.trim()))
}

/// The text as a paragraph, even if it starts like a list.
pub(crate) fn paragraph(text: &str) -> String {
    let mut text = escape(printable(text).trim());
    let rest = text.trim_start_matches(|character: char| character.is_ascii_digit());
    if text.starts_with(['-', '+', '=']) || rest.starts_with(". ") || rest.starts_with(") ") {
        text.insert(text.len() - rest.len(), '\\');
    }
    text + "\n"
}

fn escape(text: &str) -> String {
    let escaped = |character: char| match character {
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '&' => "&amp;".into(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '$' | '#' => format!("\\{character}"),
        _ => character.to_string(),
    };
    text.chars().map(escaped).collect()
}
