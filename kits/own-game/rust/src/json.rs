//! Reads and writes JSON. It trusts its input, which comes from the game.
#![allow(dead_code)]

use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};
use std::iter::Peekable;
use std::ops::Index;
use std::str::Chars;

#[derive(Clone, Debug, PartialEq)]
pub enum Json {
    Null,
    Bool(bool),
    Number(f64),
    Text(String),
    List(Vec<Json>),
    Object(BTreeMap<String, Json>),
}

impl Json {
    pub fn parse(text: &str) -> Json {
        Parser(text.chars().peekable()).value()
    }

    pub fn number(&self) -> f64 {
        match self {
            Json::Number(number) => *number,
            other => panic!("{other} is not a number"),
        }
    }

    pub fn int(&self) -> i64 {
        self.number() as i64
    }

    pub fn is_true(&self) -> bool {
        *self == Json::Bool(true)
    }

    pub fn text(&self) -> &str {
        match self {
            Json::Text(text) => text,
            other => panic!("{other} is not a string"),
        }
    }

    pub fn items(&self) -> &[Json] {
        match self {
            Json::List(items) => items,
            other => panic!("{other} is not a list"),
        }
    }
}

/// A member that is absent is `Null`.
impl Index<&str> for Json {
    type Output = Json;

    fn index(&self, name: &str) -> &Json {
        match self {
            Json::Object(members) => members.get(name).unwrap_or(&Json::Null),
            other => panic!("{other} is not an object"),
        }
    }
}

impl Index<usize> for Json {
    type Output = Json;

    fn index(&self, place: usize) -> &Json {
        &self.items()[place]
    }
}

impl Display for Json {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        match self {
            Json::Null => write!(out, "null"),
            Json::Bool(value) => write!(out, "{value}"),
            Json::Number(number) => write!(out, "{number}"),
            Json::Text(text) => write!(out, "{}", quote(text)),
            Json::List(items) => write!(out, "[{}]", items.iter().map(Json::to_string).collect::<Vec<_>>().join(",")),
            Json::Object(members) => {
                let pairs: Vec<_> = members.iter().map(|(name, value)| format!("{}:{value}", quote(name))).collect();
                write!(out, "{{{}}}", pairs.join(","))
            }
        }
    }
}

fn quote(text: &str) -> String {
    let escape = |letter: char| match letter {
        '"' | '\\' | '\0'..='\x1f' => format!("\\u{:04x}", letter as u32),
        _ => letter.to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

struct Parser<'a>(Peekable<Chars<'a>>);

impl Parser<'_> {
    /// Passes over spaces, commas and colons, and takes this character if it is next.
    fn take(&mut self, wanted: char) -> bool {
        while self.0.next_if(|next| next.is_whitespace() || ",:".contains(*next)).is_some() {}
        self.0.next_if_eq(&wanted).is_some()
    }

    fn value(&mut self) -> Json {
        if self.take('"') {
            Json::Text(self.text())
        } else if self.take('[') {
            let mut items = Vec::new();
            while !self.take(']') {
                items.push(self.value());
            }
            Json::List(items)
        } else if self.take('{') {
            let mut members = BTreeMap::new();
            while !self.take('}') {
                members.insert(self.value().text().to_string(), self.value());
            }
            Json::Object(members)
        } else {
            let word: String = std::iter::from_fn(|| self.0.next_if(|next| !",]} \r\n".contains(*next))).collect();
            match word.as_str() {
                "null" => Json::Null,
                "true" | "false" => Json::Bool(word == "true"),
                _ => Json::Number(word.parse().expect("a number")),
            }
        }
    }

    fn text(&mut self) -> String {
        let mut units: Vec<u16> = Vec::new();
        loop {
            match self.0.next().expect("a closing quote") {
                '"' => return String::from_utf16_lossy(&units),
                '\\' => units.push(self.escaped()),
                letter => units.extend_from_slice(letter.encode_utf16(&mut [0; 2])),
            }
        }
    }

    fn escaped(&mut self) -> u16 {
        match self.0.next().expect("an escaped character") {
            'u' => u16::from_str_radix(&self.0.by_ref().take(4).collect::<String>(), 16).expect("four digits"),
            letter => "bfnrt".find(letter).map_or(letter as u16, |place| b"\x08\x0c\n\r\t"[place].into()),
        }
    }
}
