"""The checks find what they are for, and nothing else."""

import tempfile
import unittest
from collections.abc import Callable, Iterator
from pathlib import Path

from imports import circles
from prose import loose_text


def found(check: Callable[[Path], Iterator[str]], files: dict[str, str]) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        for name, source in {"lib.rs": "", **files}.items():
            Path(folder, name).parent.mkdir(exist_ok=True)
            Path(folder, name).write_text(source)
        return [finding.split(": ", 2)[2] for finding in check(Path(folder))]


class Circles(unittest.TestCase):
    def test_each_way_to_name_an_item_closes_a_circle(self) -> None:
        for source in [
            "use super::{b::{self as other}}; pub struct A;",
            "pub struct A(crate::b::B);",
            "use crate::b::*; pub struct A(B);",
            "use crate::Renamed; pub struct A;",
        ]:
            files = {"lib.rs": "pub use b::B as Renamed;", "a.rs": source, "b.rs": "use crate::a::A; pub struct B;"}
            self.assertEqual(found(circles, files), ["a uses b, b uses a"], source)

    def test_folders_go_one_way_even_where_their_files_do(self) -> None:
        files = {
            "gate/mod.rs": "",
            "gate/proof.rs": "pub struct Proof;",
            "gate/lookup.rs": "use crate::teams::LIMIT;",
            "teams.rs": "use crate::gate::proof::Proof; pub const LIMIT: u8 = 1;",
        }
        self.assertEqual(found(circles, files), ["gate/lookup uses teams, teams uses gate/proof"])

    def test_re_exports_comments_and_unit_tests_are_no_use(self) -> None:
        files = {
            "lib.rs": "pub use a::A; pub struct Root;",
            "a.rs": "use crate::{Root, b::B}; pub struct A;",
            "b.rs": "// crate::a::A\npub struct B;\n#[cfg(test)]\nmod tests {\n use crate::a::A; }",
        }
        self.assertEqual(found(circles, files), [])


class Prose(unittest.TestCase):
    def test_labels_and_sentences_are_found(self) -> None:
        for text in ['"Save"', '"A token only reads."', '"{name} has left the app."']:
            self.assertEqual(found(loose_text, {"page.rs": f"fn f() {{ say({text}) }}"}), [text])

    def test_code_and_excused_text_are_not(self) -> None:
        source = """#[doc = "A doc."] extern "C" { f("button small", "SELECT 1");
            // Not translated: stored.
            f("Deleted user") }"""
        self.assertEqual(found(loose_text, {"page.rs": source, "cli/mod.rs": '"Done."'}), [])
