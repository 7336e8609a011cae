"""The demo, run from a built wheel in another folder, so that whatever the wheel lacks is missed."""

import os
import subprocess
import sys
import sysconfig
import zipfile

import pypdfium2
import pytest
from click.testing import CliRunner
from hatchling.builders.wheel import WheelBuilder
from sqlmodel import select

from app import create_app
from cli.demo.installation import sample_logins
from cli.main import pipeqa
from models.dossiers import Dossier
from models.projects import Project
from models.records import Record
from qa.workflow.logins import check_login
from tests.support.server import ROOT
from tests.support.site import PASSWORD, joint

FINISHED = {"HEAT", "IRRIG", "GAS", "WATER", "STEAM"}


@pytest.fixture
def installed(tmp_path):
    """Runs the wheel's pipeqa. With -S the editable install is out of reach."""
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    env = os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path / "site"), sysconfig.get_path("purelib")])}

    def run(*arguments):
        command = [sys.executable, "-S", "-m", "cli", *arguments]
        done = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return run


def text_of(path):
    with pypdfium2.PdfDocument(path) as document:
        return "".join(page.get_textpage().get_text_range() for page in document)


def test_the_wheel_makes_six_projects_their_dossiers_and_logins(store, installed):
    printed = installed("demo", "--no-serve", "--joints", "33")

    with store.reading() as session:
        codes = {project.id: project.code for project in session.exec(select(Project).filter_by(is_sample=True))}
        finals = {codes[dossier.project_id] for dossier in session.exec(select(Dossier)) if dossier.final}
        heat = [record for record in session.exec(select(Record)) if codes[record.project_id] == "HEAT"]
    assert set(codes.values()) == FINISHED | {"LIVE"}
    assert finals == FINISHED
    assert sum(record.kind.endswith("fusion") and not record.reworks for record in heat) == 33
    failed = {record.no for record in heat if record.verdict == "fail"}
    assert failed and failed == {record.reworks for record in heat if record.reworks}
    dossier = text_of(store.home / "dossiers" / "HEAT.pdf")
    assert all(record.no in dossier for record in heat)
    assert "DRAFT" not in dossier
    assert "DRAFT" in text_of(store.home / "dossiers" / "LIVE.pdf")

    logins = dict(line.split() for line in printed.split("passwords\n")[1].splitlines()[:4])
    assert all(check_login(store, name, logins[name], "") for name in ("admin", "inspector", "supervisor", "owner"))

    client = create_app(store).test_client()
    client.environ_base["HTTP_AUTHORIZATION"] = f"Bearer {installed('token', 'inspector').strip()}"
    lot = client.get("/api/v1/projects/LIVE/lots").json["items"][0]
    assert (lot["work"], lot["state"]) == ("jointing", "open")
    entry = {"id": "0c7d1f0e-5b1a-4c55-9d0b-0d6f6a1b2c3d", "lot": lot["id"], "base_revision": None, "data": joint()}
    assert client.post("/api/v1/sync", json={"records": [entry]}).json["results"][0]["verdict"] == "pass"

    assert installed("demo", "--no-serve").count("kept from before") == 6
    installed("verify")


def test_a_second_run_sets_new_passwords(store):
    first, second = sample_logins(store), sample_logins(store)
    assert first["admin"] != second["admin"]
    assert check_login(store, "admin", second["admin"], "")


def test_real_data_is_left_alone(site):
    result = CliRunner().invoke(pipeqa, ["demo", "--no-serve"])
    assert result.exit_code == 2
    assert "set PIPEQA_DATA to an empty folder" in result.output
    assert check_login(site.store, "admin", PASSWORD, "")
