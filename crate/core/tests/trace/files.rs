use crate::{gzip, oracle_general, outcome, read_as, read_with, spelt, zstd};
use hindsight_core::trace::{MAX_BYTES, PreviewLine, ReadOptions, read_file};
use std::io::{self, Read};

const TABLE: &str = "time,op,key,size\n1,get,café,10\n2,set,7,20\n3,get,a b,10\n4,get,café,30\n";
const KEYS: &str = "café 7 a b café";

fn utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes_of).collect()
}

#[track_caller]
fn assert_refused(bytes: &[u8], cause: &str) {
    assert!(outcome(bytes).contains(cause), "{}", outcome(bytes));
}

#[test]
fn a_table_reads_alike_however_it_was_saved() {
    let each_line = |change: &dyn Fn(&str) -> String| TABLE.lines().map(|line| change(line) + "\n").collect();
    let (header, body) = TABLE.split_once('\n').unwrap();
    let texts: [String; 21] = [
        TABLE.to_owned(),
        TABLE.trim().to_owned(),
        TABLE.replace('\n', "\r\n"),
        TABLE.replace('\n', "\r"),
        TABLE.replace('\n', "\r\r\n"),
        TABLE.replace(',', ";").replace("10", "1,5"),
        TABLE.replace(',', "\t"),
        TABLE.replace(',', " , "),
        TABLE.replace("key", " KEY"),
        TABLE.replace("set", "\"s,e\n\"\"t\"\"\""),
        each_line(&|line| format!("\"{}\"", line.replace(',', "\",\""))),
        each_line(&|line| format!(",{line},,")),
        format!("sep=,\n{TABLE}"),
        format!("sep=^\r\n{}", TABLE.replace(',', "^")),
        format!("\"sep=:\"\nOur cache\n{}", TABLE.replace(',', ":")),
        format!("Our cache, May,,,\n,,,\nExported 2024-05-01\n{TABLE},,,\n\n"),
        format!("# {TABLE}"),
        format!("```csv\n{TABLE}```\n"),
        format!("{TABLE}Total,,7,70\n"),
        format!("{header}\n{}", body.replace('\n', ",\n")),
        TABLE.replace("3,get", &format!("\u{feff}{header}\n3,get")),
    ];
    for text in texts {
        let marked = format!("\u{feff}{text}");
        let files = [
            text.as_bytes().to_vec(),
            marked.as_bytes().to_vec(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(&text, u16::to_le_bytes),
            marked.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect(),
            text.chars().filter_map(|letter| u8::try_from(letter).ok()).collect(),
        ];
        for (index, file) in files.iter().enumerate() {
            assert_eq!(outcome(file), KEYS, "encoding {index} of {text:?}");
            assert_eq!(
                spelt(&read_with(file, ["csv", "key", ""]).expect(&text).0),
                KEYS,
                "encoding {index} of {text:?}"
            );
        }
    }
}

#[test]
fn detects_formats_and_takes_options() {
    let lackey = "==7== Lackey\nI  0401ab70,3\n S 1fff000d58,8\n M 0401AFFF,2\n==7== Exit code: 0\n";
    let cases = [
        (lackey, ["", "", ""], "lackey", "0x401a 0x1fff000 0x401a"),
        (lackey, ["LACKEY", "", "1"], "lackey", "0x401ab70 0x1fff000d58 0x401afff"),
        ("s 0x1f50 1\nl 0x2f58 12\n", ["", "", ""], "address", "0x1 0x2"),
        ("0041f7a0 R\n13000000 W\n", ["", "", ""], "address", "0x41f 0x13000"),
        ("2 408ed4\n0 10019d94\n", ["", "", ""], "address", "0x408 0x10019"),
        ("0x7f01: W 0x5000\n0x7f02: R 0x5008\n", ["address", "", ""], "address", "0x5 0x5"),
        ("0x1000\n0x1FFF\n", ["", "", ""], "plain", "0x1000 0x1fff"),
        ("0x1000\n0x1FFF\n", ["", "", "4 KiB"], "plain", "0x1 0x1"),
        ("0100, 0432, 0101, 0612", ["", "", "100"], "plain", "1 4 1 6"),
        ("4096\n8191\n8192\n", ["address", "", ""], "address", "1 1 2"),
        ("a\tb\n1\t2\n3\t4\n", ["tsv", "b", ""], "tsv", "2 4"),
        ("t;lbn\n1;45.000\n2;45\n", ["", "", ""], "csv", "45000 45"),
        ("1,2\n3,4\n", ["", "2", ""], "csv", "2 4"),
        ("page\n5\n6\n", ["csv", "page", ""], "tsv", "5 6"),
        ("t;lbn\n1;\"1,234\"\n2;1234,0\n3;1 234\n", ["", "", ""], "csv", "1234 1234 1234"),
        (
            "0.5,17,512\n0.7,4,512\n0.7,17,512\n1.1,9,512\n1.2,3,512\n1.9,4,512\n2.0,8,512\n2.5,17,512\n",
            ["", "", ""],
            "csv",
            "17 4 17 9 3 4 8 17",
        ),
    ];
    for (text, options, format, requests) in cases {
        let (trace, reading) = read_with(text.as_bytes(), options).expect(text);
        assert_eq!((reading.format, spelt(&trace).as_str()), (format, requests), "{text:?}");
    }
    let binary = oracle_general(&[u64::MAX, 5, u64::MAX - 1]);
    for format in ["", "oracleGeneral"] {
        assert_eq!(
            spelt(&read_with(&binary, [format, "", ""]).unwrap().0),
            "18446744073709551615 5 18446744073709551614"
        );
    }
    for (options, cause) in [
        (["", "lbn", ""], "“time”, “op”"),
        (["", "0", ""], "from 1"),
        (["xml", "", ""], "no format"),
        (["", "", "0"], "page size"),
        (["", "", "64"], "Line 2: “café” is not an address"),
        (["oracleGeneral", "", ""], "is text"),
    ] {
        let message = read_with(TABLE.as_bytes(), options).unwrap_err().message;
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn unpacks_every_member_and_frame() {
    let (first, second) = TABLE.as_bytes().split_at(30);
    let skippable = b"\x50\x2a\x4d\x18\x02\0\0\0hi".to_vec();
    let files = [
        [gzip(first), gzip(b""), gzip(second), vec![0; 9]].concat(),
        [skippable.clone(), zstd(first), skippable, zstd(second)].concat(),
        gzip(&zstd(TABLE.as_bytes())),
        [gzip(TABLE.as_bytes()), b"\n".to_vec()].concat(),
        [zstd(first), b"\r\n".to_vec(), zstd(second), b"\r\n".to_vec()].concat(),
    ];
    files.iter().for_each(|file| assert_eq!(outcome(file), KEYS));
    assert_eq!(outcome(&zstd(&oracle_general(&[3, 4]))), "3 4");
}

#[test]
fn a_damaged_file_is_never_read_in_part() {
    for packed in [gzip(TABLE.as_bytes()), zstd(TABLE.as_bytes())] {
        (4..packed.len()).for_each(|length| assert_refused(&packed[..length], "damaged or cut off"));
        let mut flipped = packed.clone();
        flipped[packed.len() - 12] ^= 1;
        assert_refused(&flipped, "damaged or cut off");
        assert_refused(&[&packed[..], b"\n1 2 3\n"].concat(), "damaged or cut off");
    }
    assert_refused(&oracle_general(&[1, 2, 3])[..60], "record 3 has 12 of its 24 bytes");
    assert_refused(&utf16("\u{feff}1 2 3", u16::to_le_bytes)[..11], "UTF-16");
    assert_refused(b"\xfd7zXZ\0\0\x04", "xz");
    assert_refused(b"PK\x03\x04", "zip");
    assert_refused(&[0; 4096], "binary");
    assert_refused(&[0, 0, 0, 1, 0, 0, 0, 2].repeat(9), "binary");
    assert_refused(b"==1== Lackey\nI  0401ab70,3\nhello\n", "Line 3: “hello”");
}

/// A file is read in pieces, so every kind of token and line end must be able to straddle two.
#[test]
fn pieces_join_up() {
    let name = "x".repeat(300);
    let list = format!("\"a {name}\", é→17 p₁,").repeat(4000);
    assert!(outcome(list.as_bytes()) == format!("a {name} é 17 P1 ").repeat(4000).trim());
    let lines = format!("{}1 …", "12\r\n\"𝛼\"\r\n".repeat(15_000));
    assert_refused(lines.as_bytes(), "Line 30,001:");
    assert_refused(&utf16(&format!("\u{feff}{lines}"), u16::to_le_bytes), "Line 30,001:");
}

#[test]
fn refuses_what_is_past_a_limit_without_reading_it_all() {
    let refusal =
        |source: &mut dyn Read, size| read_file(source, size, &ReadOptions::default()).unwrap_err().message;
    assert!(refusal(&mut io::empty(), MAX_BYTES + 1).contains("limit of 1.5 GB"));
    assert!(
        refusal(&mut b"1 2 ".chain(io::repeat(b'x')), 0)
            .contains("Line 1: It runs on for more than a megabyte")
    );
    let declares_two_gigabytes = b"\x28\xb5\x2f\xfd\x80\x00\x00\x00\x00\x80";
    assert_refused(declares_two_gigabytes, "Unpacked, the file is larger");
    let empty_frame = |header: &[u8]| [b"\x28\xb5\x2f\xfd", header, b"\x01\0\0"].concat();
    assert_eq!(outcome(&[empty_frame(b"\0\x88"), zstd(b"1 2")].concat()), "1 2");
    assert_refused(&empty_frame(b"\0\x89"), "a window of more than 128 MiB");
    assert_refused(&empty_frame(b"\x01\0\x07"), "needs a dictionary");
}

#[test]
fn a_record_of_size_0_is_no_request_unless_all_are() {
    let sizeless = |ids: &[u64]| {
        let mut bytes = oracle_general(ids);
        bytes.chunks_mut(24).for_each(|record| record[12] = 0);
        bytes
    };
    for leading in [1, 6000] {
        let file =
            [sizeless(&vec![9; leading]), oracle_general(&[1, 2]), sizeless(&[8]), oracle_general(&[1])]
                .concat();
        let (trace, reading) = read_with(&file, [""; 3]).unwrap();
        assert_eq!((spelt(&trace).as_str(), trace.distinct()), ("1 2 1", 2));
        let skipped = if leading == 1 { "2" } else { "6,001" };
        assert_eq!(reading.notes, [format!("Skipped {skipped} records of size 0, as libCacheSim does.")]);
    }
    let (trace, reading) = read_with(&sizeless(&[4, 5]), [""; 3]).unwrap();
    assert_eq!(spelt(&trace), "4 5");
    assert!(reading.notes[0].starts_with("Every record has size 0."));
}

#[test]
fn the_preview_pairs_the_first_lines_with_their_pages() {
    let preview = |text: &str, skip: &str| {
        let (_, reading) = read_as(text.as_bytes(), &[("skip", skip.to_owned())]).unwrap();
        let line = |line: &PreviewLine| {
            format!("{}: {} = {} +{}", line.number, line.cells.join("|"), line.pages.join(" "), line.more)
        };
        reading.preview.iter().map(line).collect::<Vec<_>>()
    };
    assert_eq!(preview(TABLE, "2"), ["4: 3|get|a b|10 = a b +0", "5: 4|get|café|30 = café +0"]);
    assert_eq!(
        preview("5 10 0 0\n\n7 1 0 1\n", ""),
        ["1: 5|10|0|0 = 5 6 7 8 9 10 11 12 +2", "3: 7|1|0|1 = 7 +0"]
    );
    assert_eq!(preview("Title\n2w, 3r\n", ""), ["2: 2w, 3r = 2 3 +0"]);
    assert_eq!(preview(&"1\n".repeat(50), "").len(), 4);
}

#[test]
fn the_size_that_a_zstd_frame_states_is_only_a_hint_for_the_file() {
    let ids: Vec<u64> =
        (0..150_000).map(|time| [time % 977, (1 << 40) + time % 5][time as usize / 100 % 2]).collect();
    let (plain, sized) = (oracle_general(&ids), |part| zstd::bulk::compress(part, 3).unwrap());
    let expected = ids.iter().map(u64::to_string).collect::<Vec<_>>().join(" ");
    for cut in [24, 70_000 * 24 + 5, plain.len()] {
        assert!(outcome(&[sized(&plain[..cut]), sized(&plain[cut..])].concat()) == expected, "{cut}");
    }
}
