"""`python -m migrations "What changes"` drafts the next migration from the models. Read it before committing it."""

import sys
import tempfile
from pathlib import Path

from alembic import command

from models.schema import alembic_config, revisions
from models.store import Store

if len(sys.argv) != 2:
    sys.exit(__doc__)
with tempfile.TemporaryDirectory() as folder:
    store = Store.open(Path(folder))
    with store.engine.connect() as connection:
        number = f"{int(revisions()[-1]) + 1:04d}"
        command.revision(alembic_config(connection), sys.argv[1], autogenerate=True, rev_id=number)
    store.close()
