//! Charts as SVG: [`Bars`] with intervals, and a [`Plot`] of lines or dots.
//!
//! On a [`Page`](crate::page::Page) a chart follows the reader's light or dark theme. As a file it
//! is light and uses no style sheet, so any program can convert it for a paper.
//!
//! ```
//! use ninefold_report::Quantity;
//! use ninefold_report::chart::{Axis, Bar, Bars};
//!
//! let mut bars = Bars::new("The printed puzzle", Axis::log("actions", Quantity::Count));
//! bars.bar(Bar::new("backtracking", 600_984.0)).bar(Bar::new("heuristics", 752.0));
//! assert!(bars.draw().to_svg().contains("600,984"));
//! ```

mod axis;
mod bars;
mod lettering;
mod pen;
mod plot;
mod series;
mod thinning;

use maud::{Markup, html};

use crate::text::printable;
pub use axis::Axis;
pub use bars::{Bar, Bars};
use lettering::{FONT_SIZE, LINE};
pub use plot::Plot;
pub use series::Series;

/// Narrow enough that the lettering can be read on a phone, or in one column of a paper.
const WIDTH: f64 = 460.0;
const MARGIN: f64 = 4.0;

/// A position in a chart, from its top left corner, or a pair of values.
type Point = (f64, f64);

/// A finished chart.
#[derive(Clone, Debug)]
pub struct Chart {
    title: String,
    note: Option<String>,
    height: f64,
    drawing: Markup,
}

impl Chart {
    fn new(title: &str, height: f64, drawing: Markup) -> Self {
        Self { title: printable(title), note: None, height, drawing }
    }

    /// Adds a note on how to read the chart, which a page shows below it.
    #[must_use]
    pub fn with_note(self, note: impl AsRef<str>) -> Self {
        Self { note: Some(printable(note.as_ref())), ..self }
    }

    /// The chart as an SVG file.
    pub fn to_svg(&self) -> String {
        self.svg().into_string() + "\n"
    }

    pub(crate) fn to_markup(&self) -> Markup {
        html! { figure { (self.svg()) @if let Some(note) = &self.note { p.note { (note) } } } }
    }

    fn svg(&self) -> Markup {
        let title = lettering::wrap(&self.title, (WIDTH - 2.0 * MARGIN) * 0.85);
        let top = LINE * (title.len() as f64 + 0.5);
        let height = (top + self.height + MARGIN).ceil();
        html! {
            svg.chart xmlns="http://www.w3.org/2000/svg" role="img" aria-label=(self.title)
                width=(WIDTH) height=(height) viewBox={ "0 0 " (WIDTH) " " (height) }
                font-family="Helvetica, Arial, sans-serif" font-size=(FONT_SIZE)
                color=(pen::light("ink")) fill="currentColor"
            {
                @if let Some(note) = &self.note { desc { (note) } }
                rect.paper width=(WIDTH) height=(height) fill=(pen::light("paper")) {}
                g font-weight="bold" font-size=(FONT_SIZE + 1.0) {
                    @for (index, line) in title.iter().enumerate() {
                        (lettering::start((MARGIN, LINE * (index as f64 + 0.6)), line))
                    }
                }
                g transform={ "translate(0 " (top) ")" } { (self.drawing) }
            }
        }
    }
}

/// A coordinate to a tenth of a pixel, which keeps files small.
fn rounded(coordinate: f64) -> f64 {
    (coordinate * 10.0).round() / 10.0
}

/// A straight line in the colour of the text.
fn rule(from: Point, to: Point, opacity: f64) -> Markup {
    html! {
        line x1=(rounded(from.0)) y1=(rounded(from.1)) x2=(rounded(to.0)) y2=(rounded(to.1))
            stroke="currentColor" stroke-opacity=(opacity) {}
    }
}

/// The opacity of a line of the grid.
const FAINT: f64 = 0.13;
/// The opacity of a line that values are measured from.
const FIRM: f64 = 0.6;
