use super::*;
use crate::random::Random;

/// Large numbers with nothing in common, on which the proof takes far longer than these tests.
fn hard() -> Instance {
    let mut random = Random::new(1);
    let mut draw = |low, high| random.between(low, high);
    let bins: Vec<_> = (0..200).map(|_| (draw(200_000, 990_000), draw(1, 99_999))).collect();
    let sizes: Vec<_> = (0..300).map(|_| draw(10_000, 500_000)).collect();
    Instance::from_integers(&bins, &sizes).unwrap()
}

/// Solves with a clock that starts at 5,000 and gains 1 at each reading. Also gives its last time.
fn solve_within(instance: &Instance, limit: f64) -> (Answer, f64) {
    let mut now = 4999.0;
    let clock = || {
        now += 1.0;
        now
    };
    let answer = solve_under(instance, &Pins::default(), &mut TimeLimit::start(clock, limit));
    (answer.unwrap(), now)
}

#[test]
fn a_search_runs_until_its_time_limit_and_no_longer() {
    let instance = hard();
    let [(early, stop), (late, later_stop)] =
        [3.0, 200.0].map(|limit| solve_within(&instance, limit));
    assert_eq!((stop, later_stop), (5003.0, 5200.0));
    let gap = |answer: &Answer| answer.upper_bound.numerator() - answer.revenue.numerator();
    assert!(0 < gap(&late) && gap(&late) < gap(&early));
}

#[test]
fn a_proof_ends_a_search_before_its_time_limit() {
    let instance = Instance::from_integers(&[(6, 1); 2], &[4, 4, 5]).unwrap();
    let (answer, stop) = solve_within(&instance, 200.0);
    assert!(answer.proven_optimal() && stop < 5200.0);
}
