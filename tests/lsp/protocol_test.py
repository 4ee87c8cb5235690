"""The language server, message by message."""

import shutil
import subprocess
import time
import unittest
from pathlib import Path
from urllib.parse import unquote, urlparse

from command_line import NESTOR, TICKETS, CommandLineTest
from lsp_client import Editor, span

SCHEMA = "enum Stage { open, paid }\nentity Order { stage: Stage }\n"
SHOP = """include "schema.dms"
action place { fresh o: Order { stage: open } }
action pay(o: Order) {
  set o.stage = paid
}
invariant unpaid: forall o: Order. o.stage = open
"""
ALL = {"window": {"workDoneProgress": True, "showDocument": {"support": True}},
       "workspace": {"codeLens": {"refreshSupport": True}},
       "textDocument": {"documentSymbol": {"hierarchicalDocumentSymbolSupport": True}, "hover": {"contentFormat": ["markdown"]}}}
# A counter of 40 bits, whose top takes too many steps to reach.
ENDLESS = "relation " + ", ".join(f"p{n}" for n in range(40)) + "\n" + "".join(
    f"action a{n} {{ when {' and '.join([f'p{m}' for m in range(n)] + [f'not p{n}'])}  add p{n}"
    + "".join(f"  del p{m}" for m in range(n)) + " }\n" for n in range(40)) + "reachable top: p39\n"


class ServerTest(CommandLineTest):
    def editor(self, capabilities: object = None, program: str | Path = NESTOR, **params: object) -> Editor:
        editor = Editor(program)
        self.addCleanup(lambda: editor.process.stdout.closed or editor.close())
        self.capabilities = editor.start(capabilities, **params)
        return editor

    def uri(self, name: str) -> str:
        return (self.folder / name).as_uri()

    def shop(self, **params: object) -> tuple[Editor, str]:
        self.write("schema.dms", SCHEMA)
        editor, uri = self.editor(ALL, **params), self.uri(self.write("shop.dms", SHOP))
        editor.open(uri, SHOP)
        self.assertEqual(editor.diagnostics(uri), [])
        return editor, uri


class Positions(ServerTest):
    def test_columns_count_what_was_agreed(self) -> None:
        for offered, agreed, column in [(None, "utf-16", 24), (["x", "utf-8", "utf-16"], "utf-8", 29), (["utf-32"], "utf-32", 23)]:
            editor = self.editor({"general": {"positionEncodings": offered}})
            self.assertEqual(self.capabilities["positionEncoding"], agreed)
            editor.open("untitled:1", "relation p\r\n/* é∀😀 */ reachable r: qq\r\n")
            self.assertEqual([found["range"] for found in editor.diagnostics("untitled:1")], [span(1, column, 1, column + 2)])
            editor.edit("untitled:1", (1, column, 1, column + 2, "p"))
            self.assertEqual(editor.diagnostics("untitled:1"), [])

    def test_edits_apply_in_turn_whatever_the_line_ends(self) -> None:
        editor = self.editor()
        editor.open("untitled:1", "type A\r\ntype B\rtype C\n")
        editor.edit("untitled:1", (0, 99, 1, 4, ","), (1, 5, 1, 6, "D\r\ntype 予約"), (99, 0, 99, 0, "type E"))
        self.assertEqual([(each["name"], each["location"]["range"]["start"]["line"]) for each in editor.about("documentSymbol", "untitled:1")],
                         [("A", 0), ("B", 0), ("D", 1), ("予約", 2), ("E", 3)])

    def test_half_a_surrogate_pair_is_one_column(self) -> None:
        editor = self.editor()
        editor.open("untitled:1", "/* \ud83d \\ud83d */ reachable r: q")
        self.assertEqual(editor.diagnostics("untitled:1")[0]["range"], span(0, 28, 0, 29))


