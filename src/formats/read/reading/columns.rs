//! The role of each column of a table, and how sure that is.

use crate::formats::read::cells::Row;
use crate::formats::read::limits::MAX_SHOWN_COLUMNS;
use crate::formats::read::role::Role;
use crate::formats::read::tables::Table;
use crate::formats::read::{Preview, Refusal};
use crate::model::{List, letters};

/// Sure roles come with no words. Likely ones come with `guesses`, and unclear ones with a `doubt`.
#[derive(Clone, Default)]
pub(super) struct Columns {
    /// From the left.
    pub roles: Vec<Role>,
    pub source: Source,
    pub guesses: Vec<String>,
    pub doubt: Option<String>,
    /// Why a column is left out, where more can be said than that it has no role.
    pub reasons: Vec<(usize, String)>,
}

/// Where the roles come from.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Source {
    #[default]
    Evidence,
    /// The option `columns`, or `size`.
    Option,
    /// The user chose them on the page, with the rows in view.
    Page,
}

/// The columns of one list.
#[derive(Clone, Copy)]
pub(super) struct Side {
    /// That of the demand or the size.
    pub amount: usize,
    pub revenue: Option<usize>,
    pub count: Option<usize>,
    pub name: Option<usize>,
    pub unit: Option<usize>,
}

