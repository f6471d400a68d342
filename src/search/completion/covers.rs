//! The undominated minimal covers of one bin, listed one at a time.
//!
//! Items are stacked largest first, and the stack ends as soon as it reaches the demand, so no
//! item is spare. A dominance rule keeps the list short. If a single item can finish the stack, no
//! other ending that is as large is tried: wherever that item would have gone, the larger ending
//! can go instead.

use crate::search::instance::Items;

/// The items in no bin yet.
pub(super) struct Stock {
    pub items: Vec<Items>,
    pub total: u64,
}

/// While a cover is current, its items are out of the stock. When the list ends, all are back.
pub(super) struct Covers {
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

pub(super) enum Next {
    Cover,
    /// Call again. Each call is short, so the caller can stop at any time.
    Searching,
    End,
}

impl Covers {
    pub fn new(demand: u64, stock: &Stock) -> Self {
        let above = Cursor { item: 0, rest: stock.total, ceiling: u64::MAX };
        Self { demand, load: 0, picks: Vec::new(), above: Some(above) }
    }

    /// Only the covers that hold the largest item. The stock must not be empty.
    pub fn with_largest(demand: u64, stock: &mut Stock) -> Self {
        let mut covers = Self::new(demand, stock);
        let item = stock.items.iter().position(|items| items.count > 0).expect("there is stock");
        covers.pick(item, Cursor { item, rest: 0, ceiling: 0 }, stock);
        covers.above = Some(Cursor { item, rest: stock.total, ceiling: u64::MAX });
        covers
    }

    /// The current cover's items.
    pub fn items(&self) -> impl Iterator<Item = usize> {
        self.picks.iter().map(|&(item, _)| item)
    }

    /// Moves towards the next cover whose load is at most `ceiling`, and adds its steps to `work`.
    pub fn next(&mut self, stock: &mut Stock, ceiling: u64, work: &mut usize) -> Next {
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
        stock.items[item].count -= 1;
        stock.total -= stock.items[item].size;
        self.load += stock.items[item].size;
        self.picks.push((item, after));
    }

    fn put_back(&mut self, stock: &mut Stock) -> Option<Cursor> {
        let (item, after) = self.picks.pop()?;
        stock.items[item].count += 1;
        stock.total += stock.items[item].size;
        self.load -= stock.items[item].size;
        Some(after)
    }
}
