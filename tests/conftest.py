import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail a test that skips for want of a tool")
    parser.addoption("--all", action="store_true", help="also run the longer browser tests")


def pytest_collection_modifyitems(config, items):
    """Without --all, a browser test runs only if it is marked `essential` or its file is named."""
    named = any("browser" in argument for argument in config.args)
    if not (config.getoption("--all") or named):
        longer = [
            item for item in items if "browser" in item.path.parts[-2] and "essential" not in item.keywords
        ]
        config.hook.pytest_deselected(items=longer)
        left_out = set(longer)
        items[:] = [item for item in items if item not in left_out]


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and item.config.getoption("--no-skips") and "shared/data" not in str(report.longrepr):
        report.outcome = "failed"
    return report
