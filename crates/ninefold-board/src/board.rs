//! The board that a strategy works on, and that counts what it does.

use crate::meter::Tally;
use crate::{
    Action, Candidates, Cell, Counts, Grid, Meter, Observer, OutOfBudget, Outcome, Settings, Shape,
    Status, Value,
};

/// How a strategy ends when its budget lasts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// The board is full and breaks no rule.
    Solved,
    /// The puzzle is proved to have no solution.
    Unsolvable,
    /// The strategy gives up, having proved nothing.
    Stalled,
}

/// A puzzle being solved. It changes only through [`insert`](Self::insert) and
/// [`delete`](Self::delete), which count, keep to the budget and tell the observer.
pub struct Board<'a> {
    puzzle: &'a Grid,
    settings: Settings<'a>,
    values: Vec<Option<Value>>,
    all_values: Candidates,
    rows: UnitValues,
    columns: UnitValues,
    boxes: UnitValues,
    meter: Meter,
    actions: Tally,
    nodes: Option<Tally>,
    revisions: Option<Tally>,
    polls: Tally,
}

impl<'a> Board<'a> {
    /// Lets a strategy work on a puzzle, and sums up what it did.
    /// If the givens clash, the outcome is [`Status::Invalid`] and the strategy is not called.
    pub fn run(
        puzzle: &Grid,
        mut settings: Settings<'_>,
        strategy: impl FnOnce(&mut Board<'_>) -> Result<Ending, OutOfBudget>,
    ) -> Outcome {
        if let Some(clash) = puzzle.clash() {
            return Outcome::invalid(puzzle, clash);
        }
        let mut board = Board::new(puzzle, settings.reborrow());
        let status = match strategy(&mut board) {
            Ok(Ending::Solved) => Status::Solved,
            Ok(Ending::Unsolvable) => Status::Unsolvable,
            Ok(Ending::Stalled) => Status::Stalled,
            Err(OutOfBudget) => Status::Limit,
        };
        Outcome::new(status, board.grid(), board.counts())
    }

    fn new(puzzle: &'a Grid, settings: Settings<'a>) -> Self {
        let mut board = Self {
            puzzle,
            values: puzzle.numbers().iter().map(|&number| Value::new(number)).collect(),
            all_values: puzzle.shape().values(),
            rows: UnitValues::default(),
            columns: UnitValues::default(),
            boxes: UnitValues::default(),
            meter: Meter::start(&settings.budget),
            actions: Tally::up_to(settings.budget.max_actions),
            nodes: None,
            revisions: None,
            polls: Tally::up_to(None),
            settings,
        };
        puzzle.filled().for_each(|(cell, value)| board.toggle(cell, value));
        board
    }

    /// The size of the board and of its boxes.
    #[inline]
    pub fn shape(&self) -> Shape {
        self.puzzle.shape()
    }

    /// What a cell holds now.
    #[inline]
    pub fn get(&self, cell: Cell) -> Option<Value> {
        self.values[cell.index()]
    }

    /// Whether a cell holds no value now.
    #[inline]
    pub fn is_empty(&self, cell: Cell) -> bool {
        self.get(cell).is_none()
    }

    /// Whether the puzzle gave this cell's value.
    #[inline]
    pub fn is_given(&self, cell: Cell) -> bool {
        self.puzzle.numbers()[cell.index()] != 0
    }

    /// Whether every cell holds a value.
    pub fn is_full(&self) -> bool {
        self.values.iter().all(Option::is_some)
    }

    /// The empty cells, row by row.
    #[inline]
    pub fn empty_cells(&self) -> impl Iterator<Item = Cell> + use<'_> {
        let cells = self.shape().cells().iter().zip(&self.values);
        cells.filter_map(|(&cell, value)| value.is_none().then_some(cell))
    }

