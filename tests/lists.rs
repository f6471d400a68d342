//! The lists that people bring to cutting, packing and shopping tools. Each kind is tried in several
//! forms, beside the ordinary list that looks most like it.

#[path = "common/tables.rs"]
mod tables;

use bincover::formats::read::{Hints, Import, read};
use bincover::model::{Fraction, Supply};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::Value;
use tables::{brief, gives, proposes, refuses};

/// The bins and the items in the terms of `expected.jsonl`, sorted.
fn lists_of(Import { instance, .. }: &Import) -> [Vec<String>; 2] {
    let (sizes, revenues) = (instance.size_scale(), instance.revenue_scale());
    let bins = instance.bins().iter().map(|bin| {
        let count = if let Supply::Count(count) = bin.supply {
            count.to_string()
        } else {
            "unlimited".into()
        };
        format!("{}:{}:{count}", sizes.format(bin.demand), revenues.format(bin.revenue))
    });
    let items = instance.items().iter().flat_map(|item| vec![sizes.format(item.size); item.count]);
    [bins.collect(), items.collect()].map(|mut list: Vec<_>| {
        list.sort();
        list
    })
}

fn expected_lists(case: &Value) -> [Vec<String>; 2] {
    let words = |key: &str| case[key].as_str().unwrap_or_default().split_whitespace();
    let bins = words("bins").map(|bin| bin.to_owned() + &":1".repeat(2 - bin.matches(':').count()));
    let items = words("items").flat_map(|item| {
        let (size, count) = item.split_once('x').unwrap_or((item, "1"));
        vec![Fraction::parse(size).unwrap().value.to_string(); count.parse().unwrap()]
    });
    [bins.collect(), items.collect()].map(|mut list: Vec<_>| {
        list.sort();
        list
    })
}

/// Gives the files that were asked about.
fn check_samples(folder: &str) -> Vec<String> {
    let cases = std::fs::read_to_string(format!("tests/inputs/{folder}/expected.jsonl")).unwrap();
    let mut asked = Vec::new();
    for case in cases.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        let file = case["file"].as_str().unwrap();
        let bytes = std::fs::read(format!("tests/inputs/{folder}/{file}")).unwrap();
        let mut hints = Hints::default();
        hints.name = file.into();
        hints.pick = case["options"]["pick"].as_str().map(Into::into);
        let mut outcome = read(&bytes, &hints);
        let says = |text: &str, key: &str| {
            case[key].as_str().is_none_or(|words| words.split('|').any(|word| text.contains(word)))
        };
        if case["items"].is_null() && case["bins"].is_null() {
            assert!(says(&outcome.unwrap_err().message, "ask"), "{file}");
            continue;
        }
        if let (Err(refusal), true) = (&outcome, case["propose"] == true) {
            hints.columns = refusal.preview.clone().map(|preview| preview.columns);
            outcome = read(&bytes, &hints);
            asked.push(file.into());
        }
        let import = outcome.unwrap_or_else(|refusal| panic!("{file}: {refusal}"));
        let mut readings =
            std::iter::once(&case).chain(case["or"].as_array().into_iter().flatten());
        let is_given = |reading: &Value| {
            expected_lists(reading) == lists_of(&import)
                && reading["unit"].as_str().is_none_or(|unit| import.unit.as_deref() == Some(unit))
        };
        assert!(readings.any(is_given), "{file}: {}", brief(&import));
        assert!(says(&import.warnings.join(" "), "says"), "{file}: {:?}", import.warnings);
    }
    asked
}

#[test]
fn each_sample_is_read_or_refused_as_its_line_says() {
    // Many may be asked about, but reading is better.
    assert_eq!(check_samples("lists"), [""; 0]);
    let asked = check_samples("found");
    assert!(asked.len() <= 7, "{asked:?}");
}

