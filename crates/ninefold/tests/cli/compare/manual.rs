//! The commands of `docs/comparing.md`, run as they are written there.

use std::fs;

use ninefold_testing::workspace;

use crate::desk::{Desk, Ran};

/// The shell block that holds this text.
fn block(with: &str) -> String {
    let page = fs::read_to_string(workspace("docs/comparing.md")).unwrap();
    let mut blocks = page.split("```sh\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    blocks.find(|block| block.contains(with)).unwrap().to_owned()
}

/// A desk whose `bench-data` is small enough for an unoptimised build.
fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("bench-data/hard.txt", &desk.read("six.txt"));
    desk
}

fn run(desk: &Desk, script: &str) -> Ran {
    desk.shell(script).expect(0, "")
}

fn assert_is_whole(desk: &Desk, merge: &Ran) {
    assert!(!merge.err.contains("missing"), "{}", merge.err);
    assert_eq!(desk.untimed_runs("merged").len(), 6 * 5 * 3);
}

#[test]
fn the_sweep_and_the_saved_experiment_run() {
    let desk = desk();
    assert!(run(&desk, &block("cell=mrv|first")).out.contains("heuristics:cell=first"));
    assert!(run(&desk, &block("--format latex")).out.contains(r"\toprule"));
}

#[test]
#[ignore = "needs qqwing"]
fn the_outside_program_runs() {
    assert!(run(&desk(), &block("qqwing --solve")).out.contains("The time of qqwing"));
}

#[test]
#[ignore = "needs parallel"]
fn gnu_parallel_runs_shards_that_merge_into_the_whole() {
    let desk = desk();
    run(&desk, &block("parallel "));
    assert_is_whole(&desk, &run(&desk, &block("--out merged")));
}

#[test]
fn the_tasks_of_the_slurm_array_merge_into_the_whole() {
    let desk = desk();
    for task in 1..=4 {
        run(&desk, &format!("SLURM_ARRAY_TASK_ID={task}\n{}", block("#SBATCH --array=1-4")));
    }
    assert_is_whole(&desk, &run(&desk, &block("--out merged")));
}
