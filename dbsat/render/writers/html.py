"""One self-contained page: the tables, the proof graph beside them, and each step in words."""

from collections.abc import Sequence
from typing import Any

import networkx as nx

from dbsat.kernel.theory import Theory
from dbsat.render.document.blocks import Document
from dbsat.render.document.markup import plain
from dbsat.render.tables import clausal, sentences
from dbsat.render.tables.statements import Section
from dbsat.render.writers.environment import fill
from dbsat.render.writers.graph import name_of, proof_graph

_COLUMN, _ROW = 66, 40  # pixels between nodes


def write(document: Document, sections: Sequence[Section], theory: Theory) -> str:
    graph = proof_graph(sections)
    steps, profiles = {}, {}
    endings = {
        s.assumption.key: sentences.mirror_in_words(theory, s.path, s.mirror)
        for s in sections
        if s.mirror and s.assumption
    } | {s.assumption.key: clausal.case_in_words(s.clausal) for s in sections if s.clausal and s.assumption}
    for key, statement in graph.nodes(data="statement"):
        profile = theory.setting.show_profile(statement.profile)
        words = [plain(sentences.statement_in_words(theory, statement)), *filter(None, [endings.get(key)])]
        words += ["No outcome is left: a contradiction."] * (not statement.left)
        steps[key] = {"name": name_of(statement), "words": words, "profile": profile, "premises": list(graph.pred[key])}
        if profile not in profiles:
            missing = sentences.inadmissible_in_words(theory, statement.profile, statement.admissible)
            profiles[profile] = missing or ["Every outcome is admissible here."]
    data = {"steps": steps, "profiles": profiles}
    return fill("proof.html", document=document, drawing=_drawing(graph), data=data)


def _drawing(graph: nx.DiGraph) -> dict[str, Any] | None:
    """Layers from top to bottom, each statement as near as may be to those that it rests on."""
    if not graph:
        return None
    order = list(nx.lexicographical_topological_sort(graph))
    layer: dict[str, int] = {}
    for key in order:
        layer[key] = max((layer[premise] + 1 for premise in graph.pred[key]), default=0)
    for key in reversed(order):  # a statement sinks to just above its first use, which keeps edges short
        if (
            graph.succ[key]
            and graph.out_degree(key) >= graph.in_degree(key)
            and not graph.nodes[key]["statement"].assumed
        ):
            layer[key] = min(layer[user] for user in graph.succ[key]) - 1
    layers: dict[int, list[str]] = {depth: [] for depth in sorted(set(layer.values()))}
    for key in order:
        layers[layer[key]].append(key)
    columns = max(map(len, layers.values()))
    x = {key: k + (columns - len(keys)) / 2 for keys in layers.values() for k, key in enumerate(keys)}
    for _ in range(4):
        for keys in layers.values():
            wanted = {
                key: sum(x[other] for other in [key, *nx.all_neighbors(graph, key)]) / (1 + graph.degree(key))
                for key in keys
            }
            keys.sort(key=wanted.__getitem__)
            x |= {key: k + (columns - len(keys)) / 2 for k, key in enumerate(keys)}
    at = {key: (round((x[key] + 1) * _COLUMN), layer[key] * _ROW + _ROW // 2) for key in order}

    def curve(source: str, target: str) -> str:
        (x1, y1), (x2, y2) = at[source], at[target]
        # An edge that skips layers bows out, so that it does not hide behind the nodes between.
        bow = 0 if y2 - y1 <= _ROW or abs(x2 - x1) > _COLUMN else 58 if x1 + x2 >= (columns + 1) * _COLUMN else -58
        return f"M{x1},{y1 + 10} C{x1 + bow},{y1 + 22} {x2 + bow},{y2 - 24} {x2},{y2 - 11}"

    return {
        "width": (columns + 1) * _COLUMN,
        "height": (max(layers) + 1) * _ROW,
        "nodes": [
            (key, *at[key], graph.nodes[key]["statement"], name_of(graph.nodes[key]["statement"])) for key in order
        ],
        "edges": [(source, target, kind, curve(source, target)) for source, target, kind in graph.edges(data="kind")],
    }
