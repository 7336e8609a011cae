import pytest

from forms.sheets.options import Unsettled
from forms.textfiles import UnknownEncoding, decode
from tests.support.sheets import EXAMPLES, checked


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("編號,樁號,日期,焊工", "big5"),
        ("番号,測点,日付,溶接者", "cp932"),
        ("Welder,Notes\nやまだ,異常なし", "euc-jp"),
        ("번호,위치,날짜,용접공,온도", "cp949"),
        ("Welder,Notes\nИванов,Стык\nПетров,Дата", "cp1251"),
        ("Größe,Prüfer,Schweißer,Kühlzeit,Wärmezeit,Fügedruck", "cp1252"),
    ],
)
def test_another_code_page_is_not_read_as_gbk(text, encoding):
    content = text.encode(encoding)
    assert content.decode("gb18030") != text
    with pytest.raises(UnknownEncoding, match=f"may be {encoding}.*--encoding"):
        decode(content)
    assert decode(content, encoding) == text


@pytest.mark.parametrize(
    "text",
    [
        "编号,桩号,焊工\n1,K0+010,王喆\n2,K0+020,李堃",
        "Welder\n刘䶮\n𠮷示例\n闫燚\n逯赟\n亓翀",
        "Welder\n" + "\n".join(f"琪鑫-{count}" for count in range(300)),
        "Welder\n張偉強\n陳國華\n劉東輝\n黃鵬飛",
        "編號,樁號,日期,焊工,加熱板溫度",
        "Piston (mm²)",
        "Plate (℃),ρd,Φ160,√,×,Ⅲ",
    ],
)
def test_gbk_is_never_asked_about(text):
    assert decode(text.encode("gb18030")) == text


def test_the_question_is_settled_by_its_option():
    text = (EXAMPLES / "sheets" / "electrofusion.csv").read_text(encoding="utf-8-sig").replace("W1", "やまだ たろう")
    with pytest.raises(Unsettled, match="--encoding cp932"):
        checked(text.encode("cp932"))
    assert checked(text.encode("cp932"), answers={"encoding": "cp932"})[0].readings["welder"] == "やまだ たろう"
