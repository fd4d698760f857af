"""`shearwise new`: the consultation, on a terminal."""

import sys
from pathlib import Path

import click

from shearwise.api import checking
from shearwise.cases.source import CaseSource, open_source
from shearwise.commands.shared import refusing_bad_input, show
from shearwise.consultation.interview import OPENING, Interview
from shearwise.engine.problems import Location, refusal
from shearwise.output import check_target, write_atomically
from shearwise.results.verdict import EXIT_CODES
from shearwise.views.text import inert, page, wrapped

INTERRUPTED = 130


class _Terminal:
    def ask(self, question: str) -> str:
        text = page(wrapped(question))
        return str(click.prompt(text, default="", show_default=False, prompt_suffix=" "))

    def say(self, text: str) -> None:
        click.echo(page(wrapped(text, "  ")))


@click.command()
@click.argument("case", default="case.yaml")
@click.option("--resume", is_flag=True, help="Go on with the file, asking only what it lacks.")
@click.option("--pack", "packs", multiple=True, metavar="FILE_OR_FOLDER", help="Add rules.")
def new(case: str, packs: tuple[str, ...], *, resume: bool) -> None:
    """Write a case from questions."""
    path = Path(case)
    with refusing_bad_input(as_json=False):
        check_target(path, [])
        if path.exists() and not resume:
            raise refusal(
                Location(case), "", "exists already. Add --resume, or choose another name."
            )
        source = (
            open_source(path, packs, None)
            if resume
            else CaseSource(case, OPENING, path.parent, packs=packs)
        )
        click.echo(
            'Give each value with its unit. Answer "why" for the reason, or Enter to leave it out.'
        )
        try:
            Interview(
                source, _Terminal(), lambda text: write_atomically(path, source.encoded(text))
            ).run()
            click.echo(f"Written to {inert(case)}.")
            wants_check = click.confirm("Check it now?", default=True)
        except (click.Abort, KeyboardInterrupt):
            kept = (
                f"Your answers are in {inert(case)}; go on with --resume." if path.exists() else ""
            )
            click.echo(f"\nStopped. {kept}", err=True)
            sys.exit(INTERRUPTED)
        if wants_check:
            result = checking.check(path, packs=packs)
            show(result, as_json=False)
            sys.exit(EXIT_CODES[result.verdict])
