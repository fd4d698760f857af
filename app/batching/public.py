"""`batch`, for Python programs."""

import os
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ..cases.source import PathLike, path_words, setting_words


def batch(
    paths: PathLike | Iterable[PathLike],
    outputs: PathLike | Iterable[PathLike] = (),
    *,
    design: bool = False,
    out_dir: PathLike | None = None,
    template: PathLike | None = None,
    packs: PathLike | Iterable[PathLike] = (),
    settings: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    timeout: float | None = None,
    scheduler: str | None = None,
    resume: bool = False,
) -> list[dict[str, Any]]:
    """Check or design many cases, and give a row for each, as `shearwise batch --json` does.

    A case that cannot be run is a row whose verdict is "error". InputError is for bad options.
    """
    from .planning import Request
    from .running import Batch, Means

    request = Request(
        path_words(paths),
        tuple(map(Path, path_words(outputs))),
        design,
        None if out_dir is None else Path(out_dir),
        os.fspath(template or ""),
        path_words(packs),
        setting_words(settings),
    )
    means = Means(jobs, timeout, scheduler, resume)
    return list(Batch(request, means, lambda text: warnings.warn(text, stacklevel=2)).rows())
