"""Runs the examples in the manual, the README and the package's docstring."""

import doctest
import re
from pathlib import Path

import pytest

import udsat

CLONE = Path(__file__).resolve().parents[2]
MANUAL = CLONE / "docs" / "python.md"


def blocks(language, page=MANUAL):
    return re.findall(rf"^```{language}\n(.*?)^```$", page.read_text(encoding="utf-8"), re.M | re.S)


PAGES = [page for page in [CLONE / "README.md", *CLONE.glob("docs/*.md")] if page == MANUAL or blocks("pycon", page)]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_page(page, monkeypatch):
    monkeypatch.chdir(CLONE)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks("pycon", page)), {}, page.name, None, None)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert outcome.attempted and not outcome.failed


def test_docstring():
    outcome = doctest.testmod(udsat)
    assert outcome.attempted and not outcome.failed
