//! The files that a reproduction leaves.

use std::fs;
use std::path::PathBuf;

use anyhow::Context;
use ninefold::input::Faults;
use ninefold::output::Destination;
use ninefold_report::table::Table;

use super::Reproduction;

pub(in crate::reproduce) struct OutputFolder(PathBuf);

impl OutputFolder {
    /// Makes sure that the folder can be written, before minutes are spent on what goes in it.
    pub(in crate::reproduce) fn make(path: PathBuf) -> anyhow::Result<Self> {
        for folder in [path.join("tables"), path.join("charts")] {
            fs::create_dir_all(&folder)
                .with_context(|| format!("cannot make {}", folder.display()))?;
        }
        Destination::open(Some(&path.join("report.html")))?;
        Ok(Self(path))
    }

    /// Writes every file, and returns the path of the page.
    pub(in crate::reproduce) fn save(&self, results: &Reproduction) -> anyhow::Result<PathBuf> {
        self.write("verdicts.json", &results.to_json()?)?;
        self.write_table("verdicts", &results.verdicts(true))?;
        for (study, rerun) in &results.reruns {
            for (name, table) in &rerun.tables {
                self.write_table(&format!("{study}-{name}"), table)?;
            }
            for (name, chart) in &rerun.charts {
                self.write(&format!("charts/{study}-{name}.svg"), &chart.to_svg())?;
            }
        }
        self.write("report.html", &results.page().to_html())
    }

    fn write_table(&self, name: &str, table: &Table) -> anyhow::Result<()> {
        let forms =
            [("md", table.to_markdown()), ("csv", table.to_csv()), ("tex", table.to_latex())];
        for (extension, text) in forms {
            self.write(&format!("tables/{name}.{extension}"), &text)?;
        }
        Ok(())
    }

    fn write(&self, name: &str, text: &str) -> anyhow::Result<PathBuf> {
        let path = self.0.join(name);
        let mut file = Destination::open(Some(&path))?;
        file.write(text.as_bytes())?;
        file.finish(&Faults::default())?;
        Ok(path)
    }
}
