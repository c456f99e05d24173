//! The one table of strategies and their options.

use super::preset::{Choice, Family, Key, Preset, Range};

/// Every strategy, with its keys, their values and their defaults.
pub static PRESETS: &[Preset] = &[
    Preset {
        name: "backtracking",
        summary: "Tries each legal value in the first empty cell, and takes it back when it leads nowhere.",
        keys: &tree_search("first", "ascending", "none", &[TEXTBOOK]),
        family: Family::TreeSearch,
    },
    Preset {
        name: "forward-checking",
        summary: "Backtracks, but takes a value back as soon as it leaves an empty peer with no value.",
        keys: &tree_search("first", "ascending", "forward", &[TEXTBOOK, DONATO]),
        family: Family::TreeSearch,
    },
    Preset {
        name: "ac3",
        summary: "First rules out values by arc consistency until nothing changes, then backtracks over what is left.",
        keys: &tree_search("first", "ascending", "ac3", &[TEXTBOOK, MEERSON_AC3, PULLES]),
        family: Family::TreeSearch,
    },
    Preset {
        name: "heuristics",
        summary: "Backtracks on the cell with the fewest values left, trying first the value that leaves its peers the most.",
        keys: &tree_search("mrv-degree", "lcv", "none", &[TEXTBOOK, MEERSON_HEURISTICS]),
        family: Family::TreeSearch,
    },
    Preset {
        name: "annealing",
        summary: "Fills the board at random, then swaps pairs to remove clashes, taking fewer bad swaps as it cools.",
        keys: ANNEALING,
        family: Family::Annealing,
    },
    Preset {
        name: "fast",
        summary: "Solves 9×9 puzzles with vector instructions, many at a time; it counts nodes but no actions.",
        keys: &[],
        family: Family::Fast,
    },
    Preset {
        name: "sat",
        summary: "Solves any size as a formula, learning a clause from each conflict; it counts nodes but no actions.",
        keys: &[],
        family: Family::Sat,
    },
    Preset {
        name: "auto",
        summary: "Picks the fastest method for the board: fast on 9×9, a short search on smaller boards, and otherwise sat.",
        keys: &[],
        family: Family::Auto,
    },
];

const fn tree_search(
    cell: &'static str,
    value: &'static str,
    infer: &'static str,
    authors: &'static [Choice],
) -> [Key; 7] {
    [
        key("cell", "which cell comes next", Range::Choices(CELL_ORDERS), cell),
        key(
            "value",
            "the order in which its values are tried",
            Range::Choices(VALUE_ORDERS),
            value,
        ),
        key("infer", "what is inferred", Range::Choices(INFERENCES), infer),
        key(
            "queue",
            "the first order of the arcs (x, y), for infer=ac3 and infer=mac",
            Range::Choices(QUEUE_ORDERS),
            "row",
        ),
        key(
            "model",
            "the constraints, for infer=ac3 and infer=mac",
            Range::Choices(MODELS),
            "cells",
        ),
        key("search", "whether a search follows the first inference", Range::Choices(SEARCH), "on"),
        author(authors),
    ]
}

const CELL_ORDERS: &[Choice] = &[
    choice("first", "the first empty cell, row by row"),
    choice("random", "any empty cell"),
    choice("mrv", "the smallest domain"),
    choice("degree", "the most empty peers"),
    choice("mrv-degree", "mrv, with ties to degree"),
    choice("mrv-random", "mrv, with ties broken at random"),
    choice("most-values", "the largest domain"),
    choice("most-fixed", "the most peers that are filled or down to one value"),
    choice("least-fixed", "the fewest such peers"),
];

const VALUE_ORDERS: &[Choice] = &[
    choice("ascending", "the smallest first"),
    choice("descending", "the largest first"),
    choice("random", "shuffled"),
    choice("lcv", "first the value in the domains of the fewest empty peers"),
    choice("mcv", "first the value in the domains of the most"),
    choice("least-used", "first the value placed least often on the board"),
];

const INFERENCES: &[Choice] = &[
    choice("none", "nothing"),
    choice("forward", "a contradiction, if an insert leaves an empty peer with no value"),
    choice("ac3", "AC-3, once, before the search"),
    choice("mac", "AC-3 before the search and after every insert"),
];

const QUEUE_ORDERS: &[Choice] = &[
    choice("row", "row by row"),
    choice("mrv", "the smallest starting domain of x, so givens first"),
    choice("degree", "the most empty peers of x"),
    choice("assigned", "first the arcs whose y is a given"),
    choice("random", "shuffled"),
];

const MODELS: &[Choice] = &[
    choice("cells", "each cell needs a value"),
    choice("both", "each value also needs a place in each unit, and one place left fixes it"),
];

const SEARCH: &[Choice] = &[
    choice("on", "search"),
    choice("off", "insert the cells that are down to one value, and stall if some stay open"),
];

const ANNEALING: &[Key] = &[
    key("t0", "the first temperature", Range::Positive(f64::MAX), "1"),
    key(
        "cooling",
        "what each iteration multiplies the temperature by",
        Range::Positive(1.0),
        "0.999",
    ),
    key("iterations", "the iterations after which it stalls", Range::Count, "30000"),
    key(
        "escape",
        "what happens when the best score has long stood still",
        Range::Choices(ESCAPE),
        "on",
    ),
    key("fill", "the units that are filled and swapped within", Range::Choices(FILLS), "column"),
    author(&[TEXTBOOK, MEERSON_ANNEALING]),
];

const ESCAPE: &[Choice] = &[choice("on", "some units are filled afresh"), choice("off", "nothing")];

const FILLS: &[Choice] = &[
    choice("column", "columns; rows and boxes are scored"),
    choice("box", "boxes; rows and columns are scored"),
];

const TEXTBOOK: Choice = choice("textbook", "the algorithm as it is taught");

const DONATO: Choice = Choice {
    word: "donato",
    help: "givens are variables, which constrain their peers only once the search reaches them",
    only_with: &[
        ("cell", &["first", "degree", "random", "mrv", "mrv-degree", "mrv-random"]),
        ("value", &["ascending", "random", "lcv", "least-used"]),
        ("infer", &["forward"]),
    ],
};

const MEERSON_AC3: Choice = Choice {
    word: "meerson",
    help: "one shuffled pass over the arcs, with no propagation",
    only_with: &[("infer", &["ac3"]), ("queue", &["row"]), ("model", &["cells"])],
};

const PULLES: Choice = Choice {
    word: "pulles",
    help: "singles are filled after AC-3, and the heuristics never see a domain narrow again",
    only_with: &[
        ("cell", &["first", "least-fixed", "most-fixed", "mrv", "most-values"]),
        ("value", &["ascending", "descending", "lcv", "mcv"]),
        ("infer", &["ac3"]),
    ],
};

const MEERSON_HEURISTICS: Choice = choice(
    "meerson",
    "mrv-degree prefers filled surroundings, and lcv probes with counted actions",
);

const MEERSON_ANNEALING: Choice =
    choice("meerson", "the escape never fires, and an improving swap is made twice");

const fn author(authors: &'static [Choice]) -> Key {
    key(
        "as",
        "whose program to follow where it differs from the textbook",
        Range::Choices(authors),
        "textbook",
    )
}

const fn key(name: &'static str, help: &'static str, range: Range, default: &'static str) -> Key {
    Key { name, help, range, default }
}

const fn choice(word: &'static str, help: &'static str) -> Choice {
    Choice { word, help, only_with: &[] }
}
