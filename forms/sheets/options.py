"""What a user may settle about a file, and the questions that call for it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from qa.errors import Refusal
from qa.text import Text, listed

IGNORE = "ignore"

# Each option's answers. The command line takes them as `--dates dmy`, and a page shows them as choices.
ANSWERS = {
    "dates": {
        "dmy": Text("日/月/年", "day/month/year"),
        "mdy": Text("月/日/年", "month/day/year"),
        "ymd": Text("年/月/日", "year/month/day"),
    },
    "decimal": {
        "point": Text("小数点是“.”：1,234 为一千多", "the decimal mark is a point: 1,234 is over a thousand"),
        "comma": Text("小数点是“,”：1,234 为一点几", "the decimal mark is a comma: 1,234 is a little over one"),
    },
    "ticks": {
        "yes": Text("√ 表示“有”，× 表示“无”", "√ means it was found, and × that it was not"),
        "good": Text("√ 表示检查合格，× 表示不合格", "√ means the check passed, and × that it failed"),
    },
    "percent": {
        "fraction": Text("0.12 即 12%", "0.12 is 12 %"),
        "plain": Text("0.12 即 0.12%", "0.12 is 0.12 %"),
    },
    "rounded": {
        "blank": Text("这些条码留空", "leave those codes out"),
        "keep": Text("照原样保存", "keep them as they stand"),
    },
    "clock": {
        "hours": Text("2:30 是 2 小时 30 分", "2:30 is two and a half hours"),
        "minutes": Text("2:30 是 2 分 30 秒", "2:30 is two and a half minutes"),
    },
    "once": {
        "all": Text("适用于各条记录", "it holds for every record"),
        "first": Text("只属于第一条记录", "it is the first record's only"),
    },
    "encoding": {
        "utf-8": Text("UTF-8", "UTF-8"),
        "gb18030": Text("简体中文 (GBK)", "Simplified Chinese (GBK)"),
        "big5": Text("繁体中文 (Big5)", "Traditional Chinese (Big5)"),
        "cp932": Text("日文 (Shift JIS)", "Japanese (Shift JIS)"),
        "euc-jp": Text("日文 (EUC-JP)", "Japanese (EUC-JP)"),
        "cp949": Text("韩文 (EUC-KR)", "Korean (EUC-KR)"),
        "cp1251": Text("西里尔文 (Windows-1251)", "Cyrillic (Windows-1251)"),
        "koi8-r": Text("西里尔文 (KOI8-R)", "Cyrillic (KOI8-R)"),
        "cp866": Text("西里尔文 (DOS)", "Cyrillic (DOS)"),
        "cp1252": Text("西欧 (Windows-1252)", "Western (Windows-1252)"),
        "utf-16-le": Text("UTF-16", "UTF-16"),
    },
}
OPTION_LABELS = {
    "dates": Text("日期顺序", "Order of dates"),
    "decimal": Text("小数点", "Decimal mark"),
    "ticks": Text("缺陷栏中的 √ 和 ×", "√ and × under a defect"),
    "percent": Text("小于 1 的百分数", "Percentages under 1"),
    "rounded": Text("被舍入的条码", "Rounded codes"),
    "clock": Text("2:30 这样的时长", "Durations such as 2:30"),
    "once": Text("只写了一次的值", "A value that is written once"),
    "encoding": Text("文字编码", "Text encoding"),
}


@dataclass(frozen=True)
class Options:
    kind: str | None = None
    answers: Mapping[str, str] = field(default_factory=dict)  # by the keys of ANSWERS
    # By a column's heading or letter: a field, IGNORE, or a field and its unit as `gauge_mpa:bar`.
    columns: Mapping[str, str] = field(default_factory=dict)
    # The same, by kind and then heading, from earlier imports. It yields to `columns`.
    remembered: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    sheets: tuple[str, ...] = ()  # none means all


@dataclass(frozen=True)
class Question:
    option: str  # a key of ANSWERS, `kind` or `map`
    words: Text
    example: str = ""  # of an answer on the command line, where the option has no fixed ones

    def with_remedy(self) -> Text:
        """For the command line, which cannot ask."""
        ways: list[Text | str] = [
            Text("--{option} {answer}（{meaning}）", "--{option} {answer} ({meaning})").format(
                option=self.option, answer=answer, meaning=meaning
            )
            for answer, meaning in ({} if self.example else ANSWERS[self.option]).items()
        ]
        remedy = Text("{words}请指定：{ways}。", "{words} Settle it with: {ways}.")
        return remedy.format(words=self.words, ways=listed(ways or [f"--{self.option} {self.example}"]))


class Unsettled(Refusal):
    """The file can be read in more than one way."""

    def __init__(self, questions: list[Question]) -> None:
        self.questions = questions
        said = [question.with_remedy() for question in questions]
        super().__init__(Text("".join(words.zh for words in said), " ".join(words.en for words in said)))


class Ambiguous(Exception):
    """One cell that can be read in more than one way. `words` has a `{place}` for whoever knows it."""

    def __init__(self, option: str, words: Text) -> None:
        super().__init__(option)
        self.option, self.words = option, words
