"""Find where a list of clauses and the rules disagree, or the list skips a clause."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise

from ..packs.clause_numbers import Span, citations, span_of
from ..packs.pack_file import Pack
from ..packs.provisions import Code, Provision, codes_of
from ..packs.schema import RuleSpec
from ..problems import Location, Problem, quote, suggest

Fault = tuple[Problem, set[str]]
"""With the files in which it could be mended."""


def provision_faults(
    packs: Sequence[Pack],
    rules: Mapping[str, RuleSpec],
    library: Collection[str],
    *,
    is_partial: bool = False,
) -> Iterator[Fault]:
    """`rules` are those of every kind of case; if `is_partial`, some could not be read.

    A pack outside the `library` may cite a library's code freely, until it lists clauses of it.
    """
    homes = {pack.source.label for pack in packs if pack.spec.pack in library}
    for code in codes_of(packs):
        index = _Index(code)
        for one in code.provisions.values():
            for message in (*_entry_faults(one), *index.named_faults(one, rules, is_partial)):
                problem, files = _fault(one.location, f"{code.name} {one.number}", message, [one])
                # A rule that is gone may have been in any of the library's files.
                is_gone = any(name not in rules for name in (*one.spec.rules, *one.spec.flagged_by))
                yield problem, files | homes if is_gone else files
        yield from _numbering_faults(code)
        is_extended = any(one.pack.spec.pack not in library for one in code.provisions.values())
        for pack in packs:
            if is_extended or pack.spec.pack in library:
                yield from index.citing_faults(pack)


def _fault(place: Location, name: str, message: str, others: Collection[Provision]) -> Fault:
    return Problem(place, name, message), {place.file, *(one.location.file for one in others)}


def _entry_faults(one: Provision) -> Iterator[str]:
    spec, earlier = one.spec, one.replaces
    if bool(spec.rules or spec.not_covered) == bool(spec.not_relevant):
        yield 'give "rules", "not_covered" or both; or else "not_relevant" alone.'
    if spec.flagged_by and not spec.not_covered:
        yield 'it is flagged, yet covered. Say under "not_covered" what the flag stands for.'
    if earlier and earlier.pack.spec.pack not in one.pack.includes:
        yield f"it is already listed at {earlier.location}. To replace it, include that pack."


def _numbering_faults(code: Code) -> Iterator[Fault]:
    numbered = [(one, one.span) for one in code.in_order() if one.span]
    for (before, earlier), (one, span) in pairwise(numbered):
        end = (*earlier.parent, earlier.last)
        parting = next((n for n, (a, b) in enumerate(zip(end, span.start)) if a != b), 0)  # noqa: B905
        expected = (*end[:parting], end[parting] + 1, *[1] * (len(span.start) - parting - 1))
        if earlier.meets(span):
            message = f"it overlaps {before.number}. List each clause once."
        elif span.start > expected:
            message = f"a clause between {before.number} and this one is not listed. Add it."
        else:
            continue
        yield _fault(one.location, f"{code.name} {one.number}", message, [before])


class _Index:
    """A code's clauses, by the ways in which a source may cite them."""

    def __init__(self, code: Code) -> None:
        self._code = code
        self._by_label: dict[str, list[Provision]] = {}
        self._by_chapter: dict[int, list[tuple[Provision, Span]]] = {}
        for one in code.provisions.values():
            if span := one.span:
                last = span.parent[0] if span.parent else span.last
                for chapter in range(span.start[0], last + 1):
                    self._by_chapter.setdefault(chapter, []).append((one, span))
            for label in (one.number, *one.spec.cited_as):
                self._by_label.setdefault(label, []).append(one)

    def _cited(self, source: str) -> dict[str, list[Provision]]:
        found = citations(source, self._code.names, self._by_label)
        return {cited: self._by_label.get(cited) or self._meeting(cited) for cited in found}

    def _meeting(self, cited: str) -> list[Provision]:
        span = span_of(cited)
        nearby = self._by_chapter.get(span.start[0], []) if span else []
        return [one for one, own in nearby if span and own.meets(span)]

    def named_faults(
        self, one: Provision, rules: Mapping[str, RuleSpec], is_partial: bool
    ) -> Iterator[str]:
        for name in (*one.spec.rules, *one.spec.flagged_by):
            if name not in rules:
                if not is_partial:
                    yield f"there is no rule {quote(name)}. {suggest(name, rules, 'Remove it.')}"
                continue
            rule = rules[name]
            cited = {k: v for source in rule.sources for k, v in self._cited(source).items()}
            if cited and not any(one in found for found in cited.values()):
                yield f"{name} cites {rule.source}, and not this clause. Correct one of them."
            if name in one.spec.flagged_by and not (rule.check and rule.severity == "required"):
                yield f"{name} is no required check, so it cannot make a case incomplete. Name one."

    def citing_faults(self, pack: Pack) -> Iterator[Fault]:
        spec = pack.spec
        citing = [
            (rule.id, source, pack.at("rules", n), rule.id)
            for n, rule in enumerate(spec.rules)
            for source in dict.fromkeys(rule.sources)
        ]
        citing += [
            (name, source, pack.at("formulas", name), "")
            for name, formula in spec.formulas.items()
            for source in formula.sources
        ]
        citing += [
            (name, entry.source, pack.at(section, name), "")
            for section, entries in (("parameters", spec.parameters), ("tables", spec.tables))
            for name, entry in entries.items()
        ]
        for name, source, place, rule in citing:
            for cited, found in self._cited(source).items():
                if cause := _unlisted(found, rule):
                    message = f"it cites {self._code.name} {cited}, {cause}"
                    files = found or self._code.provisions.values()
                    yield _fault(place, name, message, files)


def _unlisted(found: Sequence[Provision], rule: str) -> str:
    if not found:
        return 'which is not under "clauses". List it, or name it under a clause\'s "cited_as".'
    named = {name for one in found for name in (*one.spec.rules, *one.spec.flagged_by)}
    if rule and rule not in named:
        return f'but {found[0].location} does not name it. Add it to that clause\'s "rules".'
    return "" if named else f"which {found[0].location} says no rule encodes. Correct one of them."
