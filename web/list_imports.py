"""The page that imports a list: upload, preview and mend the mapping, then confirm."""

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from forms.importing.choices import Choices
from forms.importing.committing import STORED, original
from forms.importing.lists.columns import LISTS
from forms.importing.lists.plans import ListPlan, commit_list, preview_list, read_list_plan
from forms.importing.plans import OUTCOMES
from forms.sheets.options import ANSWERS, OPTION_LABELS
from forms.sheets.targets import Target, targets_of
from forms.sheets.units import units_like
from forms.staging import stage_upload, staged
from models.registers import REGISTERS
from qa.errors import Refusal
from qa.rules.pack import Kind
from qa.text import Text
from qa.workflow.paging import page_of
from web.context import actor, db, language, page_number, project, store
from web.posting import form_page

_MOST_URGENT_FIRST = ("error", "correction", "new", "present")


def list_import_page(name: str) -> ResponseReturnValue:
    """`?file=` names the upload that is being previewed."""
    if sha256 := request.args.get("file"):
        return _preview(name, sha256)

    def upload() -> ResponseReturnValue:
        file = request.files.get("file")
        sha256 = stage_upload(store(), actor(), project().id, file.stream if file else None)
        return redirect(url_for(f"imports.{name}", file=sha256, name=file and file.filename))

    return form_page(lambda: render_template("imports/list_start.html", name=name, LISTS=LISTS), upload)


def unreadable_page(refusal: Refusal, choices: Choices, sha256: str, start: str) -> ResponseReturnValue:
    """`start` is the endpoint at which to choose another file."""
    parts = {"refusal": refusal, "choices": choices, "sha256": sha256, "start": start, "LISTS": LISTS}
    return render_template("imports/unreadable.html", **parts), 422


def _preview(name: str, sha256: str) -> ResponseReturnValue:
    content = staged(store(), actor(), project().id, sha256)
    choices = Choices.read((request.form if request.method == "POST" else request.args).to_dict(flat=False))

    def read() -> ListPlan:
        return read_list_plan(db(), actor(), project(), name, content, choices.options, choices.reason)

    def act() -> ResponseReturnValue:
        if "commit" not in request.form:
            return redirect(url_for(f"imports.{name}", file=sha256, **choices.as_query()))  # type: ignore[arg-type]
        upload, skip_errors = original(choices.name, content), "skip_errors" in request.form
        commit_list(store(), plan := read(), upload, request.form["commit"], skip_errors)
        flash(STORED.format(added=plan.counts["new"], corrected=plan.counts["correction"])(language()))
        return redirect(url_for(f"{name}.index"))

    def show() -> ResponseReturnValue:
        try:
            preview_list(store(), plan := read())
        except Refusal as refusal:
            return unreadable_page(refusal, choices, sha256, f"imports.{name}")
        rows = sorted(plan.rows, key=lambda row: _MOST_URGENT_FIRST.index(row[1].name))
        return render_template(
            "imports/list_preview.html",
            plan=plan,
            choices=choices,
            page=page_of(rows, page_number()),
            offered_targets=_offered,
            units_like=units_like,
            ANSWERS=ANSWERS | {"kind": REGISTERS},
            OPTION_LABELS=OPTION_LABELS | {"kind": LISTS["registers"]},
            OUTCOMES=OUTCOMES,
            LISTS=LISTS,
        )

    return form_page(show, act)


def _offered(kind: Kind, current: Target) -> dict[str, Text]:
    return {target.path: target.label for target in (Target(), *targets_of(kind))}
