#include "core/engine/prover/abstraction.h"

#include "core/model/build.h"

#include <algorithm>

// Three ways to be rid of a run-wide quantifier:
//  - An `exists` that is needed at one position only becomes a followed value.
//  - A `forall` is instantiated at the followed values and the constants.
//  - Either kind also says something about the present step and the past, which relations can remember.

namespace nestor::prover {
namespace {

using Kind = RunNode::Kind;

constexpr size_t mostFollowed = 5;
constexpr size_t mostConstantsToExpand = 8;
constexpr size_t mostColumnsOfHistory = 3;

bool isSame(const Node& left, const Node& right)
{
    return &left == &right
           || (left.op == right.op && left.predicate == right.predicate && left.terms == right.terms
               && left.bound == right.bound
               && std::ranges::equal(left.operands, right.operands,
                                     [](const Fo& one, const Fo& other) { return isSame(*one, *other); }));
}

class Abstractor {
public:
    Abstractor(System& system, Effort& effort)
        : m_system(system)
        , m_effort(effort)
    {
    }

    Abstraction run(const std::vector<Demand>& demands)
    {
        // The first pass finds the values to follow, and the second can instantiate at all of them.
        for (const bool last : {false, true}) {
            m_result = {};
            m_positions.clear();
            m_instances = last ? m_system.followed : std::vector<VariableId>();
            std::vector<WordFormula> parts;
            parts.reserve(demands.size());
            for (const Demand& demand : demands)
                parts.push_back(weakened(*demand.formula, {demand.truth, true, {}}));
            m_result.formula = words().conjunction(parts);
        }
        for (const VariableId variable : m_system.followed)
            follow(variable);
        return std::move(m_result);
    }

private:
    struct Need {
        bool truth = true;
        bool atOnePosition = true;
        Substitution values; ///< Followed variables and constants.

        [[nodiscard]] Need where(bool single) const { return {truth, atOnePosition && single, values}; }
        [[nodiscard]] Need flipped() const { return {!truth, atOnePosition, values}; }
        [[nodiscard]] Need with(VariableId variable, Term value) const
        {
            Need need = *this;
            need.values[variable] = value;
            return need;
        }
    };

    WordFormulas& words() { return m_result.words; }

    /// What follows if the formula has the needed truth.
    WordFormula weakened(const RunNode& node, const Need& need)
    {
        m_effort.spend(2 * engine::microsecond);
        const auto sign = [&](WordFormula word) { return need.truth ? word : WordFormulas::negation(word); };
        const auto operand = [&](size_t index, bool single) {
            return sign(weakened(*node.operands[index], need.where(single)));
        };
        switch (node.kind) {
        case Kind::Local: return sign(proposition(substituted(node.local, need.values)));
        case Kind::Not: return weakened(*node.operands[0], need.flipped());
        case Kind::And: {
            std::vector<WordFormula> parts;
            parts.reserve(node.operands.size());
            for (size_t index = 0; index < node.operands.size(); ++index)
                parts.push_back(operand(index, true));
            return sign(words().conjunction(parts));
        }
        case Kind::Next: return sign(words().next(operand(0, true)));
        case Kind::Previously: return sign(words().previously(operand(0, true)));
        case Kind::Until:
        case Kind::Since: {
            // Denied, it is a release, whose first operand is the one that is needed once.
            const WordFormula left = operand(0, !need.truth);
            const WordFormula right = operand(1, need.truth);
            return sign(node.kind == Kind::Until ? words().until(left, right) : words().since(left, right));
        }
        case Kind::SomeValue: return need.truth ? someValue(node, need) : noValue(node, need);
        case Kind::SomePosition: {
            const int mark = position(node.variable);
            return sign(words().exists(Marking::Position, mark, operand(0, need.truth)));
        }
        case Kind::At: {
            const int mark = position(node.variable);
            return sign(words().at(mark, operand(0, true)));
        }
        case Kind::Before: return sign(words().before(position(node.variable), position(node.other)));
        case Kind::SamePosition:
            return sign(words().samePosition(position(node.variable), position(node.other)));
        case Kind::Successor: return sign(words().successor(position(node.variable), position(node.other)));
        case Kind::First: return sign(words().first(position(node.variable)));
        case Kind::Opaque: break;
        }
        lose(node.source);
        return WordFormulas::truth;
    }

