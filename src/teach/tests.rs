use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::game::Effort;
use super::{Game, Move};
use crate::model::Instance;

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(2016),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn a_hint_claims_only_what_its_searches_decided(
        bins in prop::collection::vec((8..30_u64, 1..30_u64), 3..6),
        sizes in prop::collection::vec(2..14_u64, 7..12),
        places in prop::collection::vec(0..3_usize, 2..6),
        budget in (4..14_u32).prop_map(|power| 1_u64 << power),
    ) {
        let instance = Instance::from_integers(&bins, &sizes).unwrap();
        let place = |(item, bin)| Move { item, bin, copy: 0 };
        let mut moves: Vec<_> = places.into_iter().enumerate().map(place).collect();
        let hint = Game::new(&instance, &moves).unwrap().hint_with(Effort { work: budget, ..Effort::USUAL }).unwrap();
        if let Some(blamed) = hint.take_back {
            moves.remove(blamed);
            let is_enough = Game::new(&instance, &moves).unwrap().hint().unwrap().reachable;
            prop_assert!(!hint.text.contains("More must go") || is_enough == Some(false));
            prop_assert!(!hint.text.contains("in reach again") || is_enough == Some(true));
        }
    }
}
