"""`ocp-pager layout`."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import click

from pager.cli import options, outputs
from pager.cli.progress import progress
from pager.errors import PagerError
from pager.files import load
from pager.inputs import program_from, source_in
from pager.ir.linking import linked
from pager.ir.module import Module
from pager.ir.whole_functions import whole_functions
from pager.ir.write import reordered
from pager.model.faults import FaultTable, page_faults, require_trace
from pager.model.layout import Layout
from pager.model.program import Program
from pager.report import document, dot, html, linker_files, text, words
from pager.strategies import Strategy, lay_out, unit_planner
from pager.strategies import whole_functions as whole
from pager.strategies.bound import with_bound
from pager.tools import Invocation

_LARGE_MODEL = "4"  # as LLVM numbers the code models
_IR_CAVEAT = (
    "The reordered IR carries the order of functions and of blocks within them, not the pages: "
    "IR cannot split a function, and llc keeps block order only with -disable-block-placement."
)


@click.command(short_help="Plan a paged block order, and report the jumps it avoids.")
@options.inputs
@options.page_size
@options.function
@options.run
@options.frames
@options.policy
@options.strategy
@options.jump_cost
@options.bound
@options.output("order", "Write the new order, one block a line.")
@options.output("symbol-order", "Plan whole functions, and write an order file for a linker.")
@options.output("linker-script", "Plan whole functions, and write their pages for INCLUDE.")
@options.json
@options.output("emit-ir", "Write the module in the new order; as bitcode if FILE ends in .bc.")
@options.html
@options.output("dot", "Write the graph for Graphviz, with pages as clusters.")
def layout(
    inputs: tuple[str, ...],
    page_size: int,
    function: str | None,
    runs: Sequence[Invocation],
    frames: Sequence[int],
    policy: str,
    strategy: str | Strategy,
    jump_cost: dict[str, float] | None,
    bound: bool,
    order_path: str | None,
    symbol_order_path: str | None,
    linker_script_path: str | None,
    json_path: str | None,
    emit_ir_path: str | None,
    html_path: str | None,
    dot_path: str | None,
) -> None:
    """Lay out LLVM IR (text or bitcode; several files are linked) or a graph in pages.

    A graph is JSON or DOT. An INPUT or FILE of - is standard input or output.

    \b
    Example:
      ocp-pager layout samples/vm.ll -m 512 --order vm.order --json vm.json
    """
    options.require_frames(frames)
    is_whole = symbol_order_path is not None or linker_script_path is not None
    if is_whole and function is not None:
        raise click.UsageError("--symbol-order and --linker-script need more than one --function")
    paths = [order_path, json_path, html_path, dot_path, emit_ir_path]
    outputs.check(
        [*paths, symbol_order_path, linker_script_path], [*inputs, *options.files_of(runs)]
    )

    def prepared(program: Program) -> Program:
        if frames:
            require_trace(program)
        return program.with_jump_costs(jump_cost) if jump_cost else program

    planner = partial(lay_out, page_size=page_size, strategy=strategy)
    with progress():
        given = [load(path) for path in inputs]
        source = source_in(given)
        if emit_ir_path:
            _module(source, "--emit-ir")
        if is_whole:
            module = _module(source, "--linker-script" if linker_script_path else "--symbol-order")
            if linker_script_path:
                _require_script(module)
            parts = [linked([file]) for file in given] if len(given) > 1 else [module]
            program, functions = whole_functions(module, parts, runs)
            # An order file cannot hold gaps, and a script beside it must say the same.
            place = whole.back_to_back if symbol_order_path else whole.in_pages
            result = place(
                prepared(program), functions, page_size, unit_planner(page_size, strategy)
            )
            said = words.whole_functions(planner(prepared(program)), bool(symbol_order_path))
            result = replace(result, notes=said)
        else:
            result = planner(prepared(program_from(source, function, runs)))
        result = with_bound(result) if bound else result
        faults = FaultTable(page_faults(result, frames, policy), policy) if frames else None
        report = text.report(result, faults)
        renderers: list[tuple[str | None, Callable[[Layout], str]]] = [
            (order_path, text.order),
            (json_path, partial(document.layout_json, faults=faults)),
            (html_path, partial(html.layout_page, faults=faults)),
            (dot_path, dot.graph),
        ]
        if is_whole:
            renderers += [
                (symbol_order_path, partial(linker_files.symbol_order, functions=functions)),
                (linker_script_path, partial(linker_files.linker_script, functions=functions)),
            ]
        files: dict[str, str | bytes] = {p: render(result) for p, render in renderers if p}
        if emit_ir_path and isinstance(source, Module):
            files[emit_ir_path] = reordered(source, result, emit_ir_path.lower().endswith(".bc"))
            report += "\n" + text.paragraphs(text.notes((_IR_CAVEAT,)))
    outputs.deliver(report, files)


def _require_script(module: Module) -> None:
    if module.object_format != "ELF":
        raise PagerError(
            f"{module.name}: {module.triple} has no linker scripts; use --symbol-order"
        )
    if module.flag("Code Model") == _LARGE_MODEL and module.triple.startswith("x86_64"):
        raise PagerError(
            f"{module.name}: code of the large model (-mcmodel=large) is not in .text, "
            "where the script belongs; use --symbol-order"
        )


def _module(source: Module | Program, option: str) -> Module:
    if not isinstance(source, Module):
        raise PagerError(f"{source.name}: {option} needs IR as input, and this is a graph")
    return source
