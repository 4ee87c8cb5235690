#pragma once

#include "core/typing/inference.h"

namespace nestor {

/// Settles the names that only a type can tell apart: a constant that two enums share, and a field that two
/// entities do. The clue may come later in the text, so a text with such a name is typed twice. The first
/// time a variable stands in for each, and solve() reads off what it must be.
class Namesakes {
public:
    /// Whether it is the second time.
    [[nodiscard]] bool isSolved() const { return m_solved; }
    /// The enum, or the entity, of the name at this place.
    [[nodiscard]] std::optional<TypeId> decided(SourceRange name) const;

    void addConstant(SourceRange name, VariableId standIn) { m_open.push_back({name, standIn}); }
    void addField(SourceRange name, VariableId standIn, Term owner, std::vector<RelationId> candidates)
    {
        m_open.push_back({name, standIn, std::move(owner), std::move(candidates)});
    }

    /// After the first time. Returns whether a second is needed.
    bool solve(const Model& model, Inference& inference);

private:
    struct Question {
        SourceRange name;
        VariableId standIn = 0;
        std::optional<Term> owner;
        std::vector<RelationId> fields;
    };

    bool answer(const Question& question, const Model& model, Inference& inference);

    std::vector<Question> m_open;
    std::map<SourceRange, TypeId> m_decided;
    bool m_solved = false;
};

} // namespace nestor
