"""The HTTP servers on localhost to which the browser extension posts problems."""

import contextlib
import errno
import re
import socket
import sys
import threading
from collections.abc import Callable, Iterator
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from socketserver import TCPServer
from typing import NamedTuple

from dsukit.base.errors import UserError

IPV4_LOOPBACK = "127.0.0.1"
IPV6_LOOPBACK = "::1"
MAX_BODY_MB = 16
BYTES_PER_MB = 2**20

# What the headers Host, Origin and Content-Length must look like.
LOCAL_HOST = re.compile(r"(localhost|127\.0\.0\.1|\[::1\])(:\d+)?", re.IGNORECASE)
EXTENSION_ORIGIN = re.compile(r"(chrome|moz|safari-web)-extension://[\w-]+")
CONTENT_LENGTH = re.compile(r"[0-9]{1,18}")

# Each request has its own thread, but problems are stored one at a time.
RECEIVE_LOCK = threading.Lock()


class Refusal(NamedTuple):
    """Why a request is turned down: a status for its sender, and a reason for the user."""

    status: HTTPStatus
    reason: str


class Listener(ThreadingHTTPServer):
    """A server on one address. `listening` says what its two callbacks do."""

    request_queue_size = 128  # A contest's problems arrive all at once.
    # On Windows, this option would let the server share a port that is taken.
    allow_reuse_address = sys.platform != "win32"

    def __init__(
        self, host: str, port: int, receive: Callable[[bytes], None], refused: Callable[[str], None]
    ) -> None:
        self.receive = receive
        self.report_refusal = refused
        self.address_family = socket.AF_INET6 if host == IPV6_LOOPBACK else socket.AF_INET
        super().__init__((host, port), Handler)

    def server_bind(self) -> None:
        """Bind the socket as HTTPServer does, but without its look-up of the host's name."""
        TCPServer.server_bind(self)
        self.server_port = self.server_address[1]


@contextlib.contextmanager
def listening(
    port: int, receive: Callable[[bytes], None], refused: Callable[[str], None]
) -> Iterator[list[Listener]]:
    """Listen on both addresses of localhost, as a browser may choose either. Yield the servers.

    The first is the IPv4 server, on which the caller must call `serve_forever`. The IPv6 server
    follows if the machine has IPv6, and is already serving in a thread. Port 0 means any free port.

    `receive` is called with one request's body at a time, and raises UserError for a bad one.
    `refused` is called with the reason whenever a request is turned down.
    """
    with contextlib.ExitStack() as stack:
        try:
            ipv4_server = stack.enter_context(Listener(IPV4_LOOPBACK, port, receive, refused))
        except OSError as error:
            _raise_if_port_is_taken(error, IPV4_LOOPBACK, port)
            raise UserError(
                f"cannot listen on port {port}: {error.strerror}. "
                "Choose another with --port, and add that port in the extension's settings."
            ) from None
        servers = [ipv4_server]

        port = ipv4_server.server_port  # If it was 0, the system has now chosen one.
        try:
            ipv6_server = stack.enter_context(Listener(IPV6_LOOPBACK, port, receive, refused))
        except OSError as error:
            # Any other error means that the machine has no IPv6, so nothing can listen there.
            _raise_if_port_is_taken(error, IPV6_LOOPBACK, port)
        else:
            threading.Thread(target=ipv6_server.serve_forever, daemon=True).start()
            stack.callback(ipv6_server.shutdown)
            servers.append(ipv6_server)
        yield servers


def _raise_if_port_is_taken(error: OSError, host: str, port: int) -> None:
    """Raise UserError if the error from binding says that another program has the port."""
    if error.errno == errno.EADDRINUSE:
        raise UserError(
            f"port {port} is taken on {host}: "
            "stop what listens there, or give --port and add that port to the extension"
        ) from None


class Handler(BaseHTTPRequestHandler):
    """Answers one connection. It accepts only a POST of JSON that no web page has sent."""

    server: Listener
    timeout = 10  # seconds to wait for a silent sender

    def handle(self) -> None:
        """Serve the connection. It is no error if the extension hangs up, as it does at 500 ms."""
        with contextlib.suppress(ConnectionError):
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        """Print no access log."""

    def do_POST(self) -> None:
        """Pass an acceptable request's body on, and reply with a status and no content."""
        refusal = self._check_headers()
        if refusal is None:
            refusal = self._deliver_body()

        if refusal is None:
            self.send_response(HTTPStatus.OK)
        else:
            self.server.report_refusal(refusal.reason)
            self.send_response(refusal.status)
        self.send_header("Content-Length", "0")
        self.end_headers()

    def _check_headers(self) -> Refusal | None:
        """Return why the request's body must not be read, or None if it may be."""
        # A web page can send JSON to another origin only after a preflight request, which is never
        # granted. A page that points its own name at 127.0.0.1 needs no preflight, but its Host
        # and Origin headers give it away.
        if not LOCAL_HOST.fullmatch(self.headers.get("Host", "")):
            return Refusal(HTTPStatus.FORBIDDEN, "it is not addressed to localhost")
        origin = self.headers.get("Origin")
        if origin is not None and not EXTENSION_ORIGIN.fullmatch(origin):
            return Refusal(HTTPStatus.FORBIDDEN, f"it comes from the web page {origin[:100]}")
        if self.path != "/":
            return Refusal(HTTPStatus.NOT_FOUND, "its path is not /")
        if self.headers.get_content_type() != "application/json":
            return Refusal(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, "its type is not application/json")

        length = self.headers.get("Content-Length", "")
        if not CONTENT_LENGTH.fullmatch(length):
            return Refusal(HTTPStatus.LENGTH_REQUIRED, "it has no Content-Length")
        if int(length) > MAX_BODY_MB * BYTES_PER_MB:
            return Refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, f"it is over {MAX_BODY_MB} MB")
        return None

    def _deliver_body(self) -> Refusal | None:
        """Read the body and hand it to the server's `receive`. Return why that failed, or None."""
        body = self.rfile.read(int(self.headers["Content-Length"]))
        try:
            with RECEIVE_LOCK:
                self.server.receive(body)
        except UserError as error:
            return Refusal(HTTPStatus.BAD_REQUEST, str(error))
        except OSError as error:
            return Refusal(HTTPStatus.INTERNAL_SERVER_ERROR, str(error))
        return None
