import os
import socket
import ssl
from datetime import timedelta
from ipaddress import ip_address

import pytest
from cryptography import x509
from cryptography.x509.verification import PolicyBuilder, Store, VerificationError

from models.columns import now
from qa.errors import Refusal
from qa.operations.addresses import Reach, as_address, read_host
from qa.operations.authority import Authority
from qa.operations.certificates import OwnCertificate
from tests.operations.steps import batch, eventually, statuses
from tests.support.commands import run
from tests.support.server import Client, ForkedServer

SITE = Reach("0.0.0.0", 8000, https=True, names=("qa.example.com",))


@pytest.fixture
def addresses(monkeypatch):
    """The machine's, as the test sets them. Nothing is ever sent to one."""
    held = ["192.168.1.20"]
    monkeypatch.setattr("qa.operations.addresses.machine_addresses", lambda: list(held))
    return held


def trusting(authority):
    context = ssl.create_default_context(cadata=authority.der)
    context.verify_flags |= ssl.VERIFY_X509_STRICT
    return context


def presented(certificate, host):
    """What a tablet that trusts the authority accepts from the server as `host`, in a handshake held in memory."""
    to_server, to_client = ssl.MemoryBIO(), ssl.MemoryBIO()
    client = trusting(certificate.authority).wrap_bio(to_client, to_server, server_hostname=host)
    server = certificate.context.wrap_bio(to_server, to_client, server_side=True)
    for end in (client, server):
        with pytest.raises(ssl.SSLWantReadError):
            end.do_handshake()
    client.do_handshake()
    return x509.load_der_x509_certificate(client.getpeercert(binary_form=True))


def test_the_authority_can_vouch_for_its_own_names_and_private_addresses_only(tmp_path):
    authority = Authority.open(tmp_path, ["qa.example.com", "203.0.113.7"])
    policy = PolicyBuilder().store(Store([authority.certificate]))

    def accepted(host):
        name = x509.IPAddress(ip_address(host)) if as_address(host) else x509.DNSName(host)
        try:
            return bool(
                policy.build_server_verifier(name).verify(x509.load_pem_x509_certificate(authority.issue([host])), [])
            )
        except VerificationError:
            return False

    ours = ["qa.example.com", "localhost", "203.0.113.7", "192.168.9.9", "10.1.2.3", "172.20.0.1"]
    others = ["example.com", "bank.example", "aqa.example.com", "203.0.113.8", "172.32.0.1", "2001:db8::1"]
    assert [host for host in ours + others if accepted(host)] == ours
    assert [host for host in ours + others if authority.permits(host)] == ours


def test_the_certificate_follows_a_changed_address_under_the_same_authority(tmp_path, addresses):
    certificate = OwnCertificate(tmp_path, SITE)
    first = presented(certificate, "192.168.1.20")
    certificate.refresh()
    assert presented(certificate, "qa.example.com") == first

    addresses[:] = ["10.0.0.5", "198.51.100.4"]  # the second is beyond the authority, and must not spoil the first
    with pytest.raises(ssl.SSLCertVerificationError):
        presented(certificate, "10.0.0.5")
    certificate.refresh()
    assert presented(certificate, "10.0.0.5") != first
    assert OwnCertificate(tmp_path, SITE).authority.der == certificate.authority.der


def test_the_certificate_is_renewed_before_its_end_and_is_short_enough_for_apple(tmp_path, addresses, monkeypatch):
    with monkeypatch.context() as past:
        past.setattr("qa.operations.authority.now", lambda: now() - timedelta(days=300))
        certificate = OwnCertificate(tmp_path, SITE)
    assert presented(certificate, "localhost").not_valid_after_utc < now() + timedelta(days=60)
    certificate.refresh()
    renewed = presented(certificate, "localhost")
    assert renewed.not_valid_after_utc > now() + timedelta(days=300)
    assert renewed.not_valid_after_utc - renewed.not_valid_before_utc <= timedelta(days=398)


