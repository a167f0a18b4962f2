"""Where the compiler itself puts each block: the sections of the module's object file, in order.

A block whose code the compiler has scattered stands in one piece, where most of it lies.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby

from pager.frequencies.routines import Routine
from pager.ir.objects import ObjectSection, ObjectSymbol
from pager.ir.sizes import Compiled

_NO_SYMBOL = ObjectSymbol(ObjectSection(0, "", 1, 0), 0)


def block_order(code: Compiled, routine: Routine) -> list[int]:
    """The entry is first. A block without code stands just before the one that it leads to, so
    that the jumps through it cross as the one real jump does.
    """
    starts = {**(code.starts or {}), 0: -1}
    for block in range(len(code.sizes)) if code.starts else ():
        path = set[int]()
        while block not in starts and block not in path and routine.branches[block]:
            path.add(block)
            block = max(routine.branches[block].items(), key=lambda branch: branch[1])[0]
        if block in starts:
            starts |= dict.fromkeys(path, starts[block])
    # What leads to no code stands after the block before it in the IR.
    ranks = [-1]
    for block in range(1, len(code.sizes)):
        ranks.append(starts.get(block, ranks[-1]))
    is_ahead = [block in starts and not size for block, size in enumerate(code.sizes)]
    return sorted(range(len(ranks)), key=lambda block: (ranks[block], not is_ahead[block]))


def block_addresses(
    functions: Sequence[Compiled], routines: Sequence[Routine]
) -> tuple[int, ...] | None:
    """Of all blocks of these functions, from address 0; None if they were not compiled."""
    if any(code.starts is None for code in functions):
        return None
    starts, addresses = dict(_function_addresses(functions)), []
    for number, (code, routine) in enumerate(zip(functions, routines, strict=True)):
        order = block_order(code, routine)
        block_starts = accumulate((code.sizes[block] for block in order), initial=starts[number])
        addresses += [address for _, address in sorted(zip(order, block_starts, strict=False))]
    return tuple(addresses)


def _function_addresses(functions: Sequence[Compiled]) -> Iterator[tuple[int, int]]:
    """Sections stand in the order of their first use, after the main one. With a profile, those
    of hot and of unlikely functions are among them. Each part of the module adds its piece.
    """
    symbols = [code.symbol or _NO_SYMBOL for code in functions]
    names = dict.fromkeys([".text", "__text", *(symbol.section.name for symbol in symbols)])
    rank = {name: number for number, name in enumerate(names)}
    pieces = [
        (rank[symbol.section.name], code.part, symbol.section.number)
        for code, symbol in zip(functions, symbols, strict=True)
    ]
    in_order = sorted(range(len(functions)), key=lambda n: (pieces[n], symbols[n].offset))
    end = 0
    for _, (first, *rest) in groupby(in_order, pieces.__getitem__):
        section, offset, _ = symbols[first]
        # Of the bytes before a piece's first function, only what decides its alignment is kept.
        base = end + (offset - end) % section.alignment - offset if end else -offset
        for number in (first, *rest):
            address = max(base + symbols[number].offset, end)
            yield number, address
            end = address + sum(functions[number].sizes)
