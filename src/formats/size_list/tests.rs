use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::split;

fn terms(text: &str) -> Vec<String> {
    let term = |[size, count]: [String; 2]| {
        if count.is_empty() { size } else { format!("{size}*{count}") }
    };
    split(text).unwrap().into_iter().map(term).collect()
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
        assert!(split(text).unwrap_err().contains("one number or two"), "{text}");
    }
    for text in ["6x", "x3", "2x3x4"] {
        assert!(split(text).unwrap_err().contains("not a size"), "{text}");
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
    fn no_digit_of_any_text_is_lost(text in "[0-9 ,;.x×/()é\u{a0}]{0,12}") {
        let digits = |text: &str| text.chars().filter(char::is_ascii_digit).collect::<String>();
        prop_assume!(split(&text).is_ok());
        prop_assert_eq!(digits(&terms(&text).concat()), digits(&text));
    }
}
