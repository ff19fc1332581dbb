"""A verdict with its certificate: what `prove` and `check` return.

Readers and writers are imported where they are used, as importing them all would be much of a short run.
"""

import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.certificate.types import Certificate, Verdict
from dbsat.kernel.checker import verdicts
from dbsat.kernel.definitions import Definition
from dbsat.kernel.errors import CertificateRejected, InputError
from dbsat.kernel.lifting.reductions import Size
from dbsat.kernel.problem import Problem, whole_number
from dbsat.kernel.theory import Theory
from dbsat.library.plugins import load
from dbsat.library.remembering import remembering
from dbsat.library.rows import read_profile
from dbsat.library.theories import stored
from dbsat.mechanisms.shape import Mechanism
from dbsat.render import formats
from dbsat.render.document.blocks import Style
from dbsat.render.names import guess
from dbsat.system import files
from dbsat.system.text import listing


class Result:
    """Made by `prove` and `check`, never directly."""

    def __init__(self, certificate: Certificate, theory: Theory, limit: str | None = None) -> None:
        self._certificate, self._definitions = replace(certificate, problem=theory.problem), theory.custom
        # A user's axiom may answer otherwise tomorrow. All that we show comes from the answers given now.
        self._theory = remembering(theory)
        self.limit = limit  # "time", "memory" or "interrupt", if one cut the run short

    @classmethod
    def _found(cls, certificate: Certificate, theory: Theory, limit: str | None = None) -> "Result":
        """For a certificate that a worker has checked. Its answers stayed there, so users' axioms are asked again."""
        result = cls(certificate, theory, limit)
        try:
            if theory.custom and (certificate.proof or (certificate.mechanism and theory.denied)):
                result._verify(result._theory)
            elif theory.custom and certificate.fingerprint not in ("", theory.setting.fingerprint):
                raise CertificateRejected("the setting has changed")
        except CertificateRejected as error:
            raise InputError(
                f"the result did not hold when it was checked again: {error}. Make sure that "
                f"{listing(each.name for each in theory.custom)} always gives the same answer to the same question."
            ) from error
        return result

    @property
    def verdict(self) -> Verdict:
        return self._certificate.verdict

    @property
    def problem(self) -> Problem:
        return self._theory.problem

    @property
    def stats(self) -> dict[str, int]:
        """The size of the proof, or the number of the mechanism's profiles."""
        if self._certificate.proof:
            return self._certificate.proof.stats()
        return {"profiles": self._theory.profile_count} if self._certificate.mechanism else {}

    def covers(self, n: int, m: int, b: int) -> bool:
        """Whether this result establishes its verdict at that size."""
        size = Size(*(whole_number(name, value, 0, 10**4000) for name, value in zip("nmb", (n, m, b), strict=True)))
        if lift := self._certificate.lift:
            return lift.family.amounts(size) is not None
        return self.verdict != "unknown" and size == (self.problem.n, self.problem.m, self.problem.b)

    def check(self) -> "Result":
        """Replay the certificate against the definitions as they are now. Raises CertificateRejected at a fault."""
        self._verify(Theory(self.problem, self._definitions))
        return self

    def _verify(self, theory: Theory) -> None:
        try:
            verdicts.check(self._certificate, theory, _tabulate)
        except verdicts.MechanismRejected as error:
            if error.breach is None:
                raise
            from dbsat.render.words import violations
            from dbsat.render.words.glossary import title

            why = violations.in_words(theory, error.breach)
            raise CertificateRejected(f"the mechanism violates {title(error.breach.axiom)}: {why}") from None

    def outcome(self, profile: str | Iterable[Iterable[object]]) -> Allocation:
        """What the mechanism of a `possible` result gives to a profile, given as ballots or written as in a table."""
        if not self._certificate.mechanism:
            raise InputError(f"this result holds no mechanism. Its verdict is {self.verdict}.")
        given: Any = profile if isinstance(profile, str) else [p if isinstance(p, str) else tuple(p) for p in profile]
        with suppress(KeyError, TypeError):
            return self._table[self.problem.canonical(tuple(given))]
        return self._table[self.problem.canonical(read_profile(self._theory, given))]

    def _mechanism(self) -> Mechanism:
        if not self._certificate.mechanism:
            raise InputError(f"the certificate's verdict is {self.verdict}, and it holds no mechanism. Choose another.")
        return Mechanism(
            "the certificate's mechanism",
            lambda votes: [self.outcome(votes.profile())],
            integral=True,
            rounds_ballots=False,
            anonymous=self.problem.anonymous,
            rule=lambda setting, profile: self.outcome(profile),
        )

    def render(
        self, format: str = "text", *, explain: bool = False, fragment: bool = False, prose: bool = False
    ) -> str:
        """The result in a format such as text, markdown, latex, html or json. For a PDF, use `save`."""
        content = self._rendered(format, Style(explain=explain, fragment=fragment, prose=prose))
        if isinstance(content, bytes):
            raise InputError("a PDF is not text. Use save('proof.pdf').")
        return content

    def save(
        self,
        path: files.PathLike,
        format: str | None = None,
        *,
        explain: bool = False,
        fragment: bool = False,
        prose: bool = False,
    ) -> None:
        """Write the result, in the format that the file's ending suggests unless one is given."""
        style = Style(explain=explain, fragment=fragment, prose=prose)
        if self._would_replace_evidence(path):
            raise InputError(f"{path} exists, and this result has no proof or mechanism to put there. Choose another.")
        files.write(path, self._rendered(format or guess(path), style))

    def _would_replace_evidence(self, path: files.PathLike) -> bool:
        """A bare verdict may replace only an empty file or another bare verdict."""
        if self._certificate.proof or self._certificate.mechanism or not os.path.isfile(path):
            return False
        from dbsat.kernel.certificate.reading import from_json
        from dbsat.render.layout import is_bare

        try:
            content = files.read_text(path, 1, "latin-1")
        except InputError:
            return True
        with suppress(InputError):
            before = from_json(content)
            return bool(before.proof or before.mechanism) or (self.verdict == "unknown" != before.verdict)
        return bool(content.strip()) and (self.verdict == "unknown" or not is_bare(content))

    def _rendered(self, format: str, style: Style) -> str | bytes:
        return formats.render(self._certificate, self._theory, lambda: self._table, format, style)

    def _page(self) -> str:
        return str(self._rendered("html", Style(whole_table=False)))

    def _summary(self, width: int) -> str:
        from dbsat.render.layout import summary
        from dbsat.render.mechanism.summary import say_traits
        from dbsat.render.writers import text

        document = summary(self._certificate, self._theory)
        if witness := self._certificate.mechanism:
            say_traits(document, witness.name, self._theory, self._table)
        return text.write(document, Style(width=width))

    @cached_property
    def _table(self) -> dict[Profile, Allocation]:
        if not (witness := self._certificate.mechanism):
            return {}
        chosen = verdicts.chosen_outcomes(witness, self._theory, _tabulate)
        return dict(zip(self._theory.profiles(), map(self._theory.setting.outcomes.__getitem__, chosen), strict=True))

    def __str__(self) -> str:
        return str(self._rendered("text", Style(whole_table=False)))

    def __repr__(self) -> str:
        return f"<Result {self.verdict}: {self.problem.size}; {', '.join(self.problem.axioms)}>"

    def _repr_html_(self) -> str:
        from html import escape

        # A frame keeps the page's styles and script apart from the notebook's.
        page = escape(self._page())
        height = 720 if self._certificate.proof else 420
        style = f"width:100%;height:{height}px;border:0"
        return f'<iframe srcdoc="{page}" sandbox="allow-scripts" title="dbsat result" style="{style}"></iframe>'


def check(
    path: files.PathLike, *, plugins: Iterable[files.PathLike | Definition] = (), work_limit: bool = True
) -> Result:
    """Read a certificate and verify it. `plugins` supplies the users' definitions that it names.

    A file whose check would take far longer than its size suggests is refused, unless `work_limit` is False.
    """
    from dbsat.kernel.certificate.reading import MAX_MEGABYTES, from_json

    certificate = from_json(files.read_text(path, MAX_MEGABYTES), str(path))
    return checked(certificate, load(plugins).definitions, work_limit)


def checked(certificate: Certificate, custom: Iterable[Definition], work_limit: bool = True) -> Result:
    theory = stored(certificate, custom)
    if work_limit:
        from dbsat.prover.workload import require_bounded

        require_bounded(certificate, theory)
    result = Result(certificate, theory)
    result._verify(result._theory)
    return result


def _tabulate(name: str, theory: Theory) -> Sequence[int]:
    from dbsat.mechanisms.tables import tabulate

    return tabulate(name, theory)
