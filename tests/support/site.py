"""A small installation to test in: one project, one section, one open lot, and a user for each role."""

import uuid
from decimal import Decimal
from functools import cached_property
from types import SimpleNamespace

from flask.testing import FlaskClient
from jinja2 import MemcachedBytecodeCache

from app import create_app
from forms.intake import receive
from forms.records import read_section
from models.projects import PARTIES
from qa.rules.lots import LotPlan
from qa.workflow.access import COMMAND_LINE, actor_for
from qa.workflow.logins import make_token
from qa.workflow.lookup import find_user
from qa.workflow.lots import add_lot
from qa.workflow.people import add_user, set_roles
from qa.workflow.projects import ProjectDetails, create_project
from qa.workflow.revisions import Entry
from qa.workflow.sections import SectionDetails, add_section

PASSWORD = "sample-password"
HEATING = {"standard": "db64-1056", "dn": 160, "sdr": 11, "service": "heating_75", "design_pressure_mpa": "0.6"}
IRRIGATION = {"standard": "gbt-50989", "inside_diameter_mm": 1000, "flow": "pressure", "working_pressure_mpa": "0.1"}
NAMES = {"admin": "赵示例", "inspector": "张示例", "supervisor": "李示例", "owner": "王示例", "outsider": "钱示例"}
# Otherwise each new app would compile the same templates again.
_compiled = {}
_TEMPLATES = MemcachedBytecodeCache(SimpleNamespace(get=_compiled.get, set=_compiled.__setitem__))

_shared = []


def _new_app(store):
    app = create_app(store)
    app.testing, app.jinja_env.bytecode_cache = True, _TEMPLATES
    return app


class _VisitingClient(FlaskClient):
    def open(self, *arguments, **options):
        self.application.extensions["store"] = self.store
        return super().open(*arguments, **options)


def joint(no="RJ-1", **changes):
    """A butt fusion that passes on HEATING. A change to None leaves that reading out."""
    readings = {
        "kind": "butt_fusion", "no": no, "chainage": "K0+010", "at": "2026-05-12T09:30", "welder": "W1",
        "machine": "M1", "plate_c": 225, "bead_mm": "2.0", "soak_s": 150, "changeover_s": 6, "ramp_s": 7,
        "cooling_min": 20, "gauge_mpa": "1.3", "drag_mpa": "0.3", "piston_mm2": 1000, "misalignment_mm": "0.5",
        "bead_symmetric": True, "groove_above_pipe": True, "ambient_c": 18,
    }  # fmt: skip
    return {name: value for name, value in (readings | changes).items() if value is not None}


class Site:
    """`outsider` holds every role, but only in the project OTHER."""

    def __init__(self, store):
        self.store = store
        parties = {party: {"name": f"示例{label.zh}", "lead": "孙示例"} for party, label in PARTIES.items()}
        self.project = create_project(store, COMMAND_LINE, "P1", ProjectDetails("示例供热工程", parties=parties))
        self.other = create_project(store, COMMAND_LINE, "OTHER", ProjectDetails("另一示例工程"))
        for username, name in NAMES.items():
            add_user(store, COMMAND_LINE, username, name, PASSWORD, is_admin=username == "admin")
        for role in ("inspector", "supervisor", "owner"):
            set_roles(store, COMMAND_LINE, self.project.id, role, [role])
        set_roles(store, COMMAND_LINE, self.other.id, "outsider", ["admin", "inspector", "supervisor", "owner"])
        self.section = self.add_section(HEATING, "一号管段")
        self.lot = self.add_lot()

    def actor(self, username):
        with self.store.reading() as session:
            return actor_for(session, find_user(session, username))

    def add_section(self, specification, name=None, start=0, end=1000):
        name = name or specification["standard"]
        details = SectionDetails(name, Decimal(start), Decimal(end), read_section(specification, self.store.home))
        return add_section(self.store, COMMAND_LINE, self.project.id, details)

    def add_lot(self, work="jointing", start=0, end=200, section=None, **plan):
        plan = LotPlan(work, Decimal(start), Decimal(end), **plan)
        return add_lot(self.store, COMMAND_LINE, self.project.id, (section or self.section).id, plan)

    def record(self, data, lot=None, by="inspector", id=None, **entry):
        """Returns the receipt."""
        entry = Entry(id or str(uuid.uuid4()), (lot or self.lot).id, data, **entry)
        return receive(self.store, self.actor(by), [entry])[0]

    def get(self, table, key):
        with self.store.reading() as session:
            return session.get(table, key)

    def token(self, username):
        return make_token(self.store, COMMAND_LINE, username, "test")

    @cached_property
    def app(self):
        """Its own, for a test that changes it or serves it. Take it before any client."""
        return _new_app(self.store)

    def _test_client(self):
        if "app" in vars(self):
            return self.app.test_client()
        # Making an app takes longer than most tests, so those that only send requests share one.
        if not _shared:
            _shared.append(_new_app(self.store))
        client = _VisitingClient(_shared[0], _shared[0].response_class, use_cookies=True)
        client.store = self.store
        return client

    def client(self, username=None, language="en"):
        """Logged in by cookie, and sending the CSRF token with every request as a page would."""
        client = self._test_client()
        client.set_cookie("lang", language)
        page = client.get("/login").text
        client.environ_base["HTTP_X_CSRFTOKEN"] = page.split('name="csrf_token" value="')[1].split('"')[0]
        if username:
            with self.store.reading() as session, client.session_transaction() as cookie:
                cookie["_user_id"] = find_user(session, username).login_key
        return client

    def api(self, username):
        client = self._test_client()
        client.environ_base |= {"HTTP_AUTHORIZATION": f"Bearer {self.token(username)}", "HTTP_ACCEPT_LANGUAGE": "en"}
        return client
