//! Tables as people save them give the right numbers, a warning, or an error that names the place.

#[path = "common/tables.rs"]
mod tables;

use bincover::formats::read::{Hints, Role, read};
use tables::{brief, gives, proposes, refuses};

#[test]
fn a_number_is_read_in_every_locale() {
    for cell in [
        "1234567.5",
        "1,234,567.5",
        "1.234.567,5",
        "1 234 567,5",
        "1\u{a0}234\u{a0}567,50",
        "1\u{202f}234\u{202f}567.5",
        "1'234'567.5",
        "1’234’567.5",
        "12,34,567.5",
        "$1,234,567.50",
        "1.234.567,50 €",
        "CHF 1'234'567.50",
        "R$ 1.234.567,50",
        "1.2345675E+06",
        "1,2345675e6",
        "+1234567.5",
        "1234567 1/2",
        "2469135/2",
        "1234567,5kg",
        "۱٬۲۳۴٬۵۶۷٫۵",
        "１２３４５６７．５",
        "123456750%",
        "'1234567.5",
        "1 234 567,50 kr.",
        "Fr. 1'234'567.50",
    ] {
        gives(format!("name\tsize\na\t{cell}"), "| 1234567.5=a", "");
    }
    gives("demand;revenue\n5;60,- €\n6;- €", "5:60 6:0 |", "");
}

#[test]
fn what_is_no_number_is_named_with_its_place() {
    for cell in [
        "3S", "1l", "1O", "n/a", "NaN", "inf", "abc", "1,23,4", "1.2.3", "12 34", "3-Jan",
        "1/2/2024", "ca. 5", "5-7", "(5)", "1e", "TRUE", "12:75",
    ] {
        for text in [
            format!("size\n1\n{cell}\n2"),
            format!("size\n1\n{cell}"),
            format!("x;size\na;1\nb;{cell}"),
        ] {
            refuses(&text, &format!("The size \"{cell}\" is not a number"));
            refuses(&text, "Row 3, column");
        }
    }
    refuses(
        "size\n#DIV/0!\n4",
        "Row 2, column A (\"size\"): The size \"#DIV/0!\" is a spreadsheet's error",
    );
    refuses("size\n-4", "cannot be negative");
    refuses("demand\n0", "Row 2, column A (\"demand\"): The demand \"0\" must be more than 0");
    refuses("size,count\n4,2.5", "must be a whole number");
    refuses("demand,revenue\n4,5\n,6", "Row 3, column A (\"demand\"): The demand is missing");
    refuses("\r\n\r\nsize\r\n\r\n1\r\rx\r2", "Row 7,");
    refuses("name,size\n\"a\nb\",1\nc,x", "Row 3,");
}

#[test]
fn a_thousands_separator_needs_something_to_settle_it() {
    for text in [
        "size\n1,500\n20",
        "name,size\na,\"1,500\"",
        "name;size\na;1,500",
        "name;size\na;1.500",
        "size\n1,500\n2,5\n2.5",
    ] {
        refuses(text, "is ambiguous");
    }
    gives("size\n1,500\n2,5", "| 1.5 2.5", "was read as 1.5, in the style of \"2,5\"");
    gives("size\n1,500\n2.5", "| 1500 2.5", "was read as 1500");
    gives("size\n1,500\n1,000,000", "| 1500 1000000", "was read as 1500");
    gives("demand;size\n1.500;2,5", "1500:1 | 2.5", "was read as 1500");
    gives("size\n0,500\n1234,567", "| 0.5 1234.567", "");
    gives("name,size\na,1.125", "| 1.125=a", "");
    gives("size\n1.125", "| 1.125", "with a decimal point");
    refuses("demand,revenue\n5,1,500", "Row 2 has 3 cells, and its header 2");
    refuses("demand,revenue,size\n4,9,2\n5,1,500,", "put it in quotes");

    let mut hints = Hints::default();
    for (mark, expected) in [('.', "| 1500"), (',', "| 1.5")] {
        hints.decimal = Some(mark);
        assert_eq!(brief(&read(b"size\n1,500", &hints).unwrap()), expected);
    }
}

