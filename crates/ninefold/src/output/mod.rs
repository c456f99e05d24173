//! Where the results of a command go.
