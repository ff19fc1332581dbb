"""Axioms, vectors and profiles as Coq terms. On a grid, amounts are counted in its steps."""

from collections.abc import Iterable, Sequence
from textwrap import fill

from dbsat.kernel.allocations import Ballot, Profile
from dbsat.kernel.axioms.built_in import stem
from dbsat.kernel.axioms.shapes import Axiom, OutcomeAxiom, PairAxiom
from dbsat.kernel.problem import Row

WIDTH = 120
_RENAMED = {"ejr+": "ejr_plus", "truthfulness:K": "truthfulness_up_to", "idle-alternatives": "idle"}


def file_of(name: str) -> str:
    """The name of an axiom's .v file and of its definition there, or of a reduction's file."""
    return _RENAMED.get(stem(name), name.replace("-", "_"))


def listed(items: Iterable[object]) -> str:
    return f"[{'; '.join(map(str, items))}]"


def wrapped(text: str, indent: str = "") -> str:
    return fill(text, WIDTH, initial_indent=indent, subsequent_indent=indent + "  ", break_long_words=False)


class Terms:
    def __init__(self, grid: int) -> None:
        self.grid = grid
        self._named: dict[str, str] = {}

    def units(self, count: int) -> str:
        return str(count) if self.grid == 1 else f"({count} * steps)"

    def literal(self, vector: Ballot) -> str:
        return listed(int(amount * self.grid) for amount in vector)

    def row(self, row: Row) -> tuple[str, str]:
        return listed(map(self.literal, row.profile)), self.literal(row.outcome)

    def vector(self, vector: Ballot) -> str:
        """A name such as v0120, which is shorter than the list and much quicker for Coq to read."""
        digits = [str(int(amount * self.grid)) for amount in vector]
        name = "v" + "".join(digits) if len(max(digits, key=len)) == 1 else "v_" + "_".join(digits)
        self._named[name] = self.literal(vector)
        return name

    def vectors(self, vectors: Profile) -> str:
        return listed(map(self.vector, vectors))

    def names(self) -> str:
        """The definitions of the names that have been given out."""
        return "\n".join(f"Definition {name} : vector := {self._named[name]}." for name in sorted(self._named))

    def tested(self, axiom: Axiom) -> str:
        """The lemma that the axiom's test decides it."""
        return self._applied(f"{file_of(axiom.name)}_tested", axiom)

    def holds(self, axiom: Axiom) -> str:
        """That the mechanism f has the axiom."""
        definition = self._applied(file_of(axiom.name), axiom)
        if isinstance(axiom, OutcomeAxiom):
            return f"at_every_profile {definition} f"
        return f"at_every_misreport {definition} f" if isinstance(axiom, PairAxiom) else "anonymous f"

    def demands(self, axioms: Sequence[Axiom], sink: bool = False, rows: Sequence[Row] = ()) -> str:
        """That f is a mechanism with these axioms and rows."""
        mechanism = "is_mechanism_with_sink f" if sink else "is_mechanism f"
        fixed = [f"f {profile} = {outcome}" for profile, outcome in map(self.row, rows)]
        return " /\\\n    ".join([mechanism, *map(self.holds, axioms), *fixed])

    def _applied(self, function: str, axiom: Axiom) -> str:
        return f"({function} {self.units(axiom.slack)})" if isinstance(axiom, PairAxiom) and axiom.slack else function
