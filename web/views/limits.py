"""A section's own limits: what the design and the approved procedures set, and secondary figures confirmed."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from forms.limits import read_limit, read_source
from qa.errors import Refusal
from qa.rules.own_limits import slots
from qa.rules.reference import lines_by_name
from qa.rules.wording import SIGNS
from qa.text import Text
from qa.workflow.limits import enter_limits, limits_of, remove_limits
from qa.workflow.lookup import find_section, not_found
from qa.workflow.packs import specification_of
from qa.workflow.sections import Rejudged
from web.access import allow
from web.context import actor, db, language, project, store, t
from web.posting import form_page
from web.uploads import posted_scan

blueprint = Blueprint("limits", __name__, url_prefix="/projects/<code>/sections/<int:section_id>/limits")


@blueprint.get("")
@allow("read")
def index(section_id: int) -> str:
    return _page("limits/index.html", section_id)


@blueprint.post("")
@allow("manage")
def confirm(section_id: int) -> ResponseReturnValue:
    section = find_section(db(), project().id, section_id)

    def act() -> ResponseReturnValue:
        waiting = slots(specification_of(db(), section)).keys() - limits_of(db(), section).keys()
        if not (names := [name for name in request.form.getlist("names") if name in waiting]):
            raise Refusal(Text("请勾选尚未确认的项目。", "Tick at least one that is not yet confirmed."))
        source, scan = read_source(request.form), posted_scan()
        rejudged = enter_limits(store(), actor(), project().id, section_id, {name: {} for name in names}, source, scan)
        return _saved(section_id, rejudged)

    return form_page(lambda: index(section_id), act)


@blueprint.route("/edit", methods=["GET", "POST"])
@allow("manage")
def edit(section_id: int) -> ResponseReturnValue:
    name = request.args.get("name", "")
    slot = slots(specification_of(db(), find_section(db(), project().id, section_id))).get(name)
    if slot is None:
        raise not_found(Text("规则", "rule"), name)

    def act() -> ResponseReturnValue:
        figures, source = read_limit(request.form, slot)
        rejudged = enter_limits(store(), actor(), project().id, section_id, {name: figures}, source, posted_scan())
        return _saved(section_id, rejudged)

    return form_page(lambda: _page("limits/edit.html", section_id, slot=slot), act)


@blueprint.post("/remove")
@allow("manage")
def remove(section_id: int) -> ResponseReturnValue:
    return _saved(section_id, remove_limits(store(), actor(), project().id, section_id, request.form.getlist("names")))


def _page(template: str, section_id: int, **more: object) -> str:
    section = find_section(db(), project().id, section_id)
    specification = specification_of(db(), section)
    return render_template(
        template,
        section=section,
        pack=specification.pack,
        slots=slots(specification),
        entered=limits_of(db(), section),
        lines=lines_by_name(specification.pack, language()),
        signs=SIGNS,
        **more,
    )


def _saved(section_id: int, rejudged: Rejudged) -> ResponseReturnValue:
    flash(t("已保存。", "Saved. ") + rejudged.summary(language()))
    return redirect(url_for(".index", section_id=section_id))
