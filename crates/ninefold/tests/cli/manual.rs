//! Each `console` block of the manual prints what the manual says that it does.

use std::fs;

use ninefold_testing::workspace;

use crate::desk::Desk;

fn desk() -> Desk {
    let desk = Desk::with(&[]);
    std::os::unix::fs::symlink(workspace("bench-data"), desk.path("bench-data")).unwrap();
    desk
}

#[test]
fn every_command_prints_what_the_manual_shows() {
    let pages = fs::read_dir(workspace("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = pages.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let mut commands = 0;
    for page in pages.chain([workspace("README.md")]) {
        let (text, desk) = (fs::read_to_string(&page).unwrap(), desk());
        for block in text.split("```console").skip(1).flat_map(|rest| rest.split("\n```").next()) {
            for exchange in block.split("\n$ ").skip(1) {
                let (command, expected) = exchange.split_once('\n').unwrap_or((exchange, ""));
                let ran = desk.shell(&format!("exec 2>&1; {command}"));
                assert_eq!(ran.out.trim_end(), expected, "{}: {command}", page.display());
                commands += 1;
            }
        }
    }
    assert!(commands >= 8, "only {commands} commands were found");
}
