"""Order rules by what they depend on, never by where they stand in a file."""

from collections import defaultdict
from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from shearwise.engine.packs.rules import Rule
from shearwise.engine.problems import Problems, quote, refusal, suggest


def stratify(rules: Mapping[str, Rule]) -> list[list[Rule]]:
    """Strata of rules, each sorted by id. A rule waits for all that can give what it reads."""
    overriders = _direct_overriders(rules)
    producers = defaultdict(set)
    for rule in rules.values():
        for quantity in rule.gives:
            producers[quantity.name].add(rule.text.id)
    sorter: TopologicalSorter[str] = TopologicalSorter()
    for name, rule in sorted(rules.items()):
        awaited = overriders[name].union(rule.verdicts, *(producers[read] for read in rule.reads))
        sorter.add(name, *sorted(awaited))
    try:
        sorter.prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        raise refusal(
            rules[cycle[0]].text.location,
            cycle[0],
            f"these rules form a cycle, each waiting for the next: {' -> '.join(cycle)}."
            " Give one of the quantities a new name, or remove a dependency.",
        ) from None
    strata = []
    while ready := sorted(sorter.get_ready()):
        for name in ready:
            direct = overriders[name]
            rules[name].overriders = tuple(
                sorted(direct.union(*(rules[other].overriders for other in direct)))
            )
        strata.append([rules[name] for name in ready])
        sorter.done(*ready)
    return strata


def _direct_overriders(rules: Mapping[str, Rule]) -> dict[str, set[str]]:
    overriders: dict[str, set[str]] = {name: set() for name in rules}
    problems = Problems()
    for name, rule in rules.items():
        for target in rule.text.overrides:
            if target not in rules:
                message = (
                    f"it overrides {quote(target)}, which is no rule. {suggest(target, rules)}"
                )
                problems.add(rule.text.location, name, message)
            elif not _can_replace(rule, rules[target]):
                message = f'it cannot take the place of {target}. Give it the same "for" and job.'
                problems.add(rule.text.location, name, message)
            else:
                overriders[target].add(name)
    problems.raise_any()
    return overriders


def _can_replace(new: Rule, old: Rule) -> bool:
    same_job = (
        set(old.text.gives) <= set(new.text.gives) if old.gives else new.text.kind == old.text.kind
    )
    return same_job and new.text.subject_kind == old.text.subject_kind