    /// The empty peers of a cell, row by row.
    #[inline]
    pub fn empty_peers(&self, cell: Cell) -> impl Iterator<Item = Cell> + use<'_> {
        let values = &self.values;
        self.shape().peers(cell).iter().copied().filter(|peer| values[peer.index()].is_none())
    }

    /// The values that no peer of an empty cell holds.
    ///
    /// A local search may put one value twice in a unit. The answer is then unreliable for the
    /// cells of that unit, until the clash is gone.
    #[inline]
    pub fn legal(&self, cell: Cell) -> Candidates {
        let held =
            self.rows.of(cell.row) | self.columns.of(cell.column) | self.boxes.of(cell.box_index);
        self.all_values - held
    }

    /// Writes a value, legal or not, into an empty cell. That is one action.
    ///
    /// # Errors
    /// If the budget has run out; the board is then unchanged.
    ///
    /// # Panics
    /// If the cell is not empty, which is a fault of the strategy.
    #[inline]
    pub fn insert(&mut self, cell: Cell, value: Value) -> Result<(), OutOfBudget> {
        if !self.is_empty(cell) {
            misuse("insert into the filled cell", cell);
        }
        self.act(Action::Insert(cell, value))
    }

    /// Clears a cell. That is one action.
    ///
    /// # Errors
    /// If the budget has run out; the board is then unchanged.
    ///
    /// # Panics
    /// If the cell is empty or a given, which is a fault of the strategy.
    #[inline]
    pub fn delete(&mut self, cell: Cell) -> Result<(), OutOfBudget> {
        match self.get(cell) {
            Some(value) if !self.is_given(cell) => self.act(Action::Delete(cell, value)),
            Some(_) => misuse("delete the given in", cell),
            None => misuse("delete from the empty cell", cell),
        }
    }

    #[inline(always)]
    fn act(&mut self, action: Action) -> Result<(), OutOfBudget> {
        self.actions.add(&self.meter)?;
        self.values[action.cell().index()] = action.result();
        self.toggle(action.cell(), action.value());
        if let Some(observer) = &mut self.settings.observer {
            observer.action(action);
        }
        Ok(())
    }

    /// Flipping a bit, rather than setting and clearing it, keeps it right once a clash is undone.
    #[inline]
    fn toggle(&mut self, cell: Cell, value: Value) {
        self.rows.toggle(cell.row, value);
        self.columns.toggle(cell.column, value);
        self.boxes.toggle(cell.box_index, value);
    }

    /// Makes the outcome report nodes even if there turn out to be none.
    pub fn keep_nodes(&mut self) {
        self.nodes.get_or_insert(Tally::up_to(self.settings.budget.max_nodes));
    }

    /// Counts one step of a search that picks a cell or finds the grid full.
    ///
    /// # Errors
    /// If the budget has run out.
    #[inline]
    pub fn count_node(&mut self) -> Result<(), OutOfBudget> {
        let first = || Tally::up_to(self.settings.budget.max_nodes);
        self.nodes.get_or_insert_with(first).add(&self.meter)
    }

    /// Makes the outcome report revisions even if there turn out to be none.
    pub fn keep_revisions(&mut self) {
        self.revisions.get_or_insert(Tally::up_to(None));
    }

    /// Counts one arc taken off a queue.
    ///
    /// # Errors
    /// If the budget has run out.
    #[inline]
    pub fn count_revision(&mut self) -> Result<(), OutOfBudget> {
        self.revisions.get_or_insert_with(|| Tally::up_to(None)).add(&self.meter)
    }

    /// Keeps a loop that may count nothing for a while within the time limit.
    ///
    /// # Errors
    /// If the budget has run out.
    #[inline]
    pub fn check_budget(&mut self) -> Result<(), OutOfBudget> {
        self.polls.add(&self.meter)
    }

    /// The observer, for a strategy that has more than its actions to tell.
    #[inline]
    pub fn observer(&mut self) -> Option<&mut (dyn Observer + 'a)> {
        self.settings.observer.as_deref_mut()
    }

    /// The key for a random number generator; see [`Settings::random_key`].
    pub fn random_key(&self) -> [u8; 32] {
        self.settings.random_key(self.puzzle)
    }

    /// A copy of what the cells hold now.
    pub fn grid(&self) -> Grid {
        let mut grid = self.puzzle.clone();
        self.shape().cells().iter().for_each(|&cell| grid.set(cell, self.get(cell)));
        grid
    }

    /// The work so far.
    pub fn counts(&self) -> Counts {
        // Each cell filled since the start is one insert that no delete has undone.
        let filled = (self.values.iter().flatten().count() - self.puzzle.filled().count()) as u64;
        let deletes = (self.actions.count() - filled) / 2;
        Counts {
            inserts: Some(deletes + filled),
            deletes: Some(deletes),
            nodes: self.nodes.as_ref().map(Tally::count),
            revisions: self.revisions.as_ref().map(Tally::count),
        }
    }
}

#[cold]
fn misuse(what: &str, cell: Cell) -> ! {
    panic!("the strategy tried to {what} {cell}")
}

/// The values held in each row, or each column, or each box.
/// Its length is a power of two, so that a mask takes the place of a bounds check.
#[derive(Default)]
struct UnitValues([Candidates; 32]);

impl UnitValues {
    #[inline]
    fn of(&self, unit: u8) -> Candidates {
        self.0[usize::from(unit) % 32]
    }

    #[inline]
    fn toggle(&mut self, unit: u8, value: Value) {
        self.0[usize::from(unit) % 32] ^= Candidates::only(value);
    }
}
