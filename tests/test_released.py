"""The commands that each release's manual gave work. `released/commands` lists each once."""

import os
import shutil
import sys

import pytest

from tests.support import ROOT, SAMPLES, run, tool

SESSIONS = (ROOT / "tests/released/commands").read_text("utf-8").split("\n\n")


@pytest.mark.outside_tool
@pytest.mark.parametrize("session", SESSIONS, ids=lambda text: text.partition("\n")[0].lstrip("# "))
def test_a_session_runs_and_its_links_page(tmp_path, session):
    tool("clang-22"), tool("ld.lld-22", "lld-22"), tool("valgrind"), tool("make")
    shutil.copytree(SAMPLES, tmp_path / "samples")
    path = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])
    done = run("sh", "-ec", session, cwd=tmp_path, env={**os.environ, "PATH": path})
    assert "Inter-page jumps" in done.stdout and "not paged" not in done.stderr
