"""The folder of `conflicts --out`."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from dbsat.api.proving import Interrupted
from dbsat.api.result import Result, checked
from dbsat.explore.conflicts.frontier import Names
from dbsat.explore.sweep.store import file_stem
from dbsat.kernel.certificate.reading import MAX_MEGABYTES, from_json
from dbsat.kernel.errors import DbsatError
from dbsat.kernel.theory import Theory
from dbsat.prover.options import Options
from dbsat.system import files
from dbsat.system.files import PathLike
from dbsat.system.progress import Progress


class Shelf:
    """A certificate for each set that is listed. An exploration resumes from them."""

    def __init__(self, folder: PathLike, theory: Theory, options: Options, notice: Callable[[str], None]) -> None:
        self._folder, self._theory, self._options, self._notice = files.make_folder(folder), theory, options, notice
        self._tried: set[frozenset[str]] = set()
        self.complete = True

    def stored(self, progress: Progress | None) -> Iterator[tuple[Names, str]]:
        """Checked again, since a file or a plug-in may have changed. One that fails is searched and written anew."""
        problem = self._theory.problem
        for path in sorted(self._folder.glob(f"n{problem.n}_m{problem.m}_b{problem.b}_*.json")):
            if progress:
                progress(f"checking {path.name}")
            if answer := self._answer_in(path):
                self._tried.add(frozenset(answer[0]))
                yield answer
        if self._tried:
            self._notice(f"{len(self._tried)} of the certificates were stored already, and are kept")

    def _answer_in(self, path: Path) -> tuple[Names, str] | None:
        with suppress(DbsatError):
            certificate = from_json(files.read_text(path, MAX_MEGABYTES), str(path))
            names = certificate.problem.axioms
            if set(names) <= set(self._theory.problem.axioms):
                ours = self._theory.with_axioms(names)
                if path.stem == file_stem(ours.problem):
                    result = checked(certificate, ours.custom, work_limit=False)
                    return (names, result.verdict) if result.problem == ours.problem else None
        return None

    def add(self, sets: Iterable[Names], search: Callable[[Names, Options], Result]) -> None:
        for names in sets:
            if frozenset(names) in self._tried:
                continue
            self._tried.add(frozenset(names))
            try:
                self._save(search(names, self._options))
            except Interrupted as interrupt:
                if interrupt.result:  # the shortening was cut short, but the proof is checked
                    self._save(interrupt.result)
                raise

    def _save(self, result: Result) -> None:
        if result.verdict == "unknown":
            self.complete = False
            self._notice(f"no certificate for {', '.join(result.problem.axioms)}: raise --{result.limit}-limit")
        else:
            result.save(path := self._folder / f"{file_stem(result.problem)}.json")
            self._notice(f"wrote {path}")
