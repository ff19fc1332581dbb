"""LaTeX tables in the look of the paper's appendix.

A page in one column gets a longtable. That package refuses two columns, so there a fragment sets each row by itself,
with its outcomes below the other cells. The rows are written once, and macros choose how to read them.
"""

from collections.abc import Callable

from dbsat.render.document.blocks import Table, TableRow
from dbsat.render.document.markup import plain
from dbsat.render.writers.latex_text import escape, inline, pieces

MACROS = r"""\def\dbsattable#1{\dimen0=\linewidth \ifdim\columnwidth<\textwidth \dimen0=0pt \fi
  \ifdim\dimen0<#1 \expandafter\dbsatnarrow \else \expandafter\dbsatwide \fi}
\def\dbsatwide#1#2#3#4#5{\def\dbsatrow{}\def\dbsatgap{\noalign{\medskip}}\def\dbsatend{\end{longtable}}%
  \begin{longtable}{#1}\hline #2\\\hline\noalign{\smallskip}\endhead\hline\endfoot}
\def\dbsatnarrow#1#2#3#4#5{\par\medskip\footnotesize\ifdim\linewidth<26em \scriptsize\fi
  \parskip=0pt \tabcolsep=2pt \raggedright \let\dbsatrow#5\let\dbsatgap\medskip
  \def\dbsatcells##1{\noindent\begin{tabular}[t]{#3}##1\end{tabular}\par}%
  \def\dbsatend{\nobreak\smallskip\hrule\medskip}%
  \hrule\nobreak\smallskip\dbsatcells{#4}\nobreak\smallskip\hrule\nobreak\smallskip}
\def\dbsatbeside#1\\{\dbsatcells{#1}\csname @ifstar\endcsname\nobreak\relax}
\def\dbsatbelow#1&#2&#3&#4\\{\dbsatcells{#1&#2&#4}\nobreak
  {\leftskip=3em \noindent\strut\ignorespaces#3\strut\par}\csname @ifstar\endcsname\nobreak\relax}
"""
_MARKED = {"left": "{}", "earlier": r"\textcolor{{gray}}{{{}}}", "new": r"\textcolor{{gray}}{{\underline{{{}}}}}"}
_EMS = {"ID": 2.6, "Last mentioned": 4.9, "Truthful ID": 4.6, "Misreport ID": 4.6, "Voter": 2.6}
_NARROW = {"Last mentioned": ("Last", 2.6)}  # headings and widths, where room is short
_REASONS = ("Axiom", "Reason")  # they follow the outcomes, to save a column
_LEAST_WIDE = 9  # ems for the outcomes
_CHARACTERS_A_ROW = 240  # a row cannot break across pages, so a long one is cut into several
_LONGEST_WORD = 9  # that fits every column


def write(table: Table, fragment: bool, reference: Callable[[str], str]) -> str:
    columns = [column for column in table.columns if column not in _REASONS]
    ems = {column: _EMS.get(column) or _needed(table, column) for column in columns if column != table.wide}
    heading = " & ".join(map(escape, columns))
    out = [r"{\small\setlength{\tabcolsep}{3pt}"]
    if fragment:
        least = f"{sum(ems.values()) + len(ems) + _LEAST_WIDE:.1f}em"
        arguments = [least, _kinds(columns, ems), heading, *_narrow(table, columns, ems)]
        out.append(r"\dbsattable" + "%\n".join(f"{{{each}}}" for each in arguments))
    else:
        out += [rf"\begin{{longtable}}{{{_kinds(columns, ems)}}}", r"\hline", heading + r" \\", r"\hline"]
        out += [r"\noalign{\smallskip}", r"\endhead", r"\hline", r"\endfoot"]
    for k, line in enumerate(table.rows):
        out += [r"\dbsatgap" if fragment else r"\noalign{\medskip}"] * line.opens
        out += [r"\dbsatrow " * fragment + row for row in _rows(table, columns, line, reference)]
        if (line.opens or (line.key and not k)) and k + 1 < len(table.rows) and not table.rows[k + 1].opens:
            out[-1] += "*"  # an argument's source stays on the page of its target
    return "\n".join([*out, r"\dbsatend}" if fragment else r"\end{longtable}}"])


def _needed(table: Table, column: str) -> float:
    longest = max((len(plain(line.fields.get(column, ""))) for line in table.rows), default=0)
    heading = max(map(len, column.split()))
    return min(0.5 * max(longest, heading, _LONGEST_WORD) + 0.3, 11 if len(table.columns) > 2 else 24)


def _narrow(table: Table, columns: list[str], ems: dict[str, float]) -> list[str]:
    """The kinds of column, their heading, and the macro that reads a row."""
    if columns[:3] == ["ID", "Profile", table.wide]:
        kept = [column for column in columns if column != table.wide]
        widths = {column: _NARROW.get(column, ("", ems[column]))[1] for column in kept if column != "Profile"}
        names = {"Profile": f"Profile, {table.wide.lower()}"} | {key: name for key, (name, _) in _NARROW.items()}
        return [_kinds(kept, widths), " & ".join(names.get(column, column) for column in kept), r"\dbsatbelow"]
    shrink = min(1, 15 / sum(ems.values()))
    widths = {column: width * shrink for column, width in ems.items()}
    return [_kinds(columns, widths), " & ".join(map(escape, columns)), r"\dbsatbeside"]


def _kinds(columns: list[str], ems: dict[str, float]) -> str:
    """The one column without a width takes the rest of the line."""
    widths = {column: f"{width:.1f}em" for column, width in ems.items()}
    rest = rf"\dimexpr\linewidth{''.join(f'-{width}' for width in widths.values())}-{2 * len(ems)}\tabcolsep\relax"
    kinds = (
        rf">{{\{'centering' if column in _EMS else 'raggedright'}\arraybackslash}}p{{{widths.get(column, rest)}}}"
        for column in columns
    )
    return f"@{{}}{''.join(kinds)}@{{}}"


def _rows(table: Table, columns: list[str], line: TableRow, reference: Callable[[str], str]) -> list[str]:
    marked = [
        r"\allowbreak{}".join(
            _MARKED.get(mark, "{}").format(escape(piece)) for piece in pieces(text, 2 * _LEAST_WIDE - 2)
        )
        for text, mark in line.outcomes
    ]
    marked += [rf"\emph{{({inline(line.fields[each], reference)})}}" for each in _REASONS if each in line.fields]
    step = max(
        1, _CHARACTERS_A_ROW // (1 + max((len(text) for text, mark in line.outcomes if mark != "words"), default=0))
    )
    rows = []
    for start in range(0, len(marked) or 1, step):
        cells = {column: inline(text, reference, _LONGEST_WORD) for column, text in line.fields.items() if not start}
        cells[table.wide] = r"\leavevmode " + " ".join(marked[start : start + step])
        rows.append(" & ".join(cells.get(column, "") for column in columns) + r" \\")
    return rows
