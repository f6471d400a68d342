//! The undominated minimal covers of one bin, listed one at a time.
//!
//! Items are stacked largest first, and the stack ends as soon as it reaches the demand, so no
//! item is spare. A dominance rule keeps the list short. If a single item can finish the stack, no
//! other ending that is as large is tried: wherever that item would have gone, the larger ending
//! can go instead.
//!
//! That swap survives no rule: the ending may be too heavy, too many, of the wrong group, or lose
//! more at its joints. [`Obedient`](crate::search::ruled::Obedient) lists the covers without it.

use std::rc::Rc;

use crate::model::rules::ARE_BUILT;
use crate::search::instance::Items;
use crate::search::ruled::Rules;

/// The items in no bin yet.
pub(in crate::search) struct Stock {
    pub items: Vec<Items>,
    pub total: u64,
    pub rules: Option<Rc<Rules>>,
}

impl Stock {
    pub fn rules(&self) -> Option<&Rules> {
        self.rules.as_deref().filter(|_| ARE_BUILT)
    }

    pub fn take(&mut self, item: usize) {
        self.items[item].count -= 1;
        self.total -= self.items[item].size;
    }

    pub fn put_back(&mut self, item: usize) {
        self.items[item].count += 1;
        self.total += self.items[item].size;
    }
}

/// A list of one bin's covers. While a cover is current, its items are out of the stock. When the
/// list ends, all are back.
pub(in crate::search) trait Covers: 'static {
    /// `is_last` says that only copies of this bin are left to decide. The stock must not be empty.
    fn of(bin: usize, demand: u64, is_last: bool, stock: &mut Stock) -> Self;

    /// Moves towards the next cover whose size is at most `ceiling`, and adds its steps to `work`.
    fn next(&mut self, stock: &mut Stock, ceiling: u64, work: &mut usize) -> Next;

    /// The current cover's items.
    fn items(&self) -> impl Iterator<Item = usize>;
}

pub(in crate::search) struct Undominated {
    demand: u64,
    load: u64,
    /// The stack, each item with where to go on when it is put back.
    picks: Vec<(usize, Cursor)>,
    /// Where to look for the item above the stack, or `None` if the top item is due to come off.
    above: Option<Cursor>,
}

/// The choices left for one place in the stack.
#[derive(Clone, Copy)]
struct Cursor {
    /// The largest item still allowed.
    item: usize,
    /// The total size of the stock from `item` on.
    rest: u64,
    /// Any load above this is dominated.
    ceiling: u64,
}

pub(in crate::search) enum Next {
    Cover,
    /// Call again. Each call is short, so the caller can stop at any time.
    Searching,
    End,
}

impl Covers for Undominated {
    fn of(_bin: usize, demand: u64, is_last: bool, stock: &mut Stock) -> Self {
        let above = Cursor { item: 0, rest: stock.total, ceiling: u64::MAX };
        let mut covers = Self { demand, load: 0, picks: Vec::new(), above: Some(above) };
        // Symmetry breaking: when only equal bins remain, the largest item may as well go in the
        // next of them. Their covers can be reordered, and it can replace any other item.
        if is_last {
            let item =
                stock.items.iter().position(|items| items.count > 0).expect("there is stock");
            covers.pick(item, Cursor { item, rest: 0, ceiling: 0 }, stock);
            covers.above = Some(Cursor { item, rest: stock.total, ceiling: u64::MAX });
        }
        covers
    }

    fn items(&self) -> impl Iterator<Item = usize> {
        self.picks.iter().map(|&(item, _)| item)
    }

    fn next(&mut self, stock: &mut Stock, ceiling: u64, work: &mut usize) -> Next {
        let mut cursor = match self.above.take() {
            Some(_) if self.load >= self.demand => return Next::Cover,
            Some(mut cursor) => {
                if let Some(item) = self.smallest_ending(&mut cursor, stock, work) {
                    let load = self.load + stock.items[item].size;
                    let allowed = load <= ceiling.min(cursor.ceiling);
                    cursor.ceiling = cursor.ceiling.min(load - 1);
                    if allowed {
                        self.pick(item, cursor, stock);
                        return Next::Cover;
                    }
                }
                cursor
            }
            None => match self.put_back(stock) {
                Some(cursor) => cursor,
                None => return Next::End,
            },
        };

        // Go on with an item that is too small to finish the stack.
        if self.load + cursor.rest >= self.demand && ceiling.min(cursor.ceiling) >= self.demand {
            while stock.items[cursor.item].count == 0 {
                cursor.item += 1;
                *work += 1;
            }
            let items = stock.items[cursor.item];
            let after =
                Cursor { item: cursor.item + 1, rest: cursor.rest - items.total(), ..cursor };
            self.pick(cursor.item, after, stock);
            self.above = Some(Cursor { rest: cursor.rest - items.size, ..cursor });
        }
        Next::Searching
    }
}

impl Undominated {
    /// Moves the cursor past the items that would finish the stack, and gives the smallest.
    fn smallest_ending(
        &self,
        cursor: &mut Cursor,
        stock: &Stock,
        work: &mut usize,
    ) -> Option<usize> {
        let mut smallest = None;
        while let Some(items) =
            stock.items.get(cursor.item).filter(|items| self.load + items.size >= self.demand)
        {
            if items.count > 0 {
                smallest = Some(cursor.item);
            }
            cursor.rest -= items.total();
            cursor.item += 1;
            *work += 1;
        }
        smallest
    }

    fn pick(&mut self, item: usize, after: Cursor, stock: &mut Stock) {
        stock.take(item);
        self.load += stock.items[item].size;
        self.picks.push((item, after));
    }

    fn put_back(&mut self, stock: &mut Stock) -> Option<Cursor> {
        let (item, after) = self.picks.pop()?;
        stock.put_back(item);
        self.load -= stock.items[item].size;
        Some(after)
    }
}
