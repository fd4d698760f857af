"""The text of `validate`."""

from collections.abc import Iterator, Mapping
from typing import Any

from .text import table


def validation_lines(found: Mapping[str, Any]) -> Iterator[str]:
    used = f"{found['used']} of {found['rows']} rows"
    yield f"Measured over predicted strength, ACI 318-19 nominal: {used}"
    yield ""
    rows = [
        (
            name,
            str(s["count"]),
            f"{s['median']:.2f}",
            f"{s['tenth_percentile']:.2f} to {s['ninetieth_percentile']:.2f}",
            f"{s['variation']:.0%}",
            f"{s['share_below_1']:.0%}",
        )
        for name, s in found["ratios"].items()
    ]
    yield from table([("", "walls", "median", "middle 80%", "variation", "below 1"), *rows])
    yield ""
    modes = [(observed, *map(str, counts.values())) for observed, counts in found["modes"].items()]
    yield from table([("observed", "shear governs", "flexure governs"), *modes])
    matched, compared = found["modes_matched"], found["modes_compared"]
    if compared:
        share = f"{matched} of {compared} shear or flexure failures ({matched / compared:.0%})"
        yield f"  The governing check matches {share}."
    if found["left_out"]:
        yield from (
            "",
            "  Left out:",
            *table([(str(n), why) for why, n in found["left_out"].items()], "    "),
        )
