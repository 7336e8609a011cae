"""Click's own words, in help and in usage errors. It has no Chinese of its own."""

import sys

from qa.text import Text

# The English half is Click's, to the letter. Of a singular and a plural, it is the singular.
PHRASES = (
    Text("用法：", "Usage:"),
    Text("选项", "Options"),
    Text("命令", "Commands"),
    Text("显示此说明并退出。", "Show this message and exit."),
    Text("默认：{default}", "default: {default}"),
    Text("环境变量：{var}", "env var: {var}"),
    Text("必填", "required"),
    Text("已中止。", "Aborted!"),
    Text("错误：{message}", "Error: {message}"),
    Text("错误：输入无效", "Error: invalid input"),
    Text("运行 {command} {option} 查看说明。", "Try '{command} {option}' for help."),
    Text("缺少命令。", "Missing command."),
    Text("缺少参数", "Missing argument"),
    Text("缺少选项", "Missing option"),
    Text("没有命令 {name!r}。", "No such command {name!r}."),
    Text("没有选项 {name!r}。", "No such option {name!r}."),
    Text("是否想用 {possibility}？", "Did you mean {possibility}?"),
    Text("多余的参数（{args}）", "Got unexpected extra argument ({args})"),
    Text("选项 {name!r} 需要一个值。", "Option {name!r} requires an argument."),
    Text("选项 {name!r} 不带值。", "Option {name!r} does not take a value."),
    Text("{param_hint} 的值无效：{message}", "Invalid value for {param_hint}: {message}"),
    Text("{value!r} 不是可选的值：{choice}。", "{value!r} is not {choice}."),
    Text("可选：\n\t{choices}", "Choose from:\n\t{choices}"),
    Text("{value!r} 不是有效的数（{number_type}）。", "{value!r} is not a valid {number_type}."),
    Text("{value} 不在 {range} 的范围内。", "{value} is not in the range {range}."),
    Text("文件", "file"),
    Text("文件夹", "directory"),
    Text("路径", "path"),
    Text("{name} {filename!r} 不存在。", "{name} {filename!r} does not exist."),
    Text("应为{name}，但 {filename!r} 是文件。", "{name} {filename!r} is a file."),
    Text("应为{name}，但 {filename!r} 是文件夹。", "{name} {filename!r} is a directory."),
    Text("{name} {filename!r} 不可读。", "{name} {filename!r} is not readable."),
    Text("{name} {filename!r} 不可写。", "{name} {filename!r} is not writable."),
)
_SPEAKERS = ("core", "decorators", "exceptions", "formatting", "parser", "termui", "types")


def speak_chinese() -> None:
    """Click asks gettext, which would need a compiled catalogue and would follow LANGUAGE, not PIPEQA_LANG."""
    chinese = {phrase.en: phrase.zh for phrase in PHRASES}
    lookups = {
        "_": lambda words: chinese.get(words, words),
        "ngettext": lambda one, several, count: chinese.get(one) or (one if count == 1 else several),
    }
    for name in _SPEAKERS:
        vars(sys.modules[f"click.{name}"]).update(lookups)
