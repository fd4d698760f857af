"""Write a file whole or not at all, and never over one of the inputs."""

import os
import secrets
from collections.abc import Iterable
from pathlib import Path

from shearwise.engine.problems import Location, refusal


def check_target(path: Path, inputs: Iterable[Path]) -> None:
    """Called before the work starts, so that a bad path wastes no time."""
    place = Location(str(path))
    try:
        if path.is_dir():
            raise refusal(place, "", "this is a folder. Name a file to write.")
        if not path.absolute().parent.is_dir():
            raise refusal(place, "", "its folder does not exist. Create it, or choose another.")
        if path.exists() and not path.is_file():
            raise refusal(place, "", "this is no ordinary file. Name a file to write.")
        if path.exists() and any(path.samefile(other) for other in inputs):
            raise refusal(place, "", "this is one of the input files. Choose another name.")
    except (OSError, ValueError) as error:
        raise refusal(place, "", f"cannot be written ({error}). Choose another place.") from None


def write_atomically(path: Path, content: bytes) -> None:
    draft = path.with_name(f".{secrets.token_hex(6)}.part")
    try:
        try:
            with draft.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        message = f"cannot be written ({error.strerror}). Choose another place."
        raise refusal(Location(str(path)), "", message) from None
