"""How figures and names are worded, alike in the terminal and on a page."""

from collections.abc import Callable, Collection, Mapping, Sequence

from rich.cells import cell_len

from pager.model.block_trace import BlockTrace
from pager.model.comparison import Comparison, Row
from pager.model.faults import Faults
from pager.model.layout import (
    Crossing,
    Crossings,
    Footprint,
    Layout,
    rounded_down,
)
from pager.model.program import Block, Program, total
from pager.names import bare_name, demangled, printable
from pager.report.tally import avoided

LONGEST_NAME = 56  # characters; templates demangle to thousands
LONGEST_SOURCE = 32

_SOURCES = {
    "profile": "counts from its profile",
    "estimated": "counts estimated",
    "mixed": "counts partly from its profile, partly estimated",
    "measured": "counts measured",
    "sampled": "counts inferred from samples",
}
_EVICTED = {
    "lru": "the least recently used page",
    "fifo": "the page that came first",
    "opt": "the page that is needed last",
}
_BY_ESTIMATE = {
    "estimated": ", by an estimate",
    "mixed": ", partly by an estimate",
    "sampled": ", inferred from samples",
}


def number(count: float) -> str:
    if abs(count) < 10 and round(count, 1) != round(count):
        return f"{count:.1f}"
    return f"{round(count):,}"


def size(count: int) -> str:
    for unit, shift in (("GiB", 30), ("MiB", 20), ("KiB", 10)):
        if count >> shift:
            return f"{count / (1 << shift):,.{1 if count % (1 << shift) else 0}f} {unit}"
    return f"{count} B"


def page_size(count: int) -> str:
    """Never rounded: 1500 is not 1.5 KiB."""
    return f"{count:,} B" if "." in size(count) else size(count)


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def function_name(function: str) -> str:
    name = printable(demangled(function))
    if len(name) > LONGEST_NAME and name != printable(function):
        name = f"{printable(bare_name(function))}(…)"
    if len(name) <= LONGEST_NAME:
        return name
    tail = LONGEST_NAME // 3
    return f"{name[: LONGEST_NAME - tail - 1]}…{name[-tail:]}"


def label(block: Block) -> str:
    """The block's name within its function."""
    return printable(block.id.removeprefix(f"{block.function}:"))


def block_name(block: Block) -> str:
    if block.id.startswith(f"{block.function}:"):
        return f"{function_name(block.function)}:{label(block)}"
    return printable(block.id)


def block_names(program: Program) -> list[str]:
    """As short as is clear. In a function alone, a numbered block has its % as in the IR."""
    if len(program.functions()) > 1:
        return [block_name(block) for block in program.blocks]
    return [
        f"%{label(b)}" if label(b).isdecimal() and b.function else label(b) for b in program.blocks
    ]


def subject(program: Program) -> str:
    functions = list(program.functions())
    alone = f", {function_name(functions[0])}" if len(functions) == 1 and functions[0] else ""
    facts = [plural(len(program.blocks), "block"), size(program.size), _SOURCES[program.counts]]
    return f"{printable(program.name)}{alone}: {', '.join(facts)}"


def headlines(layout: Layout) -> list[str]:
    """The cost comes first where it is not the count, since it is what a strategy lowers."""
    at = f"at {page_size(layout.page_size)} pages"
    caveat = _BY_ESTIMATE.get(layout.program.counts, "")
    lines = [f"Inter-page jumps {at}: {_change(layout.crossings, 'avoided')}{caveat}"]
    if layout.program.has_costs:
        lines.insert(0, f"Cost of inter-page jumps {at}: {_change(layout.cost, 'saved')}{caveat}")
    return lines


def _change(figure: Crossings, gained: str) -> str:
    change = f"{number(abs(figure.avoided))} {gained if figure.avoided >= 0 else 'more'}"
    if figure.before > 0 and figure.after >= 0:
        change += f", {percent(abs(figure.avoided), figure.before)}"
    return f"{number(figure.before)} → {number(figure.after)} ({change})"


