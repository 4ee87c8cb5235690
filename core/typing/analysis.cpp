#include "core/typing/analysis.h"

#include "core/syntax/parser.h"
#include "core/typing/action_typer.h"
#include "core/typing/data_checks.h"
#include "core/typing/expansion.h"
#include "core/typing/first_values.h"
#include "core/typing/includes.h"
#include "core/typing/missing_always.h"
#include "core/typing/scenario_typer.h"
#include "core/typing/schema_typer.h"

namespace nestor {
namespace {

using syntax::Identifier;
using syntax::TokenKind;

/// Declares every name first and types the bodies afterwards, so that the order of the text is free.
class ModelTyper {
public:
    ModelTyper(Analysis& analysis, const syntax::Tree& tree, Reporter& reporter, Namesakes& namesakes)
        : m_model(analysis.model)
        , m_tree(tree)
        , m_reporter(reporter)
        , m_environment(analysis, tree, reporter, namesakes)
        , m_formulas(m_environment)
    {
    }

    /// False if the text must be typed again, for its namesakes.
    bool run(const LoadOptions& options)
    {
        m_model.bound = m_tree.bound.value_or(m_model.bound);
        if (m_tree.diagram)
            m_model.diagram = {std::string(m_tree.diagram->text), m_tree.diagram->range};
        declareSchema(m_environment, m_tree, options);
        for (const syntax::QueryDeclaration& query : m_tree.queries)
            declareWithParameters(SymbolKind::Query, m_model.queries, query.signature);
        for (const syntax::ActionDeclaration& action : m_tree.actions)
            declareWithParameters(SymbolKind::Action, m_model.actions, action.signature).bulk = action.bulk;

        typeQueries();
        typeActions();
        typeInitialFacts(m_environment, m_formulas, m_tree);
        for (const syntax::FormulaDeclaration& declaration : m_tree.formulas)
            typeNamedFormula(declaration);
        m_model.fairness = fairnessOf(m_tree.fairness);
        for (const syntax::LifecycleDeclaration& lifecycle : m_tree.lifecycles)
            typeLifecycle(lifecycle);

        if (m_environment.namesakes().solve(m_model, m_environment.inference()))
            return false;
        m_environment.finishTypes(0);
        checkNewVariableTypes(m_model, m_reporter);
        ExpansionChecker(m_model, m_reporter).checkDeclarations();
        if (m_reporter.errorCount() == 0) {
            checkDataAtoms(m_model, m_formulas.dataAtoms(), m_reporter);
            checkInferredRanges(m_model, m_formulas.dataAtoms(), m_environment.inference(), m_reporter);
            checkStores(m_model, m_reporter);
            checkScenarios(m_model, m_reporter);
        }
        if (m_reporter.errorCount() == 0) {
            addMisfitCheck(m_model, m_tree.expectedMisfit, m_reporter);
            warnOfMissingAlways(m_model, m_reporter);
        }
        return true;
    }

private:
    template <class Declaration>
    Declaration& declare(SymbolKind kind, std::vector<Declaration>& list, const Identifier& name,
                         bool broken = false)
    {
        m_environment.declare({kind, static_cast<int>(list.size())}, name, broken);
        return list.emplace_back(Declaration{.name = std::string(name.text), .range = name.range});
    }

    template <class Declaration>
    Declaration& declareWithParameters(SymbolKind kind, std::vector<Declaration>& list,
                                       const syntax::Signature& signature)
    {
        if (kind == SymbolKind::Query)
            refuseDeadlock(signature, m_reporter);
        Declaration& declared = declare(kind, list, signature.name, signature.broken);
        declared.parameters = m_environment.declareVariables(signature.parameters, false, true);
        // A query is an abbreviation, so any of its arguments may be `none`; but it lists no such answers.
        for (const VariableId parameter : declared.parameters)
            m_model.variables[parameter].optional &= kind == SymbolKind::Action;
        return declared;
    }

    void typeQueries()
    {
        for (size_t id = 0; id < m_model.queries.size(); ++id) {
            Query& query = m_model.queries[id];
            m_environment.requireDistinctNames(query.parameters);
            m_environment.enterScope(query.parameters);
            query.body = m_formulas.query(m_tree.queries[id].body);
            m_environment.leaveScope(query.parameters);
            m_environment.takeFreeVariables();
        }
    }

    void typeActions()
    {
        for (size_t id = 0; id < m_model.actions.size(); ++id) {
            typeAction(m_environment, m_formulas, m_tree.actions[id], m_model.actions[id]);
            m_environment.takeFreeVariables();
        }
    }

