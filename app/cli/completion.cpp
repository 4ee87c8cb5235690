#include "app/cli/command.h"

#include <fmt/core.h>

#include <sstream>

namespace nestor::cli {
namespace {

constexpr const char* script = R"sh(# Completion of nestor in bash, made by 'nestor completion'.
_nestor() {{
    local current=${{COMP_WORDS[COMP_CWORD]}} words
    COMPREPLY=()
    if ((COMP_CWORD == 1)); then
        words='{commands}--help --version'
    else
        case "${{COMP_WORDS[1]}} ${{COMP_WORDS[COMP_CWORD - 1]}}" in
{values}        *)
            [[ $current == -* ]] || return 0
            case ${{COMP_WORDS[1]}} in
{options}            esac
            ;;
        esac
        compopt +o default 2>/dev/null
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _nestor nestor
)sh";

/// Of a value such as `N|auto`, the words that are typed as they stand.
std::string literalsOf(const std::string& value)
{
    std::string literals;
    std::istringstream choices(value);
    for (std::string choice; std::getline(choices, choice, '|');) {
        if (std::islower(static_cast<unsigned char>(choice[0])) != 0)
            literals.append(literals.empty() ? "" : " ").append(choice);
    }
    return literals;
}

int runCompletion(const Arguments&, const Console& console)
{
    std::string commands;
    std::string values;
    std::string options;
    for (const Command& command : allCommands()) {
        commands += command.name + " ";
        std::string names;
        for (const Option& option : command.options) {
            if (option.name.starts_with('-'))
                names += option.name + " ";
            if (!option.value.empty() && option.value != "FILE" && option.value != "FOLDER")
                values += fmt::format("        '{} {}') words='{}' ;;\n", command.name, option.name,
                                      literalsOf(option.value));
        }
        options += fmt::format("            {}) words='{}--help' ;;\n", command.name, names);
    }
    console.out << fmt::format(fmt::runtime(script), fmt::arg("commands", commands),
                               fmt::arg("values", values), fmt::arg("options", options));
    return exitSuccess;
}

} // namespace

Command completionCommand()
{
    return {"completion",
            "Print the script that completes these commands in bash",
            "nestor completion > ~/.local/share/bash-completion/completions/nestor",
            {},
            runCompletion};
}

} // namespace nestor::cli