#[test]
fn a_separator_does_not_also_group_digits() {
    gives("length\n90 120 150 300", "| 90 120 150 300", "several numbers");
    gives("size\n120,340,560", "| 120 340 560", "several numbers");
    gives("sizes\n120 340", "| 120 340", "several numbers");
    gives("size\n12 7 9\n4 15", "| 12 7 9 4 15", "");
    gives("size\n120、300、45", "| 120 300 45", "");
    gives("size\n2,5; 3,5; 7", "| 2.5 3.5 7", "");
    gives("size\n120 cm 80 cm 1 m", "| 120 80 100", "converted");
    gives("size\n4, 2.5, 6x3", "| 4 2.5 6×3", "");
    gives("sizes: 5, 7, 3\ndemand: 10", "10:1×∞ | 5 7 3", "all alike");
    gives("12, 7, 9,\n14, 3", "| 12 7 9 14 3", "as the size");
    gives("[4, 2.5, 7]", "| 4 2.5 7", "as the size");
    gives("size\n1 500\n12 000\n900", "| 1500 12000 900", "");
    gives("Item weight\n1 500\n2 300", "| 1500 2300", "as the size");
    gives("length qty\n450 120\n300 250", "| 450×120 300×250", "as the count");
    proposes("size\n450 120\n300 250", "| 450×120 300×250");
    refuses("size\n12 000 5 30", "both separates the numbers and groups");
}

#[test]
fn spaces_set_cells_apart() {
    gives(
        "Part name   Cut length   Qty\nRail 2      1 200        2\nA very long name 850 4",
        "| 1200×2=Rail 2 850×4=A very long name",
        "as the size",
    );
    gives(
        "Name  Length  Qty\n----  ------  ---\nLeg   700     4\nTop   900",
        "| 700×4=Leg 900=Top",
        "Row 4: The count is empty",
    );
    gives("name length qty\nTop rail 1200 2\nLeg 6 4", "| 1200×2=Top rail 6×4=Leg", "as the size");
    gives(
        "Shopping\n- Milk: $3.49\n- 2 x Eggs 12 pack $4.15\n- Tea $2.00 x3",
        "| 3.49=Milk 4.15×2=Eggs 12 pack 2×3=Tea",
        "as the size",
    );
    gives("Milch 3,49 €\nBrot 2,80 €", "| 3.49=Milch 2.8=Brot", "as the size");
    gives("3.49 Milk\n2.80 Brown bread\n6.29 Total", "| 3.49=Milk 2.8=Brown bread", "Total");
    gives("Milk, 3.49\nBread, 2.80", "| 3.49=Milk 2.8=Bread", "as the size");
    gives("Part 1,40\nPart 2,35", "| 40=Part 1 35=Part 2", "as the size");
    gives("Lamp $45.50\nSofa $1,299", "| 45.5=Lamp 1299=Sofa", "in the style of");
    refuses("Sofa 1,299\nTV 2,450", "is ambiguous");
    gives(
        "Butter   2,29 B\nBier  4,99 A\nSUMME EUR  7,28\nBAR  10,00",
        "| 2.29=Butter 4.99=Bier",
        "\"BAR\" was skipped",
    );
    gives(
        "milk 3.49, eggs 4.99, rye bread 2.50",
        "| 3.49=milk 4.99=eggs 2.5=rye bread",
        "as the size",
    );
    gives("2x4 8'\n2x6 12'", "| 8=2x4 12=2x6", "as the size");
    gives(
        "Kitchen\npot 400\npan 650\n\nClothes\ncoat 700",
        "| 400=pot 650=pan 700=coat",
        "\"Clothes\"",
    );
    refuses("Przedmiot;Waga\nser;30 dag\nmąka;1 kg", "Row 2, column B (\"Waga\")");
    gives("4 x 1200\n6 x 850", "| 1200×4 850×6", "as the size");
    gives("12\n7.5\n19\n3", "| 12 7.5 19 3", "as the size");
    gives("名称，长度\n甲，120\n乙，80", "| 120=甲 80=乙", "\"长度\" as the size");
    refuses("Milk 3.49\nEggs 12 4.15", "Row 2: \"Eggs 12 4.15\" has several numbers");
    proposes("Milk 3.49\nEggs 12 4.15", "| 3.49=Milk 4.15=Eggs 12");
}

