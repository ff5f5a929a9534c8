"""A server on loopback that answers as it is told."""

import json
import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace


def http(body, status=200, headers=""):
    content = body if isinstance(body, bytes) else json.dumps(body).encode()
    head = f"HTTP/1.1 {status} X\r\nConnection: close\r\nContent-Length: {len(content)}\r\n{headers}\r\n"
    return head.encode() + content


class Handler(BaseHTTPRequestHandler):
    def answer(self):
        content = self.rfile.read(int(self.headers.get("content-length", 0)))
        request = SimpleNamespace(path=self.path, headers=self.headers, body=json.loads(content or "null"))
        self.server.requests.append(request)
        reply = self.server.reply(request) if callable(self.server.reply) else self.server.reply
        at_once = len(reply) if self.server.drip_from is None else self.server.drip_from
        with suppress(OSError):
            self.wfile.write(reply[:at_once])
            for byte in reply[at_once:]:
                if self.server.stopping.wait(self.server.drip_seconds):
                    return
                self.wfile.write(bytes([byte]))

    do_GET = do_POST = do_PUT = do_DELETE = answer


@contextmanager
def mock_server():
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.url = f"http://127.0.0.1:{server.server_port}"
        server.requests, server.reply, server.stopping = [], b"", threading.Event()
        server.drip_from, server.drip_seconds = None, 0.05
        threading.Thread(target=server.serve_forever, args=[0.005], daemon=True).start()
        yield server
        server.stopping.set()
        server.shutdown()
