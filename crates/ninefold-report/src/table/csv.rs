//! Tables as CSV.

use super::{Entry, Kind, Table};

impl Table {
    /// The headers and rows as CSV, with numbers in full. Text that a spreadsheet would take for
    /// a formula gets a `'` before it.
    pub fn to_csv(&self) -> String {
        let is_grouped = self.rows.iter().any(|row| row.heading.is_some());
        let mut writer = csv::Writer::from_writer(Vec::new());
        let mut write = |group: &str, fields: Vec<String>| {
            let record = is_grouped.then(|| as_text(group)).into_iter().chain(fields);
            writer.write_record(record).expect("rows of one length can be written to memory");
        };
        write("group", self.headers.iter().map(|header| as_text(header)).collect());
        let mut group = "";
        for row in &self.rows {
            group = row.heading.as_deref().unwrap_or(group);
            write(group, row.entries.iter().map(field).collect());
        }
        String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
    }
}

fn field(entry: &Entry) -> String {
    match entry.kind {
        Kind::Text => as_text(&entry.shown),
        Kind::Number(value) => value.to_string(),
        Kind::Missing => String::new(),
    }
}

fn as_text(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}") } else { text.into() }
}
