//! Lists and records as JSON, JavaScript, Python and their kin write them.
//!
//! It is forgiving where those differ: in quotes, comments, bare keys, `=` for `:`, the kind of
//! bracket, and words such as `const` or `new Part` before one. It runs nothing, so `2 * 600` is text.

use std::borrow::Cow;

use crate::formats::read::Refusal;
use crate::formats::read::limits::{MAX_CELLS, MAX_NESTING, MAX_ROWS};

pub(super) enum Node<'a> {
    /// What stood in quotes.
    Text(Cow<'a, str>),
    /// A number, or a word such as `null`.
    Bare(&'a str),
    /// What stood in brackets.
    Group(Vec<Member<'a>>),
}

pub(super) struct Member<'a> {
    /// It is empty in a list.
    pub key: Cow<'a, str>,
    pub value: Node<'a>,
}

pub(super) fn members_of<'t, 'a>(member: &'t Member<'a>) -> Option<&'t [Member<'a>]> {
    if let Node::Group(members) = &member.value { Some(members) } else { None }
}

pub(super) fn is_list(members: &[Member<'_>]) -> bool {
    // pandas numbers the entries of each column.
    members
        .iter()
        .enumerate()
        .all(|(at, member)| member.key.is_empty() || member.key.parse() == Ok(at))
}

/// The text of a value, and whether it is a number as programs write them.
pub(super) fn cell_of<'t>(member: &'t Member<'_>) -> (&'t str, bool) {
    match &member.value {
        Node::Text(text) => (text, false),
        Node::Bare("null" | "None" | "nil" | "undefined") | Node::Group(_) => ("", false),
        Node::Bare(word) => {
            // C and Java write 3.49f.
            let digits = word.strip_suffix(['f', 'L']).unwrap_or(word);
            let is_number = digits.contains(char::is_numeric) && digits.parse::<f64>().is_ok();
            if is_number { (digits, true) } else { (word, false) }
        }
    }
}

/// The statements of a text. There are none if its brackets or quotes do not close.
pub(super) fn parse(text: &str) -> Result<Option<Vec<Member<'_>>>, Refusal> {
    let mut parser = Parser { rest: text, members: 0 };
    match parser.members(None, 0) {
        Ok(members) => Ok(Some(members)),
        Err(Stop::Malformed) => Ok(None),
        Err(Stop::Computed(rest)) => {
            let line = text[..text.len() - rest].matches('\n').count() + 1;
            let cause = format!(
                "Line {line} computes its list, and no code is run. Print the list, and paste that."
            );
            Err(Refusal::invalid(cause))
        }
        Err(Stop::Past(what, most)) => Err(Refusal::too_many(what, most)),
    }
}

enum Stop {
    Malformed,
    /// With the length of the text that is left.
    Computed(usize),
    Past(&'static str, usize),
}

struct Parser<'a> {
    rest: &'a str,
    members: usize,
}