#[test]
fn the_noise_of_floats_is_rounded_away() {
    gives(
        "size\n0.30000000000000004\n2.9999999999999996\n12345678.900000002",
        "| 0.3 3 12345678.9",
        "rounded to 0.3",
    );
}

#[test]
fn units_must_be_of_one_kind() {
    gives("Demand (kg),Size [kg]\n5 kg,2 KG", "5:1 | 2", "");
    gives("demand,revenue,size\nkg,€,(kg)\n5,6,2", "5:6 | 2", "");
    refuses("demand,size\nm,kg\n5,2", "is in kg, but others are in m");
    refuses("size\n5 kg\n500 ml", "Row 3");
    refuses("size,Unit\n5,kg\n500,ml", "is in ml, but others are in kg");
    refuses("size\n5 ton\n500 kg", "is in kg, but others are in ton");
    refuses("demand;revenue\n5;$6\n5;6 €", "is in €, but others are in $");
}

#[test]
fn any_usual_separator_and_quoting_will_do() {
    for text in [
        "name;demand;size\nA;5;2.5",
        "sep=;\r\nname;demand;size\r\nA;5;2.5",
        "\"sep=~\"\nname~demand~size\nA~5~2.5",
        "name, demand, size\n\"A\", \"5\", \"2,5\"",
        "| name | demand | size |\n|---|--:|:-:|\n| A | 5 | 2.5 |",
        "name  demand size\nA     5      2.5",
        "\"name\",\"Demand\n(kg)\",size,\nA,5,2.5,\n,,,\n\x1a",
        "```csv\nsize\tDEMAND \tName\n2.5\t5\tA\n```\n",
        "name,demand,size\rA,5,2.5\r",
    ] {
        gives(text, "5:1=A | 2.5", "");
    }
    refuses("name,size\n\"a,1\nb,2\nc,3", "Row 2 opens a quote");
    refuses("name,size\n\"a,1\nb,2\n\"c\",3", "Row 2 opens a quote");
    refuses("demand revenue size\n5 2 1\n6   3", "Spaces cannot show");
    gives("name,size\n12\" pipe,1\n\"a \"\"b\"\"\",2", "| 1=12\" pipe 2=a \"b\"", "");
}

#[test]
fn code_pages_are_told_apart() {
    for (encoding, names) in [
        (encoding_rs::WINDOWS_1252, "Käse € 5"),
        (encoding_rs::WINDOWS_1252, "Café"),
        (encoding_rs::WINDOWS_1252, "São João"),
        (encoding_rs::WINDOWS_1252, "Ærø"),
        (encoding_rs::WINDOWS_1250, "Łódź Kraków Częstochowa"),
        (encoding_rs::WINDOWS_1251, "Москва Казань"),
        (encoding_rs::SHIFT_JIS, "東京の注文"),
    ] {
        gives(
            encoding.encode(&format!("name;size\n{names};1")).0,
            &format!("| 1={names}"),
            encoding.name(),
        );
    }
    gives(b"name,size\nM\xc3\xa4r\xc3\xa9\xc3\xa7\xe9,1", "| 1=Märéç\u{fffd}", "not valid UTF-8");
    let units = || "name,size\nЖ,1".encode_utf16();
    gives(units().flat_map(u16::to_le_bytes).collect::<Vec<_>>(), "| 1=Ж", "");
    gives(units().flat_map(u16::to_be_bytes).collect::<Vec<_>>(), "| 1=Ж", "");
}

