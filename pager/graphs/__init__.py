"""Files that hold a graph: our own JSON, networkx's node-link JSON, and Graphviz's DOT."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from pager import fields
from pager.errors import PagerError
from pager.files import File
from pager.graphs import dot
from pager.limits import require_few_blocks
from pager.model import compact
from pager.model.program import Program
from pager.model.records import from_networkx, from_records

FORMS = (
    "The forms that are read: LLVM IR as text or bitcode, a JSON graph of blocks and jumps, "
    "networkx's node-link JSON, and Graphviz's DOT."
)


def read(file: File) -> Program:
    require_few_blocks(file.utf8().count(b'"size"'), file.name)
    content = file.json(otherwise=f"\n{FORMS}") if file.is_json else dot.node_link(file)
    try:
        return replace(_program(content), name=file.name)
    except PagerError as error:
        raise PagerError(f"{file.name}: {error}") from error


def _program(content: Mapping[str, Any]) -> Program:
    content = compact.expanded(content)
    if "blocks" in content or "jumps" in content:
        return from_records(content)
    if "stretches" in content:
        raise PagerError("a run of measure has no blocks; link --profile it, with --save-profile")
    if "nodes" in content:
        return from_networkx(_node_link(content))
    raise PagerError(f'JSON with neither "blocks" nor "nodes"\n{FORMS}')


def _node_link(content: Mapping[str, Any]) -> Any:
    """Parallel edges are kept, whatever the file calls itself, so that their counts add up."""
    import networkx as nx  # slow to load, which a link should not pay

    if content.get("directed", True) is not True:
        raise PagerError('jumps have a direction: write "digraph" in DOT, or save a DiGraph')
    key = "links" if "links" in content else "edges"  # networkx changed its word in 3.6
    nodes, edges = fields.records(content, "nodes"), fields.records(content, key)

    def name(record: Mapping[str, Any], end: str, where: str) -> str:
        value = record.get(end)  # a list is what became of a tuple
        return (
            str(tuple(value))
            if isinstance(value, list)
            else fields.name(value, f'{where}: "{end}"')
        )

    nodes = [{**node, "id": name(node, "id", f"nodes[{n}]")} for n, node in enumerate(nodes)]
    edges = [
        {**edge, "key": n} | {end: name(edge, end, f"{key}[{n}]") for end in ("source", "target")}
        for n, edge in enumerate(edges)
    ]
    graph: Any = nx.node_link_graph(
        {"nodes": nodes, "edges": edges}, directed=True, multigraph=True, edges="edges"
    )
    if len({node["id"] for node in nodes}) < len(nodes):
        raise PagerError("two nodes have the same id")
    graph.graph.update(content["graph"] if isinstance(content.get("graph"), dict) else {})
    return graph
