"""Schemathesis makes requests from the OpenAPI description. None may end in a server error."""

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import content_type_conformance, response_schema_conformance

from qa.workflow.access import COMMAND_LINE
from qa.workflow.people import set_roles
from tests.support.reviews import sampled, submit
from tests.support.site import joint

CHECKS = [not_a_server_error, content_type_conformance, response_schema_conformance]


@pytest.mark.parametrize("mode", list(schemathesis.GenerationMode))
def test_no_request_is_a_server_error(site, mode):
    record_id = sampled(site)[0]
    site.record(joint("RJ-9", soak_s=1), site.add_lot(start=200, end=400))
    submit(site)
    set_roles(site.store, COMMAND_LINE, site.project.id, "supervisor", ["inspector", "supervisor"])
    site.app.testing = False
    headers = {"Authorization": f"Bearer {site.token('supervisor')}", "Accept-Encoding": "identity"}
    # Made-up names would all stop at 404, so most requests get real ones.
    real = {"code": "P1", "lot_id": site.lot.id, "record_id": record_id}
    schema = schemathesis.openapi.from_wsgi("/api/v1/openapi.json", site.app)
    operations = [found.ok() for found in schema.get_all_operations()]
    statuses = set()
    for operation in operations:

        @settings(max_examples=10, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
        @given(operation.as_strategy(generation_mode=mode), st.integers(0, 3))
        def call(case, made_up):
            if made_up < 3 and case.path_parameters:
                case.path_parameters |= {name: real[name] for name in real.keys() & case.path_parameters.keys()}
            statuses.add(case.call_and_validate(headers=headers, checks=CHECKS).status_code)

        call()
    assert {200, 404} <= statuses
    assert len(operations) == len([rule for rule in site.app.url_map.iter_rules() if rule.rule.startswith("/api/")]) - 1
