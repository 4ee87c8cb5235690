#include "app/cli/command.h"

namespace nestor::cli {
namespace {

constexpr const char* ending = R"(.SH EXIT STATUS
.TP
0
Every check came out as expected, or the command did its work.
.TP
1
A check did not come out as expected, or a trace or word is not a run.
.TP
2
Bad input or usage.
.TP
3
Nothing came out wrong, but something is unknown, vacuous or missing, or too weak for \-\-strict.
.SH ENVIRONMENT
.TP
.B NO_COLOR
If it is set and not empty, nothing is coloured.
.TP
.B PATH
Where
.BR z3 (1)
is sought, which confirms every proof by induction.
.SH SEE ALSO
.BR nestor\-ide (1)
.PP
The manual is in
.I share/doc/nestor
and sample models are in
.IR share/nestor/samples ,
below the prefix of the installation.
)";

/// The text for roff, in which it cannot pass for a request or an escape.
std::string roff(const std::string& text)
{
    std::string escaped = "\\&";
    for (const char character : text) {
        switch (character) {
        case '\\': escaped += "\\e"; break;
        case '-': escaped += "\\-"; break;
        case '\'': escaped += "\\(aq"; break;
        default: escaped += character;
        }
    }
    return escaped;
}

void printSection(const Command& command, std::ostream& out)
{
    out << ".SS nestor " << command.name;
    for (const Option& option : command.options) {
        if (!option.name.starts_with('-'))
            out << ' ' << option.name << (option.repeated ? "..." : "");
    }
    out << '\n' << roff(command.summary) << ".\n";
    for (const Option& option : command.options) {
        out << ".TP\n\\fB" << roff(option.name) << "\\fR";
        if (!option.value.empty())
            out << " \\fI" << roff(option.value) << "\\fR";
        out << '\n' << roff(option.help) << '\n';
    }
    out << ".PP\nExample:\n.RS\n.EX\n" << roff(command.example) << "\n.EE\n.RE\n";
}

int runManual(const Arguments&, const Console& console)
{
    console.out << ".\\\" -*- coding: UTF-8 -*-\n"
                   ".TH NESTOR 1 \"\" \"Nestor " NESTOR_VERSION "\" \"User Commands\"\n"
                   ".SH NAME\nnestor \\- model checker for data-aware processes\n"
                   ".SH SYNOPSIS\n.B nestor\n.I COMMAND\n.RI [ OPTIONS ]\n.IR FILE ...\n"
                   ".SH DESCRIPTION\n"
                << roff(overview) << "\n.SH COMMANDS\n";
    for (const Command& command : allCommands())
        printSection(command, console.out);
    console.out << ending;
    return exitSuccess;
}

} // namespace

Command manualCommand()
{
    return {"manual", "Print the man page", "nestor manual | man -l -", {}, runManual};
}

} // namespace nestor::cli
