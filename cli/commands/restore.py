from datetime import datetime
from pathlib import Path

import click

from cli.terminal import t


@click.command(
    "restore",
    help=t(
        "把备份恢复到空的数据文件夹（和空的数据库）。",
        "Restore a backup into an empty data folder, and an empty database.",
    ),
)
@click.argument("file", type=click.Path(path_type=Path))
def command(file: Path) -> None:
    from models.store import Store
    from qa.operations.restoring import restore

    store = Store.named()
    manifest = restore(store, file)
    store.close()
    click.echo(
        t(
            "已把 {made} 的备份恢复到 {home}：{records} 条记录，{files} 个文件。可运行 pipeqa verify 核验。",
            "Restored the backup of {made} into {home}: {records} records, {files} files. pipeqa verify checks them.",
            made=f"{datetime.fromisoformat(manifest['made_at']).astimezone():%Y-%m-%d %H:%M}",
            home=store.home,
            records=manifest["tables"]["records"]["rows"],
            files=manifest["files"],
        )
    )
