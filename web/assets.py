"""Content that is sent compressed, and is compressed only once."""

import gzip
from dataclasses import dataclass
from functools import cached_property

from flask import Response, request


@dataclass(frozen=True)
class Asset:
    content: bytes
    media_type: str

    @cached_property
    def _packed(self) -> bytes:
        return gzip.compress(self.content, 6)

    def response(self) -> Response:
        """Compressed where the browser allows: a site's Wi-Fi is slow."""
        packs = "gzip" in request.accept_encodings
        response = Response(self._packed if packs else self.content, mimetype=self.media_type)
        if packs:
            response.content_encoding = "gzip"
        response.vary.add("Accept-Encoding")
        return response
