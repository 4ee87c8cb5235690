#pragma once

#include "core/typing/analysis.h"

#include <functional>

namespace nestor {

/// Finds the range of each number variable that has none written. Any two ranges compare, so these are not
/// unified: a variable spans the columns and fields that it meets. One that meets none takes after the
/// variables that it equals, and failing that, after what it is ordered against.
class RangeClues {
public:
    /// The type for an interval that the variable needs, or `unknownType`.
    using MakeRange = std::function<TypeId(Interval, VariableId)>;

    void addWritten(VariableId variable, TypeId range) { m_written.emplace(variable, range); }
    void addRange(VariableId variable, TypeId range, bool weak)
    {
        m_ranges.push_back({variable, range, weak});
    }
    void addLink(VariableId one, VariableId other, bool weak) { m_links.push_back({one, other, weak}); }

    [[nodiscard]] bool isWritten(VariableId variable) const { return m_written.contains(variable); }

    /// A variable that is not in the result has no clue.
    [[nodiscard]] std::map<VariableId, TypeId> solve(const Model& model, const MakeRange& makeRange) const;

private:
    struct Clue {
        VariableId variable = 0;
        int other = 0; ///< A type or a variable.
        bool weak = false;
    };

    std::map<VariableId, TypeId> m_written;
    std::vector<Clue> m_ranges;
    std::vector<Clue> m_links;
};

} // namespace nestor
