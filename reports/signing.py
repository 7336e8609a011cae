"""Signs a finished PDF (PAdES B-B). Nothing here goes to the network."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

from asn1crypto import keys, x509
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, SimpleSigner, sign_pdf
from pyhanko.sign.fields import SigSeedSubFilter
from pyhanko_certvalidator.registry import SimpleCertificateStore

from reports.keys import SigningKey, chain_digest

_Result = TypeVar("_Result")

# Properties of the file, and so under its signature. Files in owners' archives depend on these names.
FORMAT, NUMBER, CERTIFICATES = "/PipeqaFormat", "/PipeqaNumber", "/PipeqaCertificates"


def properties_to_sign(key: SigningKey, no: str) -> dict[str, str]:
    chain = chain_digest(certificate.public_bytes(Encoding.DER) for certificate in key.certificates)
    return {FORMAT: "1", NUMBER: no, CERTIFICATES: chain}


def in_own_thread(work: Callable[[], _Result]) -> _Result:
    """pyHanko starts an event loop, which it cannot do in a thread that already runs one."""
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(work).result()


def sign(path: Path, key: SigningKey, reason: str) -> None:
    """The file must carry `properties_to_sign`."""
    own, *issuers = (x509.Certificate.load(each.public_bytes(Encoding.DER)) for each in key.certificates)
    private = keys.PrivateKeyInfo.load(key.private.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption()))
    signer = SimpleSigner(own, private, SimpleCertificateStore.from_certs(issuers))
    metadata = PdfSignatureMetadata("pipeqa", md_algorithm="sha256", reason=reason, subfilter=SigSeedSubFilter.PADES)
    with path.open("r+b") as file:
        in_own_thread(lambda: sign_pdf(IncrementalPdfFileWriter(file), metadata, signer, in_place=True))
