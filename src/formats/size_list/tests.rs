use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::split;

fn terms(text: &str) -> Vec<String> {
    let term = |[size, count, _]: [String; 3]| {
        if count.is_empty() { size } else { format!("{size}*{count}") }
    };
    split(text, true).unwrap().into_iter().map(term).collect()
}

fn typed(text: &str) -> Vec<String> {
    split(text, false).unwrap().iter().map(|entry| entry.join("|")).collect()
}

#[test]
fn the_field_takes_names_units_and_mixed_numbers() {
    assert_eq!(typed("Milk 3.49 Oat flakes: $4.20 x2"), ["3.49||Milk", "$4.20|2|Oat flakes"]);
    assert_eq!(
        typed("2 x Box of eggs $ 2.99\r\n7up - 1.10"),
        ["$ 2.99|2|Box of eggs", "1.10||7up"]
    );
    assert_eq!(typed("3.49 € Milk 2%, 1 € 牛乳"), ["3.49 €||Milk 2%", "1 €||牛乳"]);
    assert_eq!(
        typed("1 1/2 in × 3, 1, 1/2 2 3/2 120cm"),
        ["1 1/2 in|3|", "1||", "1/2||", "2||", "3/2||", "120cm||"]
    );
    assert_eq!(
        typed("• Eggs 12 pack 4.99\nMilk 2L $1.20 x2"),
        ["4.99||Eggs 12 pack", "$1.20|2|Milk 2L"]
    );
    assert_eq!(typed("7¼\", 24\" 3 ½ in"), ["7 1/4 in||", "24 in||", "3 1/2 in||"]);
    assert_eq!(typed("Milch 3,49\nBrot 2,80 € x2"), ["3,49||Milch", "2,80 €|2|Brot"]);
    assert_eq!(
        typed("6' 4\" x2, 3', 1:30, 1 h 5 min"),
        ["6' 4 in|2|", "3'||", "1:30||", "1 h 5 min||"]
    );
    assert_eq!(typed("120，300、\u{200f}۴۵"), ["120||", "300||", "۴۵||"]);
    assert_eq!(typed("Milk 2 @ 3.49"), ["3.49|2|Milk"]);
    assert_eq!(typed("4 3S -2"), ["4||", "3S||", "-2||"]);
    assert_eq!(terms("1 1/2 six"), ["1", "1/2", "six"]);
}

#[test]
fn a_name_with_no_size_or_with_two_is_refused() {
    for (text, cause) in [
        ("4, Milk", "“Milk” is not a number"),
        ("Milk 3.49 Eggs", "has no size after it"),
        ("Eggs 12 4.99", "more numbers than names"),
        ("2 Milk 3.49", "more numbers than names"),
        ("Milk, 3.49, 2", "more numbers than names"),
        ("Tea 2\nWater 1.5 Large 0.99", "one item or several"),
        ("Milk 3,490", "one number or two"),
    ] {
        assert!(split(text, false).unwrap_err().contains(cause), "{text}");
    }
}

#[test]
fn a_list_is_split_however_it_is_written() {
    assert_eq!(terms("4, 2.5, 6×3"), ["4", "2.5", "6*3"]);
    assert_eq!(terms("[4,5,6]"), ["4", "5", "6"]);
    assert_eq!(terms("100,200,300"), ["100", "200", "300"]);
    assert_eq!(terms("\u{feff} 1 / 3 x 2;\r\n7\t8, "), ["1/3*2", "7", "8"]);
    assert_eq!(terms("2.5 0.125 1000 001"), ["2.5", "0.125", "1000", "001"]);
}

