#pragma once

#include "core/base/attempt.h"

#include <memory>

// A search notices a limit at its next poll, but to free its tables can then take as long as it took to fill
// them, and so can the doubling of one table. So long work gets a thread of its own, which the caller leaves
// behind if it lingers. Such work must own all that it uses, and reach the caller only through its Handover.

namespace nestor {

class Handover {
public:
    virtual ~Handover() = default;

    /// Calls `touch` unless the caller has left, and keeps it from leaving meanwhile. One runs at a time.
    virtual void tell(const std::function<void()>& touch) = 0;
    /// All has been told, and what is left is to clear up.
    virtual void finish() = 0;
};

/// Runs `work` and waits for it, but only for a moment once it has finished, or has fallen silent after a
/// stop or the given time. Returns the reason for leaving it unfinished. What it throws in time comes out
/// here. With `awaitsEnd`, only a stop makes it leave the work behind.
[[nodiscard]] std::optional<StopReason> supervise(std::function<void(Handover&)> work,
                                                  std::optional<double> seconds, const std::stop_token& stop,
                                                  bool awaitsEnd = false);

/// The value of `work(budget)`. Throws Interrupted within a moment of a limit.
template <class Work>
auto supervised(const Limits& limits, const std::stop_token& stop, Work work)
{
    std::optional<std::invoke_result_t<Work&, Budget&>> value;
    std::optional<StopReason> met;
    const std::optional<StopReason> left = supervise(
        [&value, &met, limits, stop, owned = std::make_shared<Work>(std::move(work))](Handover& handover) {
            Budget budget(limits, stop);
            budget.onInterruption([&](StopReason reason) {
                handover.tell([&] { met = reason; });
                handover.finish();
            });
            auto made = (*owned)(budget);
            handover.tell([&] { value.emplace(std::move(made)); });
            handover.finish();
        },
        limits.seconds, stop);
    if (!value)
        throw Interrupted(met ? *met : left.value());
    return std::move(*value);
}

/// Lets `work(result, budget)` fill in a result, and returns that as far as it got, as attempt() leaves it.
/// `progress` sees it about ten times a second.
template <class Result, class Work>
Result attemptSupervised(Result result, const Limits& limits, const std::stop_token& stop, Work work,
                         const std::function<void(const Result&)>& progress = {})
{
    const std::optional<StopReason> left = supervise(
        [&result, &progress, own = result, limits, stop, work = std::move(work)](Handover& handover) mutable {
            Budget budget(limits, stop, [&] {
                handover.tell([&] {
                    result = own;
                    if (progress)
                        progress(result);
                });
            });
            const auto finish = [&] {
                handover.tell([&] { result = own; });
                handover.finish();
            };
            budget.onInterruption([&](StopReason reason) {
                own.stopReason = reason;
                finish();
            });
            attempt(own, [&] { work(own, budget); });
            finish();
        },
        limits.seconds, stop);
    if (left)
        result.stopReason = left;
    return result;
}

} // namespace nestor
