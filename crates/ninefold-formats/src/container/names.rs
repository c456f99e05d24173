//! What the names of columns, keys and attributes say about their contents.

const PUZZLE_WORDS: [&str; 16] = [
    "puzzle", "quiz", "quizze", "question", "problem", "sudoku", "board", "grid", "cell", "given",
    "clue", "initial", "start", "unsolved", "mission", "task",
];
const SOLUTION_WORDS: [&str; 5] = ["solution", "solved", "answer", "sol", "soln"];

/// Whether a name such as `quizzes` or `initial_game` is one for puzzles.
pub(crate) fn is_puzzle_name(name: &str) -> bool {
    has_one_of(&PUZZLE_WORDS, name) && !is_solution_name(name)
}

/// Whether a name such as `Solutions` or `solvedBoard` is one for solutions.
pub(crate) fn is_solution_name(name: &str) -> bool {
    has_one_of(&SOLUTION_WORDS, name)
}

/// Whether a word of the name, in the singular or the plural, is in the list.
fn has_one_of(list: &[&str], name: &str) -> bool {
    let mut rest = name;
    while let Some(start) = rest.find(|c: char| c.is_ascii_alphabetic()) {
        let capitals = rest[start..].bytes().take_while(u8::is_ascii_uppercase).count();
        let others = rest[start + capitals..].bytes().take_while(u8::is_ascii_lowercase).count();
        let (word, after) = rest[start..].split_at(capitals + others);
        let singular = word.strip_suffix(['s', 'S']).unwrap_or(word);
        if list.iter().any(|listed| listed.eq_ignore_ascii_case(singular)) {
            return true;
        }
        rest = after;
    }
    false
}
