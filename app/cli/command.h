#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <ostream>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <vector>

namespace nestor::cli {

constexpr int exitSuccess = 0;
constexpr int exitFailure = 1; ///< A check came out wrong, or a trace or word is not a run.
constexpr int exitBadInput = 2;
constexpr int exitUndecided = 3;

constexpr const char* overview =
    "Nestor checks data-aware processes: guarded actions over a database that grows without limit.";

/// Where a command writes, and what stops it.
struct Console {
    std::ostream& out;
    std::ostream& err;
    bool colour = false; ///< On `out`.
    bool errorColour = false; ///< On `err`.
    bool progress = false; ///< Whether `err` is a terminal, on which a line can be redrawn.
    std::stop_token stop;
    bool keepsMemoryLimit = true; ///< If not, each command that has such a limit warns.
};

/// Ends a command with exitBadInput. Its text goes to standard error as it is.
struct BadInput : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Ends a command with exitBadInput. Its text, a sentence, is followed by a pointer to `--help`.
struct BadUsage : std::runtime_error {
    using std::runtime_error::runtime_error;
};

struct Option {
    std::string name; ///< `--bound`, or `MODEL` for a positional argument.
    std::string value; ///< What the help calls its value. Empty for a flag and for a positional argument.
    std::string help;
    bool repeated = false;
    bool omissible = false; ///< For a positional argument.
};

/// What was given for each option of a command, by Option::name.
struct Arguments {
    std::map<std::string, std::vector<std::string>> given;

    [[nodiscard]] bool has(const std::string& name) const { return given.contains(name); }
    [[nodiscard]] std::vector<std::string> texts(const std::string& name) const;
    [[nodiscard]] std::optional<std::string> text(const std::string& name) const;
    /// Throws BadUsage unless the value is a whole number in the range.
    [[nodiscard]] std::optional<int64_t> integer(const std::string& name, int64_t least, int64_t most) const;
    /// Throws BadUsage unless the value is a finite number, 0 or more.
    [[nodiscard]] std::optional<double> number(const std::string& name) const;
};

struct Command {
    std::string name;
    std::string summary;
    std::string example; ///< A whole command line.
    std::vector<Option> options;
    /// Returns the exit status. It may throw BadInput, BadUsage or Interrupted.
    int (*run)(const Arguments&, const Console&) = nullptr;
};

/// The table of commands, in the order of the help.
[[nodiscard]] std::vector<Command> allCommands();

/// Runs `nestor` with these words after the program's name, and returns its exit status.
[[nodiscard]] int runCommandLine(const std::vector<std::string>& words, const Console& console);

} // namespace nestor::cli
