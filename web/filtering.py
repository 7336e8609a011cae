"""Pages that are filtered by their query string."""

from collections.abc import Callable

from flask import g, request

from forms.search import read_filters
from qa.errors import Refusal
from qa.workflow.search import Filters
from web.errors import status_of


def filtered_page(render: Callable[[Filters | None], str]) -> tuple[str, int]:
    """Filters that cannot be read give the page None, and it shows each mistake beside what was typed."""
    try:
        filters = read_filters(request.args)
    except Refusal as refusal:
        g.refusal = refusal
        return render(None), status_of(refusal)
    return render(filters), 200
