"""Register a Python function as a calculator, reading its dimensions from its annotations."""

import dataclasses
import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, get_args, get_type_hints

from shearwise.engine.reading.units import Dimension, dimension_named


@dataclass(frozen=True)
class Port:
    """An argument or a result."""

    dimension: Dimension
    is_array: bool
    optional: bool = False


@dataclass(frozen=True)
class Calculator:
    function: Callable[..., Any]
    method: str
    """The first line of its docstring, which explanations quote."""
    arguments: Mapping[str, Port]
    results: Mapping[str, Port]

    @classmethod
    def of(cls, function: Callable[..., Any]) -> "Calculator":
        """Arguments, and the fields of the returned dataclass, are `Annotated[type, "length"]`."""
        hints = get_type_hints(function, include_extras=True)
        returned = hints.pop("return")
        fields = get_type_hints(returned, include_extras=True)
        signature = inspect.signature(function).parameters
        return cls(
            function,
            (inspect.getdoc(function) or function.__name__).splitlines()[0].rstrip("."),
            {
                name: _port(hint, optional=signature[name].default is not inspect.Parameter.empty)
                for name, hint in hints.items()
            },
            {field.name: _port(fields[field.name]) for field in dataclasses.fields(returned)},
        )


def _port(hint: Any, *, optional: bool = False) -> Port:
    base, dimension = get_args(hint)
    return Port(dimension_named(dimension), base is not float, optional)