def gain(layout: Layout) -> str:
    """How much of the change is jumps, and how much is page boundaries within blocks."""
    by, whole = avoided(layout), layout.crossings.avoided

    def told(part: float) -> str:
        share = f" ({percent(part, whole)} of the gain)" if 0 < part <= whole else ""
        verb = "fall" if part > 0 else "rise"
        return f"{verb} by {number(abs(part))}{share}" if part else "do not change"

    return (
        f"Jumps from one page to another {told(total((by.chains, by.packing, by.new)))}. "
        f"Runs of blocks that lie across two pages {told(by.whole_blocks)}."
    )


def causes(layout: Layout) -> list[tuple[str, str, str]]:
    by = avoided(layout)
    rows = [
        ("chains", by.chains, "jumps that now stay within a chain"),
        ("packing", by.packing, "other jumps that now stay within a page"),
        ("whole blocks", by.whole_blocks, "runs through a page boundary inside a block"),
        ("new crossings", by.new, "jumps that did not cross before"),
    ]
    if not layout.chains:
        rows[:2] = [("order", by.packing, "jumps that now stay within a page")]
    return [(cause, number(count), meaning) for cause, count, meaning in rows]


def worst_title(program: Program) -> str:
    return f"Worst remaining crossings{', by cost' if program.has_costs else ''}"


def crossing_name(crossing: Crossing, program: Program) -> str:
    ends = (crossing.source,) if crossing.kind == "inside" else (crossing.source, crossing.target)
    return " → ".join(_spelled_out(program.blocks[end]) for end in ends)


def _spelled_out(block: Block) -> str:
    """A bare number after a function's name would pass for a line, so it is called a block."""
    name = printable(block.id)
    if block.id.startswith(f"{block.function}:"):
        function = function_name(block.function)
        name = f"block {label(block)} of {function}{'' if '(' in function else '()'}"
    return f"{name} at {source(block)}" if block.source else name


def source(block: Block) -> str:
    """Its file and line. A long path loses its start."""
    place = printable(block.source or "")
    return place if len(place) <= LONGEST_SOURCE else f"…{place[1 - LONGEST_SOURCE :]}"


def jump_figure(count: float, cost: float, shown: Callable[[float], str] = number) -> str:
    return shown(count) if cost == count else f"{shown(count)}, cost {shown(cost)}"


def before(layout: Layout) -> str:
    """What the figures of `against_compiler(layout)` are set against."""
    if layout.program.places:
        return "Before: the compiler's own layout."
    if layout.crossings.compiler is None:
        return "Before: the blocks in input order, not as a compiler would lay them out."
    return (
        "Before: the compiler's own layout. With the blocks in the order of the IR, "
        f"{number(layout.crossings.before)} jumps would cross."
    )


def whole_functions(split: Layout, is_back_to_back: bool) -> tuple[str, ...]:
    """`split` is the same program, laid out block by block."""
    start = " The figures hold if the first function starts a page." if is_back_to_back else ""
    return (
        f"Functions move whole.{start} Splitting them, as ocp-pager link does, would leave an "
        f"estimated {number(split.crossings.after)} inter-page jumps.",
    )


def startup(runs: Sequence[tuple[Footprint, Footprint]]) -> list[tuple[str, ...]]:
    """A table with its head, or nothing."""
    rows = [
        (f"run {n}", f"{a.pages:,} → {b.pages:,}", f"{b.floor:,}", f"{a.windows:,} → {b.windows:,}")
        for n, (a, b) in enumerate(runs, 1)
    ]
    return [("", "pages", "floor", "64 KiB windows"), *rows] if rows else []


def faults_title(program: Program, policy: str) -> str:
    trace = BlockTrace.of(program.trace)
    steps = f"the {plural(len(trace), 'step')} of the trace"
    if trace.share < 1:
        steps = f"the trace's {plural(len(trace), 'step')}, the first {percent(trace.share, 1)}"
    return f"Page faults in {steps}, if {_EVICTED[policy]} makes room ({policy.upper()})"


