"""Whether a section may be judged by its standard, and by the limits that the project has entered."""

from qa.errors import Problem, Refusal
from qa.rules.decimals import spelled
from qa.rules.judge import apply_rules, impossibilities, within
from qa.rules.obligations.duties import limit_fault
from qa.rules.pack import BOUNDS, Readings
from qa.rules.specification import Specification, own_bounds
from qa.rules.wording import explain
from qa.text import LANGUAGES, Text

_OUT_OF_SCOPE = Text(
    "{code} 第 {clause} 条：{label}为 {measured}，要求 {required}。{todo}",
    "{code} clause {clause}: {label} is {measured}, required {required}. {todo}",
)
_UNDECIDED = Text("{code} 第 {clause} 条：{todo}", "{code} clause {clause}: {todo}")


def check_scope(specification: Specification) -> None:
    pack = specification.pack
    problems = impossibilities(pack.section, specification.scope)
    for finding in apply_rules(specification, pack.section, specification.scope):
        if finding["status"] in ("fail", "incomplete"):
            zh, en = (explain(pack, pack.section, finding, language) for language in LANGUAGES)
            message = (_OUT_OF_SCOPE if finding["status"] == "fail" else _UNDECIDED).format(
                code=pack.code,
                clause=finding["clause"],
                measured=Text(zh["shown"], en["shown"]),
                **{key: Text(zh[key], en[key]) for key in ("label", "required", "todo")},
            )
            # What is missing is the field to mark, not the figure that could not be judged without it.
            blanks = (name.removeprefix("section.") for name in finding.get("missing", ()))
            subject = pack.section.rules[finding["rule"]].subject or "standard"
            problems.append(Problem(next((name for name in blanks if name in pack.section.fields), subject), message))
    seen = set()
    for position, limit in enumerate(specification.readings.get("limits", [])):
        twice = Text(
            "同一规则只能有一项项目限值，请删去其一。", "A rule takes one project limit. Remove one of the two."
        )
        if fault := twice if limit["rule"] in seen else _limit_fault(specification, limit):
            problems.append(Problem(f"limits.{position}.rule", fault))
        seen.add(limit["rule"])
    if problems:
        raise Refusal(Text("此管段不能按该标准评定。", "This section cannot be judged by its standard."), problems)


def _limit_fault(specification: Specification, limit: Readings) -> Text | None:
    kind_id, _, rule_id = limit["rule"].partition(".")
    if kind_id == "lot":
        return limit_fault(specification, limit)
    kind = specification.kinds.get(kind_id)
    rule = kind.rules.get(rule_id) if kind else None
    if rule is None:
        return Text(
            "此管段没有规则 {rule}。请在标准条文页查找其名称。",
            "This section has no rule {rule}. Find its name on the standard's reference page.",
        ).format(rule=limit["rule"])
    bounds = own_bounds(limit)
    if bounds and not rule.limits.keys() & set(BOUNDS):
        return Text(
            "“{label}”不是数值限值，只能确认，不能替换。",
            "“{label}” is not a figure: it can be confirmed but not replaced.",
        ).format(label=rule.label)
    if rule.basis != "text":
        return None
    fixed = {bound: specification.evaluate(formula) for bound, formula in rule.limits.items()}
    for bound, figure in bounds.items():
        for other in ("min", "above") if bound in ("min", "above") else ("max", "below"):
            if fixed.get(other) not in (None, figure) and not within(figure, {other: fixed[other]}):
                return Text(
                    "第 {clause} 条规定“{label}”的限值为 {fixed}，项目只能从严，不能放宽。",
                    "Clause {clause} fixes “{label}” at {fixed}. A project may tighten it but not loosen it.",
                ).format(clause=rule.clause, label=rule.label, fixed=spelled(fixed[other]))
    return None
