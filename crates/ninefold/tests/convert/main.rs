//! `convert` and `completions`, and through them the input and output of every command.

mod inputs;
mod outputs;
mod with_data;

use std::fs;

use assert_cmd::Command;
use tempfile::TempDir;

const PUZZLE: &str = ninefold_testing::PRINTED;
const SMALL: &str = "12.43.1221.34.21";

/// A folder to run the command in.
struct Desk(TempDir);

struct Ran {
    stdout: String,
    stderr: String,
    code: Option<i32>,
}

impl Desk {
    fn with(files: &[(&str, &str)]) -> Self {
        let desk = Self(TempDir::new().unwrap());
        for (name, text) in files {
            let path = desk.0.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        desk
    }

    fn command(&self, args: &[&str]) -> std::process::Command {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_ninefold"));
        command.current_dir(self.0.path()).arg("convert").args(args);
        command
    }

    fn convert(&self, args: &[&str]) -> Ran {
        self.pipe("", args)
    }

    fn pipe(&self, stdin: &str, args: &[&str]) -> Ran {
        let output = Command::from_std(self.command(args)).write_stdin(stdin).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Ran { stdout: text(output.stdout), stderr: text(output.stderr), code: output.status.code() }
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn file_count(&self) -> usize {
        fs::read_dir(self.0.path()).unwrap().count()
    }
}

#[test]
fn completions_know_the_commands_and_their_flags() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ninefold"));
        let script =
            command.args(["completions", shell]).assert().success().get_output().stdout.clone();
        let script = String::from_utf8(script).unwrap();
        assert!(script.contains("convert") && script.contains("symbols"), "{shell}");
    }
}

#[test]
fn every_sample_in_the_manual_is_the_same_puzzle() {
    let manual = fs::read_to_string(ninefold_testing::workspace("docs/formats.md")).unwrap();
    let blocks = manual.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
    let samples: Vec<_> =
        blocks.filter(|(language, _)| !matches!(*language, "console" | "sh")).collect();
    assert!(samples.len() >= 10);
    for (_, sample) in samples {
        let ran = Desk::with(&[]).pipe(sample, &[]);
        assert_eq!((ran.stdout.trim(), ran.stderr.as_str()), (SMALL, ""), "{sample}");
    }
}
