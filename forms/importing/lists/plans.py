"""Previews a list's import, or stores it. Both make the same run, so what is shown is what the pages' rules allow."""

import hashlib
from collections import Counter
from dataclasses import dataclass, field, replace

from sqlmodel import Session

from forms.importing.committing import chosen_mappings, require_no_errors
from forms.importing.lists.changes import Differs, Outcome, Taker
from forms.importing.lists.lots import LotTaker
from forms.importing.lists.nonconformances import NonconformanceTaker
from forms.importing.lists.registers import RegisterTaker
from forms.importing.lists.rows import Row, read_list
from forms.importing.plans import NO_SECTION
from forms.sheets.options import Options, Unsettled
from forms.sheets.reading import Reading
from models.projects import Project, Section
from models.store import Store, store_of
from qa.errors import Conflict, Problem, Refusal
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.attachments import Upload
from qa.workflow.importing import remembered_mappings
from qa.workflow.list_imports import Trial, trying
from qa.workflow.lookup import sections_of
from qa.workflow.remarks import remark

MOST_CHANGES = 2000  # the project's other writers wait while a list is tried

_TAKERS: dict[str, tuple[type[Taker], str]] = {  # and the ability that the list's own pages ask for
    "lots": (LotTaker, "record"),
    "nonconformances": (NonconformanceTaker, "read"),
    "registers": (RegisterTaker, "record"),
}
_OUTDATED = Text(
    "预览之后，清单已有变化，本次未保存任何内容。请核对新的预览后再确认。",
    "The list changed after the preview, so nothing was stored. Check the new preview and confirm again.",
)
_TOO_MANY = Text(
    "一次最多新增或更正 {most} 行，请拆分文件。", "At most {most} rows can be added or changed at once. Split the file."
)
_NO_ROWS = Text(
    "没有找到可导入的行。表格须有一行表头，可参照导出的文件或空白模板。",
    "No rows were found. A table needs a row of headings, as in the export or the blank template.",
)


@dataclass
class ListPlan:
    name: str
    actor: Actor
    project: Project
    section: Section | None  # for lots whose rows name none
    reason: str  # for changing what is stored; with none, a row that differs is an error
    reading: Reading
    sources: list[Row]
    rows: list[tuple[Row, Outcome]] = field(default_factory=list)

    @property
    def counts(self) -> Counter[str]:
        return Counter(outcome.name for _, outcome in self.rows)

    @property
    def to_store(self) -> list[tuple[Row, Outcome]]:
        return [(row, outcome) for row, outcome in self.rows if outcome.name in ("new", "correction")]

    @property
    def fingerprint(self) -> str:
        """Changes with anything that the user was shown of what would be stored."""
        shown = [(row.place, row.values.get("no"), outcome) for row, outcome in self.to_store]
        return hashlib.sha256(repr(shown).encode()).hexdigest()

    def require_rows(self) -> None:
        if self.reading.questions:
            raise Unsettled(self.reading.questions)
        if not self.sources:
            raise Refusal(_NO_ROWS)


def read_list_plan(
    session: Session,
    actor: Actor,
    project: Project,
    name: str,
    content: bytes,
    options: Options,
    reason: str = "",
    section: Section | None = None,
) -> ListPlan:
    """Its rows have no outcomes until it is previewed or committed."""
    actor.require(_TAKERS[name][1], project.id)
    if name == "lots" and not sections_of(session, project.id):
        raise Refusal(NO_SECTION)
    options = replace(options, remembered=remembered_mappings(session, project.id))
    reading, rows = read_list(content, name, options, store_of(session).home)
    return ListPlan(name, actor, project, section, remark(reason, "reason"), reading, rows)


def preview_list(store: Store, plan: ListPlan) -> None:
    if plan.sources:
        with trying(store, plan.actor, plan.project.id) as trial:
            _run(trial, plan)


def commit_list(store: Store, plan: ListPlan, upload: Upload, fingerprint: str, skip_errors: bool = False) -> None:
    """`fingerprint` is the preview's."""
    plan.require_rows()
    with trying(store, plan.actor, plan.project.id) as trial:
        _run(trial, plan)
        counts = plan.counts
        if plan.to_store and plan.fingerprint != fingerprint:
            raise Conflict(_OUTDATED)
        require_no_errors(0 if skip_errors else counts["error"])
        done = {"added": counts["new"], "corrected": counts["correction"], "left_out": counts["error"]}
        trial.keep(upload, chosen_mappings(plan.reading), list=plan.name, reason=plan.reason, **done)


def _run(trial: Trial, plan: ListPlan) -> None:
    taker = _TAKERS[plan.name][0](trial, plan.project, plan.sources, plan.reason, plan.section)
    plan.rows = []
    for row in plan.sources:
        plan.rows.append((row, _outcome(taker, row)))
        if taker.writes > MOST_CHANGES:
            raise Refusal(_TOO_MANY.format(most=MOST_CHANGES))


def _outcome(taker: Taker, row: Row) -> Outcome:
    try:
        if row.problems:
            raise Refusal.of(row.problems)
        return taker.take(row)
    except Refusal as refusal:
        problems = refusal.problems or [Problem("", refusal.message)]
        # The lot's form has a field of layers for each zone.
        problems = [replace(each, field="layers") if each.field.startswith("layers_") else each for each in problems]
        return Outcome("error", list(dict.fromkeys(map(row.placed, problems))), isinstance(refusal, Differs))
