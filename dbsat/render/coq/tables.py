"""A table proof as data for the checker of checking/tables.v."""

from collections.abc import Iterator

from dbsat.kernel.certificate.types import Branch, Citation, Mirror, Step, TableProof
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.theory import Theory
from dbsat.render.coq.script import AT_ONE_SIZE, Script
from dbsat.render.coq.terms import Terms, file_of, listed, wrapped


def theorem(script: Script, proof: TableProof) -> str:
    theory = script.theory
    claim = f"~ exists f,\n    {script.terms.demands(theory.axioms, rows=theory.problem.assume)}"
    lemmas = [refutation(script, theory, proof)]
    return script.text(script.one_size(), claim, lemmas, AT_ONE_SIZE.format(lemma="base_impossible"))


def refutation(script: Script, base: Theory, proof: TableProof) -> str:
    """The section that ends in the lemma `base_impossible`."""
    terms, problem, tables = script.terms, base.problem, _Tables(script.terms, base, proof)
    script.parts.need("proof", "tables")
    profiles = [f"Definition P{k} : profile := {terms.vectors(each)}." for k, each in enumerate(proof.profiles)]
    given = listed(f"({profile}, [{outcome}])" for profile, outcome in map(terms.row, problem.assume))
    lemmas = [
        f"Definition lemma_{k} : lemma := Never P{lemma.profile} {terms.vectors(lemma.outcomes)}\n"
        f"{tables.branch(lemma.proof, '  ')}."
        for k, lemma in enumerate(proof.lemmas, 1)
    ]
    lines = [
        "\n".join(f"Definition {name} := {k}." for k, name in enumerate(tables.pair_axioms.values())),
        "\n".join(profiles),
        wrapped(f"Definition profiles := {listed(f'P{k}' for k in range(len(profiles)))}."),
        wrapped(f"Definition given : facts := {given}."),
        'Infix ";;" := Step (at level 60, right associativity).',
        *lemmas,
        wrapped(f"Definition lemmas : list lemma := {listed(f'lemma_{k + 1}' for k in range(len(lemmas)))}."),
        f"Definition tables : refutation :=\n{tables.branch(proof.root, '  ')}.",
        "Lemma replayed : replay_all axioms (start axioms given profiles) lemmas tables = true.\n"
        "Proof. vm_cast_no_check (eq_refl true). Qed.",
        f"Lemma base_impossible : ~ exists f,\n    {terms.demands(base.axioms, problem.sink, problem.assume)}.\n"
        "Proof.\n"
        "  intros [f H]. apply (table_proof_sound _ _ _ _ _ replayed f); [apply axioms_spelt_out; tauto|].\n"
        "  repeat (apply meets_row; [tauto|]). constructor.\n"
        "Qed.",
    ]
    return script.at_base(base, lines)


class _Tables:
    def __init__(self, terms: Terms, base: Theory, proof: TableProof) -> None:
        self.terms, self.problem, self.proof = terms, base.problem, proof
        self.pair_axioms = {each.name: f"by_{file_of(each.name)}{each.slack or ''}" for each in base.pair_axioms}

    def branch(self, branch: Branch, indent: str) -> str:
        return indent + "(" + "\n".join(self._lines(branch, indent + " ")).lstrip() + ")"

    def _lines(self, branch: Branch, indent: str) -> Iterator[str]:
        """A split is its cases one by one. Each is excluded once refuted, which leaves a contradiction."""
        for step in branch.steps:
            yield wrapped(f"{self._step(step)} {self.terms.vectors(step.excludes)} ;;", indent)
        brackets = 0
        for case in branch.cases:
            outcomes = self.terms.vectors(case.outcomes)
            if isinstance(case.proof, Mirror):
                yield wrapped(f"Mirror {_relabelling(case.proof.relabelling)} P{branch.profile} {outcomes} ;;", indent)
            elif isinstance(case.proof, Branch):
                yield wrapped(f"Case P{branch.profile} {outcomes}", indent)
                yield self.branch(case.proof, indent + "  ") + " ("
                brackets += 1
        yield f"{indent}Contradiction P{branch.profile}{')' * brackets}"

    def _step(self, step: Step) -> str:
        if isinstance(step, Citation):
            return f"Cite {_relabelling(step.relabelling)} P{self.proof.lemmas[step.lemma].profile}"
        forward = step.truthful == "source"
        honest, other = (step.source, step.target) if forward else (step.target, step.source)
        profile = self.proof.profiles[honest]
        voter, report = next(
            (i, report)
            for i in range(len(profile))
            for report in self.proof.profiles[other]
            if self.problem.replaced(profile, i, report) == self.proof.profiles[other]
        )
        direction = "Forward" if forward else "Backward"
        return f"{direction} {self.pair_axioms[step.axiom]} P{honest} {voter} {self.terms.vector(report)}"


def _relabelling(relabelling: Relabelling) -> str:
    return f"(Relabel {listed(relabelling.alternatives)} {listed(relabelling.voters)})"
