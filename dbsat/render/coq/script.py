"""The layout of a Coq file, and what the three kinds of theorem share."""

from collections.abc import Sequence
from textwrap import fill

from dbsat.kernel.axioms.shapes import OutcomeAxiom, PairAxiom
from dbsat.kernel.theory import Theory
from dbsat.render.coq.parts import Parts
from dbsat.render.coq.terms import WIDTH, Terms, file_of, listed, wrapped

_HEADER = """\
(* Written by dbsat, for Coq 8.16 and its standard library. To check it, run coqc on this file (whose name must be
   made of letters, digits and underscores). The last line printed must be: Closed under the global context.

   Only the first part has to be read and believed. The second proves its statement, and assumes nothing. *)"""

# The proof of a statement that begins with `one_size`, from the same at the size `base`.
AT_ONE_SIZE = "intros [voters alternatives budget]. cbn [n m b]. intros -> -> ->. exact {lemma}."


class Script:
    """A file in the making. Its page holds only what the theory's own setting and axioms need."""

    def __init__(self, theory: Theory, credit: str = "") -> None:
        self.theory, self.credit = theory, credit
        setting = theory.setting
        on_grid = setting.grid > 1
        restriction, _, support = (setting.restriction.name if setting.restriction else "any_ballot").partition(":")
        self.terms = Terms(setting.grid)
        self.parts = Parts(
            {
                "model": "grid" if on_grid else setting.model.name,
                "restriction": restriction,
                "preferences": setting.utility.name,
            },
            {
                "grid": setting.grid,
                "support": support,
                "unit": "steps" if on_grid else "1",
                "l_units": "(l * steps)" if on_grid else "l",
            },
        )
        self.parts.need("statement", "profiles", *(file_of(axiom.name) for axiom in theory.axioms))
        self._preamble, self._page = self.parts.take("preamble"), self.parts.take("statement")

    def one_size(self) -> str:
        problem = self.theory.problem
        return f"n = {problem.n} -> m = {problem.m} -> b = {self.terms.units(problem.b)} ->"

    def at_base(self, base: Theory, lines: Sequence[str]) -> str:
        """A section about one size. Its lines may speak of `axioms`, and of vectors by their names."""
        problem, terms = base.problem, self.terms
        self.parts.need("proof", "theories", *(file_of(axiom.name) for axiom in base.axioms))
        outcome = [f"OutcomeRule _ _ {terms.tested(each)}" for each in base.axioms if isinstance(each, OutcomeAxiom)]
        pair = [f"PairRule _ _ {terms.tested(each)}" for each in base.axioms if isinstance(each, PairAxiom)]
        return _paragraphs(
            f"Definition base : Size := {{| n := {problem.n}; m := {problem.m}; b := {terms.units(problem.b)} |}}.",
            "Section Base.\n#[local] Existing Instance base.",
            "Definition axioms : theory := {|\n"
            f"  sink := {str(problem.sink).lower()}; anonymity := {str(problem.anonymous).lower()};\n"
            f"{wrapped(f'outcome_rules := {listed(outcome)};', '  ')}\n"
            f"{wrapped(f'pair_rules := {listed(pair)} |}}.', '  ')}",
            f"Lemma axioms_spelt_out f : obeys axioms f <->\n    {terms.demands(base.axioms, problem.sink)}.\n"
            "Proof.\n"
            "  unfold obeys, axioms. cbn [sink anonymity outcome_rules pair_rules].\n"
            "  rewrite ?Forall_cons_iff, ?Forall_nil_iff. cbn [outcome_axiom pair_axiom]. tauto.\n"
            "Qed.",
            terms.names(),
            *lines,
            "End Base.",
        )

    def opening(self) -> list[str]:
        return [
            _HEADER,
            *self._comment(),
            _title("1. The theorem"),
            *self._preamble,
            _section("Definitions", self._page),
        ]

    def library(self) -> list[str]:
        """All the parts that have been asked for, other than those on the page."""
        imports = self.parts.take("preamble")
        return [*imports, _section("AnySize", self.parts.take("statement", "proof")), *self.parts.take()]

    def text(self, sizes: str, claim: str, lemmas: Sequence[str], proof: str) -> str:
        return (
            _paragraphs(
                *self.opening(),
                ("(* Nat.divide x y says that x divides y. *)\n" if "Nat.divide" in sizes else "")
                + f"Definition statement : Prop :=\n  forall s : Size, {sizes}\n  {claim}.",
                _title("2. The proof"),
                *self.library(),
                *lemmas,
                f"Theorem main : statement.\nProof.\n  {proof}\nQed.",
                "Print Assumptions main.",
            )
            + "\n"
        )

    def _comment(self) -> list[str]:
        """The credit is anyone's text. Without stars and quotes, it can neither end a comment nor open a string."""
        harmless = "".join(letter if letter.isprintable() else " " for letter in self.credit)
        harmless = " ".join(harmless.replace("*", " ").replace('"', "'").split())
        return [fill(f"(* Credit: {harmless}", WIDTH - len(" *)"), subsequent_indent="   ") + " *)"] if harmless else []


def _title(words: str) -> str:
    return f"(** * {words} *)"


def _section(name: str, parts: Sequence[str]) -> str:
    return _paragraphs(f"Section {name}.\nContext {{s : Size}}.", *parts, f"End {name}.")


def _paragraphs(*paragraphs: str) -> str:
    return "\n\n".join(filter(None, paragraphs))