    void typeNamedFormula(const syntax::FormulaDeclaration& declaration)
    {
        const TokenKind keyword = declaration.keyword;
        if (keyword == TokenKind::Scenario) {
            Check& check = declare(SymbolKind::Check, m_model.checks, declaration.name);
            check.kind = CheckKind::Scenario;
            check.formula = combine(FormulaKind::True, {}, declaration.name.range);
            check.expectFail = declaration.expectFail;
            check.scenario = std::make_shared<const Scenario>(
                typeScenario(m_environment, m_formulas, declaration.scenario));
            return;
        }
        const bool temporal = keyword == TokenKind::Property || keyword == TokenKind::Assume;
        FormulaPtr formula =
            temporal ? m_formulas.property(declaration.formula) : m_formulas.query(declaration.formula);
        m_environment.takeFreeVariables();
        if (keyword == TokenKind::Constraint) {
            declare(SymbolKind::Constraint, m_model.constraints, declaration.name).formula =
                std::move(formula);
        } else if (keyword == TokenKind::Assume) {
            declare(SymbolKind::Assumption, m_model.assumptions, declaration.name).formula =
                std::move(formula);
        } else {
            Check& check = declare(SymbolKind::Check, m_model.checks, declaration.name);
            check.kind = keyword == TokenKind::Invariant   ? CheckKind::Invariant
                         : keyword == TokenKind::Reachable ? CheckKind::Reachable
                                                           : CheckKind::Property;
            check.formula = std::move(formula);
            check.expectFail = declaration.expectFail;
            check.fairness = fairnessOf(declaration.fairness);
        }
    }

    std::vector<Fairness> fairnessOf(const std::vector<syntax::FairAction>& items)
    {
        std::vector<Fairness> list;
        for (const auto& [name, strong] : items) {
            if (const std::optional<Symbol> action = m_environment.resolve(SymbolKind::Action, name))
                list.push_back({action->id, strong, name.range});
        }
        return list;
    }

    void typeLifecycle(const syntax::LifecycleDeclaration& declaration)
    {
        const bool ofField = !declaration.field.isMissing();
        const Identifier written{m_names.emplace_back(std::string(declaration.relation.text)
                                                      + (ofField ? "." : "")
                                                      + std::string(declaration.field.text)),
                                 {declaration.relation.range.begin,
                                  (ofField ? declaration.field : declaration.relation).range.end}};
        if (ofField && declaration.name.isMissing()) {
            // That is a use of the entity and of the field, and so cannot be a definition too.
            m_environment.alias(SymbolKind::Lifecycle,
                                {SymbolKind::Lifecycle, static_cast<int>(m_model.lifecycles.size())},
                                written);
            m_model.lifecycles.push_back({.name = std::string(written.text), .range = written.range});
        } else {
            declare(SymbolKind::Lifecycle, m_model.lifecycles, declaration.name);
        }
        Lifecycle& lifecycle = m_model.lifecycles.back();
        const std::optional<Symbol> symbol = m_formulas.headOf(
            {.head = declaration.relation, .field = declaration.field}, Environment::Place::Other);
        if (!symbol || (!ofField && m_environment.isBroken(symbol->kind, declaration.relation.text)))
            return;
        if (symbol->kind == SymbolKind::Relation) {
            lifecycle.relation = symbol->id;
            const std::vector<Column>& columns = m_model.relations[symbol->id].columns;
            if (columns.size() == 2
                && (columns[1].type == unknownType || m_model.types[columns[1].type].closed))
                return;
        }
        m_reporter.error("lifecycle-shape", written.range,
                         NESTOR_TEXT("core", "'%1' does not fit a lifecycle, which needs a field of an enum "
                                             "type, or a relation with two columns: the artifact, and its "
                                             "state of an enum type."),
                         written.text);
    }

    Model& m_model;
    const syntax::Tree& m_tree;
    Reporter& m_reporter;
    std::deque<std::string> m_names; ///< Those that the text does not spell as one word.
    Environment m_environment;
    FormulaTyper m_formulas;
};

} // namespace

Analysis analyse(std::string_view utf8, const LoadOptions& options)
{
    Reporter parsing;
    const syntax::Sources sources = gatherSources(utf8, options, parsing);
    const syntax::Tree tree = syntax::parseModel(sources, parsing);
    for (Namesakes namesakes;;) {
        Analysis analysis;
        Reporter reporter = parsing;
        if (!ModelTyper(analysis, tree, reporter, namesakes).run(options))
            continue;
        analysis.model.included = sources.included;
        analysis.diagnostics = reporter.finish();
        return analysis;
    }
}

} // namespace nestor
