import pytest

from sivc_study import _runner


@pytest.fixture
def in_process(monkeypatch, tmp_path):
    """Fit without workers and draw nothing, for tests of what is fitted and stored."""

    def run_here(attempt, tasks, *_):
        return ((task, attempt(task)) for task in tasks)

    monkeypatch.setattr(_runner, "run_locally", run_here)
    monkeypatch.setattr(_runner, "_write_outputs", lambda run: None)
    monkeypatch.chdir(tmp_path)
