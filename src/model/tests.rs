use super::*;

#[test]
fn floats_of_both_signs_fall_in_order() {
    let values = [0.5, -2.0, f64::INFINITY, -0.1, 3.0, 0.0, 0.5];
    assert_eq!(sort::falling(values.into_iter()).collect::<Vec<_>>(), [2, 4, 0, 6, 5, 3, 1]);
}
