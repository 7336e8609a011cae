"""Runs the application on a production server."""

import click
from cheroot.wsgi import Server

from app import create_app
from models.store import Store


def serve(store: Store, host: str = "127.0.0.1", port: int = 8000) -> None:
    server = Server((host, port), create_app(store))
    server.prepare()
    click.echo(f"http://{host}:{server.bind_addr[1]}/")
    try:
        server.serve()
    finally:
        server.stop()
