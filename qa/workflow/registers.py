"""Keeps the registers of welders, machines and gauges."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import Any

from sqlalchemy import bindparam
from sqlalchemy import select as select_columns
from sqlmodel import Session, col, select

from models.registers import REGISTERS, RegisterCertificate, RegisterEntry
from models.store import Store
from qa.errors import Conflict, Refusal
from qa.rules.decimals import plain
from qa.rules.lots import Certificate, Registers
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.attachments import Upload, attach
from qa.workflow.journal import Journal, writing
from qa.workflow.lookup import not_found, row_by_id

Listed = tuple[RegisterEntry, list[RegisterCertificate]]
_NOTICE = timedelta(days=30)
_OLDEST_FIRST = (col(RegisterCertificate.valid_from), col(RegisterCertificate.id))
# Built once, and of bare columns: every lot's obligations begin with it.
_STANDING_PAPERS = (
    select_columns(col(RegisterEntry.sort), col(RegisterEntry.no))
    .add_columns(*(getattr(RegisterCertificate, name) for name in ("purpose", "valid_from", "valid_to", "processes")))
    .outerjoin(
        RegisterCertificate,
        (col(RegisterCertificate.entry_id) == RegisterEntry.id) & col(RegisterCertificate.withdrawn_at).is_(None),
    )
    .where(col(RegisterEntry.project_id) == bindparam("project_id"))
    .order_by(*_OLDEST_FIRST)
)


@dataclass(frozen=True)
class NewCertificate:
    """A certificate or a calibration; or, with the purpose `continuity`, a day on which a welder still welded."""

    valid_from: date
    valid_to: date | None = None
    processes: Sequence[str] = ()
    number: str = ""
    file: Upload | None = None
    purpose: str = "certificate"


@dataclass(frozen=True)
class NewEntry:
    sort: str
    no: str
    name: str = ""
    details: Mapping[str, Any] = field(default_factory=dict)
    certificates: Sequence[NewCertificate] = ()


@dataclass(frozen=True)
class Cover:
    """How an entry, or one of a welder's processes, is certified on some day."""

    process: str | None
    state: str  # valid, expiring, expired, or future: its first certificate has not begun
    until: date | None  # through any renewals that follow on with no gap
    certificate: RegisterCertificate


def add_entry(store: Store, actor: Actor, project_id: int, new: NewEntry) -> RegisterEntry:
    with writing(store, actor, project_id, "record") as journal:
        key: dict[str, Any] = {"project_id": project_id, "sort": new.sort, "no": new.no}
        if journal.session.exec(select(RegisterEntry).filter_by(**key)).first():
            words = Text(
                "{sort} {no} 已在台账中。换证或重新校准，请在其页面添加证书。",
                "{sort} {no} is already registered. For a renewal, add a certificate on its page.",
            )
            raise Refusal.at("no", words.format(sort=REGISTERS[new.sort], no=new.no))
        entry = RegisterEntry(**key, name=new.name, details=plain(dict(new.details)))
        journal.session.add(entry)
        journal.session.flush()
        journal.log("register.added", entry.id, sort=new.sort, no=new.no, name=new.name, details=entry.details)
        for certificate in new.certificates:
            _certify(journal, entry, certificate)
    return entry


def change_entry(
    store: Store, actor: Actor, project_id: int, entry_id: int, name: str, details: Mapping[str, Any], retired: bool
) -> None:
    """Records keep the figures that they copied, and quote the number, which therefore never changes."""
    with writing(store, actor, project_id, "record") as journal:
        entry = find_entry(journal.session, project_id, entry_id)
        changes = {"name": name, "details": plain(dict(details)), "retired": retired}
        if any(getattr(entry, key) != value for key, value in changes.items()):
            entry.sqlmodel_update(changes)
            journal.log("register.changed", entry.id, **changes)


def add_certificate(store: Store, actor: Actor, project_id: int, entry_id: int, new: NewCertificate) -> None:
    with writing(store, actor, project_id, "record") as journal:
        _certify(journal, find_entry(journal.session, project_id, entry_id), new)


def attach_scan(store: Store, actor: Actor, project_id: int, certificate_id: int, scan: Upload) -> None:
    with writing(store, actor, project_id, "record") as journal:
        certificate = find_certificate(journal.session, project_id, certificate_id)
        if certificate.file not in (None, scan.sha256):
            words = Text(
                "该证书已有扫描件。如有误，请撤销后重新登记。",
                "This certificate has its scan already. If that is wrong, withdraw it and enter it again.",
            )
            raise Conflict(words)
        if certificate.file is None:
            certificate.file = attach(journal, scan)
            journal.log("certificate.scanned", certificate.id, file=certificate.file)


def withdraw_certificate(store: Store, actor: Actor, project_id: int, certificate_id: int, reason: str) -> None:
    with writing(store, actor, project_id, "record") as journal:
        certificate = find_certificate(journal.session, project_id, certificate_id)
        if not reason.strip():
            raise Refusal.at("reason", Text("请填写撤销原因。", "Say why it is withdrawn."))
        if certificate.withdrawn_at is None:
            certificate.withdrawn_at, certificate.withdrawn_reason = journal.at, reason.strip()
            journal.log("certificate.withdrawn", certificate.id, reason=certificate.withdrawn_reason)


