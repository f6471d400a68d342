//! Every minimal cover of one bin that obeys its rules, listed one at a time.
//!
//! Items are stacked largest first, and the stack ends as soon as it reaches the demand, so no item
//! is spare. Leaving a spare item out breaks no rule, so the other covers are never needed.

use super::stack::Stack;
use crate::search::completion::{Covers, Next, Stock};

pub(in crate::search) struct Obedient {
    stack: Stack,
    /// The largest item that may go on the stack next.
    next: usize,
}

impl Covers for Obedient {
    fn of(bin: usize, demand: u64, _is_last: bool, stock: &mut Stock) -> Self {
        let rules = stock.rules().expect("the instance has rules");
        Self { stack: Stack::new(&rules.bins[bin], demand), next: 0 }
    }

    fn items(&self) -> impl Iterator<Item = usize> {
        self.stack.items()
    }

    fn next(&mut self, stock: &mut Stock, ceiling: u64, work: &mut usize) -> Next {
        if let Some(item) = self.push_next(stock, ceiling, work) {
            stock.take(item);
            self.next = item;
            return if self.stack.lack() == 0 { Next::Cover } else { Next::Searching };
        }
        let Some(item) = self.stack.pop() else { return Next::End };
        stock.put_back(item);
        self.next = item + 1;
        Next::Searching
    }
}

impl Obedient {
    /// Stacks the largest item that is allowed, and that could still lead to a cover.
    fn push_next(&mut self, stock: &Stock, ceiling: u64, work: &mut usize) -> Option<usize> {
        let Self { stack, next } = self;
        let lack = stack.lack();
        let loss = stack.rules.joint_loss;
        let room = ceiling.saturating_sub(stack.size);
        if lack == 0 || stack.places() == 0 || room < lack + loss {
            return None;
        }
        let largest = room.min(stack.room());
        let first = *next + stock.items[*next..].partition_point(|items| items.size > largest);
        let labels = &stock.rules()?.items;
        *work += 8;

        // The items from `first` on must be able to give what is lacking.
        let mut within_reach = 0;
        let mut usable = stock.items[first..].iter().zip(&labels[first..]);
        let is_in_reach = usable.any(|(items, &labels)| {
            *work += 2;
            if items.count > 0 && stack.allows(items.size, labels) {
                within_reach += stack.rules.weight(items.size) * items.count as u64;
            }
            within_reach >= lack
        });
        let least = lack.div_ceil(stack.places() as u64) + loss;
        let candidates =
            (first..stock.items.len()).take_while(|&item| stock.items[item].size >= least);
        candidates.take_while(|_| is_in_reach).find(|&item| {
            stock.items[item].count > 0
                && stack.try_push(item, stock.items[item].size, labels[item])
        })
    }
}
