"""GNU ld can be told the pages only by a script: its own or the user's, with our lines put in."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from pager.link.command.linker import Linker
from pager.link.shortfalls import CannotPage

_STUB = re.compile(r"^ *\.(?:init|fini)\s*:\s*\{[^}]*\}.*\n", re.MULTILINE)
_TEXT = re.compile(r"^ *\.text\s*:\s*\{\n", re.MULTILINE)
_COMMENT = re.compile(r"(?<!\()\*\(\.comment\)")
# The statement that takes ordinary code. The first alternative steps over comments.
_ALL_CODE = re.compile(r"/\*.*?\*/|((?<![(\w])\*\s*\((?:[^()]*\s)?\.text\.?\*[\s)])", re.DOTALL)


def with_pages(linker: Linker, output: str, lines: Iterable[str], has_startup: bool) -> str:
    pages = "".join(f"    {line}\n" for line in lines)
    if linker.script:
        script = _in_users_own(os.fsdecode(Path(linker.script).read_bytes()), pages)
    else:
        script = _in_built_in(linker.built_in_script, output, pages, has_startup)
    # --gc-sections would drop our signature, since its object has no code.
    kept, count = _COMMENT.subn(r"KEEP(\g<0>)", script)
    return kept if count else f"{script}\nSECTIONS {{ .comment 0 : {{ KEEP(*(.comment)) }} }}"


def _in_built_in(built_in: str, output: str, pages: str, has_startup: bool) -> str:
    text = _TEXT.search(built_in)
    if not text or output != ".text":
        raise CannotPage("GNU ld does not put this code in .text; lld can page it elsewhere")
    before, after = built_in[: text.start()], built_in[text.end() :]
    if has_startup:  # every process runs these, so they go before the start-up pages
        for stub in _STUB.findall(built_in):
            before, after = before.replace(stub, "") + stub, after.replace(stub, "")
    return before + text[0] + pages + after


def _in_users_own(script: str, pages: str) -> str:
    """After whatever it puts first, such as a vector table."""
    statement = next((found for found in _ALL_CODE.finditer(script) if found[1]), None)
    if not statement:
        raise CannotPage(
            "GNU ld needs *(.text .text.*) in your linker script to place pages there; "
            "lld does not, so add -fuse-ld=lld"
        )
    return f"{script[: statement.start()]}\n{pages}{script[statement.start() :]}"
