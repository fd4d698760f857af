"""The shape of what a pack tells the views and the searches."""

from .blocks import Block


class ViewsSpec(Block):
    pass
