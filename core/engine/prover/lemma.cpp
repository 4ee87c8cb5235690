#include "core/engine/prover/lemma.h"

#include "core/model/build.h"

#include <algorithm>

namespace nestor::prover {
namespace {

/// Writes formulas as a person would: `forall a, b. premises -> conclusions`.
class Writer {
public:
    explicit Writer(System& system)
        : m_system(system)
    {
    }

    FormulaPtr write(const Fo& formula, const Substitution& names)
    {
        std::vector<Term> terms = formula->terms;
        for (Term& term : terms)
            term = substituted(term, names);
        switch (formula->op) {
        case Op::Atom: {
            const Predicate& predicate = m_system.predicates[formula->predicate];
            if (predicate.threshold)
                return count(*predicate.threshold, terms);
            return predicate.spelling
                       ? build::leaf(predicate.spelling->kind, terms, predicate.spelling->symbol)
                       : write(predicate.body, binding(predicate.parameters, terms));
        }
        case Op::Equal: return build::equality(terms[0], terms[1]);
        case Op::Not: return denial(formula->operands[0], names);
        case Op::And: return build::allOf(writeAll(formula->operands, names));
        case Op::Or: return build::anyOf(writeAll(formula->operands, names));
        case Op::Exists: break;
        }
        Substitution inner = names;
        const std::vector<VariableId> bound = rename(*formula, inner);
        return build::exists(bound, write(formula->operands[0], inner));
    }

    FormulaPtr denial(const Fo& formula, const Substitution& names)
    {
        const bool quantified = formula->op == Op::Exists;
        const std::vector<Fo> parts = conjunctsOf(quantified ? formula->operands[0] : formula);
        std::vector<Fo> premises;
        std::vector<Fo> conclusions;
        for (const Fo& part : parts)
            part->op == Op::Not ? conclusions.push_back(negation(part)) : premises.push_back(part);
        if (premises.size() == parts.size() && parts.size() <= 1)
            return build::negation(write(formula, names));

        Substitution inner = names;
        const std::vector<VariableId> bound = rename(*formula, inner);
        std::vector<FormulaPtr> left = writeAll(premises, inner);
        std::vector<FormulaPtr> right = writeAll(conclusions, inner);
        if (right.empty()) {
            right.push_back(build::negation(left.back()));
            left.pop_back();
        }
        return build::forall(bound, build::implication(build::allOf(left), build::anyOf(right)));
    }

private:
    FormulaPtr count(Predicate::Threshold threshold, const std::vector<Term>& arguments)
    {
        const Counter& counter = m_system.counters[threshold.counter];
        const Predicate& each = m_system.predicates[counter.each];
        std::vector<VariableId> counted;
        for (const VariableId variable : std::span(each.parameters).first(counter.arity))
            counted.push_back(m_system.newVariable(m_system.typeOf(variable), nameOf(*each.body, variable)));
        const FormulaPtr body =
            write(each.body, binding(each.parameters, build::joined(build::termsOf(counted), arguments)));
        return makeFormula({.kind = FormulaKind::AtLeast,
                            .operands = {body},
                            .variables = counted,
                            .symbol = threshold.least});
    }

    std::vector<FormulaPtr> writeAll(const std::vector<Fo>& formulas, const Substitution& names)
    {
        std::vector<FormulaPtr> written;
        written.reserve(formulas.size());
        for (const Fo& formula : formulas)
            written.push_back(write(formula, names));
        return written;
    }

    /// The name of the first column that the variable stands in, if any has a name.
    [[nodiscard]] std::string columnOf(const Node& formula, VariableId variable) const
    {
        if (formula.op == Op::Atom) {
            const auto column =
                std::ranges::find(formula.terms, Term::variable(variable)) - formula.terms.begin();
            const Predicate& predicate = m_system.predicates[formula.predicate];
            if (column == std::ssize(formula.terms))
                return "";
            return formula.predicate < std::ssize(m_system.vocabulary.relations)
                       ? m_system.vocabulary.relations[formula.predicate].columns[column].name
                       : columnOf(*predicate.body, predicate.parameters[column]);
        }
        for (const Fo& operand : formula.operands) {
            if (std::string name = operand->mentions(variable) ? columnOf(*operand, variable) : "";
                !name.empty())
                return name;
        }
        return "";
    }

