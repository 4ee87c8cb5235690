#include "app/cli/command.h"

namespace nestor::cli {

// Each is defined in the file of its name.

std::vector<Command> allCommands()
{
    std::vector<Command> commands;
    return commands;
}

} // namespace nestor::cli
