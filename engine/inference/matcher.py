"""A Rete matcher that hashes facts on their join keys.

It covers the subset that packs compile to: patterns of literals and variables, TEST, and NOT of
one pattern, with facts that are never retracted. The stock matcher scans whole memories at every
join and polls every rule after every firing; this one touches only the matches that exist.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from inspect import signature
from operator import itemgetter
from typing import Any, TypeAlias

from .experta_api import NOT, TEST, Activation, Matcher, W

_Token: TypeAlias = tuple[Any, ...]
"""The facts that match a rule's first patterns."""
_Places: TypeAlias = dict[str, tuple[int, str]]
"""Each variable, with the position in the token and the field that first bound it."""


def _fields_getter(fields: Sequence[str]) -> Callable[[Any], Any]:
    return itemgetter(*fields) if fields else lambda _: ()


def _token_getter(places: Sequence[tuple[int, str]]) -> Callable[[_Token], Any]:
    if len(places) == 1:
        ((position, field),) = places
        return lambda token: token[position][field]
    return lambda token: tuple([token[position][field] for position, field in places])


class _Memory:
    """The facts that fit one pattern's literals, and the tokens that await them, by join key."""

    def __init__(self, fields: Sequence[str]) -> None:
        self.key_of = _fields_getter(fields)
        self.facts: defaultdict[Any, list[Any]] = defaultdict(list)
        self.waiting: defaultdict[Any, list[tuple[_Production, int, _Token]]] = defaultdict(list)
        self.vetoes: defaultdict[Any, list[list[Any]]] = defaultdict(list)

    def clear(self) -> None:
        self.facts.clear()
        self.waiting.clear()
        self.vetoes.clear()


class _Production:
    """One rule's chain of joins. Negations are tested last, when all variables are bound."""

    def __init__(self, rule: Any, matcher: "IndexedMatcher") -> None:
        # A copy that is bound to no engine, as the run loop passes the engine itself.
        self.rule = rule.new_conditions(*rule)
        self.joins: list[tuple[_Memory, Callable[[_Token], Any]]] = []
        self.negations: list[tuple[_Memory, Callable[[_Token], Any]]] = []
        self.tests: list[list[tuple[Callable[..., Any], list[int]]]] = [[]]
        self.names: dict[str, int] = {}
        """The position in a token of each fact that the rule binds."""
        places: _Places = {}
        for element in rule:
            if isinstance(element, TEST):
                wanted = [self.names[name] for name in signature(element[0]).parameters]
                self.tests[-1].append((element[0], wanted))
            elif isinstance(element, NOT):
                self.negations.append(matcher.join(element[0], dict(places), len(self.joins)))
            else:
                if element.__bind__:
                    self.names[element.__bind__] = len(self.joins)
                self.joins.append(matcher.join(element, places, len(self.joins)))
                self.tests.append([])


class IndexedMatcher(Matcher):  # type: ignore[misc]
    def __init__(self, engine: Any) -> None:
        super().__init__(engine)
        self._memories: dict[Any, _Memory] = {}
        self._routes: dict[type, dict[tuple[str, ...], tuple[Any, dict[Any, list[_Memory]]]]] = {}
        self._productions = [_Production(rule, self) for rule in engine.get_rules()]
        self._added: list[Any] = []
        self._removed: list[Any] = []

    def join(self, pattern: Any, places: _Places, position: int) -> tuple[_Memory, Any]:
        """The memory for `pattern`, and how to get its key from a token. Extends `places`."""
        fields = {name: value for name, value in sorted(pattern.items()) if name != "__bind__"}
        variables = {name: value.__bind__ for name, value in fields.items() if isinstance(value, W)}
        literals = tuple(name for name in fields if name not in variables)
        joined = tuple(name for name, variable in variables.items() if variable in places)
        key_of_token = _token_getter([places[variables[name]] for name in joined])
        for name, variable in variables.items():
            places.setdefault(variable, (position, name))
        routes = self._routes.setdefault(type(pattern), {})
        literals_of, by_literals = routes.setdefault(literals, (_fields_getter(literals), {}))
        identity = (type(pattern), literals, literals_of(pattern), joined)
        if identity not in self._memories:
            self._memories[identity] = _Memory(joined)
            by_literals.setdefault(literals_of(pattern), []).append(self._memories[identity])
        return self._memories[identity], key_of_token

    def reset(self) -> None:
        for memory in self._memories.values():
            memory.clear()
        self._added, self._removed = [], []
        for production in self._productions:
            self._advance(production, 0, ())

    def changes(
        self, adding: Iterable[Any] | None = None, deleting: Iterable[Any] | None = None
    ) -> tuple[list[Any], list[Any]]:
        if deleting:
            raise ValueError("inference only derives: facts are never retracted")
        for fact in adding or ():
            for literals_of, by_literals in self._routes.get(type(fact), {}).values():
                for memory in by_literals.get(literals_of(fact), ()):
                    self._add(memory, fact)
        changes = self._added, self._removed
        self._added, self._removed = [], []
        return changes

    def _add(self, memory: _Memory, fact: Any) -> None:
        key = memory.key_of(fact)
        memory.facts[key].append(fact)
        # A copy: tokens that arrive during the loop find this fact in the memory themselves.
        for production, step, token in tuple(memory.waiting.get(key, ())):
            self._advance(production, step + 1, (*token, fact))
        for live in memory.vetoes.pop(key, ()):
            self._removed.extend(live)
            live.clear()

    def _advance(self, production: _Production, step: int, token: _Token) -> None:
        for test, wanted in production.tests[step]:
            if not test(*[token[position] for position in wanted]):
                return
        if step == len(production.joins):
            self._activate(production, token)
            return
        memory, key_of = production.joins[step]
        key = key_of(token)
        memory.waiting[key].append((production, step, token))
        for fact in memory.facts.get(key, ()):
            self._advance(production, step + 1, (*token, fact))

    def _activate(self, production: _Production, token: _Token) -> None:
        for memory, key_of in production.negations:
            if key_of(token) in memory.facts:
                return
        context = {name: token[position] for name, position in production.names.items()}
        live = [Activation(production.rule, context.values(), context)]
        for memory, key_of in production.negations:
            memory.vetoes[key_of(token)].append(live)
        self._added.extend(live)
