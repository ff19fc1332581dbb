"""What every writer is given: paragraphs and tables of text with the marks of `markup`, which it has to escape."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from dbsat.render.document.markup import cleaned

if TYPE_CHECKING:
    from dbsat.render.tables.statements import Mark, Section

OUTCOMES = "Outcomes"


@dataclass(frozen=True)
class Style:
    explain: bool = False
    fragment: bool = False
    whole_table: bool = True
    colour: bool = False
    width: int = 80
    prose: bool = False


@dataclass(frozen=True)
class Paragraph:
    lead: str
    text: str
    role: str = "text"  # or theorem, lemma, case, explanation, remark, status

    @property
    def opens_proof(self) -> bool:
        return self.lead.startswith("Proof")


@dataclass(frozen=True)
class Line:
    cells: dict[str, str]
    outcomes: list[tuple[str, Mark]]
    opens: bool = False  # a gap comes before it
    key: str = ""  # of its statement


@dataclass(frozen=True)
class Table:
    columns: list[str]  # the one named by `wide` holds the lines' outcomes
    lines: list[Line]
    wide: str = OUTCOMES


@dataclass
class Document:
    title: str
    blocks: list[Paragraph | Table] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)

    def say(self, text: str, lead: str = "", role: str = "text") -> None:
        self.blocks.append(Paragraph(lead, cleaned(text), role))
