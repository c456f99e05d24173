//! Statistics over run records.
