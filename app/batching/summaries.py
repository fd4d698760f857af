"""A batch's rows as a CSV file, a workbook, JUnit XML or an index page."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

from shearwise.engine.problems import InputError

from ..importing.sheets import open_workbook
from ..results.numbers import ratio_text
from ..views.spreadsheet import Cell, table_file
from ..views.text import markup_safe
from .jobs import Row

SUFFIXES = (".csv", ".xlsx", ".xml", ".html")
_COLUMNS = ("verdict", "rule", "check", "place", "ratio", "combination", "message", "why")
_HEADER = ["file", "name", *_COLUMNS, "output", "provisos"]


def summary_file(path: Path, rows: Iterable[Row]) -> bytes:
    if path.suffix.lower() == ".html":
        from ..reporting.index import index_page

        return index_page(path, rows).encode()
    if path.suffix.lower() == ".xml":
        return _junit(rows).encode()
    return table_file(path, "Summary", _table(rows))


def is_summary(path: Path) -> bool:
    with suppress(InputError, IndexError):
        return list(open_workbook(path, "", lambda _: True).sheets[0].rows[0]) == _HEADER
    return False


def finding(row: Row) -> str:
    """What governs and where, or what went wrong."""
    if not row["rule"]:
        return str(row["message"]).removeprefix(f"{row['case']['file']}: ")
    governing = f"{row['check']}, {row['place']}"
    return ": ".join(filter(None, (governing, row["message"])))


def _table(rows: Iterable[Row]) -> Iterator[list[Cell]]:
    yield [*_HEADER]
    for row in rows:
        yield [
            row["case"]["file"],
            row["case"]["name"],
            *map(row.get, (*_COLUMNS, "output")),
            "; ".join(row["provisos"]),
        ]


def _junit(rows: Iterable[Row]) -> str:
    """An incomplete case is an error, since a skipped test would show green."""
    lines, counts = [], Counter[str]()
    for row in rows:
        tag = {"pass": "system-out", "fail": "failure"}.get(row["verdict"], "error")
        counts[tag] += 1
        file, name, kind, message = (
            quoteattr(markup_safe(str(text)))
            for text in (
                row["case"]["file"],
                row["case"]["name"],
                row.get("cause", row["verdict"]),
                finding(row),
            )
        )
        about = "" if tag == "system-out" else f" type={kind} message={message}"
        governing = (
            [f"{row['rule']} at {row['subject']}, ratio {ratio_text(row['ratio'])}"]
            if row["rule"]
            else []
        )
        body = "\n".join(
            escape(markup_safe(text)) for text in (*governing, *row["provisos"], row["why"])
        )
        lines.append(
            f"<testcase classname={file} name={name}><{tag}{about}>{body}</{tag}></testcase>"
        )
    totals = f'tests="{len(lines)}" failures="{counts["failure"]}" errors="{counts["error"]}"'
    opening = f'<testsuites {totals}>\n<testsuite name="shearwise" {totals}>'
    closing = "</testsuite>\n</testsuites>\n"
    return "\n".join(['<?xml version="1.0" encoding="utf-8"?>', opening, *lines, closing])
