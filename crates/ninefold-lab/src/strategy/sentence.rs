//! What a strategy does, in one plain sentence that stays true whatever its options.

use ninefold_lab::strategy::Strategy;

pub(super) fn sentence(strategy: &Strategy) -> String {
    let preset = strategy.preset();
    if preset.keys.iter().all(|key| strategy.option(key.name) == Some(key.default)) {
        return preset.summary.into();
    }
    let method = match strategy.option("search") {
        Some(_) => tree_search(strategy),
        None => annealing(strategy),
    };
    let departure = match word(strategy, "as") {
        "textbook" => String::new(),
        author => format!("; as {} ran it: {}", capitalised(author), meaning(strategy, "as")),
    };
    format!("{}{departure}.", capitalised(&method))
}

fn tree_search(strategy: &Strategy) -> String {
    let before = match (word(strategy, "infer"), word(strategy, "model")) {
        ("none" | "forward", _) => "",
        (_, "both") => "rules out values by arc consistency on cells and units, then ",
        _ => "rules out values by arc consistency, then ",
    };
    if word(strategy, "search") == "off" {
        return format!("{before}fills in the cells that have one value left, and never guesses");
    }
    let after = match word(strategy, "infer") {
        "forward" => ", and takes a value back as soon as a peer has none left",
        "mac" => ", and restores consistency after every insert",
        _ => "",
    };
    let (cell, value) = (cell_order(strategy), value_order(strategy));
    format!("{before}backtracks on {cell}, trying {value}{after}")
}

fn cell_order(strategy: &Strategy) -> &'static str {
    match word(strategy, "cell") {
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
    match word(strategy, "value") {
        "ascending" => "the smallest value first",
        "descending" => "the largest value first",
        "random" => "its values in random order",
        "lcv" => "first the value that leaves its peers the most",
        "mcv" => "first the value that leaves its peers the least",
        _ => meaning(strategy, "value"),
    }
}

fn annealing(strategy: &Strategy) -> String {
    let schedule = match word(strategy, "cooling") {
        "1" => "taking some bad swaps at a constant temperature",
        _ => "taking fewer bad swaps as it cools",
    };
    let escape = match word(strategy, "escape") {
        "off" => ", and never refills when stuck",
        _ => "",
    };
    let unit = word(strategy, "fill");
    format!(
        "fills each {unit} at random, then swaps pairs in it to remove clashes, {schedule}{escape}"
    )
}

fn word<'a>(strategy: &'a Strategy, key: &str) -> &'a str {
    strategy.option(key).unwrap_or_default()
}

/// What the strategy table says of the word that a key has.
fn meaning(strategy: &Strategy, key: &str) -> &'static str {
    let keys = strategy.preset().keys.iter().filter(|known| known.name == key);
    let mut choices = keys.flat_map(|key| key.range.choices());
    choices.find(|choice| choice.word == word(strategy, key)).map_or("", |choice| choice.help)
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
        sentence(&spec.parse().unwrap())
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
