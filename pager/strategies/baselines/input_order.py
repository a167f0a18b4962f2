"""The baseline that changes nothing."""

from pager.model.layout import Layout
from pager.model.program import Program


def input_order(program: Program, page_size: int) -> Layout:
    return Layout.from_order(program, page_size, range(len(program.blocks)))
