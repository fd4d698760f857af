"""An outside rule may replace a shipped one that has since gained results.

The shipped rule then leaves those to a rule of their own, which nothing outside overrides.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace

from shearwise.engine.packs.pack_file import Pack
from shearwise.engine.packs.schema import RuleSpec
from shearwise.engine.reading import nodes

_REST = "-rest"


def with_newer_results_apart(
    packs: Sequence[Pack], shipped: Collection[str], reserved: Collection[str]
) -> list[Pack]:
    ours = {
        rule.id: rule for pack in packs if pack.spec.pack in shipped for rule in pack.spec.rules
    }
    theirs = [pack.spec for pack in packs if pack.spec.pack not in shipped]
    rules = [rule for spec in theirs for rule in spec.rules]
    given = set[str]().union(*(rule.targets for rule in rules))
    replaced = [(name, rule.targets) for rule in rules for name in rule.overrides]
    replaced += [(name, given) for spec in theirs for name in spec.disables]
    apart: dict[str, set[str]] = {}
    for name, targets in replaced:
        left = ours[name].targets - targets if name in ours and name in reserved else set()
        if left and left.isdisjoint(reserved) and left != ours[name].targets:
            apart.setdefault(name, set()).update(left)
    if not apart:
        return list(packs)
    return [_split(pack, apart) if pack.spec.pack in shipped else pack for pack in packs]


def _split(pack: Pack, apart: dict[str, set[str]]) -> Pack:
    rules, added = [], []
    for position, rule in enumerate(pack.spec.rules):
        more = [name + _REST for name in rule.overrides if name in apart]
        rule = rule.model_copy(update={"overrides": [*rule.overrides, *more]})
        if names := apart.get(rule.id):
            added.append((position, _giving(rule, rule.id + _REST, names)))
            rule = _giving(rule, rule.id, rule.targets - names)
        rules.append(rule)
    root = pack.root
    if added:
        # A new rule is found at the lines of the one that it came from.
        assert isinstance(root, nodes.Mapping)
        root, written = root.copy(), root.entries["rules"]
        assert isinstance(written, nodes.Sequence)
        items = [*written.items, *(written.items[position] for position, _ in added)]
        root.put("rules", replace(written, items=items), root.key_locations["rules"])
    spec = pack.spec.model_copy(update={"rules": [*rules, *(rule for _, rule in added)]})
    return replace(pack, spec=spec, root=root)


def _giving(rule: RuleSpec, name: str, targets: Collection[str]) -> RuleSpec:
    assert rule.calculate
    gives = {port: one for port, one in rule.calculate.gives.items() if one in targets}
    calculate = rule.calculate.model_copy(update={"gives": gives})
    return rule.model_copy(update={"id": name, "calculate": calculate, "examples": []})
