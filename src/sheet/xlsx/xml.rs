//! Walks through one part's XML, element by element, without building a tree.

use std::{borrow::Cow, fmt::Display};

use quick_xml::{
    Reader, XmlVersion,
    escape::resolve_xml_entity,
    events::{BytesStart, Event},
};

use crate::{
    model::{Error, Result},
    sheet::{Wanted, errors::unreadable},
    text::t,
};

/// The parser remembers each open element. Real workbooks reach about ten.
const MAX_DEPTH: usize = 100;
const MAX_CAUSE_CHARS: usize = 200;

/// A parser's words may repeat any amount of the file.
pub fn damaged(cause: impl Display) -> Error {
    let cause: String = cause.to_string().chars().take(MAX_CAUSE_CHARS).collect();
    unreadable(t!(sheet_workbook_damaged, cause))
}

pub struct Element<'a> {
    tag: BytesStart<'a>,
    depth: usize,
}

/// Names are taken without their prefix, which each program chooses for itself.
impl Element<'_> {
    pub fn name(&self) -> &str {
        self.tag.local_name().into_inner()
    }

    pub fn attribute(&self, name: &str) -> Result<Option<Cow<'_, str>>> {
        for attribute in self.tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(damaged)?;
            if attribute.key.local_name().into_inner() == name && attribute.key.as_namespace_binding().is_none() {
                return attribute.normalized_value(XmlVersion::Implicit1_0).map(Some).map_err(damaged);
            }
        }
        Ok(None)
    }
}

pub struct Xml<'a> {
    reader: Reader<&'a [u8]>,
    depth: usize,
    wanted: &'a Wanted,
}

impl<'a> Xml<'a> {
    pub fn new(part: &'a [u8], wanted: &'a Wanted) -> Self {
        let mut reader = Reader::from_reader(part);
        let config = reader.config_mut();
        (config.expand_empty_elements, config.check_end_names) = (true, false);
        Self { reader, depth: 0, wanted }
    }

    fn event(&mut self) -> Result<Event<'a>> {
        self.wanted.check()?;
        let event = self.reader.read_event().map_err(damaged)?;
        match event {
            Event::Start(_) if self.depth == MAX_DEPTH => {
                return Err(damaged(t!(sheet_cause_too_deep, max = MAX_DEPTH)));
            }
            Event::Start(_) => self.depth += 1,
            Event::End(_) => self.depth = self.depth.saturating_sub(1),
            Event::Eof => return Err(damaged(t!(sheet_cause_cut_off))),
            _ => {}
        }
        Ok(event)
    }

    pub fn root(&mut self) -> Result<Element<'a>> {
        loop {
            if let Event::Start(tag) = self.event()? {
                return Ok(Element { tag, depth: self.depth });
            }
        }
    }

    /// The next element at any depth inside `parent`, or `None` once that has ended.
    pub fn next_in(&mut self, parent: &Element<'_>) -> Result<Option<Element<'a>>> {
        while self.depth >= parent.depth {
            if let Event::Start(tag) = self.event()? {
                return Ok(Some(Element { tag, depth: self.depth }));
            }
        }
        Ok(None)
    }

    /// Reads to the end of the element, and gives its text up to about `max_bytes`.
    pub fn text_of(&mut self, element: &Element<'_>, max_bytes: usize) -> Result<String> {
        let mut text = String::new();
        while self.depth >= element.depth {
            let room = max_bytes.saturating_sub(text.len());
            let mut add = |piece: &str| text.push_str(&piece[..piece.floor_char_boundary(room)]);
            match self.event()? {
                Event::Text(piece) => add(&piece),
                Event::CData(piece) => add(&piece),
                Event::GeneralRef(entity) => match entity.resolve_char_ref().map_err(damaged)? {
                    Some(c) => add(c.encode_utf8(&mut [0; 4])),
                    None => add(resolve_xml_entity(&entity).ok_or_else(|| damaged(format_args!("&{};", &*entity)))?),
                },
                _ => {}
            }
        }
        Ok(text)
    }
}
