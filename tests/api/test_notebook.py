"""Answers in a notebook, in a real browser."""

import pytest
from helpers import tool
from playwright.sync_api import sync_playwright

import dbsat

WIDTH = 760  # pixels, as beside a notebook's sidebar
TOO_WIDE = "[...document.querySelectorAll('table')].filter(t => t.getBoundingClientRect().right > innerWidth).length"


@pytest.mark.slow
def test_every_answer_shows_itself_and_no_table_is_cut_off():
    rude = dbsat.outcome_axiom(lambda p, a: dbsat.Violation("<b id=raw>$1 or $2</b>"), name="rude")
    answers = {
        "Minimal impossible": dbsat.conflicts(
            2, 2, 1, "anonymity,neutrality,truthfulness,weak-proportional-representation"
        ),
        "<b id=raw>$1 or $2</b>": dbsat.audit("floor-im", 3, 4, 3, ["jr", "truthfulness", rude], samples=20),
        "The proof that it cannot get": dbsat.forced(
            2, 2, 2, "truthfulness,quota,anonymity", "02 11", explain=True, assume="02 02=02"
        ),
        "Not implied": dbsat.implies(1, 2, 1, "anonymity", "pareto"),
        "n = 9": dbsat.sweep("1..9", 2, 1, "anonymity"),
    }
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=tool("chromium")).new_page()
        page.set_viewport_size({"width": WIDTH, "height": 900})
        for expected, answer in answers.items():
            page.set_content(answer._repr_html_().replace("<details>", "<details open>"))
            assert expected in " ".join(frame.inner_text("body") for frame in page.frames)
            assert [frame.evaluate(TOO_WIDE) for frame in page.frames] == [0] * len(page.frames), expected
