//! The checker rejects each kind of wrong solution.

use bincover::model::{Flaw, Packing, check};
use bincover::{Instance, Solution};

fn verdict(covers: &[(usize, &[usize])], revenue: u64, upper_bound: u64) -> Result<(), Flaw> {
    let instance = Instance::from_integers(&[(5, 10), (3, 7)], &[2, 3, 5, 0]).unwrap();
    let mut solution = Solution::new("test", &instance, Packing::default(), upper_bound);
    for &(bin, items) in covers {
        solution.packing.push(bin, items.iter().copied());
    }
    solution.revenue = revenue;
    check(&instance, &solution)
}

#[test]
fn a_right_solution_passes() {
    assert_eq!(verdict(&[(0, &[0, 1]), (1, &[2])], 17, 17), Ok(()));
}

#[test]
fn each_flaw_is_named() {
    assert_eq!(verdict(&[(2, &[2])], 10, 17), Err(Flaw::UnknownBin(2)));
    assert_eq!(verdict(&[(0, &[4])], 10, 17), Err(Flaw::UnknownItem(4)));
    assert_eq!(verdict(&[(0, &[2]), (0, &[0, 1])], 20, 20), Err(Flaw::BinOverused(0)));
    assert_eq!(verdict(&[(0, &[2]), (1, &[2])], 17, 17), Err(Flaw::ItemOverused(2)));
    assert_eq!(verdict(&[(0, &[1, 1])], 10, 17), Err(Flaw::ItemOverused(1)));
    assert_eq!(verdict(&[(0, &[2, 3])], 10, 17), Err(Flaw::EmptyItem(3)));
    assert_eq!(verdict(&[(1, &[0])], 7, 17), Err(Flaw::NotCovered(1)));
    assert_eq!(verdict(&[(1, &[])], 7, 17), Err(Flaw::NotCovered(1)));
    assert_eq!(verdict(&[(0, &[2])], 11, 17), Err(Flaw::WrongRevenue));
    assert_eq!(verdict(&[(0, &[2])], 9, 17), Err(Flaw::WrongRevenue));
    assert_eq!(verdict(&[(0, &[2])], 10, 9), Err(Flaw::BoundBelowRevenue));
}
