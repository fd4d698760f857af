"""The shape of what a pack adds to the declarations of another."""

from .blocks import Block


class ExtendsSpec(Block):
    pass
