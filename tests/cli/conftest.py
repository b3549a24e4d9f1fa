import pytest

from sivc._report import compare_report, fit_report
from sivc._report.pictures import Picture


@pytest.fixture
def no_pictures(monkeypatch):
    """Drawing takes most of a small fit's time, and the report's own tests cover it."""
    for module in (fit_report, compare_report):
        monkeypatch.setattr(module, "picture", lambda text, *_, **__: Picture("data:,", text))
