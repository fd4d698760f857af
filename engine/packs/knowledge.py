"""A set of packs as one checked, ordered body of knowledge."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from shearwise.engine.model import RuleText
from shearwise.engine.packs.calculators import Calculator
from shearwise.engine.packs.declarations import declare
from shearwise.engine.packs.loader import Pack
from shearwise.engine.packs.ordering import stratify
from shearwise.engine.packs.rule_compiler import RuleCompiler
from shearwise.engine.packs.rules import Rule
from shearwise.engine.packs.vocabulary import Vocabulary
from shearwise.engine.problems import Problems, quote, suggest

_RULE_ID = re.compile(r"[A-Za-z][A-Za-z0-9_.-]*")


@dataclass(frozen=True, eq=False)
class Knowledge:
    packs: tuple[Pack, ...]
    vocabulary: Vocabulary
    rules: tuple[Rule, ...]
    """In firing order: by stratum, then by id."""
    texts: Mapping[str, RuleText]
    """In the order in which the packs state them."""


def compile_packs(packs: Sequence[Pack], calculators: Mapping[str, Calculator]) -> Knowledge:
    problems = Problems()
    vocabulary = declare(packs, problems)
    problems.raise_any()
    answered_by = _checks_by_remedy(packs, problems)
    rules: dict[str, Rule] = {}
    for pack in packs:
        for position, spec in enumerate(pack.spec.rules):
            place = pack.at("rules", position)
            if not _RULE_ID.fullmatch(spec.id):
                problems.add(place, spec.id, 'is not a rule id. Write it like "office.thickness".')
            elif spec.id in rules:
                message = f"duplicate id, also at {rules[spec.id].text.location}."
                problems.add(place, spec.id, f'{message} Choose a new id, and use "overrides".')
            with problems.at(place, spec.id):
                compiler = RuleCompiler(pack, position, vocabulary, calculators, answered_by)
                rules[spec.id] = compiler.compile()
        for position, name in enumerate(pack.spec.summary):
            with problems.at(pack.at("summary", position), "summary"):
                vocabulary.quantity(name)
    problems.raise_any()
    return Knowledge(
        tuple(packs),
        vocabulary,
        tuple(rule for stratum in stratify(rules) for rule in stratum),
        {name: rule.text for name, rule in rules.items()},
    )


def _checks_by_remedy(packs: Sequence[Pack], problems: Problems) -> dict[str, list[str]]:
    """The checks that name each action under `remedies`."""
    actions = [rule.propose.action for pack in packs for rule in pack.spec.rules if rule.propose]
    found = defaultdict(list)
    for pack in packs:
        for position, rule in enumerate(pack.spec.rules):
            for action in rule.remedies if rule.check else ():
                found[action].append(rule.id)
                if action not in actions:
                    cure = suggest(action, actions, "Add a rule that proposes it.")
                    message = f"no rule proposes {quote(action)}. {cure}"
                    problems.add(pack.at("rules", position, "remedies"), rule.id, message)
    return found
