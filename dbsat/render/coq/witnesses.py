"""A small mechanism as an existence theorem: its table, for the test of checking/witnesses.v."""

from collections.abc import Mapping

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.theory import Theory
from dbsat.render.coq.script import AT_ONE_SIZE, Script
from dbsat.render.coq.support import refuse
from dbsat.render.coq.terms import wrapped

MAX_ROWS = 10_000
MAX_MISREPORTS = 1_000_000  # rows times voters times ballots
_ROWS_PER_LIST = 200  # Coq reads long lists slowly


def require_small(theory: Theory) -> None:
    rows = theory.profile_count
    misreports = rows * theory.problem.n * theory.setting.ballot_count
    if rows > MAX_ROWS or misreports > MAX_MISREPORTS:
        refuse(
            f"the mechanism has {rows:,} rows and {misreports:,} misreports, "
            f"and the limits are {MAX_ROWS:,} and {MAX_MISREPORTS:,}",
            "Lower n, m or b, or choose another format",
        )


def theorem(script: Script, mechanism: Mapping[Profile, Allocation]) -> str:
    theory, terms = script.theory, script.terms
    require_small(theory)
    script.parts.need("proof", "witnesses")
    rows = [f"({terms.vectors(profile)}, {terms.vector(mechanism[profile])})" for profile in theory.profiles()]
    lists = {f"rows_{k}": rows[k : k + _ROWS_PER_LIST] for k in range(0, len(rows), _ROWS_PER_LIST)}
    claim = f"exists f,\n    {terms.demands(theory.axioms, rows=theory.problem.assume)}"
    lines = [
        *(f"Definition {name} := [\n  " + ";\n  ".join(some) + "]." for name, some in lists.items()),
        wrapped(f"Definition witness := tabled axioms ({' ++ '.join(lists)})."),
        "Lemma witness_tested : witness_test axioms witness = true.\nProof. vm_cast_no_check (eq_refl true). Qed.",
        f"Lemma base_possible : {claim}.\n"
        "Proof.\n"
        "  exists witness. assert (H : obeys axioms witness) by exact (witness_sound _ _ witness_tested).\n"
        "  apply axioms_spelt_out in H. decompose [and] H.\n"
        "  repeat apply conj; lazymatch goal with |- _ = _ => vm_compute; reflexivity | _ => assumption end.\n"
        "Qed.",
    ]
    lemmas = [script.at_base(theory, lines)]
    return script.text(script.one_size(), claim, lemmas, AT_ONE_SIZE.format(lemma="base_possible"))
