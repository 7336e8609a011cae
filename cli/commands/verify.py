from pathlib import Path

import click

from cli.terminal import language, t
from qa.home import data_folder

_MOST_SHOWN = 200


@click.command(
    "verify",
    help=t(
        "核验全部记录、验收意见和文件未被改动；给出 PDF 时，只核验该份竣工资料的签名。完好时退出码为 0，否则为 1。",
        "Check that no record, review or file was altered; or, given a PDF, only that dossier's signature. "
        "Exits 0 when all is intact, and 1 when not.",
    ),
)
@click.argument("pdf", required=False, type=click.Path(path_type=Path))
def command(pdf: Path | None) -> None:
    if not (_dossier_is_intact(pdf) if pdf else _installation_is_intact()):
        raise SystemExit(1)


def _dossier_is_intact(pdf: Path) -> bool:
    from reports.verification import verify_pdf

    found = verify_pdf(pdf, data_folder() / "keys")
    click.echo("\n".join(line(language()) for line in found.lines))
    return found.intact


def _installation_is_intact() -> bool:
    from models.store import Store
    from qa.integrity import verify

    store = Store.existing()
    report = verify(store)
    store.close()
    if not report.intact:
        click.echo("\n".join(_printable(fault(language())) for fault in report.faults[:_MOST_SHOWN]))
        if more := report.faults[_MOST_SHOWN:]:
            click.echo(t("……另有 {count} 处。", "… and {count} more.", count=len(more)))
        click.echo(
            t(
                "未通过：发现 {count} 处问题。请原样保留该数据文件夹，把较早的备份恢复到新文件夹后核验、比对。",
                "FAILED. Faults: {count}. Keep this data as it is. "
                "Restore an earlier backup into a new folder, verify that, and compare.",
                count=len(report.faults),
            )
        )
        return False
    for chain in report.chains:
        click.echo(
            t("{name}：{length} 个事件，末端 {head}", "{name}: {length} events, ending in {head}", **vars(chain))
        )
    if count := report.files_awaited:
        click.echo(
            t("平板尚未发来的照片或签名：{count}", "Photos and signatures still on tablets: {count}", count=count)
        )
    counts = {"revisions": report.revisions, "files": report.files}
    click.echo(
        t("完好：{revisions} 个记录版本，{files} 个文件。", "Intact: {revisions} revisions, {files} files.", **counts)
    )
    return True


def _printable(line: str) -> str:
    """A fault quotes what was found in the database, which must not steer the terminal."""
    return "".join(letter if letter.isprintable() else "?" for letter in line)
