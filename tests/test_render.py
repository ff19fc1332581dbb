import csv
import json
import re
import subprocess
from functools import cache

import pytest
from helpers import DATA, PLUGIN, PROOFS, ROOT, tool

import dbsat
from dbsat.render.document import Style, Table
from dbsat.render.layout import lay_out

HOSTILE = '<script>alert(1)</script> \\input{/etc/passwd} $x$ 100% #panic() _a_ [b](c) "; \x1b[31m & ~ ^ \u4e2d \xe9'
SHIPPED = sorted(PROOFS.glob("*/*.json"))


@cache
def example(name):
    if name == "wide":
        squeeze = dbsat.outcome_axiom(lambda p, a: a[0] == min(12, p[0][1] + p[1][0] // 6), name="squeeze")
        return dbsat.prove(2, 3, 12, ["truthfulness", squeeze], effort=0)
    if name == "hostile":

        def jr(profile, outcome):
            return all(dbsat.utility(p, outcome) for p in profile) or dbsat.Violation(HOSTILE)

        jr.__doc__ = HOSTILE
        return dbsat.prove(
            3, 3, 3, ["anonymity", "truthfulness", "pareto", dbsat.outcome_axiom(jr, name="mine")], effort=0
        )
    if name == "many-voters":
        return dbsat.prove(6, 3, 3, "anonymity,truthfulness,jr,pareto", effort=0)
    if name == "mixed":
        return dbsat.prove(
            2,
            2,
            2,
            [
                "neutrality",
                "monotonicity",
                dbsat.pair_axiom(lambda p, q, a, new: a != new, name="always-a-change-of-outcome"),
            ],
        )
    return dbsat.check(PROOFS / "jr/appendix.json" if name == "appendix" else DATA / "format1" / f"{name}.json")


EXAMPLES = ["appendix", "wlog", "ordered", "neutrality", "clausal", "table", "wide", "hostile", "many-voters", "mixed"]


def test_the_appendix_is_regenerated_row_for_row():
    result = example("appendix")
    tables = [b for b in lay_out(result._certificate, result._theory, {}, Style()).blocks if isinstance(b, Table)]
    ours = [
        [
            str(k),
            line.cells["ID"],
            line.cells["Profile"],
            *(" ".join(text for text, mark in line.outcomes if mark == wanted) for wanted in ("left", "new")),
            *(line.cells.get(column, "") for column in ("Last mentioned", "Truthful ID", "Misreport ID")),
        ]
        for k, table in enumerate(tables)
        for line in table.lines
    ]
    with open(DATA / "appendix.csv") as stream:
        printed = list(csv.reader(stream))[1:]
    differences = [
        (theirs[1], a, b)
        for row, theirs in zip(ours, printed, strict=True)
        for a, b in zip(row, theirs, strict=True)
        if a != b
    ]
    # The paper gives a cross-reference on one repeated row only, and misprints s086 twice.
    assert differences == [("s034", "", "s033"), ("s093", "s086", "s093"), ("s089", "s086", "s093")]


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_shipped_proofs_are_valid_and_their_tables_current(path):
    result = dbsat.check(path)
    for ending, format in {"json": "json", "txt": "text", "md": "markdown", "tex": "latex", "html": "html"}.items():
        assert path.with_suffix(f".{ending}").read_text() == result.render(format)
    assert f"| {result.stats['profiles']} | {result.stats['arguments']} |" in (PROOFS / "README.md").read_text()


def test_shipped_proofs_meet_their_targets():
    stats = {path.stem: json.loads(path.read_text())["stats"] for path in SHIPPED}
    assert stats["jr"]["profiles"] <= 13 and stats["jr"]["arguments"] <= 30
    assert stats["jr-without-anonymity"]["profiles"] <= 28
    assert stats["ejr-plus"]["profiles"] == stats["ejr-plus-without-range-respect"]["profiles"] == 4
    assert all(("wlog" in counts) == name.endswith("wlog") for name, counts in stats.items())
    assert (PROOFS / "jr/appendix.json").read_text() == (ROOT / "dbsat/paper/appendix.json").read_text()


@pytest.mark.parametrize("name", EXAMPLES)
def test_text_fits_80_columns_without_escape_codes(name):
    text = example(name).render(explain=True)
    assert max(map(len, text.splitlines())) <= 80 and "\x1b" not in text


def test_large_budgets_are_written_with_commas():
    assert re.search(r"\(\d+,\d+,\d+\) \(\d+,\d+,\d+\)", example("wide").render())


def test_without_anonymity_an_argument_names_its_voter():
    assert "Voter" in example("ordered").render() and "Voter" not in example("wlog").render()


def test_several_linking_axioms_get_a_column():
    assert "| Axiom |" in example("mixed").render("markdown")


def test_explanations_give_the_papers_example():
    text = " ".join(example("appendix").render(explain=True).split())
    assert (
        "s039: At 0003 0030 2010 (s032), voter 1, whose true ballot is 0003, gets 1011 (distance 4). If she misreports "
        "1002, the profile is 0030 1002 2010. So by truthfulness, 0030 1002 2010 cannot have outcome 0012 (distance 2)."
    ) in text
    assert "violates JR: voter 3 alone supports alternative 2 and is unrepresented" in text


def compile_latex(folder, source):
    (folder / "p.tex").write_text(source, encoding="utf-8")
    done = subprocess.run(
        [tool("pdflatex"), "-halt-on-error", "-interaction=nonstopmode", "p.tex"], cwd=folder, capture_output=True
    )
    log = done.stdout.decode(errors="replace")
    assert done.returncode == 0 and "Overfull" not in log, log


@pytest.mark.parametrize("name", EXAMPLES)
def test_latex_compiles_within_the_page(tmp_path, name):
    compile_latex(tmp_path, example(name).render("latex", explain=True))


def test_a_latex_fragment_fits_a_narrow_article_twice(tmp_path):
    example("ordered").save(tmp_path / "f.tex", fragment=True)
    compile_latex(
        tmp_path,
        r"\documentclass{article}\usepackage{array,longtable,xcolor}\begin{document}\input{f}\input{f}\end{document}",
    )


def test_a_sweeps_latex_compiles(cli, tmp_path):
    compile_latex(tmp_path, cli("sweep --n 1..12 --m 2 --b 1 --axioms anonymity,neutrality,ejr+ --format latex").out)


@pytest.mark.parametrize("name", EXAMPLES)
def test_pdf_and_dot(tmp_path, name):
    example(name).save(tmp_path / "p.pdf", explain=True)
    assert (tmp_path / "p.pdf").read_bytes().startswith(b"%PDF")
    drawn = subprocess.run([tool("dot"), "-Tsvg"], input=example(name).render("dot").encode(), capture_output=True)
    assert b"<svg" in drawn.stdout and not drawn.stderr


def test_a_users_text_stays_text():
    from markdown_it import MarkdownIt

    result = example("hostile")
    assert "<script>alert" not in result.render("html", explain=True)
    assert "\\input" not in result.render("latex", explain=True)
    page = MarkdownIt().render(result.render("markdown", explain=True))
    assert "&lt;script&gt;alert(1)" in page and "<a " not in page and "_a_" in page


def test_a_result_shows_itself_in_a_notebook():
    assert re.fullmatch(r'<iframe srcdoc="[^"<]*s054[^"<]*" [^<]*></iframe>', example("appendix")._repr_html_())


def test_a_mechanism_is_summarised_on_screen_and_saved_whole(cli, tmp_path):
    assert len(cli("prove --n 3 --m 3 --b 3").out.splitlines()) < 25
    cli("prove --n 3 --m 3 --b 3 -o f.txt -o f.json --plugin", PLUGIN)
    assert len(re.findall(r"^\d{3} \d{3} \d{3} ", (tmp_path / "f.txt").read_text(), re.M)) == 220
    assert len(json.loads((tmp_path / "f.json").read_text())["mechanism"]["table"]) == 220
