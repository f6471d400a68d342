//! Anything with rows becomes a table. Where its columns are unclear the user is asked, and what the
//! reader offers them works.

#[path = "common/tables.rs"]
mod tables;

use bincover::formats::read::{Hints, read};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;
use tables::{brief, gives, proposes, refuses};

/// The instance in brief, or the refusal's message.
fn with(text: &str, hints: serde_json::Value) -> String {
    let hints: Hints = serde_json::from_value(hints).unwrap();
    read(text.as_bytes(), &hints).map_or_else(|refusal| refusal.message, |import| brief(&import))
}

#[test]
fn the_json_of_other_tools_is_a_table() {
    for (text, expected) in [
        (r#"[{"length":940,"qty":2},{"qty":4,"name":"jamb","length":210}]"#, "| 940×2 210×4=jamb"),
        (r#"[{"length":940}]"#, "| 940"),
        (r#"{"items":[{"price":2.5,"quantity":2}],"total":5}"#, "| 2.5×2"),
        (r#"{"data":{"cart":{"lines":[{"sku":"a","unitPrice":1.125}]}}}"#, "| 1.125=a"),
        (r#"{"stock":[{"length":6000}],"pieces":[{"length":730}]}"#, "| 730"),
        (r#"{"names":["a","b"],"weights":[4,5]}"#, "| 4=a 5=b"),
        (r#"{"a":{"weight":4,"count":2},"b":{"weight":5,"count":1}}"#, "| 4×2=a 5=b"),
        (r#"{"durations":{"a.js":14.2,"b\u00e9":41},"version":3}"#, "| 14.2=a.js 41=bé"),
        (r#"[["name","length"],["sill",940],["jamb",210]]"#, "| 940=sill 210=jamb"),
        (r#"[{"no":1,"lines":[{"price":2},{"price":3}]},{"lines":[{"price":4}]}]"#, "| 2 3 4"),
        ("{\"name\":\"a\",\"size\":4}\n{\"name\":\"b\",\"size\":5}", "| 4=a 5=b"),
    ] {
        assert_eq!(with(text, json!({})), expected, "{text}");
    }
    gives(r#"{"stockLength":6000,"cuts":[730,400]}"#, "| 730 400", "skipped: \"stockLength\"");
    refuses(r#"[{"size":4},{"size":"big"},{"size":5}]"#, "Entry 2, column A");
    refuses(r#"[{"length":940},{"length":"#, "ends too early");
    refuses(r#"{"bins":[{"demand":0}],"items":[1]}"#, "must be more than 0");
    refuses(format!("x = {}]", "[".repeat(100_000)), "levels of nesting");
}

#[test]
fn records_are_read_from_source_code() {
    for text in [
        "parts = [\n  (\"leg\", 700, 4),  # oak\n  ('top', 1200, 1),\n]",
        "parts = [Part(name='leg', length=700, qty=4), Part(name='top', length=1200, qty=1)]",
        "let parts = vec![(\"leg\".into(), 700, 4), /* wide */ (\"top\".into(), 1_200, 1)];",
        "export const parts: Part[] = [\n{ name: `leg`, size: 700, n: 4 },\n{ name: `top`, size: 1200, n: 1 },\n] as const;",
        "{ name: 'leg', size: 700, count: 4 },\n{ name: 'top', size: 1200, count: 1 },",
        "$parts = ['leg' => ['size' => 700, 'count' => 4], 'top' => ['size' => 1200, 'count' => 1]];",
    ] {
        assert_eq!(with(text, json!({})), "| 700×4=leg 1200=top", "{text}");
    }
    gives("[Kitchen]\nsize,name\n4,pot (big)\n5,pan (old)", "| 4=pot (big) 5=pan (old)", "title");
    refuses("cuts = [{ size: 455 }, { size: 2 * 600 }]", "\"2 * 600\" is not a number");
}

#[test]
fn the_list_is_found_among_other_code_and_keys() {
    for text in [
        "w <- c(12, 7, 9.5)",
        "array([12. ,  7. ,  9.5])",
        "float[] p = {12f, 7f, 9.5f};",
        "def model():\n    weights = [12, 7, 9.5]\n    data['capacity'] = 100\n    return data",
        r#"{"size":{"0":12,"1":7,"2":9.5},"rank":{"0":1,"1":2,"2":3}}"#,
        r#"{"stock":[{"size":600},{"size":400},{"size":500}],"cuts":[{"size":12},{"size":7},{"size":9.5}]}"#,
        r#"{"orders":[{"total":19,"lines":[{"price":12},{"price":7}]},{"total":9.5,"lines":[{"price":9.5}]}]}"#,
    ] {
        assert_eq!(with(text, json!({})), "| 12 7 9.5", "{text}");
    }
    for text in
        ["a = [1200] * 4 + [850]", "a = [12, 7] + [4]", "a = [12, 8] * 3", "let a = vec![12; 5];"]
    {
        refuses(text, "Line 1 computes its list");
    }
}

#[test]
fn a_web_page_gives_its_table() {
    let page = "<html><script>let a = '<table><td>1';</script><table><tr><th>Item<th colspan=2>Price\
        <th>Qty<tr><td>Tea &amp;<br>milk<td><del>$5</del>&nbsp;$4.20<td><td rowspan=2>\
        <input type=number value=2><tr><td>Rice<td>$7.35<sup>1</sup><td></table></html>";
    gives(page, "| 4.2×2=Tea & milk 7.35×2=Rice", "merged");
    let row = |price: &str, count: &str| {
        format!("<table><tr><th>Price<th>Qty<tr><td>{price}<td>{count}</table>")
    };
    let menu = "<select><option>1<option selected>2</option><option>3</select>";
    for (price, count) in [
        ("$4<sup>99</sup>", menu),
        (
            "<span style='display: none'><span>7</span>7</span>4.99",
            "<select><option>2<option>3</select>",
        ),
        ("<b style='text-decoration: line-through'>$6</b> $4.99<img hidden>", "2<sup>a</sup>"),
    ] {
        gives(row(price, count), "| 4.99×2", "as the size");
    }
    refuses("<table>".repeat(1000), "levels of nesting");
}

#[test]
fn text_is_cut_however_it_is_laid_out() {
    gives("4.0K\t./a\n1.5M\t./b\n0\t./c", "| 4=./a 1536=./b 0=./c", "1024");
    gives("8K\t./a/b\n12K\t./a\n4K\t./c\n20K\t.", "| 8=./a/b 4=./c", "Skipped \"./a\", \".\"");
    proposes("24K docs\n1.5M src", "| 24=docs 1536=src");
    proposes("Legs 720 (4)\nTop rail 450 (2)", "| 720×4=Legs 450×2=Top rail");
    gives("30 min Yoga\n2 h Hike\n45 min Run", "| 30=Yoga 120=Hike 45=Run", "converted");
    gives("Milk....3.49\nEggs\t4.20\nGum 0.99", "| 3.49=Milk 4.2=Eggs 0.99=Gum", "as the size");
    gives("2 KiB a.txt\n900 B b.txt", "| 2048=a.txt 900=b.txt", "converted");
    gives(
        "Item\t\tWeight\ntent\t\t\t1850\nsleeping bag\t920",
        "| 1850=tent 920=sleeping bag",
        "run",
    );
    gives("Belege: 18,6; 72,4; 35,5", "| 18.6 72.4 35.5", "as the size");
    gives("Amounts 18.6 72.4 35.5 9.9", "| 18.6 72.4 35.5 9.9", "as the size");
    gives("Mon: 4 5 6\nTue: 7 8", "| 4=Mon 5=Mon 6=Mon 7=Tue 8=Tue", "as the size");
    gives("Milk, 3.49\nApples, red, 4.20", "| 3.49=Milk 4.2=Apples, red", "as the size");
    gives("1) Milk - 3.49 each\n2) Gum 99c", "| 3.49=Milk 0.99=Gum", "as the size");
    gives("Milk $3.49\nCola 330ml 99¢", "| 3.49=Milk 0.99=Cola 330ml", "as the size");
    gives("Part,Length,Qty\n,lm,off\nrail,12,2", "| 12×2=rail", "Row 2");
    proposes("120,340,560\n300,410,95\n220", "| 120 340 560 300 410 95 220");
}

#[test]
fn what_stands_beside_a_number_is_dropped_only_if_it_changes_nothing() {
    gives("size\n≈ 90 mm\n**20 mm**\n1800mm (5'11\")", "| 90 20 1800", "");
    gives("size\n1:02.5\n0:58,3", "| 62.5 58.3", "converted");
    gives("size\n99¢\n45¢", "| 99 45", "");
    for cell in ["1800 mm (2 pcs)", "1800 mm (90 cm)", "1800 (2)"] {
        refuses(format!("name;size\na;5\nb;{cell}"), "is not a number");
    }
}

#[test]
fn an_unknown_unit_that_differs_never_passes_in_silence() {
    gives("Task,Estimate,Rank\na,5 pts,1\nb,8 pts,2", "| 5=a 8=b", "as the size");
    refuses("File,Size\na,3 Mbit\nb,512 kbit", "is in kbit, but others are in Mbit");
    refuses("3 Mbit photo\n512 kbit notes", "If those are units");
    gives("File,Size,Unit\na,3,reams\nb,512,sheets", "| 3=a 512=b", "If those are units");
    gives(
        "3 cups flour\n2 tbsp oil\n1 cups milk",
        "| 3=cups flour 2=tbsp oil 1=cups milk",
        "If those",
    );
}

#[test]
fn a_cart_has_no_bins() {
    let cart = "| 1.25×6=a 0.03×50=b";
    proposes("Part,Quantity,Minimum,Price\na,6,2,1.25\nb,50,50,0.03", cart);
    proposes("Part,Min. Qty,Order Qty,Price\na,2,6,1.25\nb,50,50,0.03", cart);
    proposes("Item,Price,Qty needed\na,1.25,6\nb,0.03,50", cart);
    proposes("Part,List price,Sale price,Qty\na,1.90,1.25,6\nb,0.03,0.03,50", cart);
    proposes("Part,Shipping,Tax,Amount,Qty\na,0,0.2,1.25,6\nb,2.99,0.005,0.03,50", cart);
    proposes("Shirt,Size,Price\nRed,M,12.5\nBlue,L,14", "| 12.5=Red 14=Blue");
    proposes("Task,Min\na,30\nb,45", "| 30=a 45=b");
    gives("Order,Required quantity,Profit,Count\na,5,9,2", "5:9×2=a |", "as the demand");
    gives("Capacity,Price,Qty\n50,4.5,2", "50:4.5×2 |", "as the demand");
}

#[test]
fn a_doubtful_count_is_asked_about() {
    proposes("Task,Weight,Points\na,12,5\nb,18,3", "| 12=a 18=b");
    proposes("Task,Duration,Stars\na,90,2\nb,120,3", "| 90=a 120=b");
    proposes("Task,Hours,Rate,Amount\na,1.5,80,120\nb,2,80,160", "| 1.5=a 2=b");
    proposes("Tuote;Paino (kg);Määrä\na;2;4\nb;3;5", "| 2×4=a 3×5=b");
    proposes("Item,Length (m),Points\na,12,30\nb,18,50", "| 12=a 18=b");
    proposes("Artikel;Preis;MwSt\na;12,5;19\nb;3,2;7", "| 12.5=a 3.2=b");
    proposes("Day,In,Out,Total\nMon,9:00,17:30,8:30\nTue,8:30,16:00,7:30", "| 510=Mon 450=Tue");
    for heading in ["No.", "#", "Amount", "Qté", "Parts"] {
        gives(
            format!("Part,Length,{heading}\na,24.5,2\nb,36,4"),
            "| 24.5×2=a 36×4=b",
            "as the count",
        );
    }
    gives("Aufgabe;Dauer;Priorität\na;90;1\nb;120;3", "| 90=a 120=b", "was ignored");
    gives("Task,Size,Minutes\na,9,15\nb,3,25", "| 9=a 3=b", "was ignored");
}

#[test]
fn options_name_the_columns() {
    let text = "Shop export\nSKU,Part,Weight (g),Price,Qty\n7,a,300,1.5,2\n8,b,250,4,3";
    for (hints, expected) in [
        (json!({"size": "price"}), "| 1.5 4"),
        (json!({"size": "4", "count": "5", "label": "Part"}), "| 1.5×2=a 4×3=b"),
        (json!({"size": " Weight ", "count": "Qty"}), "| 300×2 250×3"),
        (json!({"size": "Qty", "skip": [3]}), "| 3"),
        (json!({"size": "Cost"}), "There is no column \"Cost\" for the sizes. The headings are"),
        (json!({"size": "Price", "count": "9"}), "There is no column \"9\" for the counts"),
        (json!({"size": "0"}), "There is no column \"0\""),
        (json!({"size": "Price", "count": "4"}), "Two options name column D"),
        (json!({"size": "Price", "columns": ["size"]}), "not both"),
    ] {
        let outcome = with(text, hints.clone());
        let is_given = if expected.starts_with('|') {
            outcome == expected
        } else {
            outcome.contains(expected)
        };
        assert!(is_given, "{hints}: {outcome}");
    }
    assert_eq!(with("Task,Weight,Points\na,12,5", json!({"count": "Points"})), "| 12×5=a");
    assert_eq!(with("demand,revenue,size\n9,5,4\n,,3", json!({"size": "size"})), "| 4 3");
    assert_eq!(with("Length,Unit\n2,m\n50,cm", json!({"size": "1"})), "| 200 50");
    let weighed = "Weight,Unit,Price,Qty,Total\n250,g,4.2,2,8.4\n1,kg,7.35,1,7.35";
    assert_eq!(with(weighed, json!({"size": "Price"})), "| 4.2 7.35");
    assert_eq!(with(weighed, json!({"size": "1"})), "| 250 1000");
    assert_eq!(with("Dept,2023,2024\na,12,14\nb,7,9", json!({"size": "2024"})), "| 14 9");
    assert_eq!(with("3\n10\n4\n6\n5", json!({"size": "1"})), "| 3 10 4 6 5");
    assert!(with("a,x,x\nb,1,2", json!({"size": "x"})).contains("both headed"));
}

#[test]
fn a_demand_that_is_given_apart_makes_it_a_list_of_items() {
    let of_items = |text| with(text, json!({"has_demand": true}));
    assert_eq!(of_items("length,demand\n45,97\n36,610"), "| 45×97 36×610");
    assert_eq!(of_items("Truck,Capacity\na,12\nb,7"), "| 12=a 7=b");
    assert_eq!(of_items("Box weight\n12\n7"), "| 12 7");
    assert_eq!(of_items("Minimum length,1400\nLength\n700\n450"), "| 700 450");
    assert_eq!(of_items("Shop,Price\nAldi,12\nTarget,45"), "| 12=Aldi 45=Target");
    assert_eq!(of_items("3\n10\n4\n6\n5"), "| 3 10 4 6 5");
    assert_eq!(of_items("demand,revenue,size\n9,5,4"), "9:5 | 4");
}

#[test]
fn a_few_faulty_rows_can_be_left_out() {
    refuses("name,size\na,4\nb,n/a\nc,5\nd,?", "(--skip 3,5)");
    refuses("Item,Price,Tax\na,4.5,0.2\nb,free,0\nc,5.5,0.3", "(--skip 3)");
    for hopeless in ["size\nx".into(), format!("size\n4{}", "\n1x1x".repeat(30))] {
        assert!(!with(&hopeless, json!({})).contains("--skip"));
    }
}

fn table() -> impl Strategy<Value = String> {
    let heading = "size|Price|Qty|demand|revenue|Min qty|name|type|Points|Hours|Unit|Kpl|Tax|d|s|";
    let cell = "[1-9]|[1-9][0-9]{1,3}|[0-9]\\.[0-9]{1,3}|[1-9],[0-9]{1,3}|[1-9] ?(kg|m|x|pts)|-3|Total|kg|a|b c|0|";
    let rows = prop::collection::vec(prop::collection::vec(cell, 1..5), 1..6);
    (prop::collection::vec(heading, 0..5), rows, ",|, |;|\t| |  ").prop_map(
        |(header, rows, separator)| {
            let lines = std::iter::once(header).chain(rows).map(|cells| cells.join(&separator));
            lines.collect::<Vec<_>>().join("\n")
        },
    )
}

/// The value of a flag that a message advises.
fn advised<'a>(message: &'a str, flag: &str) -> Option<impl Iterator<Item = &'a str>> {
    Some(message.split_once(&format!("({flag} "))?.1.split(')').next()?.split(','))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 5000, rng_seed: RngSeed::Fixed(24), failure_persistence: None, ..Default::default() })]

    #[test]
    fn accepting_an_offer_never_fails(text in table()) {
        let Err(refusal) = read(text.as_bytes(), &Hints::default()) else { return Ok(()) };
        let attempt = |hints: serde_json::Value| read(text.as_bytes(), &serde_json::from_value(hints).unwrap());
        prop_assert_eq!(refusal.code == "unclear-columns", refusal.preview.is_some(), "{}", refusal);
        if let Some(preview) = &refusal.preview {
            let accepted = attempt(json!({ "columns": preview.columns })).map(|import| brief(&import));
            prop_assert!(accepted.is_ok(), "{:?}", accepted);
            if let Some(roles) = advised(&refusal.message, "--columns") {
                let by_flag = attempt(json!({ "columns": roles.collect::<Vec<_>>() }));
                prop_assert_eq!(by_flag.map(|import| brief(&import)).ok(), accepted.ok());
            }
        }
        if let Some(rows) = advised(&refusal.message, "--skip") {
            let rows: Vec<usize> = rows.map(|row| row.parse().unwrap()).collect();
            let next = attempt(json!({ "skip": rows })).err();
            prop_assert!(next.as_ref().is_none_or(|next| next.code.starts_with("unclear")), "{:?}", next);
        }
    }

    #[test]
    fn records_give_their_sizes_in_any_dialect(
        records in prop::collection::vec(("[a-z][a-z ,:#/\\]{(]{0,5}[a-z]", 1000..9999_u32), 1..5),
        quote in "[\"']",
        sign in ": | = |=> ",
    ) {
        let record = |(name, size): &(String, u32)| format!("{{ name{sign}{quote}{name}{quote}, size{sign}{size} }}");
        let text = format!("list = [{}]", records.iter().map(record).collect::<Vec<_>>().join(",\n"));
        let expected: String = records.iter().map(|(name, size)| format!(" {size}={name}")).collect();
        prop_assert_eq!(with(&text, json!({"keep": [1, 2, 3, 4]})), format!("|{expected}"));
    }

    #[test]
    fn no_markup_or_literal_causes_a_panic(
        text in "[\\[<]((</?(table|tr|td|td rowspan=3|td colspan=9|del)>)|[\\]\\[{}(),:=\"'\\\\/*# \n]|size|é|[0-9]){0,30}[\\]>]",
    ) {
        let outcome = with(&text, json!({}));
        prop_assert!(!outcome.is_empty());
    }
}
