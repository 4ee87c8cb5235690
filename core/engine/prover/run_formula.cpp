#include "core/engine/prover/run_formula.h"

#include "core/base/sorted.h"

#include <algorithm>

namespace nestor::prover {
namespace {

using Kind = RunNode::Kind;

RunFormula finished(RunNode node)
{
    node.free = node.local ? node.local->free : std::vector<VariableId>();
    node.size = node.local ? node.local->size : 1;
    for (const RunFormula& operand : node.operands) {
        node.free.insert(node.free.end(), operand->free.begin(), operand->free.end());
        node.size += operand->size;
    }
    if (node.size > largestFormula)
        throw TooLarge();
    sortUniquely(node.free);
    if (node.kind == Kind::SomeValue)
        std::erase(node.free, node.variable);
    return std::make_shared<const RunNode>(std::move(node));
}

RunFormula local(const Fo& formula)
{
    return finished({.local = formula});
}

RunFormula opposite(const RunFormula& formula)
{
    if (formula->kind == Kind::Local)
        return local(negation(formula->local));
    return formula->kind == Kind::Not ? formula->operands[0] : finished({Kind::Not, {formula}});
}

RunFormula all(const std::vector<RunFormula>& operands)
{
    RunNode node{Kind::And};
    for (const RunFormula& operand : operands) {
        if (operand->kind == Kind::And)
            node.operands.insert(node.operands.end(), operand->operands.begin(), operand->operands.end());
        else
            node.operands.push_back(operand);
    }
    std::vector<Fo> locals;
    for (const RunFormula& operand : node.operands) {
        if (operand->kind == Kind::Local)
            locals.push_back(operand->local);
    }
    if (locals.size() == node.operands.size())
        return local(allOf(locals));
    return node.operands.size() == 1 ? node.operands[0] : finished(std::move(node));
}

RunFormula any(std::vector<RunFormula> operands)
{
    std::ranges::transform(operands, operands.begin(), opposite);
    return opposite(all(operands));
}

/// `eventually` by Until, or `once` by Since.
RunFormula sometime(Kind direction, const RunFormula& formula)
{
    return finished({direction, {local(truth(true)), formula}});
}

RunFormula releases(const RunFormula& first, const RunFormula& second)
{
    return opposite(finished({Kind::Until, {opposite(first), opposite(second)}}));
}

class Reader {
public:
    explicit Reader(Translation& translation)
        : m_translation(translation)
        , m_system(translation.system())
    {
    }

    RunFormula read(const Formula& formula)
    {
        m_translation.effort().spend(engine::microsecond);
        if (formula.plain)
            return local(m_translation.plain(formula));
        std::vector<RunFormula> operands;
        operands.reserve(formula.operands.size());
        for (const FormulaPtr& operand : formula.operands)
            operands.push_back(read(*operand));
        const auto ofPositions = [&](Kind kind) {
            return finished(
                {.kind = kind, .variable = formula.terms.front().id, .other = formula.terms.back().id});
        };
        switch (formula.kind) {
        case FormulaKind::True:
        case FormulaKind::False:
        case FormulaKind::Atom:
        case FormulaKind::Call:
        case FormulaKind::Equal:
        case FormulaKind::Active:
        case FormulaKind::Enabled:
        case NESTOR_DATA_KINDS:
        case FormulaKind::Deadlock: break;
        case FormulaKind::Not: return opposite(operands[0]);
        case FormulaKind::And: return all(operands);
        case FormulaKind::Or: return any(operands);
        case FormulaKind::Implies: return any({opposite(operands[0]), operands[1]});
        case FormulaKind::Iff: return any({all(operands), opposite(any(operands))});
        case FormulaKind::Exists: return someOf(formula, operands[0]);
        case FormulaKind::Forall: return opposite(someOf(formula, opposite(operands[0])));
        case FormulaKind::Fires: return local(firing(formula));
        case FormulaKind::At: return at(formula, operands[0]);
        case FormulaKind::Before: return ofPositions(Kind::Before);
        case FormulaKind::SamePosition: return ofPositions(Kind::SamePosition);
        case FormulaKind::Successor: return ofPositions(Kind::Successor);
        case FormulaKind::First: return ofPositions(Kind::First);
        case FormulaKind::In: return finished({.kind = Kind::Opaque, .source = &formula});
        case FormulaKind::Always: return opposite(sometime(Kind::Until, opposite(operands[0])));
        case FormulaKind::Eventually: return sometime(Kind::Until, operands[0]);
        case FormulaKind::Next: return finished({Kind::Next, operands});
        case FormulaKind::Previously: return finished({Kind::Previously, operands});
        case FormulaKind::Once: return sometime(Kind::Since, operands[0]);
        case FormulaKind::Historically: return opposite(sometime(Kind::Since, opposite(operands[0])));
        case FormulaKind::Until: return finished({Kind::Until, operands});
        case FormulaKind::Unless: return releases(operands[1], any(operands));
        case FormulaKind::Releases: return releases(operands[0], operands[1]);
        case FormulaKind::Since: return finished({Kind::Since, operands});
        }
        return local(m_translation.plain(formula));
    }

private:
    Fo firing(const Formula& formula)
    {
        const PredicateId fires = m_translation.fires(formula.symbol);
        std::vector<Term> terms = formula.terms;
        std::vector<VariableId> unnamed;
        for (size_t index = 0; index < terms.size(); ++index) {
            const TypeId type = m_system.typeOf(m_system.predicates[fires].parameters[index]);
            if (m_system.isEmpty(type))
                return truth(false);
            if (terms[index].kind == Term::Kind::Any)
                terms[index] = Term::variable(unnamed.emplace_back(m_system.newVariable(type)));
        }
        return exists(unnamed, atom(fires, terms));
    }

