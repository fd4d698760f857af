"""Faults in a user's file, each with its place, cause and cure."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches

_MOST_OPTIONS_LISTED = 14
_LONGEST_QUOTE = 60


@dataclass(frozen=True, slots=True, order=True)
class Location:
    """A line of a file. Line 0 stands for the whole file, or for a command-line option."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault. `field` is the key or rule at fault; `message` gives the cause, then the cure."""

    location: Location
    field: str
    message: str

    def __str__(self) -> str:
        return ": ".join(part for part in (str(self.location), self.field, self.message) if part)


class InputError(Exception):
    """A case, a pack or a question cannot be used. `problems` holds every fault found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda fault: fault.location))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class UnreadableError(Exception):
    """A piece of text makes no sense. The caller, who knows where it stands, adds the place."""


class PlacedError(UnreadableError):
    """One that knows its own line, within the block that the caller is reading."""

    def __init__(self, message: str, location: Location) -> None:
        super().__init__(message)
        self.location = location


def refusal(location: Location, field: str, message: str) -> InputError:
    return InputError([Problem(location, field, message)])


class Problems:
    """Gathers faults, so that the user hears of all of them at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, location: Location, field: str, message: str) -> None:
        self.found.append(Problem(location, field, message))

    @contextmanager
    def at(self, location: Location, field: str) -> Iterator[None]:
        """Record a fault raised in the block, and carry on after it."""
        try:
            yield
        except PlacedError as fault:
            self.add(fault.location, field, str(fault))
        except UnreadableError as fault:
            self.add(location, field, str(fault))
        except InputError as error:
            self.found.extend(error.problems)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(self.found)


def quote(text: str) -> str:
    return f'"{text[:_LONGEST_QUOTE]}..."' if len(text) > _LONGEST_QUOTE else f'"{text}"'


def suggest(word: str, options: Iterable[str], otherwise: str = "") -> str:
    """The cure for an unknown word: the near one, else the choices if they are few."""
    by_lower_case = {option.lower(): option for option in options}
    near = get_close_matches(word[:_LONGEST_QUOTE].lower(), by_lower_case, n=1, cutoff=0.72)
    if near:
        return f'Did you mean "{by_lower_case[near[0]]}"?'
    if 0 < len(by_lower_case) <= _MOST_OPTIONS_LISTED:
        return f"Use one of: {', '.join(by_lower_case.values())}. {otherwise}".strip()
    return otherwise or "Check its spelling."
