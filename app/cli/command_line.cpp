#include "app/cli/command.h"
#include "core/report/wording.h"
#include "core/text/spelling.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace nestor::cli {
namespace {

constexpr const char* epilogue = R"(Example:
  nestor check booking.dms

'nestor COMMAND --help' describes a command.
Exit status: 0 all as expected, 1 something came out wrong, 2 bad input or usage, 3 undecided.)";

void declare(CLI::App& parser, const Option& option)
{
    const bool positional = !option.name.starts_with('-');
    if (!positional && option.value.empty()) {
        parser.add_flag(option.name)->description(option.help)->disable_flag_override();
        return;
    }
    CLI::Option* declared = parser.add_option(option.name)->description(option.help);
    declared->option_text(positional ? (option.repeated ? "..." : " ") : option.value);
    declared->required(positional && !option.omissible);
    if (!option.repeated)
        declared->multi_option_policy(positional ? CLI::MultiOptionPolicy::Throw
                                                 : CLI::MultiOptionPolicy::TakeLast);
    else if (positional)
        declared->expected(1, -1)->allow_extra_args();
    else
        declared->take_all();
}

/// Unset if the words only ask for help, which is then printed.
std::optional<Arguments> parseArguments(const Command& command, std::vector<std::string> words,
                                        std::ostream& out)
{
    CLI::App parser(command.summary, "nestor " + command.name);
    parser.set_help_flag("-h,--help", "Print this help");
    parser.footer("Example:\n  " + command.example);
    for (const Option& option : command.options)
        declare(parser, option);
    try {
        std::ranges::reverse(words); // As CLI11 wants them.
        parser.parse(words);
    } catch (const CLI::CallForHelp&) {
        out << parser.help();
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw BadUsage(std::string(error.what()) + ".");
    }
    Arguments arguments;
    for (const Option& option : command.options) {
        if (const CLI::Option* parsed = parser.get_option(option.name); parsed->count() > 0)
            arguments.given[option.name] = parsed->results();
    }
    return arguments;
}

void printOverview(const std::vector<Command>& commands, std::ostream& out)
{
    constexpr int nameWidth = 12;
    out << overview
        << "\nUsage: nestor COMMAND [OPTIONS] FILE...\n       nestor --help | --version\n\nCommands:\n";
    for (const Command& command : commands)
        out << "  " << std::left << std::setw(nameWidth) << command.name << command.summary << '\n';
    out << '\n' << epilogue << '\n';
}

std::string unknownCommand(const std::vector<Command>& commands, const std::string& name)
{
    Suggestion suggestion(name);
    for (const Command& command : commands)
        suggestion.consider(command.name);
    return "There is no command '" + name + "'."
           + (suggestion.best().empty() ? "" : " Did you mean '" + suggestion.best() + "'?");
}

/// `invoked` is extended by the name of the command, once that is known.
int dispatch(std::vector<std::string> words, const Console& console, std::string& invoked)
{
    const std::vector<Command> commands = allCommands();
    if (words.empty()) {
        printOverview(commands, console.err);
        return exitBadInput;
    }
    if (words[0] == "help" && words.size() > 1)
        words = {words[1], "--help"};
    if (words[0] == "help" || words[0] == "--help" || words[0] == "-h") {
        printOverview(commands, console.out);
        return exitSuccess;
    }
    if (words[0] == "--version") {
        console.out << "nestor " NESTOR_VERSION "\n";
        return exitSuccess;
    }
    const auto command = std::ranges::find(commands, words[0], &Command::name);
    if (command == commands.end())
        throw BadUsage(unknownCommand(commands, words[0]));
    invoked += " " + command->name;
    words.erase(words.begin());
    const std::optional<Arguments> arguments = parseArguments(*command, words, console.out);
    if (!arguments)
        return exitSuccess;
    if (!console.keepsMemoryLimit
        && std::ranges::count(command->options, "--memory-limit", &Option::name) > 0)
        console.err << "nestor: warning: Memory cannot be measured here (is /proc mounted?), so no memory "
                       "limit is kept.\n";
    return command->run(*arguments, console);
}

int runAndCatch(const std::vector<std::string>& words, const Console& console)
{
    std::string invoked = "nestor";
    const auto stopped = [&](StopReason reason, const char* detail) {
        console.err << invoked << ": " << stopText(reason, detail).english() << '\n';
        return exitUndecided;
    };
    try {
        return dispatch(words, console, invoked);
    } catch (const BadUsage& error) {
        console.err << "nestor: error: " << error.what() << "\nSee '" << invoked << " --help'.\n";
    } catch (const BadInput& error) {
        const std::string_view text = error.what();
        console.err << text << (text.ends_with('\n') ? "" : "\n");
    } catch (const Interrupted& interruption) {
        return stopped(interruption.reason, interruption.what());
    } catch (const std::bad_alloc&) {
        return stopped(StopReason::MemoryLimit, "");
    } catch (const std::exception& error) {
        return stopped(StopReason::InternalError, error.what());
    }
    return exitBadInput;
}

} // namespace

int runCommandLine(const std::vector<std::string>& words, const Console& console)
{
    const int status = runAndCatch(words, console);
    if (console.out.flush())
        return status;
    console.err << "nestor: error: Standard output could not be written.\n";
    return exitBadInput;
}

} // namespace nestor::cli
