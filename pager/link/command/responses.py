"""Response files: `@FILE` stands for the words in that file."""

import os
import shlex
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from pager.errors import PagerError
from pager.files import File

_DEEPEST = 8  # response files within response files


def with_responses(words: Sequence[str], read: list[str], depth: int = 0) -> Iterator[str]:
    """With the words of each response file in its place. Their names are added to `read`."""
    for word in words:
        inner = None
        if word.startswith("@") and os.path.isfile(word[1:]) and depth < _DEEPEST:
            with suppress(ValueError, PagerError):  # then the tool may make more of it
                text = File(word[1:], Path(word[1:]).read_bytes()).utf8()
                inner = shlex.split(os.fsdecode(text))
        if inner is None:
            yield word
        else:
            read.append(word[1:])
            yield from with_responses(inner, read, depth + 1)
