#include "core/check/judge.h"

#include "core/os/child_process.h"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>
#include <system_error>
#include <utility>

namespace nestor::engine {
namespace {

constexpr size_t megabytes = 400;
constexpr size_t addressSpace = size_t{1} << 30;
constexpr Work perResourceUnit = 250;
constexpr Work toStart = 15 * millisecond;
constexpr Work perCondition = 2 * millisecond;
constexpr size_t mostOutput = size_t{4} << 20;
constexpr size_t longestQuote = 200;
/// Z3 counts its own work. The clock is only for one that has stopped counting.
constexpr double leastSeconds = 2;
constexpr double secondsPerWork = 5e-9;

/// A program that says `unsat` to everything confirms nothing.
constexpr std::string_view satisfiableFirst = "(check-sat)\n";

class Hearing {
public:
    Hearing(const std::string& program, Work patience, int attempt, Effort& effort)
        : m_program(program)
        , m_patience(patience)
        , m_attempt(attempt)
        , m_effort(effort)
    {
    }

    Ruling of(const Certificate::Part& part)
    {
        std::string script = part.declarations + std::string(satisfiableFirst);
        for (const Certificate::Condition& condition : part.conditions)
            script += fmt::format("(push 1)\n{}(check-sat)\n(pop 1)\n", condition.commands);
        std::string expected = "sat\n";
        for (size_t count = 0; count < part.conditions.size(); ++count)
            expected += "unsat\n";

        const os::ChildEnd end = run(script, [&](std::string_view output) {
            return expected.starts_with(output.substr(0, output.rfind('\n') + 1));
        });
        m_charge += perCondition * std::ssize(part.conditions);
        if (end.kind == os::ChildEnd::Kind::Exited && end.code == 0 && end.output == expected)
            return Confirmed();
        if (end.kind == os::ChildEnd::Kind::NotStarted)
            return Obstacle{Obstacle::Kind::JudgeMissing, std::generic_category().message(end.code)};

        std::istringstream lines(end.output);
        std::string line;
        size_t agreed = 0;
        while (std::getline(lines, line) && agreed <= part.conditions.size()
               && line == (agreed == 0 ? "sat" : "unsat"))
            ++agreed;
        if (line == "sat" && lines && agreed <= part.conditions.size())
            return objectionTo(part.declarations + part.conditions[agreed - 1].commands);
        if (m_outOfTime || line == "unknown" || line.find("resource limit") != std::string::npos
            || line.find("canceled") != std::string::npos
            || line.find("out of memory") != std::string::npos) {
            m_charge += m_patience;
            return Obstacle{Obstacle::Kind::JudgeUndecided};
        }
        return Obstacle{Obstacle::Kind::JudgeFailed, failureOf(end, lines ? line : "")};
    }

    [[nodiscard]] Work charge() const { return m_charge; }

private:
    static std::string failureOf(const os::ChildEnd& end, std::string line)
    {
        if (end.kind == os::ChildEnd::Kind::Signalled)
            return fmt::format("it was ended by signal {}", end.code);
        if (line.empty())
            return end.code == 0 ? "it ended before it had answered"
                                 : fmt::format("it ended with status {}", end.code);
        line.resize(std::min(line.size(), longestQuote));
        std::ranges::replace_if(line, [](char byte) { return byte < ' ' || byte > '~'; }, '?');
        return fmt::format("it answered \"{}\"", line);
    }

    os::ChildEnd run(const std::string& script, const std::function<bool(std::string_view)>& asExpected)
    {
        Budget& budget = m_effort.budget();
        const double start = budget.elapsedSeconds();
        const double seconds = std::max(leastSeconds, secondsPerWork * static_cast<double>(m_patience));
        // Matching patterns helps with some conditions, and runs away on others.
        const std::string options = fmt::format(
            "(set-option :rlimit {})\n(set-option :smt.ematching {})\n(set-option :smt.random_seed {})\n",
            std::min<Work>(m_patience / perResourceUnit, INT32_MAX), m_attempt % 4 != 3, m_attempt);
        m_charge += toStart;
        return os::runChild({m_program, "-in", fmt::format("-memory:{}", megabytes)}, options + script,
                            addressSpace, [&](std::string_view output) {
                                budget.inspect();
                                if (budget.elapsedSeconds() - start > seconds) {
                                    m_outOfTime = true;
                                    m_charge += static_cast<Work>(seconds * 1e9);
                                }
                                return !m_outOfTime && output.size() < mostOutput && asExpected(output);
                            });
    }

    /// Z3 declares each element of a model as `SORT!val!N`.
    Objection objectionTo(const std::string& commands)
    {
        std::istringstream words(
            run(commands + "(check-sat)\n(get-model)\n", [](std::string_view) { return true; }).output);
        Objection objection;
        for (std::string previous, word; words >> word; previous = word) {
            if (const size_t mark = word.find("!val!");
                previous == "(declare-fun" && mark != std::string::npos)
                ++objection.universe[word.substr(0, mark)];
        }
        return objection;
    }

    const std::string& m_program;
    Work m_patience;
    int m_attempt;
    Effort& m_effort;
    Work m_charge = 0;
    bool m_outOfTime = false;
};

} // namespace

Ruling judge(const Certificate& certificate, const std::string& program, Work patience, int attempt,
             Effort& effort)
{
    Hearing hearing(program, patience, attempt, effort);
    Ruling ruling = Obstacle{Obstacle::Kind::JudgeFailed, "there is nothing to confirm"};
    for (const Certificate::Part& part : certificate.parts) {
        ruling = hearing.of(part);
        if (!std::holds_alternative<Confirmed>(ruling))
            break;
    }
    effort.charge(hearing.charge());
    return ruling;
}

std::string scriptOf(const Certificate& certificate, const std::string& title)
{
    std::string script =
        fmt::format("; {}\n; The proof stands if every (check-sat) is answered with unsat.\n", title);
    std::string_view separator;
    for (const Certificate::Part& part : certificate.parts) {
        script += fmt::format("\n;;; {}\n", part.title);
        // Not every solver takes `push` unless it is told to, so each condition starts afresh.
        for (const Certificate::Condition& condition : part.conditions) {
            script += fmt::format("{}\n;; {}\n(set-logic ALL)\n{}{}(check-sat)\n",
                                  std::exchange(separator, "(reset)\n"), condition.title, part.declarations,
                                  condition.commands);
        }
    }
    return script;
}

} // namespace nestor::engine
