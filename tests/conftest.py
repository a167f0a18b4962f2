import os

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.register_profile("long", max_examples=2_000, deadline=None, database=None)
settings.load_profile("seeded")

# Tests run side by side, and OpenBLAS's idle threads would spin for a third of a short command.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


# These try `link`, `build` and `measure`, which need a system's compiler, linker and C library.
NEED_A_SYSTEM = ("tests/link/", "tests/runs/", "tests/binary/")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    """CI installs every tool, so a test that skips there has failed. It also runs the tests with
    no tool in reach, as CI=bare. Then only those may skip that are known to need one.
    """
    report = yield
    needs_one = item.nodeid.startswith(NEED_A_SYSTEM) or item.get_closest_marker("outside_tool")
    needs_one = needs_one or "browser" in getattr(item, "fixturenames", ())
    run = os.environ.get("CI")
    if report.skipped and run and not (run == "bare" and needs_one):
        report.outcome, report.longrepr = "failed", f"skipped in CI: {report.longrepr}"
    return report


def pytest_unconfigure(config):
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    if skipped := reporter and len(reporter.stats.get("skipped", ())):
        reporter.write_line(
            f"To run the {skipped} skipped too, on Debian 12: sudo .ci/run (it installs tools)"
        )