impl Columns {
    pub fn find(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|&other| other == role)
    }

    pub fn role(&self, column: usize) -> Role {
        self.roles.get(column).copied().unwrap_or(Role::Ignore)
    }

    fn unit_column(&self, amount: usize) -> Option<usize> {
        let is_amount = |column: &usize| matches!(self.roles[*column], Role::Demand | Role::Size);
        let owner =
            |unit: usize| (0..unit).rfind(is_amount).or((unit..self.roles.len()).find(is_amount));
        let mut units = (0..self.roles.len()).filter(|&column| self.roles[column] == Role::Unit);
        units.find(|&unit| self.find(Role::Kind).is_some() || owner(unit) == Some(amount))
    }

    pub fn side(&self, list: List) -> Option<Side> {
        let shared = self.find(Role::Kind).is_some();
        let column = |of_bins, of_items| {
            let (own, other) =
                if list == List::Bins { (of_bins, of_items) } else { (of_items, of_bins) };
            self.find(own).or(self.find(other).filter(|_| shared))
        };
        let amount = column(Role::Demand, Role::Size)?;
        Some(Side {
            amount,
            unit: self.unit_column(amount),
            revenue: self.find(Role::Revenue).filter(|_| list == List::Bins),
            count: column(Role::BinCount, Role::ItemCount),
            name: column(Role::BinName, Role::ItemName),
        })
    }

    /// The roles that the user gave, if they make sense together.
    pub fn given(roles: &[Role], source: Source) -> Result<Self, Refusal> {
        let columns = Self { roles: roles.into(), source, ..Self::default() };
        let twice = (0..roles.len()).find(|&at| {
            !matches!(roles[at], Role::Ignore | Role::Unit) && columns.find(roles[at]) != Some(at)
        });
        let lacks = |list| {
            columns.side(list).is_none() && roles.iter().any(|role| role.list() == Some(list))
        };
        let fault = if let Some(column) = twice {
            format!(
                "Column {} holds the same as an earlier one. Ignore one of them.",
                letters(column)
            )
        } else if lacks(List::Bins) {
            "The bins need a column for their demand.".into()
        } else if lacks(List::Items) {
            "The items need a column for their size.".into()
        } else if !roles.contains(&Role::Demand) && !roles.contains(&Role::Size) {
            "One column must hold the demands or the sizes.".into()
        } else {
            return Ok(columns);
        };
        Err(Refusal::new("unclear-columns", fault))
    }

    /// Makes bins of what were taken for items.
    pub fn turn_into_bins(&mut self) {
        for role in &mut self.roles {
            *role = match *role {
                Role::Size => Role::Demand,
                Role::ItemCount => Role::BinCount,
                Role::ItemName => Role::BinName,
                Role::Group | Role::Apart => Role::Ignore,
                other => other,
            };
        }
    }

    /// Whether it has bins, and whether items.
    pub fn lists(&self) -> [bool; 2] {
        [List::Bins, List::Items].map(|list| self.side(list).is_some())
    }

    /// `"Pituus" as the size, "Kpl" as the count`
    pub fn in_words(&self, table: &Table<'_>, is_told: impl Fn(usize) -> bool) -> String {
        let side_by_side = self.lists() == [true; 2] && self.find(Role::Kind).is_none();
        let parts =
            self.roles.iter().enumerate().filter(|(column, _)| is_told(*column)).filter_map(
                |(column, role)| {
                    let meaning = match role {
                        Role::Demand => "the demand",
                        Role::Revenue => "the revenue",
                        Role::Size => "the size",
                        Role::BinCount if side_by_side => "the count of bins",
                        Role::ItemCount if side_by_side => "the count of items",
                        Role::BinCount | Role::ItemCount => "the count",
                        _ => return None,
                    };
                    Some(format!("{} as {meaning}", table.name_of(column)))
                },
            );
        parts.collect::<Vec<_>>().join(", ")
    }

    /// A refusal that proposes these roles.
    pub fn unclear(&self, table: &Table<'_>, cause: String) -> Refusal {
        if self.lists() == [false; 2] {
            return Refusal::invalid(cause);
        }
        let preview = self.preview(table);
        // The number of roles helps to cut a narrow text. A wide one needs no long tail of them.
        let needed = self.roles.iter().rposition(|&role| role != Role::Ignore).unwrap_or(0) + 1;
        let told = &preview.columns[..needed.max(8).min(preview.columns.len())];
        let names = serde_json::to_string(told).unwrap_or_default().replace(['[', ']', '"'], "");
        let guess = match self.roles.iter().filter(|&&role| role == Role::Size).count() {
            0 | 1 => self.in_words(table, |_| true),
            _ => "that every number is a size".into(),
        };
        let advice = format!(
            "The best guess is {guess}. To accept it, give the option \"columns\" (--columns {names})."
        );
        let refusal = Refusal { preview: Some(preview), ..Refusal::new("unclear-columns", cause) }
            .advising(&advice);
        match (table.header, self.lists()) {
            (None, _) => refusal.advising("A header that works: name,demand,revenue,size"),
            (_, [false, true]) => {
                refusal.advising("To choose other columns, name them with \"size\" and \"count\", or --size and --count.")
            }
            _ => refusal,
        }
    }

    pub fn preview(&self, table: &Table<'_>) -> Preview {
        const MAX_ROWS: usize = 7;
        let start = table.body.start.saturating_sub(1);
        let rows = table.sheet.rows(start..table.body.end.min(start + MAX_ROWS));
        let filled = rows.clone().filter_map(|row| Some(row.cells().last()?.column + 1));
        let used = self.roles.iter().rposition(|&role| role != Role::Ignore).map(|last| last + 1);
        let width = filled.chain(used).max().unwrap_or(0).min(MAX_SHOWN_COLUMNS);
        let text = |row: Row<'_>, column| {
            row.get(column).map(|cell| format!("{:.40}", cell.text)).unwrap_or_default()
        };
        Preview {
            rows: rows.map(|row| (0..width).map(|column| text(row, column)).collect()).collect(),
            columns: (0..width).map(|column| self.role(column)).collect(),
        }
    }
}

/// What a cell of the column of kinds makes its row: one of a list, or else the title.
pub(super) fn kind_of(text: &str) -> Option<Option<List>> {
    let is = |word: &str| text.trim_end_matches(['s', 'S']).eq_ignore_ascii_case(word);
    let kinds = [("item", Some(List::Items)), ("bin", Some(List::Bins)), ("title", None)];
    kinds.into_iter().find(|(word, _)| is(word)).map(|(_, kind)| kind)
}
