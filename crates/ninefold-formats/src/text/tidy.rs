//! Undoing what word processors, terminals and forums do to a line, and dropping its comment.

use std::borrow::Cow;

use super::cells::words;
use super::likeness::resembles_puzzle;
use crate::board::classic;

/// What some programs write around or in place of a cell, and its plain form.
const IDIOMS: [(&str, &str); 5] = [
    ("\\hline", ""),                 // a rule in LaTeX
    (".000000000000000000e+00", ""), // a whole number as NumPy saves it
    ("]]).", "]])"),                 // the end of a Prolog fact
    ("  - [", "    ["),              // a row in a YAML list
    ("[ ]", "[.]"),                  // an empty box
];

/// The line with plain characters in place of typographic ones, and without escape codes or tags.
pub(crate) fn plain(line: &str) -> Cow<'_, str> {
    let mut line = Cow::Borrowed(line);
    if line.bytes().any(|byte| !matches!(byte, b' '..=b'~' | b'\t')) {
        line = Cow::Owned(plain_characters(&line));
    }
    if line.contains(['[', '\\', '+']) {
        let plain = without_forum_tags(&line);
        line = Cow::Owned(
            IDIOMS.iter().fold(plain, |line, (idiom, plain)| line.replace(idiom, plain)),
        );
    }
    line
}

fn plain_characters(line: &str) -> String {
    let mut plain = String::with_capacity(line.len());
    let mut chars = line.chars();
    while let Some(c) = chars.next() {
        match c {
            '\x1b' if chars.as_str().starts_with('[') => {
                chars.find(char::is_ascii_alphabetic);
            }
            '\x1a' | '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{ad}' => {}
            '…' => plain.push_str("..."),
            _ => plain.push(plain_character(c)),
        }
    }
    plain
}

fn plain_character(c: char) -> char {
    const FULL_WIDTH_SHIFT: u32 = '！' as u32 - '!' as u32;
    match c {
        '！'..='～' => char::from_u32(c as u32 - FULL_WIDTH_SHIFT).unwrap_or(c),
        '·' | '•' | '∙' | '⋅' | '・' | '。' | '□' | '☐' => '.',
        '‐'..='―' | '−' => '-',
        '×' => 'x',
        '‘' | '’' => '\'',
        '“' | '”' => '"',
        '│' | '┃' | '║' | '┆' | '┇' | '┊' | '┋' | '╎' | '╏' | '¦' => '|',
        '\u{2500}'..='\u{257f}' => '=',
        '\t' | '\n' | '\r' => c,
        _ if c.is_whitespace() => ' ',
        _ => c,
    }
}

/// Drops `[code]`, `[color=red]` and the like. `[b]` may be a cell, so it needs its `[/b]`.
fn without_forum_tags(line: &str) -> String {
    const TAGS: [&str; 7] = ["code", "quote", "pre", "color", "font", "size", "tt"];
    let closes_styles = ["[/b]", "[/i]", "[/u]"].iter().any(|tag| line.contains(tag));
    let is_tag = |inside: &str| {
        let name = inside.trim_start_matches('/').split('=').next().unwrap_or_default();
        TAGS.iter().any(|tag| tag.eq_ignore_ascii_case(name))
            || closes_styles && matches!(name, "b" | "i" | "u")
    };
    let mut pieces = line.split('[');
    let mut kept = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once(']') {
            Some((inside, after)) if is_tag(inside) => kept += after,
            _ => kept.extend(["[", piece]),
        }
    }
    kept
}

/// The line up to the first word that starts with `#`, `//`, `%` or an arrow.
pub(crate) fn uncommented(line: &str) -> &str {
    let starts_comment = |&at: &usize| {
        let (before, comment) = line.split_at(at);
        let starts_word = before.is_empty() || before.ends_with([' ', '\t', ',', ';', '"']);
        let is_marked =
            ["#", "//", "% ", "%%", "<- ", "<--"].iter().any(|mark| comment.starts_with(mark));
        starts_word && is_marked && !is_data(comment)
    };
    let start = line.match_indices(['#', '/', '%', '<']).map(|(at, _)| at).find(starts_comment);
    &line[..start.unwrap_or(line.len())]
}

/// Whether a `#` is a spreadsheet's error in a cell, numbers a puzzle as in `#12 4.....8.5`, or
/// has strayed into its first cell.
fn is_data(comment: &str) -> bool {
    const ERRORS: [&str; 6] = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!"];
    if ERRORS.iter().any(|error| comment.starts_with(error)) {
        return true;
    }
    let Some(first) = words(comment).next().filter(|first| comment[1..].starts_with(first)) else {
        return false;
    };
    let numbers_a_puzzle = || words(comment).skip(1).take(4).any(resembles_puzzle);
    first.parse::<u32>().is_ok() && numbers_a_puzzle()
        || first.len() == classic::CELLS - 1 && resembles_puzzle(first)
}
