//! An experiment's trials depend on their numbers alone, and never pass a guess for an optimum.

use bincover::lab::{Contender, Experiment, Kind, Ranges};
use serde_json::{Value, json};

fn experiment(ranges: Ranges, ids: &[&str]) -> Experiment {
    Experiment::new(ranges, ids.iter().map(|id| Contender::find(id).unwrap()).collect())
}

fn revenues(experiment: &Experiment, index: u64) -> Vec<u64> {
    let trial = experiment.trial(index, &mut || 0.0).unwrap();
    trial.outcomes.iter().map(|outcome| outcome.revenue).collect()
}

/// The API's and the browser's tests hold the wasm to the same file.
#[test]
fn a_seed_gives_the_recorded_revenues() {
    let recorded: Value = serde_json::from_str(include_str!("fixtures/experiment.json")).unwrap();
    let ids = ["fair", "hellwig", "branch-and-bound"];
    let mut series = experiment(Ranges { bins: 2..=30, items: 3..=40, ..Ranges::default() }, &ids);
    series.options.seed = 7;
    for index in (0..40).rev() {
        let expected = ids.map(|id| &recorded["revenues"][id][index]);
        assert_eq!(json!(revenues(&series, index as u64)), json!(expected));
    }
}

#[test]
fn the_hungarian_step_changes_no_revenue() {
    let series = experiment(Ranges::default(), &["heuristic", "heuristic-hungarian"]);
    for index in 0..3000 {
        let earned = revenues(&series, index);
        assert_eq!(earned[0], earned[1]);
    }
}

#[test]
fn an_optimum_is_given_only_when_it_is_one() {
    let mut hurried = experiment(Ranges::default(), &["branch-and-bound"]);
    let patient = hurried.clone();
    hurried.work_budget = 0;
    let mut unproved = 0;
    for index in 0..500 {
        match hurried.trial(index, &mut || 0.0).unwrap().optimum {
            Some(optimum) => assert_eq!(optimum, revenues(&patient, index)[0]),
            None => unproved += 1,
        }
    }
    assert!((100..500).contains(&unproved), "{unproved}");
}

#[test]
fn each_kind_has_its_bins() {
    for seed in 0..50 {
        let bins = |kind: Kind| kind.draw(&Ranges::default(), seed).unwrap().bins;
        assert!(bins(Kind::RevenueEqualsDemand).iter().all(|(demand, revenue)| demand == revenue));
        assert!(bins(Kind::Identical).windows(2).all(|pair| pair[0] == pair[1]));
        assert_eq!(bins(Kind::Generalized), Ranges::default().draw(seed).unwrap().bins);
    }
}

#[test]
fn whatever_passes_the_check_runs_to_its_end() {
    let mut passed = 0;
    for contender in Contender::all() {
        for kind in [Kind::Generalized, Kind::RevenueEqualsDemand, Kind::Identical] {
            for (bins, demand) in [(0..=1, 1..=9), (0..=4, 1..=9), (2..=4, 5..=5)] {
                let ranges = Ranges { bins, items: 0..=6, demand, revenue: 0..=3, size: 0..=9 };
                let mut series = Experiment::new(ranges, vec![contender]);
                series.kind = kind;
                let runs = (0..60).all(|index| series.trial(index, &mut || 0.0).is_ok());
                assert_eq!(series.check().is_ok(), runs, "{series:?}");
                passed += usize::from(runs);
            }
        }
    }
    assert!(passed > 100);
}
