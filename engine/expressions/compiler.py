"""Resolve a formula's names, check its dimensions, and turn it into closures."""

import math
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..model import Fork, Formula, Slot
from ..packs.vocabulary import Vocabulary
from ..problems import Location, UnreadableError, quote, suggest
from ..reading.units import NUMBER
from ..trace import UNDECIDED, Fact, Stated, Status
from ..values import FLAG, PLAIN_NUMBER, TEXT, Single, ValueType
from . import aggregates, functions, operators
from .frame import Frame, Term, UnknownError
from .syntax import COMPARISONS, Syntax, parse

_CONSTANTS: dict[str, tuple[Single, ValueType]] = {
    "true": (True, FLAG),
    "false": (False, FLAG),
    "pi": (math.pi, PLAIN_NUMBER),
}


@dataclass(frozen=True)
class Expression:
    formula: Formula
    term: Term
    reads: frozenset[str]
    """Every quantity, parameter and table that it may read."""
    verdicts: frozenset[str]
    """The checks whose outcome it asks for."""
    is_local: bool
    """True if it can be judged as soon as the facts it needs exist."""
    operator: str = ""
    sides: tuple[Term, ...] = ()
    """For an order comparison, its two sides."""


class _LocatedError(UnreadableError):
    """A fault whose message already quotes the part of the formula at fault."""


def compile_expression(
    text: str, location: Location, subject_kind: str, vocabulary: Vocabulary
) -> Expression:
    text = " ".join(text.split())
    tree = parse(text)
    compiler = _Compiler(text, vocabulary)
    term = compiler.term(tree, subject_kind)
    slots = tuple(sorted(compiler.slots.values(), key=lambda slot: slot.start))
    awaited = {name for name in compiler.reads if name in vocabulary.quantities} - term.needs
    expression = Expression(
        Formula(text, slots, tuple(compiler.forks.values()), term.type, location),
        term,
        frozenset(compiler.reads),
        frozenset(compiler.verdicts),
        is_local=not (awaited or compiler.verdicts),
    )
    if tree.kind == "binary" and tree.word in ("<", "<=", ">", ">="):
        sides = tuple(compiler.term(part, subject_kind) for part in tree.parts)
        return replace(expression, operator=tree.word, sides=sides)
    return expression


def _constant(value: Single, value_type: ValueType) -> Term:
    return Term(lambda _: value, value_type, constant=value)


