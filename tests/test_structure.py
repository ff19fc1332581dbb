"""The shape of the source, beyond the layers that import-linter enforces."""

import ast

import networkx as nx
from helpers import ROOT


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (node.module, *(f"{node.module}.{alias.name}" for alias in node.names))
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_no_modules_import_each_other():
    paths = {".".join(path.relative_to(ROOT).with_suffix("").parts): path for path in (ROOT / "dbsat").rglob("*.py")}
    graph = nx.DiGraph((module, other) for module, path in paths.items() for other in imports(path) if other in paths)
    assert len(graph) > 100
    assert [circle for circle in nx.strongly_connected_components(graph) if len(circle) > 1] == []