#[test]
fn the_numbers_under_a_heading_say_what_it_means() {
    gives("Items,Weight\n4,2.5\n6,1", "| 2.5×4 1×6", "as the count");
    gives("Pieces,Weight\nleg,2.5", "| 2.5=leg", "as the size");
    gives("Item,Weight\n101,2.5\n205,1", "| 2.5=101 1=205", "as the size");
    gives("Bins,Items\n10,4\n,7", "10:1 | 4 7", "as the demand");
    gives("Customer,Customer demand,Product weight\nA,10,4", "10:1=A | 4", "as the demand");
    gives("Length,Stk\n1200,4\n850,6", "| 1200×4 850×6", "\"Stk\" as the count");
    gives("Pos,Length,Thickness\n1,1200,18\n2,850,22", "| 1200 850", "were ignored");
    gives("Nº,Length\n1,1200\n2,850\n3,400", "| 1200 850 400", "was ignored");
    gives("Length,Code\n1200,4711\n850,815", "| 1200 850", "was ignored");
    gives("Weight,Units\n12,4\n8,6", "| 12×4 8×6", "as the count");
    gives("Length,Parts\n1200,40\n850,150", "| 1200×40 850×150", "as the count");
    gives("Demand,Label price,Size\n10,70,6", "10:70 | 6", "as the revenue");
    gives(
        "1. Milk 3.49\n2. Bread 2.80\n3. Eggs 4.15",
        "| 3.49=Milk 2.8=Bread 4.15=Eggs",
        "as the size",
    );
    gives("Pituus;Kpl\n1200.0;4.0\n850.0;6.0", "| 1200×4 850×6", "as the count");
    gives("Width,Demand\n1380,22\n1520,25", "| 1380×22 1520×25", "as the count");
    gives("Threshold,Coupon\n$50,$8", "50:8 |", "as the revenue");
    gives("Ilość;Długość\n4;1200\n6;850", "| 1200×4 850×6", "\"Długość\" as the size");
    gives("Tuote;Paino (kg);Kpl\nOmena;2;4\nPäärynä;3;6", "| 2×4=Omena 3×6=Päärynä", "Paino");
    gives("Item,Price\nTea,4.20\nRice,7.35", "| 4.2=Tea 7.35=Rice", "\"Price\" as the size");
    gives("D;R;S;N\n14;60;5;2\n;;7;3", "14:60 | 5×2 7×3", "as the demand");
    proposes("c,p,w\n14,60,5\n,,7", "14:60 | 5 7");
    proposes("length,demand\n45,97\n36,610\n31,395", "| 45×97 36×610 31×395");
    proposes("demand,Lohn\n10,2", "10:2 |");
    proposes("Tarve;Koko\n10;4\n;7", "| 4 7");
    proposes("1200,4\n850,6", "| 1200×4 850×6");
    proposes("Length,Price,Qty\n1200,3.5,4", "| 1200×4");
    proposes("Have (m),Need (cm)\n2.4,120\n,60", "120:1 60:1 | 240");
    proposes(
        "Coupon,Min spend,Off\nSAVE5,30,5\n\nItem,Price\nShirt,25\nHat,12",
        "30:5=SAVE5 | 25=Shirt 12=Hat",
    );
    refuses("Item,Feet,Inches\nJoist,10,6\nStud,7,8", "two parts of one size");
    proposes("Socks 5\nHat 10\nShirt 15\nJacket 30", "| 5=Socks 10=Hat 15=Shirt");
    proposes("9\n12\n7\n3", "| 9 12 7 3");
}

