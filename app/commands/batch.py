"""`shearwise batch`."""

import json
import sys
from collections import Counter
from contextlib import closing
from pathlib import Path
from typing import Any

import click

from ..batching.jobs import Row
from ..batching.planning import Request
from ..batching.rows import VERDICTS
from ..batching.running import Batch, Means
from ..batching.summaries import finding
from ..results.numbers import ratio_text
from ..results.provisos import DERIVED_STEEL
from ..results.verdict import EXIT_CODES
from ..views.text import inert
from . import exits, shared
from .progress import progress_bar

_WIDEST_NAME = 48
_FROM_THE_WORST = (
    exits.INTERNAL_FAULT,
    exits.OUT_OF_MEMORY,
    exits.BAD_INPUT,
    *(EXIT_CODES["fail"], EXIT_CODES["incomplete"], EXIT_CODES["pass"]),
)


@click.command()
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    type=Path,
    metavar="FILE",
    help="Write a summary: .csv, .xlsx, .xml (JUnit), or .html with a report for each case.",
)
@click.option("--design", "designs", is_flag=True, help="Design each case.")
@click.option("--out-dir", type=Path, metavar="FOLDER", help="Write the designed cases here.")
@click.option(
    "--template", default="", metavar="CASE", help="Each PATH is a table of changes to it."
)
@click.option("--resume", is_flag=True, help="Redo only what is missing or has changed.")
@click.option(
    "-j", "--jobs", type=click.IntRange(1, 1024), help="Cases at once. Default: all cores."
)
@click.option(
    "--timeout", type=click.FloatRange(0, min_open=True), metavar="SECONDS", help="For each case."
)
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
@click.option("--json", "as_json", is_flag=True, help="Print a line of JSON for each case.")
@shared.pack_option
@shared.set_option
def batch(*, as_json: bool, settings: dict[str, str], **options: Any) -> None:
    """Check many cases: files, folders or patterns such as "jobs/**/*.yaml"."""
    with (
        exits.guarded(after="Run the same command with --resume to go on."),
        shared.refusing_bad_input(as_json=False),
    ):
        means = Means(*map(options.pop, ("jobs", "timeout", "scheduler", "resume")))
        run = Batch(Request(**options, settings=tuple(settings.items())), means, _tell)
        codes = _show(run, as_json=as_json)
    sys.exit(min(codes, key=_FROM_THE_WORST.index))


def _tell(text: str) -> None:
    exits.tell(inert(text))


def _exit_of(row: Row) -> int:
    if row.get("cause") == "crash":
        return exits.OUT_OF_MEMORY if row.get("out_of_memory") else exits.INTERNAL_FAULT
    return EXIT_CODES.get(row["verdict"], exits.BAD_INPUT)


def _show(run: Batch, *, as_json: bool) -> set[int]:
    """Gives the exit codes that the rows call for."""
    codes = set()
    counts: Counter[str] = Counter()
    width = min(max(len(job.label) for job in run.jobs), _WIDEST_NAME)
    first: dict[str, Row] = {}
    with progress_bar(len(run.jobs)) as on_done, closing(run.rows(on_done)) as rows:
        for row in rows:
            if not (counts or as_json):
                click.echo(f"{'':<10}  ratio  {'case':<{width}}  governed by")
            counts[row["verdict"]] += 1
            codes.add(_exit_of(row))
            first.setdefault(row["verdict"], row)
            click.echo(json.dumps(row) if as_json else shared.coloured(_line(row, width)))
    tally = ", ".join(
        f"{counts[verdict]} {verdict}" for verdict in VERDICTS[::-1] if counts[verdict]
    )
    kept = f" {run.kept} were unchanged, and were not run again." if run.kept else ""
    cases = f"{len(run.jobs)} case{'s' * (len(run.jobs) > 1)}"
    click.echo(f"{cases}: {tally}.{kept}", err=as_json)
    example = first.get("fail") or first.get("incomplete")
    if example and not as_json:
        click.echo(inert(f"Next: {example['why']}"))
    return codes


def _line(row: Row, width: int) -> str:
    case = row["case"]
    is_table = case["file"].rpartition(":")[2].isdigit() and case["name"] != case["file"]
    named = f"{case['name']}: " if is_table else ""
    ratio = ratio_text(row["ratio"])
    # Most cases derive some steel, and every row of a table changes keys.
    told = [
        one for one in row["provisos"] if one != DERIVED_STEEL and not (is_table and " = " in one)
    ]
    provisos = f" ({'; '.join(told)})" if told else ""
    return inert(
        f"{row['verdict'].upper():<10}  {ratio:<5}  {case['file']:<{width}}"
        f"  {named}{finding(row)}{provisos}"
    )
