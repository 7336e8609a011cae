"""What every part of a dossier is drawn with, and what a drawn part is."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from sqlmodel import Session, select

from models.attachments import Attachment
from models.columns import now
from models.projects import PARTIES, Project
from models.store import store_of
from qa.errors import Refusal
from qa.rules.chainage import span
from qa.rules.pack import Field
from qa.rules.wording import BLANK, show_reading
from qa.text import Text, listed
from qa.workflow.issuing import LOST_FILE
from qa.workflow.lookup import user_names
from reports.pdf.flow import Flow
from reports.pdf.page import PORTRAIT, Page, Point
from reports.pdf.table import SMALL, TIGHT, Style
from reports.pdf.typeface import Typeface


@dataclass
class Part:
    """One line of the contents 卷内目录."""

    no: str
    title: str
    pages: list[Page]
    responsible: str = ""
    dated: str = ""
    group: str = ""  # the bookmark that it stands under
    remark: str = ""
    drawings: bool = field(default=False, kw_only=True)  # photos or uploads, which the closing note counts apart


def typeface_of(session: Session) -> Typeface:
    return Typeface(store_of(session).home / "fonts")


def on_fewest_pages(draw: Callable[[Style], Part]) -> Part:
    """A sheet that is signed should not leave its signatures alone on a further page."""
    roomy = draw(SMALL)
    return roomy if len(roomy.pages) == 1 else min(roomy, draw(TIGHT), key=lambda part: len(part.pages))


class Paper:
    def __init__(self, session: Session, project: Project, language: str) -> None:
        self.session, self.project, self.language = session, project, language
        self.face = typeface_of(session)
        self.zone = ZoneInfo(project.zone)
        self.made_at = now()

    def t(self, zh: str, en: str, **parts: object) -> str:
        words = Text(zh, en)
        return (words.format(**parts) if parts else words)(self.language)

    def flow(self, title: str, size: Point = PORTRAIT) -> Flow:
        flow = Flow(self.face, size)
        flow.title(title)
        return flow

    def part(self, no: str, title: str, flow: Flow, group: str = "") -> Part:
        """One that the contractor compiles on the day of the dossier."""
        return Part(no, title, flow.pages, self.party("contractor"), self.day(self.made_at), group)

    def party(self, role: str, key: str = "name") -> str:
        return self.project.parties.get(role, {}).get(key, "")

    def party_fact(self, role: str) -> tuple[str, str]:
        return PARTIES[role](self.language), self.party(role)

    def project_fact(self) -> tuple[str, str]:
        return self.t("工程名称", "Project"), self.project.name

    def day(self, moment: date | None) -> str:
        local = moment.astimezone(self.zone).date() if isinstance(moment, datetime) else moment
        return local.isoformat() if local else ""

    def time(self, moment: datetime | None) -> str:
        """A date with no time of day is stored as midnight."""
        return moment.astimezone(self.zone).isoformat(" ")[:16].removesuffix(" 00:00") if moment else BLANK

    def span(self, start: Decimal, end: Decimal) -> str:
        return span(start, end)(self.language)

    def listed(self, items: list[str]) -> str:
        return listed(items)(self.language)

    def reading(self, of: Field, value: Any) -> str:
        if of.type == "time" and value is not None:
            return self.time(datetime.fromisoformat(value))
        return show_reading(of, value, self.language)

    @cached_property
    def names(self) -> dict[int | None, str]:
        return user_names(self.session)

    @cached_property
    def attachments(self) -> dict[str, Attachment]:
        found = self.session.exec(select(Attachment).filter_by(project_id=self.project.id))
        return {attachment.sha256: attachment for attachment in found}

    def file(self, sha256: str) -> Path:
        path = store_of(self.session).files.path(sha256)
        if not path.is_file():
            raise Refusal(LOST_FILE.format(sha256=f"{sha256[:12]} ({self.attachments[sha256].name})"))
        return path

    def picture(self, sha256: str | None) -> Path | None:
        """None when it has not arrived, or is no picture."""
        attachment = self.attachments.get(sha256 or "")
        return self.file(attachment.sha256) if attachment and attachment.media_type.startswith("image/") else None
