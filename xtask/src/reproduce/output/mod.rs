//! The results in a terminal, on a page and in files.

mod folder;
mod page;

use std::io::{self, Write};
use std::path::Path;

use ninefold::terminal;
use ninefold_report::table::{Entry, Table, Tone};
use serde::Serialize;

pub(super) use self::folder::OutputFolder;
use super::finding::{Finding, Verdict};
use super::phrases::list;
use super::study::{Depth, Rerun, Study};

/// All that one command found.
pub(super) struct Reproduction {
    pub(super) reruns: Vec<(Study, Rerun)>,
    /// The command that repeats it.
    pub(super) command: String,
    pub(super) depth: Depth,
    pub(super) warnings: Vec<String>,
}

/// One entry of `verdicts.json`.
#[derive(Serialize)]
struct VerdictRecord<'a> {
    study: String,
    claim: &'a str,
    verdict: String,
    evidence: &'a str,
}

impl Reproduction {
    pub(super) fn print(&self, page: &Path) -> io::Result<()> {
        let screen = terminal::screen();
        let mut text = self.verdicts(false).to_terminal(screen) + "\n";
        text += &screen.paragraph(&self.tally(), Tone::Strong);
        text.extend(self.cautions().map(|caution| screen.paragraph(caution, Tone::Plain)));
        writeln!(io::stdout(), "{text}Evidence, tables and charts: {}", page.display())
    }

    fn findings(&self) -> impl Iterator<Item = (Study, &Finding)> {
        let reruns = self.reruns.iter();
        reruns.flat_map(|(study, rerun)| rerun.findings.iter().map(|finding| (*study, finding)))
    }

    /// How many tables and claims got each verdict.
    fn tally(&self) -> String {
        let counts = Verdict::ALL.map(|verdict| {
            let count = self.findings().filter(|(_, finding)| finding.verdict == verdict).count();
            format!("{verdict} {count}")
        });
        format!("Verdicts on {} tables and claims: {}.", self.findings().count(), list(counts))
    }

    /// What limits these verdicts.
    fn cautions(&self) -> impl Iterator<Item = &str> {
        let lacks_data = self.findings().any(|(_, finding)| finding.lacks_data);
        let cautions = [
            (
                lacks_data,
                "Generated puzzles stand in for files that `cargo xtask data fetch` gets.",
            ),
            (self.depth == Depth::Quick, "With --quick the samples are small, and the tests weak."),
        ];
        cautions.into_iter().filter_map(|(applies, caution)| applies.then_some(caution))
    }

    fn verdicts(&self, with_evidence: bool) -> Table {
        let columns = if with_evidence { 3 } else { 2 };
        let mut table = Table::new("", &["verdict", "table or claim", "evidence"][..columns]);
        for (study, rerun) in &self.reruns {
            table.group(study.to_string());
            for Finding { claim, verdict, evidence, .. } in &rerun.findings {
                let verdict = Entry::text(verdict.to_string()).with_tone(tone(*verdict));
                let entries = [verdict, Entry::text(claim), Entry::text(evidence)];
                table.row(entries.into_iter().take(columns));
            }
        }
        table
    }

    fn to_json(&self) -> serde_json::Result<String> {
        let records = self.findings().map(|(study, finding)| VerdictRecord {
            study: study.to_string(),
            claim: &finding.claim,
            verdict: finding.verdict.to_string(),
            evidence: &finding.evidence,
        });
        Ok(serde_json::to_string_pretty(&records.collect::<Vec<_>>())? + "\n")
    }
}

fn tone(verdict: Verdict) -> Tone {
    match verdict {
        Verdict::Exact | Verdict::Consistent => Tone::Good,
        Verdict::Differs => Tone::Bad,
        Verdict::NotCheckable => Tone::Muted,
    }
}
