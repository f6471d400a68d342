//! A program written against release 0.1.0. It names every public path, field and variant of that
//! release, and must pass unchanged in every later one. Put new tests elsewhere.

use std::time::{Duration, Instant};

use bincover::algorithms::{
    self, Pace, branch_and_bound, efficiency, exact, fair, hellwig, heuristic, hungarian, matching,
    next_fit, next_fit_decreasing, revenue, three_quarters, two_thirds,
};
use bincover::formats::read::{self, Hints, Import, Preview, Refusal, Role};
use bincover::formats::{Document, Parsed, Picture, Report, Summary, TraceReport, write};
use bincover::lab::{
    Contender, Counterexample, Drawn, Experiment, Hunt, Kind, Outcome, Ranges, Trial,
};
use bincover::model::{
    self, Bin, Cover, Field, Flaw, Fraction, Item, List, NumberError, Packing, Place, Problem,
    Proof, Reading, Scale, Supply, check, limits,
};
use bincover::monitor::{Deadline, Monitor, WorkBudget};
use bincover::teach::{Game, Guess, Hint, Move, Verdict, judge, why_optimal};
use bincover::trace::{Entry, Mark, Observer, Panel, Recorder, Step, Weight};
use bincover::{ALGORITHMS, Algorithm, Error, Fill, Instance, Options, Queue, Solution};
use serde_json::{Value, json};

fn orders() -> Instance {
    let bins = [(14, 60), (12, 55), (7, 35), (9, 45), (5, 45), (13, 45)];
    Instance::from_integers(&bins, &[5, 7, 3, 4, 7, 6, 2, 3, 8, 2]).unwrap()
}

/// A later release may add keys, but those of `expected` stay.
#[track_caller]
fn assert_serializes(value: impl serde::Serialize, expected: Value) {
    let actual = serde_json::to_value(value).unwrap();
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&actual[key], value, "{key}");
    }
}

#[test]
fn every_algorithm_keeps_its_path_its_id_and_its_revenue() {
    let instance: model::Instance = orders();
    for (algorithm, id, earned) in [
        (branch_and_bound::ALGORITHM, "branch-and-bound", Some(240)),
        (heuristic::ALGORITHM, "heuristic", Some(205)),
        (fair::ALGORITHM, "fair", Some(205)),
        (revenue::ALGORITHM, "revenue", Some(195)),
        (efficiency::ALGORITHM, "efficiency", Some(180)),
        (matching::ALGORITHM, "matching", Some(80)),
        (hellwig::ALGORITHM, "hellwig", Some(185)),
        (hungarian::ALGORITHM, "hungarian", Some(80)),
        (exact::ALGORITHM, "exact", Some(240)),
        (next_fit::ALGORITHM, "next-fit", Some(150)),
        (next_fit_decreasing::ALGORITHM, "next-fit-decreasing", Some(195)),
        (two_thirds::ALGORITHM, "two-thirds", None),
        (three_quarters::ALGORITHM, "three-quarters", None),
    ] {
        let solution: Result<model::Solution, model::Error> =
            algorithm.solve(&instance, &algorithms::Options::default());
        assert_eq!(solution.ok().map(|solution| solution.revenue), earned, "{id}");
        assert_eq!((algorithm.id, Algorithm::find(id).unwrap().name), (id, algorithm.name));
    }
    let (table, same): (&[algorithms::Algorithm], _) = (algorithms::ALGORITHMS, ALGORITHMS);
    assert!(table.len() >= 13 && table.len() == same.len());

    let Algorithm { rule, pseudocode, options, pace, part_of, classical, .. } = fair::ALGORITHM;
    assert!(!rule.is_empty() && !pseudocode.is_empty() && options.contains(&"first"));
    assert_eq!((pace, part_of, classical), (Pace::Quick, Some("heuristic"), false));
    assert_eq!(
        [branch_and_bound::ALGORITHM.pace, exact::ALGORITHM.pace],
        [Pace::Search, Pace::Slow]
    );
    assert_serializes(fair::ALGORITHM, json!({ "pace": "quick", "partOf": "heuristic" }));
    assert!(exact::partitions(&instance) < exact::MOST_PARTITIONS);
}

