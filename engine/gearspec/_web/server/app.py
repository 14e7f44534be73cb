"""The Starlette application: the page's files, the service under /api, and who may ask."""

from collections.abc import Callable
from pathlib import Path

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers, MutableHeaders
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from gearspec._web.request import MOST_BYTES
from gearspec._web.service import TOO_LARGE, Answer

PAGE = Path(__file__).parents[1] / "page"
# Stated here, since a system's own table may not know a module's type.
_MEDIA_TYPES = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
}
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def application(port: int, answer: Callable[[str, bytes], Answer]) -> Starlette:
    paths = (path for path in PAGE.rglob("*") if path.suffix in _MEDIA_TYPES)
    files = {path.relative_to(PAGE).as_posix(): path for path in paths}

    async def page(request: Request) -> Response:
        if path := files.get(request.path_params["name"] or "index.html"):
            return Response(path.read_bytes(), media_type=_MEDIA_TYPES[path.suffix])
        return _response(Answer.refusal(404, "There is no such page."))

    async def service(request: Request) -> Response:
        body = bytearray()
        try:
            async for chunk in request.stream():
                body += chunk
                if len(body) > MOST_BYTES:
                    return _response(TOO_LARGE)
        except ClientDisconnect:
            return _response(Answer.refusal(400, "The request broke off."))
        return _response(await run_in_threadpool(answer, request.path_params["route"], bytes(body)))

    routes = [Route("/api/{route}", service, methods=["POST"]), Route("/{name:path}", page)]
    return Starlette(routes=routes, middleware=[Middleware(_OwnPageOnly, port=port)])


def _response(answer: Answer) -> Response:
    return Response(answer.content, answer.status, media_type=answer.media_type)


class _OwnPageOnly:
    """Refuses another host name, as after DNS rebinding, and requests of another site's page."""

    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app = app
        names = ("127.0.0.1", "localhost")
        self._hosts = {*(f"{name}:{port}" for name in names), *(names if port == 80 else ())}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        is_own = host in self._hosts and set(headers.getlist("origin")) <= {f"http://{host}"}
        refusal = Answer.refusal(403, "The calculator answers only to its own address and page.")
        await (self._app if is_own else _response(refusal))(scope, receive, send_with_headers)
