"""A row of the registers: an entry, and at most one of its certificates.

A certificate can clear what a lot owes, so nothing about one is assumed, and none joins a stored entry unasked.
"""

from collections import defaultdict
from collections.abc import Hashable
from contextlib import suppress
from dataclasses import replace
from datetime import date
from functools import cached_property
from typing import Any

from forms.importing.lists.changes import Change, Outcome, Taker, changes_in, one_of, pieces, required
from forms.importing.lists.columns import NO_END, SERVICE
from forms.importing.lists.rows import Row
from forms.registers import detail_fields, processes_of, read_certificate, read_register_entry
from models.registers import REGISTERS, RegisterCertificate, RegisterEntry
from qa.errors import Refusal
from qa.rules.catalogue import usable_packs
from qa.rules.pack import Field, thaw
from qa.rules.wording import show_reading, with_unit
from qa.text import Text, listed
from qa.workflow import registers
from qa.workflow.registers import NewCertificate, NewEntry

_Paper = NewCertificate | RegisterCertificate
_PROCESS_ALIASES = {
    "butt_fusion": ("热熔", "热熔焊", "热熔焊接", "热熔连接", "热熔对接焊", "butt"),
    "electrofusion": ("电熔", "电熔焊", "电熔焊接"),
}
_NO_LAST_DAY = Text("请填写有效期止；长期有效的填“长期”。", "Give its last day. If it never expires, write “No end”.")
_NOT_OF_THIS_SORT = Text("{sort}没有此项，请留空。", "A {sort} has no such thing. Leave it empty.")
_WITHDRAWN = Text(
    "该证书已被撤销（{reason}），不能通过导入恢复。请删去此行，或在其页面重新登记。",
    "This certificate was withdrawn ({reason}), and no file brings it back. Remove the row, or enter it on its page.",
)
_UNCLEAR = Text(
    "无法判断这是换证，还是更正已有的证书（{paper}）。换证请把两份都列入文件；更正请先在其页面撤销原证书。",
    "This may renew a stored certificate ({paper}), or correct it. "
    "To renew, list both in the file. To correct, withdraw the old one on its page first.",
)
_ADDS = Text("另有证书 {new}", "Further certificate {new}")
_REPLACES = Text(
    "证书 {old} → {new}（更正会撤销原证书及其扫描件）",
    "Certificate {old} → {new} (correcting withdraws the old one, with its scan)",
)


