"""Runs the examples in the README, the manual and the docstrings.

The blocks of a page run in order, in one temporary folder and one namespace:

    python   is executed
    pycon    is a doctest, in which `...` matches anything
    yaml     is written to a file, if its first line is a comment with that file's path; likewise text and conllu
    console  has its `$ wednesday` lines run. They must exit with 0, unless they end in `# exit N` or `# not run`
"""

import doctest
import importlib
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import wednesday

ROOT = Path(__file__).parents[1]
PACKAGE = Path(wednesday.__file__).parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
FILE = re.compile(r"# ([\w./-]+\.\w+)\n")
COMMAND = re.compile(r"^\$ ((?:.*\| *)?wednesday\b(?:.*\\\n)*.*)$", re.MULTILINE)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def run_page(page):
    text, names = page.read_text("utf-8"), {"__name__": "__main__"}
    for block in BLOCK.finditer(text):
        kind, code, line = block[1], block[2], text.count("\n", 0, block.start(2))
        if kind in ("yaml", "text", "conllu", "python") and (named := FILE.match(code)):
            Path(named[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(named[1]).write_text(code if kind in ("yaml", "python") else code[named.end() :], "utf-8")
        if kind == "python":
            exec(compile("\n" * line + code, str(page), "exec"), names)
        elif kind == "pycon":
            test, report = doctest.DocTestParser().get_doctest(code, names, page.name, str(page), line), []
            outcome = doctest.DocTestRunner(optionflags=FLAGS).run(test, out=report.append, clear_globs=False)
            assert not outcome.failed, "".join(report)
            names = test.globs
        elif kind == "console":
            for command in COMMAND.findall(code):
                run_command(command)


def run_command(command):
    if command.endswith("# not run"):
        return
    expected = int(marked[1]) if (marked := re.search(r"# exit (\d+)$", command)) else 0
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    done = subprocess.run(
        command, shell=True, env={**os.environ, "PATH": path}, input="", capture_output=True, text=True, timeout=300
    )
    assert done.returncode == expected, f"{command}\n{done.stderr}"
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_of_a_page(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run_page(page)


@pytest.mark.parametrize("block", ["python\n1 / 0", "pycon\n>>> 1 + 1\n3", "console\n$ wednesday --no-such-option"])
def test_a_wrong_example_fails(block, tmp_path):
    page = tmp_path / "page.md"
    page.write_text(f"```{block}\n```\n")
    with pytest.raises((AssertionError, ZeroDivisionError)):
        run_page(page)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!\w+:)([^)#\s]+)", BLOCK.sub("", page.read_text("utf-8")))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize(
    "module",
    [
        ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__")
        for path in sorted(PACKAGE.rglob("*.py"))
        if ">>> " in path.read_text("utf-8")
    ],
)
def test_docstrings(module):
    assert not doctest.testmod(importlib.import_module(module), optionflags=FLAGS).failed
