"""What attaching a log would make of a record. Making one stores nothing."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from itertools import pairwise

from forms.loggers.attaching import Attached
from forms.loggers.logs import Log
from forms.loggers.marks import Mark, marked_readings, minutes_at, read_marks
from models.records import Revision
from qa import exact_json
from qa.errors import Problem, Refusal
from qa.rules.judge import Judgement, judge, record_scope
from qa.rules.pack import Kind, Readings, thaw
from qa.rules.specification import Specification
from qa.text import Text, listed

_LONG_GAP = 10  # times the usual interval


@dataclass
class LogPreview:
    log: Log
    specification: Specification
    kind: Kind
    revision: Revision
    zone: str
    marks: list[Mark] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    @property
    def fingerprint(self) -> str:
        channels = [(measure, channel.position, channel.unit) for measure, channel in self.log.channels.items()]
        return exact_json.digest([self.revision.number, channels, [(m.name, m.span) for m in self.marks if m.span]])

    def attached(self) -> Attached:
        if self.log.questions:
            raise Refusal(self.log.questions[0].words)
        if self.problems:
            raise Refusal.of(self.problems)
        return Attached(self.revision, marked_readings(self.log, self.marks))

    def judged(self) -> tuple[Readings, Judgement] | None:
        """None while anything is wrong, which `problems` then names."""
        try:
            readings = self.attached().read(self.specification, None, self.zone)[1]
        except Refusal as refusal:
            self.problems = list(refusal.problems)
            return None
        return readings, judge(self.specification, self.kind, readings)

    @property
    def cautions(self) -> list[Text]:
        log, cautions = self.log, []
        if log.start and (at := self.revision.readings.get("at")):
            day, end = datetime.fromisoformat(at).date(), log.start + timedelta(seconds=int(log.seconds[-1]))
            if not log.start.date() <= day <= end.date():
                words = Text(
                    "文件的日期是 {logged}，而记录的日期是 {day}。请确认没有拿错文件。",
                    "The file is of {logged}, but the record of {day}. Make sure that it is the right file.",
                )
                cautions.append(words.format(logged=log.start.date(), day=day))
        for first, last in (mark.span for mark in self.marks if mark.span):
            gaps = [late - early for early, late in pairwise(log.seconds[first : last + 1])]
            if max(gaps) > max(60, _LONG_GAP * sorted(gaps)[len(gaps) // 2]):
                at_gap = first + gaps.index(max(gaps))
                words = Text(
                    "{start}～{end} min 之间没有读数。", "There are no readings between {start} and {end} min."
                )
                cautions.append(words.format(start=minutes_at(log, at_gap), end=minutes_at(log, at_gap + 1)))
        if replaced := [
            mark.field.label for mark in self.marks if mark.span and self.revision.readings.get(mark.field.name)
        ]:
            words = Text(
                "将替换记录中已有的：{labels}。原内容保留在历史中。",
                "This replaces the record's own: {labels}. Its history keeps them.",
            )
            cautions.append(words.format(labels=listed(list(dict.fromkeys(replaced)))))
        return cautions


def preview_log(
    log: Log, specification: Specification, revision: Revision, zone: str, given: Mapping[str, str]
) -> LogPreview:
    kind = specification.kinds[revision.data["kind"]]
    preview = LogPreview(log, specification, kind, revision, zone)
    if not log.questions:
        single = {name: value for name, value in revision.readings.items() if not isinstance(value, list)}
        scope = record_scope(specification, kind, thaw(kind.fields, single))
        preview.marks, preview.problems = read_marks(log, kind, scope, given)
    return preview
