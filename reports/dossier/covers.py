"""A volume's cover 案卷封面 and its closing note 卷内备考表."""

from dataclasses import dataclass

from forms.setup import FILING
from reports.dossier.paper import Paper, Part
from reports.dossier.signatures import signature_box
from reports.pdf.flow import Flow
from reports.pdf.page import Box, Page
from reports.pdf.table import FORM, SMALL, Cell, Row, Table, label

_QR = 104


@dataclass(frozen=True)
class Issue:
    no: str
    period: str
    issued_by: str
    snapshot: str  # the place in the project's event chain
    url: str = ""  # of a final one, as the two below
    signer: str = ""
    fingerprint: str = ""

    @property
    def draft(self) -> bool:
        return not self.url


def cover(paper: Paper, issue: Issue, volume: int, volumes: int) -> list[Page]:
    t, project = paper.t, paper.project
    filing = {key: [label(words(paper.language)), Cell(project.filing.get(key, ""))] for key, words in FILING.items()}
    flow = Flow(paper.face)
    Table(flow, (80, 165, 80, 165), style=FORM).draw([[*filing["archive_no"], label(t("资料编号", "Issue")), issue.no]])
    lines = len(paper.face.wrap(project.name, flow.body.width / 22))
    flow.space(110 if lines < 4 else 30)
    flow.paragraph(project.name, 22 if lines < 4 else 15, "centre", bold=True)
    flow.space(18)
    flow.paragraph(t("竣 工 验 收 资 料", "Acceptance dossier"), 28, "centre", bold=True)
    flow.space(10)
    flow.paragraph(
        t("共 {volumes} 卷　第 {volume} 卷", "Volume {volume} of {volumes}", volume=volume, volumes=volumes),
        13,
        "centre",
    )
    if project.is_sample:
        flow.space(6)
        flow.paragraph(t("示例数据，非真实工程", "Sample data: not a real project"), 11, "centre")
    flow.space(min(90, max(10, flow.room - 400)))
    about = [
        (t("案卷题名", "Title"), t("{name}竣工验收资料", "Acceptance dossier of {name}", name=project.name)),
        (t("编制单位", "Compiled by"), paper.party("contractor")),
        *map(paper.party_fact, ("owner", "supervision")),
        (t("起止日期", "Period"), issue.period),
        (t("编制日期", "Date"), paper.day(paper.made_at)),
    ]
    rows: list[Row] = [[label(name), Cell(words, 3)] for name, words in about]
    Table(flow, (80, 165, 80, 165), style=FORM).draw([*rows, filing["retention"] + filing["secrecy"]])
    if not issue.draft:
        flow.space(max(8, flow.room - _QR - 12))
        _verification(paper, flow, issue)
    return flow.pages


def _verification(paper: Paper, flow: Flow, issue: Issue) -> None:
    def code(page: Page, box: Box) -> None:
        page.qr_code(box.inset(1).fitted(1, 1), issue.url)

    words = paper.t(
        "扫描二维码，可查询本版是否仍为现行版、手中文件是否为原件：\n{url}\n\n"
        "电子文件带有数字签名，可用 pipeqa verify 离线验证。\n签名人：{signer}\n证书指纹（SHA-256）：\n{fingerprint}",
        "Scan to learn whether this issue is still current, and whether a file is the original:\n{url}\n\n"
        "The file is digitally signed. pipeqa verify checks it with no server.\n"
        "Signed by: {signer}\nCertificate fingerprint (SHA-256):\n{fingerprint}",
        **vars(issue),
    )
    Table(flow, (_QR, flow.body.width - _QR), style=SMALL).draw([[Cell(height=_QR, draw=code), words]])


def closing_note(paper: Paper, issue: Issue, parts: list[Part]) -> list[Page]:
    t = paper.t
    flow = paper.flow(t("卷内备考表", "Closing note"))
    pages = sum(len(part.pages) for part in parts)
    drawings = sum(len(part.pages) for part in parts if part.drawings)
    counts = t(
        "本卷共有文件 {parts} 件，{pages} 页。其中文字材料 {text} 页，照片及附件 {drawings} 页。",
        "Items in this volume: {parts}. Numbered pages: {pages}, "
        "of which text: {text}, photos and enclosures: {drawings}.",
        parts=len(parts),
        pages=pages,
        text=pages - drawings,
        drawings=drawings,
    )
    notes = [
        t(
            "本资料（{no}）依据 {at}（{zone}）的项目数据一次生成；事件链位置：{snapshot}。",
            "This dossier ({no}) was made from the project as it stood at {at} ({zone}). "
            "Place in the event chain: {snapshot}.",
            at=paper.time(paper.made_at),
            zone=paper.project.zone,
            **vars(issue),
        ),
        t(
            "封面、目录及本表不编页号。附件已按 A4 版心缩放，图样不得按比例量取。",
            "The cover, the contents and this note have no page number. "
            "Enclosures are fitted to A4: do not scale from them.",
        ),
    ]
    if codes := paper.face.missing_codes():
        notes.append(
            t(
                "字体中没有下列字符，正文以其编码代替：{codes}",
                "No font has these characters, so their codes stand in their place: {codes}",
                codes=codes,
            )
        )
    numbered = "\n".join(f"{number}. {note}" for number, note in enumerate(notes, 1))
    compiler = signature_box(paper, t("立卷人", "Compiled by"), issue.issued_by, paper.day(paper.made_at))
    Table(flow, (1, 1), style=FORM).draw(
        [
            [Cell(counts, 2, height=44)],
            [Cell(t("说明：\n{notes}", "Notes:\n{notes}", notes=numbered), 2, height=380, at_top=True)],
            [compiler, signature_box(paper, t("审核人", "Checked by"))],
        ]
    )
    return flow.pages
