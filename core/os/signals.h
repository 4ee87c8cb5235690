#pragma once

#include <memory>
#include <optional>
#include <stop_token>

namespace nestor::os {

// Signals belong to the whole process, so these are for programs, and nothing in `core` uses them. Their
// handlers need the only mutable globals there are.

/// Ctrl-C requests the stop, and a second later it kills again. Call it once.
[[nodiscard]] std::stop_token stopOnInterrupt();

/// While it lives, SIGTERM, SIGHUP and SIGINT go into a pipe. Each does so once, so that a second one still
/// ends a program that hangs. There can be only one of these at a time.
class SignalPipe {
public:
    SignalPipe();
    ~SignalPipe();

    /// For an event loop to watch. Unset if no pipe could be made, and then no signal is caught.
    [[nodiscard]] std::optional<int> descriptor() const;
    /// The number of a signal that has arrived. It never waits.
    [[nodiscard]] std::optional<int> take();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace nestor::os
