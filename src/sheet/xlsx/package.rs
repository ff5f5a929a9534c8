//! The zip archive, of which only so much is unpacked.

use std::{
    collections::HashMap,
    io::{Cursor, Read},
};

use zip::ZipArchive;

use super::xml::damaged;
use crate::{
    model::{Error, Result, quoted},
    text::t,
};

const MAX_UNPACKED_MIB: usize = 40;
/// Real ones have a few dozen bytes. The workbook's folder is repeated for each of its links.
const MAX_PATH_BYTES: usize = 512;

/// What is left of the bytes that a workbook may unpack to.
pub struct Allowance(usize);

impl Default for Allowance {
    fn default() -> Self {
        Self(MAX_UNPACKED_MIB << 20)
    }
}

impl Allowance {
    pub fn spend(&mut self, bytes: usize) -> Result<()> {
        let too_large = || Error::too_large(t!(sheet_workbook_too_large, max = MAX_UNPACKED_MIB));
        self.0 = self.0.checked_sub(bytes).ok_or_else(too_large)?;
        Ok(())
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Part(usize);

pub struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    parts: HashMap<Vec<u8>, Part>,
    allowance: Allowance,
}

/// Programs disagree about case and slashes.
fn folded(path: &[u8]) -> Vec<u8> {
    path.iter().map(|byte| if *byte == b'\\' { b'/' } else { byte.to_ascii_lowercase() }).collect()
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let paths = archive.file_names_raw().enumerate().filter(|(_, path)| path.len() <= MAX_PATH_BYTES);
        let parts = paths.map(|(index, path)| (folded(path), Part(index))).collect();
        Ok(Self { archive, parts, allowance: Allowance::default() })
    }

    pub fn find(&self, path: &str) -> Option<Part> {
        if path.len() > MAX_PATH_BYTES { None } else { self.parts.get(&folded(path.as_bytes())).copied() }
    }

    pub fn unpack_named(&mut self, path: &str) -> Result<Vec<u8>> {
        self.unpack(self.find(path).ok_or_else(|| damaged(t!(sheet_cause_part_missing, path = quoted(path))))?)
    }

    pub fn unpack(&mut self, part: Part) -> Result<Vec<u8>> {
        let file = self.archive.by_index(part.0).map_err(damaged)?;
        // The packed size counts too, since entries may overlap and unpack to nothing.
        let declared = usize::try_from(file.size().max(file.compressed_size())).unwrap_or(usize::MAX);
        self.allowance.spend(declared)?;
        let mut bytes = Vec::with_capacity(declared);
        file.take((declared + self.allowance.0 + 1) as u64).read_to_end(&mut bytes).map_err(damaged)?;
        // The declared size may be a lie.
        self.allowance.spend(bytes.len().saturating_sub(declared))?;
        Ok(bytes)
    }
}
