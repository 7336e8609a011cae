"""Adding and changing a section, in a form generated from its pack."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from forms.setup import read_section_details
from qa.rules.catalogue import find_pack, usable_packs
from qa.workflow.lookup import find_section
from qa.workflow.packs import current_pack
from qa.workflow.sections import add_section, change_section, remove_section, section_stamp
from web.access import allow
from web.context import actor, db, language, project, store, t
from web.posting import form_page

blueprint = Blueprint("sections", __name__, url_prefix="/projects/<code>/sections")


@blueprint.route("/new", methods=["GET", "POST"])
@allow("manage")
def new() -> ResponseReturnValue:
    if "standard" not in request.args:
        return render_template("sections/standards.html", packs=usable_packs(store().home))
    pack = find_pack(request.args["standard"], store().home)

    def add() -> ResponseReturnValue:
        add_section(store(), actor(), project().id, read_section_details(request.form, pack.id, store().home))
        flash(t("管段已添加。", "The section is added."))
        return redirect(url_for("projects.settings"))

    return form_page(lambda: render_template("sections/form.html", pack=pack, section=None), add)


@blueprint.route("/<int:section_id>/edit", methods=["GET", "POST"])
@allow("manage")
def edit(section_id: int) -> ResponseReturnValue:
    section = find_section(db(), project().id, section_id)
    pack, as_read = current_pack(db(), section.standard), request.form.get("as_read") or section_stamp(section)

    def change() -> ResponseReturnValue:
        details = read_section_details(request.form, pack.id, store().home)
        rejudged = change_section(store(), actor(), project().id, section_id, details, as_read)
        flash(t("已保存。", "Saved. ") + rejudged.summary(language()))
        return redirect(url_for("projects.settings"))

    return form_page(lambda: render_template("sections/form.html", pack=pack, section=section, as_read=as_read), change)


@blueprint.post("/<int:section_id>/remove")
@allow("manage")
def remove(section_id: int) -> ResponseReturnValue:
    remove_section(store(), actor(), project().id, section_id)
    flash(t("管段已删除。", "The section is removed."))
    return redirect(url_for("projects.settings"))