@dataclass
class _Compiler:
    text: str
    vocabulary: Vocabulary
    slots: dict[int, Slot] = field(default_factory=dict)
    forks: dict[int, Fork] = field(default_factory=dict)
    reads: set[str] = field(default_factory=set)
    verdicts: set[str] = field(default_factory=set)

    def term(self, node: Syntax, kind: str) -> Term:
        try:
            built: Term = getattr(self, f"_{node.kind}")(node, kind)
        except _LocatedError:
            raise
        except UnreadableError as fault:
            part = "" if node.kind == "name" else f"in {quote(self.text[node.start : node.end])}, "
            raise _LocatedError(f"{part}{fault}") from None
        return built

    def _number(self, node: Syntax, _: str) -> Term:
        dimension = node.unit.dimension if node.unit else NUMBER
        is_zero = node.number == 0 and dimension == NUMBER
        return _constant(node.number, ValueType("number", dimension, zero=is_zero))

    def _text(self, node: Syntax, _: str) -> Term:
        return _constant(node.word, TEXT)

    def _name(self, node: Syntax, kind: str) -> Term:
        name = node.word
        if name in _CONSTANTS:
            return _constant(*_CONSTANTS[name])
        holder, value_type = self.vocabulary.resolve(name, kind)
        self.reads.add(name)
        self.slots[node.start] = Slot(node.start, node.end, value_type, is_name=True)

        def run(frame: Frame) -> Any:
            try:
                fact = frame.scope.visible[holder][name]
            except KeyError:
                raise UnknownError(frame.scope.gaps_behind(holder, name)) from None
            frame.inputs.append(fact)
            return fact.value

        return Term(run, value_type, frozenset({name}.intersection(self.vocabulary.quantities)))

    def _unary(self, node: Syntax, kind: str) -> Term:
        operand = self.term(node.parts[0], kind)
        return operators.negative(operand) if node.word == "-" else operators.negation(operand)

    def _binary(self, node: Syntax, kind: str) -> Term:
        sign, left = node.word, self.term(node.parts[0], kind)
        if sign == "in":
            options = [self._option(item, left, kind) for item in node.parts[1].parts]
            tests = [operators.comparison("==", left, option) for option in options]
            found = tests[0]
            for test in tests[1:]:
                found = operators.junction("or", found, test)
            return found
        if sign in ("==", "!="):
            right = self._option(node.parts[1], left, kind)
            _check_choice(left, right.type)
            return operators.comparison(sign, left, right)
        right = self.term(node.parts[1], kind)
        if sign in COMPARISONS:
            return operators.comparison(sign, left, right)
        if sign in ("and", "or"):
            return operators.junction(sign, left, right)
        if sign == "^":
            return operators.power(left, right)
        return operators.arithmetic(sign, left, right)

    def _option(self, node: Syntax, other: Term, kind: str) -> Term:
        """The value that `other` is compared with; one of its choices needs no quotes."""
        choices = other.type.choices
        is_word = node.kind == "name" and other.type.kind == "text" and bool(choices)
        if is_word and (node.word in choices or not self.vocabulary.knows(node.word)):
            option = _constant(node.word, TEXT)
        else:
            option = self.term(node, kind)
        _check_choice(option, other.type)
        return option

    def _call(self, node: Syntax, kind: str) -> Term:
        if node.word == "given":
            return self._given(node, kind)
        if node.word == "keys":
            return self._keys(node)
        if node.word in self.vocabulary.tables:
            return self._look_up(node, kind)
        if "." in node.word:
            cure = suggest(node.word, self.vocabulary.tables, 'Declare it under "tables".')
            raise UnreadableError(f"there is no table {quote(node.word)}. {cure}")
        arguments = [self.term(part, kind) for part in node.parts]
        if node.word == "if" and not arguments[0].type.series:
            condition, *branches = node.parts
            arguments[0] = self._remembered(condition, arguments[0])
            self.forks[node.start] = Fork(
                node.start,
                node.end,
                (condition.start, condition.end),
                tuple((part.start, part.end, part.kind == "binary") for part in branches),
            )
        return functions.call(node.word, arguments)

    def _given(self, node: Syntax, kind: str) -> Term:
        name = node.parts[0].word
        if len(node.parts) > 1 or node.parts[0].kind != "name":
            raise UnreadableError("given() takes one name. Write, for example, given(period).")
        holder, _ = self.vocabulary.resolve(name, kind)
        if name not in self.vocabulary.quantities or not self.vocabulary.quantities[name].input:
            raise UnreadableError(f'no case can give "{name}". Declare its "input" key.')

        def run(frame: Frame) -> bool:
            fact = frame.scope.visible.get(holder, {}).get(name)
            if fact and isinstance(fact.origin, Stated) and fact.origin.kind == "input":
                frame.inputs.append(fact)
                return True
            return False

        return Term(run, FLAG)

    def _keys(self, node: Syntax) -> Term:
        table = self.vocabulary.tables.get(node.parts[0].word)
        if table is None or len(node.parts) > 1:
            raise UnreadableError("keys() takes one table. Give its name.")
        self.reads.add(table.name)
        keys = np.array(list(table.rows))

        def run(frame: Frame) -> Any:
            frame.inputs.append(Fact(frame.scope.id, table.name, keys, table.origin))
            return keys

        return self._recorded(
            node, Term(run, replace(table.key_types[0], series=node.target or "row"))
        )

    def _look_up(self, node: Syntax, kind: str) -> Term:
        table = self.vocabulary.tables[node.word]
        keys = [self.term(part, kind) for part in node.parts]
        table.check_keys([key.type for key in keys])
        series = operators.shared_series(*keys)
        self.reads.add(table.name)

        def run(frame: Frame) -> Any:
            values = [key.run(frame) for key in keys]
            value = table.look_up_each(values) if series else table.look_up(values)
            frame.inputs.append(Fact(frame.scope.id, table.name, value, table.origin))
            return value

        term = Term(run, replace(table.type, series=series), operators.all_needs(*keys))
        return self._recorded(node, term)

    def _aggregate(self, node: Syntax, kind: str) -> Term:
        over_series = node.target in self.vocabulary.series
        if over_series and node.word == "keys":
            return self._keys(node)
        if not over_series:
            self.vocabulary.require_inside(node.target, kind)
        parts = [self.term(part, kind if over_series else node.target) for part in node.parts]
        build = aggregates.over_series if over_series else aggregates.over_subjects
        condition = parts[1] if len(parts) > 1 else None
        return self._recorded(node, build(node.word, node.target, parts[0], condition))

    def _recorded(self, node: Syntax, term: Term) -> Term:
        """Keep the term's value, which an explanation shows in place of its text."""
        inside = range(node.start, node.end)
        self.slots = {at: slot for at, slot in self.slots.items() if at not in inside}
        self.forks = {at: fork for at, fork in self.forks.items() if at not in inside}
        self.slots[node.start] = Slot(node.start, node.end, term.type, is_name=False)
        return self._remembered(node, term)

    def _remembered(self, node: Syntax, term: Term) -> Term:
        key, inner = self.text[node.start : node.end], term.run

        def run(frame: Frame) -> Any:
            value = frame.terms[key] = inner(frame)
            return value

        return replace(term, run=run)

    def _verdict(self, node: Syntax, kind: str) -> Term:
        rule, asks_failed = node.target, node.word == "failed"
        checked_kind = self.vocabulary.check_kind(rule)
        is_around = checked_kind in self.vocabulary.around(kind)
        if not is_around:
            self.vocabulary.require_inside(checked_kind, kind)
        self.verdicts.add(rule)

        def run(frame: Frame) -> bool:
            start = frame.scope.outer.get(checked_kind, frame.scope)
            firings = [scope.firings[rule] for scope in start.inner.get(checked_kind, [])]
            statuses = {firing.status for firing in firings}
            if Status.FAIL in statuses:
                return asks_failed
            if statuses & UNDECIDED:
                raise UnknownError(next(f.gaps for f in firings if f.status in UNDECIDED))
            return not asks_failed and Status.PASS in statuses

        return Term(run, FLAG)


def _check_choice(term: Term, against: ValueType) -> None:
    """A misspelt choice would make a condition false for ever, and a check would never run."""
    comparable = term.constant is not None and term.type.agrees_with(against)
    if against.choices and comparable and term.constant not in against.choices:
        word, *choices = (
            f"{value:g}" if isinstance(value, float) else str(value)
            for value in (term.constant, *against.choices)
        )
        raise UnreadableError(f"{quote(word)} is not one of its choices. {suggest(word, choices)}")
