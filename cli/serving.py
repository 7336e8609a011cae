"""Runs the application on a production server until it is told to stop."""

import gc
import logging
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

import click
from flask import Flask

from app import create_app
from cli.listener import Listener
from cli.logs import log_requests, logging_to
from cli.terminal import t
from models.store import Store, outages
from qa.errors import Refusal
from qa.operations.addresses import Reach, read_host
from qa.operations.backing_up import back_up_daily, daily_backups_kept
from qa.text import Text
from qa.workflow.people import has_users, setup_code
from reports.background import start_builder
from web.security import insist_on_https

_CERTIFICATE_CHECK_S = 5
_BUILD_CHECK_S = 2
_FIRST_BACKUP_CHECK_S, _BACKUP_CHECK_S = 120, 600
_log = logging.getLogger(__name__)


def serve(
    store: Store,
    host: str = "127.0.0.1",
    port: int = 8000,
    *,
    https: bool = False,
    names: Sequence[str] = (),
    cert: Path | None = None,
    key: Path | None = None,
    new_authority: bool = False,
    behind_proxy: bool = False,
) -> None:
    """The keywords are those of `cli.serve_options`. Returns after Ctrl-C or SIGTERM, once requests have finished."""
    if key and not cert:
        raise Refusal(Text("--key 需要与 --cert 一起使用。", "--key needs --cert."))
    if new_authority and (cert or not https):
        raise Refusal(
            Text("--new-authority 需要 --https，且不能用 --cert。", "--new-authority needs --https, and no --cert.")
        )
    host, names = read_host(host), [read_host(name) for name in names]
    keep = daily_backups_kept()
    with ExitStack() as running:
        running.callback(store.close)
        with outages():
            app = create_app(store, behind_proxy)
            listener = Listener(host, port, app)
            reach = app.extensions["reach"] = Reach(host, listener.listen(), https or bool(cert), tuple(names))
            running.callback(listener.stop)
            log = running.enter_context(logging_to(store.home / "logs", reach.port))
            log_requests(app)
            if reach.https:
                refresh = _secure(listener, app, store.keys, reach, cert, key, new_authority)
                running.enter_context(_repeating(refresh, _CERTIFICATE_CHECK_S, _CERTIFICATE_CHECK_S))
        running.enter_context(_repeating(lambda: back_up_daily(store, keep), _FIRST_BACKUP_CHECK_S, _BACKUP_CHECK_S))
        running.enter_context(_repeating(lambda: start_builder(store), _BUILD_CHECK_S, _BUILD_CHECK_S))
        gc.freeze()  # what start-up made stays for good, and need not be walked at each collection
        _run(listener, lambda: _announce(store, reach, log, behind_proxy))


def _secure(
    listener: Listener, app: Flask, keys: Path, reach: Reach, cert: Path | None, key: Path | None, new_authority: bool
) -> Callable[[], None]:
    """Turns HTTPS on, and returns what keeps its certificate current."""
    from qa.operations.authority import retire_authority
    from qa.operations.certificates import GivenCertificate, OwnCertificate

    if new_authority:
        retire_authority(keys)
    certificate = GivenCertificate(cert, key) if cert else OwnCertificate(keys, reach)
    if isinstance(certificate, OwnCertificate):
        app.extensions["authority"] = certificate.authority
    listener.tls = lambda: certificate.context
    insist_on_https(app, reach.port)
    return certificate.refresh


@contextmanager
def _repeating(chore: Callable[[], object], first_s: float, every_s: float) -> Iterator[None]:
    """A chore that fails is logged and tried again: it never stops the server."""
    ended = threading.Event()

    def repeat() -> None:
        wait, last_failure = first_s, ""
        while not ended.wait(wait):
            wait = every_s
            try:
                chore()
                last_failure = ""
            except Exception as error:
                if str(error) != last_failure:
                    _log.error("%s", error, exc_info=not isinstance(error, Refusal))
                last_failure = str(error)

    threading.Thread(target=repeat, daemon=True).start()
    try:
        yield
    finally:
        ended.set()


def _run(listener: Listener, announce: Callable[[], None]) -> None:
    """The listener has a thread of its own, so that a signal never interrupts it halfway through a step."""
    received: list[int] = []
    stops = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGBREAK") if hasattr(signal, name)]
    earlier = {stop: signal.signal(stop, lambda number, _: received.append(number)) for stop in stops}
    thread = threading.Thread(target=listener.serve, daemon=True)
    thread.start()
    try:
        announce()
        _log.info("Started")
        while thread.is_alive() and not received:
            thread.join(0.1)
    finally:
        for stop, handler in earlier.items():  # a second Ctrl-C does not wait
            signal.signal(stop, handler)
        listener.stop()
    if not received:
        raise Refusal(
            Text("服务器意外停止，请查看日志后重新启动。", "The server stopped by itself. See its log, and restart it.")
        )
    _log.info("Stopped")
    click.echo(t("已停止。", "Stopped."))


def _announce(store: Store, reach: Reach, log: Path, behind_proxy: bool) -> None:
    others = [f"{reach.url(host)}/" for host in reach.network_hosts()]
    lines = [t("pipeqa 已启动：{url}/", "pipeqa is running at {url}/", url=reach.url(reach.local_host()))]
    lines += [t("  其他设备访问：{url}", "  From other devices: {url}", url=url) for url in others]
    if not behind_proxy and not (others and reach.https):
        lines.append(
            t(
                "  如需在平板上使用，请加 --host 0.0.0.0 --https 启动。",
                "  For tablets, start it with --host 0.0.0.0 --https.",
            )
        )
    lines.append(t("  数据：{home}", "  Data: {home}", home=store.home))
    lines.append(t("  备份：{folder}", "  Backups: {folder}", folder=store.backups))
    lines.append(t("  日志：{log}", "  Log: {log}", log=log))
    with store.reading() as session:
        if not has_users(session):
            lines.append(
                t(
                    "尚无用户。请打开上面的地址创建管理员；在其他设备上操作需要设置码：{code}",
                    "There is no user yet. Open the address to make the admin. Another device needs this code: {code}",
                    code=setup_code(store),
                )
            )
    click.echo("\n".join([*lines, t("按 Ctrl-C 停止。", "Ctrl-C stops it.")]))
