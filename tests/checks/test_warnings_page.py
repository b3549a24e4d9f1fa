"""docs/warnings.md quotes every warning of the library and the command, and no other."""

import ast
import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
SOURCES = {
    path.relative_to(ROOT).as_posix(): ast.parse(path.read_text("utf-8"))
    for path in ROOT.glob("sivc/**/*.py")
}
ROWS = re.findall(r'^\| (".*?") \|', (ROOT / "docs/warnings.md").read_text("utf-8"), re.M)
QUOTES = [quote for row in ROWS for quote in re.findall(r'"(.*?)"', row)]
# These only pass on what another module, or R, has said.
RELAYS = {"sivc/_tables/ledger.py", "sivc/_analysis/library.py", "sivc/_rivals/r_session.py"}


def wording(node):
    """The literal text in a piece of code, with … wherever something is filled in."""
    texts = (own.value for own in ast.walk(node) if isinstance(own, ast.Constant))
    return "…".join(text for text in texts if isinstance(text, str))


def is_quoted(quote, text):
    return all(piece.strip() in text for piece in quote.split("…"))


def test_no_warning_is_left_out():
    left_out, count = [], 0
    for name in SOURCES.keys() - RELAYS:
        for call in ast.walk(SOURCES[name]):
            if isinstance(call, ast.Call) and getattr(call.func, "attr", "") == "warn":
                text, count = wording(call.args[0]), count + 1
                # A call with few words of its own gets its message from elsewhere.
                if len(text) > 45 and not any(is_quoted(quote, text) for quote in QUOTES):
                    left_out.append(f"{name}:{call.lineno}")
    assert count > 50
    assert left_out == []


def test_the_page_quotes_nothing_that_is_no_longer_said():
    texts = [wording(tree) for tree in SOURCES.values()]
    assert [quote for quote in QUOTES if not any(is_quoted(quote, text) for text in texts)] == []
