#pragma once

#include "core/engine/bounded/pushdown/system.h"

#include <map>

namespace nestor::engine {

/// Constants that a system cannot tell apart, and whose facts name no other such constant and no created
/// value. The facts of each are then a row of bits, and heads that differ by a swap of them have the same
/// rows in another order. Sorting the rows gives one head for them all.
class Symmetry {
public:
    /// With the reduction off, it finds none.
    explicit Symmetry(System& system);

    [[nodiscard]] bool isTrivial() const { return m_classes.empty(); }
    /// Threads may share it.
    void sort(Word* head) const;

    /// By constant of a sorted head, the one that it stands for in a run. Others stand for themselves.
    using Renaming = std::map<ConstantId, ConstantId>;
    /// The renaming for this head once it is sorted, given the one for it as it is.
    [[nodiscard]] Renaming afterSorting(const Word* head, const Renaming& renaming) const;

private:
    struct Class {
        std::vector<ConstantId> members;
        size_t width = 0;
        std::vector<uint32_t> bits; ///< Row by row.

        [[nodiscard]] Word rowOf(const Word* head, size_t member) const;
    };

    std::vector<Class> m_classes;
};

} // namespace nestor::engine
