"""A rule that took the place of older ones is still found under their ids."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from .loader import Pack
from .renaming import with_rule_ids
from .schema import RuleSpec


class FormerIds:
    """What each id under `formerly` now means. An id that a loaded rule bears means that rule."""

    def __init__(self, packs: Sequence[Pack]) -> None:
        self._packs = packs
        rules = [rule for pack in packs for rule in pack.spec.rules]
        in_use = {rule.id for rule in rules}
        self._heirs: dict[str, list[RuleSpec]] = {}
        for rule in rules:
            for old in rule.formerly:
                if old not in in_use:
                    self._heirs.setdefault(old, []).append(rule)

    def current(self, *ids: str) -> list[str]:
        """The same rules by their present ids. One that was split gives all its heirs."""
        found = ([rule.id for rule in self._heirs.get(one, ())] or [one] for one in ids)
        return list(dict.fromkeys(name for names in found for name in names))

    def of(self, rule: RuleSpec) -> tuple[str, ...]:
        return tuple(old for old in rule.formerly if old in self._heirs)

    def packs(self) -> list[Pack]:
        """The packs, with present ids in their rules. `disables` stays as it was written."""
        checks = {old: rules[0].id for old, rules in self._heirs.items() if rules[0].check}
        return [self._updated(pack, checks) for pack in self._packs]

    def _updated(self, pack: Pack, checks: dict[str, str]) -> Pack:
        # Only a check can be named within a formula, so only then is the whole pack searched.
        spec = with_rule_ids(pack.spec, checks) if checks else pack.spec
        if not checks and self._heirs.keys().isdisjoint(_named_by(spec.rules)):
            return pack
        update = {"rules": [self._rule(one) for one in spec.rules], "disables": pack.spec.disables}
        return replace(pack, spec=spec.model_copy(update=update))

    def _rule(self, rule: RuleSpec) -> RuleSpec:
        call = rule.calculate
        if call and call.like:
            call = call.model_copy(update={"like": self.current(call.like)[0]})
        update = {"overrides": self.current(*rule.overrides), "calculate": call}
        return rule.model_copy(update=update)


def _named_by(rules: Iterable[RuleSpec]) -> Iterable[str]:
    for rule in rules:
        yield from rule.overrides
        if rule.calculate:
            yield rule.calculate.like
