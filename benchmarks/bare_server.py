"""The baseline server: one Flask route that stores JSON in SQLite, durably, with no login and no judging."""

import json
import os
import sqlite3
import threading
from pathlib import Path

from cheroot.wsgi import Server
from flask import Flask, request


def main() -> None:
    app, one_writer = Flask("bare"), threading.Lock()
    database = sqlite3.connect(Path(os.environ["PIPEQA_DATA"], "bare.sqlite3"), check_same_thread=False)
    database.executescript(
        "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL;"
        "CREATE TABLE IF NOT EXISTS records (id TEXT PRIMARY KEY, lot TEXT, data TEXT)"
    )

    @app.post("/api/v1/sync")
    def sync() -> dict[str, object]:
        rows = [(record["id"], record["lot"], json.dumps(record["data"])) for record in request.get_json()["records"]]
        with one_writer, database:
            database.executemany("INSERT INTO records VALUES (?, ?, ?)", rows)
        return {"results": [{"id": row[0], "status": "stored"} for row in rows]}

    @app.get("/healthz")
    def health() -> dict[str, str]:
        return {"status": "ok"}

    server = Server(("127.0.0.1", 0), app, 64, request_queue_size=512)
    server.keep_alive_conn_limit = 300
    server.prepare()
    print(f"http://127.0.0.1:{server.bind_addr[1]}/", flush=True)
    server.serve()


if __name__ == "__main__":
    main()
