"""`pipeqa serve` as a real process on loopback, and a client for it."""

import http.client
import json
import multiprocessing
import os
import re
import ssl
import subprocess
import sys
import tempfile
import time
import uuid
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, Self
from unittest.mock import patch

ROOT = Path(__file__).resolve().parents[2]
PIPEQA = (sys.executable, "-m", "cli")


class Answer(NamedTuple):
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def json(self) -> Any:
        return json.loads(self.body)


class Client:
    """One kept-alive connection, as a tablet has."""

    def __init__(self, port: int, token: str | None = None, tls: ssl.SSLContext | None = None) -> None:
        connect = partial(http.client.HTTPSConnection, context=tls) if tls else http.client.HTTPConnection
        self.connection = connect("127.0.0.1", port, timeout=120)
        self.headers = {"Accept-Language": "en", **({"Authorization": f"Bearer {token}"} if token else {})}

    def request(self, method: str, path: str, body: bytes | None = None, headers: Any = ()) -> Answer:
        self.connection.request(method, path, body, self.headers | dict(headers))
        response = self.connection.getresponse()
        return Answer(response.status, response.headers, response.read())

    def get(self, path: str) -> Answer:
        return self.request("GET", path)

    def post(self, path: str, document: Any) -> Answer:
        body = document if isinstance(document, bytes) else json.dumps(document).encode()
        return self.request("POST", path, body, {"Content-Type": "application/json"})

    def sync(self, entries: list[dict[str, Any]]) -> Answer:
        return self.post("/api/v1/sync", {"records": entries})

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.connection.close()


def entry(lot_id: str, data: dict[str, Any]) -> dict[str, Any]:
    return {"id": str(uuid.uuid4()), "lot": lot_id, "base_revision": None, "data": data}


class Server:
    """Serves the data that the environment names. It starts at once; `with` waits until it is ready."""

    def __init__(self, *options: str, env: Any = (), command: Any = (*PIPEQA, "serve")) -> None:
        # A file rather than a pipe, which would stall the server once it filled.
        self._folder = tempfile.TemporaryDirectory()
        self._output = Path(self._folder.name, "output")
        self._output.touch()
        env = os.environ | dict(env)
        self._home = Path(env["PIPEQA_DATA"])
        self.process = self._start([*command, *(() if "--port" in options else ("--port", "0")), *options], env)

    def _start(self, arguments: list[str], env: dict[str, str]) -> Any:
        with self._output.open("ab") as out:
            return subprocess.Popen(arguments, cwd=ROOT, env=env, stdout=out, stderr=out)

    @property
    def output(self) -> str:
        return self._output.read_text(encoding="utf-8", errors="replace")

    def __enter__(self) -> Self:
        deadline = time.monotonic() + 120
        while not (found := re.search(r"(https?://127\.0\.0\.1:(\d+))/", self.output)):
            if self.process.poll() is not None or time.monotonic() > deadline:
                self.kill()
                raise RuntimeError(f"the server did not start:\n{self.output}")
            time.sleep(0.005)
        self.url, self.port = found[1], int(found[2])
        return self

    def client(self, token: str | None = None) -> Client:
        """Over HTTPS it trusts the installation's own authority, and no other."""
        if self.url.startswith("http:"):
            return Client(self.port, token)
        return Client(self.port, token, ssl.create_default_context(cafile=self._home / "keys" / "https-authority.pem"))

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def __exit__(self, *_: object) -> None:
        self.kill()
        self._folder.cleanup()


class ForkedServer(Server):
    """The same, ready in a fraction of the time: forked from a process that has done the importing."""

    def __init__(self, *options: str, env: Any = (), patches: Any = ()) -> None:
        """`patches` gives constants of the product other values, by their dotted names."""
        self._patches = dict(patches)
        super().__init__(*options, env=env)

    def _start(self, arguments: list[str], env: dict[str, str]) -> Any:
        return _Fork(arguments[len(PIPEQA) :], env, self._patches, self._output)


class _Fork:
    """As much of `Popen` as the tests use."""

    def __init__(self, *how: Any) -> None:
        context: Any = multiprocessing.get_context("spawn" if os.name == "nt" else "forkserver")
        context.set_forkserver_preload(["tests.support.warmed"])
        self._process = context.Process(target=_run_pipeqa, args=how)
        self._process.start()
        self.pid, self.kill, self.terminate = self._process.pid, self._process.kill, self._process.terminate

    def poll(self) -> int | None:
        return self._process.exitcode

    def wait(self) -> int | None:
        self._process.join()
        return self.poll()


def _run_pipeqa(arguments: list[str], env: dict[str, str], patches: dict[str, Any], output: Path) -> None:
    from cli.main import main

    os.environ.clear()
    os.environ.update(env)
    with output.open("ab") as out:
        os.dup2(out.fileno(), 1)
        os.dup2(out.fileno(), 2)
    for name, value in patches.items():
        patch(name, value).start()
    sys.argv[1:] = arguments
    main()