class Features(ServerTest):
    def test_names_lead_into_included_files(self) -> None:
        editor, uri = self.shop()
        self.assertEqual(editor.about("hover", uri, 3, 9)["contents"]["value"], "```dms\nOrder.stage: Stage\n```")
        self.assertEqual(editor.about("definition", uri, 3, 9), [{"uri": self.uri("schema.dms"), "range": span(1, 15, 1, 20)}])
        self.assertEqual([len(editor.about("references", uri, 3, 9, context={"includeDeclaration": too})) for too in (True, False)], [4, 3])
        self.assertEqual(len(editor.about("documentHighlight", uri, 3, 9)), 3)
        self.assertEqual([item["label"] for item in editor.about("completion", uri, 3, 8)["items"]], ["stage"])
        self.assertEqual(editor.about("definition", uri, 0, 12), [{"uri": self.uri("schema.dms"), "range": span(0, 0, 0, 0)}])
        typed = {"triggerKind": 2, "triggerCharacter": "."}
        self.assertEqual([bool(editor.about("completion", uri, 5, column, context=typed)) for column in (34, 37)], [False, True])
        self.assertIsNone(editor.about("prepareRename", uri, 3, 3))

    def test_the_structure_of_a_text(self) -> None:
        editor, uri = self.shop()
        pay = editor.about("documentSymbol", uri)[1]
        self.assertEqual((pay["detail"], pay["range"], pay["selectionRange"]), ("action pay(o: Order)", span(2, 0, 4, 1), span(2, 7, 2, 10)))
        self.assertEqual(editor.about("foldingRange", uri), [{"startLine": 2, "endLine": 4}])
        editor.open("untitled:1", "/* 😀\r\n*/ var n: 0..1 = 0")
        data = editor.about("semanticTokens/full", "untitled:1")["data"]
        legend = self.capabilities["semanticTokensProvider"]["legend"]["tokenTypes"]
        self.assertEqual([(*data[at:at + 3], legend[data[at + 3]]) for at in range(0, 25, 5)],
                         [(0, 0, 5, "comment"), (1, 0, 2, "comment"), (0, 3, 3, "keyword"), (0, 4, 1, "property"), (0, 3, 1, "number")])

    def test_help_with_writing(self) -> None:
        editor = self.editor()
        editor.open("untitled:1", "type T\r\nrelation  R(a: T, b: T)\r\nreachable r: R(_, _) and Seen\r\n")
        tip = editor.about("signatureHelp", "untitled:1", 2, 18)
        self.assertEqual((tip["signatures"][0]["label"], tip["activeParameter"]), ("R(a: T, b: T)", 1))
        self.assertEqual(editor.about("formatting", "untitled:1"), [{"range": span(1, 8, 1, 10), "newText": " "}])
        fix, = editor.about("codeAction", "untitled:1", range=span(2, 26, 2, 26), context={"diagnostics": []})
        self.assertEqual((fix["title"], fix["edit"]["changes"]["untitled:1"]),
                         ("Declare 'relation Seen'", [{"range": span(1, 23, 1, 23), "newText": "\r\nrelation Seen"}]))

    def test_an_unsaved_buffer_takes_the_place_of_its_file(self) -> None:
        editor, uri = self.shop()
        schema = self.uri("schema.dms").replace("%2B", "+").replace("%C3%BC", "%c3%bc")  # As another editor spells it.
        editor.open(schema, SCHEMA.replace("paid", "settled"))
        self.assertIn("'paid'", editor.diagnostics(uri)[0]["message"])
        self.assertEqual(editor.about("definition", uri, 3, 9)[0]["uri"], schema)
        editor.notify("textDocument/didClose", textDocument={"uri": schema})
        self.assertEqual(editor.diagnostics(uri), [])

    def test_an_error_in_an_included_file_shows_in_both(self) -> None:
        editor, uri = self.shop()
        self.write("schema.dms", SCHEMA + "const c: Missing")
        editor.notify("workspace/didChangeWatchedFiles", changes=[])
        self.assertEqual(editor.diagnostics(self.uri("schema.dms"))[0]["range"], span(2, 9, 2, 16))
        self.assertEqual(editor.diagnostics(uri)[0]["range"], span(0, 8, 0, 20))
        editor.notify("textDocument/didClose", textDocument={"uri": uri})
        self.assertEqual(editor.diagnostics(self.uri("schema.dms")), [])

    def test_a_part_is_read_within_the_model_that_includes_it(self) -> None:
        editor = self.editor()
        model, part = self.uri("model.dms"), self.uri("checks.dms")
        editor.open(part, "reachable r: exists o: Order. o.stage = paid")
        self.assertNotEqual(editor.diagnostics(part), [])
        editor.open(model, SCHEMA + 'include "checks.dms"')
        self.assertEqual(editor.diagnostics(part), [])
        self.assertEqual([item["label"] for item in editor.about("completion", part, 0, 41)["items"]], ["paid"])

    def test_a_renaming_reaches_models_that_are_not_open(self) -> None:
        editor, uri = self.shop(rootUri=self.folder.as_uri())
        self.write("more/other.dms", 'include "../schema.dms" relation Late(order: Order) type Sale')
        changes = editor.about("rename", uri, 2, 15, newName="Bill")["changes"]
        self.assertEqual({name: len(edits) for name, edits in changes.items()},
                         {uri: 3, self.uri("schema.dms"): 1, self.uri("more/other.dms"): 1})
        self.assertRegex(editor.about("rename", uri, 2, 15, newName="Sale")["message"], "other.dms: 'Sale' would clash")

    def test_a_renaming_breaks_no_model_that_shares_a_file_of_checks(self) -> None:
        text = 'relation p  action on { add p }  include "checks.dms"'
        self.write("checks.dms", "reachable r: p")
        editor, uri = self.editor(ALL), self.uri(self.write("ann.dms", text))
        editor.open(uri, text)
        self.assertEqual(set(editor.about("rename", uri, 0, 9, newName="q")["changes"]), {uri, self.uri("checks.dms")})
        self.write("bob.dms", text)
        self.assertRegex(editor.about("rename", uri, 0, 9, newName="q")["message"], "checks.dms, which .*bob.dms includes too")


