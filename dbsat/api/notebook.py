"""Answers as HTML for a notebook. Short ones stand in the notebook's own style, and whole pages in frames."""

from html import escape

from dbsat.render.document.blocks import Document, Paragraph, Table
from dbsat.render.document.markup import plain

# Notebooks align table fields to the right, and some cut off what does not fit on a line.
_FIELD = "text-align:left;vertical-align:top;white-space:normal;max-width:none;overflow-wrap:break-word;padding:.4em"


def frame(page: str, title: str, height: int) -> str:
    """It keeps the page's styles and script apart from the notebook's. Its corner can be dragged."""
    style = f"width:100%;height:{height}px;border:0;resize:vertical"
    return f'<iframe srcdoc="{escape(page)}" sandbox="allow-scripts" title="{escape(title)}" style="{style}"></iframe>'


def folded(summary: str, html: str) -> str:
    return f'<details><summary style="cursor:pointer;display:list-item">{escape(summary)}</summary>{html}</details>'


def inline(document: Document) -> str:
    return "".join(_paragraph(block) if isinstance(block, Paragraph) else _table(block) for block in document.blocks)


def _paragraph(paragraph: Paragraph) -> str:
    lead = f"<strong>{escape(paragraph.lead)}</strong> " if paragraph.lead else ""
    return f"<p>{lead}{_text(paragraph.text)}</p>"


def _table(table: Table) -> str:
    lines = ["".join(f'<th style="{_FIELD}">{escape(column)}</th>' for column in table.columns)]
    for row in table.rows:
        fields = {table.wide: " ".join(text for text, _ in row.outcomes), **row.fields}
        lines.append("".join(f'<td style="{_FIELD}">{_text(fields.get(column, ""))}</td>' for column in table.columns))
    head, *body = (f"<tr>{line}</tr>" for line in lines)
    content = f"<thead>{head}</thead><tbody>{''.join(body)}</tbody>"
    return f'<div style="overflow-x:auto"><table style="table-layout:auto;margin-left:0">{content}</table></div>'


def _text(marked: str) -> str:
    # A notebook would read what stands between two dollar signs as LaTeX, unless they are in different elements.
    return escape(plain(marked, unicode=True)).replace("$", "<span>$</span>")
