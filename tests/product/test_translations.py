"""Every string that a user reads exists in both languages."""

import ast
import re
from pathlib import Path

import pytest
from jinja2 import Environment, nodes

from qa.rules.catalogue import usable_packs

ROOT = Path(__file__).resolve().parents[2]
HAN = re.compile(r"[\u4e00-\u9fff]")
PLACE = re.compile(r"\{(\w+)[^{}]*\}")
# An English word, as opposed to a symbol, a unit or a name such as PDF, MPa or pipeqa.
WORD = re.compile(r"\b(?!pipeqa|iPad|min\b|xlsx|kPa)[A-Za-z][a-z]{2,}\b")
JS_STRING = r""""(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\.)*`"""
JS_PAIR = re.compile(rf"\b(?:t|text)\(\s*({JS_STRING}),\s*({JS_STRING})")


def files(pattern, *folders):
    return [path for folder in folders for path in (ROOT / folder).rglob(pattern) if "vendor" not in path.parts]


def python_trees():
    for path in files("*.py", "cli", "forms", "models", "qa", "reports", "web"):
        yield path, ast.parse(path.read_text(encoding="utf-8"))


def template_trees():
    for path in files("*.html", "web/templates"):
        yield path, Environment().parse(path.read_text(encoding="utf-8"))


def python_pairs():
    for path, tree in python_trees():
        for call in ast.walk(tree):
            if isinstance(call, ast.Call) and ast.unparse(call.func).rpartition(".")[2] in ("Text", "t"):
                halves = [part.value for part in call.args[:2] if isinstance(part, ast.Constant)]
                if len(halves) == min(2, len(call.args)) > 0:
                    yield f"{path}:{call.lineno}", *[*halves, ""][:2]


def template_pairs():
    for path, tree in template_trees():
        for call in tree.find_all(nodes.Call):
            if getattr(call.node, "name", "") == "t" and all(isinstance(part, nodes.Const) for part in call.args):
                yield f"{path}:{call.lineno}", *[*(part.value for part in call.args), ""][:2]


def script_pairs():
    for path in files("*.js", "web/static"):
        for zh, en in JS_PAIR.findall(path.read_text(encoding="utf-8")):
            yield str(path), *(re.sub(r"\$\{.*?\}", "", half[1:-1]) for half in (zh, en))


def pack_pairs():
    def walk(part, place):
        if isinstance(part, dict) and part.keys() == {"zh", "en"}:
            yield place, part["zh"], part["en"]
        elif isinstance(part, dict | list):
            for inner in part.values() if isinstance(part, dict) else part:
                yield from walk(inner, place)

    for pack in usable_packs():
        yield from walk(pack.document, pack.id)


def fault(zh, en):
    bare_zh, bare_en = PLACE.sub("", zh), PLACE.sub("", en)
    if not HAN.search(zh) and len(WORD.findall(bare_zh)) > 1:
        return "the Chinese half is English"
    if HAN.search(zh) and not en.strip():
        return "the English half is empty"
    if len(HAN.findall(en)) > len(re.findall("[A-Za-z]", bare_en)):
        return "the English half is Chinese"
    return "the halves fill different places" if len(set(PLACE.findall(zh))) != len(set(PLACE.findall(en))) else None


@pytest.mark.parametrize("pairs", [python_pairs, template_pairs, script_pairs, pack_pairs])
def test_each_pair_has_both_languages(pairs):
    found = list(pairs())
    assert len(found) > 20
    assert [(place, zh, fault(zh, en)) for place, zh, en in found if fault(zh, en)] == []


@pytest.mark.parametrize(
    ("zh", "en"), [("Save this", "Save this"), ("保存", "保存"), ("保存", ""), ("{n} 条", "records")]
)
def test_a_faulty_pair_is_noticed(zh, en):
    assert fault(zh, en)


def test_templates_have_no_words_outside_a_pair():
    loose = []
    for path, tree in template_trees():
        css_classes = [block.body for block in tree.find_all(nodes.Block) if block.name == "width"]
        outputs = [output for output in tree.find_all(nodes.Output) if [output] not in css_classes]
        written = [part for output in outputs for part in output.nodes if isinstance(part, nodes.TemplateData)]
        markup = " ".join(part.data for part in sorted(written, key=lambda part: part.lineno))
        spoken = re.findall(r'(?:title|alt|placeholder|aria-label)="([^"]*)"', markup)
        prose = re.sub(r"<(code|pre|kbd)\b.*?</\1>|<[^<>]*>|&\w+;|[\w-]+=\"[^\"]*\"", " ", markup, flags=re.S)
        loose += [(path.name, word) for text in (prose, *spoken) for word in WORD.findall(text) + HAN.findall(text)]
    assert loose == []


def test_views_and_commands_speak_only_through_pairs():
    loose = [
        f"{path}:{call.lineno}"
        for path, tree in python_trees()
        for call in ast.walk(tree)
        if isinstance(call, ast.Call)
        for said in [
            *(call.args[:1] if ast.unparse(call.func) in ("flash", "click.echo", "print") else ()),
            *(keyword.value for keyword in call.keywords if keyword.arg == "help"),
        ]
        for part in (said.values if isinstance(said, ast.JoinedStr) else [said])
        if isinstance(part, ast.Constant) and (HAN.search(str(part.value)) or len(WORD.findall(str(part.value))) > 1)
    ]
    assert loose == []