#[test]
fn headings_are_read_in_everyday_words() {
    gives(
        "Customer,Required weight,Price in EUR,Qty,,Product,itemSize,Number of items\nA,5,6,2,,b,3,4",
        "5:6×2=A | 3×4=b",
        "as the count of bins",
    );
    gives("bin_size,bin_count,item_size\n5,unlimited,3", "5:1×∞ | 3", "\"bin_size\" as the demand");
    gives("Bins\nsize,value\n5,6\nItems\nsize,value\n3,9", "5:6 | 3", "\"value\" was ignored");
    gives("size,total size,colour\n3,6,red", "| 3=red", "The column \"total size\" was ignored");
    gives("type,size\nsteel,3", "| 3=steel", "");
    gives("size,demand,count\n3,5,2\n4,,7", "5:1 | 3×2 4×7", "count of items");
    gives(
        "Kind,Name,Demand / size,Qty\nBIN,Total,5,2\nItems,b,3,",
        "5:1×2=Total | 3=b",
        "as the demand",
    );
    refuses(
        "type,size\nbin,5\nitme,3",
        "Row 3, column A (\"type\"): Write \"bin\" or \"item\", not \"itme\"",
    );
    refuses("weight,length\n1,2", "could be the size");
    refuses("weight,value\n1,2", "no column for the demand");
    proposes("weight,value\n1,2", "| 1");
    refuses("demand,size\n", "no numbers under the header");
    refuses(" \n", "The file is empty");
}

#[test]
fn titles_totals_and_notes_are_skipped_aloud() {
    gives("Item sizes, week 12\nExported,2024-01-05\n\nsize\n3", "| 3", "Row 2");
    gives("Bins,,Items\ndemand,revenue,size\n5,6,3", "5:6 | 3", "");
    gives("size\n3\n4\nSource: the depot", "| 3 4", "Row 4");
    gives(
        "name,size\nTotal Energies,3\nb,4\nGrand total:,7\nAverage,3.5",
        "| 3=Total Energies 4=b",
        "Row 5: The totals row",
    );
    gives(
        "name,demand,size\nA,5,3\nB,6,4\nTotal,11,2\n,,1",
        "5:1=A 6:1=B | 3 4 2 1",
        "except for its item",
    );
    gives("name,demand,size\nA,5,3\n,,4\nTotal,5,7", "5:1=A | 3 4", "Row 4: The totals row");
    gives("demand,revenue,size\n5,6,3\n,,4\nTotal,6,7", "5:6 | 3 4", "Row 4: The totals row");
    gives("name,size\na,1\nb,2\nc,3\nAll,6", "| 1=a 2=b 3=c", "Row 5: \"All\" was skipped");
    gives("size\n1\n2\n3\n6", "| 1 2 3 6", "Row 5: The size is the sum");
    gives(
        "name,demand,revenue\nA,5,6\nB,7,8\n,12,14",
        "5:6=A 7:8=B |",
        "Row 4: The row was skipped",
    );
    gives("demand,size\n5,3\n6,\n7,4", "5:1 6:1 7:1 | 3 4", "Row 3 has no size");
    gives("demand,revenue\n5,", "5:1 |", "Row 2: The revenue is empty");
    gives("name,size\na,\nb,2", "| 2=b", "Row 2: \"a\"");
    gives("size\n1\nsize\n2", "| 1 2", "joined");
    gives("size\n1\n\nNew table\ndemand;revenue\n5;6", "5:6 | 1", "taken as the title");
}

#[test]
fn very_long_lines_still_show_their_separator() {
    let wide = |columns| format!("size{}\n7{}", ",other".repeat(columns), ",1".repeat(columns));
    gives(wide(6000), "| 7", "were ignored");
    refuses(wide(20_000), "16384");
    refuses(wide(1_000_000), "16384");
    refuses(format!("size{}\n7", ",x".repeat(20_000)), "16384");
}

#[test]
fn subtotals_are_known_by_their_sums() {
    gives(
        "name,size\na,4\nb,5\nCod Total,9\nc,3\nHake Total,3\nGrand Total,12",
        "| 4=a 5=b 3=c",
        "\"Hake Total\" was skipped",
    );
    gives("name;size\na;4\nCod Ergebnis;4\nGesamtergebnis;4", "| 4=a", "Row 4: The totals row");
    gives(
        "name,demand,size\nA,10,6\nB,8,7\nTotal North,18,13\nC,5,5\nTotal South,5,5\nTotal,23,18",
        "10:1=A 8:1=B 5:1=C | 6 7 5",
        "Row 7",
    );
    gives("name,size\na,4\nCod Total,9", "| 4=a 9=Cod Total", "is not the sum");
    gives("name,size,count\na,4,2\nb,5,3\n,23,5", "| 4×2=a 5×3=b", "Row 4: The row was skipped");
}

