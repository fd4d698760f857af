"""What a result says of the edited copies that stood in for shipped packs."""

from ..copies import Copy
from ..library import Rulebook
from .places import first_few


def edits_text(copy: Copy) -> str:
    return "; ".join(first_few(list(copy.edits))) or "only its comments or layout differ"


def unused_copy_notices(rulebook: Rulebook) -> list[str]:
    return [
        f"{source.label} was not used: it is a copy of a part that the codes do not include for"
        ' this case. To add it all the same, name it under "codes".'
        for source in rulebook.unused_copies
    ] + [
        f"{source.label} differs from the shipped part, and was not used. To use it, leave its"
        ' "pack:" line as it was and give it with --pack.'
        for source in rulebook.passed_over
    ]
