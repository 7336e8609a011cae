"""A row of the list of nonconformances. It can only write the plan of one that a failing record has opened."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from typing import Any

from sqlmodel import select

from forms.importing.lists.changes import Outcome, Taker, changes_in, required
from forms.importing.lists.rows import Row
from forms.scalars import Unreadable, quoted, read_day
from forms.sheets.words import key
from models.projects import Lot
from qa.errors import Refusal
from qa.text import Text
from qa.workflow.lookup import sections_of
from qa.workflow.nonconformances import STATUSES, Case, Remedy, nonconformances_of, plan_remedy
from qa.workflow.packs import current_pack
from qa.workflow.remarks import remark

_NONE = Text(
    "没有记录 {no} 的不合格项。请核对编号、类别和检验批：不合格项由不合格的记录产生，不能从文件新建。",
    "Record {no} has no nonconformance. Check its number, kind and lot: only a failing record opens one, never a file.",
)
_SEVERAL = Text(
    "编号 {no} 有多个不合格项。请保留导出文件中的各列，或在记录页面上填写。",
    "Several nonconformances have the number {no}. Keep the export's other columns, or write it on the record's page.",
)
_STATE_KEPT = Text("状态不取自文件，仍为“{state}”。", "The state is not taken from a file, and stays “{state}”.")


class NonconformanceTaker(Taker):
    @cached_property
    def _cases(self) -> dict[str, list[Case]]:
        cases = defaultdict(list)
        for case in nonconformances_of(self.trial.session, self.project.id):
            cases[case.record.no].append(case)
        return cases

    @cached_property
    def _lots(self) -> dict[str, str]:
        return dict(self.trial.session.exec(select(Lot.id, Lot.no).filter_by(project_id=self.project.id)).all())

    @cached_property
    def _kinds(self) -> set[tuple[str, str]]:
        """Each kind's id, with each name that it has in any of the project's standards."""
        standards = {section.standard for section in sections_of(self.trial.session, self.project.id)}
        kinds = (kind for each in standards for kind in current_pack(self.trial.session, each).kinds.values())
        return {(kind.id, key(name)) for kind in kinds for name in (kind.label.zh, kind.label.en)}

    def take(self, row: Row) -> Outcome:
        wanted = _plan_in(row)
        case = self._case(row, wanted)
        self.require_agreement(row, case.record.id, wanted)
        stored = _plan_of(case)
        changes = changes_in(row, stored, wanted)
        kept = [] if _state_agrees(row, case) else [_STATE_KEPT.format(state=STATUSES[case.status])]
        if not changes:
            return Outcome("present", kept)
        overwritten = [change for change in changes if stored[change.field]]
        with self.storing() as use:
            plan_remedy(*use, case.record.id, replace(Remedy(**stored), **wanted))
            self.require_reason(overwritten)
        return Outcome("correction", [*(change.words for change in changes), *kept], differs=bool(overwritten))

    def _case(self, row: Row, wanted: dict[str, Any]) -> Case:
        no, given = required(row, "no"), row.values
        kind = key(given.get("kind", ""))
        cases = [
            case
            for case in self._cases.get(no, ())
            if given.get("lot") in (None, self._lots[case.record.lot_id])
            and (kind in ("", key(case.record.kind)) or (case.record.kind, kind) in self._kinds)
        ]
        # A voided record may share its number with the one that replaced it.
        tests: tuple[Callable[[Case], bool], ...] = (
            lambda case: "chainage" in given and case.record.chainage == Decimal(given["chainage"]),
            lambda case: "opened" in given and self._opened_then(case, *given["opened"]),
            lambda case: _state_agrees(row, case),
        )
        for test in tests:
            cases = list(filter(test, cases)) or cases
        unchanged = [case for case in cases if wanted.items() <= _plan_of(case).items()]
        if len(cases) != 1 and not unchanged:
            raise Refusal.at("no", (_SEVERAL if cases else _NONE).format(no=quoted(no)))
        return (unchanged or cases)[0]

    def _opened_then(self, case: Case, day: Any, clock: Any) -> bool:
        """To the minute, since Excel drops the seconds when it saves CSV."""
        opened = self.project.local(case.plan.opened_at)
        return opened.date() == day and (clock is None or (opened.hour, opened.minute) == (clock.hour, clock.minute))


def _plan_in(row: Row) -> dict[str, Any]:
    written = {name: remark(row.values.get(name, ""), name) for name in ("cause", "remedy", "responsible")}
    plan: dict[str, Any] = {name: words for name, words in written.items() if words}
    if "due" in row.values:
        try:
            plan["due"] = read_day(row.values["due"][0].isoformat())
        except Unreadable as error:
            raise Refusal.at("due", error.message) from None
    return plan


def _plan_of(case: Case) -> dict[str, Any]:
    return {name: getattr(case.plan, name) for name in ("cause", "remedy", "responsible", "due")}


def _state_agrees(row: Row, case: Case) -> bool:
    label = STATUSES[case.status]
    return key(row.values.get("state", "")) in ("", key(label.zh), key(label.en))
