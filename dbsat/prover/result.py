"""A verdict with its certificate: what `prove` and `check` return."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.certificate.types import Certificate, Verdict
from dbsat.kernel.checker import verdicts
from dbsat.kernel.errors import InputError, brief
from dbsat.kernel.problem import Problem
from dbsat.kernel.theory import Theory
from dbsat.library.plugins import load
from dbsat.render import formats, text
from dbsat.render.document import Style
from dbsat.render.layout import summary
from dbsat.render.names import guess
from dbsat.system import files


class Result:
    """Made by `prove` and `check`, never directly."""

    def __init__(self, certificate: Certificate, theory: Theory, limit: str | None = None) -> None:
        self._certificate, self._theory = certificate, theory
        self.limit = limit  # "time", "memory" or "interrupt", if one cut the run short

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
        return {"profiles": self.problem.profile_count} if self._certificate.mechanism else {}

    def check(self) -> "Result":
        """Replay the certificate against the definitions. Raises CertificateRejected at the first fault."""
        verdicts.check(self._certificate, self._theory, _tabulate)
        return self

    def outcome(self, profile: Iterable[Iterable[object]]) -> Allocation:
        """What the mechanism of a `possible` result gives to a profile."""
        if not self._certificate.mechanism:
            raise InputError(f"this result holds no mechanism. Its verdict is {self.verdict}.")
        key = self.problem.canonical(tuple(map(tuple, profile)))
        if key not in self._table:
            raise InputError(f"{brief(key)} is not a profile for {self.problem.size}.")
        return self._table[key]

    def render(self, format: str = "text", *, explain: bool = False, fragment: bool = False) -> str:
        """The result as text, markdown, latex, html, dot or json. For a PDF, use `save`."""
        content = self._rendered(format, Style(explain=explain, fragment=fragment))
        if isinstance(content, bytes):
            raise InputError("a PDF is not text. Use save('proof.pdf').")
        return content

    def save(
        self, path: files.PathLike, format: str | None = None, *, explain: bool = False, fragment: bool = False
    ) -> None:
        """Write the result, in the format that the file's ending suggests unless one is given."""
        style = Style(explain=explain, fragment=fragment)
        files.write(path, self._rendered(format or guess(path), style))

    def _rendered(self, format: str, style: Style) -> str | bytes:
        return formats.render(self._certificate, self._theory, lambda: self._table, format, style)

    def _page(self) -> str:
        return str(self._rendered("html", Style(whole_table=False)))

    def _summary(self, width: int) -> str:
        return text.write(summary(self._certificate, self._theory), Style(width=width))

    @cached_property
    def _table(self) -> dict[Profile, Allocation]:
        if not (witness := self._certificate.mechanism):
            return {}
        chosen = verdicts.chosen_outcomes(witness, self.problem, _tabulate)
        return dict(zip(self.problem.profiles(), map(self.problem.outcomes.__getitem__, chosen), strict=True))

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


def check(path: files.PathLike, *, plugins: Iterable[files.PathLike | Axiom] = ()) -> Result:
    """Read a certificate and verify it. `plugins` supplies the users' axioms that it names."""
    from dbsat.kernel.certificate.reading import read

    certificate = read(path)
    return Result(certificate, Theory(certificate.problem, load(plugins).axioms)).check()


def _tabulate(name: str, problem: Problem) -> Sequence[int]:
    from dbsat.mechanisms.tables import tabulate

    return tabulate(name, problem)
