"""A table proof as the paper's appendix lays it out: numbered statements, a table for each case.

The IDs, grey marks and cross-references are all computed here, from the certificate's steps.
"""

from dataclasses import dataclass, field, replace
from typing import Literal

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.certificate.types import Argument, Branch, Mirror, TableProof
from dbsat.kernel.theory import Theory

Mark = Literal["left", "earlier", "new"]
Path = tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Statement:
    """The outcome at this profile is among `left`."""

    id: str
    profile: Profile
    admissible: tuple[Allocation, ...]
    left: tuple[Allocation, ...]
    path: Path = ()
    previous: "Statement | None" = None  # about the same profile
    source: "Statement | None" = None
    step: Argument | None = None

    @property
    def assumed(self) -> bool:
        """A case's assumption. As in the paper, it keeps the ID of the statement that it narrows."""
        return self.previous is not None and self.step is None

    @property
    def key(self) -> str:
        return "-".join([self.id, *map(str, self.path)]) if self.assumed else self.id


@dataclass(frozen=True)
class Row:
    statement: Statement
    fresh: bool  # the statement is made here, not repeated
    continues: bool  # its source is the row above

    def marks(self) -> list[tuple[Allocation, Mark]]:
        statement = self.statement
        before = statement.previous.left if self.fresh and statement.previous else ()
        return [
            (a, "left" if a in statement.left else "new" if a in before else "earlier") for a in statement.admissible
        ]


@dataclass
class Section:
    """The common part (with an empty path) or a case."""

    path: Path
    assumption: Statement | None = None
    rows: list[Row] = field(default_factory=list)
    mirror: Mirror | None = None
    end: Statement | None = None  # what is split on, or has no outcome left
    cases: int = 0


def sections(proof: TableProof, theory: Theory) -> list[Section]:
    found: list[Section] = []
    initial: dict[int, Statement] = {}
    count = 0

    def next_id() -> str:
        nonlocal count
        count += 1
        return f"s{count:03}"

    def lay_out(branch: Branch, section: Section, known: dict[int, Statement]) -> None:
        def latest(k: int, shown: bool) -> Statement:
            if k not in initial:
                admissible = tuple(theory.admissible(proof.profiles[k]))
                initial[k] = Statement("", proof.profiles[k], admissible, admissible)
            if k not in known and shown and not initial[k].id:
                initial[k] = replace(initial[k], id=next_id())
            return known.get(k, initial[k])

        def bring_up(statement: Statement) -> None:
            if not section.rows or section.rows[-1].statement is not statement:
                section.rows.append(Row(statement, fresh=False, continues=False))

        for step in branch.steps:
            source = latest(step.source, shown=True)
            bring_up(source)
            before = latest(step.target, shown=False)
            left = tuple(outcome for outcome in before.left if outcome not in step.excludes)
            known[step.target] = Statement(
                next_id(), before.profile, before.admissible, left, section.path, before, source, step
            )
            section.rows.append(Row(known[step.target], fresh=True, continues=True))

        section.end = end = latest(branch.profile, shown=True)
        section.cases = len(branch.cases)
        if all(row.statement is not end for row in section.rows):
            bring_up(end)
        for k, case in enumerate(branch.cases, 1):
            path = (*section.path, k)
            assumed = Statement(end.id, end.profile, end.admissible, tuple(sorted(case.outcomes)), path, end)
            if isinstance(case.proof, Mirror):
                found.append(Section(path, assumed, mirror=case.proof))
            else:
                found.append(Section(path, assumed, [Row(assumed, fresh=True, continues=False)]))
                lay_out(case.proof, found[-1], {**known, branch.profile: assumed})

    found.append(Section(()))
    lay_out(proof.root, found[0], {})
    return found


def case_name(path: Path) -> str:
    return "Case " + ".".join(map(str, path))
