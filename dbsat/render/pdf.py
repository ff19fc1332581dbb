"""PDF through Typst, with no TeX installation."""

import json
from dataclasses import asdict
from importlib.resources import files

from dbsat.render.document import Document
from dbsat.system.extras import require


def write(document: Document) -> bytes:
    # The content goes in as data, so nothing in it can be read as markup.
    content = json.dumps({"title": document.title, "blocks": [asdict(block) for block in document.blocks]})
    template = (files("dbsat.render") / "templates" / "proof.typ").read_bytes()
    return bytes(require("typst", "pdf").compile(template, sys_inputs={"content": content}, ignore_system_fonts=True))