#[test]
fn a_product_of_two_columns_is_a_total() {
    gives(
        "Total weight,Qty,Item weight\n12,4,3\n10,2,5",
        "| 3×4 5×2",
        "\"Item weight\" times \"Qty\"",
    );
    gives("Unit length,Qty,Total length (m)\n1200,4,4.8\n850,6,5.1", "| 1200×4 850×6", "times");
    gives(
        "Artikel;Einzel;Anz;Betrag\nTee;4,20;2;8,40\nReis;7,35;3;22,05",
        "| 4.2×2=Tee 7.35×3=Reis",
        "times",
    );
    gives(
        "Product,Unit price,Qty,Total price\nTea,4.20,2,8.40\nRice,7.35,1,7.35",
        "| 4.2×2=Tea 7.35=Rice",
        "times",
    );
    gives("demand,count,revenue\n5,2,10", "5:10×2 |", "");
}

#[test]
fn a_row_that_sums_up_is_no_item_in_any_language() {
    gives(
        "name;size\nLauta;120\nPalkki;80\nRima;45\nYhteensä;245",
        "| 120=Lauta 80=Palkki 45=Rima",
        "\"Yhteensä\" was skipped",
    );
    gives(
        "name;size;qty\nLauta;120;2\nPalkki;80;3\nYhteensä;480;5",
        "| 120×2=Lauta 80×3=Palkki",
        "the sum",
    );
    gives("name;size\nA;10\nB;14\nC;21\nKeskiarvo;15", "| 10=A 14=B 21=C", "the mean");
    gives("name;size\nA;10\nB;14\nC;21\nSuurin;21", "| 10=A 14=B 21=C", "the maximum");
    gives(
        "name;size\nOak;10\nAsh;14\nElm;22\nŚrednia;15,33\nNajwiększa;22",
        "| 10=Oak 14=Ash 22=Elm",
        "the mean",
    );
    gives("name,size\nOak,10\nAsh,14\nElm,10\nMax,14", "| 10=Oak 14=Ash 10=Elm", "the maximum");
    gives(
        "name;size\nTee;4,2\nRiisi;7,35\nVälisumma;11,55\nAlennus;-2\nToimitus;4,9\nYhteensä;14,45",
        "| 4.2=Tee 7.35=Riisi",
        "\"Toimitus\" was skipped",
    );
    gives(
        "item,size\nTea,4\nRice,7\nTotal,11\nCash,20\nChange,9",
        "| 4=Tea 7=Rice",
        "\"Cash\" was skipped",
    );
    gives(
        "name;size\nOak;20\nAsh;30\nPuu;50\nTin;7\nZinc;9\nMetalli;16\nKaikki;66",
        "| 20=Oak 30=Ash 7=Tin 9=Zinc",
        "\"Kaikki\" was skipped",
    );
    proposes("name;size\nLauta;120\nPalkki;80\nYhteensä;200", "| 120=Lauta 80=Palkki");

    gives("size\n4.20\n7.35\n11.55\n4.99\n16.54", "| 4.2 7.35", "Row 5: The row was skipped");

    // These are items that are equal to a statistic by chance.
    gives("name,size\nA,20\nB,30\nC,50", "| 20=A 30=B 50=C", "");
    gives("name,size\nApple,2\nPear,3\nMelon,5", "| 2=Apple 3=Pear 5=Melon", "");
    gives(
        "name,size\nLeg,700\nRail,450\nSlat,300\nPost,700",
        "| 700=Leg 450=Rail 300=Slat 700=Post",
        "was read like them",
    );
    gives(
        "name,size,qty\nLeg,700,4\nRail,500,2\nTop,1200,1",
        "| 700×4=Leg 500×2=Rail 1200=Top",
        "as the count",
    );
    gives("size\n5\n8\n2\n8\n2", "| 5 8 2 8 2", "");

    let mut hints = Hints::default();
    (hints.keep, hints.skip) = (vec![4], vec![2]);
    let import = read(b"name,size\nLeg,120\nRail,80\nTotal,200", &hints).unwrap();
    assert_eq!(brief(&import), "| 80=Rail 200=Total");
}