def test_a_name_beyond_the_authority_needs_a_new_one_and_the_old_is_kept(store):
    old = Authority.open(store.keys, [])
    assert "--new-authority" in run("serve", "--port", 0, "--https", "--name", "site.test").output
    with ForkedServer("--https", "--name", "site.test", "--new-authority"):
        new = Authority.open(store.keys, [])
    assert new.permits("site.test") and new.der != old.der
    (kept,) = store.keys.glob("https-authority.until-*.pem")
    assert x509.load_pem_x509_certificate(kept.read_bytes()) == old.certificate


def test_a_tablet_gets_the_authority_over_http_and_then_syncs_over_https(site):
    token = site.token("inspector")
    with ForkedServer("--https") as server, Client(server.port, token) as plain:
        assert f"https://127.0.0.1:{server.port}/field/" in plain.get("/connect/start").body.decode()
        download = plain.get("/connect/pipeqa-ca.crt")
        assert b"PRIVATE" not in download.body and download.headers["Content-Type"] == "application/x-x509-ca-cert"
        assert plain.get("/login?next=/x").headers["Location"] == f"{server.url}/login?next=/x"
        assert plain.sync(batch(site, 1)).status == 403

        with Client(server.port, token, ssl.create_default_context()) as wary, pytest.raises(ssl.SSLError):
            wary.get("/healthz")
        with Client(server.port, token, ssl.create_default_context(cadata=download.body)) as tablet:
            assert statuses(tablet.sync(batch(site, 300))) == ["stored"] * 300
            assert "; Secure" in tablet.get("/login").headers["Set-Cookie"]


def test_tablets_that_walk_out_of_range_in_mid_handshake_hold_nobody_up(store):
    with ForkedServer("--https") as server:
        silent = [socket.create_connection(("127.0.0.1", server.port)) for _ in range(80)]  # more than its threads
        for connection in silent[1:]:
            connection.sendall(b"\x16\x03\x01")
        with server.client() as client:
            assert client.get("/healthz").status == 200
        for connection in silent:
            connection.setblocking(False)
            with connection, pytest.raises(BlockingIOError):  # still open: the answer did not wait for a time-out
                connection.recv(1)


def test_the_customers_certificate_is_served_and_read_again_when_replaced(store, tmp_path):
    first, second = (Authority.open(tmp_path / name, []) for name in ("first", "second"))
    (pem := tmp_path / "customer.pem").write_bytes(first.issue(["127.0.0.1"]))

    def answers(server, authority):
        with Client(server.port, tls=trusting(authority)) as client:
            try:
                return client.get("/connect/pipeqa-ca.crt").status == 404
            except ssl.SSLCertVerificationError:
                return False

    with ForkedServer("--cert", str(pem), patches={"cli.serving._CERTIFICATE_CHECK_S": 0.02}) as server:
        assert answers(server, first) and not answers(server, second)
        pem.write_bytes(b"half copied")
        os.utime(pem, (1, 1))
        eventually(lambda: "cannot be used" in server.output)
        assert answers(server, first)
        pem.write_bytes(second.issue(["127.0.0.1"]))
        eventually(lambda: answers(server, second))
    assert not (store.keys / "https-authority.pem").exists()


def test_a_key_that_is_not_the_certificates_is_refused(store, tmp_path):
    authority = Authority.open(tmp_path, [])
    for name in ("cert.pem", "key.pem"):
        (tmp_path / name).write_bytes(authority.issue(["localhost"]))
    result = run("serve", "--port", 0, "--cert", tmp_path / "cert.pem", "--key", tmp_path / "key.pem")
    assert result.exit_code == 2 and "its own unencrypted private key" in result.output
    assert "--key needs --cert" in run("serve", "--key", tmp_path / "key.pem").output


def test_names_are_spelled_as_a_certificate_needs():
    assert [read_host(given) for given in ("QA.Example.com.", "工地.example", "0:0::1")] == [
        "qa.example.com", "xn--cesx9m.example", "::1"
    ]  # fmt: skip
    for given in ("https://qa.example.com", "qa:8000", "", "*.example.com", "192.168.1.300"):
        with pytest.raises(Refusal, match="no scheme or port"):
            read_host(given)
