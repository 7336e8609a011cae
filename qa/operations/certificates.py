"""The certificate that a server presents, kept current while it runs.

`refresh` replaces `context` when that is due. Open connections keep the one that they began with.
"""

import logging
import ssl
import tempfile
from datetime import timedelta
from pathlib import Path

from cryptography import x509

from models.columns import now
from qa.errors import Refusal
from qa.operations.addresses import Reach
from qa.operations.authority import Authority
from qa.text import Text

_RENEW_BEFORE = timedelta(days=60)
_log = logging.getLogger(__name__)


class OwnCertificate:
    """Issued by the installation's authority at each start, near its end, and when the machine's address changes."""

    def __init__(self, keys: Path, reach: Reach) -> None:
        self.authority = Authority.open(keys, reach.all_hosts())
        self._keys, self._reach = keys, reach
        if beyond := [name for name in reach.names if not self.authority.permits(name)]:
            words = Text(
                "本系统的根证书生成时不含 {name}，无法为其签发证书。请去掉该 --name；或加 --new-authority 重新生成，"
                "之后每台平板都要重新安装根证书。",
                "This installation's certificate authority was made without {name}, and cannot vouch for it. "
                "Leave that --name out, or add --new-authority and install the new certificate on every tablet.",
            )
            raise Refusal(words.format(name=beyond[0]))
        self._issue(reach.all_hosts())

    def refresh(self) -> None:
        hosts = self._reach.all_hosts()
        valid = self._issued.not_valid_before_utc < now() < self._issued.not_valid_after_utc - _RENEW_BEFORE
        if not valid or not self._hosts.issuperset(hosts):
            self._issue(hosts)

    def _issue(self, hosts: list[str]) -> None:
        # One name beyond the authority's constraints would spoil the certificate for all the others.
        permitted = [host for host in hosts if self.authority.permits(host)]
        for host in set(self._reach.network_hosts()) - set(permitted):
            _log.warning("The certificate authority cannot vouch for %s. To use it, see --new-authority.", host)
        pem = self.authority.issue(permitted)
        with tempfile.TemporaryDirectory(dir=self._keys, suffix=".part") as folder:  # `ssl` reads keys only from files
            (path := Path(folder, "server.pem")).write_bytes(pem)
            self.context = _context(path, None)
        self._hosts, self._issued = set(hosts), x509.load_pem_x509_certificate(pem)
        _log.info("Issued a server certificate for %s", ", ".join(permitted))


class GivenCertificate:
    """The customer's own, read again whenever its files change."""

    def __init__(self, certificate: Path, key: Path | None) -> None:
        self._certificate, self._key = certificate, key
        self._seen: list[int] = []
        self.refresh()

    def refresh(self) -> None:
        try:
            changed = [path.stat().st_mtime_ns for path in (self._certificate, self._key) if path]
            if changed != self._seen:
                self.context, self._seen = _context(self._certificate, self._key), changed
                end = x509.load_pem_x509_certificate(self._certificate.read_bytes()).not_valid_after_utc
                level = logging.WARNING if end < now() + timedelta(days=14) else logging.INFO
                _log.log(level, "The certificate %s is valid until %s", self._certificate, end.date())
        except (OSError, ValueError) as error:
            words = Text(
                "无法使用证书 {path}（{cause}）。需要 PEM 格式的证书链，以及与之配对、未加密的私钥（--key）。",
                "The certificate {path} cannot be used ({cause}). It must be a PEM chain, "
                "with its own unencrypted private key (--key).",
            )
            cause = getattr(error, "reason", None) or getattr(error, "strerror", None) or error
            raise Refusal(words.format(path=self._certificate, cause=cause)) from None


def _context(certificate: Path, key: Path | None) -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_2
    context.load_cert_chain(certificate, key, password="")  # with no password given, OpenSSL would prompt
    return context
