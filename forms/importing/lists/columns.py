"""Each list's columns, described as a kind of record is, so that the same readers, exports and templates serve."""

import json
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

from forms.registers import detail_fields
from forms.sheets.words import KIND, LOT
from models.registers import REGISTERS
from qa.rules.pack import Document, Field, Kind
from qa.text import Text

LISTS = {
    "lots": Text("检验批", "Lots"),
    "nonconformances": Text("不合格项", "Nonconformances"),
    "registers": Text("台账", "Registers"),
}
STATE = Text("状态", "State")
SERVICE = {"in_use": Text("在用", "In use"), "retired": Text("停用", "Retired")}
NO_END = Text("长期", "No end")

_NUMBER = Text("编号", "Number")
_CHOICE_ALIASES = {
    "machine": "热熔焊机,电熔焊机,电焊机,热熔对接焊机,fusion machine,welding machine",
    "gauge": "精密压力表,数字压力表,pressure gauge",
    "in_use": "在岗,在场,使用中,正常,active",
    "retired": "已退场,退场,离场,报废,left the site",
}


def _column(name: str, label: Text, aliases: str = "", sort: str = "text", **more: Any) -> Document:
    return {"name": name, "type": sort, "label": label.as_json(), "aliases": aliases.split(","), **more}


def _choice(name: str, label: Text, aliases: str, choices: Mapping[str, Text]) -> Document:
    described = [
        {"value": value, "label": words.as_json(), "aliases": _CHOICE_ALIASES.get(value, value).split(",")}
        for value, words in choices.items()
    ]
    return _column(name, label, aliases, "choice", choices=described)


def _detail(field: Field) -> Document:
    choices = [{"value": value, "label": choice.label.as_json()} for value, choice in field.choices.items()]
    more = {"unit": field.unit, "range": [str(field.low), str(field.high)], "choices": choices}
    return _column(field.name, field.label, ",".join(field.aliases), field.type, **more)


_COLUMNS = {
    "lots": [
        _column("no", LOT, "编号,检验批编号,检验批号,批号,number,lot no,lot number"),
        _column("section", Text("管段", "Section"), "管段名称,所属管段,section name"),
        _column("work", Text("分项", "Work"), "分项工程,分项名称,分项工程名称,工序,sort of work"),
        _column("from", Text("起点桩号", "From"), "起点,起始桩号,桩号起,起桩号,start,from chainage", "chainage"),
        _column("to", Text("终点桩号", "To"), "终点,终止桩号,结束桩号,桩号止,止桩号,end,to chainage", "chainage"),
        _column("zones", Text("回填部位", "Zones"), "zone"),
        _column("layers", Text("层数", "Layers"), "回填层数,分层数"),
        _column("stretch", Text("起止桩号", "Stretch"), "桩号,桩号范围,起讫桩号,起止里程,里程,chainage"),
    ],
    "nonconformances": [
        _column("no", _NUMBER, "记录编号,焊口编号,焊缝编号,record,record no"),
        _column("kind", KIND),
        _column("lot", LOT, "检验批编号,检验批号,lot no"),
        _column("chainage", Text("桩号", "Chainage"), "", "chainage"),
        _column("opened", Text("发现时间", "Opened"), "", "time"),
        _column("state", STATE, "status"),
        _column("cause", Text("原因", "Cause"), "原因分析,不合格原因", multiline=True),
        _column("remedy", Text("整改措施", "Remedy"), "措施,处理措施,纠正措施,corrective action", multiline=True),
        _column("responsible", Text("责任人", "Responsible"), "整改责任人,整改人,负责人,who", multiline=True),
        _column("due", Text("期限", "Due"), "整改期限,完成期限,due date,by when,deadline", "time"),
    ],
    "registers": [
        _choice("sort", Text("台账", "Register"), "台账类别", REGISTERS),
        _column(
            "no",
            _NUMBER,
            "焊工编号,焊工代号,焊工号,钢印号,焊工钢印号,焊机编号,压力表编号,设备编号,仪表编号,器具编号,管理编号,"
            "welder no,welder number,welder id,stamp no,machine no,machine number,gauge no,gauge number,equipment no",
        ),
        _column(
            "name", Text("姓名或型号", "Name or model"), "姓名,焊工姓名,型号,规格型号,型号规格,厂家与型号,"
            "welder name,model,make and model",
        ),
        _choice("state", STATE, "使用状态,status", SERVICE),
        _column(
            "number", Text("证书编号", "Certificate"), "证书号,证号,焊工证号,焊工证编号,资格证号,资格证编号,"
            "校准证书编号,检定证书编号,certificate no,certificate number,cert no",
        ),
        _column(
            "valid_from", Text("有效期起", "Valid from"), "发证日期,取证日期,生效日期,有效期自,校准日期,检定日期,"
            "calibrated,calibrated on,calibration date,issued,issue date", "time",
        ),
        _column(
            "valid_to", Text("有效期止", "Valid to"), "有效期,有效期至,有效期限,证书有效期,到期日期,截止日期,"
            "下次校准日期,下次检定日期,valid until,expires,expiry,expiry date,due,due date", "time",
        ),
        _column("processes", Text("焊接方法", "Processes"), "焊接方式,合格项目,持证项目,作业项目,process"),
    ],
}  # fmt: skip


def list_kind(name: str, home: Path) -> Kind:
    sorts = REGISTERS if name == "registers" else ()
    details = {field.name: _detail(field) for sort in sorts for field in detail_fields(sort, home).values()}
    return _kind(name, json.dumps(list(details.values())))


@lru_cache(maxsize=16)  # the readers of headings keep what they have worked out for each kind
def _kind(name: str, details: str) -> Kind:
    fields = [*_COLUMNS[name], *json.loads(details)]
    return Kind({"id": f"list.{name}", "label": LISTS[name].as_json(), "fields": fields, "values": [], "rules": []})


def written_fields(kind: Kind) -> list[Field]:
    """Those that an export or a template has: a stretch is written as its two ends."""
    return [field for field in kind.fields.values() if field.name != "stretch"]
