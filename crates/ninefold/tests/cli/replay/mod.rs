//! `ninefold replay` as a user runs it, and its page in a browser.

mod browser;
mod command;
