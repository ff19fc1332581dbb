"""Old names, until the sweep has moved to `stored.notes`."""

from dbsat.kernel.certificate.types import Certificate
from dbsat.kernel.lifting.reductions import Family
from dbsat.render.stored import notes


def carried_from(family: Family) -> str:
    return f"({','.join(map(str, family.base))})"


def settled_by_a_family(certificate: Certificate) -> bool:
    return notes.base_of(certificate) is not None
