"""Ways to make a case worse, and the search for a case that only just fails."""

import copy
import re
from functools import reduce
from operator import getitem

import shearwise

LATERAL_LOADS = r"seismic\.(ss|s1|sds|sd1)|wind\.(speed|pressures\.pressure)|.*demands\.[MV]"
WEAKER = {
    r".*\.(thickness|width|depth)|walls\.length": 0.93,
    r"materials\.concrete": 0.9,
    r".*reinforcement\.\w+\.bar": 0.85,
    r".*reinforcement\.\w+\.spacing": 1.2,
    r".*reinforcement\.\w+\.(count|legs|legs_across)": 0.7,
}
"""Keys, with the factor that weakens them."""
_STRUCTURE = (
    r"format|codes|.*\.(id|direction)|walls|beams|.*\.demands|.*\.storeys(\.count)?|.*\.pressures"
)


def paths(node, above=()):
    """Of every key and list item, outermost first."""
    items = enumerate(node) if isinstance(node, list) else ()
    for step, child in node.items() if isinstance(node, dict) else items:
        yield (*above, step)
        yield from paths(child, (*above, step))


def key_of(path):
    return ".".join(step for step in path if isinstance(step, str))


def keys_of(case, pattern):
    return list(dict.fromkeys(key for p in paths(case) if re.fullmatch(pattern, key := key_of(p))))


def scaled(case, pattern, factor):
    """A copy with every value under a matching key multiplied."""
    case = copy.deepcopy(case)
    for path in [path for path in paths(case) if re.fullmatch(pattern, key_of(path))]:
        holder = reduce(getitem, path[:-1], case)
        value = holder[path[-1]]
        number, _, unit = str(value).partition(" ")
        size = float(number) * factor
        holder[path[-1]] = max(1, round(size)) if type(value) is int else f"{size:.6g} {unit}"
    return case


def without(case, key):
    """A copy in which no wall, storey or row gives this key, and no block is left empty."""

    def pruned(node, above):
        if isinstance(node, list):
            return [pruned(item, above) for item in node]
        if not isinstance(node, dict):
            return node
        kept = {k: pruned(v, (*above, k)) for k, v in node.items() if key_of((*above, k)) != key}
        return {k: v for k, v in kept.items() if v != {}}

    return pruned(case, ())


def outcome(case):
    """None if the case is refused."""
    try:
        return shearwise.check(case)
    except shearwise.InputError:
        return None


def loaded(case, factor):
    """Where the code has no number for its load, the building grows heavier."""
    has_loads = keys_of(case, LATERAL_LOADS)
    return scaled(case, LATERAL_LOADS if has_loads else r"building\.storeys\.weight", factor)


def weakenings(case):
    return [(key, factor) for pattern, factor in WEAKER.items() for key in keys_of(case, pattern)]


def just_failing(change, step, steps=12, halvings=4):
    """The first `change(factor)` that fails, as the factor moves from 1 by powers of `step`."""

    def verdict(power):
        result = outcome(change(step**power))
        return result.verdict if result else "refused"

    harsh = next((power for power in range(steps + 1) if verdict(power) != "pass"), 0)
    mild = harsh - 1
    for _ in range(halvings if harsh else 0):
        middle = (mild + harsh) / 2
        mild, harsh = (middle, harsh) if verdict(middle) == "pass" else (mild, middle)
    return change(step**harsh) if verdict(harsh) == "fail" else None


def worsenings(case):
    """Each change in words, with the changed case."""
    for factor in (1.05, 1.3, 2):
        yield "more load", loaded(case, factor)
    for key, factor in weakenings(case):
        yield f"weaker {key}", scaled(case, re.escape(key), factor)
    for key in keys_of(case, rf"(?!(?:{_STRUCTURE})$).*"):
        yield f"without {key}", without(case, key)


def failures(result):
    """Each false clause of a required check, as "rule: label"."""
    return {
        f"{firing.rule.id}: {firing.rule.clauses[clause.position].label}"
        for firing in result._trace.all_firings()
        for clause in firing.clauses
        if not clause.holds and firing.rule.severity == "required"
    }


def silent_passes(case):
    """The worsenings of a failing case that pass unremarked, each with the failures it hid."""
    before = shearwise.check(case)
    for change, changed in worsenings(case):
        after = outcome(changed)
        if after and after.verdict == "pass":
            # A new notice excuses a deleted input, but not a worse wall.
            news = set(after._caveats.notices) - set(before._caveats.notices)
            if not (news and change.startswith("without")):
                yield change, sorted(failures(before))
