//! Telling what one line of text is.

use std::ops::Range;

use super::cells::{self, DELIMITERS, is_blank, is_blank_char, offset_in, words};
use super::likeness::{
    self, LONG_WORD, SHORTEST_PUZZLE, has_blanks, may_be_cells, resembles_puzzle,
};
use crate::Options;
use crate::board::fills_a_board;
use crate::group::Kind;

/// The cells of a 6×6 board, the fewest that are always a whole puzzle and not a row.
const FEWEST_FOR_A_PUZZLE: usize = 36;

/// What a line is. Where it has cells, all else on it has been turned into spaces.
pub(super) enum Line {
    /// An empty line or a rule.
    Gap,
    Title,
    /// A line with a word that is a whole puzzle.
    LongWord,
    /// A whole puzzle, with separators between its cells or its rows.
    Spread(String),
    /// What may be a row of a grid, with its number of cells unless empty ones may be hidden.
    Row(String, Kind, Option<usize>),
}

impl Line {
    pub(super) fn of(text: &str, options: &Options) -> Self {
        if !text.contains(char::is_alphanumeric) && !is_row_of_blanks(text) {
            return Self::without_values(text);
        }

        if words(text).any(|word| likeness::may_be_puzzle(word) && !is_rule_beside(word, text)) {
            return Self::LongWord;
        }
        let Some((cells_only, captioned)) = without_captions(text, options) else {
            return Self::Title;
        };
        let cells = cells::by_look(&cells_only);
        let fields = || cells::delimiter_of(text).map_or(0, |d| text.split(d).count() - 1);
        let is_framed = text.trim().starts_with('|') || text.trim().ends_with('|');
        let hides_blanks = may_hide_blanks(&cells_only, &cells);
        if cells.len() >= FEWEST_FOR_A_PUZZLE
            || hides_blanks && !is_framed && fields() >= FEWEST_FOR_A_PUZZLE - 1 && !captioned
        {
            return Self::Spread(cells_only);
        }
        let width = (!hides_blanks).then_some(cells.len());
        match kind_of(&cells_only, &cells, captioned, hides_blanks, options) {
            Some(kind) if hides_blanks && captioned => Self::Row(with_all_fields(text), kind, None),
            Some(kind) => Self::Row(cells_only, kind, width),
            None => Self::Title,
        }
    }

    /// A rule, or an empty row that looks like one.
    fn without_values(text: &str) -> Self {
        let cells = cells::by_characters(text);
        let is_uniform = cells.windows(2).all(|pair| pair[0] == pair[1]);
        if text.contains(['+', '=']) || !is_uniform || !cells.iter().all(|cell| is_blank(cell)) {
            return Self::Gap;
        }
        match cells.len() {
            81 | 256 | 625 => Self::Spread(text.into()),
            4..LONG_WORD => Self::Row(text.into(), Kind::Void, None),
            0 if text.matches(DELIMITERS).count() >= 3 || text.contains('|') => {
                Self::Row(text.into(), Kind::Void, None)
            }
            _ => Self::Gap,
        }
    }
}

/// Whether a line without a value is still surely cells. Rules are not drawn with dots alone.
fn is_row_of_blanks(text: &str) -> bool {
    let is_drawn = text.contains('=') || ["--", "__", "~~"].iter().any(|rule| text.contains(rule));
    text.contains(['.', '?']) && !is_drawn
}

/// Whether a word is a rule of a grid whose lines were run together.
fn is_rule_beside(word: &str, text: &str) -> bool {
    word.len() > 2
        && word.bytes().all(|byte| byte == b'-')
        && !fills_a_board(word.len())
        && text.contains(['.', '0', '+'])
}

/// Whether blanks may be hidden in empty fields, or in the spaces of a frame.
fn may_hide_blanks(text: &str, cells: &[&str]) -> bool {
    let has_empty_field = cells::delimiter_of(text).is_some_and(|delimiter| {
        cells::by_fields(text, delimiter).iter().filter(|field| field.is_empty()).count() > 1
    });
    let has_dots = cells.iter().any(|cell| is_blank(cell) && *cell != "0");
    let has_zeros = cells.iter().filter(|&&cell| cell == "0").count() > 1;
    let ends_in_blank = || text.trim_matches(' ').split(DELIMITERS).skip(3).any(str::is_empty);
    (has_empty_field || text.contains('|') || ends_in_blank()) && !has_dots && !has_zeros
}

/// The line with all but its cells turned into spaces, and whether anything was.
fn without_captions(text: &str, options: &Options) -> Option<(String, bool)> {
    let start = caption_end(text);
    let all: Vec<&str> = words(&text[start..]).filter(|w| !is_rule_beside(w, text)).collect();
    let kept = if let Some(word) = lone_puzzle(&all, options) {
        word..word + 1
    } else if all.iter().all(|word| may_be_cells(word)) || is_lettered(&text[start..], options) {
        0..all.len()
    } else {
        longest_run_of_cells(&all)
    };
    let captioned = words(&text[..start]).next().is_some() || kept.len() < all.len();
    let mut kept = all[kept].iter().map(|word| offset_in(text, word)).peekable();
    kept.peek()?;
    let mut cells_only = String::with_capacity(text.len());
    let mut is_kept = false;
    for (at, c) in text.char_indices() {
        let separates = cells::is_separator(c);
        is_kept = !separates && (is_kept || kept.next_if_eq(&at).is_some());
        cells_only.push(if is_kept || separates && at >= start { c } else { ' ' });
    }
    Some((cells_only, captioned))
}

