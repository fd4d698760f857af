"""More lateral load, a weaker section or a deleted input never makes a failure a silent pass.

The expectation is the order itself, so it needs no outside value.
"""

import random
import re
from functools import partial
from itertools import islice

import pytest

from support import seeded
from support.seeded import BUILDINGS, EXCEPTIONS, SECTIONS, SEEDS
from support.worsening import just_failing, loaded, scaled, silent_passes, weakenings

MAKERS = {
    **{f"building-{family}": partial(seeded.building, family) for family in BUILDINGS},
    **{f"section-{code}": partial(seeded.section, code) for code in SECTIONS},
    **{f"beam-{code}": partial(seeded.beam, code) for code in SECTIONS},
}


def is_excepted(family, change, failure):
    return any(
        re.fullmatch(one.get("family", ".*"), family)
        and re.fullmatch(one["change"], change)
        and re.fullmatch(one["failure"], failure)
        for one in EXCEPTIONS["worsening"]
    )


def failing_cases(case, draw):
    """Cases that only just fail: by their load, and by each weakening in a random order."""
    yield just_failing(lambda factor: loaded(case, factor), 1.6)
    for key, step in draw.sample(weakenings(case), len(weakenings(case))):
        yield just_failing(partial(scaled, case, re.escape(key)), step)


# A building takes some sixty runs, so the families share the seeds in turn.
DRAWS = [
    (family, seed)
    for turn, family in enumerate(MAKERS)
    for seed in SEEDS
    if not family.startswith("building") or (seed + turn) % 2 == 0
]


@pytest.mark.parametrize(("family", "seed"), DRAWS)
def test_a_failure_stays_a_failure(family, seed):
    case = loaded(MAKERS[family](seed), 0.4)
    found = filter(None, failing_cases(case, random.Random(seed)))
    starts = list(islice(found, 1 if family.startswith("building") else 2))
    assert starts
    unexplained = [
        (change, failure)
        for start in starts
        for change, failures in silent_passes(start)
        for failure in failures
        if not is_excepted(family, change, failure)
    ]
    assert unexplained == []
