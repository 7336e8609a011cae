"""A cable between a server and its database that a test can pull. Both ends are on loopback."""

import socket
import threading
from contextlib import suppress

from sqlalchemy import make_url


class Relay:
    def __init__(self, url):
        self._database = make_url(url)
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._ends, self._cut, self._cut_at = [], False, None
        near = self._database.set(host="127.0.0.1", port=self._listener.getsockname()[1], query={"sslmode": "disable"})
        self.url = near.render_as_string(hide_password=False)
        threading.Thread(target=self._accept, daemon=True).start()

    def cut_at(self, words):
        """The cable comes out as a statement with these words is sent, and stays out."""
        self._cut_at = words

    def mend(self):
        self._cut, self._cut_at = False, None

    def close(self):
        self._drop([self._listener, *self._ends])

    def _accept(self):
        with suppress(OSError):
            while True:
                near, _ = self._listener.accept()
                if self._cut:
                    near.close()
                    continue
                far = socket.create_connection((self._database.host, self._database.port or 5432))
                self._ends += [near, far]
                for ends in ((near, far), (far, near)):
                    threading.Thread(target=self._carry, args=ends, daemon=True).start()

    def _carry(self, source, target):
        with suppress(OSError):
            while block := source.recv(65536):
                if self._cut_at and self._cut_at in block:
                    self._cut = True
                    self._drop(self._ends)
                    return
                target.sendall(block)
        self._drop([source, target])

    @staticmethod
    def _drop(ends):
        for end in ends:
            with suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)
            end.close()