/// Where blanks are left empty, a word among the cells must stay, or it would pass for a blank.
fn with_all_fields(text: &str) -> String {
    match (text.find('|'), text.rfind('|')) {
        (Some(first), Some(last)) if text.matches('|').count() > 2 => text[first..=last].into(),
        _ => text[caption_end(text)..].trim_start_matches([':', '=']).into(),
    }
}

/// Where the cells start after `Row 1:`, `board[9][9] =` or `np.array(`. Some frames are drawn
/// with colons, so one that is not alone ends no caption.
fn caption_end(text: &str) -> usize {
    let only = |mark| text.find(mark).filter(|&at| text.rfind(mark) == Some(at));
    let ends_caption = |&at: &usize| {
        let count =
            |part| words(part).filter(|word| may_be_cells(word)).map(str::len).sum::<usize>();
        count(&text[..at]) < count(&text[at..]).min(12)
    };
    let argument = text.find("[[").filter(|&at| text[..at].contains('('));
    let marks = [argument, text.find('='), only(':')];
    marks.into_iter().flatten().find(ends_caption).unwrap_or(0)
}

/// The one word that is a 4×4 puzzle or a long row, among others such as its id and solution.
fn lone_puzzle(words: &[&str], options: &Options) -> Option<usize> {
    let is_long = |word: &str| {
        word.len() >= SHORTEST_PUZZLE
            && (resembles_puzzle(word) || likeness::spells_a_row(word, options))
    };
    let long: Vec<usize> = (0..words.len()).filter(|&at| is_long(words[at])).collect();
    let mut open = long.iter().filter(|&&at| has_blanks(words[at]));
    match (open.next(), open.next()) {
        (Some(_), Some(_)) => None,
        (only, _) => only.or(long.first()).copied(),
    }
}

/// Whether words with letters are all cells: a row or a whole puzzle in groups, or pencil marks.
fn is_lettered(text: &str, options: &Options) -> bool {
    let is_marks = |word| cells::is_one_cell(word) || cells::is_pencil_marks(word);
    let side = words(text).count();
    likeness::spells_a_row(text, options)
        || side >= 9 && words(text).all(is_marks)
        || side >= 4
            && words(text)
                .all(|word| word.len().abs_diff(side) <= 1 && likeness::spells_a_row(word, options))
}

/// The run of cell-like words with the most characters. One other word among cells is kept,
/// so that it is reported as a stray symbol.
fn longest_run_of_cells(words: &[&str]) -> Range<usize> {
    let are_cells = |range: Range<usize>| {
        words.get(range).is_some_and(|words| words.iter().all(|word| may_be_cells(word)))
    };
    let belongs = |at: usize| {
        are_cells(at..at + 1) || at >= 2 && are_cells(at - 2..at) && are_cells(at + 1..at + 3)
    };
    let (mut best, mut best_length) = (0..0, 0);
    let (mut start, mut length) = (0, 0);
    for (at, word) in words.iter().enumerate() {
        (start, length) = if belongs(at) { (start, length + word.len()) } else { (at + 1, 0) };
        if length > best_length {
            (best, best_length) = (start..at + 1, length);
        }
    }
    best
}

/// How sure it is that these cells are a row; `None` if they surely are not.
fn kind_of(
    text: &str,
    cells: &[&str],
    captioned: bool,
    hides_blanks: bool,
    options: &Options,
) -> Option<Kind> {
    let word_count = words(text).count();
    let blanks = cells.iter().filter(|cell| is_blank(cell)).count();
    let has_value = text.contains(char::is_alphanumeric);
    let is_figures =
        words(text).all(|word| likeness::is_figure(word) || word.parse::<u16>().is_ok());
    let has_odd_letters = text.contains(|c: char| c.is_alphabetic() && !is_blank_char(c))
        && !words(text).any(cells::is_null)
        && !likeness::spells_a_row(text, options);
    if words(text).any(likeness::is_date) {
        return None;
    }
    Some(if word_count > 1 && likeness::count_up(cells.iter().copied()) {
        Kind::Labels
    } else if hides_blanks {
        if captioned { Kind::Captioned } else { Kind::Sure }
    } else if captioned {
        let is_dense = cells.len() >= 12 || word_count >= 8 && cells.len() == word_count;
        let is_sure = is_dense
            && blanks * 5 >= cells.len() * 2
            && has_value
            && !(is_figures && word_count < 4)
            || words(text).any(resembles_puzzle);
        (cells.len() >= 4).then_some(if is_sure { Kind::Sure } else { Kind::Captioned })?
    } else if has_odd_letters && (cells.len() < 8 || blanks == 0) && word_count < 8
        || is_figures && word_count <= 6 && text.contains(['/', ':'])
    {
        Kind::Captioned
    } else if cells.len() < 4
        || word_count <= 2 && (is_figures || text.trim().parse::<u32>().is_ok())
    {
        Kind::Fragment
    } else {
        Kind::Sure
    })
}
