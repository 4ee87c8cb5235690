#include "core/automata/automaton_text.h"
#include "core/automata/ltl_text.h"
#include "core/automata/translate.h"

#include <gtest/gtest.h>

namespace nestor {
namespace {

void expectSameFormula(std::string_view text, std::string_view other)
{
    WordFormulas formulas;
    const ParsedLtl parsed = parseLtl(text, formulas);
    EXPECT_FALSE(parsed.error) << text;
    EXPECT_EQ(parsed.formula, parseLtl(other, formulas).formula) << text;
}

/// The offset of the error.
int errorIn(std::string_view text)
{
    WordFormulas formulas;
    const ParsedLtl parsed = parseLtl(text, formulas);
    return parsed.error ? static_cast<int>(parsed.error->range.begin) : -1;
}

template <class Writer>
std::string written(std::string_view text, Writer write)
{
    WordFormulas formulas;
    Budget budget;
    const ParsedLtl parsed = parseLtl(text, formulas);
    return write(translate(formulas, parsed.formula, budget), "a \"name\"", parsed.propositions, budget);
}

TEST(LtlText, KnowsPrecedenceAndOtherSpellings)
{
    expectSameFormula("a <-> b -> c xor d | e & f U !g", "a <-> (b -> (c xor (d | (e & (f U (!g))))))");
    expectSameFormula("a U b S c", "a U (b S c)");
    expectSameFormula("a -> b -> c", "!a || !b || c");
    expectSameFormula("GFa & XYb", "[] <> a && X(Y(b))");
    expectSameFormula("□(a → ◇¬b)", "G(\"a\" => F ~b)");
    expectSameFormula("Ha | (b T c) | Zd", "!O!a | !(!b S !c) | !Y!d");
    expectSameFormula("a U 0 | true U b", "a & false | Fb");
}

TEST(LtlText, LocatesErrors)
{
    EXPECT_EQ(errorIn(""), 0);
    EXPECT_EQ(errorIn("a U"), 3);
    EXPECT_EQ(errorIn("(a b)"), 3);
    EXPECT_EQ(errorIn("a ) b"), 2);
    EXPECT_EQ(errorIn("a & \"b\\\""), 4);
    EXPECT_EQ(errorIn("a $ b"), 2);
}

TEST(LtlText, RefusesDeepNesting)
{
    EXPECT_EQ(errorIn(std::string(100, 'X') + "a"), -1);
    EXPECT_GT(errorIn(std::string(100'000, 'X') + "a"), 0);
    EXPECT_GT(errorIn(std::string(100'000, '(')), 0);
}

TEST(AutomatonText, WritesHoa)
{
    EXPECT_EQ(written(R"(GF(a | !"b\"\\"))", toHoa), R"(HOA: v1
name: "a \"name\""
States: 1
Start: 0
AP: 2 "a" "b\"\\"
acc-name: Buchi
Acceptance: 1 Inf(0)
properties: trans-labels explicit-labels trans-acc deterministic
--BODY--
State: 0
[0 | !1] 0 {0}
[!0 & 1] 0
--END--
)");
}

std::string writtenWithNames(const std::vector<std::string>& names, decltype(toHoa) write)
{
    WordFormulas formulas;
    Budget budget;
    return write(translate(formulas, parseLtl("G(a & b & c & d)", formulas).formula, budget), "n", names,
                 budget);
}

TEST(AutomatonText, NoTwoPropositionsShareAName)
{
    const std::vector<std::string> names{"x", "x", "x#2", "x"};
    EXPECT_NE(writtenWithNames(names, toHoa).find(R"(AP: 4 "x" "x#3" "x#2" "x#4")"), std::string::npos);
    EXPECT_NE(writtenWithNames(names, toDot).find("x & x#3 & x#2 & x#4"), std::string::npos);
}

TEST(AutomatonText, ALongLabelIsBrokenBetweenCharactersAndLosesNone)
{
    std::string name;
    std::string escaped;
    for (int i = 0; i < 9000; ++i) {
        name += "é\\";
        escaped += "é\\\\";
    }
    std::string dot = writtenWithNames({name, "b", "c", "d"}, toDot);
    const std::string joint = "\\n\" +\n    \"";
    size_t last = 0;
    for (size_t at = 0; (at = dot.find(joint, at)) != std::string::npos; last = at) {
        dot.erase(at, joint.size());
        ASSERT_LT(at - last, 1000U);
        ASSERT_NE(dot[at], '\xA9');
    }
    EXPECT_LT(dot.size() - last, 1000U);
    EXPECT_NE(dot.find(escaped + " & b & c & d"), std::string::npos);
}

TEST(AutomatonText, EscapesNamesForGraphviz)
{
    const std::string dot = written(R"(G(!"x or y" & "\\N&lt;"))", toDot);
    EXPECT_NE(dot.find(R"(0 -> 0 [label="● !(x or y) & \\N&amp;lt;", style=bold];)"), std::string::npos)
        << dot;
}

} // namespace
} // namespace nestor
