//! Rules in JSON and in tables.

use bincover::Instance;
use bincover::formats::read::{Hints, read};
use bincover::formats::write::{instance_csv, instance_json};
use bincover::formats::{Document, Parsed};
use proptest::prelude::*;

use crate::common::seeded;
use crate::problem::problems;

fn parse(json: &str) -> Result<Parsed, bincover::Error> {
    serde_json::from_str::<Document>(json).unwrap().parse()
}

fn instance_in(text: &str) -> Instance {
    read(text.as_bytes(), &Hints::default()).unwrap().instance
}

fn refusal_of(text: &str) -> String {
    read(text.as_bytes(), &Hints::default()).unwrap_err().message
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn json_and_csv_read_back_unchanged(problem in problems(6)) {
        let instance = problem.instance();
        let json = instance_json(&instance, None);
        prop_assert_eq!(json.contains("\"version\": 2"), instance.has_rules());
        prop_assert_eq!(&instance_in(&json), &instance);
        let csv = instance_csv(&instance, Some("Fish"));
        prop_assert_eq!(csv.contains("\nversion,"), instance.has_rules());
        prop_assert_eq!(&instance_in(&csv), &instance, "{}", csv);
    }

    #[test]
    fn any_text_survives_as_a_group(texts in prop::collection::vec("[-–a,;\"=' 01\n.é]{0,4}", 3)) {
        let bins = Instance::builder().bin(5, 1).accepts(&texts[..2]).bin(4, 1).accepts(&texts[2..]);
        let instance = bins.item(3).group(&texts[0]).apart(&texts[2]).item(2).group(&texts[1]).build().unwrap();
        prop_assert_eq!(&instance_in(&instance_json(&instance, None)), &instance);
        let csv = instance_csv(&instance, None);
        prop_assert_eq!(&instance_in(&csv), &instance, "{}", csv);
    }
}

#[test]
fn the_fixtures_of_version_2_are_read_and_written_as_they_stand() {
    let json = include_str!("../fixtures/instance-v2.json");
    let csv = include_str!("../fixtures/instance-v2.csv");
    let expected = Instance::builder()
        .unlimited_bins(1000, 1)
        .max_items(4)
        .max_load(1100)
        .accepts(["cod", "hake"])
        .same_group()
        .bin(2400, 3)
        .joint_loss(1.5)
        .item(310)
        .group("cod")
        .items(420, 2)
        .group("cod")
        .apart("tail")
        .item(505)
        .build()
        .unwrap();
    assert_eq!([instance_in(json), instance_in(csv)], [expected.clone(), expected.clone()]);
    assert_eq!(instance_json(&expected, Some("Fillets")), json);
    assert_eq!(instance_csv(&expected, Some("Fillets")), csv);
}

