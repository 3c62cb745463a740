//! What looks wrong is said, and its remedy puts it right.

use crate::{assert_none, read_as, spelt};

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| line(index) + "\n").collect()
}

#[test]
fn a_remedy_gives_the_requests_that_were_meant() {
    let addresses = lines(24, |index| (1000 + (index * 7) % 24).to_string());
    let table = lines(8, |time| format!("{time},{},{}", [7, 8, 7, 7][time % 4], 100 + time * 3 % 5));
    let cases = [
        ("3\n7 0 1 7", "3 stands alone", "Use 3 as the number of frames", "7 0 1 7"),
        ("3\r\n\r\n7, 0, 1, 7\r\n", "3 stands alone", "Use 3 as the number of frames", "7 0 1 7"),
        ("4\n7 0 1 7", "4 stands alone", "Leave out 4", "7 0 1 7"),
        ("6\n2\n7 0 1 7 0 1", "6 and 2 stand above", "Use 2 as the number of frames", "7 0 1 7 0 1"),
        ("2 6\n7 0 1 7 0 1", "2 and 6 stand above", "Use 2 as the number of frames", "7 0 1 7 0 1"),
        ("6\n7\n0\n1\n7\n0\n1", "6 stands alone", "Leave out 6", "7 0 1 7 0 1"),
        ("2\nA\nB\nA", "2 stands alone", "Use 2 as the number of frames", "A B A"),
        ("2\n/a\n/home\n/home\n/about", "2 stands alone", "Leave out 2", "/a /home /home /about"),
        ("FIFO\n12\n229133121", "12 stands alone", "Use 12 as the number of frames", "2 2 9 1 3 3 1 2 1"),
        ("7 0 1 7 0 1\n3", "3 stands alone below", "Use 3 as the number of frames", "7 0 1 7 0 1"),
        ("7 0 1 7 -1", "“-1” counts as a page", "Leave out the closing -1", "7 0 1 7"),
        ("7\n0\n7\n−1\n", "“-1” counts as a page", "Leave out the closing -1", "7 0 7"),
        ("t,page\n1,7\n2,0\n3,-999", "“-999” counts as a page", "Leave out the closing -999", "7 0"),
        ("1-4", "“1-4” was read as one page", "Write out the ranges", "1 2 3 4"),
        ("1–3, 7, 3-1, 2-2.", "may be a range", "Write out the ranges", "1 2 3 7 3 2 1 2"),
        ("1 - 3, 1 - 3", "has a dash", "Write out the ranges", "1 2 3 1 2 3"),
        ("1-4 1-4", "may be a range", "They are not ranges", "1-4 1-4"),
        ("0101 1100 0101", "only 0s and 1s", "Read them in base 2", "5 12 5"),
        ("R 0101\nW 1100\n", "only 0s and 1s", "Read them in base 2", "5 12"),
        (&addresses, "may be addresses", "Use pages of 256 bytes", &"3 ".repeat(24)),
        (&table, "Column 3 was taken only because", "Use column 2", "7 8 7 7 7 8 7 7"),
    ];
    for (text, said, label, meant) in cases {
        let doubts = read_as(text.as_bytes(), &[]).expect(text).1.doubts;
        assert!(matches!(&doubts[..], [doubt] if doubt.text.contains(said)), "{text:?}: {doubts:?}");
        let remedy = doubts[0].remedies.iter().find(|remedy| remedy.label == label);
        let settings: Vec<_> =
            remedy.expect(text).settings.iter().map(|(name, value)| (name.as_str(), value.clone())).collect();
        let (trace, reading) = read_as(text.as_bytes(), &settings).unwrap();
        assert_eq!((spelt(&trace).as_str(), reading.doubts), (meant.trim(), vec![]), "{text:?}");
    }
}

