"""What axioms, utilities, ballot restrictions and reductions have in common."""

from dataclasses import dataclass
from typing import Any, SupportsIndex


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Definition:
    """Something that a certificate names. Definitions are equal only to themselves."""

    name: str
    built_in: bool = True  # nothing is taken on trust about a user's definition, beyond its answers
    docstring: str = ""  # a user's own words for it
    title: str = ""  # how a user wants it called in a sentence
    latex: str = ""  # her definition of it in LaTeX, which she vouches for

    def __post_init__(self) -> None:
        if self.built_in:
            _BUILT_IN.setdefault((type(self), self.name), self)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}>"

    def __reduce_ex__(self, protocol: SupportsIndex) -> Any:
        """A built-in definition that is sent to another process arrives as that process's own."""
        if _BUILT_IN.get((type(self), self.name)) is self:
            return _arrived, (type(self), vars(self))
        return super().__reduce_ex__(protocol)


_BUILT_IN: dict[tuple[type, str], Definition] = {}


def _arrived(kind: type[Definition], fields: dict[str, Any]) -> Definition:
    import dbsat.kernel.axioms.built_in  # noqa: F401

    return _BUILT_IN.get((kind, fields["name"])) or kind(**fields)