#[test]
fn the_bins_may_be_a_labelled_number_or_a_titled_list() {
    let bins = "1400:1×∞ | 700×4 450×6";
    gives("Target: 1400\nLength,Qty\n700,4\n450,6", bins, "all alike");
    gives("Length,Qty\n700,4\n450,6\n\nMinimum,1400", bins, "all alike");
    gives("Length,Qty,,Minimum length,1400\n700,4\n450,6", bins, "all alike");
    gives("Bar length (m),1.4 m\n\nLength (mm),Qty\n700,4\n450,6", bins, "converted");
    gives("Vähimmäispituus;1400\n\nPituus;Kpl\n700;4\n450;6", bins, "Vähimmäispituus");
    gives(
        "Capacity,10\nPrice per bin,5\nNumber of bins,3\nsize\n4\n7",
        "10:5×3 | 4 7",
        "all alike",
    );
    gives("Stock length,6000\n\nLength\n1200", "6000:1×∞ | 1200", "all alike");
    gives("Week,12\n\nsize\n4\n7\n5", "| 4 7 5", "Row 1");

    let both = "3000:1×2 | 1700×3";
    gives("Stock\nLength,Qty\n1700,3\n\nRequired\nLength,Qty\n3000,2", both, "taken for the bins");
    gives("Tilaus\nLength,Qty\n3000,2\n\nVarasto\nLength,Qty\n1700,3", both, "taken for the bins");
    gives("Pieces,,Orders,\nLength,Qty,Length,Qty\n1700,3,3000,2", both, "as the demand");
    proposes("Length,Qty,,Length,Qty\n3000,2,,1700,3", both);
    gives("Monday\nsize\n30\n\nTuesday\nsize\n25", "| 30 25", "joined");
    gives(
        "name;A;B\nQuota;14;12\nProfit;60;55\nWeight;5;7;3",
        "14:60=A 12:55=B | 5 7 3",
        "as the demand",
    );
    gives("\"demand\",\"14\",\"12\"\n\"size\",\"5\",\"7\"", "14:1 12:1 | 5 7", "");
    refuses("demand,14,12\nsize,5,x,3", "Column C, row 2 (\"size\")");
}

#[test]
fn units_are_converted_exactly() {
    gives("Demand (t),Size (kg)\n5,2", "5000:1 | 2", "Numbers in t were converted");
    gives("demand,size\nlitres,ml\n1.5,330", "1500:1 | 330", "converted");
    gives("Demand (feet),Size (inches)\n8,30", "96:1 | 30", "converted");
    gives("size\n1 kg\n1 lb\n2 lb 8 oz", "| 1 0.45359237 1.133980925", "converted");
    gives("size\n1 in\n2 cm\n5mm", "| 25.4 20 5", "converted");
    gives("size\n5'10\"\n5 ft 3 1/2 in\n7½″\n2′", "| 70 63.5 7.5 24", "converted");
    gives(
        "Demand (hours),Duration\n8,1h 30m\n,45 min\n,2h\n,0:20",
        "480:1 | 90 45 120 20",
        "converted",
    );
    gives("Track,Length\na,3:45\nb,1:02:03", "| 225=a 3723=b", "minutes and seconds");
    gives("Weight,Einheit,Qty\n2,kg,1\n500,g,2", "| 2000 500×2", "converted");
    gives("Unit,Name,Length\nm.,A,2\ncm.,B,50", "| 200=A 50=B", "converted");
    gives(
        "Item,Qty,Unit,Price\nTea,2,kg,3.5\nRice,1,g,4",
        "| 3.5×2=Tea 4=Rice",
        "\"Unit\" was ignored",
    );
    refuses("Length,Unit\n2,m\n50,cm\n3,ells", "is in ells");
    gives("Demand (rods),Size (chains)\n5,2", "5:1 | 2", "taken for one unit");
    gives("Demand per day,Size (kg)\n5,2", "5:1 | 2", "as the demand");
    refuses("Demand (m),Size (kg)\n5,2", "is in kg, but others are in m");
    refuses("size\n2 m\n120 cm\n50", "Row 4, column A (\"size\"): The size \"50\" has no unit");
    refuses("size\n1\n12:30", "has no unit, and \"12:30\" has two");
    for text in ["demand,Discount\n50,10%", "demand,Reward (%)\n50,10"] {
        refuses(text, "percent");
    }
}

