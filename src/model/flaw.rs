//! What the checker can find.

/// What is wrong with a solution. The numbers are indices into the instance.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[expect(missing_docs)]
pub enum Flaw {
    #[error("bins[{0}] does not exist")]
    UnknownBin(usize),
    #[error("items[{0}] does not exist")]
    UnknownItem(usize),
    #[error("bins[{0}] is covered more often than its count allows")]
    BinOverused(usize),
    #[error("items[{0}] is used more often than its count allows")]
    ItemOverused(usize),
    #[error("items[{0}] has size 0 and is in a bin")]
    EmptyItem(usize),
    #[error("the items in bins[{0}] do not reach its demand, or break a rule")]
    NotCovered(usize),
    #[error("its revenue is not what its bins pay")]
    WrongRevenue,
    #[error("its upper bound is below its revenue")]
    BoundBelowRevenue,
}
