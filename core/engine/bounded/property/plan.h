#pragma once

#include "core/automata/word_formula.h"
#include "core/engine/bounded/residual/logic.h"
#include "core/engine/forms.h"

#include <map>
#include <set>

namespace nestor::engine {

/// What a letter of a word automaton says of a position. Run-wide variables are free variables, by depth.
struct Proposition {
    enum class Kind { Query, Fires, Mark };

    Kind kind = Kind::Mark;
    Residual query;
    ActionId action = 0;
    std::vector<std::optional<Arg>> arguments; ///< Of Fires; unset matches any.
    std::string name; ///< For people.
};

struct Plan;
using PlanPtr = std::shared_ptr<const Plan>;

/// A property with its temporal operators confined to word formulas, and its negations pushed down to those
/// and to quantifiers. Each node becomes one automaton.
struct Plan {
    enum class Kind { Word, All, Any, SomeValue, SomeMarking, Not };

    Kind kind = Kind::Word;
    std::vector<PlanPtr> operands;
    WordFormula word = WordFormulas::truth;
    std::optional<VariableId> variable; ///< Of a quantifier that the user wrote.

    TypeId type = 0; ///< Of SomeValue, which ranges over the values other than those of
    std::vector<uint32_t> apartFrom; ///< these run-wide variables, by depth,
    std::optional<VariableId> sameAs; ///< or, if this is set, over that variable's value alone.

    Marking marking = Marking::Position; ///< Of SomeMarking, with
    int proposition = 0;

    bool followsValues = false; ///< A SomeValue occurs in it.
};

/// Makes plans of a model's properties, over one set of propositions.
class Planner {
public:
    /// Propositions get names only with `forms`.
    explicit Planner(Logic& logic, const Forms* forms = nullptr)
        : m_logic(logic)
        , m_forms(forms)
    {
    }

    /// The formula at position 0. `parameters` are its free variables, which are taken to differ.
    PlanPtr plan(const Formula& formula, const std::vector<VariableId>& parameters = {});
    PlanPtr negation(const PlanPtr& plan);
    static PlanPtr junction(Plan::Kind kind, const std::vector<PlanPtr>& operands);
    /// For a plan that follows no values.
    WordFormula wordOf(const Plan& plan);

    [[nodiscard]] WordFormulas& words() { return m_words; }
    [[nodiscard]] const std::vector<Proposition>& propositions() const { return m_propositions; }

private:
    struct Scope {
        QueryCompiler::Scope data;
        std::vector<VariableId> followed; ///< By depth.
        absl::flat_hash_map<VariableId, int> marks;
    };
    /// The mark of the position to read a formula at. Unset, it is wherever the result is read: position 0
    /// for a plan that follows values.
    using Position = std::optional<int>;
    using PlanAt = std::function<PlanPtr(Position)>;

    PlanPtr build(const Formula& formula, const Scope& scope, Position position);
    PlanPtr quantify(const Formula& formula, size_t index, const Scope& scope, Position position);
    PlanPtr quantifyValue(const Formula& formula, size_t index, const Scope& scope, Position position);
    PlanPtr atPosition(const Formula& formula, const Scope& scope);
    WordFormula temporalWord(const Formula& formula, const Scope& scope);
    PlanPtr expandTemporal(const Formula& formula, const Scope& scope, Position position);
    PlanPtr neighbour(bool forwards, const PlanAt& operand, Position position);
    PlanPtr until(bool forwards, const PlanAt& meanwhile, const PlanAt& goal, Position position);
    WordFormula inOrder(bool forwards, Position from, int to);

    WordFormula query(Residual query, const std::string& name);
    WordFormula fires(const Formula& formula, const Scope& scope);
    int newMark(std::string name);
    [[nodiscard]] std::string nameOf(const Formula& formula) const;
    void noteComparisons(Residual query, absl::flat_hash_set<uint32_t>& seen);
    [[nodiscard]] bool followsValues(const Formula& formula) const;
    [[nodiscard]] PlanPtr read(WordFormula word, Position position);

    Logic& m_logic;
    const Forms* m_forms;
    WordFormulas m_words;
    std::vector<Proposition> m_propositions;
    absl::flat_hash_map<Residual, WordFormula> m_queries;
    std::map<std::pair<ActionId, std::vector<std::optional<Arg>>>, WordFormula> m_firings;
    std::set<std::pair<uint32_t, uint32_t>> m_compared; ///< Depths of variables that meet in an equality.
};

} // namespace nestor::engine
