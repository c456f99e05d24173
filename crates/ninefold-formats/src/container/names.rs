//! What the names of columns, keys and attributes say about their contents.

const PUZZLE_WORDS: [&str; 16] = [
    "puzzle", "quiz", "quizze", "question", "problem", "sudoku", "board", "grid", "cell", "given",
    "clue", "initial", "start", "unsolved", "mission", "task",
];
const SOLUTION_WORDS: [&str; 5] = ["solution", "solved", "answer", "sol", "soln"];
const NOTE_WORDS: [&str; 10] = [
    "candidate",
    "pencilmark",
    "pencil",
    "note",
    "mask",
    "fixed",
    "region",
    "move",
    "step",
    "color",
];

/// Whether a name such as `quizzes` or `initial_game` is one for puzzles.
pub(crate) fn is_puzzle_name(name: &str) -> bool {
    has_one_of(&PUZZLE_WORDS, name) && !is_solution_name(name)
}

/// Whether a name such as `Solutions` or `solvedBoard` is one for solutions.
pub(crate) fn is_solution_name(name: &str) -> bool {
    has_one_of(&SOLUTION_WORDS, name)
}

/// Whether a name such as `pencilMarks` is one for what has a grid's shape but is no puzzle.
pub(crate) fn is_note_name(name: &str) -> bool {
    has_one_of(&NOTE_WORDS, name)
}

/// Whether a word of the name, in the singular or the plural, is in the list.
fn has_one_of(list: &[&str], name: &str) -> bool {
    let is_listed = |word: &str| {
        let singular = word.strip_suffix(['s', 'S']).unwrap_or(word);
        list.iter().any(|listed| listed.eq_ignore_ascii_case(singular))
    };
    name.split(|c: char| !c.is_ascii_alphabetic())
        .any(|run| is_listed(run) || humps(run).any(is_listed))
}

/// The words of a run of letters in camel case.
fn humps(mut run: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let capitals = run.bytes().take_while(u8::is_ascii_uppercase).count();
        let others = run.bytes().skip(capitals).take_while(u8::is_ascii_lowercase).count();
        run.split_at_checked(capitals + others).filter(|(word, _)| !word.is_empty()).map(
            |(word, rest)| {
                run = rest;
                word
            },
        )
    })
}
