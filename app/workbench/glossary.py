"""What `rules show` says of quantities, parameters, tables, named formulas and calculators."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from inspect import getdoc
from typing import Any

from shearwise.engine.expressions.drafts import Draft
from shearwise.engine.model import Extension, Parameter, Quantity, RuleText
from shearwise.engine.packs.calculators import Calculator, Port
from shearwise.engine.packs.fulfilment import Fulfilment
from shearwise.engine.packs.knowledge import Knowledge
from shearwise.engine.packs.tables import Table
from shearwise.engine.problems import Location
from shearwise.engine.values import ValueType

from ..library import calculators, calculators_for
from ..views.text import table, wrapped

_Declared = Quantity | Parameter | Table | Draft


@dataclass(frozen=True)
class Article:
    heading: str
    blocks: dict[str, list[str]]
    fields: dict[str, Any]
    grid: Sequence[Sequence[str]] = ()

    def lines(self) -> list[str]:
        lines = [self.heading, ""]
        for label, items in self.blocks.items():
            for position, item in enumerate(items):
                lines += wrapped(item, f"  {'' if position else label:<15}", " " * 19)
        return lines + (["", *table(self.grid)] if self.grid else [])


def calculators_of(books: Sequence[Knowledge]) -> dict[str, Calculator]:
    return calculators() | calculators_for([pack for book in books for pack in book.packs])


def names_in(books: Sequence[Knowledge]) -> set[str]:
    return {name for book in books for name in _declarations(book)} | calculators_of(books).keys()


def articles(books: Sequence[Knowledge], name: str) -> Iterator[Article]:
    """One for each declaration, since codes that never meet may each have the name."""
    holders: dict[Location, tuple[_Declared, list[Knowledge]]] = {}
    for book in books:
        if found := _declarations(book).get(name):
            place = found.origin.location if isinstance(found, Table) else found.location
            holders.setdefault(place, (found, []))[1].append(book)
    for declared, own in holders.values():
        if isinstance(declared, Quantity):
            yield _quantity(declared, own)
        elif isinstance(declared, Parameter):
            yield _parameter(declared, own)
        elif isinstance(declared, Table):
            yield _table(declared, own)
        else:
            yield _formula(name, declared, own)
    if calculator := calculators_of(books).get(name):
        yield _calculator(name, calculator, books)


def _declarations(book: Knowledge) -> dict[str, _Declared]:
    known = book.vocabulary
    return {**known.quantities, **known.parameters, **known.tables, **known.formulas}


def _texts(books: Sequence[Knowledge]) -> list[RuleText]:
    return [text for _, text in sorted({n: t for b in books for n, t in b.texts.items()}.items())]


def _readers(books: Sequence[Knowledge], name: str) -> list[str]:
    return sorted({rule.text.id for book in books for rule in book.rules if name in rule.reads})


def _cited(source: str, confirmed: bool) -> str:
    return source + ("" if confirmed else " (unconfirmed)")


def _listed(names: Sequence[str]) -> list[str]:
    return [", ".join(names) or "no rule"]


def _dimension(held: ValueType) -> str:
    return str(held.dimension) if held.kind == "number" else held.kind


def _word(value: object) -> str:
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _range(declared: Quantity | Parameter) -> list[str]:
    return [f"{end.number:.12g} {end.unit.text}".strip() for end in declared.range or ()]


def _extended(extensions: Sequence[Extension]) -> list[str]:
    return [f"{one.change}, by {one.pack} ({one.source})" for one in extensions]


def _quantity(quantity: Quantity, books: Sequence[Knowledge]) -> Article:
    name, held = quantity.name, quantity.type
    givers = [text for text in _texts(books) if name in text.gives]
    fields: dict[str, Any] = {
        "name": name,
        "kind": "quantity",
        "meaning": quantity.meaning,
        "symbol": quantity.symbol,
        "for": quantity.subject_kind,
        "dimension": _dimension(held),
        "per": held.series,
        "choices": list(map(_word, held.choices)),
        "input": quantity.input,
        "range": _range(quantity),
        "default": quantity.default,
        "names": quantity.names,
        "location": str(quantity.location),
        "given_by": [text.id for text in givers],
        "read_by": _readers(books, name),
    }
    origins = [f"the case's {quantity.input}"] * bool(quantity.input)
    origins += [f"{text.id} ({text.source})" for text in givers]
    blocks = {
        "Quantity": [f"{held}, for each {quantity.subject_kind}"],
        "Symbol": [quantity.symbol] * (quantity.symbol != name),
        "Choices": [", ".join(fields["choices"])],
        "Range": [" to ".join(fields["range"])],
        "Default": [quantity.default or ""],
        "Words": [f"those of the table {quantity.names}"] * bool(quantity.names),
        "Where": [fields["location"]],
        "Extended": _extended(quantity.extensions),
        "Given by": origins or ["no rule and no key"],
        "Read by": _listed(fields["read_by"]),
    }
    return Article(f"{name}: {quantity.meaning}", blocks, fields)


def _parameter(parameter: Parameter, books: Sequence[Knowledge]) -> Article:
    old = parameter.replaces
    fields: dict[str, Any] = {
        "name": parameter.name,
        "kind": "parameter",
        "meaning": parameter.meaning,
        "value": parameter.text,
        "dimension": _dimension(parameter.type),
        "range": _range(parameter),
        "source": parameter.source,
        "confirmed": parameter.confirmed,
        "location": str(parameter.location),
        "replaces": old and {"value": old.text, "location": str(old.location)},
        "read_by": _readers(books, parameter.name),
    }
    blocks = {
        "Parameter": [parameter.text],
        "Range": [" to ".join(fields["range"])],
        "Source": [_cited(parameter.source, parameter.confirmed)],
        "Where": [fields["location"]],
        "Replaces": [f"{old.text}, at {old.location}"] if old else [],
        "Read by": _listed(fields["read_by"]),
    }
    return Article(f"{parameter.name}: {parameter.meaning}", blocks, fields)


def _table(found: Table, books: Sequence[Knowledge]) -> Article:
    name, origin = found.name, found.origin
    packs = Fulfilment(books[0].packs).packs
    written = [pack.spec.tables[name] for pack in packs if name in pack.spec.tables][-1]
    grid = [[""] * (len(found.modes) - 1) + written.columns] * bool(written.columns)
    grid += _rows(written.rows, written.columns)
    for pack in (pack for pack in books[0].packs if name in pack.spec.extends):
        grid += _rows(pack.spec.extends[name].rows, written.columns)
    width = max(map(len, grid))
    quantities = (one for book in books for one in book.vocabulary.quantities.values())
    keys = [
        {"dimension": _dimension(k), "mode": m}
        for k, m in zip(found.key_types, found.modes, strict=True)
    ]
    fields: dict[str, Any] = {
        "name": name,
        "kind": "table",
        "meaning": origin.text,
        "keys": keys,
        "dimension": _dimension(found.type),
        "columns": written.columns,
        "rows": grid[bool(written.columns) :],
        "source": origin.source,
        "confirmed": origin.confirmed,
        "location": str(origin.location),
        "read_by": _readers(books, name),
        "words_for": sorted({one.name for one in quantities if one.names == name}),
    }
    by = " and ".join(f"{key['dimension']} ({key['mode']})" for key in keys)
    blocks = {
        "Table": [f"{found.type}, by {by}"],
        "Source": [_cited(origin.source, origin.confirmed)],
        "Where": [fields["location"]],
        "Extended": _extended(found.extensions),
        "Words for": [", ".join(fields["words_for"])],
        "Read by": _listed(fields["read_by"]),
    }
    padded = [row + [""] * (width - len(row)) for row in grid]
    return Article(f"{name}: {origin.text}", blocks, fields, padded)


def _rows(rows: Any, columns: Sequence[str]) -> list[list[str]]:
    """As the pack writes them, with their units: the keys of each row, and then its values."""
    if isinstance(rows, dict) and list(rows) == list(columns) and isinstance(rows[columns[0]], str):
        return [list(rows.values())]
    if isinstance(rows, dict):
        return [[key, *row] for key, inner in rows.items() for row in _rows(inner, columns)]
    return [rows if isinstance(rows, list) else [rows]]


def _formula(name: str, draft: Draft, books: Sequence[Knowledge]) -> Article:
    def uses(text: RuleText) -> bool:
        return any(term.name.partition("(")[0] == name for term in text.terms())

    cases = [
        (f"when {case.condition.text}" if case.condition else "otherwise")
        + f": {case.value.text} ({'; '.join(filter(None, (case.label, case.source)))})"
        for case in draft.cases
    ]
    fields: dict[str, Any] = {
        "name": name,
        "kind": "formula",
        "meaning": draft.meaning,
        "arguments": list(draft.arguments),
        "text": cases or [draft.text],
        "source": draft.source,
        "location": str(draft.location),
        "read_by": [text.id for text in _texts(books) if uses(text)],
    }
    blocks = {
        "Formula": fields["text"],
        "Arguments": [", ".join(draft.arguments)],
        "Source": [draft.source],
        "Where": [fields["location"]],
        "Read by": _listed(fields["read_by"]),
    }
    return Article(f"{name}: {draft.meaning}", blocks, fields)


def port_text(name: str, port: Port) -> str:
    remarks = (str(port.dimension), "a series" * port.is_array, "optional" * port.optional)
    return f"{name} ({', '.join(filter(None, remarks))})"


def _calculator(name: str, calculator: Calculator, books: Sequence[Knowledge]) -> Article:
    def rows(ports: Any) -> list[dict[str, Any]]:
        return [
            {"name": n, "dimension": str(p.dimension), "series": p.is_array, "optional": p.optional}
            for n, p in ports.items()
        ]

    function = calculator.function
    notes = re.split(r"\n\s*\n", (getdoc(function) or "").partition("\n")[2].strip())
    fields: dict[str, Any] = {
        "name": name,
        "kind": "calculator",
        "meaning": calculator.method,
        "notes": [" ".join(note.split()) for note in notes if note],
        "function": f"{function.__module__}.{function.__name__}",
        "arguments": rows(calculator.arguments),
        "results": rows(calculator.results),
        "used_by": [text.id for text in _texts(books) if text.calculator == name],
    }
    blocks = {
        "Calculator": [fields["function"]],
        "Notes": fields["notes"],
        "Arguments": [port_text(*item) for item in calculator.arguments.items()],
        "Results": [port_text(*item) for item in calculator.results.items()],
        "Used by": _listed(fields["used_by"]),
    }
    return Article(f"{name}: {calculator.method}", blocks, fields)
