#pragma once

#include "core/semantics/database.h"

#include <map>

namespace nestor {

/// Watches the databases of a lasso's loop for the point from which its blocks repeat: the window looks as
/// it did at the same place in an earlier pass, and nothing that was frozen then has thawed since.
class RecurrenceWatch {
public:
    RecurrenceWatch(int bound, size_t loopLength)
        : m_bound(bound)
        , m_loopLength(loopLength)
    {
    }

    /// Takes the database before each step in turn. Gives the number of steps since its like, if any.
    std::optional<size_t> period(const Database& database);

private:
    using Look = std::pair<size_t, std::vector<int>>;
    struct Sighting {
        std::map<Look, size_t>::iterator entry;
        size_t frozen;
    };

    int m_bound;
    size_t m_loopLength;
    size_t m_step = 0;
    std::map<Look, size_t> m_seenAt;
    std::vector<Sighting> m_sightings; ///< Those that no thaw has undercut, so by rising `frozen`.
};

} // namespace nestor
