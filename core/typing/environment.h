#pragma once

#include "core/syntax/tree.h"
#include "core/typing/inference.h"

#include <array>
#include <set>
#include <span>
#include <unordered_map>

namespace nestor {

/// The names that are declared and the variables in scope, while an Analysis is being made.
class Environment {
public:
    /// Where a name stands, which limits what may be suggested for it.
    enum class Place { Other, Query, Property };

    Environment(Analysis& analysis, const syntax::Tree& tree, Reporter& reporter);

    [[nodiscard]] Model& model() const { return m_analysis.model; }
    [[nodiscard]] Reporter& reporter() const { return m_reporter; }
    [[nodiscard]] Inference& inference() { return m_inference; }

    /// Enters the declarations of a finished model, which must outlive this. From then on an unknown term is
    /// a free variable, and no error.
    void adopt(const Model& finished);
    /// Enters a name, or reports that it is taken.
    void declare(Symbol symbol, const syntax::Identifier& name, bool broken = false);
    /// Whether an error cut short the symbol's list of columns or parameters.
    [[nodiscard]] bool isBroken(SymbolKind space, std::string_view name) const;
    /// Relations and queries share the namespace of SymbolKind::Relation.
    [[nodiscard]] std::optional<Symbol> find(SymbolKind space, std::string_view name) const;
    /// As find(), and records the use or reports that the name is unknown.
    std::optional<Symbol> resolve(SymbolKind space, const syntax::Identifier& name,
                                  Place place = Place::Other);
    /// `Value` if no name is written. `unknownType` after an error.
    TypeId resolveType(const syntax::Identifier& name);

    /// Makes variables for one list of bindings. Only where `positions` is set may they be other than data.
    std::vector<VariableId> declareVariables(std::span<const syntax::Binding> bindings, bool positions);
    VariableId unnamedVariable(SourceRange range, const Typing& typing = {});
    /// Counts variables that the text stands for but does not list. False past the limit, which it reports.
    bool allowImplied(size_t count, SourceRange range);
    /// Reports each variable of a list that has the name of an earlier one.
    void requireDistinctNames(std::span<const VariableId> variables);
    void enterScope(std::span<const VariableId> variables);
    void leaveScope(std::span<const VariableId> variables);
    /// Whether the name is, or may become, a variable in scope, or is a constant.
    [[nodiscard]] bool isTerm(std::string_view name) const;
    /// A variable in scope or a constant. An unknown name becomes a variable until takeFreeVariables().
    Term resolveTerm(const syntax::Identifier& name);
    /// An error may have hidden a variable, so no term is called unknown until takeFreeVariables().
    void doubtScope() { m_scopeInDoubt = true; }
    /// Ends a declaration. Returns the variables made for its unknown names.
    std::vector<VariableId> takeFreeVariables();
    /// Where the variable was last named, if anywhere after its binding.
    [[nodiscard]] std::optional<SourceRange> lastUse(VariableId variable) const;

private:
    struct Entry {
        Symbol symbol;
        SourceRange range;
        bool broken = false;
    };
    using Namespace = std::unordered_map<std::string_view, Entry>;

    struct VariableFacts {
        std::string_view name;
        std::optional<SourceRange> lastUse;
    };

    [[nodiscard]] const Namespace& namespaceOf(SymbolKind kind) const;
    VariableId addVariable(const syntax::Identifier& name, const Typing& typing);
    Typing writtenTyping(const syntax::Binding& binding, bool positions);
    void reportUnknown(SymbolKind space, const syntax::Identifier& name, Place place);
    [[nodiscard]] std::string suggest(SymbolKind space, std::string_view name, Place place) const;

    Analysis& m_analysis;
    const syntax::Tree& m_tree;
    Reporter& m_reporter;
    Inference m_inference;
    std::array<Namespace, static_cast<size_t>(SymbolKind::Variable)> m_namespaces;
    std::unordered_map<std::string_view, std::vector<VariableId>> m_scopes; ///< The innermost is last.
    std::vector<VariableFacts> m_variables;
    std::vector<VariableId> m_free;
    std::set<std::pair<SymbolKind, std::string_view>> m_unknown; ///< Already reported.
    std::unordered_set<std::string_view> m_variableNames;
    std::set<size_t> m_nameless; ///< The namespaces of which a declaration lacks its name.
    bool m_scopeInDoubt = false;
    bool m_allowFree = false;
    size_t m_implied = 0;
};

} // namespace nestor
