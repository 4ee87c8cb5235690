#include "core/typing/action_typer.h"

#include "core/base/limits.h"
#include "core/model/walk.h"

#include <utility>

namespace nestor {
namespace {

using syntax::Clause;
using syntax::Expression;
using syntax::TokenKind;

class ActionTyper {
public:
    ActionTyper(Environment& environment, FormulaTyper& formulas, Action& action)
        : m_environment(environment)
        , m_reporter(environment.reporter())
        , m_formulas(formulas)
        , m_action(action)
    {
    }

    void run(const syntax::ActionDeclaration& declaration)
    {
        const size_t errors = m_reporter.errorCount();
        if (m_reporter.isInDoubt(declaration.range))
            m_environment.doubtScope();
        const std::vector<VariableId> variables = declareNewVariables(declaration.clauses);
        m_environment.requireDistinctNames(variables);
        m_environment.enterScope(variables);
        typeGuard(declaration.clauses);
        typeBlock({.condition = combine(FormulaKind::True, {}, m_action.range), .range = m_action.range},
                  declaration.clauses, true);
        for (const Clause& clause : declaration.clauses) {
            if (clause.keyword == TokenKind::For || clause.keyword == TokenKind::If)
                typeConditional(clause);
        }
        m_environment.leaveScope(variables);
        if (!declaration.broken && !m_lostAddition && m_reporter.errorCount() == errors)
            requireAdditions();
    }

private:
    /// Returns them after the parameters.
    std::vector<VariableId> declareNewVariables(const std::vector<Clause>& clauses)
    {
        std::vector<VariableId> all = m_action.parameters;
        int groups = 0;
        for (const Clause& clause : clauses) {
            if (clause.keyword != TokenKind::Fresh && clause.keyword != TokenKind::Input)
                continue;
            if (m_reporter.isInDoubt(clause.range))
                m_environment.doubtScope();
            const int group = clause.overlapping ? ++groups : 0;
            for (const VariableId variable : m_environment.declareVariables(clause.variables, false)) {
                m_action.newVariables.push_back({variable, clause.keyword == TokenKind::Input, group});
                m_new.emplace(variable, m_action.newVariables.back());
                all.push_back(variable);
            }
        }
        std::ranges::sort(m_action.newVariables, {},
                          [](const NewVariable& item) { return std::pair(item.input, item.variable); });
        if (m_new.size() > maxVariables) {
            m_reporter.error(
                "limit-variables", m_action.range,
                NESTOR_TEXT("core", "'%1' has more than the limit of %2 fresh and input variables."),
                m_action.name, maxVariables);
        }
        return all;
    }

    void typeGuard(const std::vector<Clause>& clauses)
    {
        std::vector<FormulaPtr> parts;
        for (const Clause& clause : clauses) {
            if (clause.keyword == TokenKind::When)
                parts.push_back(condition(clause.condition));
        }
        if (parts.empty()) {
            m_action.guard = combine(FormulaKind::True, {}, m_action.range);
            return;
        }
        const SourceRange range{parts.front()->range.begin, parts.back()->range.end};
        m_action.guard =
            parts.size() == 1 ? parts.front() : combine(FormulaKind::And, std::move(parts), range);
    }

    FormulaPtr condition(const Expression& expression)
    {
        FormulaPtr formula = m_formulas.query(expression);
        if (!m_new.empty())
            refuseNewVariables(*formula);
        return formula;
    }

    void refuseNewVariables(const Formula& formula)
    {
        forEachPart(formula, [&](const Formula& part) {
            for (const Term& term : part.terms) {
                refuseIfNew(term, part.range,
                            NESTOR_TEXT("core",
                                        "'%1' is a fresh or input variable, so it cannot occur in a "
                                        "condition. To pick a value that exists, make it a parameter."));
            }
        });
    }

    [[nodiscard]] const NewVariable* asNew(const Term& term) const
    {
        const auto found = term.isVariable() ? m_new.find(term.id) : m_new.end();
        return found == m_new.end() ? nullptr : &found->second;
    }

    void refuseIfNew(const Term& term, SourceRange range, const char* pattern)
    {
        if (asNew(term) && m_refused.insert(term.id).second)
            m_reporter.error("new-variable-misused", range, pattern,
                             m_environment.model().variables[term.id].name);
    }

    void typeConditional(const Clause& clause)
    {
        const std::vector<VariableId> variables = m_environment.declareVariables(clause.variables, false);
        m_environment.requireDistinctNames(variables);
        m_environment.enterScope(variables);
        typeBlock({.variables = variables, .condition = condition(clause.condition), .range = clause.range},
                  clause.body, false);
        m_environment.leaveScope(variables);
    }

    /// Adds the block to the action, then an effect for each of its deletions with `_`.
    void typeBlock(Effect block, const std::vector<Clause>& clauses, bool unconditional)
    {
        std::vector<Effect> sweeps;
        for (const Clause& clause : clauses) {
            for (const Expression& fact : clause.facts) {
                if (clause.keyword == TokenKind::Del)
                    typeDeletion(fact, block, sweeps);
                else if (typeAddition(fact, block) && clause.keyword == TokenKind::Set)
                    typeReplacement(fact, block, sweeps);
            }
        }
        if (unconditional) {
            for (const Atom& atom : block.additions)
                m_added.insert(m_added.end(), atom.terms.begin(), atom.terms.end());
        }
        if (!unconditional || !block.deletions.empty() || !block.additions.empty())
            m_action.effects.push_back(std::move(block));
        std::ranges::move(sweeps, std::back_inserter(m_action.effects));
    }

