"""LaTeX in the look of the paper's appendix, as a whole document or a fragment to \\input."""

import re

from dbsat.render.document import Document, Line, Paragraph, Table

_PREAMBLE = r"""\documentclass[a4paper]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{array,longtable,xcolor}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\begin{document}
"""
_FRAGMENT = "% Needs \\usepackage{array,longtable,xcolor}, and a page in one column.\n"
# Prefer a page break before a case to one between its heading and its table.
_KEEP_WITH_TABLE = r"\vskip 0pt plus 8\baselineskip\penalty-150\vskip 0pt plus -8\baselineskip" + "\n"
_SPECIAL = {
    **{character: "\\" + character for character in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': "''",
    "[": "{[}",
    "]": "{]}",
}
_MARKED = {"left": "{}", "earlier": r"\textcolor{{gray}}{{{}}}", "new": r"\textcolor{{gray}}{{\underline{{{}}}}}"}
_EMS = {"ID": 2.4, "Last mentioned": 4.9, "Truthful ID": 4.0, "Misreport ID": 4.6, "Voter": 2.6, "Axiom": 5.8}
_CHARACTERS_A_ROW = 240  # a row cannot break across pages, so a long one is cut into several


def write(document: Document, fragment: bool) -> str:
    body = "\n\n".join(
        _paragraph(block) if isinstance(block, Paragraph) else _table(block) for block in document.blocks
    )
    body = f"\\begingroup\\sloppy\n{body}\n\\par\\endgroup\n"
    return _FRAGMENT + body if fragment else standalone(body)


def standalone(body: str) -> str:
    return _PREAMBLE + body + "\\end{document}\n"


def escape(text: str) -> str:
    """Text that stays text. pdflatex stops at most characters beyond Latin-1, so those are given by number."""

    def one(character: str) -> str:
        if " " <= character <= "~" or ("\xc0" <= character <= "\xff" and character not in "\xd0\xde\xf0\xfe"):
            return _SPECIAL.get(character, character)
        return f"U+{ord(character):04X}"

    return " ".join(
        r"\allowbreak{}".join("".join(map(one, piece)) for piece in _pieces(word)) for word in text.split(" ")
    )


def _pieces(word: str) -> list[str]:
    """A word too long for a narrow column, cut where it may break."""
    return re.findall(r".{1,10}[,-]|.{1,10}", word) if len(word) > 20 or word.count("-") else [word]


def _paragraph(paragraph: Paragraph) -> str:
    text = re.sub(r"\b([nmb] = \d+)", r"$\1$", escape(paragraph.text))
    text = f"\\emph{{{text}}}" if paragraph.role == "theorem" else text
    text = f"\\textbf{{{escape(paragraph.lead)}}} {text}" if paragraph.lead else text
    if paragraph.role == "explanation":
        return f"{{\\small\\noindent {text}\\par}}"
    return _KEEP_WITH_TABLE * (paragraph.role == "case") + f"\\noindent {text}"


def _table(table: Table) -> str:
    profile = min(
        0.5 * max(len(line.cells["Profile"]) for line in table.lines) + 0.3, 11 if len(table.columns) > 2 else 24
    )
    ems = {column: _EMS.get(column, max(profile, 3.2)) for column in table.columns if column != table.wide}
    rest = rf"\dimexpr\linewidth-{sum(ems.values()):.1f}em-{2 * len(ems)}\tabcolsep\relax"
    kinds = "".join(
        rf">{{\{'raggedright' if column in ('Profile', table.wide) else 'centering'}\arraybackslash}}"
        + (f"p{{{ems[column]:.1f}em}}" if column in ems else f"p{{{rest}}}")
        for column in table.columns
    )
    out = [r"{\small\setlength{\tabcolsep}{3pt}", rf"\begin{{longtable}}{{@{{}}{kinds}@{{}}}}", r"\hline"]
    out += [" & ".join(table.columns) + r" \\", r"\hline", r"\noalign{\smallskip}", r"\endhead", r"\hline", r"\endfoot"]
    for k, line in enumerate(table.lines):
        out += [r"\noalign{\medskip}"] * line.opens + _rows(table, line)
        if line.opens and k + 1 < len(table.lines) and not table.lines[k + 1].opens:
            out[-1] += "*"  # an argument's source stays on the page of its target
    return "\n".join([*out, r"\end{longtable}}"])


def _rows(table: Table, line: Line) -> list[str]:
    marked = [
        r"\allowbreak{}".join(_MARKED[mark].format(piece) for piece in _pieces(text)) for text, mark in line.outcomes
    ]
    step = max(1, _CHARACTERS_A_ROW // (1 + len(line.outcomes[0][0]))) if marked else 1
    rows = []
    for start in range(0, len(marked) or 1, step):
        cells = {column: escape(text) for column, text in line.cells.items() if not start}
        cells[table.wide] = r"\leavevmode " + " ".join(marked[start : start + step])
        rows.append(" & ".join(cells.get(column, "") for column in table.columns) + r" \\")
    return rows
