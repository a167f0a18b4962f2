"""Graphviz's DOT, in node-link form.

pydot parses it into statements, and what they mean is worked out here: defaults, subgraphs, ports
and `strict`. Graphviz's own parser would do that, but its wheel needs a desktop's libraries.
"""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from pager import fields
from pager.errors import PagerError
from pager.files import File
from pager.names import printable

Attributes = dict[str, Any]

_QUOTED = r'"(?:[^"\\]|\\.)*"'
_SKIPPED = rf"{_QUOTED}|/\*.*?\*/|(?://|#)[^\n]*"


def node_link(file: File) -> dict[str, Any]:
    statements = _parsed(file)
    graph = _DotGraph(statements["strict"])
    try:
        graph.obey(statements, {}, {})
    except PagerError as error:
        raise PagerError(f"{file.name}: not DOT: {error}") from error
    for edge in graph.edges.values():
        if not edge.get("weight"):
            with suppress(PagerError):
                edge["weight"] = fields.number(edge.get("label"), "")
    of_graph = [*statements["nodes"].get("graph", ()), statements]
    trace = [entry["attributes"]["trace"] for entry in of_graph if "trace" in entry["attributes"]]
    return {
        "directed": statements["type"].lower() == "digraph",
        "graph": {"trace": _text(trace[-1])} if trace else {},
        "nodes": [{**_given(entry), "id": name} for name, entry in graph.nodes.items()],
        "edges": [
            {**_given(entry), "source": a, "target": b} for (a, b, _), entry in graph.edges.items()
        ],
    }


def _parsed(file: File) -> Mapping[str, Any]:
    from pydot.dot_parser import GraphParser  # slow to load, which `--help` should not pay
    from pyparsing import ParseBaseException

    data = file.utf8()
    try:
        text = data.decode()
    except UnicodeDecodeError:  # Graphviz falls back on this too
        text = data.decode("latin-1")
    try:
        graphs = GraphParser.parser.parse_string(_with_commas(text), parse_all=True)
    except ParseBaseException as error:
        shown = printable(error.line.strip()[:80])
        raise PagerError(f"{file.name}:{error.lineno}: not DOT: cannot read {shown!r}") from error
    except RecursionError as error:
        raise PagerError(f"{file.name}: its subgraphs are nested too deeply") from error
    if len(graphs) > 1:
        raise PagerError(f"{file.name}: it holds {len(graphs)} graphs; give one at a time")
    return dict(graphs[0].obj_dict)


def _with_commas(text: str) -> str:
    """pydot does not know that a semicolon may part two attributes."""
    last_bracket = "]"

    def mended(found: re.Match[str]) -> str:
        nonlocal last_bracket
        last_bracket = found[0] if found[0] in ("[", "]") else last_bracket
        return "," if (last_bracket, found[0]) == ("[", ";") else found[0]

    return re.sub(rf"(?s){_SKIPPED}|[][;]", mended, text)


class _DotGraph:
    def __init__(self, is_strict: bool) -> None:
        self.is_strict = is_strict  # then two edges with the same ends are one
        self.nodes: dict[str, Attributes] = {}
        self.edges: dict[tuple[str, str, int], Attributes] = {}
        self._members: dict[object, list[str]] = {}  # of each subgraph, which may be opened again

    def obey(
        self, graph: Mapping[str, Any], of_nodes: Attributes, of_edges: Attributes
    ) -> list[str]:
        """The statements of a graph or subgraph, under these defaults. Gives the nodes in it."""
        defaults = {"node": {**of_nodes}, "edge": {**of_edges}, "graph": {}}

        def named(end: str | Mapping[str, Any]) -> list[str]:
            if not isinstance(end, str):
                return self.obey(end, defaults["node"], defaults["edge"])
            without_port = re.match(rf"(?s){_QUOTED}|<.*>|[^:]*", end)
            name = _text(without_port[0] if without_port else end)
            self.nodes.setdefault(name, {**defaults["node"]})
            return [name]

        inside = self._members.setdefault(graph["name"], []) if graph["name"] else []
        last_end: tuple[object, list[str]] = (None, [])
        groups = (
            group for kind in ("nodes", "edges", "subgraphs") for group in graph[kind].values()
        )
        for statement in sorted(
            (s for group in groups for s in group), key=lambda s: s["sequence"]
        ):
            if bare := [key for key, value in statement["attributes"].items() if value is None]:
                raise PagerError(f"{printable(bare[0])!r} has no value; put quotes round a 1e6")
            stated = {_text(key): _text(value) for key, value in statement["attributes"].items()}
            if statement["type"] == "edge":
                start, end = statement["points"]  # of a -> b -> c, the two share b itself
                sources = last_end[1] if start is last_end[0] else named(start)
                last_end = end, (targets := named(end))
                inside += sources + targets
                for ends in ((a, b) for a in sources for b in targets):
                    key = (*ends, 0 if self.is_strict else len(self.edges))
                    self.edges.setdefault(key, {**defaults["edge"]}).update(stated)
            elif statement["type"] != "node":
                inside += named(statement)
            elif statement["name"].lower() in defaults:
                defaults[statement["name"].lower()].update(stated)
            else:
                inside += named(statement["name"])
                self.nodes[inside[-1]].update(stated)
        return list(dict.fromkeys(inside))


def _text(word: str | None) -> str:
    if word and re.fullmatch(_QUOTED, word, re.DOTALL):
        return word[1:-1].replace("\\\n", "").replace('\\"', '"')
    return word or ""


def _given(attributes: Attributes) -> Attributes:
    """An empty string takes a default back."""
    return {key: value for key, value in attributes.items() if value != ""}
