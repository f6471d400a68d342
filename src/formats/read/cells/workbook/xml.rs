//! Walks XML from the top down, as it is unpacked. A document that ends inside an element is refused,
//! so every loop over an element's content ends.
//!
//! Names come without their namespace prefix.

use std::borrow::Cow;
use std::io::{BufRead, Take};

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::damaged;
use crate::formats::read::Refusal;
use crate::formats::read::limits::{MAX_FILE_BYTES, MAX_NESTING};

pub(super) struct Xml<R> {
    reader: Reader<Take<R>>,
    buffer: Vec<u8>,
    depth: usize,
}

pub(super) enum Node {
    /// The walk is now inside this element.
    Open(Tag),
    Text(String),
    Close,
}

pub(super) struct Tag(BytesStart<'static>);

impl<R: BufRead> Xml<R> {
    pub fn new(source: R) -> Self {
        let mut reader = Reader::from_reader(source.take(0));
        reader.config_mut().expand_empty_elements = true;
        Self { reader, buffer: Vec::new(), depth: 0 }
    }

    /// How many bytes have been read.
    pub fn position(&self) -> u64 {
        self.reader.buffer_position()
    }

    pub fn next(&mut self) -> Result<Node, Refusal> {
        loop {
            self.buffer.clear();
            // One tag or text is held whole, so it may be no longer than all text may be.
            self.reader.get_mut().set_limit(MAX_FILE_BYTES as u64 + 1);
            let event = self.reader.read_event_into(&mut self.buffer);
            if self.reader.get_ref().limit() == 0 {
                return Err(Refusal::too_many("bytes of text", MAX_FILE_BYTES));
            }
            return Ok(match event.map_err(damaged)? {
                Event::Start(_) if self.depth == MAX_NESTING => {
                    return Err(damaged("its XML is nested too deeply"));
                }
                Event::Start(start) => {
                    self.depth += 1;
                    Node::Open(Tag(start.into_owned()))
                }
                Event::End(_) => {
                    self.depth = self.depth.saturating_sub(1);
                    Node::Close
                }
                Event::Text(text) => Node::Text(text.xml10_content().into_owned()),
                Event::CData(text) => Node::Text(text.xml10_content().into_owned()),
                Event::GeneralRef(reference) => Node::Text(resolve(&reference)?),
                Event::Eof => return Err(damaged("its XML ends too early")),
                _ => continue,
            });
        }
    }

    /// Enters the next child of the current element, or leaves the element if it has no more.
    pub fn child(&mut self) -> Result<Option<Tag>, Refusal> {
        loop {
            match self.next()? {
                Node::Open(tag) => return Ok(Some(tag)),
                Node::Text(_) => {}
                Node::Close => return Ok(None),
            }
        }
    }

    /// Leaves the current element, and shows `visit` every node in it on the way.
    pub fn walk(
        &mut self,
        mut visit: impl FnMut(Node) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        let depth = self.depth;
        loop {
            let node = self.next()?;
            if self.depth < depth {
                return Ok(());
            }
            visit(node)?;
        }
    }

    /// Leaves the current element.
    pub fn skip(&mut self) -> Result<(), Refusal> {
        self.walk(|_| Ok(()))
    }

    /// Leaves the current element, and gives all the text in it.
    pub fn text(&mut self) -> Result<String, Refusal> {
        let mut all = String::new();
        self.walk(|node| {
            if let Node::Text(text) = node {
                all += &text;
            }
            Ok(())
        })?;
        Ok(all)
    }

    /// Every element of this name in a document that has not been entered yet.
    pub fn each(
        mut self,
        name: &str,
        mut visit: impl FnMut(Tag) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        self.child()?;
        self.walk(|node| match node {
            Node::Open(tag) if tag.name() == name => visit(tag),
            _ => Ok(()),
        })
    }
}

/// Entities that a document declares itself are not expanded.
fn resolve(reference: &BytesRef<'_>) -> Result<String, Refusal> {
    let character = reference.resolve_char_ref().map_err(damaged)?.map(String::from);
    let text = character.or_else(|| resolve_xml_entity(reference).map(String::from));
    text.ok_or_else(|| damaged("its XML has an unknown entity"))
}

impl Tag {
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    /// Each name and value.
    pub fn attributes(&self) -> impl Iterator<Item = Result<(&str, Cow<'_, str>), Refusal>> {
        let mut attributes = self.0.attributes();
        // The search for a repeated name would cost more than the rest.
        attributes.with_checks(false);
        attributes.map(|attribute| {
            let attribute = attribute.map_err(damaged)?;
            let value = attribute.normalized_value(XmlVersion::Implicit1_0).map_err(damaged)?;
            Ok((attribute.key.local_name().into_inner(), value))
        })
    }

    pub fn get(&self, name: &str) -> Result<Option<Cow<'_, str>>, Refusal> {
        for attribute in self.attributes() {
            let (key, value) = attribute?;
            if key == name {
                return Ok(Some(value));
            }
        }
        Ok(None)
    }
}
