"""Code that needs its neighbour, as far as a linked file shows it.

Assembly may run off the end of its section. A handler may test the program counter against labels
in a function. A program may find the ends of its own ordered code by two anchor functions.
"""

from bisect import bisect
from collections.abc import Container, Iterator, Sequence
from itertools import pairwise

from pager.binary.calls import Code
from pager.binary.elf import LINK_ORDER, UNTYPED, Symbol
from pager.binary.functions import Boundary, CodeSection, Function
from pager.binary.unwind import Unwind

_STUB = 64  # bytes. An anchor needs a few, so that it is not folded into another

Fallthrough = tuple[CodeSection, CodeSection]  # the first runs on into the second


def fallthroughs(
    sections: Sequence[CodeSection], code: Code, unwind: Unwind
) -> Iterator[Fallthrough]:
    """`sections` are by address. A function with unwind rules is taken to be like a compiler's: a
    last call never returns, and no branch goes past the last instruction.
    """
    for first, second in pairwise(sections):
        if first.function_with_map or not first.functions or not second.functions:
            continue
        last = first.functions[-1]
        if first.place.output == second.place.output and last.size:
            rest = code.bytes_at(
                last.address, first.place.address + first.place.size - last.address
            )
            body, target = rest[: last.size], code.target
            if unwind.covers(last.address):
                runs_on = target.ending(body) == "goes on"
            else:
                last_reached = max(
                    (at for at in target.reached(body) if at <= len(rest)), default=0
                )
                tail = body[max(last_reached, 0) :] or rest[last_reached:]
                runs_on = {target.ending(body), target.ending(tail)} != {"stops"}
            if runs_on:
                yield first, second


def with_labels(functions: Sequence[Function], symbols: Sequence[Symbol], code: Code) -> set[str]:
    """The symbols of those with a named label, or whose blocks a table of assembly's refers into.

    `functions` and `symbols` are by address.
    """
    starts = [function.address for function in functions]

    def within(address: int) -> Function | None:
        function = functions[bisect(starts, address) - 1] if functions else None
        return function if function and 0 <= address - function.address < function.size else None

    labels = (s.value for s in symbols if s.kind == UNTYPED)
    named = {f.symbol.name for at in labels if (f := within(at)) and at != f.address}
    blocks: dict[str, set[int]] = {}
    for address in _named_by_tables(code):
        if function := within(address):
            offsets = [block.offset for block in function.blocks]
            if (offset := address - function.address) not in offsets:
                blocks.setdefault(function.symbol.name, set()).add(bisect(offsets, offset))
    return named | {name for name, numbers in blocks.items() if len(numbers) > 1}


def _named_by_tables(code: Code) -> Iterator[int]:
    """From the sections that their authors named. The compiler's own tables follow the code."""
    import numpy as np  # slow to load, which `--help` should not pay

    elf = code.elf
    for relocations in (s for s in elf.sections if s.kind == "SHT_RELA" and not s.is_loaded):
        table = elf.sections[relocations.info]
        if table.name.isidentifier() and not table.is_code and not table.flags & LINK_ORDER:
            for _, info, addend in np.frombuffer(relocations.view, "<i8").reshape(-1, 3).tolist():
                yield elf.symbols[info >> 32].value + addend


def anchors(sections: Sequence[CodeSection], ordered: Container[str], code: Code) -> list[Boundary]:
    """The first and the last function of the user's order, if both are stubs that nothing calls."""
    in_order_file = [
        s for s in sections if s.functions and any(name in ordered for name in s.symbols)
    ]
    ends = [in_order_file[0], in_order_file[-1]] if len(in_order_file) > 2 else []
    if not ends or any(
        end.place.size > _STUB or code.called([end.functions[0].address]) for end in ends
    ):
        return []
    return [
        Boundary(e.functions[0].symbol.name, e.place.output, e.place.address, e.place) for e in ends
    ]
