import os
import re
import subprocess
import sys
import venv
import zipfile
from importlib.metadata import version
from pathlib import Path

PROJECT = Path(__file__).parents[1]


def test_the_wheel_runs_the_first_example_of_its_readme(installation, tmp_path):
    built, environment, empty = tmp_path / "built", tmp_path / "environment", tmp_path / "empty"
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", built], cwd=PROJECT, check=True)
    [wheel] = built.iterdir()
    with zipfile.ZipFile(wheel) as archive:
        assert {"py.typed", "LICENSE"} <= {Path(name).name for name in archive.namelist()}

    venv.create(environment)
    python, pins = environment / "bin/python", tmp_path / "pins.txt"
    pins.write_text("".join(f"{name}=={version(name)}\n" for name in ("anyio", "httpx", "typing_extensions")))
    install = ["--python", python, "install", "--quiet", "--no-compile", "--constraint", pins, wheel]
    subprocess.run([sys.executable, "-m", "pip", *install], check=True)

    example = re.search(r"```python\n(.*?)```", (PROJECT / "README.md").read_text(), re.DOTALL)[1]
    empty.mkdir()
    settings = {"ROLECALL_URL": installation.url, "ROLECALL_TOKEN": installation.service_key, "PATH": os.defpath}
    printed = subprocess.check_output([python, "-I", "-c", example], cwd=empty, env=settings, text=True)
    assert printed.splitlines() == re.findall(r"^print\(.*  # (.*)", example, re.MULTILINE) != []
