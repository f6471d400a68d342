//! The checker rejects a solution that breaks each kind of pin.

use super::Pins;
use super::check::check_pinned;
use crate::model::{Error, Flaw, Instance, Packing, Solution};

const COPIES: usize = 400_000;

/// Any one item covers either bin, and there are many copies of everything.
fn verdict(pins: &Pins, covers: &[(usize, &[usize])]) -> Result<(), Error> {
    let instance = Instance::builder()
        .bins(2, 1, COPIES as u64)
        .bins(3, 1, COPIES as u64)
        .items(3, COPIES)
        .items(4, COPIES)
        .build()
        .unwrap();
    let mut packing = Packing::default();
    for &(bin, items) in covers {
        packing.push(bin, items.iter().copied());
    }
    check_pinned(&instance, pins, &Solution::new("test", &instance, packing, u64::MAX))
}

#[test]
fn a_pinned_bin_must_be_covered_as_often_as_it_is_pinned() {
    let pins = Pins::default().cover(1).cover(1);
    assert_eq!(verdict(&pins, &[(1, &[0]), (0, &[0]), (1, &[1])]), Ok(()));
    assert_eq!(verdict(&pins, &[(1, &[0]), (0, &[0])]), Err(Error::PinBroken(1)));
    assert_eq!(verdict(&pins, &[]), Err(Error::PinBroken(1)));
}

#[test]
fn a_pinned_bin_must_reach_its_demand() {
    let pins = Pins::default().cover(1);
    assert_eq!(verdict(&pins, &[(1, &[])]), Err(Error::Rejected(Flaw::NotCovered(1))));
}

#[test]
fn a_placed_item_must_be_in_its_bin() {
    let pins = Pins::default().place(1, 0);
    assert_eq!(verdict(&pins, &[(1, &[0]), (0, &[1])]), Ok(()));
    assert_eq!(verdict(&pins, &[(1, &[1]), (0, &[0])]), Err(Error::PinBroken(0)));
    assert_eq!(verdict(&pins, &[(1, &[1])]), Err(Error::PinBroken(0)));
}

#[test]
fn items_placed_together_must_share_one_cover() {
    let pins = Pins::default().place(0, 0).place(1, 0).place(0, 0);
    assert_eq!(verdict(&pins, &[(0, &[0, 1, 0])]), Ok(()));
    assert_eq!(verdict(&pins, &[(0, &[0, 1]), (0, &[0])]), Err(Error::PinBroken(0)));
}

#[test]
fn items_placed_apart_must_have_a_cover_each() {
    let pins = Pins::default().place_in_copy(0, 0, 0).place_in_copy(1, 0, 1);
    assert_eq!(verdict(&pins, &[(0, &[0]), (0, &[1])]), Ok(()));
    assert_eq!(verdict(&pins, &[(0, &[0, 1])]), Err(Error::PinBroken(0)));
    assert_eq!(verdict(&pins, &[(0, &[0, 1]), (0, &[0])]), Err(Error::PinBroken(0)));
}

#[test]
fn a_placed_item_must_be_in_its_copy_or_in_the_last_if_there_are_too_few() {
    let pins = Pins::default().place_in_copy(1, 0, 1);
    assert_eq!(verdict(&pins, &[(0, &[0]), (0, &[1]), (0, &[0])]), Ok(()));
    assert_eq!(verdict(&pins, &[(0, &[1])]), Ok(()));
    assert_eq!(verdict(&pins, &[(0, &[1]), (0, &[0])]), Err(Error::PinBroken(0)));
    assert_eq!(verdict(&pins, &[(0, &[0]), (0, &[0]), (0, &[1])]), Err(Error::PinBroken(0)));

    let far = Pins::default().place_in_copy(1, 0, u64::MAX).place_in_copy(0, 0, 255);
    assert_eq!(verdict(&far, &[(0, &[1]), (0, &[0]), (0, &[1])]), Ok(()));
    assert_eq!(verdict(&far, &[(0, &[1]), (0, &[0])]), Err(Error::PinBroken(0)));
}

#[test]
fn a_copy_with_a_placed_item_counts_as_covered() {
    assert_eq!(verdict(&Pins::default().cover(0).place(1, 0), &[(0, &[1])]), Ok(()));
}

#[test]
fn one_broken_pin_is_found_among_very_many() {
    let mut pins = Pins::default();
    for copy in (0..COPIES).rev() {
        pins = pins.cover(0).place_in_copy(copy % 2, 0, copy as u64);
    }
    let stacks: [&[usize]; 2] = [&[0], &[1]];
    let mut covers: Vec<_> = (0..COPIES).map(|copy| (0, stacks[copy % 2])).collect();
    assert_eq!(verdict(&pins, &covers), Ok(()));
    covers[COPIES - 1].1 = stacks[0];
    assert_eq!(verdict(&pins, &covers), Err(Error::PinBroken(0)));
}
