"""Runs each page's `sh` and `python` blocks in order, in a copy of the files that they mention.

A Python block that opens with `# NAME.py` is saved under that name, and so is a `csv` or `toml` block after
`<!-- save as NAME -->`. A `text` block must appear in the output of the block before it. A `console` block
installs or starts something, and is not run.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from helpers import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:<!-- save as (\S+) -->\n)?^```(\w+)\n(.*?)^```", re.S | re.M)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if re.search("```(sh|python)", page.read_text())], ids=lambda page: page.name
)
def test_the_examples_run(page, tmp_path):
    for folder in ("encodings", "proofs"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    env, output = (
        {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}", "PYTHONUTF8": "1"},
        "",
    )
    for name, language, code in BLOCK.findall(page.read_text(encoding="utf-8")):
        if named := name or "".join(re.findall(r"\A# (\S+\.py)\n", code)):
            (tmp_path / named).write_text(code, encoding="utf-8")
        elif language in ("sh", "python"):
            command = ["bash", "-ec", code] if language == "sh" else [sys.executable, "-c", code]
            done = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, encoding="utf-8")
            assert done.returncode == 0, done.stderr
            output = done.stdout
        elif language == "text":
            assert code.strip() in output


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
