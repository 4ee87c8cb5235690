"""Past a limit, every reader gives one short error that names it."""

import unittest

from command_line import TICKETS, CommandLineTest

DEEP = 200_000


def numbered(count: int, pattern: str, separator: str = " ") -> str:
    """Copies of the pattern, with their number for `§` and the next one for `¶`."""
    return separator.join(pattern.replace("§", str(i)).replace("¶", str(i + 1)) for i in range(count))


def task(domain: str, problem: str) -> str:
    return f"(define (domain d) {domain}) (define (problem p) {problem} (:goal (and)))"


def net(content: str) -> str:
    return f"<pnml><net>{content}</net></pnml>"


class PastLimits(CommandLineTest):
    def expect(self, command: str, text: str, limit: str) -> None:
        self.write("model", TICKETS)
        self.write("file", text)
        self.nestor(*command.split(), status=2)
        self.assertIn(limit, self.errors)
        self.assertEqual(self.errors.count("error:"), 1)
        self.assertLess(len(self.errors.encode()), 2500)

    def test_what_a_model_leaves_unwritten(self) -> None:
        self.expect("check file", "relation " + numbered(16_000, "R§/64", ","), "limit of 1000000 unnamed columns")
        wide = f"relation R/1 action a({numbered(250, 'x§', ',')}) {{}} "
        self.expect("check file", wide + "property p: " + numbered(4100, "fires a", " or "), "1000000 variables")
        loop = f"relation R/1 action a {{ for {numbered(250, 'x§', ',')} when true {{ del {'R(_),' * 4100} }} }}"
        self.expect("check file", loop, "1000000 variables")

    def test_json(self) -> None:
        self.expect("replay model file", "[" * DEEP, "limit of 64 levels")
        self.expect("replay model file", '{"format": 1, "bound": 4000000000}', "from 0 to 64")
        self.expect("report file", "[" + "0," * 8_000_000 + "0]", "limit of 8000000 values")
        self.expect("replay model file", '{"format": %s}' % ("9" * DEEP), "too large")
        accents = "\u0301\u0323" * DEEP
        self.expect("replay model file", '{"format": 1, "steps": [{"action": "%s"}]}' % accents, "no action")

    def test_words(self) -> None:
        self.expect("decode model file", "[I0] push 4000000000", "to 1000000")
        self.expect("decode model file", "[" + "a" * DEEP + "]", "no action")

    def test_nested_formulas(self) -> None:
        self.expect("nwsat file", "alphabet a formula " + "(" * DEEP, "more than 400 deep")
        chain = "alphabet a define D0(x) = a(x) " + numbered(2000, "define D¶(x) = D§(x)")
        self.expect("nwsat file", chain, "more than 1000 deep")

    def test_a_small_task_cannot_make_a_huge_model(self) -> None:
        types = f"(:types {numbered(400, 't¶ - t§')})" + numbered(400, "(:action a§ :parameters (?x - t§))")
        self.expect("import file", task(types, f"(:objects z - t0 {numbered(9000, 'o§')} - t400)"), "3000000 words")
        effect = f"(when (or {'(= ?x ?y)' * 9000}) (and {'(when (p) (p))' * 9000}))"
        action = f"(:predicates (p)) (:action a :parameters (?x ?y) :effect {effect})"
        self.expect("import file", task(action, ""), "3000000 words")

    def test_xml(self) -> None:
        self.expect("import file", net("<page>" * DEEP + "</page>" * DEEP), "limit of 200 levels")
        self.expect("import file", net("<a/>" * 8_000_000), "limit of 8000000 tags")

    def test_a_small_net_cannot_make_a_huge_model(self) -> None:
        loop = '<transition id="t§"/><arc source="p" target="t§" weight="500"/><arc source="t§" target="p"/>'
        self.expect("import file --capacity 1000", net('<place id="p"/>' + numbered(9000, loop)), "3000000 words")


if __name__ == "__main__":
    unittest.main()