impl<'a> Parser<'a> {
    /// Those up to the closing bracket, or to the end of the text.
    fn members(&mut self, closer: Option<char>, depth: usize) -> Result<Vec<Member<'a>>, Stop> {
        if depth > MAX_NESTING {
            return Err(Stop::Past("levels of nesting", MAX_NESTING));
        }
        let mut members = Vec::new();
        let mut key = Cow::from("");
        let mut value = None;
        loop {
            let has_new_line = self.skip_blanks();
            let next = self.rest.chars().next();
            let is_sign = matches!(next, Some(':' | '='));
            let is_end = matches!(next, None | Some(',' | ';' | ')' | ']' | '}'));
            if (is_end || has_new_line && !is_sign)
                && let Some(value) = value.take()
            {
                members.push(Member { key: std::mem::take(&mut key), value });
                self.members += 1;
            }
            if members.len() > MAX_ROWS {
                return Err(Stop::Past("entries in one list", MAX_ROWS));
            }
            if self.members > MAX_CELLS {
                return Err(Stop::Past("cells", MAX_CELLS));
            }
            let Some(next) = next else {
                return if closer.is_none() { Ok(members) } else { Err(Stop::Malformed) };
            };
            // After `def model():`, a new statement begins.
            if has_new_line && depth == 0 && next.is_alphabetic() {
                key = "".into();
            }
            let start = self.rest;
            self.rest = &start[next.len_utf8()..];
            match next {
                // `vec![12; 5]`
                ';' if closer == Some(']') => return Err(Stop::Computed(self.rest.len())),
                ',' | ';' => key = "".into(),
                ')' | ']' | '}' if closer == Some(next) => {
                    members.shrink_to_fit();
                    return Ok(members);
                }
                ')' | ']' | '}' => return Err(Stop::Malformed),
                ':' | '=' => {
                    self.rest = self.rest.strip_prefix('>').unwrap_or(self.rest);
                    // In `boards: Board[] = …`, the first word is the key.
                    match value.take().filter(|_| key.is_empty()) {
                        Some(Node::Text(text)) => key = text,
                        Some(Node::Bare(words)) => key = last_word(words).into(),
                        // `data["weights"] = …`
                        Some(Node::Group(index)) => {
                            key = index.first().map_or("", |it| cell_of(it).0).to_owned().into()
                        }
                        None => {}
                    }
                }
                '(' | '[' | '{' => {
                    let closer =
                        [')', ']', '}'][usize::from(next != '(') + usize::from(next == '{')];
                    value = Some(Node::Group(self.members(Some(closer), depth + 1)?));
                    if next == '[' && self.rest.trim_start_matches(' ').starts_with(['*', '+']) {
                        return Err(Stop::Computed(self.rest.len()));
                    }
                }
                '"' | '\'' | '`' => value = Some(Node::Text(self.quoted(next)?)),
                _ => {
                    let is_over = |&(at, c): &(usize, char)| {
                        ",;:=()[]{}\"'`#\n\r".contains(c)
                            || c == '/' && start[at + 1..].starts_with(['/', '*'])
                    };
                    let end = start.char_indices().skip(1).find(is_over);
                    let words = &start[..end.map_or(start.len(), |(at, _)| at)];
                    self.rest = &start[words.len()..];
                    // What follows a value, as `.into` and `as const` do, is not the value.
                    value = value.or(Some(Node::Bare(words.trim_end())));
                    self.skip_call();
                }
            }
        }
    }

    /// Passes over spaces and comments, and says whether a line ended among them.
    fn skip_blanks(&mut self) -> bool {
        let start = self.rest;
        loop {
            self.rest = self.rest.trim_start();
            let end = match self.rest.as_bytes() {
                [b'/', b'*', ..] => "*/",
                [b'/', b'/', ..] | [b'#', ..] => "\n",
                _ => return start[..start.len() - self.rest.len()].contains(['\n', '\r']),
            };
            self.rest = self.rest[1..].split_once(end).map_or("", |(_, after)| after);
        }
    }

    /// Passes over the empty brackets of `.into()` and `Board[]`.
    fn skip_call(&mut self) {
        let after = self.rest.strip_prefix("()").or(self.rest.strip_prefix("[]"));
        self.rest = after.unwrap_or(self.rest);
    }

    /// The text up to the closing quote.
    fn quoted(&mut self, quote: char) -> Result<Cow<'a, str>, Stop> {
        let mut is_escaped = false;
        let closes = |c: char| {
            let closes = c == quote && !is_escaped;
            is_escaped = c == '\\' && !is_escaped;
            closes
        };
        let (text, rest) = self.rest.split_once(closes).ok_or(Stop::Malformed)?;
        self.rest = rest;
        if !text.contains('\\') {
            return Ok(text.into());
        }
        let as_json = serde_json::from_str::<String>(&format!("\"{text}\""));
        Ok(as_json
            .unwrap_or_else(|_| text.replace(&format!("\\{quote}"), &quote.to_string()))
            .into())
    }
}

fn last_word(words: &str) -> &str {
    words.rsplit(' ').next().unwrap_or(words).trim_start_matches(['$', '.'])
}
