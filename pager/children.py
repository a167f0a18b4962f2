"""Call a function in a process of its own, for C libraries that abort, print, or keep global state.

The child is this file run as a plain script, not a `multiprocessing` worker, so callers need no
`__main__` guard. It reads a pickled call from standard input, and writes the pickled result to
standard output. Neither this file nor the one that it calls may import from `pager`.
"""

import os
import pickle
import runpy
import subprocess
import sys
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any, NamedTuple


class Failure(NamedTuple):
    status: int
    said: str  # all that the child printed


def call_each(
    script: Path,
    function: str,
    calls: Iterable[tuple[object, ...]],
    meanwhile: Callable[[], object] | None = None,
) -> list[Any]:
    """The result or the `Failure` of each call. They run at once, and no child outlives this."""
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, map(str, sys.path)))}
    with ExitStack() as stack:
        children = []
        for arguments in calls:
            request, reply, words = (stack.enter_context(TemporaryFile()) for _ in range(3))
            pickle.dump((function, arguments), request)
            request.seek(0)
            command = [sys.executable, "-P", __file__, str(script)]
            child = subprocess.Popen(
                command, stdin=request, stdout=reply, stderr=words, env=environment
            )
            stack.enter_context(child)
            stack.callback(child.kill)
            children.append((child, reply, words))
        if meanwhile:
            meanwhile()
        results = []
        for child, reply, words in children:
            status = child.wait()
            reply.seek(0)
            words.seek(0)
            said = words.read().decode(errors="replace")
            results.append(Failure(status, said) if status else pickle.load(reply))
        return results


def _serve(script: str) -> None:
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    results = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints must not mix with the result
    function, arguments = pickle.load(sys.stdin.buffer)
    try:
        result = runpy.run_path(script)[function](*arguments)
    except (RuntimeError, MemoryError) as error:
        sys.exit(str(error) or "out of memory")
    pickle.dump(result, results)
    results.close()
    os._exit(0)  # freeing a large module takes seconds


if __name__ == "__main__":
    _serve(sys.argv[1])
