"""The forms that all parts of a pack file are built from."""

from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict


class ShortForm:
    """Tells a JSON Schema that a list may be just its item, and a block just a text."""

    def __get_pydantic_json_schema__(self, core: Any, handler: Any) -> dict[str, Any]:
        full = handler(core)
        return {"anyOf": [full.get("items", {"type": "string"}), full]}


_Item = TypeVar("_Item")
OneOrMore = Annotated[
    list[_Item],
    BeforeValidator(lambda value: value if isinstance(value, list) else [value]),
    ShortForm(),
]


def or_just(key: str) -> BeforeValidator:
    """Let a bare value stand for a block with this one key."""
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value)


class Block(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)
