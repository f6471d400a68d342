//! Random instances stay in their ranges, and a seed always gives the same one.

use bincover::lab::Ranges;
use serde_json::{Value, json};

/// `tests/api/generate.test.js` holds the wasm to the same file.
#[test]
fn a_seed_gives_the_recorded_instance() {
    let recorded: Value = serde_json::from_str(include_str!("fixtures/generated.json")).unwrap();
    let range = |key: &str| {
        let [low, high] = serde_json::from_value(recorded["options"][key].clone()).unwrap();
        low..=high
    };
    let ranges = Ranges {
        bins: range("bins"),
        items: range("items"),
        demand: range("demand"),
        revenue: range("revenue"),
        size: range("size"),
    };
    let drawn = ranges.draw(recorded["options"]["seed"].as_u64().unwrap()).unwrap();
    let bins: Vec<_> = drawn
        .bins
        .iter()
        .map(|(demand, revenue)| json!({"demand": demand, "revenue": revenue}))
        .collect();
    assert_eq!(json!(bins), recorded["bins"]);
    assert_eq!(json!(drawn.sizes), recorded["items"]);
}

#[test]
fn both_ends_of_a_range_are_drawn_as_often_as_the_middle() {
    let ranges = Ranges { items: 30_000..=30_000, size: 4..=6, ..Ranges::default() };
    let sizes = ranges.draw(1).unwrap().sizes;
    let counts = [4, 5, 6].map(|value| sizes.iter().filter(|&&size| size == value).count());
    assert_eq!(counts.iter().sum::<usize>(), 30_000);
    assert!(counts.iter().all(|count| (9_700..10_300).contains(count)), "{counts:?}");
}
