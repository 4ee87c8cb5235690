#pragma once

#include "core/nested/logic/formulas.h"
#include "widgets/rows/row_view.h"

#include <memory>

namespace nestor {

/// A formula over nested words as a tree. Written out it can be astronomically large, so rows are made only
/// when the user unfolds their parent.
class FormulaTree : public RowView {
public:
    explicit FormulaTree(const Theme& theme);

    void setProblem(std::shared_ptr<const NestedProblem> problem);

private:
    /// One occurrence of a formula. Its row's key is its place in `m_nodes`.
    struct Node {
        NestedFormula formula = 0;
        int parent = -1;
        bool open = false;
        std::vector<int> children; ///< Empty until it is first opened.
    };

    void setOpen(const QModelIndex& index, bool open);
    void grow(int key);
    [[nodiscard]] Row rowOf(int key) const;

    std::shared_ptr<const NestedProblem> m_problem;
    std::vector<Node> m_nodes;
};

} // namespace nestor
