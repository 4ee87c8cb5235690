"""Just enough of an editor to drive `nestor lsp`."""

import json
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any


class Editor:
    """It answers each of the server's requests with null, and keeps all that it hears in `heard`."""

    def __init__(self, nestor: str | Path) -> None:
        self.process = subprocess.Popen([nestor, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.heard: list[dict[str, Any]] = []
        self.last_id = 0
        self.version = 0

    def close(self) -> int:
        with self.process:
            return self.process.communicate() and self.process.returncode

    def write(self, data: bytes) -> None:
        self.process.stdin.write(data)
        self.process.stdin.flush()

    def send(self, message: object) -> None:
        body = message if isinstance(message, bytes) else json.dumps(message).encode()
        self.write(b"Content-Length: %d\r\n\r\n" % len(body) + body)

    def until(self, wanted: Callable[[dict[str, Any]], object]) -> dict[str, Any]:
        """Reads on to the next such message. Anything but the protocol on standard output is an error."""
        while True:
            name, length = self.process.stdout.readline().split(b": ")
            assert name == b"Content-Length" and self.process.stdout.readline() == b"\r\n"
            message = json.loads(self.process.stdout.read(int(length)))
            self.heard.append(message)
            if "method" in message and "id" in message:
                self.send({"jsonrpc": "2.0", "id": message["id"], "result": None})
            if wanted(message):
                return message

    def next_of(self, method: str) -> Any:
        return self.until(lambda message: message.get("method") == method).get("params")

    def notify(self, method: str, **params: object) -> None:
        self.send({"jsonrpc": "2.0", "method": method, "params": params})

    def ask(self, method: str, **params: object) -> Any:
        """The result, or else the error."""
        self.last_id += 1
        self.send({"jsonrpc": "2.0", "id": self.last_id, "method": method, "params": params})
        answer = self.until(lambda message: "method" not in message and message["id"] == self.last_id)
        return answer["result"] if "result" in answer else answer["error"]

    def start(self, capabilities: object = None, **params: object) -> Any:
        answer = self.ask("initialize", capabilities=capabilities or {}, **params)
        self.notify("initialized")
        return answer["capabilities"]

    def open(self, uri: str, text: str) -> None:
        self.notify("textDocument/didOpen", textDocument={"uri": uri, "languageId": "dms", "version": 0, "text": text})

    def edit(self, uri: str, *changes: tuple[int, int, int, int, str]) -> None:
        self.version += 1
        self.notify("textDocument/didChange", textDocument={"uri": uri, "version": self.version},
                    contentChanges=[{"range": span(*change[:4]), "text": change[4]} for change in changes])

    def diagnostics(self, uri: str) -> list[dict[str, Any]]:
        return self.until(lambda message: message.get("method") == "textDocument/publishDiagnostics"
                          and message["params"]["uri"] == uri)["params"]["diagnostics"]

    def about(self, feature: str, uri: str, *at: int, **params: object) -> Any:
        if at:
            params["position"] = {"line": at[0], "character": at[1]}
        return self.ask("textDocument/" + feature, textDocument={"uri": uri}, **params)


def span(line: int, column: int, last_line: int, last_column: int) -> dict[str, dict[str, int]]:
    return {"start": {"line": line, "character": column}, "end": {"line": last_line, "character": last_column}}
