"""Runs the pages' own use cases for each row of a list, all in one transaction. A preview is the same run, undone."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from sqlmodel import Session

from models.store import Store, store_of
from qa.workflow.access import Actor
from qa.workflow.attachments import Upload
from qa.workflow.importing import Mappings, keep_import
from qa.workflow.journal import Journal, writing


class Trial(Store):
    """A store whose writes all join one transaction, which is undone unless it is kept."""

    def __init__(self, session: Session, actor: Actor, project_id: int) -> None:
        vars(self).update(vars(store_of(session)))
        self.session, self.actor, self.project_id = session, actor, project_id
        self.kept = False

    @contextmanager
    def writing(self) -> Iterator[Session]:
        yield self.session

    def keep(self, original: Upload, mappings: Mappings, **facts: Any) -> None:
        with writing(self, self.actor, self.project_id, None) as journal:
            keep_import(journal, original, mappings, **facts)
        self.kept = True


@contextmanager
def trying(store: Store, actor: Actor, project_id: int) -> Iterator[Trial]:
    with store.writing() as session:
        Journal(session, actor, project_id)  # takes the chain's lock before anything is read
        trial = Trial(session, actor, project_id)
        yield trial
        if not trial.kept:
            session.rollback()
