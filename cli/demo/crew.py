"""What the sample inspector and supervisor do with a lot."""

import uuid
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from cli.demo import pictures
from cli.demo.series import Planned, Readings, Script
from forms.intake import receive
from models.projects import Lot
from models.store import Store
from qa.errors import Refusal
from qa.workflow.access import Actor
from qa.workflow.attachments import attach
from qa.workflow.desk import stamp_of
from qa.workflow.journal import writing
from qa.workflow.nonconformances import Remedy, plan_remedy
from qa.workflow.reviewing import Signature, accept_lot, return_lot
from qa.workflow.revisions import Entry
from qa.workflow.sampling import draw_samples
from qa.workflow.submitting import submit_lot

_EXAMINED = "补填抽检结果"


@dataclass(frozen=True)
class Crew:
    store: Store
    inspector: Actor
    supervisor: Actor
    admin: Actor


class LotWork:
    def __init__(self, crew: Crew, lot: Lot, readings: Readings) -> None:
        self._crew, self._lot, self._readings = crew, lot, readings
        self._data: dict[str, dict[str, Any]] = {}
        self._revisions: dict[str, int] = {}
        self._faulty: set[str] = set()
        self._comments: dict[str, str] = {}

    def record(self, planned: list[Planned]) -> None:
        entries = {str(uuid.uuid4()): each for each in planned}
        self._enter({key: self._pictured(each.data, each.photo) for key, each in entries.items()})
        for key, each in entries.items():
            if each.fault and each.good:
                self._follow_up(key, each.fault, each.good)

    def examine(self, sampling: Script, with_fault: bool) -> None:
        """Draws and examines joints until none is owed. A fault in one of them doubles the sample."""
        crew, lot = self._crew, self._lot
        fault = sampling.get("fault") if with_fault else None
        while draws := draw_samples(crew.store, crew.inspector, lot.project_id, lot.id):
            results = {
                key: self._data[key] | self._readings.vary(sampling["readings"]) | {"sample_round": draw.round}
                for draw in draws
                for key in draw.drawn
            }
            spoilt = next((key for key in results if key not in self._faulty), None)
            if fault and spoilt:
                self._enter(results | {spoilt: results[spoilt] | fault["readings"]}, _EXAMINED)
                self._follow_up(spoilt, fault, results[spoilt])
            else:
                self._enter(results, _EXAMINED)
            fault = None

    def review(self, script: Script) -> None:
        crew, lot, state = self._crew, self._lot, script.get("state", "accepted")
        if state == "open":
            return
        submit_lot(crew.store, crew.inspector, lot.project_id, lot.id)
        decision = (crew.store, crew.supervisor, lot.project_id, lot.id, stamp_of(crew.store, lot.id))
        if state == "returned":
            return_lot(*decision, script["comment"], self._comments)
        elif state == "accepted":
            signature = Signature(drawing=pictures.signature(crew.supervisor.name))
            accept_lot(*decision, signature, "资料齐全，同意验收。", reason=script.get("reason", ""))

    def _follow_up(self, key: str, fault: Script, good: dict[str, Any]) -> None:
        crew, at = self._crew, datetime.fromisoformat(good["at"])
        self._faulty.add(key)
        if "comment" in fault:
            self._comments[key] = fault["comment"]
        if "cause" in fault:
            remedy = Remedy(fault["cause"], fault["remedy"], crew.inspector.name, at.date() + timedelta(3))
            plan_remedy(crew.store, crew.inspector, self._lot.project_id, key, remedy)
        if "corrected" in fault:
            self._enter({key: good}, fault["corrected"])
        if "rework" in fault:
            later = (at + timedelta(hours=int(fault.get("hours_later", 3)))).isoformat(timespec="minutes")
            rework = good | {"no": f"{good['no']}R", "reworks": good["no"], "at": later}
            self._enter({str(uuid.uuid4()): self._pictured(rework, fault["rework"])})

    def _pictured(self, data: dict[str, Any], caption: str) -> dict[str, Any]:
        if not caption:
            return data
        with writing(self._crew.store, self._crew.inspector, self._lot.project_id, "record") as journal:
            sha256 = attach(journal, pictures.photo(data["no"], data["chainage"]))
        return data | {"photos": [{"sha256": sha256, "taken_at": data["at"], "caption": caption}]}

    def _enter(self, records: dict[str, dict[str, Any]], reason: str = "") -> None:
        entries = [Entry(key, self._lot.id, data, self._revisions.get(key), reason) for key, data in records.items()]
        for receipt in receive(self._crew.store, self._crew.inspector, entries):
            if receipt.revision is None:
                raise Refusal.of(receipt.problems)
            self._revisions[receipt.id] = receipt.revision
        self._data |= records