    WordFormula someValue(const RunNode& node, const Need& need)
    {
        const TypeId type = m_system.typeOf(node.variable);
        const RunNode& body = *node.operands[0];
        const std::pair key(&node, need.values);
        if (need.atOnePosition && (m_followed.contains(key) || m_followed.size() < mostFollowed)) {
            if (!m_followed.contains(key))
                m_followed[key] = m_system.followed.emplace_back(m_system.copiesOf({node.variable})[0]);
            const Term value = Term::variable(m_followed[key]);
            const WordFormula instance = weakened(body, need.with(node.variable, value));
            return showsEverActive(m_system, body, true, node.variable)
                       ? instance
                       : words().conjunction({instance, everActive(value)});
        }
        return isSmall(type) ? words().disjunction(atConstants(node, need))
                             : proposition(present(node, need));
    }

    WordFormula noValue(const RunNode& node, const Need& need)
    {
        const TypeId type = m_system.typeOf(node.variable);
        const RunNode& body = *node.operands[0];
        std::vector<WordFormula> parts = atConstants(node, need);
        if (isSmall(type))
            return words().conjunction(parts);
        const Formula* const lostBefore = std::exchange(m_result.lost, nullptr);
        const WordFormula forAll = proposition(present(node, need));
        const bool exact = m_result.lost == nullptr;
        m_result.lost = lostBefore ? lostBefore : m_result.lost;
        if (exact)
            return forAll;
        parts.push_back(forAll);
        for (const VariableId variable : m_instances) {
            if (m_system.typeOf(variable) != type)
                continue;
            const Term value = Term::variable(variable);
            const WordFormula instance = weakened(body, need.with(node.variable, value));
            parts.push_back(showsEverActive(m_system, body, true, node.variable)
                                ? instance
                                : words().implies(everActive(value), instance));
        }
        return words().conjunction(parts);
    }

    [[nodiscard]] bool isSmall(TypeId type) const
    {
        return !m_system.grows[type]
               && m_system.vocabulary.types[type].constants.size() <= mostConstantsToExpand;
    }

    std::vector<WordFormula> atConstants(const RunNode& node, const Need& need)
    {
        std::vector<ConstantId> constants =
            m_system.vocabulary.types[m_system.typeOf(node.variable)].constants;
        if (constants.size() > mostConstantsToExpand)
            constants.clear();
        std::vector<WordFormula> instances;
        instances.reserve(constants.size());
        for (const ConstantId constant : constants)
            instances.push_back(
                weakened(*node.operands[0], need.with(node.variable, Term::constant(constant))));
        return instances;
    }

    WordFormula everActive(Term value)
    {
        const WordFormula active = proposition(m_system.isActive(value));
        return words().disjunction({words().once(active), words().eventually(active)});
    }

    /// What follows for the present step, if the formula has the needed truth.
    Fo present(const RunNode& node, const Need& need)
    {
        m_effort.spend(2 * engine::microsecond);
        const auto sign = [&](const Fo& formula) { return need.truth ? formula : negation(formula); };
        const auto operand = [&](size_t index) { return sign(present(*node.operands[index], need)); };
        switch (node.kind) {
        case Kind::Local: return sign(substituted(node.local, need.values));
        case Kind::Not: return present(*node.operands[0], need.flipped());
        case Kind::And: {
            std::vector<Fo> parts;
            parts.reserve(node.operands.size());
            for (size_t index = 0; index < node.operands.size(); ++index)
                parts.push_back(operand(index));
            return sign(allOf(parts));
        }
        case Kind::Previously:
        case Kind::Since: return remembered(node, need);
        case Kind::Until:
            lose(m_quantifier);
            return need.truth ? anyOf({operand(0), operand(1)}) : negation(operand(1));
        case Kind::SomeValue: {
            const Formula* const outer = std::exchange(m_quantifier, node.source);
            Fo body = operand(0);
            m_quantifier = outer;
            // The values that are ever active lie between those that are now, and all.
            if (!showsEverActive(m_system, *node.operands[0], true, node.variable)) {
                lose(node.source);
                body = allOf(
                    {body, need.truth ? truth(true) : m_system.isActive(Term::variable(node.variable))});
            }
            return sign(exists({node.variable}, body));
        }
        case Kind::Next:
        case Kind::SomePosition:
        case Kind::At:
        case Kind::Before:
        case Kind::SamePosition:
        case Kind::Successor:
        case Kind::First:
        case Kind::Opaque: break;
        }
        lose(m_quantifier);
        return truth(true);
    }

