"""Let in only the browser tab that has the token.

Any site that the user visits can send requests to loopback, or give its own name a loopback
address. So the host and the origin must be ours too. A cookie would go to every port, so the token
stays in the address.
"""

import secrets

from starlette.middleware.base import BaseHTTPMiddleware, RequestResponseEndpoint
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.types import ASGIApp

LOOPBACK = "127.0.0.1"
MOST_BYTES = 64_000
_HEADERS = {
    "cache-control": "no-store",
    "content-security-policy": "frame-ancestors 'none'",
    "referrer-policy": "same-origin",
    "x-content-type-options": "nosniff",
}


class Guard(BaseHTTPMiddleware):
    def __init__(self, app: ASGIApp, port: int, token: str) -> None:
        super().__init__(app)
        self._hosts, self._token = {f"{LOOPBACK}:{port}", f"localhost:{port}"}, token.encode()

    async def dispatch(self, request: Request, call_next: RequestResponseEndpoint) -> Response:
        host, size = request.headers.get("host"), request.headers.get("content-length", "")
        if host not in self._hosts or request.headers.get("origin") not in (None, f"http://{host}"):
            response: Response = PlainTextResponse("Only the workbench's own page may ask.", 403)
        elif not secrets.compare_digest(
            request.query_params.get("token", "").encode(), self._token
        ):
            response = PlainTextResponse("Open the whole address that cohortcast printed.", 403)
        elif request.method == "POST" and not (size.isdecimal() and int(size) <= MOST_BYTES):
            response = PlainTextResponse(f"Expected a length of at most {MOST_BYTES:,} bytes.", 413)
        else:
            response = await call_next(request)
        response.headers.update(_HEADERS)
        return response
