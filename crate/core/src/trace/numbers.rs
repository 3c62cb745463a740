//! A list of numbers in a text field, such as the lengths of jobs.

use crate::Result;
use crate::engine::{Doubt, Form};
use crate::error::quoted;
use crate::number::{Quantity, exact, split_numbers};

/// The words of the field that `kind` names. A comma that could mean two things raises a doubt.
pub fn numbers_field(form: &mut Form, text: &str, kind: Quantity) -> Vec<String> {
    let words = split_numbers(text, kind);
    let with_comma =
        |word: &&str| kind.read(word).ok().filter(|_| word.contains(',')).map(|value| (quoted(word), value));
    if let Some((word, value)) = words.iter().find_map(with_comma) {
        let mut doubt = Doubt::new(format!("{word} was read as the one number {}.", exact(value)));
        doubt.offer("Commas part the numbers", &[(kind.name, &words.join(" ").replace(',', " "))]);
        form.doubts.push(doubt);
    } else if let ([_, _], Ok(value)) = (&words[..], kind.read(text))
        && !text.trim().contains(' ')
    {
        let mut doubt = Doubt::new(format!("{} was read as two numbers.", quoted(text.trim())));
        doubt.offer(&format!("It is the number {}", exact(value)), &[(kind.name, &exact(value))]);
        form.doubts.push(doubt);
    }
    words.into_iter().map(str::to_owned).collect()
}

/// Text that [`numbers_field`] cuts into exactly these numbers.
pub fn write_numbers(texts: &[String], kind: Quantity) -> Result<String> {
    let spelt = |text: &String| kind.read(text).map(exact);
    Ok(texts.iter().map(spelt).collect::<Result<Vec<_>>>()?.join(" "))
}
