#include "core/engine/prover/first_order.h"

#include "core/base/sorted.h"
#include "core/model/kinds.h"
#include "core/model/walk.h"

#include <set>

namespace nestor::prover {
namespace {

Fo finished(Node node)
{
    for (const Term& term : node.terms)
        forEachVariable(term, [&](VariableId variable) { node.free.push_back(variable); });
    for (const Fo& operand : node.operands) {
        node.free.insert(node.free.end(), operand->free.begin(), operand->free.end());
        node.size += operand->size;
    }
    if (node.size > largestFormula)
        throw TooLarge();
    sortUniquely(node.free);
    for (const VariableId variable : node.bound)
        std::erase(node.free, variable);
    return std::make_shared<const Node>(std::move(node));
}

Fo junction(Op op, const std::vector<Fo>& operands)
{
    Node node{op};
    for (const Fo& operand : operands) {
        if (op == Op::And ? operand->isFalse() : operand->isTrue())
            return operand;
        if (operand->op == op)
            node.operands.insert(node.operands.end(), operand->operands.begin(), operand->operands.end());
        else
            node.operands.push_back(operand);
    }
    return node.operands.size() == 1 ? node.operands.front() : finished(std::move(node));
}

} // namespace

bool Node::mentions(VariableId variable) const
{
    return std::ranges::binary_search(free, variable);
}

Fo truth(bool value)
{
    return finished({value ? Op::And : Op::Or});
}

Fo atom(PredicateId predicate, std::vector<Term> terms)
{
    return finished({Op::Atom, predicate, std::move(terms)});
}

Fo equal(Term left, Term right)
{
    if (left == right || (left.isConstant() && right.isConstant()))
        return truth(left == right);
    return finished({.op = Op::Equal, .terms = {left, right}});
}

Fo negation(const Fo& formula)
{
    if (formula->isTrue() || formula->isFalse())
        return truth(formula->isFalse());
    return formula->op == Op::Not ? formula->operands[0] : finished({.op = Op::Not, .operands = {formula}});
}

Fo allOf(const std::vector<Fo>& operands)
{
    return junction(Op::And, operands);
}

Fo anyOf(const std::vector<Fo>& operands)
{
    return junction(Op::Or, operands);
}

Fo implies(const Fo& premise, const Fo& conclusion)
{
    return negation(allOf({premise, negation(conclusion)}));
}

Fo exists(std::vector<VariableId> variables, const Fo& body)
{
    std::erase_if(variables, [&](VariableId variable) { return !body->mentions(variable); });
    if (variables.empty())
        return body;
    return finished({.op = Op::Exists, .bound = std::move(variables), .operands = {body}});
}

std::vector<Fo> conjunctsOf(const Fo& formula)
{
    return formula->op == Op::And ? formula->operands : std::vector{formula};
}

Fo withOperands(const Node& node, const std::vector<Fo>& operands)
{
    if (node.op == Op::Not)
        return negation(operands[0]);
    return node.op == Op::Exists ? exists(node.bound, operands[0]) : junction(node.op, operands);
}

Term substituted(Term term, const Substitution& substitution)
{
    return withReplaced(term, substitution);
}

Fo substituted(const Fo& formula, const Substitution& substitution)
{
    Substitution relevant;
    for (const VariableId variable : formula->free) {
        if (const auto found = substitution.find(variable); found != substitution.end())
            relevant.insert(*found);
    }
    if (relevant.empty())
        return formula;
    std::vector<Term> terms = formula->terms;
    for (Term& term : terms)
        term = substituted(term, relevant);
    if (formula->op == Op::Atom)
        return atom(formula->predicate, std::move(terms));
    if (formula->op == Op::Equal)
        return equal(terms[0], terms[1]);
    std::vector<Fo> operands = formula->operands;
    for (Fo& operand : operands)
        operand = substituted(operand, relevant);
    return withOperands(*formula, operands);
}

Substitution binding(const std::vector<VariableId>& variables, const std::vector<Term>& terms)
{
    Substitution substitution;
    for (size_t index = 0; index < variables.size(); ++index)
        substitution.emplace(variables[index], terms[index]);
    return substitution;
}

void appendShape(const Node& node, std::map<VariableId, int>& numbers, std::vector<int>& shape)
{
    const auto numberOf = [&](VariableId variable) {
        return numbers.try_emplace(variable, static_cast<int>(numbers.size())).first->second;
    };
    shape.insert(shape.end(),
                 {static_cast<int>(node.op), node.predicate, static_cast<int>(node.operands.size())});
    for (const Term& term : node.terms) {
        switch (term.kind) {
        case Term::Kind::Variable: shape.push_back(numberOf(term.id)); break;
        case Term::Kind::Constant: shape.push_back(-1 - term.id); break;
        case NESTOR_NOTATION_TERMS:
        case Term::Kind::Any: throw std::logic_error("a wildcard is left in a first-order formula");
        }
    }
    for (const Fo& operand : node.operands)
        appendShape(*operand, numbers, shape);
    std::set<int> bound;
    for (const VariableId variable : node.bound)
        bound.insert(numberOf(variable));
    shape.push_back(static_cast<int>(bound.size()));
    shape.insert(shape.end(), bound.begin(), bound.end());
}

} // namespace nestor::prover
