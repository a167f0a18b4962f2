"""A layout of whole functions, as the files that other linkers take."""

import math
from collections.abc import Iterator, Sequence

from pager.model.layout import Layout
from pager.model.units import WholeFunction

# With -ffunction-sections, LLVM names a section by one of these and the function's symbol.
_PREFIXES = (".text.", ".text.hot.", ".text.unlikely.", ".text.unknown.")
_START = "__ocp_pages"


def symbol_order(layout: Layout, functions: Sequence[WholeFunction]) -> str:
    return "".join(f"{function.symbol}\n" for _, function in _by_address(layout, functions))


def linker_script(layout: Layout, functions: Sequence[WholeFunction]) -> str:
    """The first function of each page is held at its address. So a function stays in its page if
    the linker shrinks or drops those before it, and one that has grown only delays later ones.
    """
    alignment = math.lcm(layout.page_size, *(function.alignment for function in functions))
    lines = [f"/* Pages of {layout.page_size} bytes. INCLUDE this in .text, before *(.text*). */"]
    if alignment & (alignment - 1):  # lld's ALIGN takes only a power of two
        lines.append(f". = (ABSOLUTE(.) + {alignment - 1}) / {alignment} * {alignment};")
    else:
        lines.append(f". = ALIGN({alignment});")
    lines.append(f"{_START} = .;")
    page = None
    for address, function in _by_address(layout, functions):
        if address // layout.page_size != page and address:
            lines.append(f". = MAX(., {_START} + {address:#x});")
        page = address // layout.page_size
        lines.append("*(" + " ".join(f'"{prefix}{function.symbol}"' for prefix in _PREFIXES) + ")")
    return "\n".join(lines) + "\n"


def _by_address(
    layout: Layout, functions: Sequence[WholeFunction]
) -> Iterator[tuple[int, WholeFunction]]:
    """The first of each symbol, where its section starts. A linker puts its namesakes after it."""
    starting = {function.blocks[0]: function for function in functions}
    seen = set()
    for block in layout.order:
        if block in starting and starting[block].symbol not in seen:
            seen.add(starting[block].symbol)
            yield layout.addresses[block] - starting[block].prefix, starting[block]
