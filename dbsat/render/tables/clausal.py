"""What there is to tell a reader about a clausal proof or case."""

from dbsat.kernel.certificate.types import ClausalCase, ClausalProof
from dbsat.kernel.theory import Theory
from dbsat.render.document.blocks import OUTCOMES, Document, Style, Table, TableRow
from dbsat.render.tables.rows import some_outcomes
from dbsat.render.words.descriptions import Describer
from dbsat.render.words.theorem import titles
from dbsat.render.words.vocabulary import as_shown
from dbsat.system.text import counted


def case_in_words(case: ClausalCase) -> str:
    return (
        f"This case is refuted by machine. The axioms give clauses about {counted(len(case.profiles), 'profile')} and "
        f"the outcomes left there, and the certificate derives a contradiction from them by unit propagation, in "
        f"{counted(len(case.lines), 'line')}."
    )


def write(document: Document, proof: ClausalProof, theory: Theory, style: Style) -> None:
    whole = len(proof.profiles) == theory.profile_count
    why = "A table proof would be unreasonably long"
    if whole and theory.denied:
        why = "A counterexample could show itself at any profile"
    elif whole and theory.existential_axioms:
        why = f"Tables cannot express {titles(theory.existential_axioms, 'or')}"
    subjects = titles(theory.required) + " and " * bool(theory.required and theory.denied)
    subjects += f"a violation of {titles(theory.denied)}" * bool(theory.denied)
    scope = f"all {len(proof.profiles):,} profiles" if whole else f"a core of {counted(len(proof.profiles), 'profile')}"
    symmetry = " Of mechanisms that differ by a relabelling, it considers one." * bool(proof.relabellings)
    document.prove(
        f"{why}, so this proof is clausal{', and has no form in prose' * style.prose}. The checker derives clauses for "
        f"{subjects} on {scope}, and replays a DRUP refutation of them by unit propagation.{symmetry} The JSON "
        "certificate holds the profiles and the refutation, and the formats cnf, lrat and drup hand them to other "
        "checkers."
    )
    if style.whole_table and not whole and not style.prose:
        describer, lines = Describer(theory.setting), []
        for profile in proof.profiles:
            shown = as_shown(theory, profile)
            outcomes = some_outcomes(describer, shown, theory.admissible(profile))
            lines.append(TableRow({"Profile": theory.setting.show_profile(shown)}, outcomes))
        document.blocks.append(Table(["Profile", OUTCOMES], lines))
