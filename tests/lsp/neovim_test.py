"""Drives the language server from a real editor, which is set up as the manual says."""

import os
import re
import unittest
from pathlib import Path

from command_line import NESTOR, CommandLineTest

HERE = Path(__file__).resolve().parent


class Neovim(CommandLineTest):
    def test_open_error_fix_complete_rename_and_prove(self) -> None:
        manual = (HERE.parents[1] / "docs/language-server.md").read_text()
        self.write("init.lua", re.search(r"```lua\n(.*?)```", manual, re.DOTALL)[1])
        self.write("session.lua", (HERE / "session.lua").read_text())
        self.write("schema.dms", "enum Stage { open, paid }\nentity Order { stage: Stage }\n")
        self.write("shop.dms", 'include "schema.dms"\r\naction place { fresh o: Order { stage: open } }\r\n'
                               "/* é∀😀 */ action pay(o: Ordr) { set o.stage = paid }\r\n")
        homes = [f"XDG_{kind}_HOME={self.folder}" for kind in ("CACHE", "CONFIG", "DATA", "STATE")]
        self.call("env", f"PATH={Path(NESTOR).parent}:{os.environ['PATH']}", *homes,
                  "nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "-c", "luafile session.lua")
        self.assertEqual(self.read("schema.dms"), "enum Stage { open, paid }\nentity Order { phase: Stage }\n")
        self.assertEqual((self.folder / "shop.dms").read_bytes().decode().split("\r\n")[2:],
                         ["/* é∀😀 */ action pay(o: Order) { set o.phase = paid }",
                          "invariant unpaid: forall o: Order. o.phase = open", ""])


if __name__ == "__main__":
    unittest.main()
