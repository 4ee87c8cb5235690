#include "core/import/pddl/pddl_vocabulary.h"

#include <algorithm>

namespace nestor::importing {

using namespace build;

void PddlVocabulary::noteDerived(const std::vector<const Lisp*>& rules)
{
    for (const Lisp* rule : rules) {
        const Lisp& head = rule->arguments(2)[0];
        if (head.list().empty() || head.head().empty())
            head.fail("pddl-syntax", NESTOR_TEXT("core", "A predicate must follow this '%1'."));
        m_derived.emplace(head.head());
    }
}

void PddlVocabulary::defineDerived(const std::vector<const Lisp*>& rules)
{
    for (const Lisp* rule : rules) {
        const Lisp& head = rule->items[1];
        if (!m_predicates.contains(head.items[0].key))
            declare(head.items[0], typedNames(head.arguments()));
    }
    std::vector<std::vector<FormulaPtr>> cases(m_model.queries.size());
    for (const Lisp* rule : rules) {
        const Lisp& head = rule->items[1];
        const Predicate& predicate = m_predicates.at(head.items[0].key);
        const Lisp variables{head.source, head.range, {}, {head.items.begin() + 1, head.items.end()}};
        const Binding binding = bind(variables);
        Lisp atom{head.source, head.range, {}, {head.items[0]}};
        for (const TypedName& variable : typedNames(variables.items))
            atom.items.push_back(*variable.name);
        std::map<VariableId, Term> parameters;
        for (const Term& argument : argumentsOf(atom, predicate))
            parameters.emplace(
                argument.id, Term::variable(m_model.queries[predicate.symbol].parameters[parameters.size()]));
        cases[predicate.symbol].push_back(
            withReplaced(*allOf({binding.typeTests, condition(rule->items[2])}), parameters));
        unbind(binding);
    }
    for (size_t query = 0; query < cases.size(); ++query)
        m_model.queries[query].body = anyOf(cases[query]);
    refuseRecursion(rules);
}

void PddlVocabulary::refuseRecursion(const std::vector<const Lisp*>& rules)
{
    std::vector<const Lisp*> heads(m_model.queries.size());
    for (const Lisp* rule : rules)
        heads[m_predicates.at(rule->items[1].items[0].key).symbol] = &rule->items[1];
    enum class State { New, Open, Closed };
    std::vector<State> states(heads.size());
    const auto visit = [&](const auto& self, size_t query, size_t depth) -> void {
        const Lisp& head = *heads[query];
        head.source->checkDepth(depth, head.range);
        if (states[query] == State::Open)
            head.fail("unsupported",
                      NESTOR_TEXT("core", "'%1' is derived from itself, which is not supported."));
        if (states[query] == State::Closed)
            return;
        states[query] = State::Open;
        forEachPart(*m_model.queries[query].body, [&](const Formula& part) {
            if (part.kind == FormulaKind::Call)
                self(self, part.symbol, depth + 1);
        });
        states[query] = State::Closed;
    };
    for (size_t query = 0; query < heads.size(); ++query)
        visit(visit, query, 0);
}

} // namespace nestor::importing
