"""A lot file: a section, its records and, optionally, the lot and the registers."""

from collections.abc import Mapping

from forms.checking import CheckedFile, check_record
from forms.lotplan import read_plan
from forms.lotregisters import read_registers
from forms.records import read_section, unread_section_names
from qa.errors import Refusal
from qa.rules.obligations import LotView, lot_obligations
from qa.text import Text


class CheckedLot(CheckedFile):
    @property
    def blocks(self) -> bool:
        """A failure that a rework has closed no longer blocks; one that is open is among the obligations."""
        return any(obligation.blocking for obligation in self.obligations)


def check_lot_file(document: object) -> CheckedFile:
    if not isinstance(document, Mapping) or not isinstance(document.get("records"), list):
        raise Refusal(
            Text(
                '文件应为 {"section": {…}, "records": […]} 形式的 JSON。',
                'The file must be JSON of the form {"section": {…}, "records": […]}.',
            )
        )
    specification = read_section(document.get("section"))
    unread = unread_section_names(specification, document["section"])
    records = [check_record(specification, given) for given in document["records"]]
    if document.get("lot") is None:
        return CheckedFile(specification, records, section_unread=unread)
    plan = read_plan(specification, document["lot"])
    view = LotView(specification, plan, records, registers=read_registers(specification, document))
    return CheckedLot(specification, records, lot_obligations(view), unread)