    /// What speaks of one database is false where a value that it names is absent.
    RunFormula at(const Formula& formula, const RunFormula& operand)
    {
        std::vector<RunFormula> parts{operand};
        if (formula.operands[0]->plain) {
            for (const VariableId variable : freeVariables(*formula.operands[0]))
                parts.push_back(local(m_system.isActive(Term::variable(variable))));
        }
        return finished({.kind = Kind::At, .operands = {all(parts)}, .variable = formula.terms[0].id});
    }

    RunFormula someOf(const Formula& quantifier, RunFormula body)
    {
        const std::vector<Variable>& variables = m_system.vocabulary.variables;
        const auto isOfSort = [&](Sort sort) {
            std::vector<VariableId> chosen = quantifier.variables;
            std::erase_if(chosen, [&](VariableId each) { return variables[each].sort != sort; });
            return chosen;
        };
        if (!isOfSort(Sort::Set).empty())
            return finished({.kind = Kind::Opaque, .source = &quantifier});
        for (const VariableId variable : isOfSort(Sort::Data))
            body = someValue(variable, body, quantifier);
        for (const VariableId variable : isOfSort(Sort::Position))
            body = finished({.kind = Kind::SomePosition, .operands = {body}, .variable = variable});
        return body;
    }

    RunFormula someValue(VariableId variable, const RunFormula& body, const Formula& source)
    {
        m_translation.effort().spend(engine::microsecond);
        const TypeId type = m_system.typeOf(variable);
        if (m_system.isEmpty(type))
            return local(truth(false));
        const auto inside = [&](const RunFormula& part) { return someValue(variable, part, source); };
        const auto mentions = [&](const RunFormula& part) { return part->mentions(variable); };
        const auto insideLast = [&](RunNode node) {
            node.operands.back() = inside(node.operands.back());
            return finished(std::move(node));
        };
        if (!mentions(body))
            return all({body, sometime(Kind::Since, sometime(Kind::Until, someActive(variable)))});
        switch (body->kind) {
        case Kind::Local:
            if (showsEverActive(m_system, *body, true, variable))
                return local(exists({variable}, body->local));
            break;
        case Kind::Not:
            if (const RunFormula& denied = body->operands[0]; denied->kind == Kind::And) {
                std::vector<RunFormula> cases = denied->operands;
                for (RunFormula& each : cases)
                    each = inside(opposite(each));
                if (std::ranges::none_of(
                        cases, [](const RunFormula& each) { return each->kind == Kind::SomeValue; }))
                    return any(cases);
            }
            break;
        case Kind::And: {
            std::vector<RunFormula> within;
            std::vector<RunFormula> beside;
            std::ranges::partition_copy(body->operands, std::back_inserter(within),
                                        std::back_inserter(beside), mentions);
            if (beside.empty())
                break;
            beside.push_back(inside(all(within)));
            return all(beside);
        }
        case Kind::Until:
        case Kind::Since:
            if (mentions(body->operands[0]))
                break;
            [[fallthrough]];
        case Kind::Next:
        case Kind::Previously:
        case Kind::SomePosition:
        case Kind::At: return insideLast(*body);
        case Kind::SomeValue:
            if (const RunFormula swapped = inside(body->operands[0]); swapped->kind != Kind::SomeValue)
                return someValue(body->variable, swapped, *body->source);
            break;
        case Kind::Before:
        case Kind::SamePosition:
        case Kind::Successor:
        case Kind::First:
        case Kind::Opaque: break;
        }
        return finished(
            {.kind = Kind::SomeValue, .operands = {body}, .variable = variable, .source = &source});
    }

    RunFormula someActive(VariableId variable)
    {
        return local(exists({variable}, m_system.isActive(Term::variable(variable))));
    }

    Translation& m_translation;
    System& m_system;
};

} // namespace

bool RunNode::mentions(VariableId data) const
{
    return std::ranges::binary_search(free, data);
}

RunFormula runFormulaOf(const Formula& property, Translation& translation)
{
    return Reader(translation).read(property);
}

bool showsEverActive(const System& system, const RunNode& formula, bool truth, VariableId variable)
{
    if (!system.grows[system.typeOf(variable)])
        return true;
    if (!formula.mentions(variable))
        return false;
    const auto shows = [&](const RunFormula& operand) {
        return showsEverActive(system, *operand, truth, variable);
    };
    switch (formula.kind) {
    case Kind::Local: return system.showsActive(*formula.local, truth, variable);
    case Kind::Not: return showsEverActive(system, *formula.operands[0], !truth, variable);
    case Kind::And:
        return truth ? std::ranges::any_of(formula.operands, shows)
                     : std::ranges::all_of(formula.operands, shows);
    // The last operand has the same truth as the whole, somewhere.
    case Kind::Next:
    case Kind::Until:
    case Kind::Since:
    case Kind::SomePosition:
    case Kind::At: return shows(formula.operands.back());
    case Kind::Previously:
    case Kind::SomeValue: return truth && shows(formula.operands[0]);
    case Kind::Before:
    case Kind::SamePosition:
    case Kind::Successor:
    case Kind::First:
    case Kind::Opaque: break;
    }
    return false;
}

} // namespace nestor::prover
