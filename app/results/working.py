"""A firing's formulas as a hand calculation: in symbols, then with the numbers put in."""

import re
from collections.abc import Callable, Iterator

import numpy as np

from shearwise.engine.expressions.syntax import DOTTED_NAME, NAME
from shearwise.engine.model import Case, Clause, Definition, Fork, Formula, Slot
from shearwise.engine.trace import ClauseResult, Firing, Trace
from shearwise.engine.values import Value, ValueType

from .numbers import Display

_NAME = re.compile(f"{DOTTED_NAME}|{NAME}")


def symbol_of(trace: Trace, name: str) -> str:
    if name in trace.quantities:
        return trace.quantities[name].symbol
    return name.rpartition(".")[2]


class Working:
    def __init__(self, trace: Trace, display: Display, firing: Firing) -> None:
        self._trace, self._display, self._firing = trace, display, firing
        visible = set(trace.around(firing.subject))
        self._facts = {fact.name: fact for fact in firing.inputs if fact.subject in visible}

    def symbols(self, formula: Formula) -> str:
        return self._render(formula, 0, len(formula.text), self._symbol)

    def numbers(self, formula: Formula, member: int | None = None) -> str:
        def number(formula: Formula, slot: Slot) -> str:
            return self._number(formula, slot, member)

        return self._render(formula, 0, len(formula.text), number)

    def equation(self, left: str, formula: Formula, result: str, member: int | None = None) -> str:
        """`kx = c / d = 2268 mm / 4320 mm = 0.525`, without steps that say nothing new."""
        if formula.cases:
            cases = self._cases_taken(formula, member)
            if len(cases) != 1:
                pieces = (f"{self.symbols(case.value)} where {case.label}" for case in cases)
                return " = ".join(filter(None, (left, "; ".join(pieces), result)))
            formula = cases[0].value
        steps = [left, self.symbols(formula), self.numbers(formula, member), result]
        if not result:
            return " = ".join(steps[:2])
        if formula.type.kind == "flag" and formula.text not in ("true", "false"):
            return f"{left} = {result}, as {self.condition(formula, holds=result == 'true')}"
        distinct: dict[str, str] = {}
        for step in steps:
            distinct.setdefault(step.strip('"').replace(" ", ""), step.strip('"'))
        return " = ".join(distinct.values())

    def notes(self, formula: Formula, member: int | None = None) -> list[str]:
        """The lines under an equation: why it took this form, and what its terms come to."""
        return list(dict.fromkeys(self._notes(formula, member, set())))

    def _notes(self, formula: Formula, member: int | None, said: set[str]) -> Iterator[str]:
        cases = self._cases_taken(formula, member)
        for case in cases:
            conditions = self._deciding(formula, case)
            if len(cases) == 1:
                holds = bool(case.condition)
                tests = [self._test(one, member, holds=holds) for one in conditions]
                label = f"{case.label} ({case.source})" if case.source else case.label
                yield f"as {label}: {'; '.join(tests)}"
            for part in (case.value, *conditions):
                yield from self._notes(part, member, said)
        yield from (f"as {reason}" for reason in self._reasons(formula))
        for term in self._terms_shown(formula):
            if term.name not in said:
                said.add(term.name)
                yield self._term_line(term, member)
                yield from self._notes(term.formula, member, said)

    def _cases_taken(self, formula: Formula, member: int | None) -> list[Case]:
        """One, unless members of a series, or subjects of an aggregate, take different ones."""
        taken, rest = [], np.array(True)
        for case in formula.cases:
            holds = self._firing.terms.get(case.condition.text) if case.condition else True
            if isinstance(holds, np.ndarray) and member is not None and formula.type.series:
                holds = holds[member]
            if holds is None or np.any(rest & holds):
                taken.append(case)
            rest = rest if holds is None else rest & np.logical_not(holds)
            if not rest.any():
                break
        return taken

    def _deciding(self, formula: Formula, case: Case) -> list[Formula]:
        """A case's own condition. The last one applies because all the others are false."""
        return [
            one.condition for one in ([case] if case.condition else formula.cases) if one.condition
        ]

    def _test(self, condition: Formula, member: int | None, *, holds: bool) -> str:
        return _statement(self.symbols(condition), self.numbers(condition, member), holds=holds)

    def _terms_shown(self, formula: Formula) -> list[Definition]:
        if not formula.terms:
            return []
        shown = self._render(formula, 0, len(formula.text), _spelling)
        return [
            term
            for term in formula.terms
            if re.search(rf"(?<![\w.]){re.escape(term.name)}(?![\w.])", shown)
        ]

    def _term_line(self, term: Definition, member: int | None) -> str:
        value, result = self._firing.terms.get(term.name), ""
        if value is not None:
            result = self.term(value, term.formula.type, _all_text(term.formula), member)
        remark = ", ".join(filter(None, (term.meaning[:1].lower() + term.meaning[1:], term.source)))
        line = self.equation(self._term_symbol(term), term.formula, result, member)
        return f"where {line} ({remark})" if remark else f"where {line}"

    def _term_symbol(self, term: Definition) -> str:
        """A call shows its arguments' symbols, and no name shows its pack."""
        return (
            _NAME.sub(lambda name: symbol_of(self._trace, name[0]), term.name)
            if "." in term.symbol
            else term.symbol
        )

    def _reasons(self, formula: Formula) -> Iterator[str]:
        """Why each `if` took its branch."""
        passed_over: list[range] = []
        for fork in sorted(formula.forks, key=lambda fork: fork.start):
            start, end = fork.condition
            taken = self._firing.terms.get(formula.text[start:end])
            if taken is not None and not any(start in branch for branch in passed_over):
                passed_over.append(range(*fork.branches[bool(taken)][:2]))
                symbols = self._render(formula, start, end, self._symbol)
                numbers = self._render(formula, start, end, self._number)
                yield _statement(symbols, numbers, holds=bool(taken))

    def condition(self, formula: Formula, *, holds: bool) -> str:
        return _statement(self.symbols(formula), self.numbers(formula), holds=holds)

    def comparison(self, result: ClauseResult) -> str:
        """The two sides alone: `0.525 <= 0.423`."""
        clause = self._firing.rule.clauses[result.position]
        if result.left is None or result.right is None or clause.side_type is None:
            return self.numbers(clause.formula, result.member)
        left, right = self._display.pair(result.left, result.right, self._unit(clause))
        return f"{left} {clause.operator} {right}"

    def clause(self, result: ClauseResult) -> str:
        clause = self._firing.rule.clauses[result.position]
        steps = [self.symbols(clause.formula), self.comparison(result)]
        if len(clause.formula.slots) > 2 or any(sign in clause.formula.text for sign in "*/+("):
            steps.insert(1, self.numbers(clause.formula, result.member))
        text = ":  ".join(dict.fromkeys(steps)) + (" is true" if result.holds else " is false")
        label = ", ".join(filter(None, (clause.label, result.member_name, clause.source)))
        return f"{text} ({label})" if label else text

    def _unit(self, clause: Clause) -> str:
        """A side that is one quantity lends the comparison its unit."""
        assert clause.side_type is not None
        for side in clause.formula.text.split(clause.operator):
            if quantity := self._trace.quantities.get(side.strip()):
                return self._display.unit(clause.side_type, quantity)
        for slot in clause.formula.slots:
            quantity = self._trace.quantities.get(clause.formula.text[slot.start : slot.end])
            if quantity and quantity.type.agrees_with(clause.side_type):
                return self._display.unit(clause.side_type, quantity)
        return self._display.unit(clause.side_type)

    def _render(
        self, formula: Formula, start: int, end: int, show: Callable[[Formula, Slot], str]
    ) -> str:
        pieces, position = [], start
        marks: list[Slot | Fork] = [*formula.forks, *formula.slots]
        for mark in sorted(marks, key=lambda mark: mark.start):
            if mark.start < position or mark.end > end:
                continue
            if isinstance(mark, Slot):
                shown = show(formula, mark)
            else:
                taken = self._firing.terms.get(formula.text[slice(*mark.condition)])
                if taken is None:
                    continue
                first, last, is_compound = mark.branches[0 if taken else 1]
                shown = self._render(formula, first, last, show)
                if is_compound and (mark.start, mark.end) != (start, end):
                    shown = f"({shown})"
            pieces += [formula.text[position : mark.start], shown]
            position = mark.end
        return "".join([*pieces, formula.text[position:end]])

    def _symbol(self, formula: Formula, slot: Slot) -> str:
        text = formula.text[slot.start : slot.end]
        terms = {term.name: term for term in formula.terms}
        if not (slot.is_name or text in terms):
            return _NAME.sub(lambda n: terms[n[0]].symbol if n[0] in terms else n[0], text)
        symbol = symbol_of(self._trace, text) if slot.is_name else self._term_symbol(terms[text])
        binds_tightly = formula.text[: slot.start].rstrip().endswith("/") or _is_raised(
            formula, slot
        )
        return f"({symbol})" if "/" in symbol and binds_tightly else symbol

    def _number(self, formula: Formula, slot: Slot, member: int | None = None) -> str:
        text = formula.text[slot.start : slot.end]
        fact = self._facts.get(text) if slot.is_name else None
        value = fact.value if fact else None if slot.is_name else self._firing.terms.get(text)
        if value is None:
            return self._symbol(formula, slot)
        if fact and (member is None or not slot.type.series):
            shown = self._display.fact(fact)
        else:
            inner = (_all_text(one.formula) for one in formula.terms if one.name in text)
            shown = self.term(value, slot.type, " ".join([*inner, text]), member)
        needs_brackets = shown.startswith("-") or (" " in shown and _is_raised(formula, slot))
        return f"({shown})" if needs_brackets and shown != formula.text else shown

    def term(
        self, value: Value, value_type: ValueType, text: str, member: int | None = None
    ) -> str:
        """An aggregate reads best in the unit of the quantity that it gathers."""
        if member is not None and value_type.series:
            value = value[member].item()  # type: ignore[index, union-attr]
        words = text.replace("(", " ").replace(")", " ").replace(",", " ").split()
        alike = (self._trace.quantities.get(word) for word in words)
        quantity = next((q for q in alike if q and q.type.agrees_with(value_type)), None)
        return self._display.value(value, self._display.unit(value_type, quantity))


def _spelling(formula: Formula, slot: Slot) -> str:
    return formula.text[slot.start : slot.end]


def _all_text(formula: Formula) -> str:
    return " ".join(part.text for part in formula.parts())


def _is_raised(formula: Formula, slot: Slot) -> bool:
    return formula.text[slot.end :].lstrip().startswith(("^", "**"))


def _statement(symbols: str, numbers: str, *, holds: bool) -> str:
    if asked := re.fullmatch(r"(not )?given(?:\((\w+)\)|_or\((.+))", symbols):
        return f"the case gives {'' if holds != bool(asked[1]) else 'no '}{asked[2] or asked[3]}"
    has_numbers = numbers != symbols and re.search(r"[<>=]| in ", symbols)
    shown = f"{symbols}:  {numbers}" if has_numbers else symbols
    return f"{shown} is {'true' if holds else 'false'}"
