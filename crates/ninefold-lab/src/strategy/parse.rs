//! From a spec's text to strategies.

use std::str::FromStr;

use super::{Key, PRESETS, Preset, SpecError, Strategy};

const SWEEP_LIMIT: usize = 10_000;

impl Strategy {
    /// Every strategy that a spec names, where `|` in a value sweeps. The last key changes fastest.
    ///
    /// ```
    /// use ninefold_lab::strategy::Strategy;
    ///
    /// let sweep = Strategy::sweep("heuristics:cell=mrv|first,value=lcv|ascending")?;
    /// assert_eq!(sweep.len(), 4);
    /// assert_eq!(sweep[1].to_string(), "heuristics:cell=mrv,value=ascending");
    /// # Ok::<(), ninefold_lab::strategy::SpecError>(())
    /// ```
    ///
    /// # Errors
    /// If a name, key or value is not in the table, or a combination is not allowed.
    pub fn sweep(spec: &str) -> Result<Vec<Self>, SpecError> {
        let (name, options) = spec.split_once(':').unwrap_or((spec, ""));
        let preset = PRESETS.iter().find(|preset| preset.name.eq_ignore_ascii_case(name.trim()));
        let preset = preset.ok_or_else(|| SpecError::Name(name.trim().to_owned()))?;
        let mut strategies = vec![Self::of(preset)];
        for option in options.split(',').map(str::trim).filter(|option| !option.is_empty()) {
            let (key, values) = parse_option(preset, option)?;
            if strategies[0].options().any(|(given, _)| given == key.name) {
                return Err(SpecError::Repeated(key.name));
            }
            if strategies.len() * values.len() > SWEEP_LIMIT {
                return Err(SpecError::SweepTooLarge(SWEEP_LIMIT));
            }
            let with_each = |base: Self| values.iter().map(move |value| base.with(key, value));
            strategies = strategies.into_iter().flat_map(with_each).collect();
        }
        strategies.iter().try_for_each(check_combination)?;
        Ok(strategies)
    }
}

impl FromStr for Strategy {
    type Err = SpecError;

    fn from_str(spec: &str) -> Result<Self, SpecError> {
        let [strategy] =
            Self::sweep(spec)?.try_into().map_err(|_| SpecError::Sweep(spec.to_owned()))?;
        Ok(strategy)
    }
}

fn parse_option(
    preset: &'static Preset,
    option: &str,
) -> Result<(&'static Key, Vec<String>), SpecError> {
    let (name, values) =
        option.split_once('=').ok_or_else(|| SpecError::Syntax(option.to_owned()))?;
    let name = name.trim();
    let key = preset.key(name).ok_or_else(|| SpecError::Key { preset, key: name.to_owned() })?;
    let normalise = |value: &str| {
        key.range.normalise(value).ok_or_else(|| SpecError::Value {
            preset,
            key,
            value: value.to_owned(),
        })
    };
    Ok((key, values.split('|').map(str::trim).map(normalise).collect::<Result<_, _>>()?))
}

fn check_combination(strategy: &Strategy) -> Result<(), SpecError> {
    for cause in strategy.preset().keys {
        let Some(choice) = cause.range.choice(strategy.word(cause.name)) else { continue };
        for &(key, valid) in choice.only_with {
            let value = strategy.word(key);
            if !valid.contains(&value) {
                let cause = format!("{}={}", cause.name, choice.word);
                return Err(SpecError::Combination { cause, key, value: value.to_owned(), valid });
            }
        }
    }
    Ok(())
}
