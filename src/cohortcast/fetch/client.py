"""An HTTP client that trusts the system's certificates, and what can be wrong with its route."""

import os
import ssl
from urllib.request import getproxies, proxy_bypass

import httpx
import truststore

from cohortcast import __version__
from cohortcast.errors import CohortcastError

_CHECK_PROXY = "check HTTPS_PROXY, HTTP_PROXY and NO_PROXY"


def open_client(base_url: str, timeout: float) -> httpx.Client:
    try:
        url = httpx.URL(base_url)
    except httpx.InvalidURL:
        url = httpx.URL()
    if url.scheme not in ("http", "https") or not url.host:
        raise CohortcastError(f'--base-url is "{base_url}"; expected an http or https address.')
    headers = {"user-agent": f"cohortcast/{__version__}"}
    try:
        return httpx.Client(
            base_url=url, timeout=timeout, follow_redirects=True, headers=headers, verify=_trust()
        )
    except (ValueError, ImportError, httpx.InvalidURL) as error:
        # The error may quote the proxy's address, and with it a password.
        message = f"The proxy setting is not an http or https address; {_CHECK_PROXY}."
        raise CohortcastError(message) from error


def refuse_broken_route(error: httpx.RequestError) -> None:
    """Raise if the fault lies before the server, so that every other file would meet it too."""
    url = error.request.url
    cause: BaseException | None = error
    while cause and not isinstance(cause, ssl.SSLCertVerificationError):
        cause = cause.__cause__ or cause.__context__
    if isinstance(cause, ssl.SSLCertVerificationError):
        why = getattr(cause, "verify_message", None) or cause
        raise CohortcastError(
            f"The certificate of {url.host} is not trusted ({why}); add "
            "your office's certificate to the system's, or name its file in SSL_CERT_FILE."
        ) from error
    has_proxy = {url.scheme, "all"} & set(getproxies()) and not proxy_bypass(url.host)
    is_unreached = isinstance(error, httpx.ConnectError | httpx.ConnectTimeout)
    if isinstance(error, httpx.ProxyError) or (has_proxy and is_unreached):
        raise proxy_error(str(error) or type(error).__name__) from error


def proxy_error(why: str) -> CohortcastError:
    return CohortcastError(f"The proxy did not pass the request on ({why}); {_CHECK_PROXY}.")


def _trust() -> ssl.SSLContext:
    context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    if own := os.environ.get("SSL_CERT_FILE"):
        try:
            context.load_verify_locations(own)
        except OSError as error:
            message = f'SSL_CERT_FILE is "{own}"; expected a file of certificates in PEM form.'
            raise CohortcastError(message) from error
    return context
