"""The typed walls and beams that lack a combination which others have."""

import numpy as np

from ..importing.coverage import lacking
from .layout import Layout


def state_lacking(layout: Layout) -> None:
    for ids, prefix in (("demand_id", "wall"), ("beam_demand_id", "beam")):
        typed = {
            subject: entry
            for (subject, name), entry in layout.entries.items()
            if name == ids and entry.members and entry.origin.kind == "input"
        }
        names = {s: [str(row.value) for row in entry.members] for s, entry in typed.items()}
        for subject, gap in lacking(names).items():
            place = typed[subject].origin.location
            layout.state(subject, f"{prefix}_lacking_id", np.array(gap), place)
            layout.state(subject, f"{prefix}_lacks", np.ones(len(gap), dtype=bool), place)
