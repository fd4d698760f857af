"""Complete a set of packs from what its parts require: declarations, defaults and constants."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..problems import Location
from ..reading import nodes
from .contract_schema import RequiredParameterSpec, RequiredQuantitySpec, RequiredTableSpec
from .contracts import Need, needs_of
from .pack_file import Pack
from .required_checks import flag_for
from .schema import ParameterSpec, QuantitySpec, RuleSpec, TableSpec


class Fulfilment:
    """An example stands in for an essential provision that is missing, so its readers compile."""

    def __init__(self, packs: Sequence[Pack]) -> None:
        self._packs = {pack: pack for pack in packs}
        """Each as it was read, with what it has become."""
        self.unmet: list[Need] = []
        """What no pack gives, whether or not a default stands in."""
        self.implied: set[str] = set()
        """The ids of the rules that stand for defaults and constants."""
        by_name: dict[str, list[Need]] = {}
        for need in needs_of(packs):
            by_name.setdefault(need.name, []).append(need)
        self._derived = {name for one in packs for rule in one.spec.rules for name in rule.targets}
        for needs in by_name.values():
            # A default that is safe for one part need not be so for another, which states none.
            need = max(needs, key=lambda n: (n.stops_loading, n.is_essential, bool(n.spec.default)))
            if need.section == "quantities":
                self._declare(needs)
                self._give_quantity(need)
            else:
                self._give_provision(need)
        for pack in packs:
            for name, purpose in pack.spec.requires.checks.items():
                self._declare_flag(pack, name, purpose)

    @property
    def packs(self) -> list[Pack]:
        return list(self._packs.values())

    def _declaring(self, section: str, name: str) -> Pack | None:
        return next((k for k, v in self._packs.items() if name in getattr(v.spec, section)), None)

    def _declare(self, needs: Sequence[Need]) -> None:
        for need in needs:
            spec = need.spec
            is_whole = isinstance(spec, RequiredQuantitySpec) and spec.subject_kind
            if is_whole and not self._declaring("quantities", need.name):
                fields = spec.model_dump(by_alias=True, exclude={"default", "optional"})
                quantity = QuantitySpec.model_validate(fields)
                self._put(need.part, "quantities", need.name, quantity, need.location)

    def _declare_flag(self, part: Pack, name: str, purpose: str) -> None:
        owner = self._declaring("quantities", name)
        if owner and not self._declaring("quantities", flag_for(name)):
            kind = self._packs[owner].spec.quantities[name].subject_kind
            fields = {"for": kind, "dimension": "flag", "supplied": True}
            fields["meaning"] = f"A check of {purpose} whose conditions hold in this place"
            place = part.at("requires", "checks", name)
            self._put(
                part, "quantities", flag_for(name), QuantitySpec.model_validate(fields), place
            )

    def _give_quantity(self, need: Need) -> None:
        name, owner = need.name, self._declaring("quantities", need.name)
        if name in self._derived:
            return
        if owner is None:
            self.unmet.append(need)
            return
        quantity = self._packs[owner].spec.quantities[name]
        is_the_codes = owner is not need.part and owner.spec.pack not in need.part.includes
        if is_the_codes and (quantity.input or quantity.default or quantity.supplied):
            return
        stater = self._declaring("parameters", name)
        if stater and not (quantity.per or quantity.input):
            constant, place = stater.spec.parameters[name], stater.at("parameters", name)
            self._drop(stater, "parameters", name)
            rule = _rule(name, quantity, constant.value, constant.source, "The code states it.")
            self._imply(stater, rule.model_copy(update={"confirmed": constant.confirmed}), place)
            return
        self.unmet.append(need)
        if isinstance(need.spec.default, str):
            reason = "A code that has its own provision derives it in a rule."
            rule = _rule(name, quantity, need.spec.default, _default_source(need), reason)
            self._imply(need.part, rule, need.location)

    def _give_provision(self, need: Need) -> None:
        section, name, spec = need.section, need.name, need.spec
        stater = self._declaring(section, name)
        if stater is None:
            self.unmet.append(need)
            self._put(need.part, section, name, _provision(need), need.location)
            return
        stated = getattr(stater.spec, section)[name]
        update: dict[str, Any] = {"meaning": stated.meaning or spec.meaning}
        if isinstance(spec, RequiredParameterSpec):
            update["range"] = stated.range or spec.range
        # Whoever includes the part could override its default, and so may override this value.
        home = need.part if spec.default is not None and stater.source.is_installed else stater
        self._drop(stater, section, name)
        self._put(home, section, name, stated.model_copy(update=update), stater.at(section, name))

    def _drop(self, key: Pack, section: str, name: str) -> None:
        pack = self._packs[key]
        kept = {other: one for other, one in getattr(pack.spec, section).items() if other != name}
        self._packs[key] = replace(pack, spec=pack.spec.model_copy(update={section: kept}))

    def _put(self, key: Pack, section: str, name: str, entry: object, place: Location) -> None:
        pack = self._packs[key]
        written = _node(pack, section)
        block = written.copy() if isinstance(written, nodes.Mapping) else nodes.Mapping(place)
        block.put(name, nodes.Mapping(place), place)
        self._rewrite(key, section, {**getattr(pack.spec, section), name: entry}, block)

    def _imply(self, key: Pack, rule: RuleSpec, place: Location) -> None:
        pack = self._packs[key]
        written = _node(pack, "rules")
        items = written.items if isinstance(written, nodes.Sequence) else []
        self.implied.add(rule.id)
        block = nodes.Sequence(place, [*items, nodes.Mapping(place)])
        self._rewrite(key, "rules", [*pack.spec.rules, rule], block)

    def _rewrite(self, key: Pack, section: str, entries: object, block: nodes.Node) -> None:
        """The tree changes with the spec, so that messages and explanations find each line."""
        pack = self._packs[key]
        assert isinstance(pack.root, nodes.Mapping)
        root = pack.root.copy()
        root.put(section, block, root.key_locations.get(section, block.location))
        spec = pack.spec.model_copy(update={section: entries})
        self._packs[key] = replace(pack, spec=spec, root=root)


def _node(pack: Pack, section: str) -> nodes.Node | None:
    return pack.root.entries.get(section) if isinstance(pack.root, nodes.Mapping) else None


def _default_source(need: Need) -> str:
    kind = "An example" if need.spec.default is None else "The default"
    return f'{kind} of the part "{need.part.spec.pack}"'


def _provision(need: Need) -> ParameterSpec | TableSpec:
    spec = need.spec
    about = {"source": _default_source(need), "meaning": spec.meaning}
    if isinstance(spec, RequiredTableSpec):
        rows = spec.default or spec.example or {}
        return TableSpec.model_validate(
            {**about, "keys": spec.keys, "columns": spec.columns, "rows": rows}
        )
    assert isinstance(spec, RequiredParameterSpec)
    value = spec.default or spec.example or ""
    return ParameterSpec.model_validate({**about, "value": value, "range": spec.range})


def _rule(name: str, quantity: QuantitySpec, formula: str, source: str, why: str) -> RuleSpec:
    return RuleSpec.model_validate(
        {
            "id": f"requires.{name}",
            "title": quantity.meaning,
            "source": source,
            "for": quantity.subject_kind,
            "derive": f"{name} = {formula}",
            "why": why,
        }
    )
