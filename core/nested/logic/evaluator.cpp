#include "core/nested/logic/evaluator.h"

#include "core/base/ensure.h"

#include <algorithm>
#include <deque>

namespace nestor {

using Kind = NestedFormulas::Kind;

/// A set that is decided as far as it has been asked about. A new question is answered "no" at first, and
/// goes on the trail of its quantifier, which later tries "yes".
struct NestedEvaluator::Membership {
    std::vector<std::optional<bool>> members;
    std::vector<std::optional<bool>*>* trail = nullptr;

    bool contains(size_t position)
    {
        if (!members[position]) {
            members[position] = false;
            trail->push_back(&members[position]);
        }
        return *members[position];
    }
};

/// Gives variables their old values back at the end of a scope.
class NestedEvaluator::Rebinding {
public:
    Rebinding(std::vector<Slot>& slots, const std::vector<NestedVariable>& variables)
        : m_slots(slots)
    {
        for (const NestedVariable variable : variables)
            m_saved.emplace_back(variable, slots[variable]);
    }
    ~Rebinding()
    {
        for (const auto& [variable, slot] : m_saved)
            m_slots[variable] = slot;
    }
    Rebinding(const Rebinding&) = delete;
    Rebinding& operator=(const Rebinding&) = delete;

private:
    std::vector<Slot>& m_slots;
    std::vector<std::pair<NestedVariable, Slot>> m_saved;
};

NestedEvaluator::NestedEvaluator(const NestedFormulas& formulas, VisibleWord word, Budget& budget)
    : m_formulas(formulas)
    , m_word(std::move(word))
    , m_budget(budget)
    , m_popOf(m_word.size())
{
    ensure(!m_word.empty(), "an empty nested word");
    for (const auto& [push, pop] : nestingOf(formulas.alphabet(), m_word).arcs)
        m_popOf[push] = pop;
}

void NestedEvaluator::setShortcut(AbbreviationId abbreviation, Shortcut shortcut)
{
    m_shortcuts[abbreviation] = std::move(shortcut);
}

bool NestedEvaluator::holds(NestedFormula f, const NestedValuation& valuation)
{
    m_slots.assign(m_formulas.variableCount(), {});
    std::deque<Membership> sets;
    for (const NestedVariable variable : m_formulas.freeVariables(f)) {
        const std::vector<size_t>& positions = valuation.at(variable);
        Membership& set = sets.emplace_back(std::vector<std::optional<bool>>(m_word.size(), false));
        for (const size_t position : positions)
            set.members.at(position) = true;
        m_slots[variable] = m_formulas.isSet(variable) ? Slot{0, &set} : Slot{positions.at(0)};
    }
    return evaluate(f);
}

bool NestedEvaluator::evaluate(NestedFormula f)
{
    m_budget.poll();
    const NestedFormulas::Node& node = m_formulas.node(f);
    const auto at = [&](size_t index) { return m_slots[node.variables[index]].position; };
    const auto isTrue = [this](NestedFormula operand) { return evaluate(operand); };
    switch (node.kind) {
    case Kind::True: return true;
    case Kind::False: return false;
    case Kind::Letter: return m_word[at(0)] == node.symbol;
    case Kind::OfKind:
        return m_formulas.alphabet()[m_word[at(0)]].kind == static_cast<LetterKind>(node.symbol);
    case Kind::Before: return at(0) < at(1);
    case Kind::Same: return at(0) == at(1);
    case Kind::Arc: return m_popOf[at(0)] == at(1);
    case Kind::In: return m_slots[node.variables[1]].set->contains(at(0));
    case Kind::Use: return evaluateUse(node);
    case Kind::Not: return !evaluate(node.operands[0]);
    case Kind::And: return std::ranges::all_of(node.operands, isTrue);
    case Kind::Or: return std::ranges::any_of(node.operands, isTrue);
    case Kind::Implies: return !evaluate(node.operands[0]) || evaluate(node.operands[1]);
    case Kind::Iff: {
        const bool first = evaluate(node.operands[0]);
        return first == evaluate(node.operands[1]);
    }
    case Kind::Exists: return someValues(node, true);
    case Kind::Forall: break;
    }
    return !someValues(node, false);
}

bool NestedEvaluator::evaluateUse(const NestedFormulas::Node& node)
{
    std::pair<AbbreviationId, std::vector<size_t>> key{node.symbol, {}};
    for (const NestedVariable variable : node.variables) {
        if (!m_formulas.isSet(variable))
            key.second.push_back(m_slots[variable].position);
    }
    if (const auto known = m_known.find(key); known != m_known.end())
        return known->second;
    if (const auto shortcut = m_shortcuts.find(node.symbol); shortcut != m_shortcuts.end())
        return m_known[key] = shortcut->second(key.second);

    const Abbreviation& abbreviation = m_formulas.abbreviations()[node.symbol];
    std::vector<Slot> arguments(node.variables.size());
    std::ranges::transform(node.variables, arguments.begin(),
                           [this](NestedVariable v) { return m_slots[v]; });
    const Rebinding rebinding(m_slots, abbreviation.parameters);
    for (size_t index = 0; index < arguments.size(); ++index)
        m_slots[abbreviation.parameters[index]] = arguments[index];
    const bool truth = evaluate(abbreviation.body);
    if (key.second.size() == arguments.size())
        m_known.try_emplace(std::move(key), truth);
    return truth;
}

/// Counts through the values of the position variables among these.
bool NestedEvaluator::somePositions(std::span<const NestedVariable> variables,
                                    const std::function<bool()>& succeeds)
{
    const auto advances = [this](NestedVariable variable) {
        size_t& position = m_slots[variable].position;
        position = m_slots[variable].set != nullptr ? 0 : (position + 1) % m_word.size();
        return position != 0;
    };
    do {
        if (succeeds())
            return true;
    } while (std::ranges::any_of(variables, advances));
    return false;
}

/// Whether some values of the quantifier's variables give its body the wanted truth.
bool NestedEvaluator::someValues(const NestedFormulas::Node& quantifier, bool wanted)
{
    const Rebinding rebinding(m_slots, quantifier.variables);
    std::vector<std::optional<bool>*> trail;
    std::vector<Membership> sets;
    sets.reserve(std::ranges::count_if(quantifier.variables, [this](auto v) { return m_formulas.isSet(v); }));
    for (const NestedVariable variable : quantifier.variables) {
        m_slots[variable] = {};
        if (m_formulas.isSet(variable))
            m_slots[variable].set =
                &sets.emplace_back(std::vector<std::optional<bool>>(m_word.size()), &trail);
    }
    return somePositions(quantifier.variables, [&] {
        while (evaluate(quantifier.operands[0]) != wanted) {
            for (; !trail.empty() && **trail.back(); trail.pop_back())
                trail.back()->reset();
            if (trail.empty())
                return false;
            *trail.back() = true;
        }
        return true;
    });
}

} // namespace nestor
