//! Statistics over the records of an experiment.

pub mod statistics;