#[test]
fn published_benchmarks_are_read_as_they_are() {
    gives("2 100\n60 4\n45 3", "100:1×∞ | 60×4 45×3", "");
    gives("3\t100\r\n60\r\n45\r\n30\r\n", "100:1×∞ | 60 45 30", "");
    gives("1\n100 3 10\n1\n60 4", "100:10×3 | 60×4", "");
    refuses("1\n100 3 10\n2\n60 4", "Line 3 promises 2 sizes");
    refuses(format!("20 100\n{}", "60 4\n".repeat(12)), "promises 20");
}

fn cell() -> impl Strategy<Value = &'static str> {
    let words = [
        "size", "demand", "revenue", "qty", "name", "type", "bin", "item", "Total", "Min",
        "Pituus", "kg", "",
    ];
    prop_oneof![3 => Just("#"), 2 => prop::sample::select(words.to_vec())]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 10_000, rng_seed: RngSeed::Fixed(15), failure_persistence: None, ..Default::default() })]

    /// Each # becomes a number that no other cell has, so that it can be looked for in the result.
    #[test]
    fn every_number_is_used_or_said_to_be_left_out(
        header in prop::sample::subsequence(vec!["type", "name", "demand", "revenue", "size", "qty", "other"], 0..5),
        rows in prop::collection::vec(prop::collection::vec(cell(), 1..5), 1..6),
        separator in "(, |;|\t)",
    ) {
        let mut numbers = Vec::new();
        let mut grid = vec![header.iter().map(|&word| word.to_owned()).collect::<Vec<_>>()];
        for cells in &rows {
            let row = grid.len() + 1;
            grid.push(cells.iter().enumerate().map(|(column, &cell)| {
                let number = (1000 + 37 * numbers.len() * (numbers.len() + 3)).to_string();
                numbers.extend((cell == "#").then(|| (number.clone(), row, column)));
                cell.replace('#', &number)
            }).collect());
        }
        let text = grid.iter().map(|cells| cells.join(&separator)).collect::<Vec<_>>().join("\n");
        let Ok(import) = read(text.as_bytes(), &Hints::default()) else { return Ok(()) };
        // Tabs that line the cells up move them to other columns.
        prop_assume!(!import.warnings.iter().any(|warning| warning.contains("each run")));
        let used = format!("{} {:?}", brief(&import), import.title);
        let losses = import.warnings.iter().filter(|warning| ["skipped", "left out", "ignored"].iter().any(|word| warning.contains(word)));
        let losses = losses.cloned().collect::<Vec<_>>().join("\n");
        for (number, row, column) in numbers {
            let letter = char::from(b'A' + column as u8);
            let headings = grid[..row].iter().filter_map(|cells| cells.get(column)).chain(&grid[row - 1][..1]);
            let mut names = headings.map(|heading| format!("\"{heading}\"")).chain([format!("Row {row}:"), format!("\"{letter}\""), format!("olumn {letter}")]);
            prop_assert!(used.contains(&number) || names.any(|name| losses.contains(&name)), "{number} in\n{text}\n{used}\n{losses}");
        }
    }
}
