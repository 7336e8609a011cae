"""Follows each hash chain from its first event to its recorded end."""

from collections.abc import Iterator
from itertools import groupby

from sqlalchemy import Connection

from models.events import INSTALLATION
from qa.integrity.report import ChainEnd, Report
from qa.integrity.rows import Row, rows_of
from qa.text import Text
from qa.workflow.journal import event_hash

_GONE = Text("{chain}：事件 {first} 至 {last} 已被删除。", "{chain}: events {first} to {last} were removed.")
_ONE_GONE = Text("{chain}：事件 {first} 已被删除。", "{chain}: event {first} was removed.")
_ALTERED = Text("{chain}：事件 {number}（{action}）已被改动。", "{chain}: event {number} ({action}) was altered.")
_WRONG_END = Text("{chain}：事件链的末端与所记的不符。", "{chain}: the chain does not end where it was left.")
_NO_EVENTS = Text("{chain}：事件链已被删除。", "{chain}: its chain of events was removed.")


def walk_chains(connection: Connection, report: Report) -> Iterator[Row]:
    """Yields the events that are sound, or that follow a gap and so cannot be checked."""
    codes = {row["id"]: row["code"] for row in rows_of(connection, "projects")}
    ends = {row["id"]: (row["length"], row["head"]) for row in rows_of(connection, "chains")}
    unseen = codes.keys() | {key for key, (length, _) in ends.items() if length}
    for chain_id, events in groupby(rows_of(connection, "events", in_order=True), lambda event: event["chain_id"]):
        unseen.discard(chain_id)
        name, length, head = _name(chain_id, codes), 0, ""
        for event in events:
            if event["number"] != length + 1:
                report.faults.append(_gone(name, length + 1, event["number"] - 1))
                yield event
            elif _follows(head, event):
                yield event
            else:
                report.faults.append(_ALTERED.format(chain=name, number=event["number"], action=event["action"]))
            length, head = event["number"], event["hash"]
        end = ends.get(chain_id, (0, ""))
        if end[0] > length:
            report.faults.append(_gone(name, length + 1, end[0]))
        elif end != (length, head):
            report.faults.append(_WRONG_END.format(chain=name))
        report.chains.append(ChainEnd(name, length, head))
    report.faults += [_NO_EVENTS.format(chain=_name(chain_id, codes)) for chain_id in sorted(unseen)]


def _follows(previous: str, event: Row) -> bool:
    try:
        return bool(event_hash(previous, event) == event["hash"])
    except (AttributeError, TypeError):
        return False


def _gone(chain: Text, first: int, last: int) -> Text:
    return (_ONE_GONE if first == last else _GONE).format(chain=chain, first=first, last=last)


def _name(chain_id: int, codes: dict[int, str]) -> Text:
    if chain_id == INSTALLATION:
        return Text("用户与项目", "Users and projects")
    return Text("项目 {code}", "Project {code}").format(code=codes.get(chain_id, f"#{chain_id}"))
