"""Read a user's text file, in whatever encoding an editor saved it."""

import codecs
import glob
import os
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from ..problems import Location, refusal
from .disk import disk

MAX_BYTES = 20_000_000
LEGACY_ENCODING = "windows-1254"
BACKSLASH_CURE = "Between double quotes \\ starts an escape: write the path with / instead."

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class Text:
    content: str
    encoding: str
    line_end: str


def read_text(path: Path, label: str) -> Text:
    """The file's text with plain line ends. `label` is its name in messages."""
    return decoded(read_bytes(path, label), label)


def read_bytes(path: Path, label: str, limit: int = MAX_BYTES) -> bytes:
    place = Location(label)
    try:
        data = disk().read(path, limit + 1)
    except (OSError, ValueError) as error:
        raise refusal(place, "", _why_unread(path, error)) from None
    if len(data) > limit:
        raise refusal(place, "", f"is over {limit // 10**6} MB. Split it into smaller files.")
    return data


def _why_unread(path: Path, error: OSError | ValueError) -> str:
    if any(sign in str(path) for sign in "\0\a\b\t\n\v\f\r\x1b"):
        return f"there is no such file. {BACKSLASH_CURE}"
    if isinstance(error, FileNotFoundError):
        return "there is no such file. Check the path."
    # Windows denies access to a folder, and to a file that another program has locked.
    is_denied = isinstance(error, PermissionError)
    if isinstance(error, IsADirectoryError) or (is_denied and os.path.isdir(path)):  # noqa: PTH112
        return "this is a folder. Name a file."
    cure = "Close it in other programs, or check its permissions" if is_denied else "Check the path"
    return f"cannot be read ({getattr(error, 'strerror', None) or error}). {cure}."


def decoded(data: bytes, label: str) -> Text:
    place = Location(label)
    for encoding in _candidate_encodings(data):
        try:
            content = data.decode(encoding)
        except UnicodeDecodeError as error:
            place = Location(label, data.count(b"\n", 0, error.start) + 1)
            continue
        if "\0" not in content:
            return Text(_tidied(content), encoding, "\r\n" if "\r\n" in content else "\n")
    raise refusal(place, "", "is not text in an encoding that can be told. Save it as UTF-8.")


def encoding_notices(label: str, encoding: str) -> list[str]:
    """The old code page is a guess, which the user should check."""
    notice = f"{label} is not UTF-8, and was read as Windows-1254. Check its names."
    return [notice] if encoding == LEGACY_ENCODING else []


def _candidate_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    if b"\0" in data:
        return ("utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le",)
    # Some valid UTF-8 beside some that is not means a damaged file, not an old code page.
    partly_utf8 = not data.decode("utf-8", "ignore").isascii()
    return ("utf-8",) if partly_utf8 else ("utf-8", LEGACY_ENCODING)


def _tidied(content: str) -> str:
    # DOS tools end a file with Ctrl-Z, and joining files can double the byte-order mark.
    content = content.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    # Text pasted from a web page has no-break spaces, and macOS splits accents from their letters.
    return unicodedata.normalize("NFC", content.replace("\u00a0", " "))


def written_path(text: str) -> Path:
    """A path that a file gives. A backslash parts folders everywhere, so that the file travels."""
    return Path(text.replace("\\", "/"))


def expanded(pattern: str) -> list[str]:
    """The paths that a pattern names. Brackets are part of a name wherever such a name exists."""
    folders = (pattern[: found.end()] for found in re.finditer(r"[/\\]", pattern))
    start = max(filter(os.path.isdir, folders), key=len, default="")
    rest = pattern[len(start) :]
    readings = dict.fromkeys((rest.replace("[", "[[]"), rest))
    matches = (glob.glob(glob.escape(start) + one, recursive=True) for one in readings)  # noqa: PTH207
    return next(filter(None, matches), [])


def files_in(path: Path, suffixes: tuple[str, ...]) -> list[Path]:
    """The file itself, or those in the folder and its inner folders, hidden ones aside."""
    return disk().files_in(path, suffixes)