def fault_columns(faults: Mapping[int, Faults]) -> dict[str, Mapping[int, int]]:
    """The faults of each layout, by the number of frames. The new one is last."""
    compilers = {n: row.compiler for n, row in faults.items() if row.compiler is not None}
    return {
        "IR's order" if compilers else "before": {n: row.before for n, row in faults.items()},
        **({"compiler": compilers} if compilers else {}),
        "after": {n: row.after for n, row in faults.items()},
    }


def fault_rows(
    faults: Mapping[int, Faults], more: Mapping[str, Mapping[int, int]] | None = None
) -> list[tuple[str, ...]]:
    """A table with its head."""
    columns = {"frames": {n: n for n in faults}, **fault_columns(faults), **(more or {})}
    return [
        tuple(columns),
        *(tuple(f"{column[n]:,}" for column in columns.values()) for n in faults),
    ]


def compared_heads(row: Row, program: Program) -> tuple[str, ...]:
    cost = ("cost",) if program.has_costs else ()
    startup = ("start-up pages (windows)",) if row.startup else ()
    faults = (f"faults in {plural(frames, 'frame')}" for frames in row.faults)
    on = (f"on {printable(score.run)} (pages)" for score in row.on)
    others = ("pages", "padding", "taken jumps", "time", "above optimum")
    return ("strategy", *cost, "crossings", *on, *faults, *others, *startup)


def compared(row: Row, program: Program) -> tuple[str, ...]:
    """The cells under `compared_heads`."""
    cost = (number(row.cost),) if program.has_costs else ()
    on = (f"{number(score.crossings)} ({score.pages:,})" for score in row.on)
    counts = map(number, (*row.faults.values(), row.pages))
    figures = number(row.crossings), *on, *counts, size(row.padding), number(row.taken_jumps)
    cells = printable(row.strategy), *cost, *figures, f"{row.seconds:.2f} s", _distance(row)
    runs = ", ".join(f"{run.pages:,} ({run.windows:,})" for run in row.startup)
    return (*cells, runs) if runs else cells


def limits(row: Row, program: Program) -> list[str]:
    """What no row of its table can beat."""
    lines = []
    if row.bound is not None:
        claim = "costs less than {}" if program.has_costs else "has fewer than {} crossings"
        lines.append(f"No layout of whole blocks {claim.format(rounded_down(row.bound))}.")
    if row.startup:
        floors = ", ".join(f"{run.floor:,}" for run in row.startup)
        lines.append(f"The floor of start-up, in pages: {floors}.")
    return lines


def _distance(row: Row) -> str:
    least = row.bound if row.optimum is None else row.optimum
    if least is None:
        return "?"
    excess = total((row.cost, -least))
    distance = f"{excess / least:+.1%}" if least else f"+{number(excess)}"
    if not excess:
        return "0"
    return f"at most {distance}" if row.optimum is None else distance


def compared_notes(result: Comparison) -> tuple[str, ...]:
    has_faults = any(row.faults for row in result.rows)
    faults = (f"{faults_title(result.program, result.policy)}.",) if has_faults else ()
    return faults + result.program.notes + result.notes


def winner(result: Comparison) -> str:
    parts = []
    for bytes_, rows in result.by_page_size().items():
        best = min(rows, key=lambda row: row.cost)
        parts.append(f"{number(best.cost)} at {page_size(bytes_)} ({printable(best.strategy)})")
    what = "Least cost of" if result.program.has_costs else "Fewest"
    return f"{what} inter-page jumps: {', '.join(parts)}"


def percent(part: float, whole: float) -> str:
    """To a tenth, except that only the whole is called 100%."""
    text = f"{part / whole if whole else 0:.1%}"
    return ">99.9%" if text == "100.0%" and part < whole else text


def table(rows: Sequence[Sequence[str]], right: Collection[int] = ()) -> list[str]:
    """Indented lines of aligned columns. Those numbered in `right` are flush right."""
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        gaps = [" " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)]
        cells = [gaps[i] + cell if i in right else cell + gaps[i] for i, cell in enumerate(row)]
        lines.append(f"  {'  '.join(cells)}".rstrip())
    return lines
