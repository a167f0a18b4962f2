"""`ocp-pager layout`."""

import click

from pager.cli import options, outputs
from pager.cli.progress import progress
from pager.errors import PagerError
from pager.inputs import program_from, read_source
from pager.ir.module import Module
from pager.ir.write import reordered
from pager.report import document, dot, html, text
from pager.strategies import lay_out

_IR_CAVEAT = (
    "The reordered IR carries the order of functions and of blocks within them, not the pages: "
    "IR cannot part a function, and llc keeps block order only with -disable-block-placement."
)


@click.command(short_help="Plan a paged block order, and report the jumps it avoids.")
@options.inputs
@options.page_size
@options.function
@options.strategy
@options.jump_cost
@options.output("order", "Write the new order, one block a line.")
@options.json
@options.output("emit-ir", "Write the module in the new order; as bitcode if FILE ends in .bc.")
@options.html
@options.output("dot", "Write the graph for Graphviz, with pages as clusters.")
def layout(
    inputs: tuple[str, ...],
    page_size: int,
    function: str | None,
    strategy: str,
    jump_cost: dict[str, float] | None,
    order_path: str | None,
    json_path: str | None,
    emit_ir_path: str | None,
    html_path: str | None,
    dot_path: str | None,
) -> None:
    """Lay out LLVM IR (text or bitcode; several files are linked) or a JSON graph in pages.

    An INPUT or FILE of - is standard input or output.

    \b
    Example:
      ocp-pager layout samples/vm.ll -m 512 --order vm.order --json vm.json
    """
    renderers = [(order_path, text.order), (json_path, document.layout_json)]
    renderers += [(html_path, html.layout_page), (dot_path, dot.graph)]
    outputs.check([emit_ir_path, *(path for path, _ in renderers)], inputs)
    with progress():
        source = read_source(inputs)
        if emit_ir_path and not isinstance(source, Module):
            raise PagerError(f"{source.name}: --emit-ir needs IR as input, and this is a graph")
        program = program_from(source, function)
        if jump_cost:
            program = program.with_jump_costs(jump_cost)
        result = lay_out(program, page_size, strategy)
        report = text.report(result)
        files: dict[str, str | bytes] = {path: render(result) for path, render in renderers if path}
        if emit_ir_path and isinstance(source, Module):
            files[emit_ir_path] = reordered(source, result, emit_ir_path.lower().endswith(".bc"))
            report += "\n" + text.paragraphs(text.notes((_IR_CAVEAT,)))
    outputs.deliver(report, files)
