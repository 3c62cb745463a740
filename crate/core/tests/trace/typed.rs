use crate::support::seeded;
use crate::{assert_none, misread_or_doubted, spelt};
use hindsight_core::engine::{Form, Scenario};
use hindsight_core::trace::{
    ReadOptions, Trace, page_name, read_text, read_typed, requests_field, write_typed,
};
use proptest::prelude::*;

/// What each text reads as, or its error, wherever that is not `expected`.
fn misread<'a>(cases: impl IntoIterator<Item = (&'a str, &'a str)>) -> Vec<String> {
    let outcome = |text| read_typed(text).map_or_else(|error| error.message, |trace| spelt(&trace));
    let wrong = cases.into_iter().filter(|&(text, expected)| outcome(text) != expected);
    wrong.map(|(text, _)| format!("{text:?} gave {:?}", outcome(text))).collect()
}

#[test]
fn reads_one_list_however_it_is_dressed() {
    let texts = [
        "7，0、1；2 0\u{a0}3",
        "７ ０ １ ２ ０ ３",
        "\u{feff}7 0 1 2 0 3\u{1a}",
        "7|0|1|2|0|3",
        "7->0->1->2->0->3",
        "7 --> 0 => 1⇒2 0 3",
        "7-0-1-2-0-3",
        "7 - 0 – 1 - 2 - 0 - 3",
        "7.0.1.2.0.3",
        "7 > 0 > 1 > 2 > 0 > 3",
        "{7,0,1,2,0,3};",
        "⟨7, 0, 1, 2, 0, 3⟩",
        "<7, 0, 1, 2, 0, 3>",
        "['7', '0', '1', '2', '0', '3']",
        "[\n  7,\n  0,\n  1,\n  2,\n  0,\n  3\n]",
        "[[7, 0, 1], [2, 0, 3]]",
        "[7. 0. 1. 2. 0. 3.]",
        "\"7, 0, 1, 2, 0, 3\"",
        "“7 0 1 2 0 3”",
        "s = \"701203\"",
        "σ=7,0,1,2,0,3",
        "σ = 701203.",
        "Pages:7,0,1,2,0,3",
        "int refs[] = {7, 0, 1, 2, 0, 3};",
        "np.array([7, 0, 1, 2, 0, 3])",
        "refs = c(7, 0, 1, 2, 0, 3)",
        r"$\sigma = \langle 7, 0, 1, 2, 0, 3 \rangle$",
        "Reference string:\n7 0 1 2 0 3",
        "Reference string: 7, 0, 1,\n2, 0, 3",
        "Frames: 3\nReference string: 7 0 1 2 0 3",
        "Exercise 4\n\n7 0 1 2 0 3",
        "Page reference string\n7 0 1\n2 0 3",
        "Consider the following string, with 3 frames: 7, 0, 1, 2, 0 and 3.",
        "page\t7\t0\t1\t2\t0\t3",
        "7,0,1\n2,0,3",
        "7 0\r1 2\r0 3",
        "# ours\n7\n*\n0\n1\n2\n0\n3",
        "My trace\npage\n7\n0\n1\n2\n0\n3",
        "page;;\n7;;\n;;\n0;;\n1;;\n2;;\n0;;\n3;;",
        "\"page\"\n\"7\"\n\"0\"\n\"1\"\n\"2\"\n\"0\"\n\"3\"",
        "time,page\n1,7\n2,0\n3,1\n4,2\n5,0\n6,3",
        "time page\n1 7\n2 0\n3 1\n4 2\n5 0\n6 3",
        "1. 7\n2. 0\n3. 1\n4. 2\n5. 0\n6. 3",
        "R 7\nW 0\nR 1\nR 2\nW 0\nR 3",
        "+7 -0 01 2.00 0.0 3.000000e+00",
        "| t | page |\n|---|---|\n| 1 | 7 |\n| 2 | 0 |\n| 3 | 1 |\n| 4 | 2 |\n| 5 | 0 |\n| 6 | 3 |",
        "7 → 0 → 1\n2 → 0 → 3",
        "Seite\n7\n0\n1\n2\n0\n3",
    ];
    assert_eq!(misread(texts.map(|text| (text, "7 0 1 2 0 3"))), [""; 0]);
    assert_none(misread_or_doubted(texts.map(|text| (text, "7 0 1 2 0 3"))));
}

