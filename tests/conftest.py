import os

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("MPLBACKEND", "Agg")

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture
def no_pictures(monkeypatch):
    """Drawing takes most of a small fit's time, and the report's own tests cover it."""
    for module in ("fit_pictures", "compare_report"):
        monkeypatch.setattr(
            f"sivc._report.{module}.picture",
            lambda text, *_, **__: {"address": "data:,", "description": text},
        )


@pytest.fixture
def in_tmp_path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
