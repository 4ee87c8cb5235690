#include "app/cli/command.h"

namespace nestor::cli {

// Each is defined in the file of its name.
Command checkCommand();
Command proveCommand();
Command exploreCommand();
Command replayCommand();
Command automatonCommand();
Command encodeCommand();
Command decodeCommand();
Command reduceCommand();
Command runsCommand();
Command nwsatCommand();
Command lifecycleCommand();
Command lowerCommand();
Command importCommand();
Command fmtCommand();
Command exportCommand();
Command jobsCommand();
Command reportCommand();
Command lspCommand();
Command manualCommand();
Command completionCommand();

std::vector<Command> allCommands()
{
    std::vector<Command> commands;
    commands.push_back(checkCommand());
    commands.push_back(proveCommand());
    commands.push_back(exploreCommand());
    commands.push_back(replayCommand());
    commands.push_back(automatonCommand());
    commands.push_back(encodeCommand());
    commands.push_back(decodeCommand());
    commands.push_back(reduceCommand());
    commands.push_back(runsCommand());
    commands.push_back(nwsatCommand());
    commands.push_back(lifecycleCommand());
    commands.push_back(lowerCommand());
    commands.push_back(importCommand());
    commands.push_back(fmtCommand());
    commands.push_back(exportCommand());
    commands.push_back(jobsCommand());
    commands.push_back(reportCommand());
    commands.push_back(lspCommand());
    commands.push_back(manualCommand());
    commands.push_back(completionCommand());
    return commands;
}

} // namespace nestor::cli