#[test]
fn what_looks_wrong_is_said() {
    let clock = lines(30, |time| (1_700_000_000 + 3 * time).to_string());
    let stamped = lines(30, |time| format!("/page{}?at={time}", time % 3));
    let late_pair = lines(300, |index| (index % 7).to_string()) + "3 4\n";
    let wide = lines(12, |row| format!("{} {} {} {} {}", row % 3, row % 5, row % 7, row * row % 17, row % 2));
    let short_row = "t,page,size\n1,7,9\n2,8,9\n7,9\n4,7,9\n";
    let cases = [
        (clock.as_str(), "They only rise"),
        (&stamped, "may hold more than the page"),
        (&late_pair, "“3 4” on line 301 has several requests"),
        (short_row, "“7,9” on line 4 has another number of cells"),
        ("3 5\n4 6\n3 4\n4 5\n3 6\n4 4\n", "as a table would"),
        ("1 2 3\n4\n5 6 7 8 1\n2 3", "The lines differ in shape"),
        ("a 1\nb 2 3\nc 1\nd 4 5", "The lines differ in shape"),
        ("1 2 3 1\nA B C A", "The lines differ in shape"),
        ("3\nw 1\nr 2\nr 1\nc 0", "3 stands alone"),
        ("1\n2\n3\nN/A\n4", "“N/A” on line 4 is unlike the rest"),
        ("1 2 3 1 END", "“END” on line 1 is unlike the rest"),
        ("2d 2 9 1d 3", "“2d” and “2” count as different pages"),
        ("t,page\n1,2w\n2,2r\n3,9r", "may be one page with a mark"),
        ("dev,offset,length\n1,0,8192\n1,4096,4096\n", "offsets may be in bytes"),
        (&wide, "as a table would"),
        ("ts,uid,item_name", "looks like a header"),
        ("==1== Lackey, an example Valgrind tool\n==1== Exit code: 0\n", "no request below it"),
        ("1 to 12", "“to” on line 1 is unlike the rest"),
        ("1 2 -1\n2 1 -1\n1 2 3", "“-1” counts as a page"),
        ("0110100110010110", "The only pages are 0 and 1"),
        ("[\"W:2\", \"R:2\"]", "is in quotes"),
        ("timestamp;obj_id;obj_size", "looks like a header"),
        ("page\n", "looks like a header"),
        ("# only a comment\n", "no request below it"),
        ("Reference string:", "no request below it"),
    ];
    let unsaid = |(text, said): (&str, &str)| {
        let doubts = read_as(text.as_bytes(), &[]).expect(text).1.doubts;
        (!doubts.iter().any(|doubt| doubt.text.contains(said))).then(|| format!("{text:?} gave {doubts:?}"))
    };
    assert_none(cases.into_iter().filter_map(unsaid).collect());
    let header = read_as(b"time,page\n", &[("column", "page".to_owned())]).unwrap();
    assert!(header.1.doubts[0].text.contains("no request below it"));
}

#[test]
fn a_clean_input_raises_no_doubt() {
    let wrapped = lines(9, |line| (0..10).map(|index| format!("{} ", (line * index) % 13)).collect()) + "4\n";
    let clocked = lines(30, |time| format!("{time},{}", time * time % 7));
    let texts = [
        "",
        "7",
        "1 2 3 4 5 6 7 8 9 10 11 12",
        "10 11 1 0 10",
        "0 1 0 1 1",
        "-1 -2 -1",
        "A B C D E F G H I J",
        "home about home",
        "page home page",
        "7 0 1\n2 0 3\n4",
        "7 0 1 2 0\n3 0 4 2 3 0\n3 2",
        "7,\n0, 1, 2,\n0",
        "2\n2\n9\n1",
        "5\n4\n3\n2\n1\n0",
        "2024-05-01 2024-05-02",
        "0041f7a0 R\n13000000 W\n",
        "s 0x1f50 1\nl 0x2f58 12\n",
        "7ffe12ab\n12345678\nabcdef12\n7ffe12ab",
        "ab-1 3-4 ab-1",
        "2a 2b 2c 2a",
        "P1 Q1 P1",
        "time,size,key\n1,10,a\n2,20,b\n3,30,a",
        &wrapped,
        &clocked,
    ];
    let doubted = |text: &str| {
        let doubts = read_as(text.as_bytes(), &[]).expect(text).1.doubts;
        (!doubts.is_empty()).then(|| format!("{text:?} gave {doubts:?}"))
    };
    assert_none(texts.into_iter().filter_map(doubted).collect());
}

#[test]
fn what_is_left_out_is_no_page() {
    let read = |text: &str, skip: &str, end: &str, page_size: &str| {
        read_as(
            text.as_bytes(),
            &[("skip", skip), ("closing", end), ("page-size", page_size)]
                .map(|(name, value)| (name, value.to_owned())),
        )
    };
    let (trace, reading) = read("9 8 7 8 7 -1", "2", "-1", "").unwrap();
    assert_eq!((trace.requests(), spelt(&trace).as_str(), trace.distinct()), (&[0, 1, 0][..], "7 8 7", 2));
    assert_eq!(reading.notes, ["Left out 2 requests at the start.", "Left out the closing “-1”."]);
    assert_eq!(spelt(&read("3 1 3 2", "", "3", "").unwrap().0), "3 1 3 2");
    assert_eq!(spelt(&read("100 250 -1", "", "-1", "100").unwrap().0), "1 2");
    assert_eq!(spelt(&read("40 3 0 0\n9 1 0 1\n", "2", "", "").unwrap().0), "42 9");
    assert!(read("1 2", "5", "", "").unwrap().1.doubts[0].text.contains("all are left out"));
    for skip in ["-1", "1.5", "two"] {
        assert_eq!(read("1 2", skip, "", "").unwrap_err().field, Some("skip"));
    }
}
