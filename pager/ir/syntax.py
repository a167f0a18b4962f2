"""Names, strings and comments, as LLVM prints them. A string holds no quote and no line end."""

import re

NAME = r'(?:"[^"]*"|[-\w.$]+)'
STRING = re.compile(r'"[^"]*"')
_ESCAPE = re.compile(rb"\\(\\|[0-9A-Fa-f]{2})")
_CODE = re.compile(r'(?:[^";]+|"[^"]*")*')


def unquoted(name: str) -> str:
    """A printed name or string as text. Bytes that are not UTF-8 come out as \\xNN."""
    return as_bytes(name).decode(errors="backslashreplace") if name[0] == '"' else name


def as_bytes(name: str) -> bytes:
    return _ESCAPE.sub(
        lambda m: m[1] if m[1] == b"\\" else bytes.fromhex(m[1].decode()), name.strip('"').encode()
    )


def without_comment(line: str) -> str:
    code = _CODE.match(line) if ";" in line else None
    return code[0].rstrip() if code else line


def words(line: str) -> set[str]:
    """Those outside strings."""
    return set(STRING.sub("", line).replace(",", " ").split())
