"""Cheroot, adapted to a site's Wi-Fi.

Cheroot shakes hands in the one thread that accepts connections, so a tablet that walks out of range at that moment
would stop everybody. Here a connection waits in Cheroot's selector, holding no thread, until it has something to say.
"""

import logging
import socket
import ssl
from collections.abc import Callable
from typing import Any

from cheroot.makefile import MakeFile
from cheroot.server import HTTPConnection
from cheroot.wsgi import Server

from qa.errors import Refusal
from qa.text import Text

_TLS_HANDSHAKE = b"\x16"
_log = logging.getLogger(__name__)


class _Connection(HTTPConnection):
    server: "Listener"
    socket: Any
    _negotiated = False

    def communicate(self) -> bool:
        """Returning True puts the connection back in the selector until more arrives."""
        if self.server.tls is None or self._negotiated:
            return super().communicate()
        try:
            self._negotiate(self.server.tls())
        except (ssl.SSLWantReadError, ssl.SSLWantWriteError):
            return True
        except OSError as error:  # usually a tablet that does not trust the authority yet
            _log.info("No TLS connection with %s: %s", self.remote_addr, getattr(error, "reason", None) or error)
            return False
        self._negotiated = True
        return True

    def _negotiate(self, context: ssl.SSLContext) -> None:
        if not isinstance(self.socket, ssl.SSLSocket):
            if self.socket.recv(1, socket.MSG_PEEK) != _TLS_HANDSHAKE:
                self.ssl_env = {"wsgi.url_scheme": "http"}
                return
            self.socket = context.wrap_socket(self.socket, server_side=True, do_handshake_on_connect=False)
            self.socket.setblocking(False)
            self.rfile, self.wfile = MakeFile(self.socket, "rb"), MakeFile(self.socket, "wb")
            self.ssl_env = {"wsgi.url_scheme": "https"}
        self.socket.do_handshake()
        self.socket.settimeout(self.server.timeout)

    def _close_kernel_socket(self) -> None:
        if self.socket.fileno() != -1:  # a failed `wrap_socket` has closed it, and an error here stops the server
            super()._close_kernel_socket()  # type: ignore[misc]


class Listener(Server):
    """With `tls` set it takes both HTTPS and plain HTTP on its one port, and the application tells them apart."""

    ConnectionClass = _Connection
    keep_alive_conn_limit = 300  # Windows can watch 512 sockets
    max_request_header_size = 64 * 1024
    expiration_interval = 0.2  # also how soon a stop is noticed
    tls: Callable[[], ssl.SSLContext] | None = None

    def __init__(self, host: str, port: int, app: Any, threads: int = 64) -> None:
        super().__init__((host, port), app, threads, "pipeqa", request_queue_size=512, timeout=30, shutdown_timeout=10)
        self._bind_error: OSError | None = None

    def listen(self) -> int:
        """Returns the port, which the system chooses if 0 was asked for."""
        host, port = self.bind_addr
        try:
            self.prepare()
        except OSError as error:
            words = Text(
                "无法监听 {host} 的 {port} 端口（{cause}）。如果端口已被占用（也许 pipeqa 已在运行），请停止该程序或"
                "用 --port 另选端口；--host 应为本机地址或 0.0.0.0。",
                "Cannot listen on port {port} of {host} ({cause}). If the port is busy, perhaps with another pipeqa, "
                "stop that program or choose another with --port. --host must be this machine's address, or 0.0.0.0.",
            )
            cause = (self._bind_error or error).strerror or error
            raise Refusal(words.format(host=host, port=port, cause=cause)) from None
        return int(self.bind_addr[1])

    def bind(self, family: Any, type: Any, proto: int = 0) -> Any:
        try:
            return super().bind(family, type, proto)
        except OSError as error:
            self._bind_error = error  # Cheroot would bury it in a long message
            raise

    def process_conn(self, conn: HTTPConnection) -> None:
        if conn.last_used is None:
            self.put_conn(conn)
        else:
            super().process_conn(conn)

    def error_log(self, msg: str = "", level: int = logging.INFO, traceback: bool = False) -> None:
        _log.log(level, "%s", msg, exc_info=traceback)
