"""What `rules show` says of a pack, and of a pattern."""

from collections.abc import Iterator, Sequence

from shearwise.engine.packs.contracts import needs_of
from shearwise.engine.packs.knowledge import Knowledge
from shearwise.engine.packs.pack_file import Pack

from .glossary import Article


def pack_articles(books: Sequence[Knowledge], name: str) -> Iterator[Article]:
    packs = {pack.spec.pack: pack for book in books for pack in book.packs}
    if name in packs:
        variants = [pack for book in books for pack in book.packs if pack.spec.pack == name]
        held = {name}.union(*(pack.includes for pack in variants))
        yield _pack(packs[name], [pack for other, pack in packs.items() if other in held])
    yield from (_pattern(name, pack) for pack in packs.values() if name in pack.spec.patterns)


def _pack(pack: Pack, held: Sequence[Pack]) -> Article:
    """It requires what its parts do, less what it gives them itself."""
    spec, specs = pack.spec, [one.spec for one in held]
    given = {name for one in specs for name in (*one.parameters, *one.tables)}
    given.update(*(rule.targets for one in specs for rule in one.rules))
    needs = [need for need in needs_of(held) if need.name not in given]
    required = sorted({need.name for need in needs if need.is_essential})
    lists = {
        "includes": [include.pack for include in spec.includes],
        "requires": required,
        "may_be_given": sorted({need.name for need in needs} - set(required)),
        "needs_checks": [name for one in specs for name in one.requires.checks],
    }
    blocks = {key.replace("_", " ").capitalize(): [", ".join(v)] for key, v in lists.items() if v}
    fields = {"name": spec.pack, "kind": "pack", "title": spec.title, "file": pack.source.label}
    heading = f"{spec.pack}  {spec.title}"
    return Article(heading, {"File": [pack.source.label], **blocks}, fields | lists)


def _pattern(name: str, pack: Pack) -> Article:
    pattern, place = pack.spec.patterns[name], str(pack.at("patterns", name))
    title, why = (str(pattern.get(key, "")) for key in ("title", "why"))
    slots = list(pattern.get("where") or ())
    blocks = {"Pattern": [place], "Slots": slots, "Why": [why] if why else []}
    fields = {"name": name, "kind": "pattern", "title": title, "location": place, "slots": slots}
    return Article(f"{name}  {title}", blocks, fields)
