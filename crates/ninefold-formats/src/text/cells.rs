//! Cutting text into words, fields and cells.

use crate::symbols::only_char;

/// What may stand between the fields of a table, so that two together have a blank between them.
pub(crate) const DELIMITERS: [char; 5] = [',', ';', '\t', '&', '|'];

/// Whether a character stands between cells, and is never one.
pub(crate) fn is_separator(c: char) -> bool {
    matches!(
        c,
        ' ' | '\t' | '!'..='#' | '&'..=')' | '+' | ',' | '/' | ':'..='>' | '['..=']' | '`' | '{'..='}'
    )
}

/// Whether a character may stand for an empty cell.
pub(crate) fn is_blank_char(c: char) -> bool {
    matches!(c, '.' | '0' | '-' | '_' | '*' | '?' | 'x' | 'X')
}

/// Whether a cell is empty, provided that it is none of the board's symbols.
pub(crate) fn is_blank(cell: &str) -> bool {
    cell.len() <= 2 && (cell.chars().all(is_blank_char) || cell == "-1" || cell == "NA")
}

/// Whether a word is how some language writes that there is no value.
pub(crate) fn is_null(word: &str) -> bool {
    word.len() > 2 && ["none", "null", "nan"].iter().any(|null| null.eq_ignore_ascii_case(word))
}

/// Whether a word lists several candidates, as `1467` does.
pub(crate) fn is_pencil_marks(word: &str) -> bool {
    let symbols = word.as_bytes();
    symbols.len() > 1
        && symbols.iter().all(u8::is_ascii_alphanumeric)
        && symbols.is_sorted_by(|a, b| a < b)
        && !(symbols.len() == 2 && symbols[0] == b'0' && symbols[1].is_ascii_digit())
}

/// The runs of characters between separators.
pub(crate) fn words(text: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    text.split(is_separator).filter(|word| !word.is_empty())
}

/// Where a part of `text` starts within it.
pub(crate) fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr() as usize - text.as_ptr() as usize
}

/// Each character of a word.
pub(crate) fn characters(word: &str) -> impl Iterator<Item = &str> + Clone {
    word.split_inclusive(|_| true)
}

/// The cell that a word or field stands for: `5` for `5.0`, `**5**` or `"5"`, and `.` for `None`.
pub(crate) fn as_cell(word: &str) -> &str {
    if word.len() == 1 {
        return word;
    }
    let word = word.trim_matches(is_separator);
    let bold = word.strip_prefix("**").and_then(|rest| rest.strip_suffix("**"));
    let float = word.strip_suffix(".0").or_else(|| word.strip_suffix('.'));
    let is_number = |bare: &&str| bare.len() <= 2 && bare.parse::<u8>().is_ok();
    let is_letter = |bare: &&str| only_char(bare).is_some_and(char::is_alphabetic);
    let bare = bold.filter(is_letter).or(bold.or(float).filter(is_number));
    if is_null(word) { "." } else { bare.unwrap_or(word) }
}

/// Whether a word can be one cell of some board.
pub(crate) fn is_one_cell(word: &str) -> bool {
    let cell = as_cell(word);
    only_char(cell).is_some() || cell.len() == 2 && (is_blank(cell) || cell.parse::<u8>().is_ok())
}

/// The cells of a text in which each word is one.
fn by_words(text: &str) -> Vec<&str> {
    words(text).map(as_cell).collect()
}

/// The cells of a text in which each character is one.
pub(crate) fn by_characters(text: &str) -> Vec<&str> {
    words(text).flat_map(characters).collect()
}

/// The cells of a text, by words if those look like cells and otherwise by characters.
pub(crate) fn by_look(text: &str) -> Vec<&str> {
    let count = words(text).count();
    let fitting = words(text).filter(|word| is_one_cell(word) || is_pencil_marks(word)).count();
    if count >= 4 && fitting * 5 >= count * 4 { by_words(text) } else { by_characters(text) }
}

/// The cells between delimiters, of which some may be empty. Brackets and outer bars are dropped.
pub(crate) fn by_fields(text: &str, delimiter: char) -> Vec<&str> {
    let inside = if delimiter == '|' {
        let text = text.trim_matches([' ', '>']);
        text.strip_prefix('|').and_then(|text| text.strip_suffix('|')).unwrap_or(text)
    } else {
        let opened = text.trim_start_matches([' ', '[', '{', '(']);
        opened.split([']', '}', ')']).next().unwrap_or_default()
    };
    inside.split(delimiter).map(|field| as_cell(field.trim_matches(is_separator))).collect()
}

/// The delimiter that a text has most of, if it has enough for a row.
pub(crate) fn delimiter_of(text: &str) -> Option<char> {
    let count = |delimiter: char| memchr::memchr_iter(delimiter as u8, text.as_bytes()).count();
    DELIMITERS.into_iter().max_by_key(|&delimiter| count(delimiter)).filter(|&d| count(d) >= 3)
}

/// Whether these fields are cells, and the empty ones blanks. Beside blanks that are written out,
/// a few empty fields are rather cells that were lost.
pub(crate) fn are_cells(fields: &[&str]) -> bool {
    let count =
        |is_counted: fn(&str) -> bool| fields.iter().filter(|field| is_counted(field)).count();
    let (empty, long) = (count(str::is_empty), count(|field| field.len() > 2));
    let has_lost_cells = (1..=fields.len().isqrt()).contains(&empty) && count(is_blank) > empty;
    long * 3 < fields.len() && !has_lost_cells
}
