"""A table proof in the layout of the paper's appendix, with the words around its tables."""

from dbsat.kernel.allocations import Profile
from dbsat.kernel.axioms.links import GROUP_TRUTHFULNESS, PARTICIPATION
from dbsat.kernel.axioms.shapes import LinkAxiom, PairAxiom
from dbsat.kernel.axioms.structure import NEUTRALITY
from dbsat.kernel.certificate.types import Argument, Citation, TableProof
from dbsat.kernel.theory import Theory
from dbsat.render.document.blocks import OUTCOMES, Document, Style, Table, TableRow
from dbsat.render.tables import clausal, rows, sentences
from dbsat.render.tables.statements import Row, Section, Statement, case_name, sections
from dbsat.render.words.descriptions import Describer
from dbsat.render.words.glossary import title
from dbsat.render.words.theorem import titles
from dbsat.render.words.vocabulary import label, words


class Tables:
    """`marks` says how the format shows outcomes that were excluded earlier, and just now."""

    def __init__(self, proof: TableProof, theory: Theory, style: Style, marks: tuple[str, str]) -> None:
        self.theory, self.setting, self.style, self.marks = theory, theory.setting, style, marks
        self.sections, self.describer = sections(proof, theory), Describer(theory.setting)
        self.explained: set[Profile] = set()
        steps = proof.steps()
        self.used = list(dict.fromkeys(theory.axiom(step.axiom) for step in steps if isinstance(step, Argument)))
        self.cites = any(isinstance(step, Citation) for step in steps)
        self.one_voter = [axiom for axiom in self.used if isinstance(axiom, PairAxiom) or axiom is PARTICIPATION]
        self.columns = ["ID", "Profile", OUTCOMES, "Last mentioned"]
        self.columns += ["Truthful ID", "Misreport ID"] * bool(self.one_voter or GROUP_TRUTHFULNESS in self.used)
        self.columns += ["Voter"] * bool(self.one_voter and not theory.problem.anonymous)
        self.columns += ["Reason"] if self.cites else ["Axiom"] * (len(self.used) > 1)
        end = self.sections[0].end
        self.hopeless = end if end and not end.admissible else None  # a profile that refutes the axioms by itself

    def supposition(self, counterexample: bool) -> str:
        return "" if self.hopeless else f"Suppose that {'there is a counterexample' if counterexample else 'one does'}."

    def conventions(self) -> list[str]:
        if self.hopeless:
            return []
        theory, outcome = self.theory, words(self.setting).outcome
        admitted = f"the {outcome}s that satisfy {titles(theory.outcome_axioms)}"
        first = (
            f"{sentences.notation(theory)} Each row gives {admitted if theory.outcome_axioms else f'all {outcome}s'} "
            f"at a profile. Those excluded earlier are {self.marks[0]}, those excluded in that row are "
            f"{self.marks[1]}, and the row states that the {words(self.setting).mechanism} picks one of the others."
        )
        crowded = any(len(row.statement.admissible) >= rows.CROWDED for each in self.sections for row in each.rows)
        if crowded:
            first += (
                f" Where {rows.CROWDED} or more are admissible, a row says only which it excludes, of those that were "
                f"left, and which it leaves."
            )
        if crowded or any(self._long(section.assumption) for section in self.sections):
            first += f" {sentences.what_she_gets(self.setting)}"
        return [first.strip(), " ".join(self._how_rows_follow())]

    def _how_rows_follow(self) -> list[str]:
        parts = [f"A row directly below another follows from it by {titles(self.used, 'or')}."] * bool(self.used)
        if pairs := [axiom for axiom in self.used if isinstance(axiom, PairAxiom)]:
            voter = (
                "one voter's ballot" if self.theory.problem.anonymous else "the ballot of the voter in the Voter column"
            )
            parts.append(
                f"{f'Under {titles(pairs)}, the' if len(pairs) < len(self.used) else 'The'} two profiles differ in "
                f"{voter}: the one under Truthful ID holds her true ballot, and the one under Misreport ID her other "
                f"report, each shown beside the ID."
            )
        for axiom in self.used:
            if axiom is PARTICIPATION:
                parts.append("Under participation, she votes at Truthful ID, and is absent at Misreport ID.")
            elif axiom is GROUP_TRUTHFULNESS:
                parts.append("Under group truthfulness, a coalition turns the profile at Truthful ID into the other.")
            elif isinstance(axiom, LinkAxiom):
                parts.append(f"Under {title(axiom)}, the two profiles are linked, and their outcomes must go together.")
        alternatives = words(self.setting).alternatives
        if NEUTRALITY in self.used:
            parts.append(
                f"Under neutrality, the lower profile is the upper one with its {alternatives} reordered as shown."
            )
        if self.cites:
            voters = ", and then the voters," * (not self.theory.problem.anonymous)
            parts.append(f"A row that cites a lemma applies it with the {alternatives}{voters} reordered as shown.")
        if self.cites or NEUTRALITY in self.used:
            order = [label(self.setting, j) for j in (*range(1, self.setting.m), 0)]
            parts.append(f"The order ({','.join(order)}) moves {order[0]} to the front, and {order[-1]} to the end.")
        return [*parts, "Last mentioned is the previous statement about the row's profile."]

    def write(self, document: Document, lemma: int, of_theorem: bool, opening: list[str]) -> None:
        """The proof of a lemma, or (as lemma 0) of the theorem."""
        own = [section for section in self.sections if section.lemma == lemma]
        if self.hopeless:
            profile, outcome = self.hopeless.profile, words(self.setting).outcome
            axioms = titles(self.theory.outcome_axioms)
            document.prove(
                f"At profile {self.setting.show_profile(profile)}, no {outcome} satisfies {axioms}.", of_theorem
            )
            for sentence in sentences.inadmissible_in_words(self.theory, profile, ()) if self.style.explain else ():
                document.say(sentence, role="explanation")
            return
        document.prove(opening[0], of_theorem)
        for paragraph in opening[1:]:
            document.say(paragraph)
        for section in own:
            self._section(document, section)
        if own[0].cases:
            document.say("Every case ends in a contradiction, which completes the proof.")

    def _section(self, document: Document, section: Section) -> None:
        if section.assumption and section.path:
            parts = [f"{self._has(section.assumption)}."]
            parts += [sentences.mirror_in_words(self.theory, section.path, section.mirror)] if section.mirror else []
            parts += [clausal.case_in_words(section.clausal)] if section.clausal else []
            document.say(" ".join(parts), f"{case_name(section.path)}:", "case")
        if not (end := section.end):
            return
        lines = [self._line(row, k) for k, row in enumerate(section.rows)]
        columns = [each for each in self.columns if each != "Reason" or any(each in line.fields for line in lines)]
        document.blocks.append(Table(columns, lines))
        for row in section.rows if self.style.explain else ():
            self._explain(document, row)
        if section.cases:
            document.say(f"By {end.id}, {self._has(end)}. We distinguish {section.cases} cases.")
        else:
            outcome, profile = words(self.setting).outcome, self.setting.show_profile(end.profile)
            document.say(f"By {end.id}, no {outcome} is left for {profile}, a contradiction.")

    def _long(self, statement: Statement | None) -> bool:
        """Whether a sentence had better not list its outcomes."""
        return bool(statement and len(statement.left) >= rows.CROWDED // 2)

    def _has(self, statement: Statement) -> str:
        outcome, profile, left = (
            words(self.setting).outcome,
            self.setting.show_profile(statement.profile),
            statement.left,
        )
        if self._long(statement):
            if not (statement.assumed and statement.previous):
                return f"{profile} has one of {len(left)} {outcome}s"
            if clause := self.describer.clause(left, statement.previous.left, statement.profile):
                return f"{profile} has one of those {outcome}s where {clause}"
        return f"{profile} has {outcome} {sentences.either(self.setting, left)}"

    def _line(self, row: Row, place: int) -> TableRow:
        cells = rows.cells(self.theory, row)
        if len(self.used) == 1 and "Axiom" in cells:
            del cells["Reason"]  # the only axiom goes without saying
        return TableRow(
            {column: cells[column] for column in self.columns if column in cells},
            rows.outcomes(self.theory, self.describer, row),
            place > 0 and not row.continues,
            row.statement.key,
        )

    def _explain(self, document: Document, row: Row) -> None:
        statement = row.statement
        if statement.profile not in self.explained:
            self.explained.add(statement.profile)
            if missing := sentences.inadmissible_in_words(self.theory, statement.profile, statement.admissible):
                document.say(" ".join(missing), f"{self.setting.show_profile(statement.profile)}:", "explanation")
        if row.fresh and statement.step:
            document.say(sentences.statement_in_words(self.theory, statement), f"{statement.id}:", "explanation")
