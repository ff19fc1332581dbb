import re
import subprocess

import pytest
from helpers import tool
from proof_samples import EXAMPLES, example, flat

import dbsat
from dbsat.render.writers import latex

RELEASED = r"\documentclass{article}\usepackage{array,longtable,xcolor}"
PAPER = r"\documentclass[twocolumn%s]{article}\usepackage{amsmath,amsthm,array,longtable,xcolor}"
OWN_THEOREMS = r"\newtheorem{theorem}{Theorem}\newtheorem{lemma}[theorem]{Lemma}"


def compiled(folder, source, runs=1):
    """The log of the last run."""
    (folder / "p.tex").write_text(source, encoding="utf-8")
    for _ in range(runs):
        command = [tool("pdflatex"), "-halt-on-error", "-interaction=nonstopmode", "p.tex"]
        done = subprocess.run(command, cwd=folder, capture_output=True)
        log = done.stdout.decode(errors="replace")
        assert done.returncode == 0, log[-2000:]
    assert "Overfull" not in log, re.findall(r"Overfull.*\n.*", log)
    return log


def document(preamble, fragments):
    return "\n".join([preamble, r"\begin{document}", *fragments, r"\end{document}"])


@pytest.mark.parametrize("name", ["appendix", "wide", "hostile", "lemma", "lifted", "table"])
def test_a_document_compiles_within_the_page_in_one_run(tmp_path, name):
    assert "undefined" not in compiled(tmp_path, example(name).render("latex", explain=True))


@pytest.mark.slow
@pytest.mark.parametrize(
    "preamble", [RELEASED, PAPER % "", PAPER % ",12pt" + OWN_THEOREMS], ids=["released", "10pt", "12pt"]
)
def test_fragments_fit_together_in_any_paper(tmp_path, preamble):
    fragments = [
        example(name).render("latex", fragment=True, prose=prose) for name in EXAMPLES for prose in (False, True)
    ]
    log = compiled(tmp_path, document(preamble, [*fragments, fragments[-1]]), runs=2)
    assert "multiply" not in log and "undefined" not in log


def test_a_fragment_has_environments_with_labels_and_no_verdict():
    tables, prose = (example("lifted").render("latex", fragment=True, prose=prose) for prose in (False, True))
    assert re.search(r"\\begin\{theorem\}\\label", tables) and re.search(r"\\begin\{lemma\}\\label", tables)
    assert tables.count(r"\begin{proof}") == tables.count(r"\end{proof}") == tables.count(r"\begin{lemma}") + 1
    assert "Verdict" not in tables and r"$b \ge 3$" in tables
    assert not set(re.findall(r"\\label\{.*?\}", tables)) & set(re.findall(r"\\label\{.*?\}", prose))


@pytest.mark.slow
def test_a_sweeps_latex_compiles(cli, tmp_path):
    compiled(tmp_path, cli("sweep --n 1..12 --m 2 --b 1 --axioms anonymity,neutrality,ejr+ --format latex").out)


def test_in_two_columns_a_rows_outcomes_stand_on_its_line(tmp_path):
    compiled(tmp_path, document(PAPER % "", [example("wlog").render("latex", fragment=True)]))
    shown = subprocess.run([tool("pdftotext"), "-layout", "p.pdf", "-"], cwd=tmp_path, capture_output=True, text=True)
    assert re.search(r"s001 +\d{4} \d{4} \d{4} +\d{4}", shown.stdout)


def test_accents_and_symbols_are_typeset(tmp_path):
    def near(profile, outcome):
        """A voter\u2019s \u2113\u2081 distance is \u2264 2b, as Erd\u0151s might say; 100% of them & more."""
        return False

    compiled(tmp_path, dbsat.prove(2, 2, 2, [dbsat.outcome_axiom(near)]).render("latex"))
    shown = flat(subprocess.run([tool("pdftotext"), "p.pdf", "-"], cwd=tmp_path, capture_output=True, text=True).stdout)
    assert "\u2264 2b" in shown and "100% of them & more" in shown and "U+" not in shown


def test_every_character_compiles_without_a_package(tmp_path):
    every = [chr(code) for code in (*range(0x20, 0x500), *range(0x1D00, 0x2C00), *range(0x1D400, 0x1D800, 7))]
    text = "\n".join(latex.escape(character) for character in every if character.isprintable())
    compiled(tmp_path, document(r"\documentclass{article}\raggedright", [text]))
    assert latex.escape("e\u0301 \u4e2d") == r"\'{e} U+4E2D"


@pytest.mark.parametrize("preamble", [RELEASED, PAPER % ""], ids=["one column", "two columns"])
def test_a_map_of_verdicts_fits_either_page(tmp_path, preamble):
    dbsat.sweep(1, 2, 1, "jr", output=tmp_path / "map.tex", fragment=True)
    assert "Output written" in compiled(tmp_path, document(preamble, [r"\input{map}"] * 2))
