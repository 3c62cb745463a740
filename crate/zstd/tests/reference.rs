//! Holds the decoder to libzstd, on what that writes and on damaged copies of it.

use hindsight_zstd::{Decoder, Header};
use rand::rngs::Xoshiro256PlusPlus as Random;
use rand::{RngExt, SeedableRng};
use std::io::{self, Write};
use zstd::stream::raw::CParameter;

fn unpack(mut packed: &[u8]) -> io::Result<Vec<u8>> {
    let (mut decoder, mut content) = (Decoder::default(), Vec::new());
    while !packed.is_empty() {
        let Some(header) = Header::read(&mut packed)? else { continue };
        if header.needs_dictionary || header.window > 1 << 27 {
            return Err(io::ErrorKind::Unsupported.into());
        }
        decoder.begin(header)?;
        while decoder.is_in_frame() {
            decoder.decode_block(&mut packed)?;
            content.extend(decoder.output());
        }
    }
    Ok(content)
}

/// Stretches of the kinds that lead an encoder to each form of block, literals and table.
fn content(random: &mut Random, length: usize) -> Vec<u8> {
    let mut bytes = vec![0];
    while bytes.len() < length {
        let end = bytes.len() + random.random_range(1..=length / 2 + 1);
        let (kind, alphabet) = (random.random_range(0..7), 1 << random.random_range(0..=8));
        let (longest, farthest) = (1 << random.random_range(2..18), 1 << random.random_range(0..21));
        while bytes.len() < end {
            let skewed = random.random_range(0..alphabet).min(random.random_range(0..alphabet)) as u8;
            match kind {
                0 => bytes.push(random.random()),
                1 => bytes.push(skewed),
                2 => bytes.push(random.random::<u32>().trailing_zeros() as u8),
                3 => bytes.extend([bytes.len() as u64 / 24, skewed.into(), 1].map(u64::to_le_bytes).concat()),
                4 => writeln!(bytes, "{},get,user:{skewed}", bytes.len()).unwrap(),
                _ => {
                    let offset = random.random_range(1..=bytes.len().min(farthest));
                    (0..random.random_range(3..longest))
                        .for_each(|_| bytes.push(bytes[bytes.len() - offset]));
                    bytes.extend((kind == 5).then_some(skewed));
                }
            }
        }
    }
    bytes.truncate(length);
    bytes
}

fn pack(random: &mut Random, content: &[u8], has_checksum: bool) -> Vec<u8> {
    let mut encoder = zstd::Encoder::new(Vec::new(), random.random_range(-5..=19)).unwrap();
    encoder.include_checksum(has_checksum).unwrap();
    encoder.set_pledged_src_size(random.random_bool(0.5).then_some(content.len() as u64)).unwrap();
    encoder.set_parameter(CParameter::WindowLog(random.random_range(10..=21))).unwrap();
    for block in content.chunks(1 << random.random_range(6..24)) {
        encoder.write_all(block).and_then(|()| encoder.flush()).unwrap();
    }
    encoder.finish().unwrap()
}

#[test]
fn it_unpacks_what_libzstd_packs() {
    let random = &mut Random::seed_from_u64(1);
    for case in 0..300 {
        let length = random.random_range(0..1 << (case % 22));
        let content = content(random, length);
        assert!(unpack(&pack(random, &content, case % 3 == 0)).unwrap() == content, "case {case}");
    }
}

#[test]
fn a_frame_owes_nothing_to_the_one_before() {
    let random = &mut Random::seed_from_u64(2);
    let contents = [900_000, 0, 70, 200_000, 5000].map(|length| content(random, length));
    let frames = contents.each_ref().map(|content| pack(random, content, true));
    assert!(unpack(&frames.concat()).unwrap() == contents.concat());
    let [repeats_tables, reaches_back] = [frame(b"\x08a\x01\xfc\x01"), frame(b"\0\x01\x54\0\x02\0\x04")];
    for borrower in [repeats_tables, reaches_back] {
        assert!(unpack(&[&frames[3][..], &borrower].concat()).is_err());
    }
}

/// Of one packed block, with a window of 128 KiB.
fn frame(block: &[u8]) -> Vec<u8> {
    [b"\x28\xb5\x2f\xfd\0\x38", &(block.len() << 3 | 0b101).to_le_bytes()[..3], block].concat()
}

#[test]
fn it_unpacks_forms_that_an_encoder_seldom_chooses() {
    // Both have one literal many times over, and one symbol in each table: a literal, then a match of 3.
    let few_sequences = frame(b"\x29x\x02\x54\x01\0\0\x01");
    let most_sequences = frame(b"\x0d\0\x08x\xff\0\x01\x54\x01\0\0\x01");
    for (packed, length) in [(few_sequences, 11), (most_sequences, 1 << 17)] {
        assert!(zstd::decode_all(&packed[..]).unwrap() == vec![b'x'; length]);
        assert!(unpack(&packed).unwrap() == vec![b'x'; length]);
    }
    let one_sequence_too_many = frame(b"\x1d\0\x08x\xff\x01\x01\x54\x01\0\0\x01");
    let too_few_literals = frame(b"\x09x\x02\x54\x01\0\0\x01");
    assert!(unpack(&one_sequence_too_many).is_err() && unpack(&too_few_literals).is_err());
}

#[test]
fn damage_is_refused_or_read_as_libzstd_reads_it() {
    let (random, mut compared) = (&mut Random::seed_from_u64(3), 0);
    for case in 0..200 {
        let (has_checksum, length) = (case % 4 == 0, random.random_range(1..3000));
        let content = content(random, length);
        let packed = pack(random, &content, has_checksum);
        assert!(unpack(&packed[..random.random_range(1..packed.len())]).is_err(), "case {case}");
        for _ in 0..100 {
            let mut damaged = packed.clone();
            damaged[random.random_range(0..packed.len())] ^= random.random_range(1..=255);
            let Ok(ours) = unpack(&damaged) else { continue };
            assert!(!has_checksum || ours == content, "case {case}");
            if let Ok(theirs) = zstd::decode_all(&damaged[..]) {
                assert!(ours == theirs, "case {case}");
                compared += 1;
            }
        }
    }
    assert!(compared > 1000, "{compared}");
}
