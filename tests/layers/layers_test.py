"""Holds the sources to the rules of docs/architecture.md, and the public headers to docs/install.md."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOURCES = {path.relative_to(ROOT).as_posix(): path.read_text()
           for top in ["core", "widgets", "app", "tests", "examples"]
           for path in sorted((ROOT / top).rglob("*")) if path.suffix in (".h", ".cpp")}
FORWARDERS = {name for name, text in SOURCES.items() if "// Forwards a path of release" in text}
PRODUCT = [name for name in SOURCES if name.startswith(("core/", "widgets/", "app/")) and name not in FORWARDERS]
CORE = [name for name in PRODUCT if name.startswith("core/")]


def includes(name):
    return re.findall(r'^#include "(.+)"', SOURCES[name], re.MULTILINE)


def folder_of(name):
    return name.rpartition("/")[0]


def heights():
    """The folders of core, each with its row in the manual's diagram, counted from the bottom."""
    diagram = (ROOT / "docs/architecture.md").read_text().split("```")[1]
    rows = [line.split("│")[1].split() for line in diagram.splitlines() if line.count("│") == 2]
    return {"core/" + folder: height for height, row in enumerate(reversed(rows)) for folder in row}


def public_headers():
    listed = (ROOT / "cmake/PublicHeaders.cmake").read_text().split("set(publicHeaders")[1]
    return {"core/" + header for header in re.findall(r"\S+\.h", listed)}


class Layers(unittest.TestCase):
    def test_the_diagram_has_each_folder_of_core(self):
        self.assertEqual(set(heights()), {folder_of(name) for name in CORE})

    def test_a_folder_of_core_includes_only_those_below_it(self):
        height = heights()
        upward = [(name, other) for name in CORE for other in includes(name) if folder_of(other) != folder_of(name)
                  and height.get(folder_of(other), len(height)) >= height[folder_of(name)]]
        self.assertEqual(upward, [])

    def test_the_engines_and_the_plain_semantics_are_apart(self):
        for one, other in [("core/engine/bounded/", "core/engine/prover/"), ("core/engine/prover/", "core/engine/bounded/"),
                           ("core/semantics/", "core/automata/")]:
            self.assertEqual([(name, header) for name in CORE if name.startswith(one)
                              for header in includes(name) if header.startswith(other)], [])

    def test_widgets_know_nothing_of_the_programs(self):
        self.assertEqual([(name, other) for name in PRODUCT if name.startswith("widgets/")
                          for other in includes(name) if other.startswith("app/")], [])

    def test_only_one_folder_calls_the_operating_system(self):
        system = r'#include <(sys/.*|(unistd|fcntl|poll|pthread|sched|semaphore|signal|spawn|malloc)\.h|csignal)>|"/(proc|sys|dev)/'
        self.assertEqual({folder_of(name) for name in PRODUCT if re.search(system, SOURCES[name])}, {"core/os"})

    def test_no_switch_over_formulas_or_terms_has_a_default(self):
        switches = [(name, match[2]) for name in PRODUCT for match in
                    re.finditer(r"^(?=( +)switch .*\n((?:.*\n)*?)\1}\n(?!\1(?:case|default)))", SOURCES[name], re.MULTILINE)
                    if re.search(r"case (FormulaKind::|Term::Kind::|NESTOR_)", match[2])]
        self.assertGreater(len(switches), 30)
        self.assertEqual([name for name, body in switches if "default:" in body], [])


class PublicHeaders(unittest.TestCase):
    def test_they_include_only_each_other(self):
        public = public_headers()
        self.assertEqual([(name, other) for name in public for other in includes(name) if other not in public], [])

    def test_the_manual_lists_them(self):
        table = (ROOT / "docs/install.md").read_text().split("| For | Headers |")[1].split("\n\n")[0]
        listed = set()
        for header in re.findall(r"`(\S+\.h)`", table):
            if "/" in header:
                folder = folder_of(header)
            listed.add(folder + "/" + header.rpartition("/")[2])
        self.assertEqual(listed, public_headers())

    def test_only_old_programs_use_a_forwarded_path(self):
        self.assertLessEqual(FORWARDERS, public_headers())
        self.assertEqual({name for name in SOURCES if FORWARDERS.intersection(includes(name))},
                         {"tests/install/release_0_1/program.cpp"})


if __name__ == "__main__":
    unittest.main()
