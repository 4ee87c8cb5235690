#include "app/cli/command.h"
#include "tests/import/importing.h"
#include "tests/support/files.h"

#include <fmt/core.h>

#include <random>
#include <set>
#include <sstream>

namespace nestor::test {
namespace {

/// A deterministic two-counter machine. Each state increments, or else decrements unless its counter is zero.
struct RandomMachine {
    static constexpr int halting = 6;
    static constexpr int longestRun = 40;
    static constexpr int mostValues = 5;

    struct Instruction {
        bool increments = false;
        int counter = 0;
        int next = 0;
        int nextIfZero = 0;
    };

    explicit RandomMachine(unsigned seed)
    {
        std::mt19937 random(seed);
        const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
        for (int state = 0; state < halting; ++state) {
            const auto target = [&] { return below(3) > 0 ? state + 1 : below(halting); };
            const Instruction step =
                program.emplace_back(Instruction{below(2) == 0, below(2), target(), target()});
            text += fmt::format("q{} {} {} q{}\n", state, step.increments ? "inc" : "dec", step.counter,
                                step.next);
            if (!step.increments)
                text += fmt::format("q{} ifz {} q{}\n", state, step.counter, step.nextIfZero);
        }
    }

    /// The steps to halt, or -1 if it comes back to a configuration; unset if it runs too far to tell.
    [[nodiscard]] std::optional<int> run() const
    {
        std::set<std::pair<int, std::array<int, 2>>> seen;
        std::array<int, 2> counters{};
        for (int state = 0, steps = 0; steps < longestRun && counters[0] + counters[1] <= mostValues;
             ++steps) {
            if (state == halting)
                return steps;
            if (!seen.emplace(state, counters).second)
                return -1;
            const Instruction& step = program[state];
            int& counter = counters[step.counter];
            state = step.increments || counter > 0 ? step.next : step.nextIfZero;
            counter = step.increments ? counter + 1 : std::max(counter - 1, 0);
        }
        return std::nullopt;
    }

    std::vector<Instruction> program;
    std::string text = "counter-machine 1\nstart q0\nhalt q6\n";
};

TEST(CounterMachine, BothReductionsHaltExactlyWhenTheMachineDoes)
{
    std::array<int, 2> outcomes{};
    for (unsigned seed = 0; seed < seedCount(400); ++seed) {
        const RandomMachine machine(seed);
        SCOPED_TRACE(machine.text);
        const std::optional<int> steps = machine.run();
        if (!steps)
            continue;
        ++outcomes[*steps < 0 ? 0 : 1];
        Model unary = importedModel({machine.text});
        Model binary = importedModel({machine.text}, {.counters = CounterEncoding::Binary});
        unary.bound = binary.bound = RandomMachine::mostValues + 1;
        EXPECT_EQ(traceLength(unary, "halts"), *steps);
        EXPECT_EQ(traceLength(binary, "halts"), *steps < 0 ? -1 : *steps + 1);
    }
    EXPECT_GT(outcomes[0], 30);
    EXPECT_GT(outcomes[1], 30);
}

TEST(CounterMachine, LocatesErrors)
{
    const std::string header = "# doubling\r\ncounter-machine 1\r\n";
    expectDiagnostic({"counter-machine 2"}, Severity::Error, "machine-version", "2");
    expectDiagnostic({header + "a add x b"}, Severity::Error, "machine-syntax", "add");
    expectDiagnostic({header + "from inc x to y z"}, Severity::Error, "machine-syntax", "from");
    expectDiagnostic({header + "from inc x"}, Severity::Error, "machine-syntax", "from");
    expectDiagnostic({header + "start a\nstart b"}, Severity::Error, "machine-syntax", "start b");
    expectDiagnostic({header + "start a"}, Severity::Error, "machine-syntax", "counter-machine");
}

TEST(CounterMachine, WarnsOfAMisspeltState)
{
    expectDiagnostic({"counter-machine 1\nstart a\nhalt Done\na inc x done"}, Severity::Warning, "lone-state",
                     "Done");
}

TEST(ImportCommand, PrintsAModelOrALocatedError)
{
    const std::string path = sourcePath("samples/import/doubling.cm");
    std::ostringstream out;
    std::ostringstream err;
    EXPECT_EQ(cli::runCommandLine({"import", path, "--counters", "binary"}, {out, err}), cli::exitSuccess);
    Model model = modelOf(out.str());
    model.bound = 6;
    EXPECT_EQ(traceLength(model, "halts"), 10);
    EXPECT_EQ(cli::runCommandLine({"import", path, path}, {out, err}), cli::exitBadInput);
    EXPECT_NE(err.str().find("doubling.cm:1:1: error:"), std::string::npos) << err.str();
    EXPECT_EQ(cli::runCommandLine({"import", path, "--counters", "ternary"}, {out, err}), cli::exitBadInput);
}

} // namespace
} // namespace nestor::test
