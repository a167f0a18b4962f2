"""Many random links, each held against its plain link: how many are paged, and why others are not.

usage: python benchmarks/random_links.py [COUNT [FIRST-SEED]]
"""

import os
import subprocess
import sys
import traceback
from collections import Counter, defaultdict
from multiprocessing import Pool
from pathlib import Path
from tempfile import TemporaryDirectory

import scipy.sparse.csgraph  # noqa: F401  loaded once, for all the links
from harness import print_table

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from pager.cli import commands
from tests.link import random_links


def forked(*arguments: object, cwd: Path) -> subprocess.CompletedProcess[str]:
    """Run ocp-pager in a copy of this process, which has its libraries loaded."""
    if not (child := os.fork()):
        status = 1
        try:
            os.chdir(cwd)
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
            os.dup2(os.open("errors", os.O_WRONLY | os.O_CREAT | os.O_TRUNC), 2)
            sys.argv[1:] = map(str, arguments)
            commands.main()
        except SystemExit as end:
            status = int(end.code or 0)
        except BaseException:
            traceback.print_exc()
        finally:
            sys.stderr.flush()
            os._exit(status)
    status, said = os.waitpid(child, 0)[1], (cwd / "errors").read_text()
    assert not status, said
    return subprocess.CompletedProcess(arguments, status, "", said)


def tried(seed: int) -> tuple[str, list[str]]:
    with TemporaryDirectory() as folder:
        try:
            return random_links.outcome(Path(folder), seed, forked)
        except AssertionError:
            print(f"seed {seed}: {traceback.format_exc()}", file=sys.stderr, flush=True)
            return "failed", ["see above"]


if __name__ == "__main__":
    count, first = (int(word) for word in [*sys.argv[1:], *("2000", "0")[len(sys.argv) - 1 :]])
    outcomes, seeds = Counter[str](), defaultdict[tuple[str, str], list[int]](list)
    with Pool() as pool:
        for seed, (outcome, reasons) in enumerate(
            pool.imap(tried, range(first, first + count)), first
        ):
            print(f"seed {seed}: {'; '.join([outcome, *reasons])}", file=sys.stderr)
            outcomes[outcome] += 1
            for reason in reasons:
                seeds[outcome, reason].append(seed)
    print_table(["outcome", "links"], outcomes.most_common())
    rows = ([*key, len(own), own[0]] for key, own in sorted(seeds.items()))
    print_table(["outcome", "reason", "links", "first seed"], rows, 2)
    sys.exit("failed" in outcomes)
