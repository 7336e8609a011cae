"""A site on which everything has happened at least once, so that every table but the dossiers' holds something."""

import io
import uuid
from contextlib import suppress
from datetime import date
from decimal import Decimal

from PIL import Image
from sqlmodel import select

from forms.records import read_record, read_section
from forms.uploads import read_upload
from models.records import HeldEntry
from qa.errors import Refusal
from qa.rules.lots import LotPlan
from qa.workflow import documents, logins, lots, people, registers, sections, settling, voiding
from qa.workflow.access import COMMAND_LINE
from qa.workflow.attachments import Upload, attach
from qa.workflow.desk import stamp_of
from qa.workflow.importing import store_curve, store_import
from qa.workflow.journal import writing
from qa.workflow.limits import enter_limits
from qa.workflow.nonconformances import Remedy, plan_remedy
from qa.workflow.projects import ProjectDetails, change_project
from qa.workflow.reviewing import Signature, reopen_lot, return_lot
from qa.workflow.revisions import Entry
from qa.workflow.sampling import draw_samples
from qa.workflow.submitting import withdraw_lot
from tests.support.registers import YEAR, register_crew
from tests.support.reviews import EXAMINED, accept, sampled, submit
from tests.support.site import HEATING, joint


def picture(colour):
    out = io.BytesIO()
    Image.new("RGB", (64, 48), colour).save(out, "PNG")
    return read_upload(f"{colour}.png", io.BytesIO(out.getvalue()))


def photographed(site, no="RJ-90", colour="grey"):
    """Returns the photo's SHA-256."""
    with writing(site.store, site.actor("inspector"), site.project.id, "record") as journal:
        sha256 = attach(journal, picture(colour))
    site.record(joint(no, chainage="90", photos=[{"sha256": sha256, "caption": "翻边"}], **EXAMINED))
    return sha256


def work(site):
    for part in (_registers, _reviews, _held_entries, _imports, _documents, _setting_up):
        part(site, site.store, site.project.id)
    return site


def _registers(site, store, project):
    inspector, spare = site.actor("inspector"), register_crew(site)["G2"]
    registers.change_entry(store, inspector, project, spare.id, "示例备用压力表", spare.details, retired=True)
    registers.add_certificate(store, inspector, project, spare.id, registers.NewCertificate(*YEAR, number="JD-7"))
    with store.reading() as session:
        paper = next(papers for entry, papers in registers.entries_of(session, project) if entry.id == spare.id)[-1]
    registers.attach_scan(store, inspector, project, paper.id, picture("white"))
    registers.withdraw_certificate(store, inspector, project, paper.id, "登记有误")


def _reviews(site, store, project):
    inspector, supervisor = site.actor("inspector"), site.actor("supervisor")
    first, second, third = sampled(site)
    photographed(site)
    site.record(joint("RJ-2", chainage="1.5", soak_s=155), id=second, base_revision=1, reason="抄录有误")
    for record, consent in ((second, False), (third, True)):
        request = voiding.request_void(store, inspector, project, record, "重复录入")
        voiding.decide_void(store, supervisor, project, request.id, consent, "已核对")

    failed = site.record(joint("RJ-4", chainage="4", plate_c=200))
    plan_remedy(store, inspector, project, failed.id, Remedy("加热板温度低", "割除重焊", "周示例", date(2026, 5, 20)))
    next_lot = site.add_lot(start=200, end=400)
    site.record(joint("RJ-4R", chainage="4", at="2026-05-13T09:30", reworks="RJ-4", **EXAMINED), next_lot)

    submit(site)
    withdraw_lot(store, inspector, project, site.lot.id)
    return_lot(store, supervisor, project, site.lot.id, submit(site), "请补照片", {first: "照片不清"})
    accept(site, reason="已核实")
    reopen_lot(store, supervisor, project, site.lot.id, "复查")
    submit(site)
    stamp = stamp_of(store, site.lot.id)
    accept(site, stamp=stamp, reason="已核实", comment="同意验收", signature=Signature(drawing=picture("black")))


