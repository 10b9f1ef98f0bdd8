"""The workbench's addresses."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from cohortcast.edition import open_edition
from cohortcast.errors import CohortcastError
from cohortcast.report.data import page_tables, report_outline
from cohortcast.report.page import modules, report_page
from cohortcast.serve.bench import Workbench
from cohortcast.serve.edits import Edit
from cohortcast.serve.errors import ConflictError, RowError
from cohortcast.serve.guard import Guard

ASSETS = Path(__file__).with_name("assets")


def make_app(bench: Workbench, port: int, token: str) -> Starlette:
    areas: list[dict[str, Any]] = []

    def page(_: Request) -> Response:
        status = bench.status()
        with open_edition(bench.db, is_internal=True) as edition:
            data = report_outline(edition.connection)
        areas[:] = data["areas"]
        data |= {"status": status, "steering": bench.steering()}
        template = "serve/assets/workbench.html"
        return HTMLResponse(report_page(data, True, template, own=modules(ASSETS, "serve")))

    def tables(request: Request) -> Response:
        with open_edition(bench.db, is_internal=True) as edition:
            found = page_tables(edition.connection, areas, request.query_params.getlist("page"))
        return Response(f"[{','.join(found.values())}]", media_type="application/json")

    def post(path: str, act: Callable[[Any], object]) -> Route:
        async def answer(request: Request) -> Response:
            try:
                sent = json.loads(await request.body() or "null")
            except (ValueError, RecursionError) as error:
                raise CohortcastError("Expected JSON.") from error
            return JSONResponse(await run_in_threadpool(act, sent))

        return Route(path, answer, methods=["POST"])

    return Starlette(
        routes=[
            Route("/", page),
            Route("/tables", tables),
            Route("/status", lambda _: JSONResponse(bench.status())),
            Route("/steering", lambda _: JSONResponse(bench.steering())),
            post("/preview", lambda sent: bench.preview(Edit.from_json(sent))),
            post("/save", lambda sent: bench.save(Edit.from_json(sent))),
            post("/undo", lambda _: bench.undo()),
            post("/rebuild", lambda _: bench.rebuild()),
        ],
        middleware=[Middleware(Guard, port=port, token=token)],
        exception_handlers={CohortcastError: _refusal, OSError: _refusal},
    )


def _refusal(_: Request, error: Exception) -> Response:
    faults = error.faults if isinstance(error, RowError) else {"": str(error)}
    return JSONResponse({"faults": faults}, 409 if isinstance(error, ConflictError) else 422)
