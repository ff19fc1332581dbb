"""Regenerate everything in proofs/, with a README that names the command behind each file."""

import os
import shlex
import subprocess
import sys
from pathlib import Path

import dbsat
from dbsat.system import files
from dbsat.system.text import listing

ENDINGS = ("json", "txt", "md", "tex", "html")
COMMANDS = {
    "jr/appendix": "render dbsat/paper/appendix.json",
    "jr/plain": "prove encodings/jr.toml --no-wlog --fewest profiles --effort 40",
    "jr/fewest-arguments": "prove encodings/jr.toml --no-wlog --seed 15",
    "jr/wlog": "prove encodings/jr.toml --effort 10",
    "jr-without-anonymity/plain": "prove encodings/jr-without-anonymity.toml --no-wlog --seed 7",
    "jr-without-anonymity/fewest-arguments": "prove encodings/jr-without-anonymity.toml --no-wlog --seed 31",
    "jr-without-anonymity/wlog": "prove encodings/jr-without-anonymity.toml --effort 10",
    "ejr-plus/plain": "prove encodings/ejr-plus.toml --no-wlog",
    "ejr-plus/wlog": "prove encodings/ejr-plus.toml",
    "ejr-plus-without-range-respect/plain": "prove encodings/ejr-plus-without-range-respect.toml --no-wlog",
    "ejr-plus-without-range-respect/wlog": "prove encodings/ejr-plus-without-range-respect.toml",
}
INTRODUCTION = """# Proofs

Each proof is about n = 3, m = 4, b = 3, and comes as a certificate and as tables. `make proofs` writes this folder
by running each command with `-o proofs/NAME.json`, and likewise for `.txt`, `.md`, `.tex` and `.html`.
`appendix` is the argument of Schmidt-Kraepelin, Suksompong and Utke; dbsat found the others.

| Name | Axioms | Profiles | Arguments | Cases | Command |
|---|---|---|---|---|---|
"""


def main() -> None:
    os.chdir(Path(__file__).parent.parent)
    rows = []
    for name, command in COMMANDS.items():
        outputs = [word for ending in ENDINGS for word in ("-o", f"proofs/{name}.{ending}")]
        subprocess.run([sys.executable, "-m", "dbsat", *shlex.split(command), *outputs], check=True)
        result = dbsat.check(f"proofs/{name}.json")
        stats = result.stats
        cases = f"{stats['cases']}" + (f" ({stats['wlog']} by symmetry)" if "wlog" in stats else "")
        cells = f"[{name}]({name}.md)", listing(result.problem.axioms), stats["profiles"], stats["arguments"], cases
        rows.append(f"| {' | '.join(map(str, cells))} | `dbsat {command}` |\n")
    files.write("proofs/README.md", INTRODUCTION + "".join(rows))


if __name__ == "__main__":
    main()
