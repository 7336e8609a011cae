import io
import random
from datetime import timedelta

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import BestAvailableEncryption, pkcs12

from models.columns import now
from reports.keys import signing_key
from reports.signing import in_own_thread
from reports.verification import verify_pdf
from tests.support.commands import run
from tests.support.dossiers import build, finish


def customers_key(path, days=365):
    private = rsa.generate_private_key(65537, 2048)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "示例市政工程有限公司")])
    period = (now() - timedelta(days=30), now() + timedelta(days=days))
    certificate = x509.CertificateBuilder(name, name, private.public_key(), 7, *period).sign(private, hashes.SHA256())
    path.write_bytes(
        pkcs12.serialize_key_and_certificates(b"k", private, certificate, None, BestAvailableEncryption(b"pw"))
    )
    return path


def test_pyhanko_trusts_it_and_any_changed_byte_fails(site, tmp_path, monkeypatch):
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko_certvalidator import ValidationContext

    finish(site)
    content, copy = build(site).path.read_bytes(), tmp_path / "copy.pdf"
    [signature] = PdfFileReader(io.BytesIO(content)).embedded_signatures
    trusting = ValidationContext(trust_roots=[signature.signer_cert])
    status = in_own_thread(lambda: validate_pdf_signature(signature, trusting))
    assert status.bottom_line
    assert (status.coverage.name, signature.sig_object["/SubFilter"]) == ("ENTIRE_FILE", "/ETSI.CAdES.detached")

    _, gap_start, gap_end, _ = signature.byte_range
    seeded = random.Random(1)
    places = [0, len(content) - 1, gap_end - 2, *seeded.sample(range(len(content)), 12)]
    for place in places + seeded.sample(range(gap_start, gap_start + 1800), 25):
        copy.write_bytes(content[:place] + bytes([content[place] ^ 1]) + content[place + 1 :])
        assert not verify_pdf(copy).intact, place
    assert run("verify", copy).exit_code == 1
    for damaged in (content + b"\n", content[:-1], b""):
        copy.write_bytes(damaged)
        assert not verify_pdf(copy).intact

    copy.write_bytes(content)
    key = signing_key(site.store.keys)
    assert "a signing key of this installation" in run("verify", copy).output
    monkeypatch.setenv("PIPEQA_DATA", str(tmp_path / "nowhere"))
    result = run("verify", copy)
    assert result.exit_code == 0
    assert all(words in result.output for words in ("P2-JG-001", key.holder, key.fingerprint, "not a key of this"))


def test_a_draft_does_not_verify(site):
    checked = verify_pdf(build(site).path)
    assert not checked.intact
    assert "no pipeqa signature" in checked.lines[0].en


def test_the_customers_key_signs_until_it_is_removed(site, tmp_path):
    finish(site)
    assert run("signing-key", customers_key(tmp_path / "k.p12"), typed="pw\n").exit_code == 0
    built = build(site)
    assert built.dossier.signer == "示例市政工程有限公司"
    assert "Signs as: pipeqa" in run("signing-key", "--remove").output
    result = run("verify", built.path.rename(tmp_path / "a.pdf"))
    assert result.exit_code == 0
    assert all(words in result.output for words in ("示例市政工程有限公司", "a signing key of this installation"))


@pytest.mark.parametrize(("days", "password", "cause"), [(9, "no", "password is wrong"), (-1, "pw", "valid only from")])
def test_a_key_that_cannot_sign_is_refused(tmp_path, days, password, cause):
    result = run("signing-key", customers_key(tmp_path / "k.p12", days), typed=f"{password}\n")
    assert result.exit_code == 2
    assert cause in result.output