class Proving(ServerTest):
    @staticmethod
    def lenses(editor: Editor, uri: str) -> dict[str, dict]:
        return {lens["command"]["title"]: lens["command"] for lens in editor.about("codeLens", uri)}

    @staticmethod
    def click(editor: Editor, command: dict) -> object:
        return editor.ask("workspace/executeCommand", command=command["command"], arguments=command["arguments"])

    def test_a_lens_shows_the_verdict_of_this_text_only(self) -> None:
        editor, uri = self.shop()
        self.click(editor, self.lenses(editor, uri)["Prove"])
        self.assertEqual(editor.next_of("window/showMessage")["message"], "unpaid: ✗ fails at bound 1")
        self.click(editor, self.lenses(editor, uri)["✗ fails at bound 1"])
        shown, = [message["params"]["uri"] for message in editor.heard if message.get("method") == "window/showDocument"]
        path = Path(unquote(urlparse(shown).path))
        self.assertIn("~ Order#1.stage: open -> paid", path.read_text())
        editor.edit(uri, (3, 16, 3, 20, "open"))
        self.click(editor, self.lenses(editor, uri)["Prove"])
        self.assertEqual(editor.next_of("window/showMessage")["message"], "unpaid: ✓ holds for every bound")
        editor.close()
        self.assertFalse(path.parent.exists())

    def test_a_proof_reads_included_files_as_they_are_now(self) -> None:
        editor, uri = self.shop()
        prove = self.lenses(editor, uri)["Prove"]
        self.write("schema.dms", SCHEMA + "constraint none_paid: forall o: Order. o.stage != paid")
        self.click(editor, prove)
        self.assertRegex(editor.next_of("window/showMessage")["message"], "^unpaid: ✓ holds for every bound")

    def test_an_editor_that_opens_no_document_is_told_where_the_result_is(self) -> None:
        editor, uri = self.editor(), self.uri("t.dms")
        editor.open(uri, "relation p  action on { add p }  invariant off: not p")
        self.click(editor, self.lenses(editor, uri)["Prove"])
        editor.next_of("window/showMessage")
        self.click(editor, self.lenses(editor, uri)["✗ fails at bound 0"])
        told = [message["params"]["message"] for message in editor.heard if message.get("method") == "window/showMessage"][-1]
        self.assertIn("1. on", Path(told.splitlines()[0].removeprefix("See ")).read_text())

    def test_a_scenario_has_a_lens_too(self) -> None:
        editor, uri = self.shop()
        editor.edit(uri, (5, 0, 6, 0, "scenario twice { place -> o  pay(o)  expect o.stage = open }"))
        self.click(editor, self.lenses(editor, uri)["Prove"])
        self.assertRegex(editor.next_of("window/showMessage")["message"], "^twice: ✗ ")

    def test_a_run_opens_in_the_ide_once_the_model_is_saved(self) -> None:
        shutil.copy(NESTOR, self.folder / "nestor")
        self.write("nestor-ide", '#!/bin/sh\necho noise; cd "${0%/*}"; ./nestor replay "$@" >part && mv part replayed')
        (self.folder / "nestor-ide").chmod(0o755)
        editor, uri = self.editor(ALL, self.folder / "nestor"), self.uri("t.dms")
        editor.open(uri, TICKETS)
        self.click(editor, editor.about("codeAction", uri, range=span(9, 12, 9, 12), context={})[0]["command"])
        editor.next_of("window/showMessage")
        command = self.lenses(editor, uri)["Open the run in the IDE"]
        self.assertIn("Save", self.click(editor, command)["message"])
        self.write("t.dms", TICKETS)
        self.assertIsNone(self.click(editor, command))
        while not (self.folder / "replayed").exists():
            time.sleep(0.02)
        self.assertIn("The trace is a run", self.read("replayed"))
        self.assertIsNone(editor.ask("shutdown"))

    def test_typing_goes_on_during_a_proof_which_can_be_cancelled(self) -> None:
        editor, uri = self.editor(ALL), "untitled:1"
        editor.open(uri, ENDLESS)
        self.assertEqual(editor.diagnostics(uri), [])
        self.click(editor, self.lenses(editor, uri)["Prove"])
        begun = editor.next_of("$/progress")
        self.assertEqual(begun["value"], {"kind": "begin", "title": "Proving top", "cancellable": True})
        editor.edit(uri, (0, 0, 0, 0, "type "))
        self.assertNotEqual(editor.diagnostics(uri), [])
        editor.edit(uri, (0, 0, 0, 5, ""))
        self.assertEqual(list(self.lenses(editor, uri)), ["Proving… Cancel"])
        editor.notify("window/workDoneProgress/cancel", token=begun["token"])
        self.assertEqual(editor.next_of("$/progress")["value"], {"kind": "end", "message": "? unknown: stopped"})
        self.click(editor, self.lenses(editor, uri)["Prove again"])
        editor.next_of("$/progress")
        editor.edit(uri, (41, 0, 42, 0, ""))
        self.assertEqual(editor.next_of("$/progress")["value"]["kind"], "end")


