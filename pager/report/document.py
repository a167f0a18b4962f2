"""A layout as JSON, format 1: one record a line, so that two reports diff well."""

import json
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from pager.files import FORMAT
from pager.layout import Layout
from pager.report.tally import tally


def layout_json(layout: Layout) -> str:
    program, figures, crossings = layout.program, tally(layout), layout.crossings
    ids = [block.id for block in program.blocks]
    blocks = [
        {"id": b.id, "function": b.function, "size": b.size, "count": b.count, "address": address}
        for b, address in zip(program.blocks, layout.addresses, strict=True)
    ]
    for block, address in zip(blocks, program.addresses or (), strict=False):
        block["input_address"] = address
    jumps = [
        {
            "from": ids[j.source],
            "to": ids[j.target],
            "kind": j.kind,
            "count": j.count,
            "cost": j.cost,
        }
        for j in program.jumps
    ]
    return dumps(
        {
            "page_size": layout.page_size,
            "strategy": layout.strategy,
            "counts": program.counts,
            "crossings": {**asdict(crossings), "avoided": crossings.avoided},
            "avoided_by": asdict(figures.avoided),
            "pages": {"used": figures.pages, "hot": figures.hot_pages, "padding": layout.padding},
            "oversized": [ids[block] for block in figures.oversized],
            "notes": list(program.notes),
            "layout_notes": list(layout.notes),
            "blocks": blocks,
            "jumps": jumps,
            "order": [ids[block] for block in layout.order],
            "tree": [[ids[father], ids[son]] for father, son in layout.tree],
            "chains": [[ids[block] for block in chain] for chain in layout.chains],
        }
    )


def dumps(content: Mapping[str, Any]) -> str:
    entries = []
    for key, value in {"format": FORMAT, **content}.items():
        if isinstance(value, list) and value:
            text = "[\n  " + ",\n  ".join(map(json.dumps, value)) + "\n ]"
        else:
            text = json.dumps(value)
        entries.append(f" {json.dumps(key)}: {text}")
    return "{\n" + ",\n".join(entries) + "\n}\n"
