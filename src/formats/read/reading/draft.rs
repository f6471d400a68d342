//! The roles so far, which `by_words` and `by_shape` take turns to fill in.

use super::columns::Columns;
use crate::formats::read::evidence::shape::{Product, Shape};
use crate::formats::read::role::Role;
use crate::formats::read::tables::Table;
use crate::formats::read::words::{Fit, Heading};
use crate::model::{Field, List};

/// A table whose roles are being worked out.
pub(super) struct Draft<'t, 'a> {
    pub table: &'t Table<'a>,
    /// The list that its title or its name speaks of.
    pub subject: Option<List>,
    /// Whether the user has said that the file is a list of items.
    pub is_of_items: bool,
    pub headings: Vec<Heading>,
    pub shapes: Vec<Shape>,
    pub products: Vec<Product>,
    pub fits: Vec<Fit>,
    pub columns: Columns,
}

impl Draft<'_, '_> {
    pub fn find(&self, role: Role) -> Option<usize> {
        self.columns.find(role)
    }

    pub fn give(&mut self, column: usize, role: Role, fit: Fit) {
        self.columns.roles[column] = role;
        self.fits[column] = fit;
    }

    /// Only the first doubt is told.
    pub fn doubt(&mut self, cause: String) {
        self.columns.doubt.get_or_insert(self.table.place() + &cause);
    }

    pub fn headed(&self, field: Field) -> Option<usize> {
        self.headings.iter().position(|heading| heading.field() == Some(field))
    }
}
