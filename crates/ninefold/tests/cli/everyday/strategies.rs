use ninefold_lab::strategy::PRESETS;

use super::ninefold;

#[test]
fn every_name_key_and_word_is_listed() {
    let listed = ninefold("strategies", "").out;
    let words: Vec<_> = listed.split([' ', '\n', '=', ',']).collect();
    for preset in PRESETS {
        let keys = preset.keys.iter();
        let choices = keys.clone().flat_map(|key| key.range.choices()).map(|choice| choice.word);
        for word in choices.chain(keys.map(|key| key.name)).chain([preset.name]) {
            assert!(words.contains(&word), "{word}");
        }
    }
}

#[test]
fn the_options_page_is_not_stale() {
    let page = std::fs::read_to_string(ninefold_testing::workspace("docs/options.md")).unwrap();
    let fresh = ninefold("strategies --format markdown", "").out;
    assert!(
        page == fresh,
        "run `cargo run -p ninefold -- strategies --format markdown > docs/options.md`"
    );
}
