"""A bar schedule, as text, as JSON and as a table."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from ..results.schedule import Row
from .text import table


def schedule_lines(rows: Sequence[Row]) -> Iterator[str]:
    for member, run in groupby(rows, lambda row: row.member):
        own = list(run)
        blocks = list(dict.fromkeys(block for row in own for block in row.bars))
        head = ("storeys", "size", *(block.replace("_", " ") for block in blocks))
        body = [(r.storeys or "-", r.size, *(r.bars.get(b, "-") for b in blocks)) for r in own]
        yield f"  {member}"
        yield from table([head, *body], "    ")


def schedule_rows(rows: Sequence[Row]) -> list[dict[str, Any]]:
    return [
        {
            "member": row.member,
            "storeys": row.storeys,
            "size": row.size,
            "bars": row.bars,
            "subjects": list(row.subjects),
        }
        for row in rows
    ]


def schedule_table(rows: Sequence[Row]) -> list[list[str]]:
    blocks = list(dict.fromkeys(block for row in rows for block in row.bars))
    head = ["member", "storeys", "size", *(block.replace("_", " ") for block in blocks)]
    return [
        head,
        *([r.member, r.storeys, r.size, *(r.bars.get(b, "") for b in blocks)] for r in rows),
    ]