#[test]
fn options_are_plain_values() {
    fn plain<T: Copy + Default + Eq + Send + Sync + std::fmt::Debug + 'static>(_: T) {}
    let mut options = Options::default();
    (options.fill, options.seed) = (algorithms::Fill::Largest, 3_u64);
    options.first = Some(algorithms::Queue::Revenue);
    plain(options);
    let (Fill::Smallest | Fill::Largest) = options.fill;
    let (None | Some(Queue::Revenue | Queue::Efficiency)) = options.first;

    let instance = Instance::from_integers(&[(10, 15), (2, 4)], &[5, 5]).unwrap();
    assert_eq!(fair::ALGORITHM.solve(&instance, &options).unwrap().revenue, 15);
}

#[test]
fn the_model_counts_in_exact_units() -> Result<(), Box<dyn std::error::Error>> {
    let Reading { value: third, rounded } = Fraction::parse("1/3")?;
    assert_eq!((third.numerator(), third.denominator(), rounded), (1, 3, false));
    let revenue = Fraction::from_float(2.5)?.value;
    let instance = Instance::new(
        vec![Bin { demand: 1.into(), revenue, supply: Supply::Unlimited, name: Some("A".into()) }],
        vec![Item { size: third, count: 7, name: None }],
    )?;
    let (bin, item): (&Bin, &Item<u64>) = (&instance.bins()[0], &instance.items()[0]);
    let (Supply::Count(_) | Supply::Unlimited) = bin.supply;
    assert_eq!((bin.demand, bin.revenue, item.size), (3, 5, 1));
    assert_eq!((instance.total_size(), instance.useful_items(), instance.load(&[0])), (7, 7, 1));
    assert_eq!((instance.copies(bin), instance.coverable(bin)), (2_u64, 2_usize));
    let scale: Scale = instance.revenue_scale();
    assert_eq!((scale.denominator(), scale.to_float(5)), (2, 2.5));
    assert_eq!([scale.format(24_691), instance.size_scale().format(7)], ["12345.5", "7/3"]);

    let mut packing = Packing::default();
    packing.push(0, [0, 0, 0]);
    let cover = Cover { bin: 0, items: &[0, 0, 0] };
    assert_eq!((packing.covers().len(), packing.covers().next()), (1, Some(cover)));
    assert_eq!((cover.load(&instance), packing.revenue(&instance)), (3, 5));
    assert_eq!(packing.unused_items(&instance), [0; 4]);
    let mut solution = Solution::new("mine", &instance, packing, 10);
    assert_eq!((check(&instance, &solution), solution.proven_optimal()), (Ok(()), false));
    let Solution { algorithm, upper_bound, bound_by, winner, stopped, .. } = solution.clone();
    assert_eq!((algorithm, upper_bound, winner, stopped), ("mine", 10, None, false));
    let proofs =
        [bound_by, Proof::Knapsack, Proof::BinCompletion, Proof::Patterns, Proof::Enumeration];
    assert_eq!(
        proofs.map(Proof::id),
        [Proof::Pouring.id(), "knapsack", "bin-completion", "column-generation", "enumeration"]
    );
    solution.revenue = 6;
    assert_eq!(check(&instance, &solution), Err(Flaw::WrongRevenue));
    Ok(())
}

