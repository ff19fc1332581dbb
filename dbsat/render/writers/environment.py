"""The Jinja templates. Everything written into them is escaped."""

from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from dbsat.render.document.markup import plain

_ENVIRONMENT = Environment(
    loader=PackageLoader("dbsat.render"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    keep_trailing_newline=True,
)
_ENVIRONMENT.filters["plain"] = lambda text: plain(text, unicode=True)


def fill(template: str, **values: Any) -> str:
    return _ENVIRONMENT.get_template(template).render(**values)
