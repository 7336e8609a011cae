"""Checks a signed dossier with nothing but the file: no server, no database and no network."""

import logging
import os
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

from asn1crypto import cms
from cryptography import x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import EmbeddedPdfSignature, validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

from qa.errors import Refusal
from qa.text import Text
from reports.keys import chain_digest, fingerprint_of, holder_of, known_fingerprints
from reports.signing import CERTIFICATES, NUMBER, in_own_thread

_ASK_AGAIN = Text("请向编制单位索取原件。", "Ask whoever issued it for the original.")
_CHANGED = Text("未通过：文件在签名后被改动或已损坏。", "FAILED: the file was changed or damaged after it was signed.")
_ADDED_TO = Text("未通过：文件在签名后被追加了内容。", "FAILED: something was added to the file after it was signed.")
_UNSIGNED = Text(
    "未通过：文件没有 pipeqa 的数字签名。草稿和单独打印的表格不签名；另存或重新打印也会丢失签名。",
    "FAILED: the file has no pipeqa signature. Drafts and single sheets have none, and saving a copy can lose it.",
)
_OURS = Text("这是本机 pipeqa 的签名密钥。", "This is a signing key of this installation.")
_NOT_OURS = Text(
    "这不是本机的签名密钥。任何人都能自制同名密钥：请与编制单位另行提供的指纹核对。",
    "This is not a key of this installation. Anyone can make a key in any name: "
    "compare the fingerprint with one that the issuer gave you by another way.",
)
_STANDING = Text("此版是否仍为现行版，请扫描封面的二维码。", "To learn whether it is still current, scan its cover.")


@dataclass(frozen=True)
class Verification:
    intact: bool
    lines: list[Text]


def verify_pdf(path: Path, keys: Path | None = None) -> Verification:
    """`keys` is an installation's folder of keys, if there is one to compare the signer with."""
    try:
        file = Path(path).open("rb")  # noqa: SIM115
    except OSError as error:
        words = Text("无法读取 {path}（{cause}），请核对路径。", "{path} cannot be read ({cause}). Check the path.")
        raise Refusal(words.format(path=path, cause=error.strerror)) from None
    # The library logs whole tracebacks about what the verdict says in a line.
    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    known = known_fingerprints(keys) if keys else set()
    with file:
        try:
            return in_own_thread(lambda: _verified(file, known))
        except Exception:  # a damaged file can trip the parsers in any way, and every way means the same
            return _failed(_CHANGED)


def _failed(why: Text) -> Verification:
    return Verification(False, [why, _ASK_AGAIN])


def _verified(file: IO[bytes], known: set[str]) -> Verification:
    reader = PdfFileReader(file)
    properties = reader.trailer_view.get("/Info")
    properties = properties.get_object() if properties else {}
    if not reader.embedded_signatures or CERTIFICATES not in properties:
        return _failed(_UNSIGNED)
    signature = reader.embedded_signatures[0]
    start, gap_start, gap_end, rest = signature.byte_range
    trusting_itself = ValidationContext(trust_roots=[signature.signer_cert], allow_fetching=False)
    status = validate_pdf_signature(signature, trusting_itself, skip_diff=True)
    if not (status.intact and status.valid and start == 0):
        return _failed(_CHANGED)
    if gap_end + rest != file.seek(0, os.SEEK_END) or len(reader.embedded_signatures) > 1:
        return _failed(_ADDED_TO)
    file.seek(gap_start)
    if file.read(gap_end - gap_start) != _gap(signature, properties[CERTIFICATES], gap_end - gap_start):
        return _failed(_CHANGED)

    certificate = x509.load_der_x509_certificate(signature.signer_cert.dump())
    fingerprint = fingerprint_of(certificate)
    intact = Text("完好：{no} 自签名后未被改动。", "Intact: {no} has not changed since it was signed.")
    signed = Text("签名人：{holder}；签名时间：{at}（按其时钟）", "Signed by: {holder}, at {at} by their clock")
    at = signature.self_reported_timestamp
    lines = [
        intact.format(no="".join(filter(str.isprintable, properties[NUMBER]))),
        signed.format(holder=holder_of(certificate), at=at.isoformat(" ", "minutes") if at else "?"),
        Text("证书指纹（SHA-256）：{value}", "Certificate fingerprint (SHA-256): {value}").format(value=fingerprint),
    ]
    return Verification(True, [*lines, _OURS if fingerprint in known else _NOT_OURS, _STANDING])


def _gap(signature: EmbeddedPdfSignature, chain: str, length: int) -> bytes:
    """The one way to fill the part of the file that holds the signature, and which the signature cannot cover."""
    certificates = [choice.chosen for choice in signature.signed_data["certificates"]]
    if chain_digest(certificate.dump() for certificate in certificates) != chain:
        return b""
    signer, info = signature.signer_cert, signature.signer_info
    identity = {"issuer": signer.issuer, "serial_number": signer.serial_number}
    signer_info: dict[str, Any] = {
        "version": "v1",
        "sid": {"issuer_and_serial_number": identity},
        "digest_algorithm": {"algorithm": "sha256"},
        "signed_attrs": cms.CMSAttributes.load(info["signed_attrs"].untag().dump()),
        "signature_algorithm": {"algorithm": {"ec": "sha256_ecdsa", "rsa": "sha256_rsa"}[signer.public_key.algorithm]},
        "signature": info["signature"].native,
    }
    content = {
        "version": "v1",
        "digest_algorithms": [{"algorithm": "sha256"}],
        "encap_content_info": {"content_type": "data"},
        "certificates": certificates,
        "signer_infos": [signer_info],
    }
    envelope: bytes = cms.ContentInfo({"content_type": "signed_data", "content": content}).dump()
    return b"<" + envelope.hex().upper().encode().ljust(length - 2, b"0") + b">"
