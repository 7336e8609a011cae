"""The key that signs final dossiers: the customer's if one is installed, else the installation's own."""

import hashlib
import secrets
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import (
    Encoding,
    NoEncryption,
    PrivateFormat,
    load_pem_private_key,
    pkcs12,
)

from models.columns import now
from models.files import create_once
from qa.errors import Refusal
from qa.text import Text

_OWN, _CUSTOMERS = "dossier-own.pem", "dossier-customer.pem"
_PrivateKey = rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey


@dataclass(frozen=True)
class SigningKey:
    private: _PrivateKey
    certificates: list[x509.Certificate]  # the signer's, then those that issued it

    @property
    def holder(self) -> str:
        return holder_of(self.certificates[0])

    @property
    def fingerprint(self) -> str:
        return fingerprint_of(self.certificates[0])

    def as_pem(self) -> bytes:
        private = self.private.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
        return private + b"".join(certificate.public_bytes(Encoding.PEM) for certificate in self.certificates)


def holder_of(certificate: x509.Certificate) -> str:
    parts = (x509.NameOID.COMMON_NAME, x509.NameOID.ORGANIZATION_NAME)
    names = [str(found.value) for part in parts for found in certificate.subject.get_attributes_for_oid(part)]
    return "".join(filter(str.isprintable, ", ".join(dict.fromkeys(names)) or certificate.subject.rfc4514_string()))


def fingerprint_of(certificate: x509.Certificate) -> str:
    return certificate.fingerprint(hashes.SHA256()).hex(" ", 4).upper()


def chain_digest(certificates: Iterable[bytes]) -> str:
    """Of certificates in DER. A signature does not cover those that travel with it, so the signed file names them."""
    return hashlib.sha256(b"".join(sorted(set(certificates)))).hexdigest()


def signing_key(keys: Path) -> SigningKey:
    if (keys / _CUSTOMERS).exists():
        return _from_pem((keys / _CUSTOMERS).read_bytes())
    own = keys / _OWN
    return _from_pem(own.read_bytes() if own.exists() else create_once(own, _new_key().as_pem()))


def known_fingerprints(keys: Path) -> set[str]:
    """Of every key that this installation has signed with."""
    certificates = (x509.load_pem_x509_certificates(path.read_bytes())[0] for path in keys.glob("dossier-*.pem"))
    return set(map(fingerprint_of, certificates))


def install_key(keys: Path, content: bytes, password: str) -> SigningKey:
    """From a PKCS#12 file. It is kept like the installation's other keys: private to its user, with no password."""
    try:
        private, certificate, issuers = pkcs12.load_key_and_certificates(content, password.encode() or None)
    except (ValueError, UnsupportedAlgorithm):
        words = Text(
            "无法打开该文件：密码不对，或它不是含 RSA 或 ECDSA 密钥的 PKCS#12（.p12、.pfx）文件。",
            "The file does not open: the password is wrong, or it is no PKCS#12 (.p12, .pfx) with an RSA or ECDSA key.",
        )
        raise Refusal(words) from None
    if certificate is None or not isinstance(private, _PrivateKey):
        words = Text(
            "文件中应同时有证书及其 RSA 或 ECDSA 私钥，请连同私钥重新导出。",
            "The file must hold a certificate and its RSA or ECDSA private key. Export it again with the key.",
        )
        raise Refusal(words)
    key = SigningKey(private, [certificate, *issuers])
    require_in_date(key)
    remove_key(keys)
    create_once(keys / _CUSTOMERS, key.as_pem())
    return key


def remove_key(keys: Path) -> None:
    """The customer's private key goes. Its certificate stays, to recognise what it signed."""
    if (keys / _CUSTOMERS).exists():
        certificate = _from_pem((keys / _CUSTOMERS).read_bytes()).certificates[0]
        name = f"dossier-former-{certificate.fingerprint(hashes.SHA256()).hex()[:16]}.pem"
        create_once(keys / name, certificate.public_bytes(Encoding.PEM))
        (keys / _CUSTOMERS).unlink()


def require_in_date(key: SigningKey) -> None:
    first, last = key.certificates[0].not_valid_before_utc, key.certificates[0].not_valid_after_utc
    if not first <= now() <= last:
        words = Text(
            "“{holder}”的签名证书仅在 {first} 至 {last} 有效。请核对系统时间，或用 pipeqa signing-key 更换证书。",
            "The signing certificate of “{holder}” is valid only from {first} to {last}. "
            "Check the clock, or change it with pipeqa signing-key.",
        )
        raise Refusal(words.format(holder=key.holder, first=first.date(), last=last.date()))


def _from_pem(pem: bytes) -> SigningKey:
    private = load_pem_private_key(pem, None)
    assert isinstance(private, _PrivateKey)
    return SigningKey(private, x509.load_pem_x509_certificates(pem))


def _new_key() -> SigningKey:
    private = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, f"pipeqa {secrets.token_hex(4).upper()}")])
    others = ("key_encipherment", "data_encipherment", "key_agreement", "key_cert_sign", "crl_sign")
    unused = dict.fromkeys((*others, "encipher_only", "decipher_only"), False)
    certificate = (
        x509.CertificateBuilder(name, name, private.public_key(), x509.random_serial_number())
        .not_valid_before(now() - timedelta(days=1))
        .not_valid_after(now() + timedelta(days=50 * 365))
        .add_extension(x509.KeyUsage(digital_signature=True, content_commitment=True, **unused), critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(private.public_key()), critical=False)
        .sign(private, hashes.SHA256())
    )
    return SigningKey(private, [certificate])
