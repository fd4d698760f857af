"""`report`: check a case, and write its calculation report."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ..cases.source import CaseLike, PathLike, open_source
from ..output import PAGE_SUFFIXES, check_target, save
from .checking import Result, input_files, run_source


def report(
    case: CaseLike,
    output: PathLike,
    *,
    packs: PathLike | Iterable[PathLike] = (),
    settings: Mapping[str, Any] | None = None,
) -> Result:
    """Check a case, and write its report to an HTML file. The rest is as for `check`."""
    target = Path(output)
    check_target(target, (), PAGE_SUFFIXES)
    result = Result(*run_source(open_source(case, packs, settings), "report on"))
    check_target(target, input_files(result._case))
    result._report_file = save(target, result.to_html().encode())
    return result
