"""Read the XML of a worksheet row by row, keeping only the cells that hold something."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import IO, Any
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser

_CHUNK = 65_536
_MOST_HELD = 16_000_000
"""Bytes of XML that may stand in one row, or outside the rows."""
_CORNER = re.compile(r"\$?([A-Z]{1,3})\$?(\d{1,7})")


class TooLargeError(Exception):
    """Its text completes the sentence "The sheet ..."."""


@lru_cache(maxsize=1024)
def column_number(letters: str) -> int:
    """Counted from 1."""
    return sum((ord(letter) - 64) * 26**n for n, letter in enumerate(reversed(letters.upper())))


def _children(stream: IO[bytes], top: TreeBuilder, path: str, most: int) -> Iterator[Element]:
    """Each whole child of the element at `path`, which is then dropped from the tree."""
    root, parser = top.start("root", {}), XMLParser(target=top)
    held = total = 0
    while True:
        chunk = stream.read(_CHUNK)
        if b"<!DOCTYPE" in chunk or b"\0" in chunk:
            raise ValueError("its XML is not that of a workbook")
        held, total = held + len(chunk), total + len(chunk)
        if held > _MOST_HELD or total > most:
            raise TooLargeError("unzips to too much that is not cells")
        fault = None
        try:
            parser.feed(chunk) if chunk else parser.close()
        except ParseError as error:  # The rows before the damage tell whether the sheet is needed.
            fault = error
        parent = root.find(path)
        if parent is not None and (whole := parent[: -1 if chunk else None]):
            del parent[: len(whole)]
            held = 0
            yield from whole
        if fault:
            raise fault
        if not chunk:
            return


def _text(item: Element) -> str:
    """Of plain or rich text, without its phonetic guide."""
    parts = item.iter() if len(item) < 2 else (t for run in item for t in _runs(run))
    text = "".join(part.text or "" for part in parts if part.tag.endswith("}t"))
    if "_x" in text:
        from openpyxl.utils.escape import unescape

        return unescape(text)
    return text


def _runs(run: Element) -> Iterator[Element]:
    return iter(()) if run.tag.endswith("}rPh") else run.iter()


def shared_strings(stream: IO[bytes]) -> list[str]:
    size = stream.seek(0, 2)
    stream.seek(0)
    items = _children(stream, TreeBuilder(), "*", size) if size else ()
    return [_text(item) for item in items]


def date_styles(styles: Element) -> set[str]:
    """A spreadsheet turns 1.5 into 1 May, which must not be read as the number of that day."""
    from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format

    formats = {str(number): code for number, code in BUILTIN_FORMATS.items()}
    for own in styles.iterfind("{*}numFmts/{*}numFmt"):
        formats[own.get("numFmtId", "")] = own.get("formatCode", "")
    dates = {number for number, code in formats.items() if is_date_format(code)}
    used = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(n) for n, style in used if style.get("numFmtId") in dates}


class Cells:
    """Each row's line, and its values by their column, counted from 0."""

    def __init__(self, stream: IO[bytes], strings: list[str], dates: set[str], most: int) -> None:
        self._stream, self._strings, self._dates, self._most = stream, strings, dates, most
        self._builder = TreeBuilder()

    def __iter__(self) -> Iterator[tuple[int, dict[int, Any]]]:
        line = 0
        for row in _children(self._stream, self._builder, "*/{*}sheetData", self._most):
            line, column, cells = int(row.get("r") or line + 1), 0, {}
            space = row.tag.removesuffix("row")
            for cell in row:
                address = cell.get("r")
                column = column_number(address.rstrip("0123456789")) if address else column + 1
                if len(cell) and (value := self._value(cell, space)) != "":
                    cells[column - 1] = value
            if cells:
                yield line, cells

    def merged(self) -> Iterator[tuple[tuple[int, int], tuple[int, int]]]:
        """They follow the rows in the file."""
        self._builder.end("root")
        for merge in self._builder.close().iterfind("*/{*}mergeCells/{*}mergeCell"):
            found = _CORNER.findall(merge.get("ref", ""))
            corners = [(int(line) - 1, column_number(letters) - 1) for letters, line in found]
            yield corners[0], corners[-1]

    def _value(self, cell: Element, space: str) -> Any:
        """An error reads as its text, and a formula that was never worked out as its own."""
        kind, text = cell.get("t", "n"), cell.findtext(f"{space}v")
        if not text:
            if (inline := cell.find(f"{space}is")) is not None:
                return _text(inline)
            formula = cell.findtext(f"{space}f")
            if kind == "e":
                return "#VALUE!"
            return "" if formula is None or kind == "str" else f"={formula.lstrip('=')}"
        if kind == "n":
            return _date(float(text)) if cell.get("s") in self._dates else float(text)
        if kind == "s":
            return self._strings[int(text)]
        if kind == "e":
            return text if text.endswith(("!", "?", "N/A")) else f"#{text.lstrip('#')}!"
        return text not in ("0", "false") if kind == "b" else text


def _date(serial: float) -> Any:
    from openpyxl.utils.datetime import from_excel

    try:
        moment: Any = from_excel(serial)
    except (OverflowError, ValueError):
        return "####"
    return moment.date() if serial >= 1 and serial.is_integer() else moment
