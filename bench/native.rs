//! Native timings to hold the wasm's against: `npm run bench:native`.
//!
//! It prints the time for the suite at a fixed work budget, which is the same search in both
//! builds, and the heuristic's cost beside sorting.

use std::hint::black_box;
use std::time::Instant;

use bincover::formats::Document;
use bincover::lab::Ranges;
use bincover::monitor::WorkBudget;
use bincover::{Algorithm, Options};

#[derive(serde::Deserialize)]
struct Case {
    instance: Document,
}

fn milliseconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64() * 1e3
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut arguments = std::env::args().skip(1);
    let (Some(file), Some(budget)) = (arguments.next(), arguments.next()) else {
        return Err("give a file of instances and a work budget".into());
    };
    let (mut options, mut budget) = (Options::default(), WorkBudget(budget.parse()?));
    options.minimize_load = Some(false);

    let search = Algorithm::find("branch-and-bound")?;
    let (mut search_ms, mut revenue) = (0.0, 0);
    for line in std::fs::read_to_string(file)?.lines() {
        let instance = serde_json::from_str::<Case>(line)?.instance.parse()?.instance;
        let start = Instant::now();
        revenue += search.solve_with(&instance, &options, &mut budget, None)?.revenue;
        search_ms += start.elapsed().as_secs_f64() * 1e3;
    }

    let heuristic = Algorithm::find("heuristic")?;
    let ranges = Ranges { bins: 200..=200, items: 300..=300, ..Ranges::default() };
    let (mut heuristic_ms, mut sorting_ms) = (0.0, 0.0);
    for seed in 0..5000 {
        let mut drawn = ranges.draw(seed)?;
        let instance = drawn.instance()?;
        heuristic_ms += milliseconds(|| drop(black_box(heuristic.solve(&instance, &options))));
        sorting_ms += milliseconds(|| {
            drawn.bins.sort_by(|a, b| (b.1 * a.0).cmp(&(a.1 * b.0)));
            drawn.sizes.sort();
            black_box(&drawn);
        });
    }

    let times_sorting = heuristic_ms / sorting_ms;
    println!(
        "{}",
        serde_json::json!({ "searchMs": search_ms, "revenue": revenue, "timesSorting": times_sorting })
    );
    Ok(())
}
