"""Sets up one sample project from its script, and has the crew work through its lots."""

from datetime import date, datetime, time, timedelta
from decimal import Decimal
from pathlib import Path
from zoneinfo import ZoneInfo

from cli.demo import pictures
from cli.demo.crew import Crew, LotWork
from cli.demo.series import Readings, Script, stretches
from forms.records import read_section
from models.projects import PARTIES, Project
from models.store import Store
from qa.home import DEFAULT_ZONE
from qa.rules.lots import LotPlan
from qa.rules.packfile import read_yaml
from qa.workflow.access import COMMAND_LINE
from qa.workflow.documents import DocumentDetails, add_document, required_documents
from qa.workflow.lots import add_lot
from qa.workflow.projects import ProjectDetails, create_project
from qa.workflow.registers import NewCertificate, NewEntry, add_entry
from qa.workflow.sections import SectionDetails, add_section

_SCRIPTS = Path(__file__).parent / "projects"
_COMPANIES = ("城市建设投资", "工程监理", "市政工程", "工程设计", "岩土勘察")
_LEADS = ("王示例", "李示例", "孙示例", "陈示例", "刘示例")
_JOINT_SPACING_M, _LOT_M, _LONGEST_M, _MOST_JOINTS_A_LOT = 6, 240, 2400, 200


def set_up(store: Store, code: str) -> Project:
    script = _script(code)
    parties = {
        party: {"name": f"示例{company}有限公司", "lead": lead}
        for party, company, lead in zip(PARTIES, _COMPANIES, _LEADS, strict=True)
    }
    filing = {"archive_no": f"SL-{code}-01", "retention": "永久", "secrecy": "内部"}
    details = ProjectDetails(script["name"], script["site"], parties=parties, filing=filing)
    return create_project(store, COMMAND_LINE, code, details, is_sample=True)


def carry_out(crew: Crew, project: Project, joints: int) -> None:
    """`joints` is for the script that leaves its size open."""
    script, zone = _script(project.code), ZoneInfo(DEFAULT_ZONE)
    today = datetime.now(zone).date()
    first_morning = datetime.combine(today - timedelta(int(script["began_days_ago"])), time(8), zone)
    readings = Readings(project.code, first_morning)
    _register(crew, project, script.get("registers", []), today, readings)
    for section in script["sections"]:
        _work_through(crew, project, section, readings, joints)
    if script.get("finished"):
        _file_documents(crew, project, today)


def _script(code: str) -> Script:
    return read_yaml(_SCRIPTS / f"{code.lower()}.yaml")


def _register(crew: Crew, project: Project, numbers: list[str], today: date, readings: Readings) -> None:
    known = _script("registers")
    for no in numbers:
        entry, issued = known[no], today - timedelta(int(known[no]["issued_days_ago"]))
        title = "焊工合格证" if entry["sort"] == "welder" else "校准证书"
        scan = pictures.paper(title, f"{no} {entry['name']}")
        until = issued + timedelta(int(entry["valid_days"]))
        certificate = NewCertificate(issued, until, entry.get("processes", ()), f"SL-{issued.year}-{no}", scan)
        new = NewEntry(entry["sort"], no, entry["name"], readings.vary(entry.get("details", {})), [certificate])
        add_entry(crew.store, crew.inspector, project.id, new)


def _work_through(crew: Crew, project: Project, script: Script, readings: Readings, joints: int) -> None:
    specification = read_section(readings.vary(script["specification"]), crew.store.home)
    start, end = Decimal(script["from"]), Decimal(script.get("to") or _length_for(joints))
    section = add_section(crew.store, crew.admin, project.id, SectionDetails(script["name"], start, end, specification))
    for lots in script["lots"]:
        low, high = Decimal(lots.get("from", start)), Decimal(lots.get("to", end))
        spans = list(stretches(low, high, Decimal(lots.get("split", high - low))))
        if "takes_joints" in lots and joints > _MOST_JOINTS_A_LOT * len(spans):
            spans = list(stretches(low, high, max((high - low) * _MOST_JOINTS_A_LOT // joints, Decimal(1))))
        for position, span in enumerate(spans):
            layers = {zone: int(count) for zone, count in lots.get("zones", {}).items()}
            plan = LotPlan(lots["work"], *span, list(layers), layers)
            work = LotWork(crew, add_lot(crew.store, crew.inspector, project.id, section.id, plan), readings)
            morning = readings.first_morning + timedelta(
                int(lots["day"]) + int(lots.get("days", 0)) * position // len(spans)
            )
            share = joints * (position + 1) // len(spans) - joints * position // len(spans)
            for series in _shared_out(lots["records"], share) if "takes_joints" in lots else lots["records"]:
                work.record(list(readings.series(series, specification.kinds[series["kind"]], *span, morning)))
            if "sampling" in lots:
                work.examine(lots["sampling"], with_fault=position == len(spans) // 2)
            work.review(lots)


def _length_for(joints: int) -> int:
    """Past the longest line the joints only crowd closer, so that a large run measures joints and nothing else."""
    return min(max(joints * _JOINT_SPACING_M // _LOT_M, 1) * _LOT_M, _LONGEST_M)


def _shared_out(series: list[Script], joints: int) -> list[Script]:
    main, tenth = series
    return [{**main, "count": joints - joints // 10}, {**tenth, "count": joints // 10}]


def _file_documents(crew: Crew, project: Project, today: date) -> None:
    with crew.store.reading() as session:
        missing = [each for each in required_documents(session, project.id) if each.state == "missing"]
    for required in missing:
        details = DocumentDetails(required.label.zh, required.key, project.parties["contractor"]["name"], today)
        add_document(crew.store, crew.admin, project.id, pictures.paper(required.label.zh, project.name), details)
