#pragma once

#include "app/ide/checks/check_results.h"
#include "widgets/base/theme.h"

namespace nestor {

/// Each kind of verdict has its own shape. A filled one is certain; a dashed one holds up to the bound.
struct VerdictLook {
    const char* icon;
    Theme::Color color;
    QString word; ///< The verdict in a word, for where verdictText() has no room.
};

[[nodiscard]] VerdictLook lookOf(const CheckRecord& record);

} // namespace nestor
