"""Results as JSON, format 1: one record a line, so that two reports diff well. And as CSV."""

import csv
import io
import json
from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from pager.files import COMPACT_FORMAT, FORMAT
from pager.model import compact
from pager.model.block_trace import BlockTrace
from pager.model.comparison import Comparison
from pager.model.faults import Faults, FaultTable
from pager.model.layout import Crossings, Layout
from pager.model.link_facts import LinkFacts
from pager.model.measurement import Measurement
from pager.model.program import Block, Jump, Program
from pager.report.tally import avoided, tally


def layout_json(layout: Layout, faults: FaultTable | None = None, **extra: object) -> str:
    program, figures, crossings = layout.program, tally(layout), layout.crossings
    ids = [block.id for block in program.blocks]
    blocks = [
        _block(b) | {"address": a} for b, a in zip(program.blocks, layout.addresses, strict=True)
    ]
    for block, (address, size) in zip(blocks, program.places or (), strict=False):
        block.update(input_address=address, input_size=size)
    for block, address in zip(blocks, program.compiler_addresses or (), strict=False):
        block.update(compiler_address=address)
    startup = [
        {
            "floor": after.floor,
            "pages": {"before": before.pages, "after": after.pages},
            "windows": {"before": before.windows, "after": after.windows},
        }
        for before, after in figures.startup
    ]
    return dumps(
        {
            "page_size": layout.page_size,
            "strategy": layout.strategy,
            "counts": program.counts,
            **{key: value for key, value in extra.items() if not isinstance(value, list)},
            "crossings": _sides(crossings) | {"avoided": crossings.avoided},
            "cost": _sides(layout.cost),
            **(_replay(program, faults.policy) if faults else {}),
            **({"faults": list(map(_sides, faults.rows.values()))} if faults else {}),
            "avoided_by": asdict(avoided(layout)),
            "pages": {
                "used": figures.pages,
                "hot": figures.hot_pages,
                "hot_before": figures.hot_pages_before,
                "padding": layout.padding,
            },
            **({} if layout.bound is None else {"bound": layout.bound}),
            **({"startup_pages": startup} if startup else {}),
            "oversized": [ids[block] for block in figures.oversized],
            "notes": list(program.notes),
            "layout_notes": list(layout.notes),
            "blocks": blocks,
            "jumps": [_jump(jump, program) for jump in program.jumps],
            "order": [ids[block] for block in layout.order],
            "tree": [[ids[father], ids[son]] for father, son in layout.tree],
            "chains": [[ids[block] for block in chain] for chain in layout.chains],
            **program.runs_by_id(),
            **{key: value for key, value in extra.items() if isinstance(value, list)},
        }
    )


def link_json(layout: Layout, facts: LinkFacts, **identity: object) -> str:
    file_size = {"before": facts.size_before, "after": facts.size_after}
    told: dict[str, object] = {
        "paged": not facts.why_not_paged,
        "moved": asdict(facts.moved),
        "file_size": file_size,
    }
    if facts.prefetched:
        told["prefetched"] = facts.prefetched
    if facts.start_times:
        told["start_time"] = list(map(asdict, facts.start_times))
    return layout_json(layout, None, **told, **identity)


def profile_json(program: Program, **identity: Any) -> str:
    """A graph of what ran, and what identifies the code that ran."""
    running = sorted(program.running())
    if len(running) >= compact.FEWEST_BLOCKS and "shapes" in identity:
        ran = replace(program, jumps=tuple(j for j in program.jumps if j.count)).of_blocks(running)
        content = compact.compacted(ran, {s["function"]: s["shape"] for s in identity["shapes"]})
        head = {"format": COMPACT_FORMAT, "counts": program.counts, "code": identity["code"]}
        return dumps({**head, **content}, (",", ":"))
    blocks = [_block(program.blocks[block]) for block in running]
    jumps = [_jump(jump, program) for jump in program.jumps if jump.count]
    graph = {"blocks": blocks, "jumps": jumps, **program.runs_by_id()}
    return dumps({"counts": program.counts, **identity, **graph})


def measurement_json(result: Measurement) -> str:
    return dumps(
        {
            "page_size": result.page_size,
            "crossings": result.crossings,
            "pages": result.pages,
            "windows": result.windows,
            "floor": result.floor,
            "bytes": result.size,
            "faults": _fault_rows(result.faults),
            "instructions": result.instructions,
            "taken": result.taken,
            "command": result.command,
            "library": result.library,
            "status": result.status,
            "pairs": [{"from": a, "to": b, "crossings": count} for a, b, count in result.pairs],
        }
    )


def comparison_json(result: Comparison) -> str:
    unasked: tuple[object, ...] = (("bound", None), ("startup", ()), ("faults", []), ("on", ()))
    rows = (asdict(row) | {"faults": _fault_rows(row.faults)} for row in result.rows)
    results = [dict(item for item in row.items() if item not in unasked) for row in rows]
    replay = _replay(result.program, result.policy) if "faults" in results[0] else {}
    notes = list(result.notes)
    return dumps({"counts": result.program.counts, **replay, "notes": notes, "results": results})


def comparison_csv(result: Comparison) -> str:
    rows = []
    for row in result.rows:
        cells = {k: v for k, v in asdict(row).items() if not isinstance(v, tuple | dict)}
        cells |= {f"faults_{frames}": count for frames, count in row.faults.items()}
        for name in ("startup", "on"):
            for number, part in enumerate(asdict(row)[name], 1):
                cells |= {f"{name}_{number}_{key}": value for key, value in part.items()}
        rows.append(cells)
    text = io.StringIO()
    writer = csv.DictWriter(text, rows[0], lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def _sides(figure: Crossings | Faults) -> dict[str, float]:
    return {side: value for side, value in asdict(figure).items() if value is not None}


def _replay(program: Program, policy: str) -> dict[str, object]:
    return {"policy": policy, "trace_share": BlockTrace.of(program.trace).share}


def _fault_rows(faults: Mapping[int, int]) -> list[dict[str, int]]:
    return [{"frames": frames, "faults": count} for frames, count in faults.items()]


def _block(block: Block) -> dict[str, object]:
    record = {"id": block.id, "function": block.function, "size": block.size, "count": block.count}
    return {**record, "source": block.source} if block.source else record


def _jump(jump: Jump, program: Program) -> dict[str, object]:
    source, target = program.blocks[jump.source].id, program.blocks[jump.target].id
    return {"from": source, "to": target, "kind": jump.kind, "count": jump.count, "cost": jump.cost}


def dumps(content: Mapping[str, Any], separators: tuple[str, str] = (", ", ": ")) -> str:
    entries, encode = [], json.JSONEncoder(separators=separators).encode
    for key, value in {"format": FORMAT, **content}.items():
        if isinstance(value, list) and value:
            text = "[\n  " + ",\n  ".join(map(encode, value)) + "\n ]"
        else:
            text = json.dumps(value)
        entries.append(f" {json.dumps(key)}: {text}")
    return "{\n" + ",\n".join(entries) + "\n}\n"
