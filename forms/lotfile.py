"""A lot file: a section, its records and, optionally, the lot and the registers."""

from collections.abc import Mapping

from forms.checking import CheckedFile, check_record
from forms.records import read_section
from qa.errors import Refusal
from qa.text import Text


def check_lot_file(document: object) -> CheckedFile:
    if not isinstance(document, Mapping) or not isinstance(document.get("records"), list):
        raise Refusal(
            Text(
                '文件应为 {"section": {…}, "records": […]} 形式的 JSON。',
                'The file must be JSON of the form {"section": {…}, "records": […]}.',
            )
        )
    specification = read_section(document.get("section"))
    return CheckedFile(specification, [check_record(specification, given) for given in document["records"]])
