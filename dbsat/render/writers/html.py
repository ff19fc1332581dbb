"""One self-contained page: the tables, the proof graph beside them, and each step in words."""

from collections.abc import Sequence
from typing import Any

import networkx as nx

from dbsat.kernel.theory import Theory
from dbsat.render.document.blocks import Document
from dbsat.render.document.markup import plain
from dbsat.render.tables import clausal, sentences
from dbsat.render.tables.statements import Section
from dbsat.render.writers import triangle
from dbsat.render.writers.environment import fill
from dbsat.render.writers.graph import kind_of, name_of, proof_graph

_COLUMN, _ROW, _BOW = 66, 40, 58  # pixels between nodes, and by which a long edge bends
_SWEEPS = 4  # more hardly untangle the edges further


def write(document: Document, sections: Sequence[Section], theory: Theory, prose: bool = False) -> str:
    """Prose has no rows to select, so it gets no graph, and its triangles stand at the end."""
    setting, graph = theory.setting, proof_graph(sections)
    statements = dict(graph.nodes(data="statement"))
    admissible = {setting.show_profile(each.profile): each for each in statements.values()}
    if prose:
        gallery = {profile: triangle.drawn(setting, each.admissible) for profile, each in admissible.items()}
        return fill("proof.html", document=document, drawing=None, triangles=_present(gallery))
    endings = {}
    for section in sections:
        if section.assumption and section.mirror:
            endings[section.assumption.key] = sentences.mirror_in_words(theory, section.path, section.mirror)
        elif section.assumption and section.clausal:
            endings[section.assumption.key] = clausal.case_in_words(section.clausal)
    steps, triangles = {}, {}
    for key, statement in statements.items():
        words = [plain(sentences.statement_in_words(theory, statement)), endings.get(key)]
        if not statement.known.possible:
            words.append("That is a contradiction." if statement.left else "No outcome is left: a contradiction.")
        steps[key] = {
            "name": name_of(statement),
            "words": list(filter(None, words)),
            "profile": setting.show_profile(statement.profile),
            "premises": list(graph.pred[key]),
        }
        triangles[key] = triangle.drawn(setting, statement.left, statement.previous.left if statement.previous else ())
    profiles = {
        profile: sentences.inadmissible_in_words(theory, theory.required, each.profile, each.admissible)
        or ["Every outcome is admissible here."]
        for profile, each in admissible.items()
    }
    data = {"steps": steps, "profiles": profiles}
    return fill("proof.html", document=document, drawing=_drawing(graph), data=data, triangles=_present(triangles))


def _present(triangles: dict[str, triangle.Triangle | None]) -> dict[str, triangle.Triangle]:
    return {key: each for key, each in triangles.items() if each}


def _layers(graph: nx.DiGraph) -> list[list[str]]:
    """By the longest path. Then a statement sinks to just above its first use, which keeps edges short."""
    order = list(nx.lexicographical_topological_sort(graph))
    depth: dict[str, int] = {}
    for key in order:
        depth[key] = max((depth[premise] + 1 for premise in graph.pred[key]), default=0)
    for key in reversed(order):
        sinks = graph.out_degree(key) >= max(1, graph.in_degree(key)) and not graph.nodes[key]["statement"].assumed
        if sinks:
            depth[key] = min(depth[user] for user in graph.succ[key]) - 1
    layers: list[list[str]] = [[] for _ in range(max(depth.values()) + 1)]
    for key in order:
        layers[depth[key]].append(key)
    return layers


def _drawing(graph: nx.DiGraph) -> dict[str, Any] | None:
    """A layered drawing from top to bottom. Each layer is ordered by the barycentres of its nodes' neighbours."""
    if not graph:
        return None
    layers = _layers(graph)
    columns = max(map(len, layers))

    def centred(keys: list[str]) -> dict[str, float]:
        return {key: k + (columns - len(keys)) / 2 for k, key in enumerate(keys)}

    def barycentre(key: str) -> float:
        around = [key, *nx.all_neighbors(graph, key)]
        return sum(x[other] for other in around) / len(around)

    x = {key: place for keys in layers for key, place in centred(keys).items()}
    for keys in layers * _SWEEPS:
        keys.sort(key=barycentre)
        x |= centred(keys)
    width = (columns + 1) * _COLUMN
    at = {key: (round((x[key] + 1) * _COLUMN), k * _ROW + _ROW // 2) for k, keys in enumerate(layers) for key in keys}

    def curve(source: str, target: str) -> str:
        (x1, y1), (x2, y2), bow = at[source], at[target], 0
        # An edge that skips layers bows out, so that it does not hide behind the nodes between.
        if y2 - y1 > _ROW and abs(x2 - x1) <= _COLUMN:
            bow = _BOW if x1 + x2 >= width else -_BOW
        return f"M{x1},{y1 + 10} C{x1 + bow},{y1 + 22} {x2 + bow},{y2 - 24} {x2},{y2 - 11}"

    return {
        "width": width,
        "height": len(layers) * _ROW,
        "nodes": [(key, *at[key], kind_of(each), name_of(each)) for key, each in sorted(graph.nodes(data="statement"))],
        "edges": [(source, target, kind, curve(source, target)) for source, target, kind in graph.edges(data="kind")],
    }
