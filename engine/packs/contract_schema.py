"""The shape of what a part requires of the code that includes it."""

from .blocks import Block


class RequiresSpec(Block):
    pass
