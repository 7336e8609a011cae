"""The names and addresses by which a server can be reached. Finding them sends no packet."""

import re
import socket
from contextlib import suppress
from dataclasses import dataclass
from ipaddress import IPv4Address, IPv6Address, ip_address

from qa.errors import Refusal
from qa.text import Text

_LOOPBACK = ("localhost", "127.0.0.1", "::1")
_DNS_NAME = re.compile(r"(?=.{1,253}$)([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)*[a-z]([a-z0-9-]{0,61}[a-z0-9])?")
# Adapters of containers and virtual machines, which no tablet can reach.
_VIRTUAL = ("docker", "br-", "veth", "virbr", "vmnet", "vmware", "vboxnet", "virtualbox")


@dataclass(frozen=True)
class Reach:
    """Where a running server listens."""

    host: str
    port: int
    https: bool = False
    names: tuple[str, ...] = ()  # given by the admin

    def network_hosts(self) -> list[str]:
        """What another device can type, best first. Empty when only this machine can connect."""
        address = as_address(self.host)
        if address and address.is_unspecified:
            bound = machine_addresses()
        else:
            bound = [] if is_loopback(self.host) else [self.host]
        return list(dict.fromkeys([*self.names, *bound]))

    def all_hosts(self) -> list[str]:
        return list(dict.fromkeys([*self.network_hosts(), self.local_host(), *_machine_names(), *_LOOPBACK]))

    def local_host(self) -> str:
        """What a browser on this machine can type."""
        address = as_address(self.host)
        return "127.0.0.1" if address and address.is_unspecified else self.host

    def url(self, host: str, scheme: str | None = None) -> str:
        """Always with its port: plain HTTP and HTTPS share it."""
        scheme = scheme or ("https" if self.https else "http")
        return f"{scheme}://{f'[{host}]' if ':' in host else host}:{self.port}"


def as_address(host: str) -> IPv4Address | IPv6Address | None:
    try:
        return ip_address(host)
    except ValueError:
        return None


def is_loopback(host: str) -> bool:
    return host == "localhost" or bool((address := as_address(host)) and address.is_loopback)


def read_host(given: str) -> str:
    """An address or a DNS name, spelled as a certificate needs it."""
    if address := as_address(given):
        return str(address)
    with suppress(UnicodeError):
        if _DNS_NAME.fullmatch(name := given.strip().rstrip(".").lower().encode("idna").decode()):
            return name
    words = Text(
        "{given!r} 不是主机名或 IP 地址。请写成 qa.example.com 或 192.168.1.20，不带协议和端口。",
        "{given!r} is not a host name or an IP address. Write it as qa.example.com or 192.168.1.20, "
        "with no scheme or port.",
    )
    raise Refusal(words.format(given=given[:80]))


def _machine_names() -> list[str]:
    """Never the bare name: a CA for a machine called `office` could vouch for all of that top-level domain."""
    name = socket.gethostname().partition(".")[0].lower() + ".local"
    return [name] if _DNS_NAME.fullmatch(name) else []


def machine_addresses() -> list[str]:
    """The IPv4 addresses of the adapters that are up, those most like a site's Wi-Fi first."""
    import psutil

    down = {name for name, state in psutil.net_if_stats().items() if not state.isup}
    found = [
        (name.lower().startswith(_VIRTUAL), not entry.address.startswith("192.168."), IPv4Address(entry.address))
        for name, entries in psutil.net_if_addrs().items()
        for entry in entries
        if entry.family == socket.AF_INET and name not in down
    ]
    return [str(address) for *_, address in sorted(found) if not (address.is_loopback or address.is_link_local)]
