#include "app/cli/command.h"
#include "core/base/budget.h"
#include "core/os/process.h"
#include "core/os/signals.h"

#include <cstdlib>
#include <iostream>

namespace {

namespace os = nestor::os;

std::string_view environment(const char* name)
{
    const char* value = std::getenv(name);
    return value ? value : "";
}

bool isCapable(os::Stream stream)
{
    return os::isTerminal(stream) && environment("TERM") != "dumb";
}

} // namespace

int main(int argc, char** argv)
{
    const bool colour = environment("NO_COLOR").empty();
    return nestor::cli::runCommandLine({argv + 1, argv + argc},
                                       {.out = std::cout,
                                        .err = std::cerr,
                                        .colour = colour && isCapable(os::Stream::Output),
                                        .errorColour = colour && isCapable(os::Stream::Error),
                                        .progress = isCapable(os::Stream::Error),
                                        .stop = os::stopOnInterrupt(),
                                        .keepsMemoryLimit = nestor::canKeepMemoryLimit()});
}