class RegisterTaker(Taker):
    @cached_property
    def _entries(self) -> dict[tuple[str, str], registers.Listed]:
        stored = registers.entries_of(self.trial.session, self.project.id, withdrawn=True)
        return {(entry.sort, entry.no): (entry, papers) for entry, papers in stored}

    @cached_property
    def _details(self) -> dict[str, dict[str, Field]]:
        return {sort: detail_fields(sort, self.trial.home) for sort in REGISTERS}

    @cached_property
    def _processes(self) -> dict[str, Text]:
        return processes_of(usable_packs(self.trial.home))

    @cached_property
    def _in_file(self) -> dict[Hashable, list[NewCertificate]]:
        papers: dict[Hashable, list[NewCertificate]] = defaultdict(list)
        for row in self.rows:
            with suppress(Refusal):
                if paper := self._certificate(row):
                    papers[row.values["sort"], row.values.get("no")].append(paper)
        return papers

    @cached_property
    def _added(self) -> set[Hashable]:
        """The entries that this file makes."""
        return set()

    def take(self, row: Row) -> Outcome:
        new, paper = self._entry(row), self._certificate(row)
        thing = (new.sort, new.no)
        wanted = self._shown(new, row.values.get("state"))
        self.require_agreement(row, thing, wanted)
        entry, papers = self._entries.get(thing, (None, []))
        stored = self._shown(entry, _state(entry)) if entry else {}
        changes = changes_in(row, stored, wanted)
        is_new = entry is None or thing in self._added
        old = None
        if paper and any(not held.withdrawn_at and _says(paper, held, exactly=is_new) for held in papers):
            paper = None
        elif paper:
            old = None if is_new else self._replaced(paper, papers, self._in_file[thing])
            paper = replace(paper, number=paper.number or old.number) if old else paper
            words = _REPLACES if old else _ADDS
            said = words.format(old=old and self._described(old), new=self._described(paper))
            changes.append(Change("valid_to", self._described(paper) if is_new else said))
        if entry and not changes:
            return Outcome("present")
        if not is_new:
            self.require_reason(changes)
        self._entries[thing] = self._store(entry, new, row.values.get("state"), old, paper)
        if not is_new:
            return Outcome("correction", [change.words for change in changes], differs=True)
        self._added.add(thing)
        particulars = listed([REGISTERS[new.sort], *wanted.values()])
        return Outcome("new", [particulars, self._described(paper)] if paper else [particulars])

    def _store(
        self,
        entry: RegisterEntry | None,
        new: NewEntry,
        state: str | None,
        old: RegisterCertificate | None,
        paper: NewCertificate | None,
    ) -> registers.Listed:
        with self.storing() as use:
            entry = entry or registers.add_entry(*use, new)
            state = state or _state(entry)
            name, details = new.name or entry.name, entry.details | dict(new.details)
            if self._shown(replace(new, name=name, details=details), state) != self._shown(entry, _state(entry)):
                registers.change_entry(*use, entry.id, name, details, state == "retired")
            if old:
                registers.withdraw_certificate(*use, old.id, self.reason)
            if paper:
                registers.add_certificate(*use, entry.id, paper)
            return entry, registers.certificates_of(self.trial.session, entry)

    def _entry(self, row: Row) -> NewEntry:
        sort = required(row, "sort")
        others = {name for fields in self._details.values() for name in fields} - self._details[sort].keys()
        for name in row.values.keys() & (others if sort == "welder" else others | {"processes"}):
            raise Refusal.at(name, _NOT_OF_THIS_SORT.format(sort=Text(REGISTERS[sort].zh, sort)))
        form = {name: row.values[name] for name in ("no", "name", *self._details[sort]) if name in row.values}
        return read_register_entry(form, sort, self.trial.home, (), None)

    def _certificate(self, row: Row) -> NewCertificate | None:
        given, sort = row.values, required(row, "sort")
        if given.keys().isdisjoint(("number", "valid_from", "valid_to", "processes")):
            return None
        if sort == "welder" and "valid_to" not in given:  # an empty or unread column must not certify for ever
            raise Refusal.at("valid_to", _NO_LAST_DAY)
        written = pieces(required(row, "processes")) if sort == "welder" else []
        processes = {one_of("processes", piece, self._processes, _PROCESS_ALIASES) for piece in written}
        form = {name: given[name][0].isoformat() for name in ("valid_from", "valid_to") if given.get(name)}
        return read_certificate(form | {"number": given.get("number", "")}, sort, sorted(processes), None)

    def _replaced(
        self, paper: NewCertificate, papers: list[RegisterCertificate], in_file: list[NewCertificate]
    ) -> RegisterCertificate | None:
        """The stored certificate that `paper` corrects, or None if it is a further one."""
        for held in papers:
            if held.withdrawn_at and _says(paper, held):
                raise Refusal.at("valid_to", _WITHDRAWN.format(reason=held.withdrawn_reason))
        standing = [held for held in papers if not held.withdrawn_at and _is_akin(paper, held)]
        akin = [held for held in standing if not any(_says(other, held) for other in in_file)]
        if not akin:
            return None
        if len(akin) > 1 or (paper.valid_from != akin[0].valid_from and paper.valid_to != akin[0].valid_to):
            raise Refusal.at("valid_to", _UNCLEAR.format(paper=self._described(akin[0])))
        return akin[0]

    def _shown(self, entry: NewEntry | RegisterEntry, state: str | None) -> dict[str, Any]:
        shown: dict[str, Any] = {"name": entry.name} if entry.name else {}
        fields = self._details[entry.sort]
        for name, value in thaw(fields, dict(entry.details)).items():
            if field := fields.get(name):
                zh, en = (with_unit(show_reading(field, value, language), field.unit) for language in ("zh", "en"))
                shown[name] = Text(zh, en)
        return shown | ({"state": SERVICE[state]} if state else {})

    def _described(self, paper: _Paper) -> Text:
        days = Text("{start}～{end}", "{start} to {end}").format(start=paper.valid_from, end=paper.valid_to or NO_END)
        processes = [self._processes.get(process, process) for process in paper.processes]
        return listed([*([paper.number] if paper.number else []), days, *processes])


def _state(entry: RegisterEntry) -> str:
    return "retired" if entry.retired else "in_use"


def _says(paper: NewCertificate, held: RegisterCertificate, exactly: bool = False) -> bool:
    """Whether they are the same certificate. Unless `exactly`, a row may leave out its number."""
    facts = [(each.purpose, each.valid_from, each.valid_to, set(each.processes)) for each in (paper, held)]
    return facts[0] == facts[1] and (paper.number == held.number or not (paper.number or exactly))


def _is_akin(paper: NewCertificate, held: RegisterCertificate) -> bool:
    """Whether one could be a mistake for the other."""
    overlap = max(paper.valid_from, held.valid_from) <= min(paper.valid_to or date.max, held.valid_to or date.max)
    if held.purpose != "certificate" or not overlap:
        return False
    if paper.number and held.number:
        return paper.number == held.number or _says(replace(paper, number=""), held)
    return not paper.processes or not set(paper.processes).isdisjoint(held.processes)
