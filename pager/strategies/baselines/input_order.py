"""The baselines that change nothing."""

from pager.errors import PagerError
from pager.model.layout import Layout, compiler_layout
from pager.model.program import Program


def input_order(program: Program, page_size: int) -> Layout:
    return Layout.from_order(program, page_size, range(len(program.blocks)))


def compiler_order(program: Program, page_size: int) -> Layout:
    if layout := compiler_layout(program, page_size):
        return layout
    raise PagerError(
        f"{program.name}: strategy compiler needs IR that LLVM can compile, or a report on it"
    )
