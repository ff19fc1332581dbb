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
from dbsat.paper.claim import vector
from dbsat.prover.options import Options
from dbsat.render.words.axioms.entries import PETERS
from dbsat.render.words.axioms.shares import BRANDL
from dbsat.system import files
from dbsat.system.text import listing, sizes_of

ENDINGS = ("json", "txt", "md", "tex", "html")
MAX_LISTED = 1_000  # profiles, up to which a table is shipped in every format
FURTHER = {"prose": ("-prose.md", "-prose.tex"), "Coq": (".v",), "SMT-LIB": (".smt2",)}
FOR_COQ, FOR_Z3 = ("prose", "Coq"), ("prose", "SMT-LIB")
BRANDT = "Brandt, Greger, Segal-Halevi and Suksompong, Optimal Budget Aggregation with Star-Shaped Preferences"
KLUIVING = "Kluiving, de Vries, Vrijbergen, Boixel and Endriss (ECAI 2020)"


class Shipped(NamedTuple):
    search: str  # the arguments of `dbsat prove`, after encodings/
    also: tuple[str, ...] = ()  # which of `FURTHER` it comes in too
    source: str = ""  # of the theorem, if it is not ours


SHIPPED = {
    "theorem-a/theorem": Shipped("theorem-a.toml --effort 10", FOR_COQ),
    "theorem-b/theorem": Shipped("theorem-b.toml --effort 10", FOR_COQ),
    "jr/plain": Shipped("jr.toml --no-wlog --fewest profiles --effort 40"),
    "jr/fewest-arguments": Shipped("jr.toml --no-wlog --effort 10"),
    "jr/wlog": Shipped("jr.toml", FOR_COQ),
    "jr-without-anonymity/plain": Shipped("jr-without-anonymity.toml --no-wlog --fewest profiles --effort 10"),
    "jr-without-anonymity/fewest-arguments": Shipped("jr-without-anonymity.toml --no-wlog --effort 10"),
    "jr-without-anonymity/wlog": Shipped("jr-without-anonymity.toml --effort 10"),
    "ejr-plus/plain": Shipped("ejr-plus.toml --no-wlog"),
    "ejr-plus/wlog": Shipped("ejr-plus.toml", FOR_COQ),
    "ejr-plus-without-range-respect/plain": Shipped("ejr-plus-without-range-respect.toml --no-wlog"),
    "ejr-plus-without-range-respect/wlog": Shipped("ejr-plus-without-range-respect.toml"),
    "peters/theorem": Shipped("peters.toml --effort 4", FOR_COQ, PETERS),
    "theorem-c/theorem": Shipped("theorem-c.toml --effort 4", FOR_COQ),
    "brandt/theorem": Shipped("brandt.toml --effort 4", FOR_Z3, BRANDT),
    "fair-share/theorem": Shipped("fair-share.toml", FOR_Z3),
    "brandl/theorem": Shipped("brandl.toml --effort 4", FOR_Z3, BRANDL),
    "kluiving/theorem": Shipped("kluiving.toml", ("prose",), KLUIVING),
    "ejr-plus-with-ties/theorem": Shipped("ejr-plus-with-ties.toml --effort 10", ("prose",)),
    "jr-with-ties/mechanism": Shipped("jr-with-ties.toml"),
}
INTRODUCTION = """# Proofs

One folder for each theorem. Every proof comes as a certificate (`.json`) and as tables (`.txt`, `.md`, `.tex`,
`.html`), and the main ones in prose and for a second checker too. [Results](../docs/results.md) states the theorems.

| Proof | (n,m,b) | Axioms | Size | Also | Search |
|---|---|---|---|---|---|
"""
CLOSING = """
`jr/appendix` is the argument of Schmidt-Kraepelin, Suksompong and Utke, and dbsat found the others. Where a theorem is
for all sizes, the table gives its base. `jr-with-ties` is a mechanism, not a proof.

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

    best = found
    # A stored proof stays only if it proves as much: the problem file may have changed.
    if known and evidence_of(known).certificate.lift == evidence_of(found).certificate.lift:
        best = min(known, found, key=cost)
    credit = f"The theorem is from {shipped.source}. dbsat found this proof." if shipped.source else ""
    return Result(replace(evidence_of(best).certificate, credit=credit), evidence_of(best).theory)


def write(name: str, result: Result, also: tuple[str, ...] = (), search: str = "") -> str:
    """Returns its row of the README."""
    files.make_folder(Path("proofs", name).parent)
    for ending in ENDINGS if result.stats["profiles"] <= MAX_LISTED else ("json", "md"):
        result.save(f"proofs/{name}.{ending}")
    for suffix in (suffix for form in also for suffix in FURTHER[form]):
        result.save(f"proofs/{name}{suffix}", prose=suffix.startswith("-prose"))
    lift, problem = evidence_of(result).certificate.lift, result.problem
    columns = (
        f"[{name}]({name}.md)",
        vector(lift.family.base if lift else (problem.n, problem.m, problem.b)),
        listing(problem.axioms),
        sizes_of(result.stats),
        ", ".join(f"[{form}]({name}{FURTHER[form][0]})" for form in also),
        f"`{search}`" if search else "",
    )
    return f"| {' | '.join(columns)} |\n"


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
        rows.append(write(name, result, shipped.also, shipped.search))
    write("theorem-a/tightness", families.constant((3, 3, 3)))
    files.write("proofs/README.md", INTRODUCTION + "".join(rows) + CLOSING)


if __name__ == "__main__":
    main()
