#pragma once

#include "core/base/budget.h"

#include <new>
#include <string>

namespace nestor {

/// Runs `work`. If that is cut short in any way, says why in the result's `stopReason` and `stopDetail`.
template <class Result, class Work>
void attempt(Result& result, const Work& work)
{
    try {
        work();
    } catch (const Interrupted& interrupted) {
        result.stopReason = interrupted.reason;
        result.stopDetail = interrupted.what();
    } catch (const std::bad_alloc&) {
        result.stopReason = StopReason::MemoryLimit;
    } catch (const std::exception& fault) {
        result.stopReason = StopReason::InternalError;
        result.stopDetail = fault.what();
    }
}

} // namespace nestor