    void typeDeletion(const Expression& fact, Effect& block, std::vector<Effect>& sweeps)
    {
        std::vector<VariableId> wildcards;
        std::optional<Atom> atom = m_formulas.fact(fact, wildcards);
        if (!atom)
            return;
        for (size_t i = 0; i < atom->terms.size(); ++i) {
            refuseIfNew(
                atom->terms[i], fact.terms[i].range,
                NESTOR_TEXT("core", "'%1' is a fresh or input variable, so it cannot occur in 'del'."));
        }
        if (wildcards.empty())
            block.deletions.push_back(std::move(*atom));
        else
            addSweep(block, *atom, wildcards, sweeps);
    }

    bool typeAddition(const Expression& fact, Effect& block)
    {
        std::vector<VariableId> wildcards;
        std::optional<Atom> atom = m_formulas.fact(fact, wildcards);
        if (!wildcards.empty()) {
            m_reporter.error("misplaced-wildcard", m_environment.model().variables[wildcards.front()].range,
                             NESTOR_TEXT("core", "A fact to add needs a value in place of '_'."));
        }
        m_lostAddition = m_lostAddition || !atom;
        if (atom)
            block.additions.push_back(std::move(*atom));
        return atom.has_value();
    }

    /// The deletion that goes with the block's last addition.
    void typeReplacement(const Expression& fact, const Effect& block, std::vector<Effect>& sweeps)
    {
        Atom old = block.additions.back();
        if (old.terms.empty()) {
            m_reporter.error(
                "set-proposition", fact.range,
                NESTOR_TEXT("core", "'%1' has no column for 'set' to replace. Use 'add' or 'del'."),
                fact.head.text);
            return;
        }
        old.terms.pop_back();
        // No fact holds a fresh value yet.
        if (std::ranges::any_of(old.terms, [&](const Term& key) { return asNew(key) && !asNew(key)->input; }))
            return;
        const TypeId type = m_environment.model().relations[old.relation].columns.back().type;
        const VariableId value = m_environment.unnamedVariable(fact.range, Typing::data(type, {}));
        old.terms.push_back(Term::variable(value));
        addSweep(block, old, {value}, sweeps);
    }

    void addSweep(const Effect& block, const Atom& atom, const std::vector<VariableId>& wildcards,
                  std::vector<Effect>& sweeps)
    {
        if (!m_environment.allowImplied(block.variables.size(), atom.range))
            return;
        Effect sweep{.variables = block.variables, .deletions = {atom}, .range = atom.range};
        sweep.variables.insert(sweep.variables.end(), wildcards.begin(), wildcards.end());
        sweep.condition = makeFormula(
            {.kind = FormulaKind::Atom, .terms = atom.terms, .symbol = atom.relation, .range = atom.range});
        if (!block.variables.empty() || block.condition->kind != FormulaKind::True)
            sweep.condition = combine(FormulaKind::And, {block.condition, sweep.condition}, block.range);
        sweeps.push_back(std::move(sweep));
    }

    void requireAdditions()
    {
        std::ranges::sort(m_added);
        for (const NewVariable& created : m_action.newVariables) {
            if (std::ranges::binary_search(m_added, Term::variable(created.variable)))
                continue;
            const Variable& variable = m_environment.model().variables[created.variable];
            m_reporter.error("new-variable-unused", variable.range,
                             NESTOR_TEXT("core", "'%1' is a fresh or input variable, so it must occur in an "
                                                 "'add' or 'set' outside 'for' and 'if'."),
                             variable.name);
        }
    }

    Environment& m_environment;
    Reporter& m_reporter;
    FormulaTyper& m_formulas;
    Action& m_action;
    std::unordered_map<VariableId, NewVariable> m_new;
    std::unordered_set<VariableId> m_refused;
    std::vector<Term> m_added; ///< The terms of the unconditional additions.
    bool m_lostAddition = false;
};

} // namespace

void typeAction(Environment& environment, FormulaTyper& formulas,
                const syntax::ActionDeclaration& declaration, Action& action)
{
    ActionTyper(environment, formulas, action).run(declaration);
}

void checkNewVariableTypes(Model& model, Reporter& reporter)
{
    for (const Action& action : model.actions) {
        for (const NewVariable& created : action.newVariables) {
            const Variable& variable = model.variables[created.variable];
            if (variable.type == unknownType)
                continue;
            Type& type = model.types[variable.type];
            if (type.closed && !created.input) {
                reporter.error("fresh-enum", variable.range,
                               NESTOR_TEXT("core",
                                           "'%1' cannot be fresh: the enum '%2' has only its constants. "
                                           "Make it a parameter or an 'input'."),
                               variable.name, type.name);
            } else if (created.input && !type.closed && !std::exchange(type.kept, true)) {
                reporter.report(
                    Severity::Hint, "input-buries", variable.range,
                    sentence(NESTOR_TEXT("core", "Because of this input, values of type '%1' keep "
                                                 "their place in the window after they leave the "
                                                 "database, so older values stay buried."),
                             type.name));
            }
        }
    }
}

} // namespace nestor