    /// A type goes by the initial of its own name or, for an enum, of its column's. If another type has that
    /// initial, it goes by the whole word.
    std::string stemOf(const Node& body, VariableId variable)
    {
        const TypeId id = m_system.typeOf(variable);
        const Type& type = m_system.vocabulary.types[id];
        if (!m_stems.contains(id)) {
            std::string word = type.closed ? columnOf(body, variable) : "";
            word = word.empty() ? type.name : word;
            word[0] = static_cast<char>(word[0] | 0x20);
            if (std::ranges::any_of(word, [](char byte) { return static_cast<unsigned char>(byte) > '~'; })
                || word[0] < 'a')
                word = "x";
            m_stems[id] = m_uses.contains(word.substr(0, 1)) ? word : word.substr(0, 1);
        }
        return m_stems[id];
    }

    /// The variables of one stem are numbered.
    std::string nameOf(const Node& body, VariableId variable)
    {
        const std::string stem = stemOf(body, variable);
        const int uses = ++m_uses[stem];
        return uses > 1 ? stem + std::to_string(uses) : stem;
    }

    /// `_` cannot stand in what is written as a path, a comparison or a count.
    [[nodiscard]] bool takesWildcards(PredicateId id) const
    {
        const Model& model = m_system.vocabulary;
        const Predicate& predicate = m_system.predicates[id];
        if (id >= std::ssize(model.relations))
            return !predicate.threshold
                   && (!predicate.spelling
                       || (predicate.spelling->kind != FormulaKind::Older
                           && predicate.spelling->kind != FormulaKind::Active));
        const Relation& relation = model.relations[id];
        const auto isNumber = [&](const Column& column) {
            return model.types[column.type].numbers.has_value();
        };
        return relation.kind != Relation::Kind::Field && relation.kind != Relation::Kind::Var
               && (predicate.kind == Predicate::Kind::Stored
                   || std::ranges::none_of(relation.columns, isNumber));
    }

    std::vector<VariableId> rename(const Node& quantifier, Substitution& names)
    {
        std::vector<VariableId> bound;
        for (const VariableId variable : quantifier.bound) {
            const TypeId type = m_system.typeOf(variable);
            const Fo& body = quantifier.operands[0];
            const bool isWildcard = body->op == Op::Atom
                                    && std::ranges::count(body->terms, Term::variable(variable)) == 1
                                    && takesWildcards(body->predicate);
            const std::string name = isWildcard ? "_" : nameOf(*body, variable);
            names[variable] = Term::variable(bound.emplace_back(m_system.newVariable(type, name)));
        }
        return bound;
    }

    System& m_system;
    std::map<TypeId, std::string> m_stems;
    std::map<std::string, int> m_uses;
};

/// A variable that only one positive literal names, and only once, becomes its `_`.
Fo withWildcards(const Fo& violation)
{
    if (violation->op != Op::Exists)
        return violation;
    std::vector<Fo> parts = conjunctsOf(violation->operands[0]);
    for (const VariableId variable : violation->bound) {
        const auto mentions = [&](const Fo& part) { return part->mentions(variable); };
        Fo& part = *std::ranges::find_if(parts, mentions);
        const Fo fact = part->op == Op::Exists ? part->operands[0] : part;
        if (std::ranges::count_if(parts, mentions) == 1 && fact->op == Op::Atom)
            part = exists(build::joined(part->bound, {variable}), fact);
    }
    return exists(violation->bound, allOf(parts));
}

} // namespace

FormulaPtr formulaOf(const Lemma& lemma, System& system)
{
    return lemma.written ? lemma.written : Writer(system).denial(withWildcards(lemma.violation), {});
}

} // namespace nestor::prover
