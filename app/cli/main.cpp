#include "app/cli/command.h"

#include <csignal>
#include <cstdlib>
#include <iostream>
#include <thread>

#include <semaphore.h>
#include <unistd.h>

namespace {

sem_t interrupts;

/// A handler may not request a stop itself, so it wakes a thread that does. A second later Ctrl-C kills
/// again.
std::stop_token stopOnInterrupt()
{
    std::stop_source source;
    sem_init(&interrupts, 0, 0);
    try {
        std::thread([source]() mutable {
            while (sem_wait(&interrupts) != 0) {
            }
            source.request_stop();
            std::this_thread::sleep_for(std::chrono::seconds(1));
            std::signal(SIGINT, SIG_DFL);
        }).detach();
    } catch (const std::system_error&) {
        return {};
    }
    std::signal(SIGINT, [](int) { sem_post(&interrupts); });
    return source.get_token();
}

std::string_view environment(const char* name)
{
    const char* value = std::getenv(name);
    return value ? value : "";
}

bool isTerminal(int descriptor)
{
    return isatty(descriptor) == 1 && environment("TERM") != "dumb";
}

} // namespace

int main(int argc, char** argv)
{
    const bool colour = environment("NO_COLOR").empty();
    return nestor::cli::runCommandLine({argv + 1, argv + argc},
                                       {.out = std::cout,
                                        .err = std::cerr,
                                        .colour = colour && isTerminal(STDOUT_FILENO),
                                        .errorColour = colour && isTerminal(STDERR_FILENO),
                                        .progress = isTerminal(STDERR_FILENO),
                                        .stop = stopOnInterrupt()});
}
