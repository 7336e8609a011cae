from pathlib import Path

import click

from cli.terminal import t


@click.command(
    "backup",
    help=t(
        "把数据库、文件和密钥备份成一个文件。服务器无需停止。",
        "Save the database, files and keys in one file. The server can keep running.",
    ),
)
@click.argument("file", type=click.Path(path_type=Path))
def command(file: Path) -> None:
    from models.store import Store
    from qa.operations.backing_up import back_up

    manifest = back_up(Store.existing(), file)
    click.echo(
        t(
            "已备份到 {file}：{records} 条记录，{files} 个文件，{size} MB。其中含有密钥，请妥善保管。",
            "Backed up to {file}: {records} records, {files} files, {size} MB. It holds the keys: keep it safe.",
            file=file,
            records=manifest["tables"]["records"]["rows"],
            files=manifest["files"],
            size=f"{max(file.stat().st_size / 1e6, 0.1):.1f}",
        )
    )