#[test]
fn errors_keep_their_variants_and_codes() {
    let Err(Error::InvalidInstance(problems)) = Instance::from_integers(&[(0, 1)], &[]) else {
        panic!("a demand of 0 is invalid");
    };
    let place = Place { list: List::Bins, index: 0, name: None, field: Field::Demand };
    let cause = problems[0].cause.clone();
    assert_eq!(problems, [Problem { place: Some(place.clone()), cause }]);
    assert!(problems[0].to_string().starts_with(&place.to_string()));
    assert_eq!((place.list.key(), place.field.key()), ("bins", "demand"));
    let (List::Bins | List::Items) = place.list;
    let (Field::Demand | Field::Revenue | Field::Size | Field::Count | Field::Name) = place.field;

    let flaw = Flaw::BoundBelowRevenue;
    match flaw {
        Flaw::UnknownBin(_) | Flaw::BinOverused(_) | Flaw::NotCovered(_) => unreachable!(),
        Flaw::UnknownItem(_) | Flaw::ItemOverused(_) | Flaw::EmptyItem(_) => unreachable!(),
        Flaw::WrongRevenue | Flaw::BoundBelowRevenue => {}
    }
    match Fraction::parse("1,5").unwrap_err() {
        NumberError::Comma => {}
        NumberError::NotANumber | NumberError::Negative | NumberError::ZeroDenominator => panic!(),
        NumberError::TooLarge | NumberError::TooPrecise => panic!(),
    }
    for (error, code) in [
        (Error::InvalidInstance(problems), "invalid-instance"),
        (Error::InvalidOption(String::new()), "invalid-option"),
        (Error::TooLarge(String::new()), "too-large"),
        (Error::NotApplicable(String::new()), "not-applicable"),
        (Error::Rejected(flaw), "internal"),
        (flaw.into(), "internal"),
    ] {
        assert_eq!((error.code(), Refusal::from(error).code), (code, code));
    }
    assert!(matches!(Algorithm::find("best"), Err(Error::InvalidOption(_))));
}

#[test]
fn no_limit_is_lowered() {
    use read::limits::{MAX_CELLS, MAX_COLUMNS, MAX_FILE_BYTES, MAX_NESTING, MAX_ROWS, MAX_TABLES};
    let counts: [(usize, usize); 8] = [
        (limits::MAX_ITEMS, 2_000_000),
        (limits::MAX_ENTRIES, 2_000_000),
        (MAX_FILE_BYTES, 50_000_000),
        (MAX_ROWS, 2_000_000),
        (MAX_CELLS, 25_000_000),
        (MAX_COLUMNS, 16_384),
        (MAX_TABLES, 1000),
        (MAX_NESTING, 100),
    ];
    let amounts: [(u64, u64); 4] = [
        (limits::MAX_VALUE, (1 << 53) - 1),
        (limits::MAX_SCALED, (1 << 62) - 1),
        (limits::DECIMAL_PLACES.into(), 9),
        (read::limits::MAX_UNPACKED_BYTES, 200_000_000),
    ];
    assert!(counts.iter().all(|(now, then)| now >= then));
    assert!(amounts.iter().all(|(now, then)| now >= then));
}

#[test]
fn monitors_and_observers_of_ones_own_still_fit() {
    struct Best(u64);
    impl Monitor for Best {
        fn should_stop(&mut self, _work: u64) -> bool {
            false
        }
        fn wants_progress(&mut self) -> bool {
            true
        }
        fn progress(&mut self, best: &Solution) {
            self.0 = best.revenue;
        }
    }
    struct Ends(Vec<Step>);
    impl Observer for Ends {
        fn wants(&mut self, weight: Weight) -> bool {
            match weight {
                Weight::Try | Weight::Move | Weight::Milestone => false,
                Weight::End => true,
            }
        }
        fn step(&mut self, step: Step) {
            self.0.push(step);
        }
        fn missed(&mut self, _steps: u64) {}
    }

    let (instance, options, search) = (orders(), Options::default(), branch_and_bound::ALGORITHM);
    let (mut best, mut ends) = (Best(0), Ends(Vec::new()));
    search.solve_with(&instance, &options, &mut best, Some(&mut ends)).unwrap();
    assert_eq!((best.0, ends.0.len()), (240, 1));
    assert!(search.solve_with(&instance, &options, &mut WorkBudget(0), None).unwrap().stopped);
    let mut later = Deadline(Instant::now() + Duration::from_secs(3600));
    assert_eq!(search.solve_with(&instance, &options, &mut later, None).unwrap().revenue, 240);

    let mut steps = Vec::new();
    let mut keep = |step: Step| steps.push(step);
    matching::ALGORITHM.solve_with(&instance, &options, &mut later, Some(&mut keep)).unwrap();
    let Step { line, text, stacks, bin, turn, panels, .. } = &steps[1];
    assert_eq!((*line, *bin, *turn, stacks.covers().len()), (3, Some(0), Some(Queue::Revenue), 0));
    assert!(text.contains("14"));
    let [Panel::List { title: _, entries }, Panel::Graph { title: _, items, bins, edges }] =
        &panels[..]
    else {
        panic!("matching shows its queue and its graph");
    };
    assert_eq!(entries[0], Entry { label: "A".into(), value: "60".into(), mark: Mark::Current });
    let (Mark::Plain | Mark::Current | Mark::Won | Mark::Lost) = entries[0].mark;
    assert_eq!((items.len(), bins.len(), edges[0]), (10, 6, (0, 4, false)));
}

