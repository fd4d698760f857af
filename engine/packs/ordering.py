"""Order rules by what they depend on, never by where they stand in a file."""

from collections import defaultdict
from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from ..problems import Problem, Problems, quote, suggest
from .rules import Rule


def ordering_faults(rules: Mapping[str, Rule]) -> list[Problem]:
    problems = Problems()
    _sorter(rules, _direct_overriders(rules, problems), problems)
    return problems.found


def _sorter(
    rules: Mapping[str, Rule], overriders: Mapping[str, set[str]], problems: Problems
) -> TopologicalSorter[str]:
    producers = defaultdict(set)
    for rule in rules.values():
        for quantity in rule.gives:
            producers[quantity.name].add(rule.text.id)
    awaited = {
        name: sorted(overriders[name].union(rule.verdicts, *(producers[r] for r in rule.reads)))
        for name, rule in sorted(rules.items())
    }
    while True:
        sorter = TopologicalSorter(awaited)
        try:
            sorter.prepare()
        except CycleError as error:
            cycle = error.args[1][::-1]
            message = (
                f"these rules form a cycle, each waiting for the next: {' -> '.join(cycle)}."
                " Give one of the quantities a new name, or remove a dependency."
            )
            problems.add(rules[cycle[0]].text.location, cycle[0], message)
            # Cut it, and look for others.
            awaited |= {name: [] for name in cycle}
        else:
            return sorter


def stratify(rules: Mapping[str, Rule]) -> list[list[Rule]]:
    """Strata of rules, each sorted by id. A rule waits for all that can give what it reads."""
    problems = Problems()
    overriders = _direct_overriders(rules, problems)
    sorter = _sorter(rules, overriders, problems)
    problems.raise_any()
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


def _direct_overriders(rules: Mapping[str, Rule], problems: Problems) -> dict[str, set[str]]:
    overriders: dict[str, set[str]] = {name: set() for name in rules}
    for name, rule in rules.items():
        for target in rule.text.overrides:
            if target not in rules:
                message = (
                    f"it overrides {quote(target)}, which is no rule. {suggest(target, rules)}"
                )
                problems.add(rule.text.location, name, message)
            elif not _can_replace(rule, rules[target]):
                old = rules[target].text
                job = f"give {', '.join(old.gives)}" if old.gives else f'have a "{old.kind}"'
                cure = f'It must {job}, with "for: {old.subject_kind}".'
                message = f"it cannot take the place of {target}. {cure}"
                problems.add(rule.text.location, name, message)
            else:
                overriders[target].add(name)
    return overriders


def _can_replace(new: Rule, old: Rule) -> bool:
    same_job = (
        set(old.text.gives) <= set(new.text.gives) if old.gives else new.text.kind == old.text.kind
    )
    return same_job and new.text.subject_kind == old.text.subject_kind
