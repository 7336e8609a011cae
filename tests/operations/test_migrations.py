import shutil
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import inspect

from models import schema
from models.backups import Backup
from models.store import Store
from tests.operations.steps import all_rows, faults
from tests.support.commands import run
from tests.support.server import ForkedServer
from tests.support.site import joint

_MIGRATION = """
import sqlalchemy as sa
from alembic import op

revision, down_revision = "9000", "{last}"

def upgrade():
    with op.batch_alter_table("lots", recreate="{recreate}") as lots:
        lots.add_column(sa.Column("crew", sa.Text()))
    {then}
"""


@pytest.fixture
def next_release(site, tmp_path, monkeypatch):
    """Installs a release with one more migration, which on SQLite copies and drops a table that others refer to."""
    site.record(joint())

    def install(then="pass"):
        folder = shutil.copytree(schema.MIGRATIONS, tmp_path / "migrations")
        recreate = "always" if site.store.is_sqlite else "auto"
        text = _MIGRATION.format(last=schema.revisions()[-1], recreate=recreate, then=then)
        (folder / "versions" / "9000_crews.py").write_text(text, encoding="utf-8")
        monkeypatch.setattr(schema, "MIGRATIONS", folder)

    return install


def has_crews(store):
    return "crew" in [column["name"] for column in inspect(store.engine).get_columns("lots")]


def test_the_migrations_make_what_the_models_describe(store):
    with store.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), schema.metadata()) == []
        scripts = ScriptDirectory.from_config(schema.alembic_config(connection))
    assert [script.revision for script in scripts.walk_revisions()][::-1] == schema.revisions()


def test_an_upgrade_is_backed_up_first_and_that_backup_restores(site, next_release, tmp_path):
    before, last = all_rows(site.store), schema.revisions()[-1]
    next_release()
    for _ in range(2):
        Store.open().close()
    assert has_crews(site.store) and all_rows(site.store) == before and not faults(site.store)
    (path,) = site.store.backups.iterdir()
    with Backup(path) as backup:
        assert backup.manifest["schema"] == last and "crew" not in backup.manifest["tables"]["lots"]["columns"]

    assert run("restore", path, PIPEQA_DATA=str(tmp_path / "again"), PIPEQA_DATABASE_URL=None).exit_code == 0
    with closing(Store(tmp_path / "again")) as again:
        assert has_crews(again) and all_rows(again) == before


def test_a_migration_that_fails_changes_nothing(site, next_release):
    before = all_rows(site.store)
    next_release(then="raise RuntimeError('halfway')")
    with pytest.raises(RuntimeError, match="halfway"):
        Store.open()
    assert not has_crews(site.store) and all_rows(site.store) == before


def test_data_from_a_newer_release_is_refused_untouched(site, tmp_path):
    with site.store.writing() as session:
        session.connection().exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    before = all_rows(site.store)
    for command in (["serve"], ["verify"], ["token", "admin"], ["backup", tmp_path / "site.zip"]):
        result = run(*command)
        assert result.exit_code == 2 and "written by a newer release" in result.output
    assert all_rows(site.store) == before


def test_processes_that_start_together_on_nothing_all_come_up(database_url):
    starting = [ForkedServer() for _ in range(3)]
    with starting[0], starting[1], starting[2]:
        for server in starting:
            with server.client() as client:
                assert client.get("/healthz").status == 200
        assert len({server.output.partition("needs this code: ")[2].split()[0] for server in starting}) == 1