#[test]
fn instances_and_solutions_travel_as_they_did() -> Result<(), Box<dyn std::error::Error>> {
    let json = r#"{ "title": "T", "bins": [{ "demand": 1.5, "colour": 1 }], "items": [2, 0.5] }"#;
    let Parsed { instance, title, warnings, .. } =
        serde_json::from_str::<Document>(json)?.parse()?;
    let warnings: Vec<String> = warnings;
    assert_eq!((title.as_deref(), warnings.len()), (Some("T"), 1));

    let (mut recorder, algorithm) = (Recorder::new(&instance), matching::ALGORITHM);
    let (options, mut budget) = (Options::default(), WorkBudget(u64::MAX));
    let solution = algorithm.solve_with(&instance, &options, &mut budget, Some(&mut recorder))?;
    let steps: &Vec<(Step, u64)> = &recorder.steps;
    assert_eq!(steps.len(), 3);
    let bins = json!([{ "bin": 0, "items": [0], "load": 2.0 }]);
    assert_serializes(
        Picture::new(&instance, &solution.packing),
        json!({ "revenue": 1.0, "bins": bins, "unusedItems": [1] }),
    );
    let report = Report::new(&instance, &solution, &warnings);
    assert_serializes(
        &report,
        json!({ "algorithm": "matching", "upperBound": 1.0, "provenOptimal": true,
                "provedBy": "pouring", "bins": bins, "warnings": warnings }),
    );
    assert_serializes(
        TraceReport::new(&instance, algorithm.pseudocode, &recorder, report),
        json!({ "pseudocode": algorithm.pseudocode, "leftOut": 0 }),
    );
    assert_serializes(
        Summary::new(&instance, 1.0, &warnings),
        json!({ "bins": [{ "demand": 1.5, "revenue": 1.0, "count": 1.0 }], "totalSize": 2.5,
                "totalDemand": 1.5, "binCount": 1.0, "sizeDenominator": 2.0,
                "revenueDenominator": 1.0, "partitions": 1.0, "warnings": warnings }),
    );

    for text in [write::instance_json(&instance, Some("T")), write::instance_csv(&instance, None)] {
        assert_eq!(read::read(text.as_bytes(), &Hints::default())?.instance, instance);
    }
    assert!(write::lp(&instance)?.contains("Maximize"));
    assert!(write::solution_csv(&instance, &solution.packing, Some("a.csv")).contains("a.csv,1,"));
    Ok(())
}

#[test]
fn files_are_read_with_the_same_hints() {
    let table = b"7;2,5\n9;4\n";
    let Refusal { code, message, preview, .. } = read::read(table, &Hints::default()).unwrap_err();
    let Preview { rows, columns } = preview.unwrap();
    assert_eq!((code, rows.len(), columns.len()), ("unclear-columns", 2, 2));
    assert!(!message.is_empty());
    let bins = [Role::Demand, Role::Revenue, Role::BinCount, Role::BinName];
    let others = [Role::Size, Role::ItemCount, Role::ItemName, Role::Kind, Role::Ignore];
    assert!(others.contains(&columns[0]) || bins.contains(&columns[0]));

    let mut hints = Hints::default();
    (hints.name, hints.pick, hints.decimal) = ("a.csv".to_string(), None::<String>, Some(','));
    (hints.encoding, hints.columns) = (Some("utf-8".into()), Some(vec![Role::Demand, Role::Size]));
    let Import { instance, title, json, format, only, unit, choices, preview, warnings, .. } =
        read::read(table, &hints).unwrap();
    assert_eq!((instance.total_size(), format, only), (13, "csv", None::<List>));
    assert_eq!([title, json, unit], [None::<String>, None, None]);
    assert_eq!([choices, warnings], [Vec::<String>::new(), Vec::new()]);
    assert_eq!(preview.unwrap().columns, [Role::Demand, Role::Size]);
}

