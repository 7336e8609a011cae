"""The installation's own certificate authority, which tablets install once.

It can vouch only for this installation's names and for private addresses, so its key is useless against any public
site. Whole private ranges are allowed because a laptop's address changes, and a new authority means visiting
every tablet again.
"""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from ipaddress import ip_network
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from models.columns import now
from models.files import create_once
from qa.errors import Refusal
from qa.operations.addresses import as_address
from qa.text import Text

SERVER_LIFETIME = timedelta(days=365)  # Apple refuses more than 825 days, and 398 from a public authority
_AUTHORITY_LIFETIME = timedelta(days=20 * 365)
_CLOCK_SLACK = timedelta(days=30)  # a tablet that never sees the internet may be well behind
_PRIVATE = ("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "127.0.0.0/8", "::1/128")
_FOR_SERVERS = x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH])
_FILE = "https-authority.pem"


@dataclass(frozen=True)
class Authority:
    certificate: x509.Certificate
    _key: ec.EllipticCurvePrivateKey

    @classmethod
    def open(cls, keys: Path, hosts: Sequence[str]) -> "Authority":
        """The one in the keys folder. The first call makes it, for these hosts."""
        path = keys / _FILE
        pem = path.read_bytes() if path.exists() else create_once(path, _new_authority(hosts))
        try:
            certificate, key = x509.load_pem_x509_certificate(pem), serialization.load_pem_private_key(pem, None)
        except ValueError:
            words = Text(
                "{path} 已损坏。请从备份中取回，或加 --new-authority 重新生成。",
                "{path} is damaged. Take it from a backup, or make another with --new-authority.",
            )
            raise Refusal(words.format(path=path)) from None
        assert isinstance(key, ec.EllipticCurvePrivateKey)
        return cls(certificate, key)

    @property
    def name(self) -> str:
        return str(self.certificate.subject.get_attributes_for_oid(NameOID.COMMON_NAME)[0].value)

    @property
    def fingerprint(self) -> str:
        return self.certificate.fingerprint(hashes.SHA256()).hex(" ").upper()

    @property
    def der(self) -> bytes:
        return self.certificate.public_bytes(serialization.Encoding.DER)

    def permits(self, host: str) -> bool:
        constraints = self.certificate.extensions.get_extension_for_class(x509.NameConstraints).value
        permitted = [subtree.value for subtree in constraints.permitted_subtrees or ()]
        if address := as_address(host):
            return any(not isinstance(network, str) and address in network for network in permitted)
        return any(isinstance(name, str) and f".{host}".endswith(f".{name}") for name in permitted)

    def issue(self, hosts: Sequence[str]) -> bytes:
        """A new key and its server certificate, as PEM."""
        key, start = ec.generate_private_key(ec.SECP256R1()), now() - _CLOCK_SLACK
        names = [x509.IPAddress(address) if (address := as_address(host)) else x509.DNSName(host) for host in hosts]
        certificate = (
            _builder(_subject("pipeqa server"), key, start, start + SERVER_LIFETIME, is_authority=False)
            .issuer_name(self.certificate.subject)
            .add_extension(x509.AuthorityKeyIdentifier.from_issuer_public_key(self._key.public_key()), critical=False)
            .add_extension(x509.SubjectAlternativeName(names), critical=False)
        )
        return _pem(certificate.sign(self._key, hashes.SHA256()), key)


def retire_authority(keys: Path) -> None:
    """The file is kept: renaming it back undoes a mistake without a visit to every tablet."""
    if (path := keys / _FILE).exists():
        path.replace(path.with_suffix(f".until-{now():%Y%m%d-%H%M%S}.pem"))


def _new_authority(hosts: Sequence[str]) -> bytes:
    key, subject = ec.generate_private_key(ec.SECP256R1()), _subject(f"pipeqa {secrets.token_hex(3).upper()}")
    private = [ip_network(network) for network in _PRIVATE]
    permitted: list[x509.GeneralName] = [x509.IPAddress(network) for network in private]
    for host in dict.fromkeys(["localhost", *hosts]):  # with no name listed, every name would be permitted
        if not (address := as_address(host)):
            permitted.append(x509.DNSName(host))
        elif not any(address in network for network in private):
            permitted.append(x509.IPAddress(ip_network(address)))
    # A fixed start, so that a laptop whose clock was ahead that day has not made an authority that is not yet valid.
    certificate = (
        _builder(subject, key, datetime(2025, 1, 1, tzinfo=UTC), now() + _AUTHORITY_LIFETIME, is_authority=True)
        .issuer_name(subject)
        .add_extension(x509.NameConstraints(permitted, None), critical=True)
    )
    return _pem(certificate.sign(key, hashes.SHA256()), key)


def _subject(name: str) -> x509.Name:
    return x509.Name(
        [x509.NameAttribute(NameOID.ORGANIZATION_NAME, "pipeqa"), x509.NameAttribute(NameOID.COMMON_NAME, name)]
    )


def _builder(
    subject: x509.Name, key: ec.EllipticCurvePrivateKey, start: datetime, end: datetime, is_authority: bool
) -> x509.CertificateBuilder:
    unused = ("content_commitment", "key_encipherment", "data_encipherment", "key_agreement")
    usage = x509.KeyUsage(
        digital_signature=not is_authority,
        key_cert_sign=is_authority,
        crl_sign=is_authority,
        **dict.fromkeys((*unused, "encipher_only", "decipher_only"), False),
    )
    return (
        x509.CertificateBuilder()
        .subject_name(subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(start)
        .not_valid_after(end)
        .add_extension(x509.BasicConstraints(is_authority, 0 if is_authority else None), critical=True)
        .add_extension(usage, critical=True)
        .add_extension(_FOR_SERVERS, critical=False)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
    )


def _pem(certificate: x509.Certificate, key: ec.EllipticCurvePrivateKey) -> bytes:
    pem = serialization.Encoding.PEM
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    return certificate.public_bytes(pem) + private
