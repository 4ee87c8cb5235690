#pragma once

#include "core/editing/cursor_context.h"
#include "core/typing/analysis.h"

namespace nestor {

/// What the names mean at a cursor. The cursor and the model, which may have errors, must outlive this.
class CursorScope {
public:
    CursorScope(const Model& model, const CursorContext& cursor, uint32_t offset);

    /// The innermost or latest first, without those that are hidden.
    [[nodiscard]] const std::vector<VariableId>& variables() const { return m_variables; }
    /// Whether anything has told the type of a data variable.
    [[nodiscard]] bool isTyped(VariableId variable) const;

    struct Meaning {
        Sort sort = Sort::Data;
        TypeId type = unknownType;
        bool optional = false; ///< It may be `none`.
    };

    /// That of a path which starts with a variable, a constant or a `var`. Unset if it starts otherwise.
    [[nodiscard]] std::optional<Meaning> meaningOf(const CursorContext::Path& path) const;
    /// The relation, query or action that the parenthesis holds the arguments of.
    [[nodiscard]] std::optional<Symbol> calleeOf(const CursorContext::OpenParenthesis& call) const;

private:
    [[nodiscard]] std::optional<Meaning> meaningOfName(std::string_view name) const;

    const Model& m_model;
    const CursorContext& m_cursor;
    std::vector<VariableId> m_variables;
};

} // namespace nestor
