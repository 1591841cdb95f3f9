"""Lets in only a browser that has been given the address which the command printed."""

import secrets

from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse, RedirectResponse
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.websockets import WebSocketClose

_REFUSAL = (
    "Open the whole address that msrs dashboard printed, with its token. Each run has a new one."
)


def guarded(app: ASGIApp, token: str, port: int) -> ASGIApp:
    """The token moves from the address to a cookie, so a link or a screenshot does not have it."""
    cookie = f"msrs-{port}"  # a browser shares its cookies among the ports of a host

    def is_right(given: str) -> bool:
        return secrets.compare_digest(given.encode("utf-8", "replace"), token.encode())

    async def answer(scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            await app(scope, receive, send)
            return
        request, is_page = HTTPConnection(scope), scope["type"] == "http"
        chosen: ASGIApp = PlainTextResponse(_REFUSAL, 403) if is_page else WebSocketClose()
        if is_page and is_right(request.query_params.get("token", "")):
            chosen = moved = RedirectResponse(request.url.remove_query_params("token"))
            moved.set_cookie(cookie, token, httponly=True)
        elif is_right(request.cookies.get(cookie, "")):
            chosen = app
        await chosen(scope, receive, send)

    return answer
