from datetime import date, timedelta
from decimal import Decimal

import pytest

from models.columns import Json, now
from models.schema import changing, metadata
from qa.integrity import verify
from qa.integrity.ledger import TABLES
from reports.building import build_dossier
from tests.operations.steps import all_rows, faults
from tests.operations.worked_site import photographed, work
from tests.support.commands import run
from tests.support.site import joint

# What a forger would want to change.
VOUCHED_FOR = {
    "revisions": "data readings values findings verdict author_id reason flags device_time received_at pack_version",
    "records": "revision kind no chainage chainage_end at verdict reworks welder machine batch barcode voided",
    "held_entries": "cause data author_id outcome settled_by settled_reason",
    "lots": "no work start end zones layers state",
    "sections": "name start end standard specification",
    "projects": "code name zone parties",
    "reviews": "decision reviewer_id at comment signed_name signature seen comments reasons",
    "reliances": "revision",
    "void_requests": "reason outcome decided_by",
    "nonconformances": "cause remedy due",
    "register_entries": "no name details retired",
    "register_certificates": "valid_from valid_to processes file withdrawn_at",
    "draws": "seed candidates drawn round",
    "documents": "title sha256 dated withdrawn_at",
    "source_files": "source file",
    "sheet_imports": "file left_out",
    "exemptions": "reason",
    "attachments": "name media_type size",
    "pack_versions": "document",
    "users": "name is_admin disabled",
    "memberships": "role",
    "events": "at actor_id action subject detail hash",
    "chains": "length head",
}


def tamper(store, statement):
    """As somebody with a database tool would, to whom SQLite applies no foreign keys."""
    with changing(store) as connection:
        (connection.exec_driver_sql if isinstance(statement, str) else connection.execute)(statement)


def another(column, value):
    sort = column.type.python_type if not hasattr(column.type, "impl") else type(value)
    if isinstance(column.type, Json):
        return {"forged": 1}
    if column.name.endswith("at"):
        return now() + timedelta(days=1)
    if isinstance(value, bool):
        return not value
    if isinstance(value, int | Decimal) or sort is int:
        return 2 if value == 1 else 1
    return date(2030, 1, 1) if sort is date else "forged"


def test_a_site_on_which_everything_has_happened_is_intact(site):
    built = build_dossier(work(site).store, site.actor("supervisor"), site.project.id)
    assert not [table for table, rows in all_rows(site.store).items() if table in TABLES and not rows]
    result = run("verify")
    assert result.exit_code == 0, result.output
    assert "Project P1: " in result.output and "still on tablets: 1" in result.output
    assert "完好" in run("verify", PIPEQA_LANG="zh").output

    tamper(site.store, "UPDATE dossiers SET number = 1")  # a draft, passed off as an issue
    built.path.write_bytes(built.path.read_bytes() + b"\n")
    assert faults(site.store) == [
        "Dossier 1 differs from its history in: number.",
        f"The file {built.path} was altered or damaged. It belongs to: Dossier 1.",
    ]


def test_every_column_that_matters_is_vouched_for(site):
    assert not faults(work(site).store)
    unnoticed = []
    for name, columns in VOUCHED_FOR.items():
        table = metadata().tables[name]
        with site.store.reading() as session:
            row = session.connection().execute(table.select()).first()._asdict()
        for column in (table.c[each] for each in columns.split()):
            forged = row | {column.name: another(column, row[column.name])}
            tamper(
                site.store,
                table.update().filter_by(**{key.name: row[key.name] for key in table.primary_key}).values(forged),
            )
            if verify(site.store).intact:
                unnoticed.append(str(column))
            tamper(
                site.store,
                table.update().filter_by(**{key.name: forged[key.name] for key in table.primary_key}).values(row),
            )
    assert not unnoticed
    assert not faults(site.store)


def test_a_changed_reading_is_named(site):
    site.record(joint("RJ-1"))
    cold = site.record(joint("RJ-2", plate_c=200))
    tamper(site.store, """UPDATE revisions SET data = replace(data, '"plate_c":200', '"plate_c":225')""")
    result = run("verify")
    assert result.exit_code == 1
    assert f"Record RJ-2 ({cold.id}), revision 1, was altered." in result.output
    assert "RJ-1" not in result.output


@pytest.mark.parametrize(
    ("which", "fault"),
    [
        ("number = 1", "event 1 was removed"),
        ("number IN (2, 3)", "events 2 to 3"),
        ("action = 'record.made'", "event 8"),
    ],
)
def test_a_removed_event_is_found_at_the_start_in_the_middle_and_at_the_end(site, which, fault):
    site.record(joint())
    tamper(site.store, f"DELETE FROM events WHERE chain_id = {site.project.id} AND {which}")
    result = run("verify")
    assert result.exit_code == 1 and f"Project P1: {fault}" in result.output


def test_a_whole_chain_cannot_be_removed(site):
    for statement in ("events WHERE chain_id", "chains WHERE id", "memberships WHERE project_id"):
        tamper(site.store, f"DELETE FROM {statement} = {site.other.id}")
    assert faults(site.store) == ["Project OTHER: its chain of events was removed."]


def test_a_failure_that_was_deleted_whole_is_missed(site):
    cold = site.record(joint(plate_c=200))
    for table in ("nonconformances", "revisions", "records"):
        tamper(site.store, f"DELETE FROM {table}")
    assert faults(site.store) == [f"Record {cold.id}, revision 1, was removed.", f"Record {cold.id} was removed."]


def test_a_row_that_was_slipped_in_is_found(site):
    owner = site.actor("owner").id
    tamper(site.store, f"INSERT INTO memberships (user_id, project_id, role) VALUES ({owner}, 1, 'supervisor')")
    assert faults(site.store) == [f"Role 1 {owner} supervisor has no event to account for it."]


def test_what_cannot_be_parsed_is_a_fault_and_no_crash(site):
    site.record(joint())
    tamper(site.store, "UPDATE revisions SET findings = '[{'")
    tamper(site.store, "UPDATE events SET detail = '[1' WHERE action IN ('lot.made', 'roles.set')")
    found = "\n".join(faults(site.store))
    assert "revision 1, was altered" in found and "(lot.made) was altered" in found


def test_an_altered_photo_and_a_lost_one_are_named_with_their_records(site):
    altered, lost = (
        site.store.files.path(photographed(site, no, colour)) for no, colour in (("A", "red"), ("B", "tan"))
    )
    assert run("verify").exit_code == 0
    altered.write_bytes(altered.read_bytes()[:-1] + b"!")
    lost.unlink()
    result = run("verify")
    assert result.exit_code == 1
    assert f"{altered} was altered or damaged. It belongs to: Record A (" in result.output
    assert f"{lost} is lost (No such file or directory). It belongs to: Record B (" in result.output


def test_a_mistyped_folder_does_not_pass_for_an_intact_one(tmp_path):
    result = run("verify")
    assert result.exit_code == 2 and "no pipeqa data" in result.output
    assert not (tmp_path / "data").exists()


def test_a_pdf_is_checked_with_no_data_folder(tmp_path):
    (tmp_path / "forged.pdf").write_bytes(b"%PDF-1.7 and no more")
    result = run("verify", tmp_path / "forged.pdf")
    assert result.exit_code == 1 and "FAILED" in result.output
    assert run("verify", tmp_path / "absent.pdf").exit_code == 2
    assert not (tmp_path / "data").exists()