#[test]
fn version_1_ignores_rules_and_says_what_to_write() {
    let lists = r#""bins": [{"demand": "5 cm", "maxLoad": "1 kg", "maxItems": []}], "items": [{"size": 6, "apart": "x"}]"#;
    for json in [format!(r#"{{"version": 1, {lists}}}"#), format!(r#"{{{lists}, "version": "1"}}"#)]
    {
        let Parsed { instance, warnings, .. } = parse(&json).unwrap();
        assert_eq!(instance, Instance::from_integers(&[(5, 1)], &[6]).unwrap());
        assert_eq!(warnings.len(), 3);
        assert!(warnings.iter().all(|warning| warning.contains("Write \"version\": 2")));
    }
}

#[test]
fn a_bad_rule_is_refused_with_its_place() {
    for (rule, cause) in [
        (r#""maxLoad": 9"#, "The maxLoad 9 is below the demand 10."),
        (r#""maxLoad": "lots""#, "The maxLoad \"lots\" is not a number"),
        (r#""jointLoss": 10"#, "The jointLoss 10 must be below the demand 10."),
        (r#""jointLoss": -1"#, "The jointLoss -1"),
        (r#""maxItems": 0"#, "The maxItems must be 1 or more."),
        (r#""maxItems": 2.5"#, "The maxItems must be a whole number, not 2.5."),
        (r#""accepts": "cod""#, "\"accepts\" must be a list of groups"),
        (r#""accepts": [true]"#, "The accepted group must be text, not true."),
        (r#""sameGroup": "yes""#, "\"sameGroup\" must be true or false"),
    ] {
        let json = format!(
            r#"{{"bins": [{{"demand": 1}}, {{"demand": 10, "name": "Box", {rule}}}], "items": []}}"#
        );
        let error = parse(&json).unwrap_err();
        assert_eq!(error.code(), "invalid-instance");
        assert!(
            error.to_string().starts_with(&format!("Bin 2 \"Box\" (bins[1]): {cause}")),
            "{error}"
        );
    }
    let error = parse(r#"{"bins": [], "items": [1, {"size": 1, "apart": ["a"]}]}"#).unwrap_err();
    assert_eq!(error.to_string(), "Item 2 (items[1]): The apart must be text, not a list.");
    assert!(
        parse(r#"{"version": 3, "bins": [], "items": []}"#)
            .unwrap_err()
            .to_string()
            .contains("Update bincover")
    );

    assert!(
        refusal_of("demand,maxLoad\n10,lots")
            .starts_with("Row 2, column B (\"maxLoad\"): The maxLoad \"lots\"")
    );
    assert!(refusal_of("demand,same group\n10,maybe").contains("Write \"yes\" or \"no\""));
    assert!(
        refusal_of("type,name,demand,revenue,size,count\nversion,,3,,,\nbin,,1,1,,1")
            .contains("Update bincover")
    );
}

#[test]
fn the_lengths_of_rules_are_converted_with_the_sizes() {
    let expected =
        Instance::builder().bin(2400, 1).max_load(2500).joint_loss(15).item(1200).build().unwrap();
    let json = r#"{"typed": true, "sizeFormat": "0 mm", "items": [1200],
        "bins": [{"demand": "240 cm", "jointLoss": 15, "maxLoad": "2,5 m"}]}"#;
    assert_eq!(parse(json).unwrap().instance, expected);
    assert_eq!(
        instance_in("Demand (cm),Max load,Joint loss (mm),Size (m)\n240,250,15,1.2"),
        expected
    );
    let untyped = r#"{"bins": [{"demand": "240 cm", "jointLoss": "15 mm"}], "items": []}"#;
    assert!(parse(untyped).unwrap_err().to_string().contains("The jointLoss \"15 mm\" is in mm"));
}

#[test]
fn a_column_of_groups_is_found_by_its_heading_or_is_named() {
    let groups = |text: &str, hints: &Hints| {
        let instance = read(text.as_bytes(), hints).unwrap().instance;
        let item = |index: usize| {
            let labels = instance.labels_of(index);
            let texts = [&instance.items()[index].name, &labels.group, &labels.apart];
            texts.map(|text| text.as_deref().unwrap_or("")).join("/")
        };
        Vec::from_iter((0..instance.items().len()).map(item))
    };
    let mut hints = Hints::default();
    assert_eq!(groups("Name,Group,Size\nA,cod,3\nB,,4", &hints), ["A/cod/", "B//"]);
    assert_eq!(groups("Group,Size\ncod,3\nhake,4", &hints), ["cod/cod/", "hake/hake/"]);
    assert_eq!(groups("Size,Group,Apart\n30,2,x\n40,1,x", &hints), ["/2/x", "/1/x"]);
    assert_eq!(groups("Size,Group,Keep apart\n30,L,x\n40,M,x", &hints), ["/L/x", "/M/x"]);
    assert_eq!(groups("Group,Gewicht netto\n1,30.5\n2,40.5", &hints), ["/1/", "/2/"]);

    let invoices = "Supplier,Invoice,Amount,Club\nAcme,A-1,30.50,x\nBolt,B-7,12,";
    hints.group = Some("supplier".into());
    hints.apart = Some("4".into());
    assert_eq!(groups(invoices, &hints), ["A-1/Acme/x", "B-7/Bolt/"]);
    hints.size = Some("Amount".into());
    assert_eq!(groups(invoices, &hints), ["/Acme/x", "/Bolt/"]);

    hints.size = None;
    let refusal = read(br#"{"bins": [{"demand": 2}], "items": [1, 1]}"#, &hints).unwrap_err();
    assert!(refusal.message.starts_with("There is no column \"supplier\""), "{}", refusal.message);
}