class Lifetime(ServerTest):
    def test_requests_come_between_initialize_and_shutdown(self) -> None:
        editor = Editor(NESTOR)
        self.assertEqual(editor.ask("shutdown")["code"], -32002)
        editor.start()
        self.assertEqual([editor.ask(method)["code"] for method in ["initialize", "$/other", "textDocument/hover"]], [-32600, -32601, -32602])
        self.assertIsNone(editor.ask("shutdown"))
        self.assertEqual(editor.ask("textDocument/hover")["code"], -32600)
        editor.notify("exit")
        self.assertEqual(editor.process.wait(), 0)
        editor.close()
        early = self.editor()
        early.notify("exit")
        self.assertEqual(early.process.wait(), 1)

    def test_a_bad_message_gets_an_error_and_the_next_is_served(self) -> None:
        def framed(body: bytes) -> bytes:
            return b"content-length:%d\r\nContent-Type: x\r\n\r\n" % len(body) + body

        editor = self.editor()
        for data, code in [(framed(b'{"id": 1,'), -32700), (framed(b""), -32700), (framed(b'"\xff"'), -32700),
                           (framed(b"[" * 100_000), -32700), (framed(b"[]"), -32600), (framed(b'{"id": [], "method": "x"}'), -32600),
                           (b"Content-Length: -1\r\n\r\n{}", -32700), (b"x" * 100_000, -32700), (framed(b" " * (65 << 20)), -32700)]:
            editor.write(data)
            self.assertEqual(editor.until(lambda message: "error" in message)["error"]["code"], code, data[:40])
            self.assertEqual(editor.ask("other")["code"], -32601)

    def test_a_text_that_has_missed_an_edit_is_not_edited(self) -> None:
        editor = self.editor()
        editor.open("untitled:1", "type  A")
        editor.edit("untitled:1", (-1, 0, 0, 0, "x"))
        self.assertIn("Open the model again", editor.next_of("window/showMessage")["message"])
        self.assertIn("not open", editor.about("formatting", "untitled:1")["message"])

    def test_it_ends_with_its_input_even_in_a_proof(self) -> None:
        editor = self.editor()
        editor.open("untitled:1", ENDLESS)
        self.assertIsNone(editor.ask("workspace/executeCommand", command="nestor.prove", arguments=["untitled:1", "top"]))
        self.assertEqual(editor.close(), 0)

    def test_it_ends_with_its_client_even_if_the_input_stays_open(self) -> None:
        with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as client:
            editor = self.editor(processId=client.pid)
            editor.ask("other")
        self.assertEqual(editor.process.wait(), 0)


if __name__ == "__main__":
    unittest.main()
