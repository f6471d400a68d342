//! A program written against what the second release, 7190eb2, added to the crate. It names each new
//! public path, field and variant, and must pass unchanged in every later release.

use std::time::Duration;

use bincover::formats::Document;
use bincover::formats::read::{Hints, Role, limits, read};
use bincover::formats::write::lp_warning;
use bincover::model::{self, Fraction, InstanceBuilder, Quantity};
use bincover::monitor::WorkBudget;
use bincover::teach::{Guess, judge};
use bincover::what_if::{self, Placement};
use bincover::{Algorithm, Answer, CoveredBin, Error, Instance, Options, Pins, Shortfall};

const AMPLE: Duration = Duration::from_secs(600);

fn cart() -> Instance {
    fn with_item(builder: InstanceBuilder, size: impl Quantity) -> InstanceBuilder {
        builder.item(size)
    }
    let builder = Instance::builder().bin(50, 15).bins(30, "8", 1).item(30);
    with_item(builder, 29.57).items("20", 1).build().unwrap()
}

#[test]
fn the_plain_call_answers_in_the_users_units() {
    let answer: Answer = bincover::solve(&cart(), AMPLE).unwrap();
    let Answer { revenue, upper_bound, bins, unused_items, least_load, .. } = answer.clone();
    let CoveredBin { bin, items, load, .. } = bins[0].clone();
    assert_eq!((revenue, upper_bound), (Fraction::from(15), Fraction::from(15)));
    assert_eq!((bin, items.len(), load.to_f64(), unused_items), (0, 2, 50.0, vec![1]));
    assert!(least_load && answer.proven_optimal());

    let alike = Instance::builder().unlimited_bins("3/2", 3).items(0.5, 7).build().unwrap();
    assert_eq!(bincover::solve(&alike, AMPLE).unwrap().revenue.to_string(), "6");
    assert!(matches!(Instance::builder().item("x").build(), Err(Error::InvalidInstance(_))));
}

#[test]
fn pins_are_obeyed_or_refused() {
    let mut pins = Pins::default().cover(1).place(2, 1);
    assert_eq!(pins, Pins::default().cover(1).place_in_copy(2, 1, 0));
    assert_eq!(pins.place, [Placement { item: 2, bin: 1, copy: 0 }]);
    assert!(!pins.is_empty());
    assert_eq!(bincover::solve_pinned(&cart(), &pins, AMPLE).unwrap().revenue.to_f64(), 8.0);

    pins.cover.push(0);
    let refusal = what_if::solve(&cart(), &pins, &Options::default(), &mut WorkBudget(u64::MAX));
    assert!(matches!(refusal, Err(Error::Infeasible(_))));
    assert_eq!(Error::OutOfTime(String::new()).code(), "out-of-time");
}

#[test]
fn the_shortfall_is_a_copyable_value() {
    let lack: Shortfall = bincover::shortfall(&cart(), AMPLE).unwrap().unwrap();
    let what_if::Shortfall { size, revenue, revenue_without, proved, .. } = lack;
    assert_eq!(format!("{size} {revenue} {revenue_without} {proved}"), "0.43 23 15 true");
    let (pins, options) = (what_if::Pins::default(), Options::default());
    let watched = what_if::shortfall(&cart(), &pins, &options, &mut WorkBudget(u64::MAX));
    assert_eq!(watched.unwrap(), Some(lack));
}

#[test]
fn the_least_load_is_an_option_and_a_field() {
    let instance = Instance::from_integers(&[(10, 1)], &[9, 6, 5, 3]).unwrap();
    let mut options = Options::default();
    options.minimize_load = Some(true);
    options.first = Some(model::Queue::Revenue);
    let solution = Algorithm::find("branch-and-bound").unwrap().solve(&instance, &options).unwrap();
    assert_eq!((solution.least_load, solution.packing.load(&instance)), (true, 11));
    assert_eq!(instance.size_scale().to_fraction(11), Fraction::from(11));
}

#[test]
fn readers_take_rows_units_and_typed_numbers() {
    let mut hints = Hints::default();
    hints.columns = Some(vec![Role::Size, Role::Unit]);
    hints.keep = vec![1];
    hints.skip = vec![3];
    let import = read(b"2,m\n50,cm\n9,m\n", &hints).unwrap();
    assert_eq!((import.instance.total_size(), import.unit.as_deref()), (250, Some("cm")));

    let json = r#"{ "typed": true, "sizeFormat": "0 cm", "bins": [], "items": ["2,5 m"] }"#;
    let typed = serde_json::from_str::<Document>(json).unwrap().parse().unwrap().instance;
    assert_eq!((typed.total_size(), lp_warning(&typed)), (250, None));
    let _: [usize; 2] = [limits::MAX_ARCHIVED_FILES, limits::MAX_ARCHIVED_BYTES];
}

#[test]
fn a_verdict_names_its_rule() {
    let guess = Guess { step: 1, bin: 1, items: Vec::new() };
    let verdict = judge(Algorithm::find("revenue").unwrap(), &cart(), &Options::default(), &guess);
    let rule: Option<&'static str> = verdict.unwrap().rule;
    assert!(rule.is_some());
}
