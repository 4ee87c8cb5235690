#include "core/typing/analysis.h"

#include "core/syntax/parser.h"
#include "core/typing/action_typer.h"
#include "core/typing/expansion.h"
#include "core/typing/missing_always.h"

#include <set>

namespace nestor {
namespace {

using syntax::Identifier;
using syntax::TokenKind;

/// Declares every name first and types the bodies afterwards, so that the order of the text is free.
class ModelTyper {
public:
    ModelTyper(Analysis& analysis, const syntax::Tree& tree, Reporter& reporter)
        : m_model(analysis.model)
        , m_tree(tree)
        , m_reporter(reporter)
        , m_environment(analysis, tree, reporter)
        , m_formulas(m_environment)
    {
    }

    void run()
    {
        m_model.bound = m_tree.bound.value_or(m_model.bound);
        declareTypes();
        declareConstants();
        declareRelations();
        for (const syntax::QueryDeclaration& query : m_tree.queries)
            declareWithParameters(SymbolKind::Query, m_model.queries, query.signature);
        for (const syntax::ActionDeclaration& action : m_tree.actions)
            declareWithParameters(SymbolKind::Action, m_model.actions, action.signature).bulk = action.bulk;

        typeQueries();
        typeActions();
        typeInitialFacts();
        for (const syntax::FormulaDeclaration& declaration : m_tree.formulas)
            typeNamedFormula(declaration);
        m_model.fairness = fairnessOf(m_tree.fairness);
        for (const syntax::LifecycleDeclaration& lifecycle : m_tree.lifecycles)
            typeLifecycle(lifecycle);

        m_environment.inference().finish(0);
        checkNewVariableTypes(m_model, m_reporter);
        ExpansionChecker(m_model, m_reporter).checkDeclarations();
        if (m_reporter.errorCount() == 0)
            warnOfMissingAlways(m_model, m_reporter);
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
            refuseDeadlock(signature);
        Declaration& declared = declare(kind, list, signature.name, signature.broken);
        declared.parameters = m_environment.declareVariables(signature.parameters, false);
        return declared;
    }

    void declareTypes()
    {
        for (const syntax::TypeDeclaration& type : m_tree.types)
            declare(SymbolKind::Type, m_model.types, type.name).closed = type.closed;
    }

    void declareConstants()
    {
        for (const auto& [binding, enumeration] : m_tree.constants) {
            const TypeId type = enumeration ? static_cast<TypeId>(*enumeration)
                                : binding.type.isMissing() && m_reporter.isInDoubt(binding.name.range)
                                    ? unknownType
                                    : m_environment.resolveType(binding.type);
            if (type != unknownType)
                m_model.types[type].constants.push_back(static_cast<ConstantId>(m_model.constants.size()));
            declare(SymbolKind::Constant, m_model.constants, binding.name).type = type;
            if (!enumeration && type != unknownType && m_model.types[type].closed) {
                m_reporter.error("constant-of-enum", binding.name.range,
                                 NESTOR_TEXT("core",
                                             "The enum '%1' has only the constants between its braces. "
                                             "List '%2' there."),
                                 m_model.types[type].name, binding.name.text);
            }
        }
    }

    /// The one use of this word that a check could not tell from the built-in.
    void refuseDeadlock(const syntax::Signature& signature)
    {
        if (signature.name.text == "deadlock" && signature.parameters.empty() && !signature.broken) {
            m_reporter.error("reserved-word", signature.name.range,
                             NESTOR_TEXT("core", "'%1' is a reserved word and cannot be used as a name."),
                             signature.name.text);
        }
    }

    void declareRelations()
    {
        for (const syntax::Signature& relation : m_tree.relations) {
            refuseDeadlock(relation);
            std::vector<Column>& columns =
                declare(SymbolKind::Relation, m_model.relations, relation.name, relation.broken).columns;
            for (const auto& [name, type] : relation.parameters) {
                if (type.isMissing() && name.text != "Value"
                    && m_environment.find(SymbolKind::Type, name.text)) {
                    m_reporter.warning("column-named-like-type", name.range,
                                       NESTOR_TEXT("core",
                                                   "This column is named '%1' but has the type 'Value'. "
                                                   "Write 'name: %1' to give it that type."),
                                       name.text);
                }
                columns.push_back(
                    {std::string(name.isWildcard() ? "" : name.text), m_environment.resolveType(type)});
            }
        }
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

    void typeInitialFacts()
    {
        std::set<std::pair<RelationId, std::vector<Term>>> seen;
        for (const syntax::Expression& fact : m_tree.initialFacts) {
            std::vector<VariableId> wildcards;
            std::optional<Atom> atom = m_formulas.fact(fact, wildcards);
            if (!wildcards.empty()) {
                m_reporter.error("misplaced-wildcard", m_model.variables[wildcards.front()].range,
                                 NESTOR_TEXT("core", "An initial fact needs a constant in place of '_'."));
            } else if (atom && seen.emplace(atom->relation, atom->terms).second) {
                m_model.initialFacts.push_back(std::move(*atom));
            }
        }
        m_environment.takeFreeVariables();
    }

    void typeNamedFormula(const syntax::FormulaDeclaration& declaration)
    {
        const TokenKind keyword = declaration.keyword;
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
        Lifecycle& lifecycle = declare(SymbolKind::Lifecycle, m_model.lifecycles, declaration.name);
        const std::optional<Symbol> symbol =
            m_environment.resolve(SymbolKind::Relation, declaration.relation);
        if (!symbol || m_environment.isBroken(symbol->kind, declaration.relation.text))
            return;
        if (symbol->kind == SymbolKind::Relation) {
            lifecycle.relation = symbol->id;
            const std::vector<Column>& columns = m_model.relations[symbol->id].columns;
            if (columns.size() == 2
                && (columns[1].type == unknownType || m_model.types[columns[1].type].closed))
                return;
        }
        m_reporter.error("lifecycle-shape", declaration.relation.range,
                         NESTOR_TEXT("core", "'%1' does not fit a lifecycle, which needs a relation with two "
                                             "columns: the artifact, and its state of an enum type."),
                         declaration.relation.text);
    }

    Model& m_model;
    const syntax::Tree& m_tree;
    Reporter& m_reporter;
    Environment m_environment;
    FormulaTyper m_formulas;
};

} // namespace

Analysis analyse(std::string_view utf8)
{
    Analysis analysis;
    Reporter reporter;
    const syntax::Tree tree = syntax::parseModel(utf8, reporter);
    ModelTyper(analysis, tree, reporter).run();
    analysis.diagnostics = reporter.finish();
    return analysis;
}

} // namespace nestor
