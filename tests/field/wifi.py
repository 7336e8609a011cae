"""A site's Wi-Fi: the real listener on loopback, under a name that is not localhost, with a link that can be cut."""

import base64
import hashlib
import socket
import ssl
import threading
from contextlib import contextmanager, suppress
from typing import Any

from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat

from cli.listener import Listener
from qa.operations.authority import Authority
from tests.support.browser import ARGUMENTS, TABLET, chromium_path

HOST = "site.test"
DEVICE: dict[str, Any] = {"viewport": TABLET, "locale": "en-GB", "timezone_id": "Asia/Shanghai"}


class Certificate:
    """From the product's own authority. Chromium is told to trust this one key, and nothing else that is bad."""

    def __init__(self, folder):
        pem = Authority.open(folder, [HOST]).issue([HOST])
        (folder / "server.pem").write_bytes(pem)
        self.context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self.context.load_cert_chain(folder / "server.pem")
        key = x509.load_pem_x509_certificate(pem).public_key()
        self._pin = hashlib.sha256(key.public_bytes(Encoding.DER, PublicFormat.SubjectPublicKeyInfo)).digest()

    def launch_options(self, *arguments):
        trust = f"--ignore-certificate-errors-spki-list={base64.b64encode(self._pin).decode()}"
        return {"executable_path": chromium_path(), "args": [*ARGUMENTS, trust, *arguments]}


class _Connection(Listener.ConnectionClass):
    def communicate(self):
        self.server.talking.connection = self
        return self.server.up and super().communicate()


class Wifi(Listener):
    """While it is not `up`, every connection is closed unanswered."""

    ConnectionClass = _Connection
    expiration_interval = 0.05

    def __init__(self, app, certificate):
        super().__init__("127.0.0.1", 0, self._answer, threads=8)
        self.talking = threading.local()
        self.tls = lambda: certificate.context
        self.shutdown_timeout = 0.2
        self.lead_to(app)
        port = self.listen()
        self.address, self.plain_address = f"https://{HOST}:{port}", f"http://{HOST}:{port}"

    def lead_to(self, app):
        self.app, self.up, self.asked, self.dropped, self._drop = app, True, [], threading.Event(), None

    def drop_at(self, method, count):
        """Comes up, and goes down once the server has acted on so many such requests, before the last is answered."""
        self._drop = [method, count]
        self.dropped.clear()
        self.up = True

    def _answer(self, environ, start_response):
        self.asked.append((environ["REQUEST_METHOD"], environ["PATH_INFO"]))
        response = self.app(environ, start_response)
        if self._drop and self._drop[0] == environ["REQUEST_METHOD"]:
            self._drop[1] -= 1
            if self._drop[1] == 0:
                self.up, self._drop = False, None
                with suppress(OSError):
                    socket.socket.shutdown(self.talking.connection.socket, socket.SHUT_RDWR)
                self.dropped.set()
        return response


@contextmanager
def on_air(app, certificate):
    wifi = Wifi(app, certificate)
    thread = threading.Thread(target=wifi.serve, daemon=True)
    thread.start()
    try:
        yield wifi
    finally:
        wifi.stop()
        thread.join()
