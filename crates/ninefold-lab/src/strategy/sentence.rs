//! What a strategy does, in one plain sentence that stays true whatever its options.

use super::Strategy;

impl Strategy {
    /// What it does, in one plain sentence: its preset's summary, unless an option changes that.
    pub fn sentence(&self) -> String {
        let preset = self.preset();
        if *self == Self::of(preset) {
            return preset.summary.into();
        }
        let method = match self.option("search") {
            Some(_) => tree_search(self),
            None => annealing(self),
        };
        let departure = match self.word("as") {
            "textbook" => String::new(),
            author => format!("; as {} ran it: {}", capitalised(author), meaning(self, "as")),
        };
        format!("{}{departure}.", capitalised(&method))
    }
}

fn tree_search(strategy: &Strategy) -> String {
    let before = match (strategy.word("infer"), strategy.word("model")) {
        ("none" | "forward", _) => "",
        (_, "both") => "rules out values by arc consistency on cells and units, then ",
        _ => "rules out values by arc consistency, then ",
    };
    if strategy.word("search") == "off" {
        return format!("{before}fills in the cells that have one value left, and never guesses");
    }
    let after = match strategy.word("infer") {
        "forward" => ", and takes a value back as soon as a peer has none left",
        "mac" => ", and restores consistency after every insert",
        _ => "",
    };
    let (cell, value) = (cell_order(strategy), value_order(strategy));
    format!("{before}backtracks on {cell}, trying {value}{after}")
}

fn cell_order(strategy: &Strategy) -> &'static str {
    match strategy.word("cell") {
        "first" => "the first empty cell",
        "random" => "a random empty cell",
        "mrv" => "the first cell with the fewest values left",
        "mrv-degree" => "the cell with the fewest values left (ties by degree)",
        "mrv-random" => "the cell with the fewest values left (ties at random)",
        "degree" => "the cell with the most empty peers",
        "most-values" => "the cell with the most values left",
        "most-fixed" => "the cell with the most settled peers",
        "least-fixed" => "the cell with the fewest settled peers",
        _ => meaning(strategy, "cell"),
    }
}

fn value_order(strategy: &Strategy) -> &'static str {
    match strategy.word("value") {
        "ascending" => "the smallest value first",
        "descending" => "the largest value first",
        "random" => "its values in random order",
        "lcv" => "first the value that leaves its peers the most",
        "mcv" => "first the value that leaves its peers the least",
        _ => meaning(strategy, "value"),
    }
}

fn annealing(strategy: &Strategy) -> String {
    let schedule = match strategy.word("cooling") {
        "1" => "taking some bad swaps at a constant temperature",
        _ => "taking fewer bad swaps as it cools",
    };
    let escape = match strategy.word("escape") {
        "off" => ", and never refills when stuck",
        _ => "",
    };
    let unit = strategy.word("fill");
    format!(
        "fills each {unit} at random, then swaps pairs in it to remove clashes, {schedule}{escape}"
    )
}

/// What the strategy table says of the word that a key has.
fn meaning(strategy: &Strategy, key: &str) -> &'static str {
    let choice =
        strategy.preset().key(key).and_then(|key| key.range.choice(strategy.word(key.name)));
    choice.map_or("", |choice| choice.help)
}

fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    fn of(spec: &str) -> String {
        spec.parse::<Strategy>().unwrap().sentence()
    }

    #[test]
    fn options_that_change_nothing_leave_the_presets_summary() {
        assert_eq!(of("backtracking:cell=first"), Strategy::classic()[0].preset().summary);
    }

    #[test]
    fn the_sentence_follows_the_options_and_not_the_name() {
        let expected = "Backtracks on the first empty cell, trying the largest value first.";
        assert_eq!(of("heuristics:cell=first,value=descending"), expected);
        assert_eq!(of("ac3:infer=none,value=descending"), expected);
        assert!(!of("ac3:search=off").contains("acktrack"));
        assert!(!of("annealing:cooling=1.0").contains("cools"));
        assert!(of("annealing:fill=box").starts_with("Fills each box"));
        assert!(of("ac3:as=meerson").contains("as Meerson ran it: one shuffled pass"));
    }

    #[test]
    fn every_order_and_inference_in_the_table_has_a_sentence_of_its_own() {
        let keys = Strategy::classic()[0].preset().keys.iter();
        for key in keys.filter(|key| ["cell", "value", "infer"].contains(&key.name)) {
            let words = key.range.choices().iter().map(|choice| choice.word);
            let specs = words.map(|word| format!("backtracking:{}={word}", key.name));
            let sentences: HashSet<String> = specs.map(|spec| of(&spec)).collect();
            assert_eq!(sentences.len(), key.range.choices().len(), "{sentences:#?}");
        }
    }
}
