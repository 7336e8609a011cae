"""Getting a tablet onto this server: the page with the QR code, and the one that the code opens."""

from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from flask import Blueprint, Response, abort, current_app, render_template, request, url_for
from markupsafe import Markup

from qa.operations.addresses import Reach, is_loopback
from web.access import allow

if TYPE_CHECKING:
    from qa.operations.authority import Authority

blueprint = Blueprint("tablets", __name__, url_prefix="/connect")


@blueprint.get("")
@allow("user")
def connect() -> str:
    authority, origins = _authority(), _origins()
    chosen = request.args.get("at") if request.args.get("at") in origins else next(iter(origins), None)
    # Until it has the authority's certificate a tablet can open only plain HTTP without a warning.
    address = chosen and (_with_scheme(chosen, "http") + url_for(".start") if authority else f"{chosen}/field/")
    return render_template(
        "tablets/connect.html",
        authority=authority,
        origins=origins,
        chosen=chosen,
        address=address,
        qr=address and _qr(address),
    )


@blueprint.get("/start")
@allow("public")
def start() -> str:
    authority, origin = _authority(), request.host_url.rstrip("/")
    field_app = f"{_with_scheme(origin, 'https') if authority else origin}/field/"
    return render_template("tablets/start.html", authority=authority, field_app=field_app)


@blueprint.get("/pipeqa-ca.crt")
@allow("public")
def certificate() -> Response:
    """Safari offers to install this media type. Android would try to as well and refuse, so there it is a download."""
    authority = _authority() or abort(404)
    if "download" in request.args:
        disposition = {"Content-Disposition": "attachment; filename=pipeqa-ca.crt"}
        return Response(authority.der, mimetype="application/octet-stream", headers=disposition)
    return Response(authority.der, mimetype="application/x-x509-ca-cert")


def _authority() -> "Authority | None":
    return current_app.extensions.get("authority")


def _origins() -> list[str]:
    """Where a tablet might reach us, best first. The address that this reader used is known to work."""
    reach: Reach | None = current_app.extensions.get("reach")
    authority, host = _authority(), urlsplit(request.host_url).hostname or "localhost"
    origins = [] if is_loopback(host) else [request.host_url.rstrip("/")]
    if reach and not current_app.config["BEHIND_PROXY"]:
        origins += [reach.url(host) for host in reach.network_hosts() if not authority or authority.permits(host)]
    return list(dict.fromkeys(origins))


def _with_scheme(origin: str, scheme: str) -> str:
    """Both schemes share our one port, so it must be spelled out even where it is the default of one."""
    parts = urlsplit(origin)
    port = "" if parts.port else f":{443 if parts.scheme == 'https' else 80}"
    return f"{scheme}://{parts.netloc}{port}"


def _qr(text: str) -> Markup:
    import qrcode
    from qrcode.image.svg import SvgPathFillImage

    return Markup(qrcode.make(text, image_factory=SvgPathFillImage).to_string(encoding="unicode"))
