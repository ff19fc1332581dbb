"""Write everything in proofs/ from its certificates. With --search, first look for shorter ones."""

import argparse
import os
import shlex
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import dbsat
from dbsat.api.result import Result, evidence_of
from dbsat.kernel.certificate.types import TableProof
from dbsat.paper import families, theorems
from dbsat.prover.options import Options
from dbsat.render.words.glossary import PETERS
from dbsat.system import files
from dbsat.system.text import listing, sizes_of

ENDINGS = ("json", "txt", "md", "tex", "html")


class Shipped(NamedTuple):
    search: str  # the arguments of `dbsat prove`, after encodings/
    showcase: bool = False  # it also comes in prose and in Coq
    credit: str = ""


SHIPPED = {
    "theorem-a/theorem": Shipped("theorem-a.toml --effort 10", showcase=True),
    "theorem-b/theorem": Shipped("theorem-b.toml --effort 10", showcase=True),
    "jr/plain": Shipped("jr.toml --no-wlog --fewest profiles --effort 40"),
    "jr/fewest-arguments": Shipped("jr.toml --no-wlog --effort 10"),
    "jr/wlog": Shipped("jr.toml", showcase=True),
    "jr-without-anonymity/plain": Shipped("jr-without-anonymity.toml --no-wlog --fewest profiles --effort 10"),
    "jr-without-anonymity/fewest-arguments": Shipped("jr-without-anonymity.toml --no-wlog --effort 10"),
    "jr-without-anonymity/wlog": Shipped("jr-without-anonymity.toml --effort 10"),
    "ejr-plus/plain": Shipped("ejr-plus.toml --no-wlog"),
    "ejr-plus/wlog": Shipped("ejr-plus.toml", showcase=True),
    "ejr-plus-without-range-respect/plain": Shipped("ejr-plus-without-range-respect.toml --no-wlog"),
    "ejr-plus-without-range-respect/wlog": Shipped("ejr-plus-without-range-respect.toml"),
    "peters/theorem": Shipped("peters.toml --effort 4", True, f"The theorem is from {PETERS}. dbsat found this proof."),
}
INTRODUCTION = """# Proofs

One folder for each theorem. Every proof comes as a certificate (`.json`) and as tables (`.txt`, `.md`, `.tex`,
`.html`), and the main ones also in prose and in Coq. Each is about n = 3, m = 4, b = 3, which for Theorems A and B is
the base of [a family](../docs/results.md).

| Proof | Axioms | Size | Also | Search |
|---|---|---|---|---|
"""
CLOSING = """
`jr/appendix` is the argument of Schmidt-Kraepelin, Suksompong and Utke, and dbsat found the others. `peters` is the
committee theorem of Peters (AAMAS 2018).

[theorem-a/tightness](theorem-a/tightness.md) is a checked mechanism at (3,3,3). It always gives each alternative a
unit, which is truthful and JR whenever m ≤ b. So Theorem A's bound on m is tight.

The party-approval theorem of Delemazure et al. (AAAI 2023) has too large a certificate to ship. This writes it:

```console
$ dbsat prove encodings/party.toml -o party.json
```

`make proofs` writes this folder from its certificates, which are the shortest that we know. `make proofs SEARCH=all`
first runs each search, as `dbsat prove encodings/...`, and keeps what it finds if that is shorter.
"""


def searched(name: str, known: Result | None) -> Result:
    shipped = SHIPPED[name]
    with tempfile.TemporaryDirectory() as folder:
        arguments = shlex.split(f"prove encodings/{shipped.search}")
        subprocess.run([sys.executable, "-m", "dbsat", *arguments, "-o", f"{folder}/found.json"], check=True)
        found = dbsat.check(f"{folder}/found.json")
    options = Options(fewest="profiles" if "--fewest profiles" in shipped.search else "arguments")

    def cost(result: Result) -> float:
        proof = evidence_of(result).certificate.proof
        return options.cost_of(proof) if isinstance(proof, TableProof) else float("inf")

    best = min([known, found] if known else [found], key=cost)
    return Result(replace(evidence_of(best).certificate, credit=shipped.credit), evidence_of(best).theory)


def write(name: str, result: Result, showcase: bool = False, search: str = "") -> str:
    """Returns its row of the README."""
    files.make_folder(Path("proofs", name).parent)
    for ending in (*ENDINGS, *["v"] * showcase):
        result.save(f"proofs/{name}.{ending}")
    for ending in ("md", "tex") * showcase:
        result.save(f"proofs/{name}-prose.{ending}", prose=True)
    also = f"[prose]({name}-prose.md), [Coq]({name}.v)" * showcase
    cells = (
        f"[{name}]({name}.md)",
        listing(result.problem.axioms),
        sizes_of(result.stats),
        also,
        search and f"`{search}`",
    )
    return f"| {' | '.join(cells)} |\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--search", nargs="*", default=[], choices=["all", *SHIPPED], metavar="NAME")
    wanted = parser.parse_args().search
    os.chdir(Path(__file__).parent.parent)
    rows = []
    for name, shipped in SHIPPED.items():
        result = dbsat.check(path) if (path := Path(f"proofs/{name}.json")).exists() else None
        if result is None or name in wanted or "all" in wanted:
            result = searched(name, result)
        if name == "jr/plain":
            rows.append(write("jr/appendix", theorems.appendix()))
        rows.append(write(name, result, shipped.showcase, shipped.search))
    write("theorem-a/tightness", families.constant((3, 3, 3)))
    files.write("proofs/README.md", INTRODUCTION + "".join(rows) + CLOSING)


if __name__ == "__main__":
    main()
