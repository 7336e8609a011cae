"""A checked file, for people."""

from collections import Counter
from collections.abc import Iterable
from difflib import get_close_matches

from cli.tables import aligned, say
from cli.terminal import language, t
from forms.checking import CheckedFile, CheckedRecord
from forms.scalars import quoted
from qa.rules.lots import Obligation
from qa.rules.pack import Kind, Pack
from qa.rules.wording import BASIS_LABELS, VERDICT_LABELS, explain
from qa.text import listed


def print_checked(checked: CheckedFile, every_finding: bool) -> None:
    pack = checked.specification.pack
    say(f"{pack.code(language())} {pack.title(language())}")
    for name in checked.section_unread:
        words = t(
            "未读取管段的“{name}”：没有此项，评定时未予考虑。",
            "The section's “{name}” was not read: there is no such field, and no verdict takes it into account.",
            name=quoted(name),
        )
        say(words + _guess(name, pack.section), "advisory")
    say()
    for record in checked.records:
        print_record(pack, record, every_finding)
    if checked.obligations:
        say()
        _print_obligations(checked.obligations)
    say()
    say(tally(record.verdict for record in checked.records), bold=True)
    if checked.blocks:
        say(t("有须处理的问题，不能验收。", "Something blocks acceptance."), "fail")
    elif checked.records:
        say(t("没有妨碍验收的问题。", "Nothing blocks acceptance."), "pass")


def tally(verdicts: Iterable[str]) -> str:
    counts = Counter(verdicts)
    parts = [f"{label(language())} {counts[name]}" for name, label in VERDICT_LABELS.items() if counts[name]]
    total = t("记录 {count} 条", "Records: {count}", count=counts.total())
    return total + (t("（{parts}）", " ({parts})", parts=listed(parts)) if parts else "")


def print_record(pack: Pack, record: CheckedRecord, every_finding: bool) -> None:
    kind = pack.kinds.get(record.kind)
    label = kind.label(language()) if kind else record.kind
    number = record.no or t("（无编号）", "(no number)")
    where = f"  ({record.place(language())})" if record.place and record.verdict != "pass" else ""
    say(f"{number}  {label}  {VERDICT_LABELS[record.verdict](language())}{where}", record.verdict, bold=True)
    if record.claimed:
        words = t(
            "文件中写的是“{claimed}”，与此不同。", "The file says “{claimed}”, which differs.", claimed=record.claimed
        )
        say(words, "advisory", indent=4)
    for problem in record.problems:
        say(
            f"{problem.field}: {problem.message(language())}" if problem.field else problem.message(language()),
            indent=4,
        )
    if kind is None:
        return
    shown = [finding for finding in record.findings if every_finding or finding["status"] != "pass"]
    if shown:
        _print_findings([explain(pack, kind, finding, language()) for finding in shown])
    for name in record.unread:
        words = t("未读取“{name}”：没有此项。", "“{name}” was not read: there is no such field.", name=quoted(name))
        say(words + _guess(name, kind), "advisory", indent=4)


def _guess(name: str, kind: Kind) -> str:
    meant = get_close_matches(name.lower()[:60], list(kind.fields), n=1)
    return t("是否应为 {name}？", " Did you mean {name}?", name=meant[0]) if meant else ""


def _print_findings(findings: list[dict[str, str]]) -> None:
    head = [t("项目", "Item"), t("实测", "Measured"), t("要求", "Limit"), t("条文", "Clause"), t("结果", "Result")]
    rows = [
        [
            *(finding["label"], finding["shown"], finding["required"]),
            _cited(finding["clause"], finding["basis"]),
            VERDICT_LABELS[finding["status"]](language()),
        ]
        for finding in findings
    ]
    heading, *lines = aligned([head, *rows])
    say(heading, indent=4)
    for line, finding in zip(lines, findings, strict=True):
        say(line, finding["status"], indent=4)
        if finding["todo"]:
            say(f"→ {finding['todo']}", indent=6)


def _print_obligations(obligations: Iterable[Obligation]) -> None:
    say(t("检验批尚欠", "The lot still owes"), bold=True)
    for owed in obligations:
        label = owed.label(language()) if owed.label else owed.code
        weight = "" if owed.blocking else f"  {VERDICT_LABELS['advisory'](language())}"
        count = t("缺 {count}", "{count} missing", count=owed.missing)
        say(f"{label}  {count}  {_cited(owed.clause, owed.basis)}{weight}", "fail" if owed.blocking else "advisory", 4)
        say(f"→ {owed.todo(language())}", indent=6)


def _cited(clause: str, basis: str) -> str:
    return clause if basis == "text" else f"{clause} ({BASIS_LABELS[basis](language())})"
