from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of public data beside the project."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not (folder / "markets").is_dir():
        pytest.skip("the public data in ../shared is absent")
    return folder


def pytest_itemcollected(item):
    if "coq" in item.fixturenames:
        item.add_marker(pytest.mark.slow)
