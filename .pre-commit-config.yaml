# The linters come from the project's pinned environment, so they are the ones that CI runs.
repos:
  - repo: local
    hooks:
      - id: ruff-check
        name: ruff check
        entry: python3 scripts/in_venv.py ruff check --fix --force-exclude
        language: system
        types_or: [python, jupyter]
        require_serial: true
      - id: ruff-format
        name: ruff format
        entry: python3 scripts/in_venv.py ruff format --force-exclude
        language: system
        types_or: [python, jupyter, markdown]
        require_serial: true
      - id: imports
        name: imports go downward
        entry: python3 scripts/in_venv.py lint-imports
        language: system
        types: [python]
        pass_filenames: false
      - id: mypy
        name: mypy
        entry: python3 scripts/in_venv.py mypy
        language: system
        types: [python]
        pass_filenames: false
