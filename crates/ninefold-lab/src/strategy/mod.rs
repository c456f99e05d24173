//! Naming a strategy and its options.
