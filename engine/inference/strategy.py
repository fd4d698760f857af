"""A conflict-resolution strategy with a total order.

The stock strategy loses activations that tie, so a blocked rule can still fire, and its order
changes from one process to the next.
"""

from collections.abc import Iterable
from heapq import heappop, heappush
from typing import Any

from .experta_api import Strategy


class TotalOrderStrategy(Strategy):  # type: ignore[misc]
    """Fires by the rule's rank (stratum, then id), then by the subject's position.

    Waiting activations stay in a heap; experta's agenda holds only the next one.
    """

    def __init__(self) -> None:
        super().__init__()
        self._waiting: dict[tuple[int, int], Any] = {}
        self._keys: list[tuple[int, int]] = []

    def _update_agenda(self, agenda: Any, added: Iterable[Any], removed: Iterable[Any]) -> None:
        waiting, keys = self._waiting, self._keys
        for activation in (*agenda.activations, *added):
            key = _key(activation)
            waiting[key] = activation
            heappush(keys, key)
        agenda.activations.clear()
        # Facts are never retracted, so an activation that has been blocked stays blocked.
        for activation in removed:
            waiting.pop(_key(activation), None)
        while keys:
            activation = waiting.pop(heappop(keys), None)
            if activation is not None:
                agenda.activations.append(activation)
                return


def _key(activation: Any) -> tuple[int, int]:
    return activation.rule.rank, activation.context["subject"]["position"]