#[test]
fn a_separator_that_could_belong_to_a_number_is_refused() {
    for text in ["2,5", "1,5 2,5", "1,5; 3", "1,000,000", "1,200.50", "12 000", "3, 1 234 000"] {
        assert!(split(text, true).unwrap_err().contains("one number or two"), "{text}");
    }
    for text in ["6x", "x3", "2x3x4"] {
        assert!(split(text, false).unwrap_err().contains("not a size"), "{text}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2016), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_sizes_come_back_whatever_joins_them(
        sizes in prop::collection::vec("[1-9][0-9]{0,4}([./][1-9][0-9]?)?(\\*[1-9])?", 0..9),
        separator in "(, |[ ;\t\n]|\r\n| ; )",
    ) {
        prop_assert_eq!(terms(&sizes.join(&separator)), sizes);
    }

    #[test]
    fn any_named_lines_give_sizes_or_a_cause(
        text in "(Milk|é|[0-9]{1,2}|\\.[0-9]|1\\. |, |[ ,;x×@、，\t\n(¢$\"]| each|kg|\\.\\.| ){0,12}",
    ) {
        for line in super::lines::read(&text) {
            prop_assert!(line.fault.is_empty() || line.entries.is_empty());
            prop_assert!(line.entries.iter().all(|[size, ..]| !size.is_empty()));
        }
    }

    #[test]
    fn no_digit_of_any_text_is_lost(text in "[0-9 ,;.x×/()é$m\n\u{a0}]{0,12}", plain: bool) {
        let digits = |text: &str| ('0'..='9').map(|digit| text.matches(digit).count()).collect::<Vec<_>>();
        prop_assume!(split(&text, plain).is_ok());
        prop_assert_eq!(digits(&split(&text, plain).unwrap().concat().concat()), digits(&text));
    }
}

mod lines {
    use crate::formats::size_list::lines::{read, read_as_one};

    fn items(text: &str) -> Vec<String> {
        let lines = read(text);
        assert!(lines.iter().all(|line| line.fault.is_empty()), "{lines:?}");
        lines.iter().flat_map(|line| &line.entries).map(|entry| entry.join("|")).collect()
    }

    #[test]
    fn a_comma_may_be_part_of_a_name_or_a_number() {
        assert_eq!(items("Nuts, salted 3.49 x2"), ["3.49|2|Nuts, salted"]);
        assert_eq!(items("2,5"), ["2,5||"]);
        assert_eq!(items("Sofa $1,299.00\r\n\n4, 5"), ["$1,299.00||Sofa", "4||", "5||"]);
        assert_eq!(items("\"Cola 330, 12\"\" can\" 6' 4\" ×3"), ["6' 4\"|3|Cola 330, 12\" can"]);
        assert_eq!(items("“Room 4” 1.500"), ["1.500||Room 4"]);
    }

    #[cfg(feature = "files")]
    #[test]
    fn a_line_gives_what_it_does_in_a_file() {
        use crate::formats::Document;
        use crate::formats::read::{Hints, read};

        for (line, size, name) in [
            ("Milk, 3.49", "3.49", "Milk"),
            ("1. Milk 3.49", "3.49", "Milk"),
            ("2) Apples, red, 4.20", "4.2", "Apples, red"),
            ("Lumber 2x4 5.99", "5.99", "Lumber 2x4"),
            ("3. Lumber 2x4, 5.99", "5.99", "Lumber 2x4"),
            ("Milk 3.49 each", "3.49", "Milk"),
            ("3.49 each", "3.49", ""),
            ("Gum 99c", "0.99", "Gum"),
            ("99c", "0.99", ""),
            ("Gum 99¢", "0.99", "Gum"),
            ("Cola 330ml 0.99", "0.99", "Cola 330ml"),
            ("- [ ] Pole ~1.5", "1.5", "Pole"),
        ] {
            let text = format!("{line}\nTea 2.50");
            let in_field = read_as_one(&text.replace('\n', ", "), false).unwrap().entries;
            let in_form: Vec<_> =
                super::super::lines::read(&text).into_iter().flat_map(|it| it.entries).collect();
            assert_eq!(in_field, in_form, "{line}");
            let items: Vec<_> = in_form
                .iter()
                .map(|[size, _, name]| serde_json::json!({ "size": size, "name": name }))
                .collect();
            let document = serde_json::json!({ "typed": true, "bins": [], "items": items });
            let typed =
                serde_json::from_value::<Document>(document).unwrap().parse().unwrap().instance;
            let in_file = read(text.as_bytes(), &Hints::default()).unwrap().instance;
            for instance in [typed, in_file] {
                let item = &instance.items()[0];
                assert_eq!(instance.size_scale().format(item.size), size, "{line}");
                assert_eq!(item.name.as_deref().unwrap_or_default(), name, "{line}");
            }
        }
    }

    #[test]
    fn a_doubtful_line_is_refused_alone() {
        for line in ["Eggs 12 4.99", "Milk", "100,200,300", "Tea 1,500", "\"Tea\" 1 2"] {
            let faults = read(&format!("4\n{line}\n5")).into_iter().map(|line| line.fault);
            assert!(faults.map(|fault| fault.is_empty()).eq([true, false, true]), "{line}");
        }
    }

    #[test]
    fn totals_and_the_charges_of_a_receipt_are_no_items() {
        assert_eq!(items("Tea 3\nTotal: $45.28\nJam 4"), ["3||Tea", "4||Jam"]);
        assert_eq!(items("Tea 3\nSubtotal 3\nTax 0.3\nGrand total 3.3"), ["3||Tea"]);
        assert_eq!(items("Tea 3\nSubtotal 3\nJam 4\nSubtotal 4"), ["3||Tea", "4||Jam"]);
        assert_eq!(items("Total Wine 3\n\"Total\" 4"), ["3||Total Wine", "4||Total"]);
        assert_eq!(read_as_one("Tee 3, Summe 3", false).unwrap().left_out, ["Summe"]);
    }
}
