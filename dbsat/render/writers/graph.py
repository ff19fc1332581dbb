"""The proof graph of a laid-out proof: what each statement rests on."""

from collections.abc import Sequence

import networkx as nx

from dbsat.kernel.certificate.types import Argument, Citation
from dbsat.kernel.setting import Setting
from dbsat.render.document.blocks import Document
from dbsat.render.document.markup import plain
from dbsat.render.tables.statements import Section, Statement, case_name


def proof_graph(sections: Sequence[Section]) -> nx.DiGraph:
    """Nodes are statements, by key. An edge is an argument, a narrowing, a case, a symmetry or a lemma."""
    graph = nx.DiGraph()
    assumptions = {(each.lemma, each.path): each.assumption for each in sections if each.assumption}
    statements = [row.statement for section in sections for row in section.rows]
    for statement in dict.fromkeys([*statements, *assumptions.values()]):
        graph.add_node(statement.key, statement=statement)
        if statement.previous and statement.previous.id:
            graph.add_edge(statement.previous.key, statement.key, kind="case" if statement.assumed else "narrows")
        if statement.source and isinstance(statement.step, Argument):
            graph.add_edge(statement.source.key, statement.key, kind="argument", axiom=statement.step.axiom)
        if isinstance(statement.step, Citation):
            for section in sections:
                if section.lemma == statement.step.lemma + 1 and not section.cases:
                    refuted = section.end or assumptions[section.lemma, section.path]
                    graph.add_edge(refuted.key, statement.key, kind="lemma")
    for section in sections:
        if section.mirror and section.assumption:
            cited = assumptions[section.lemma, (*section.path[:-1], section.mirror.case + 1)]
            graph.add_edge(cited.key, section.assumption.key, kind="wlog")
    return graph


def name_of(statement: Statement) -> str:
    if not statement.assumed:
        return statement.id
    return case_name(statement.path) if statement.path else f"Lemma {statement.lemma}"


def dot(document: Document, sections: Sequence[Section], setting: Setting) -> str:
    graph, show, show_profile = proof_graph(sections), setting.show, setting.show_profile
    lines = ["digraph proof {", f"  label={_quoted(document.title)};", '  labelloc="t";']
    lines.append('  node [shape=box, style=rounded, fontname="monospace", fontsize=10]; edge [fontsize=9];')
    lines += [f"  // {each.lead} {plain(each.text)}" for each in document.paragraphs("status", "warning")]
    if not graph:
        lines += [f"  verdict [label={_quoted(each.lead)}];" for each in document.paragraphs("status", "warning")]
    for key, statement in graph.nodes(data="statement"):
        left = " ".join(map(show, statement.left[:4])) + f" and {len(statement.left) - 4} more" * (
            len(statement.left) > 4
        )
        label = _quoted(name_of(statement), show_profile(statement.profile), left or "contradiction")
        look = ", color=firebrick" if not left else ', style="rounded,dashed"' if statement.assumed else ""
        lines.append(f"  {_quoted(key)} [label={label}{look}];")
    for source, target, edge in graph.edges(data=True):
        label = _quoted(edge.get("axiom") or {"wlog": "by symmetry", "lemma": "lemma"}.get(edge["kind"], ""))
        style = {"argument": "solid", "narrows": "dotted"}.get(edge["kind"], "dashed")
        lines.append(f"  {_quoted(source)} -> {_quoted(target)} [label={label}, style={style}];")
    return "\n".join([*lines, "}"]) + "\n"


def _quoted(*lines: str) -> str:
    return (
        '"' + "\\n".join(line.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for line in lines) + '"'
    )
