"""What became of the imported rows, as text and as JSON."""

import re
from collections.abc import Iterable
from itertools import groupby
from pathlib import PurePath
from typing import Any

from ..importing.records import Imported

_SHEET = re.compile(r" \[[^\[\]]*\]$")


def account_texts(imported: Imported) -> list[str]:
    texts = []
    for account in imported.accounts:
        skipped = [f"{len(lines)} skipped: {reason}" for reason, lines in account.skipped.items()]
        counts = "; ".join([f"{account.used} of {account.rows} rows used", *skipped])
        file = PurePath(_SHEET.sub("", account.place.file)).name
        texts.append(f"{file}, {account.title}: {counts}")
    return texts


def account_rows(imported: Imported) -> list[dict[str, Any]]:
    return [
        {
            "file": account.place.file,
            "line": account.place.line,
            "table": account.title,
            "rows": account.rows,
            "used": account.used,
            "skipped": [
                {"reason": reason, "rows": len(lines), "lines": line_ranges(lines)}
                for reason, lines in account.skipped.items()
            ],
        }
        for account in imported.accounts
    ]


def line_ranges(lines: Iterable[int]) -> list[list[int]]:
    """The first and last line of each run."""
    runs = (list(run) for _, run in groupby(enumerate(sorted(lines)), lambda n: n[1] - n[0]))
    return [[run[0][1], run[-1][1]] for run in runs]
