"""The web application: static files, and one POST address for each call."""

import asyncio
import json
from collections.abc import Callable
from dataclasses import asdict, is_dataclass
from mimetypes import add_type
from pathlib import Path
from typing import Any, get_type_hints

from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp

from wednesday import GrammarError, WednesdayError
from wednesday.drawing import Drawing
from wednesday.workbench import chart_calls, grammar_calls, idiom_calls, limits, run_calls
from wednesday.workbench.bench import Bench
from wednesday.workbench.guard import Guard

Call = Callable[[Bench, Any], object]
_MODULES = (run_calls, chart_calls, idiom_calls, grammar_calls)
CALLS: dict[str, Call] = {call.__name__.replace("_", "-"): call for module in _MODULES for call in module.CALLS}


def application(bench: Bench, port: int) -> ASGIApp:
    add_type("text/javascript", ".js")  # Windows may say otherwise, and a browser then refuses the modules
    routes = [
        Route("/api/{call}", _Desk(bench).answer, methods=["POST"]),
        Mount("/", StaticFiles(directory=Path(__file__).with_name("static"), html=True)),
    ]
    return Guard(Starlette(routes=routes), port)


class _Desk:
    """Serves one call at a time, since a run is not for threads to share, and keeps the line short."""

    def __init__(self, bench: Bench) -> None:
        self._bench, self._turn, self._waiting = bench, asyncio.Lock(), 0

    async def answer(self, request: Request) -> Response:
        if not (call := CALLS.get(request.path_params["call"])):
            return _refusal(404, "there is no such call")
        body = b""
        async for chunk in request.stream():
            if len(body := body + chunk) > limits.BODY:
                return _refusal(413, f"a request may have {limits.BODY} bytes at most")
        if self._waiting >= limits.WAITING:
            return _refusal(429, "the workbench is busy; try again in a moment")
        self._waiting += 1
        try:
            async with self._turn:
                return await run_in_threadpool(self._run, call, body)
        finally:
            self._waiting -= 1

    def _run(self, call: Call, body: bytes) -> Response:
        try:
            request = get_type_hints(call)["request"].model_validate_json(body)
        except ValidationError as error:
            return _refusal(400, *map(_explain, error.errors()[: limits.FAULTS]))
        try:
            return Response(json.dumps(call(self._bench, request), default=_plain), media_type="application/json")
        except GrammarError as error:
            faults = [f"{message} ({Path(file).name}:{line})" for (file, line), message in error.faults]
            return _refusal(422, *faults[: limits.FAULTS])
        except WednesdayError as error:
            return _refusal(422, str(error))


def _plain(value: Any) -> Any:
    if isinstance(value, Drawing):
        return str(value)
    return asdict(value) if is_dataclass(value) and not isinstance(value, type) else dict(value)


def _explain(error: Any) -> str:
    return ": ".join([*map(str, error["loc"][:1]), error["msg"].removeprefix("Value error, ")])


def _refusal(status: int, *errors: str) -> Response:
    return JSONResponse({"errors": errors}, status)