def _held_entries(site, store, project):
    lot, key, supervisor = site.add_lot(start=400, end=600), str(uuid.uuid4()), site.actor("supervisor")
    for soak in ("long", 150, 151, 152):  # unreadable, stored, and two rivals
        site.record(joint("RJ-40", chainage="410", soak_s=soak, signature="5" * 64), lot, id=key)
    site.record(joint("RJ-41"), device_time="2026-05-12T09:40:00+08:00")  # late, and left waiting
    with store.reading() as session:
        admitted, dismissed = session.exec(select(HeldEntry.id).filter_by(cause="edited").order_by(HeldEntry.id))
    settling.admit_entry(store, supervisor, project, admitted, read_record, 1, "以此为准")
    settling.dismiss_entry(store, supervisor, project, dismissed, "误录")
    draw_samples(store, supervisor, project, lot.id)


def _imports(site, store, project):
    inspector, lot = site.actor("inspector"), site.add_lot(start=900, end=1000)
    sheet, log = Upload("焊口.csv", "text/csv", "焊口号\nRJ-60".encode()), Upload("log.csv", "text/csv", b"t,p")
    source = {"file": sheet.sha256, "name": sheet.name, "sheet": "", "row": 2}
    entry = Entry(str(uuid.uuid4()), lot.id, joint("RJ-60", chainage="910"), flags={"source": source})
    store_import(store, inspector, project, sheet, [entry], read_record, {"butt_fusion": {"焊口号": "no"}}, 0)
    source = {"file": log.sha256, "name": log.name, "logger": True}
    logged = Entry(entry.id, lot.id, entry.data | {"soak_s": 152}, 1, flags={"source": source})
    store_curve(store, inspector, project, log, logged, read_record)


def _documents(site, store, project):
    supervisor = site.actor("supervisor")
    for colour in ("blue", "green"):
        details = documents.DocumentDetails("示例竣工图", responsible="示例设计单位", dated=date(2026, 6, 1))
        added = documents.add_document(store, supervisor, project, picture(colour), details)
    documents.withdraw_document(store, supervisor, project, added.number)
    with store.reading() as session:
        missing = [item.key for item in documents.required_documents(session, project) if item.state == "missing"]
    for key in missing[:2]:
        documents.mark_not_applicable(store, supervisor, project, key, "本工程无此项")
    documents.mark_applicable(store, supervisor, project, missing[0])


def _setting_up(site, store, project):
    admin = site.actor("admin")
    change_project(store, admin, site.other.id, ProjectDetails("另一示例工程", site="示例县"))
    thicker = read_section(HEATING | {"sdr": 9})
    section = site.add_section(HEATING, "二号管段", 1000, 2000)
    lot = site.add_lot(start=1000, end=1100, section=section)
    site.record(joint("RJ-50", chainage="1010"), lot)
    details = sections.SectionDetails("二号管段", Decimal(1000), Decimal("1999.50"), thicker)
    sections.change_section(store, admin, project, section.id, details)
    stricter = {"butt_fusion.plate": {"min": Decimal(222)}}
    enter_limits(store, admin, project, section.id, stricter, "示例工艺评定 PQR-1", picture("yellow"))
    lots.change_lot(store, admin, project, lot.id, LotPlan("jointing", lot.start, details.end))
    lots.remove_lot(store, admin, project, site.add_lot(start=600, end=800).id)
    sections.remove_section(store, admin, project, site.add_section(HEATING, "误建管段").id)

    people.set_roles(store, admin, site.other.id, "outsider", ["inspector"])
    people.set_standing(store, admin, "outsider", disabled=True, is_admin=False)
    site.token("owner")
    with store.reading() as session:
        (token,) = logins.live_tokens(session, site.actor("owner").id)
    logins.revoke_token(store, COMMAND_LINE, token.id)
    with suppress(Refusal):
        logins.check_login(store, "owner", "a wrong password", "192.168.1.30")
