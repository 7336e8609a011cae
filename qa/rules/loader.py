"""Reads a pack's folder into a `Pack`, stopping at the first thing that it does not understand."""

import csv
import io
import re
from pathlib import Path

from qa import exact_json
from qa.rules.formula import Vocabulary
from qa.rules.load_fields import checked_name, formula
from qa.rules.load_kind import kind_document, layers_of
from qa.rules.load_obligations import obligation_documents
from qa.rules.pack import Document, Pack
from qa.rules.packfile import Entry, PackError, read_text, read_yaml

BUILT_IN = Path(__file__).resolve().parent.parent / "standards"
_NOT_KINDS = ("pack", "section", "obligations")
_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")


def load_pack(folder: Path) -> Pack:
    try:
        return _pack(folder)
    except RecursionError:
        raise PackError(str(folder), "a file `uses` itself, a rule set uses itself, or a formula is too deep") from None


def _pack(folder: Path) -> Pack:
    heading = read_yaml(folder / "pack.yaml")
    heading.allow(("documents", "tables"), required=("code", "title", "covers", "edition", "kinds", "records_clause"))
    read: dict[str, Entry] = {}

    def shared(name: str, user: Entry) -> Entry:
        if name not in read:
            paths = [place / "shared" / f"{Path(name).name}.yaml" for place in (folder, BUILT_IN)]
            found = next((path for path in paths if path.is_file()), None)
            if found is None:
                raise user.fault(f"`uses` names `{name}`, but there is no shared/{name}.yaml")
            read[name] = read_yaml(found)
        return read[name]

    tables = {path.stem: _table(path) for path in sorted(folder.glob("tables/*.csv"))}
    for name, entry in heading.named("tables").items():
        if name not in tables:
            raise entry.fault(f"there is no tables/{name}.csv")
        tables[name] |= _table_labels(entry, tables[name]["columns"])
    section_layers = layers_of(read_yaml(folder / "section.yaml"), shared)
    section, vocabulary = kind_document("section", [shared("section", heading), *section_layers], tables, None)

    # Each standard has its own clause that calls for records; the rules on a record's identity cite it.
    record = shared("record", heading)
    identity = Entry(heading.place, {"use": "identity", "clause": heading.string("records_clause")})
    opening = Entry(record.place, {**record, "rules": [identity]})
    kinds: list[Document] = []
    vocabularies: dict[str, Vocabulary] = {}
    for name in heading.strings("kinds"):
        if name in (*_NOT_KINDS, "lot", *vocabularies):
            raise heading.fault(f"`{name}` is listed twice in `kinds`, or is a name that no kind may have")
        layers = layers_of(read_yaml(folder / f"{checked_name(name, heading)}.yaml"), shared)
        kind, vocabularies[name] = kind_document(name, [opening, *layers], tables, section)
        kinds.append(kind)
    for path in folder.glob("*.yaml"):
        if path.stem not in (*_NOT_KINDS, *vocabularies):
            raise PackError(str(path), "this file is not among the `kinds` of pack.yaml")

    document = {
        "id": folder.name,
        **{key: heading.text(key) for key in ("code", "title", "covers")},
        "tables": tables,
        "section": section,
        "kinds": kinds,
        "works": _works(shared("works", heading), kinds, heading),
        "documents": [_required_document(entry, vocabulary, kinds) for entry in heading.entries("documents")],
        "obligations": obligation_documents(folder / "obligations.yaml", kinds, vocabulary, vocabularies),
    }
    return Pack(document | {"version": f"{heading.string('edition')}+{exact_json.digest(document)[:10]}"})


def _works(labels: Entry, kinds: list[Document], heading: Entry) -> list[Document]:
    for kind in kinds:
        if kind["work"] not in labels:
            raise heading.fault(f"{kind['id']} has the unknown work `{kind['work']}`; use one of: {', '.join(labels)}")
    return [{"id": work, "label": labels.text(work)} for work in labels if any(kind["work"] == work for kind in kinds)]


def _required_document(entry: Entry, vocabulary: Vocabulary, kinds: list[Document]) -> Document:
    entry.allow(("when", "works", "kinds"), required=("id", "clause", "label"))
    document: Document = {"id": entry.string("id"), "clause": entry.string("clause"), "label": entry.text("label")}
    if "works" in entry:
        document["works"] = entry.strings("works")
        if unknown := set(document["works"]) - {kind["work"] for kind in kinds}:
            raise entry.fault(f"no kind of this pack has the work `{min(unknown)}`")
    if "kinds" in entry:
        document["kinds"] = entry.strings("kinds")
        if unknown := set(document["kinds"]) - {kind["id"] for kind in kinds}:
            raise entry.fault(f"this pack has no kind `{min(unknown)}`")
    if "when" in entry:
        document["when"] = formula(entry, "when", vocabulary)
    return document


def _table_labels(entry: Entry, columns: list[str]) -> Document:
    entry.allow((), required=("label", "columns"))
    labels = entry.mapping("columns")
    labels.allow((), required=columns)
    return {"label": entry.text("label"), "labels": {column: labels.text(column) for column in columns}}


def _table(path: Path) -> Document:
    try:
        lines = [[cell.strip() for cell in line] for line in csv.reader(io.StringIO(read_text(path)))]
    except csv.Error as error:
        raise PackError(str(path), f"it is not CSV ({error})") from None
    numbered = [(number, line) for number, line in enumerate(lines, 1) if any(line) and not line[0].startswith("#")]
    if len(numbered) < 2:
        raise PackError(str(path), "a table needs a header and at least one row")
    (_, columns), *body = numbered
    if len(set(filter(None, columns))) < len(columns):
        raise PackError(str(path), "each column needs a header of its own")
    rows = []
    for number, line in body:
        if len(line) != len(columns):
            raise PackError(f"{path}:{number}", f"{len(line)} cells under {len(columns)} headers")
        rows.append({column: cell for column, cell in zip(columns, line, strict=True) if cell})
    numeric = []
    for column in columns:
        sorts = {bool(_NUMBER.fullmatch(row[column])) for row in rows if column in row}
        if len(sorts) > 1:
            raise PackError(str(path), f"the column `{column}` mixes numbers and words")
        if True in sorts:
            numeric.append(column)
    return {"columns": columns, "numeric": numeric, "rows": rows}
