"""Graphviz's own parser. It prints its errors and keeps global state, so it runs as a child."""

import os
from tempfile import TemporaryFile
from typing import Any

import pygraphviz

_KEYS = ("size", "function", "source", "count", "weight", "label", "cost", "kind")


def node_link(text: bytes) -> dict[str, Any]:
    """Nodes stand in the order in which the text first names them."""
    graph = pygraphviz.AGraph()
    with TemporaryFile() as file:
        file.write(text)
        file.seek(0)
        try:
            graph.read(file)
        except pygraphviz.DotError:
            os._exit(1)  # Graphviz has said why
    try:
        nodes = [{**_given(node.attr), "id": str(node)} for node in graph.nodes()]
        edges = [
            {**_given(e.attr), "source": str(e[0]), "target": str(e[1])} for e in graph.edges()
        ]
    except UnicodeError:
        raise RuntimeError("a name is not UTF-8; save the file as UTF-8") from None
    return {"directed": graph.is_directed(), "nodes": nodes, "edges": edges}


def _given(attributes: Any) -> dict[str, str]:
    """Once one node has an attribute, Graphviz gives it to all the others as an empty string."""
    return {key: attributes[key] for key in _KEYS if attributes.get(key)}
