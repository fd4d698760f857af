"""The `shearwise` command."""

import io
import sys
from typing import Any

import click

from shearwise import api
from shearwise.commands.shared import Printable, case_command
from shearwise.results.verdict import Verdict
from shearwise.version import __version__


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="shearwise")
def main() -> None:
    """Check reinforced-concrete shear walls, and explain every verdict.

    Exit codes: 0 pass, 1 fail, 2 bad input, 3 incomplete.
    """
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


@main.command()
@click.argument("case")
@case_command
def check(case: str, **options: Any) -> tuple[Printable, Verdict]:
    """Give the verdict, and each check at its worst place."""
    result = api.check(case, **options)
    return result, result.verdict


def _depth(_: click.Context, __: click.Parameter, text: str | None) -> int | str | None:
    if text is None or text == "all":
        return text
    if not (text.isascii() and text.isdigit() and len(text) < 6):
        raise click.BadParameter('give a whole number, or "all".')
    return int(text)


@main.command()
@click.argument("case")
@click.argument("question", required=False, metavar="[RULE_OR_QUANTITY]")
@click.option(
    "--at", metavar="SUBJECT", help="A place such as wall:P1/storey:1. Default: the worst."
)
@click.option("--depth", metavar="N|all", callback=_depth, help="Levels of inputs to show.")
@case_command
def why(
    case: str, question: str | None, at: str | None, depth: int | str | None, **options: Any
) -> tuple[Printable, Verdict]:
    """Explain the verdict, a rule or a quantity."""
    result = api.check(case, **options)
    return result.why(question, at=at, depth=depth), result.verdict