#[test]
fn a_doubtful_revenue_is_pointed_out() {
    for heading in ["Price per kg", "Price (€/kg)", "Unit price"] {
        gives(format!("demand,{heading}\n10,2"), "10:2 |", "not multiplied by the demand");
    }
    gives("demand,Ort,Land\n10,Ulm,DE", "10:1=Ulm |", "each bin pays 1");
}

#[test]
fn a_preview_keeps_the_columns_that_are_clear() {
    let refusal = read(b"name,length,weight,qty\na,1,2,3", &Hints::default()).unwrap_err();
    let expected = [Role::ItemName, Role::Size, Role::Ignore, Role::ItemCount];
    assert_eq!(refusal.preview.unwrap().columns, expected);
}

#[test]
fn unnamed_columns_can_be_assigned() {
    let text = "Menge?;Lohn;x\n14;60;2,5\n;;7";
    let refusal = read(text.as_bytes(), &Hints::default()).unwrap_err();
    assert_eq!(refusal.code, "unclear-columns");
    assert_eq!(refusal.preview.unwrap().rows[1], ["14", "60", "2,5"]);

    let mut hints = Hints::default();
    hints.columns = Some(vec![Role::Demand, Role::Revenue, Role::Size]);
    assert_eq!(brief(&read(text.as_bytes(), &hints).unwrap()), "14:60 | 2.5 7");
    assert_eq!(brief(&read(b"14,60,5\n12,55,7", &hints).unwrap()), "14:60 12:55 | 5 7");
    hints.columns = Some(vec![Role::Size]);
    assert_eq!(brief(&read(b"2,5\n3\n4,5", &hints).unwrap()), "| 2.5 3 4.5");
    assert!(read(b"3S\n4\n5", &hints).unwrap_err().message.contains("3S"));
    hints.columns = Some(vec![Role::Size, Role::Size]);
    assert_eq!(read(text.as_bytes(), &hints).unwrap_err().code, "unclear-columns");
}

#[test]
fn benchmark_files_are_held_to_their_counts() {
    gives("2\n10\n4\n6.5\n", "10:1×∞ | 4 6.5", "");
    gives("2\r\n10\r\n4 3\r\n6\t1", "10:1×∞ | 4×3 6", "");
    gives("1\n u1\n 10 2 1\n4\n6", "10:1×∞ | 4 6", "");
    refuses("3\n10\n4\n6", "line 1 promises 3 lines of items after the capacity, but there are 2");
    refuses("1\n10\n4\n6", "put the header \"size\" above it");
    refuses("2\n10\n4\n6x", "Line 4: The size \"6x\"");
    refuses("2\n10\n4 1\n6", "Line 4 should hold a size and a count");
    refuses(
        "1\n u1\n 10 3 1\n4\n6",
        "Line 3 promises 3 items for \"u1\", but the file ends after 2",
    );
    refuses("2\n u1\n 10 1 1\n4", "Line 1 promises 2 problems");
    refuses("2\n u1\n 10 2 1\n4\n u2\n 10 1 1\n4", "Line 7 should give");
    refuses("999999999999\n10\n4", "promises 999999999999");
}

#[test]
fn other_kinds_of_file_say_what_they_are() {
    refuses(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "damaged or cut off");
    refuses(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\x08\x06\0\0\0", "not a text file");
    refuses(b"PK\x03\x04cut", "damaged or cut off");
    refuses("<table><tr><td>size</td></tr></table>", "no table with numbers");
    refuses("// mine\n{\"bins\": [], \"items\": []}", "no comments");
    refuses("{\"é\": 'a'}", "line 1, column 7. JSON needs straight double quotes");
    refuses(format!("{{\"bins\": {}", "[".repeat(100_000)), "levels of nesting");
}
