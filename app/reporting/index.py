"""The index page of a batch."""

import os
from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ..results.numbers import ratio_text
from .templating import rendered


def index_page(path: Path, rows: Iterable[Mapping[str, Any]]) -> str:
    def link(report: str) -> str:
        try:
            return quote(os.fsencode(Path(os.path.relpath(report, path.parent)).as_posix()))
        except ValueError:  # On another drive.
            return Path(report).absolute().as_uri()

    listed = list(rows)
    counts = Counter(row["verdict"] for row in listed)
    return rendered("index.html", rows=listed, counts=counts, link=link, ratio_text=ratio_text)
