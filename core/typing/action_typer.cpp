#include "core/typing/action_typer.h"

#include "core/base/limits.h"
#include "core/model/build.h"
#include "core/model/data.h"
#include "core/model/walk.h"
#include "core/typing/first_values.h"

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
        for (const Clause& clause : declaration.clauses) {
            if (clause.keyword == TokenKind::When)
                m_guards.push_back(condition(clause.condition));
        }
        Effect outermost{.condition = combine(FormulaKind::True, {}, m_action.range),
                         .range = m_action.range};
        for (const auto& [variable, binding] : m_fresh)
            typeCreation(variable, *binding, outermost);
        typeBlock(std::move(outermost), declaration.clauses, Block::Outermost);
        joinGuards();
        m_environment.leaveScope(variables);
        if (!declaration.broken && !m_lostAddition && m_reporter.errorCount() == errors)
            requireAdditions();
    }

private:
    enum class Block { Outermost, Conditional, Else };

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
            const bool input = clause.keyword == TokenKind::Input;
            auto binding = clause.variables.begin();
            for (const VariableId variable : m_environment.declareVariables(clause.variables, false, input)) {
                if (!input)
                    m_fresh.emplace_back(variable, &*binding++);
                m_action.newVariables.push_back({variable, input, group});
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

    void joinGuards()
    {
        std::vector<FormulaPtr> parts = std::move(m_guards);
        std::ranges::sort(parts, {}, &Formula::range);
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
        forEachVariable(term, [&](VariableId variable) {
            if (m_new.contains(variable) && m_refused.insert(variable).second)
                m_reporter.error("new-variable-misused", range, pattern,
                                 m_environment.model().variables[variable].name);
        });
    }

    void refuseFreshPaths(const Term& term, SourceRange range)
    {
        forEachSubterm(term, [&](const Term& part) {
            const NewVariable* owner = part.kind == Term::Kind::Field && !part.operands().empty()
                                           ? asNew(part.operands()[0])
                                           : nullptr;
            if (owner && !owner->input) {
                refuseIfNew(part, range,
                            NESTOR_TEXT("core",
                                        "Fields are read before the step, when the fresh '%1' has none "
                                        "yet. Write the value that it is given."));
            }
        });
    }

    void typeCreation(VariableId variable, const syntax::Binding& binding, Effect& block)
    {
        const Term created = Term::variable(variable);
        const Typing typing = m_environment.inference().typingOf(created);
        if (binding.type.isMissing() || typing.kind != Typing::Kind::Data) {
            m_lostAddition = m_lostAddition || binding.fields;
            return;
        }
        const Type& type = m_environment.model().types[typing.type];
        if (isCatalogueType(type)) { // That is refused later.
            m_lostAddition = true;
            return;
        }
        if (!type.entity && !binding.fields)
            return;
        if (type.entity && m_new.at(variable).overlapGroup != 0) {
            m_reporter.error("overlapping-entity", binding.name.range,
                             NESTOR_TEXT("core", "Each new entity is one of its own. Remove 'overlapping'."));
        }
        if (type.entity)
            block.additions.push_back({*type.entity, {created}, binding.name.range});
        for (Setting& setting : typeFieldValues(m_environment, m_formulas, binding, typing.type)) {
            setting.owner = created;
            refuseFreshPaths(setting.value, setting.range);
            block.settings.push_back(std::move(setting));
        }
    }

    void typeSetting(const Expression& assignment, Effect& block)
    {
        const Term target = m_formulas.term(assignment.terms[0]);
        const SourceRange place = assignment.terms[0].range;
        Inference& inference = m_environment.inference();
        if (assignment.terms.size() > 2) {
            m_guards.push_back(m_formulas.isAmong(target, assignment, 2));
            refuseNewVariables(*m_guards.back());
        }
        if (target.kind != Term::Kind::Field) {
            inference.unify(m_formulas.term(assignment.terms[1]), assignment.terms[1].range, target, place);
            if (inference.typingOf(target).kind != Typing::Kind::Spoiled && m_reporter.errorCount() == 0) {
                m_reporter.error(
                    "not-a-field", place,
                    NESTOR_TEXT("core", "'%1' cannot be set: it is neither a field nor a 'var'."),
                    assignment.terms[0].text);
            }
            m_lostAddition = true;
            return;
        }
        Setting setting{target.id, {}, m_formulas.valueFor(target.id, assignment.terms[1]), assignment.range};
        if (const Relation& field = m_environment.model().relations[target.id]; field.given) {
            m_reporter.error("write-to-given", place,
                             NESTOR_TEXT("core", "'%1' is 'given', so no action can change it."), field.name);
        }
        for (const Term& owner : target.operands()) {
            setting.owner = owner;
            refuseFreshPaths(owner, place);
        }
        refuseFreshPaths(setting.value, assignment.terms[1].range);
        block.settings.push_back(std::move(setting));
    }

    /// Whether `del` names an entity. A proposition wins over a variable of its name.
    [[nodiscard]] bool isRemoval(const Expression& fact) const
    {
        if (fact.kind == TokenKind::Dot)
            return true;
        const std::optional<Symbol> relation = m_environment.find(SymbolKind::Relation, fact.head.text);
        return !fact.hasArguments && m_environment.isKnownTerm(fact.head.text)
               && !(relation && relation->kind == SymbolKind::Relation
                    && m_environment.model().relations[relation->id].columns.empty());
    }

    void typeRemoval(const Expression& fact, Effect& block)
    {
        const Term entity =
            m_formulas.term(fact.terms.empty() ? syntax::WrittenTerm{fact.head} : fact.terms[0]);
        refuseIfNew(entity, fact.range,
                    NESTOR_TEXT("core", "'%1' is a fresh or input variable, so it cannot occur in 'del'."));
        block.removals.push_back({entity, fact.range});
    }

    /// `outer` is null at the top.
    void typeConditional(const Clause& clause, const Effect* outer)
    {
        if (outer && !m_environment.allowImplied(outer->variables.size(), clause.range))
            return;
        const std::vector<VariableId> variables = m_environment.declareVariables(clause.variables, false);
        m_environment.requireDistinctNames(variables);
        m_environment.enterScope(variables);
        const auto nested = [&](const FormulaPtr& own) {
            return Effect{.variables = outer ? build::joined(outer->variables, variables) : variables,
                          .condition =
                              outer ? combine(FormulaKind::And, {outer->condition, own}, own->range) : own,
                          .range = clause.range};
        };
        const FormulaPtr own = condition(clause.condition);
        typeBlock(nested(own), clause.body, Block::Conditional);
        if (!clause.otherwise.empty())
            typeBlock(nested(negatedIf(true, own)), clause.otherwise, Block::Else);
        m_environment.leaveScope(variables);
    }

    /// Adds the block to the action, then an effect for each of its deletions with `_`, then the blocks in
    /// it.
    void typeBlock(Effect block, const std::vector<Clause>& clauses, Block kind)
    {
        std::vector<Effect> sweeps;
        for (const Clause& clause : clauses) {
            for (const Expression& fact : clause.facts) {
                if (fact.kind == TokenKind::Equal)
                    typeSetting(fact, block);
                else if (clause.keyword == TokenKind::Del && isRemoval(fact))
                    typeRemoval(fact, block);
                else if (clause.keyword == TokenKind::Del)
                    typeDeletion(fact, block, sweeps);
                else if (typeAddition(fact, block) && clause.keyword == TokenKind::Set)
                    typeReplacement(fact, block, sweeps);
            }
        }
        if (kind == Block::Outermost)
            noteAdded(block);
        const Effect head{block.variables, block.condition};
        if (kind == Block::Conditional || !block.deletions.empty() || !block.additions.empty()
            || !block.settings.empty() || !block.removals.empty() || (kind == Block::Else && !sweeps.empty()))
            m_action.effects.push_back(std::move(block));
        std::ranges::move(sweeps, std::back_inserter(m_action.effects));
        for (const Clause& clause : clauses) {
            if (clause.keyword == TokenKind::For || clause.keyword == TokenKind::If)
                typeConditional(clause, kind == Block::Outermost ? nullptr : &head);
        }
    }

    void noteAdded(const Effect& block)
    {
        const auto note = [&](const Term& term) {
            forEachVariable(term, [&](VariableId variable) { m_added.insert(variable); });
        };
        for (const Atom& atom : block.additions)
            std::ranges::for_each(atom.terms, note);
        for (const Setting& setting : block.settings) {
            note(setting.owner.value_or(Term()));
            note(setting.value);
        }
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
        if (!atom)
            return false;
        for (const Term& term : atom->terms)
            refuseFreshPaths(term, atom->range);
        block.additions.push_back(std::move(*atom));
        return true;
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
        for (const NewVariable& created : m_action.newVariables) {
            if (m_added.contains(created.variable))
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
    std::vector<FormulaPtr> m_guards;
    std::unordered_map<VariableId, NewVariable> m_new;
    std::unordered_set<VariableId> m_refused;
    std::vector<std::pair<VariableId, const syntax::Binding*>> m_fresh;
    std::unordered_set<VariableId> m_added; ///< By the unconditional additions and settings.
    bool m_lostAddition = false;
};

} // namespace

void typeAction(Environment& environment, FormulaTyper& formulas,
                const syntax::ActionDeclaration& declaration, Action& action)
{
    ActionTyper(environment, formulas, action).run(declaration);
}

} // namespace nestor
