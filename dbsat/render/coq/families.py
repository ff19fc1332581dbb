"""The sizes of a theorem for all sizes, as simply as they can be said, and the way from them down to the base."""

from dbsat.kernel.lifting.reductions import (
    COPIES,
    IDLE_ALTERNATIVES,
    SPARE_ALTERNATIVES,
    SPARE_UNITS,
    Family,
    Reduction,
)
from dbsat.render.coq.terms import Terms, file_of


def sizes(family: Family, terms: Terms) -> str:
    """Conditions on b, on n and on m, each followed by an arrow."""
    budget = f"{family.base.b} <= b" if _spare(family) else f"b = {terms.units(family.base.b)}"
    return " ".join(f"{condition} ->" for condition in (budget, *_voters(family), _alternatives(family)))


def _spare(family: Family) -> Reduction | None:
    return next((each for each in family.reductions if each in (SPARE_ALTERNATIVES, SPARE_UNITS)), None)


def _voters(family: Family) -> list[str]:
    """With copies, the first condition says how many."""
    n, _, b = family.base
    copies = COPIES in family.reductions
    if _spare(family) and n % b:
        # Voters can be added for more units only if a unit is deserved by a whole number of them.
        in_proportion = [f"Nat.divide ({n} * b) (n * {b})", "0 < n"] if copies else [f"n * {b} = {n} * b"]
        return [*in_proportion, f"b = {b} \\/ Nat.divide b n"]
    least = str(n) if not _spare(family) else "b" if n == b else f"({n // b} * b)"
    return [f"Nat.divide {least} n", "0 < n"] if copies else [f"n = {least}"]


def _alternatives(family: Family) -> str:
    _, m, b = family.base
    idle = IDLE_ALTERNATIVES in family.reductions
    if _spare(family) is not SPARE_ALTERNATIVES:
        return f"{m} <= m" if idle else f"m = {m}"
    least = f"b + {m - b}" if m > b else f"b - {b - m}" if m < b else "b"
    return f"m = {least}" if not idle else "b < m" if m == b + 1 else f"{least} <= m"


def descent(family: Family, terms: Terms) -> str:
    """The proof of the statement: find what each reduction adds, and go down by each in turn."""
    (n, m, b), spare = family.base, _spare(family)
    copies = COPIES in family.reductions
    lines = [f"intros [N M B]. cbn [n m b]. intros ? {'[c ?]' if copies else '?'}{' ?' * len(_voters(family))} F."]
    if terms.grid > 1:
        lines.append("unfold steps in *.")
    if copies:
        lines.append("assert (0 < c) by nia.")
    if spare:
        times = "c * " if copies else ""
        divides = "assumption" if n % b else f"right; exists ({times}{n // b}); lia"
        lines.append(f"destruct (spare_voters N B ({times}{n}) {b}) as (q & ? & ?); [lia|lia|{divides}|].")

    lines.append("apply base_impossible.")
    idle = f"(M + {b} - B - {m})" if spare is SPARE_ALTERNATIVES else f"(M - {m})"
    size = "base"
    for k, reduction in enumerate(family.reductions, 1):
        name, amounts = file_of(reduction.name), {COPIES: "c", IDLE_ALTERNATIVES: idle}.get(reduction, f"q (B - {b})")
        lines.append(f"apply (down_by_{name} {size} {amounts}); [arithmetic..|].")
        lines.append(f"set (size_{k} := with_{name} {amounts} {size}).")
        size = f"size_{k}"
    lines.append("apply weaker_axioms; [arithmetic..|].")
    lines.append(f"replace {size} with {{| n := N; m := M; b := B |}}; [exact F|]. apply same_size; arithmetic.")
    return "\n  ".join(lines)
