#pragma once

#include "core/syntax/reporter.h"
#include "core/typing/range_clues.h"

#include <set>

namespace nestor {

/// What is known of the sort and type of a variable, or wanted of a term, and the place that says so.
struct Typing {
    enum class Kind {
        Open,
        SomeData, ///< Data of a type yet to be found.
        Data,
        Number, ///< Of any range. Only a column or a field brings its `type`.
        Position,
        Set,
        Spoiled, ///< An error hides it, so it agrees with everything.
    };

    Kind kind = Kind::Open;
    TypeId type = unknownType;
    SourceRange origin;

    static Typing data(TypeId type, SourceRange origin)
    {
        return {type == unknownType ? Kind::Spoiled : Kind::Data, type, origin};
    }
};

/// Finds the types of all variables of a model by unification. Variables that must agree form a class of a
/// union-find forest, so the order of declarations does not matter and the cost is about linear.
class Inference {
public:
    Inference(Model& model, Reporter& reporter);

    /// To be called for each variable in the order of the ids.
    void add(const Typing& typing);
    /// The term, written at `use`, must be as `wanted` says.
    void require(const Term& term, SourceRange use, const Typing& wanted);
    /// The term, written at `use`, must be of the same type as `other`.
    void unify(const Term& term, SourceRange use, const Term& other, SourceRange otherUse);
    /// The same for `<` and its like, which tell a number's range only if nothing else does.
    void order(const Term& term, SourceRange use, const Term& other, SourceRange otherUse);
    [[nodiscard]] bool hasWrittenRange(VariableId variable) const { return m_ranges.isWritten(variable); }
    [[nodiscard]] Typing typingOf(const Term& term);

    /// Writes sorts and types into the model, for the variables from `first` on. One without a clue gets the
    /// type `Value`, or an error if no column or constant has it.
    void finish(VariableId first, const RangeClues::MakeRange& makeRange);

private:
    [[nodiscard]] Typing normal(Typing typing) const;
    VariableId rootOf(VariableId variable);
    void reportClash(const Term& term, SourceRange use, const Typing& known, const Typing& wanted);
    [[nodiscard]] std::string nameOf(const Typing& typing) const;

    Model& m_model;
    Reporter& m_reporter;
    std::set<std::pair<TypeId, TypeId>> m_clashes; ///< The pairs of types already reported.
    std::vector<VariableId> m_parents;
    std::vector<Typing> m_typings; ///< Valid at the roots.
    RangeClues m_ranges;
    bool m_ordering = false; ///< Within order().
};

} // namespace nestor