#[test]
fn the_lab_draws_and_runs_the_same() -> Result<(), Error> {
    let ranges = Ranges { bins: 2..=2, items: 3..=3, demand: 1..=9, revenue: 1..=9, size: 1..=9 };
    let Drawn { bins, sizes } = ranges.draw(7)?;
    assert_eq!((&bins[..], &sizes[..]), (&[(6, 8), (6, 9)][..], &[5, 3, 9][..]));
    let identical = Kind::Identical.draw(&ranges, 7)?;
    assert_eq!((identical.instance()?.bins().len(), identical.bins[1]), (2, bins[0]));

    let ids = ["heuristic-largest", "heuristic-hungarian", "branch-and-bound"];
    let contenders = ids.into_iter().map(Contender::find).collect::<Result<_, _>>()?;
    assert!(Contender::all().any(|who| (who.id, who.name) == ("fair", "Fair")));
    let mut experiment = Experiment::new(Ranges::default(), contenders);
    let (Kind::Generalized | Kind::RevenueEqualsDemand | Kind::Identical) = experiment.kind;
    (experiment.options.seed, experiment.work_budget) = (1, 1_000_000);
    experiment.check()?;
    let Trial { seed, drawn, optimum, outcomes, .. } = experiment.trial(0, &mut || 0.0)?;
    assert_eq!(experiment.ranges.draw(seed)?, drawn);
    assert_eq!(outcomes.len(), experiment.contenders.len());
    assert_eq!(Some(outcomes[2]), optimum.map(|revenue| Outcome { revenue, time: 0.0 }));

    let (algorithm, rival) = (&efficiency::ALGORITHM, &branch_and_bound::ALGORITHM);
    let hunt = Hunt { algorithm, rival, options: Options::default() };
    let worst = hunt.run(1, 500, &mut |_: usize, _: Option<&Counterexample>| {})?.unwrap();
    let Counterexample { bins, unlimited, sizes, revenue, rival_revenue, .. } = worst;
    let instance = Instance::from_integers(&bins, &sizes)?;
    assert_eq!(algorithm.solve(&instance, &hunt.options)?.revenue, revenue);
    assert!(rival_revenue > revenue && !unlimited);
    Ok(())
}

#[test]
fn teaching_gives_hints_marks_and_reasons() -> Result<(), Error> {
    let instance = Instance::from_integers(&[(5, 1), (5, 1)], &[4, 4, 1, 1])?;
    let moves = [Move { item: 0, bin: 0, copy: 0 }, Move { item: 1, bin: 0, copy: 0 }];
    let game = Game::new(&instance, &moves)?;
    assert_eq!(game.stacks().covers().len(), 1);
    let hint = game.hint()?;
    assert_serializes(&hint, json!({ "reachable": false, "takeBack": 1, "play": null }));
    let Hint { reachable, text, play, take_back, .. } = hint;
    assert_eq!((reachable, play, take_back, text.is_empty()), (Some(false), None, Some(1), false));

    let guess = Guess { step: 1, bin: 4, items: vec![0] };
    let Verdict { broke, .. } =
        judge(&efficiency::ALGORITHM, &orders(), &Options::default(), &guess)?;
    assert_eq!(broke, None::<String>);
    assert!(why_optimal(&orders(), 240).is_some_and(|why| why.contains("47")));
    Ok(())
}