#[test]
fn keeps_names_that_only_look_like_decoration() {
    let cases = [
        ("", ""),
        (" \n", ""),
        ("[]", ""),
        ("7", "7"),
        ("[10]", "10"),
        ("p12", "P12"),
        ("abcA", "A B C A"),
        ("1,207\n30\n45 000", "1207 30 45000"),
        ("100,200\n300,400\n500", "100 200 300 400 500"),
        ("p₁p₂p₁", "P1 P2 P1"),
        ("$p_{12}$, p_{3}", "P12 P3"),
        ("0x1F 0X1f 0x001f 31", "0x1f 0x1f 0x1f 0x1f"),
        ("7FFE12AB 7ffe12ab", "7ffe12ab 7ffe12ab"),
        ("/Home /home", "/Home /home"),
        ("α Α β", "α α β"),
        ("user:1 user:2 user:1", "user:1 user:2 user:1"),
        ("user:1\nuser:2\nuser:1", "user:1 user:2 user:1"),
        ("http://a/?q=1,2\nhttp://b/;x", "http://a/?q=1,2 http://b/;x"),
        ("[/wiki/Io_(moon), /a]", "/wiki/Io_(moon) /a"),
        ("home\nabout\nhome", "home about home"),
        ("url\n/a\n/B\n/a", "/a /B /a"),
        ("page\nhome\npage", "page home page"),
        ("apple, pear, apple.", "apple pear apple"),
        ("10.0.0.1 10.0.0.2", "10.0.0.1 10.0.0.2"),
        ("-1 1 1.50", "-1 1 1.5"),
        ("../a ../b", "../a ../b"),
        ("18446744073709551616 018446744073709551617", "18446744073709551616 18446744073709551617"),
        ("A B C\nA B D\nA B E", "A B C A B D A B E"),
        ("1 2 3 4\n1 2 3 4\n1 2 3 4\n1 2 3 4", "1 2 3 4 1 2 3 4 1 2 3 4 1 2 3 4"),
        ("A B C\n1 2 3", "A B C 1 2 3"),
        ("<b> <i> <b>x", "B I <b>x"),
    ];
    assert_eq!(misread(cases), [""; 0]);
    assert_eq!(read_typed("Paris\nNew York\nRome\nParis").unwrap().requests(), [0, 1, 2, 0]);
}

#[test]
fn an_error_names_the_line_and_the_cause() {
    let cases = [
        ("1 2\n3 ... n", "Line 2: “...” is not a page"),
        ("1,2,3…", "Write the"),
        ("123...", "Write the"),
        ("1 2 etc.", "Write the"),
        (r"1, \ldots, k", "Write the"),
        ("(1 2 3)^4", "Write the"),
        ("[1, 2] * 3", "Write the"),
        ("a\r\nb\r\n\"c d", "Line 3: The quotation mark"),
        ("1 2\u{0}3", "control character"),
        ("Time: 1 2 3 4 5\nPage: 7 0 1 2 0", "Line 2: “Page:” looks like"),
        ("t,page\n1,7\n2,\n3,1", "Line 3: “2,” has nothing in column 2"),
        ("t,page\n1,7\n2,0\n3,1,000", "Line 4: “3,1,000” has 3 cells"),
        ("lbn\n4.29E+07\n7", "rounded by a spreadsheet"),
    ];
    for (text, cause) in cases {
        let outcome = read_typed(text).map(|trace| spelt(&trace));
        assert!(
            outcome.as_ref().is_err_and(|error| error.message.contains(cause)),
            "{text:?} gave {outcome:?}"
        );
    }
}

#[test]
fn each_guess_is_said_and_can_be_overruled() {
    let cases = [
        ("701203", "each character", ("format", "plain"), "701203"),
        ("home\n1\n2", "Skipped “home”", ("format", "words"), "home 1 2"),
        ("t,page\n5,7\n6,0", "column 2 of 2, “page”", ("column", "t"), "5 6"),
        ("R 0x1000\nW 0x1fff", "4,096 bytes", ("page-size", "2k"), "0x2 0x3"),
        ("1,000\n2,000", "“1,000” is not one number", ("format", "lines"), "1000 2000"),
        ("5 1\n3 4\n2 1", "not as a table", ("column", "2"), "1 4 1"),
    ];
    for (text, note, (name, value), overruled) in cases {
        let scenario = Scenario::new("paging");
        let mut form = Form::new(&scenario);
        requests_field(&mut form, text).unwrap();
        assert!(form.fields[0].note.contains(note), "{text:?}: {}", form.fields[0].note);
        assert_eq!(form.fields[1].name, "format");
        let scenario = scenario.with(name, value);
        let mut form = Form::new(&scenario);
        assert_eq!(spelt(&requests_field(&mut form, text).unwrap()), overruled);
        assert!(form.fields.iter().any(|field| field.name == name && field.value == value));
    }
    let notes = |text| read_text(text, &ReadOptions::default()).unwrap().1.notes;
    assert_eq!(notes("7, 0, 1"), [""; 0]);
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_names_survive_being_written(names in prop::collection::vec(
        "[0-9]{1,3}|[a-cPRW][0-9]?|[RW]|[12][rw*]|0b[01]|page|and|etc|[0-9a-fxE.+_{}₁-]{1,6}|[ab1 ,;:=\"'“()\\[\\]#*…|\n\\\\]{1,5}|\\PC{1,3}", 0..5,
    )) {
        let names: Vec<String> = names.iter().filter_map(|name| page_name(name).ok()).collect();
        for name in &names {
            prop_assert_eq!(&page_name(name).unwrap(), name);
        }
        let (written, expected) = (write_typed(&names), Trace::from_names(&names).unwrap());
        let read = read_typed(&written).unwrap();
        prop_assert_eq!((read.requests(), spelt(&read)), (expected.requests(), spelt(&expected)), "{}", written);
    }
}
