"""Writes the types from the server's OpenAPI document, and the sync client from the async one."""

import argparse
import difflib
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import httpx

from demo_server import demo_server

PACKAGE = Path(__file__).parents[1] / "src/rolecall"
HEADER = "# Generated from {} by scripts/generate.py. Do not edit.\n\n"
# Each has its own way to keep a deadline.
WRITTEN_TWICE = {"__init__.py", "wire.py"}
TO_SYNC = {
    r".*\bmust_be_awaited\n": "",
    r"\b(async|await) ": "",
    r"\bAsync(?=[A-Z])": "",
    r"\b__a(enter|exit|iter)__": r"__\1__",
}
GENERATOR_OPTIONS = """
    --input-file-type openapi --output-model-type typing.TypedDict --target-python-version 3.10
    --enum-field-as-literal all --use-generic-container-types --use-standard-collections --use-union-operator
    --use-field-description --use-schema-description --no-use-closed-typed-dict --strict-nullable
    --disable-timestamp --no-formatters
"""


def run(module: str, *arguments: str, stdin: str) -> str:
    command = [sys.executable, "-m", module, *arguments]
    return subprocess.run(command, input=stdin, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


def tidied(path: Path, source: str) -> str:
    options = ["--quiet", "--no-cache", "--stdin-filename", str(path)]
    return run(
        "ruff", "format", *options, stdin=run("ruff", "check", "--fix-only", "--unsafe-fixes", *options, stdin=source)
    )


def types() -> str:
    with demo_server() as demo:
        document = httpx.get(f"{demo.url}/api/openapi.json", trust_env=False).raise_for_status().text
    header = HEADER.format("/api/openapi.json").strip()
    return run("datamodel_code_generator", *GENERATOR_OPTIONS.split(), "--custom-file-header", header, stdin=document)


def sync_form(path: Path) -> str:
    source = path.read_text("utf-8")
    for pattern, replacement in TO_SYNC.items():
        source = re.sub(pattern, replacement, source)
    return HEADER.format(f"_async/{path.name}") + source


def generated() -> Iterator[tuple[Path, str]]:
    yield PACKAGE / "types.py", types()
    for path in sorted((PACKAGE / "_async").glob("*.py")):
        if path.name not in WRITTEN_TWICE:
            yield PACKAGE / "_sync" / path.name, sync_form(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing, and fail if a file differs")
    only_check = parser.parse_args().check
    for path, source in generated():
        wanted = tidied(path, source)
        if not only_check:
            path.write_text(wanted, "utf-8")
        elif (found := path.read_text("utf-8")) != wanted:
            sys.stderr.writelines(difflib.unified_diff(found.splitlines(True), wanted.splitlines(True)))
            sys.exit(f"{path} has drifted. Run: scripts/test-client-python.sh --generate")


if __name__ == "__main__":
    main()
