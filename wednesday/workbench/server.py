"""Listens on the loopback address, and nowhere else."""

import os
import socket
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path

import uvicorn

from wednesday import OptionError
from wednesday.workbench.app import application
from wednesday.workbench.bench import Bench

HOST, USUAL_PORT = "127.0.0.1", 8989


def serve(lang: str = "it", grammar: str | Path | None = None, port: int | None = None, browser: bool = True) -> None:
    """Serves until interrupted. With no `port` it takes the usual one, or else any that is free, as 0 does."""
    with listening(port) as listener:
        bench = Bench(lang, None if grammar is None else Path(grammar))
        editor = bench.editor(lang)
        editor.parser  # noqa: B018 - a faulty grammar is better told here than in the page
        port = listener.getsockname()[1]
        address = f"http://{HOST}:{port}/"
        print(f"The workbench is at {address}\nYour edits go to {editor.folder}\nCtrl-C stops it.", flush=True)
        if browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        with suppress(KeyboardInterrupt):
            web_server(bench, port).run([listener])


def listening(port: int | None) -> socket.socket:
    if port is None:
        with suppress(OptionError):
            return listening(USUAL_PORT)
    try:
        return socket.create_server((HOST, port or 0))
    except OverflowError:
        raise OptionError(f"a port is a number from 0 to 65535, not {port}") from None
    except OSError as error:
        raise OptionError(f"port {port}: {os.strerror(error.errno or 0)}; choose another with --port") from None


def web_server(bench: Bench, port: int) -> uvicorn.Server:
    return uvicorn.Server(
        uvicorn.Config(
            application(bench, port),
            log_level="warning",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            limit_concurrency=100,
            timeout_graceful_shutdown=5,
        )
    )
