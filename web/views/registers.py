"""The registers 台账 of welders, machines and gauges."""

from functools import partial

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from forms.registers import (
    detail_fields,
    processes_of,
    read_certificate,
    read_continuity,
    read_details,
    read_register_entry,
)
from models.registers import REGISTERS
from qa.errors import Refusal
from qa.text import Text
from qa.workflow import registers
from qa.workflow.lookup import sections_of, user_names
from qa.workflow.packs import current_pack
from web.access import allow
from web.context import actor, db, project, store, t
from web.posting import form_page
from web.uploads import posted_scan

blueprint = Blueprint("registers", __name__, url_prefix="/projects/<code>/registers")


@blueprint.get("")
@allow("read")
def index() -> str:
    return _page("registers/index.html", entries=registers.entries_of(db(), project().id))


@blueprint.route("/new/<any(welder, machine, gauge):sort>", methods=["GET", "POST"])
@allow("record")
def new(sort: str) -> ResponseReturnValue:
    def add() -> ResponseReturnValue:
        given = read_register_entry(request.form, sort, store().home, _ticked(sort), posted_scan())
        return _saved(registers.add_entry(store(), actor(), project().id, given).id)

    return form_page(lambda: _page("registers/new.html", sort=sort), add)


@blueprint.get("/<int:entry_id>")
@allow("read")
def show(entry_id: int) -> str:
    entry = registers.find_entry(db(), project().id, entry_id)
    held = registers.certificates_of(db(), entry)
    return _page("registers/show.html", entry=entry, held=held, names=user_names(db()))


@blueprint.route("/<int:entry_id>/edit", methods=["GET", "POST"])
@allow("record")
def edit(entry_id: int) -> ResponseReturnValue:
    entry = registers.find_entry(db(), project().id, entry_id)

    def change() -> ResponseReturnValue:
        name, details = read_details(request.form, entry.sort, store().home)
        registers.change_entry(store(), actor(), project().id, entry_id, name, details, "retired" in request.form)
        return _saved(entry_id)

    return form_page(lambda: _page("registers/edit.html", entry=entry), change)


@blueprint.post("/<int:entry_id>")
@allow("record")
def certify(entry_id: int) -> ResponseReturnValue:
    sort = registers.find_entry(db(), project().id, entry_id).sort

    def add() -> ResponseReturnValue:
        if sort == "welder" and "welded_on" in request.form:
            given = read_continuity(request.form, posted_scan("proof"))
        else:
            given = read_certificate(request.form, sort, _ticked(sort), posted_scan())
        registers.add_certificate(store(), actor(), project().id, entry_id, given)
        return _saved(entry_id)

    return form_page(lambda: show(entry_id), add)


@blueprint.route("/certificates/<int:certificate_id>", methods=["GET", "POST"])
@allow("record")
def certificate(certificate_id: int) -> ResponseReturnValue:
    paper = registers.find_certificate(db(), project().id, certificate_id)
    entry = registers.find_entry(db(), project().id, paper.entry_id)

    def change() -> ResponseReturnValue:
        if "reason" in request.form:
            registers.withdraw_certificate(store(), actor(), project().id, certificate_id, request.form["reason"])
        elif scan := posted_scan():
            registers.attach_scan(store(), actor(), project().id, certificate_id, scan)
        else:
            raise Refusal.at("file", Text("请选择文件。", "Choose a file."))
        return _saved(entry.id)

    return form_page(lambda: _page("registers/certificate.html", entry=entry, paper=paper), change)


def _processes() -> dict[str, Text]:
    return processes_of(current_pack(db(), section.standard) for section in sections_of(db(), project().id))


def _ticked(sort: str) -> list[str]:
    return [name for name in _processes() if sort == "welder" and name in request.form.getlist("processes")]


def _page(template: str, **parts: object) -> str:
    return render_template(
        template,
        registers=REGISTERS,
        processes=_processes(),
        detail_fields=partial(detail_fields, home=store().home),
        covers=partial(registers.covers_on, project().today()),
        **parts,
    )


def _saved(entry_id: int) -> ResponseReturnValue:
    flash(t("已保存。", "Saved."))
    return redirect(url_for(".show", entry_id=entry_id))