    /// A past operator, by a relation that holds what was true a step ago.
    Fo remembered(const RunNode& node, const Need& need)
    {
        const auto sign = [&](const Fo& formula) { return need.truth ? formula : negation(formula); };
        std::vector<VariableId> columns = node.free;
        std::erase_if(columns, [&](VariableId each) { return need.values.contains(each); });
        if (columns.size() > mostColumnsOfHistory) {
            lose(m_quantifier);
            return truth(true);
        }
        std::vector<Fo> operands;
        operands.reserve(node.operands.size());
        for (const RunFormula& operand : node.operands)
            operands.push_back(sign(present(*operand, need)));
        const auto [entry, isNew] = m_histories.try_emplace({&node, need.truth, need.values});
        if (isNew) {
            entry->second = m_system.add({.name = "earlier",
                                          .kind = Predicate::Kind::Stored,
                                          .role = Role::Fact,
                                          .parameters = columns,
                                          .body = truth(false)});
        }
        const Fo earlier = atom(entry->second, build::termsOf(columns));
        const bool since = node.kind == Kind::Since;
        const Fo carried = since ? anyOf({operands[1], allOf({operands[0], earlier})}) : operands[0];
        if (isNew) {
            m_system.monitor.updates.push_back({entry->second, carried, truth(true)});
            for (size_t column = 0; column < columns.size(); ++column) {
                if (m_system.showsActive(*operands.back(), true, columns[column]))
                    keepFromFresh(columns[column], exists(without(columns, column), earlier));
                else
                    m_system.predicates[entry->second].holds[column] = false;
            }
        }
        return sign(since ? carried : earlier);
    }

    static std::vector<VariableId> without(std::vector<VariableId> variables, size_t index)
    {
        variables.erase(variables.begin() + static_cast<ptrdiff_t>(index));
        return variables;
    }

    /// `used` is true only of values that have been active, which `fresh` never takes.
    void keepFromFresh(VariableId variable, const Fo& used)
    {
        const TypeId type = m_system.typeOf(variable);
        const Term value = Term::variable(m_system.newVariable(type));
        const Fo body = anyOf({atom(m_system.taken[type], {value}), substituted(used, {{variable, value}})});
        m_system.taken[type] = m_system.add({.name = "taken", .parameters = {value.id}, .body = body});
    }

    /// Lemmas can name a followed value, and it is born at most once.
    void follow(VariableId variable)
    {
        const TypeId type = m_system.typeOf(variable);
        const VariableId value = m_system.newVariable(type);
        const Fo isFollowed = equal(Term::variable(value), Term::variable(variable));
        const std::string name = m_system.vocabulary.variables[variable].name;
        m_system.add({.name = "is " + name, .role = Role::Mark, .parameters = {value}, .body = isFollowed});
        if (!m_system.grows[type])
            return;
        m_system.predicates[m_system.active[type]].role = Role::GuardView;
        const PredicateId seen = m_system.add({.name = "seen " + name,
                                               .kind = Predicate::Kind::Stored,
                                               .role = Role::Bit,
                                               .body = truth(false)});
        m_system.monitor.updates.push_back({seen, m_system.isActive(Term::variable(variable)), truth(false)});
        keepFromFresh(value, allOf({isFollowed, atom(seen)}));
    }

    WordFormula proposition(const Fo& formula)
    {
        if (formula->isTrue() || formula->isFalse())
            return WordFormulas::constant(formula->isTrue());
        if (formula->op == Op::Not)
            return WordFormulas::negation(proposition(formula->operands[0]));
        std::vector<Fo>& known = m_result.propositions;
        const auto number =
            std::ranges::find_if(known, [&](const Fo& each) { return each && isSame(*each, *formula); })
            - known.begin();
        if (number == std::ssize(known))
            known.push_back(formula);
        return words().proposition(static_cast<int>(number));
    }

    int position(VariableId variable)
    {
        const auto [entry, isNew] =
            m_positions.try_emplace(variable, static_cast<int>(m_result.propositions.size()));
        if (isNew)
            m_result.propositions.emplace_back();
        return entry->second;
    }

    void lose(const Formula* quantifier) { m_result.lost = m_result.lost ? m_result.lost : quantifier; }

    System& m_system;
    Effort& m_effort;
    Abstraction m_result;
    const Formula* m_quantifier = nullptr; ///< The innermost one that present() is in.
    std::vector<VariableId> m_instances;
    std::map<VariableId, int> m_positions;
    std::map<std::pair<const RunNode*, Substitution>, VariableId> m_followed;
    std::map<std::tuple<const RunNode*, bool, Substitution>, PredicateId> m_histories;
};

} // namespace

Abstraction abstractionOf(const std::vector<Demand>& demands, System& system, Effort& effort)
{
    return Abstractor(system, effort).run(demands);
}

} // namespace nestor::prover
