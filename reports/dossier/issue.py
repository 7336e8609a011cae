"""Turns one snapshot of a project into a stored file, signed when it is final."""

import json
import secrets
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from models.dossiers import Build, Dossier
from models.events import Chain
from models.projects import Project
from models.store import Store
from qa.workflow.builds import next_number
from qa.workflow.documents import documents_of
from qa.workflow.issuing import dossier_no
from reports.dossier.compose import compose
from reports.dossier.covers import Issue
from reports.dossier.paper import Paper
from reports.dossier.particulars import gap_pages
from reports.dossier.volumes import bind
from reports.keys import require_in_date, signing_key
from reports.pdf.output import Front, write_pdf


def make_dossier(store: Store, build: Build, report: Callable[[str, int], None]) -> Dossier:
    """Its files are stored; its row is for `builds.finish` to add. `report` hears the stage and the percentage."""
    with store.reading() as session:
        project, chain = session.get_one(Project, build.project_id), session.get_one(Chain, build.project_id)
        paper = Paper(session, project, build.language)
        composed = compose(paper, lambda share: report("records" if share < 1 else "summaries", int(60 * share)))
        number = None if composed.gaps else next_number(session, project.id)
        documents = [document.number for document in documents_of(session, project.id)]
        issued_by = paper.names[build.requested_by] if build.requested_by else ""
    issue = Issue(dossier_no(project, number), composed.period, issued_by, f"{chain.length} / {chain.head[:16]}")
    token, key, properties = None, None, {}
    if number:
        from reports.signing import properties_to_sign, sign

        token, key = secrets.token_hex(16), signing_key(store.keys)
        require_in_date(key)
        issue = replace(issue, url=f"{build.address}/verify/{token}", signer=key.holder, fingerprint=key.fingerprint)
        properties = properties_to_sign(key, issue.no)
    bound = bind(paper, issue, composed.parts, gap_pages(paper, composed.gaps) if composed.gaps else [])
    title = paper.t("{name}竣工验收资料 {no}", "Acceptance dossier {no}: {name}", name=project.name, no=issue.no)
    front = Front(title, build.language, paper.party("contractor"), bound.bookmarks, bound.page_names, properties)
    with TemporaryDirectory(prefix="pipeqa-") as folder:
        path = Path(folder) / "dossier.pdf"
        write_pdf(paper.face, bound.pages, front, path, lambda share: report("files", 65 + int(25 * share)))
        report("signing", 92)
        if key:
            sign(path, key, paper.t("出具竣工资料 {no}", "Issue of dossier {no}", no=issue.no))
        with path.open("rb") as file:
            sha256 = store.files.put(file)
    # Revisions never change, so this list is enough to make the handover ZIP of this snapshot at any later time.
    manifest = {"format": 1, "records": composed.revisions, "documents": documents}
    return Dossier(
        project_id=project.id,
        build_id=build.id,
        language=build.language,
        number=number,
        token=token,
        snapshot=chain.length,
        issued_by=build.requested_by,
        issued_at=paper.made_at,
        sha256=sha256,
        size=store.files.path(sha256).stat().st_size,
        pages=len(bound.pages),
        volumes=bound.starts,
        signer=issue.signer,
        missing_characters=paper.face.missing_codes(),
        manifest=store.files.put(json.dumps(manifest).encode()),
    )
