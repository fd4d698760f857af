"""`shearwise rules`: the knowledge engineer's tools."""

import gc
import sys
from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from shearwise.engine.inference.engine import collector_paused
from shearwise.engine.packs.loader import Request
from shearwise.engine.problems import Location

from ..workbench import catalogue, clauses, coverage, diff, graph, linting, schemas, testing
from ..workbench.report import Report
from ..workbench.selection import Selection, select
from .progress import progress
from .shared import json_option, refusing_bad_input, show

_Words = tuple[str, ...]
_pack_arguments = click.argument("packs", nargs=-1, metavar="[PACK]...")
_pack_option = click.option(
    "--pack", "packs", multiple=True, metavar="PACK", help="A name, file or folder. Default: all."
)
_with_option = click.option(
    "--with", "beside", multiple=True, metavar="CODE", help="For a pack that does not include it."
)


@click.group()
def rules() -> None:
    """Lint, test, compare and browse rule packs.

    A PACK is a shipped pack's name, a file or a folder. With none, all shipped packs are used.
    """


def _tool(body: Callable[..., Report]) -> Callable[..., None]:
    @json_option
    @_with_option
    @wraps(body)
    def command(*, as_json: bool, beside: _Words, **options: Any) -> None:
        with collector_paused(), refusing_bad_input(as_json=as_json):
            if "packs" in options:
                report = body(select(options.pop("packs"), beside), **options)
            else:
                report = body(beside, **options)
            gc.freeze()
        show(report, as_json=as_json)
        sys.exit(report.exit_code)

    return command


@rules.command()
@_pack_arguments
@_tool
def lint(selection: Selection) -> Report:
    """Find every fault in the packs. Exits with 1 for warnings, and 2 for errors."""
    return linting.lint_packs(selection)


@rules.command()
@_pack_arguments
@_tool
def test(selection: Selection) -> Report:
    """Run the examples beside each rule. Exits with 1 if one fails, and 3 if a rule has none."""
    return testing.run_tests(selection)


@rules.command("coverage")
@click.argument("cases", nargs=-1, required=True)
@_pack_option
@_tool
def cover(selection: Selection, cases: _Words) -> Report:
    """Name the rules that never fired, passed or failed in these case files or folders."""
    with progress("Covering", "cases checked") as on_case:
        return coverage.coverage(cases, selection, on_case)


@rules.command("diff")
@click.argument("old")
@click.argument("new")
@click.option("--cases", multiple=True, metavar="DIR", help="Cases to check under both.")
@_tool
def compare(beside: _Words, old: str, new: str, cases: _Words) -> Report:
    """Show what changed between two versions of packs, and which cases it moves."""
    with progress("Comparing", "cases checked") as on_case:
        return diff.diff(select([old], beside), select([new], beside), cases, on_case)


@rules.command("list")
@click.argument("words", nargs=-1, metavar="[WORD]...")
@_pack_option
@_tool
def search(selection: Selection, words: _Words) -> Report:
    """List the rules whose id, title, source, reason or formulas hold all the words."""
    return catalogue.list_rules(selection, words)


@rules.command("show")
@click.argument("name")
@_pack_option
@_tool
def describe(selection: Selection, name: str) -> Report:
    """Explain a rule, quantity, case key, parameter, table, formula or calculator."""
    return catalogue.show(selection, name)


@rules.command("clauses")
@_pack_arguments
@_tool
def account(selection: Selection) -> Report:
    """List each clause of the packs' codes: encoded, not covered, or not relevant."""
    return clauses.list_clauses(selection)


@rules.command("graph")
@click.argument("name", required=False, metavar="[RULE_OR_PACK]")
@click.option("--format", "language", type=click.Choice(["mermaid", "dot"]), default="mermaid")
@click.option("--depth", type=click.IntRange(0), help="Levels of dependencies to draw.")
@_pack_option
@_tool
def draw(selection: Selection, name: str | None, language: str, depth: int | None) -> Report:
    """Draw what a rule or a pack depends on."""
    if name and Request(name, Location(name)).names_a_file:
        selection, name = select([name], selection.beside), None
    return graph.graph(selection, name, language, depth)


@rules.command()
@_pack_arguments
@_tool
def reference(selection: Selection) -> Report:
    """Print the rule reference, in Markdown."""
    return catalogue.reference(selection)


@rules.command()
@click.argument("kind", type=click.Choice(["pack", "case"]), default="pack")
@_pack_option
@_with_option
@json_option
def schema(kind: str, packs: _Words, beside: _Words, *, as_json: bool) -> None:
    """Print the JSON Schema of a pack, or of a case under the packs."""
    with refusing_bad_input(as_json=as_json):
        click.echo(schemas.schema_text(kind, select(packs, beside)))