def _certify(journal: Journal, entry: RegisterEntry, new: NewCertificate) -> None:
    if new.valid_to and new.valid_to < new.valid_from:
        raise Refusal.at("valid_to", Text("有效期止早于起始日期，请核对。", "It ends before it starts. Check both."))
    if entry.sort == "welder" and new.purpose == "certificate" and not new.processes:
        raise Refusal.at("processes", Text("请勾选证书包括的焊接方法。", "Tick the processes that it covers."))
    facts: dict[str, Any] = {"purpose": new.purpose, "number": new.number, "processes": sorted(set(new.processes))}
    days: dict[str, Any] = {"valid_from": new.valid_from, "valid_to": new.valid_to}
    standing = select(RegisterCertificate).filter_by(entry_id=entry.id, withdrawn_at=None, **facts, **days)
    if journal.session.exec(standing).first():
        raise Conflict(Text("此证书已登记，无需重复。", "This is in the register already."))
    facts["file"] = attach(journal, new.file) if new.file else None
    certificate = RegisterCertificate(entry_id=entry.id, entered_by=journal.actor.id, **facts, **days)
    journal.session.add(certificate)
    journal.session.flush()
    period = {key: day and day.isoformat() for key, day in days.items()}
    journal.log("certificate.added", certificate.id, entry=entry.id, **facts, **period)


def find_entry(session: Session, project_id: int, entry_id: int) -> RegisterEntry:
    entry = row_by_id(session, RegisterEntry, entry_id)
    if entry is None or entry.project_id != project_id:
        raise not_found(Text("台账条目", "register entry"), entry_id)
    return entry


def find_certificate(session: Session, project_id: int, certificate_id: int) -> RegisterCertificate:
    certificate = row_by_id(session, RegisterCertificate, certificate_id)
    if certificate is None or session.get_one(RegisterEntry, certificate.entry_id).project_id != project_id:
        raise not_found(Text("证书", "certificate"), certificate_id)
    return certificate


def certificates_of(session: Session, entry: RegisterEntry) -> list[RegisterCertificate]:
    """From the oldest, withdrawn ones included."""
    return list(session.exec(select(RegisterCertificate).filter_by(entry_id=entry.id).order_by(*_OLDEST_FIRST)))


def entries_of(session: Session, project_id: int, withdrawn: bool = False) -> list[Listed]:
    """Every entry by register and number, with its certificates from the oldest. Withdrawn ones come when asked for."""
    papers = select(RegisterCertificate).join(RegisterEntry).where(col(RegisterEntry.project_id) == project_id)
    by_entry = defaultdict(list)
    for paper in session.exec(papers.order_by(*_OLDEST_FIRST)):
        if withdrawn or paper.withdrawn_at is None:
            by_entry[paper.entry_id].append(paper)
    entries = session.exec(select(RegisterEntry).filter_by(project_id=project_id))
    return [(entry, by_entry[entry.id]) for entry in sorted(entries, key=lambda e: ([*REGISTERS].index(e.sort), e.no))]


def covers_on(day: date, held: Sequence[RegisterCertificate]) -> list[Cover]:
    """`held` is from the oldest, as `entries_of` gives it."""
    by_process: dict[str | None, list[RegisterCertificate]] = defaultdict(list)
    for paper in held:
        if paper.purpose == "certificate" and paper.withdrawn_at is None:
            for process in paper.processes or (None,):
                by_process[process].append(paper)
    return [_cover(day, process, papers) for process, papers in by_process.items()]


def _cover(day: date, process: str | None, papers: list[RegisterCertificate]) -> Cover:
    begun = [paper for paper in papers if paper.valid_from <= day]
    if not begun:
        return Cover(process, "future", papers[0].valid_to, papers[0])
    current = max(begun, key=lambda paper: paper.valid_to or date.max)
    until = current.valid_to
    for renewal in papers[len(begun) :]:
        if until and day <= until and (renewal.valid_from - until).days <= 1:
            until = renewal.valid_to and max(until, renewal.valid_to)
    state = "valid" if until is None or until > day + _NOTICE else "expiring" if until >= day else "expired"
    return Cover(process, state, until, current)


def registers_of(session: Session, project_id: int) -> Registers:
    """As the obligations read them."""
    papers: dict[str, dict[str, list[Certificate]]] = {sort: {} for sort in REGISTERS}
    last_welded: dict[str, list[date]] = {}
    for row in session.connection().execute(_STANDING_PAPERS, {"project_id": project_id}).all():
        certificates = papers[row.sort].setdefault(row.no, [])
        attested = last_welded.setdefault(row.no, []) if row.sort == "welder" else []
        if row.purpose == "certificate":
            certificates.append(Certificate(row.valid_from, row.valid_to, frozenset(row.processes)))
        elif row.purpose == "continuity":
            attested.append(row.valid_from)
    return Registers(papers["welder"], papers["machine"], papers["gauge"], last_welded)
