"""What a browser with an empty cache downloads to make a page interactive."""

import http.client
import re
from collections import defaultdict

from harness import Server
from report import report

# Every signed-in page needs it beside its own.
FRAME_PART = "framing"


def measure(server: Server) -> None:
    def download(path: str, encodings: str = "identity") -> bytes:
        connection = http.client.HTTPConnection("127.0.0.1", server.port)
        connection.request("GET", path, headers={"Accept-Encoding": encodings})
        reply = connection.getresponse()
        if reply.status != 200:
            raise RuntimeError(f"{path} is missing")
        return reply.read()

    def kilobytes(names: set[str]) -> float:
        return sum(len(download(f"{folder}/{name}", "br, gzip")) for name in names) / 1e3

    named = re.findall(r'"(/assets/[^/]+)/([^"]+\.(?:js|wasm))"', download("/login").decode())
    folder, first = named[0][0], {name for _, name in named}
    first.update(re.findall(r"""from ["']\./([^"']+)""", download(f"{folder}/rolecall.js").decode()))

    # The loader names, in a comment above each shared file, the parts that need it.
    loader = download(f"{folder}/__wasm_split.js").decode()
    parts = defaultdict(set, {part: {name} for name, part in re.findall(r"\./(split_(\w+)\.wasm)", loader)})
    for needed_by, name in re.findall(r"/\* ([\w, ]+) \*/\n.*\n.*\./(chunk_\d+\.wasm)", loader):
        for part in needed_by.split(", "):
            parts[part].add(name)
    if len(first.union(*parts.values())) != len(first) + loader.count('.wasm"'):
        raise RuntimeError("the bundle's loader names a file of no part")

    report("Script and WASM of the sign-in, consent and invite pages", f"{kilobytes(first):.0f} kB")
    others = [kilobytes(first | parts[FRAME_PART] | names) for names in parts.values()]
    report("Of a signed-in page", f"{min(others):.0f} to {max(others):.0f} kB")
