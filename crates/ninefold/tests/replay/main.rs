//! `ninefold replay` as a user runs it, and its page in a browser.

mod browser;
mod command;
#[path = "../compare/desk.rs"]
#[allow(dead_code, reason = "the tests of `compare` use the rest")]
mod desk;
