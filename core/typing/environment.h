#pragma once

#include "core/syntax/tree.h"
#include "core/typing/namesakes.h"
#include "core/typing/numbers.h"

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

    Environment(Analysis& analysis, const syntax::Tree& tree, Reporter& reporter, Namesakes& namesakes);

    [[nodiscard]] Model& model() const { return m_analysis.model; }
    [[nodiscard]] Reporter& reporter() const { return m_reporter; }
    [[nodiscard]] Inference& inference() { return m_inference; }
    [[nodiscard]] Numbers& numbers() { return m_numbers; }
    [[nodiscard]] Namesakes& namesakes() const { return m_namesakes; }

    /// Enters the declarations of a finished model, which must outlive this. From then on an unknown term is
    /// a free variable, and no error.
    void adopt(const Model& finished);
    /// Enters a name, or reports that it is taken.
    void declare(Symbol symbol, const syntax::Identifier& name, bool broken = false);
    /// Enters a second name for a symbol, in the namespace of `space`: a `var` is also a term, and an entity
    /// also a relation.
    void alias(SymbolKind space, Symbol symbol, const syntax::Identifier& name);
    void record(SourceRange range, Symbol symbol, bool isDefinition = false);
    /// Whether an error may have hidden a declaration of this name.
    [[nodiscard]] bool mayBeLost(std::string_view name) const;
    void declareField(RelationId field, const syntax::Identifier& name);
    [[nodiscard]] const std::vector<RelationId>& fieldsNamed(std::string_view name) { return m_fields[name]; }
    /// From now on the declared type stands for `unknownType`.
    void spoil(TypeId type) { m_spoiledTypes.insert(type); }
    /// Whether an error cut short the symbol's list of columns or parameters.
    [[nodiscard]] bool isBroken(SymbolKind space, std::string_view name) const;
    /// Relations and queries share the namespace of SymbolKind::Relation; parameters and vars that of
    /// Constant.
    [[nodiscard]] std::optional<Symbol> find(SymbolKind space, std::string_view name) const;
    /// As find(), and records the use or reports that the name is unknown.
    std::optional<Symbol> resolve(SymbolKind space, const syntax::Identifier& name,
                                  Place place = Place::Other);
    /// `Value` if no name is written. `unknownType` after an error.
    TypeId resolveType(const syntax::WrittenType& name, bool mayBeOptional = false);
    /// Writes the sorts and types of the variables from `first` on into the model.
    void finishTypes(VariableId first);

    /// Makes variables for one list of bindings. Only where `positions` is set may they be other than data.
    std::vector<VariableId> declareVariables(std::span<const syntax::Binding> bindings, bool positions,
                                             bool mayBeOptional = false);
    VariableId unnamedVariable(SourceRange range, const Typing& typing = {});
    /// Counts variables that the text stands for but does not list. False past the limit, which it reports.
    bool allowImplied(size_t count, SourceRange range);
    /// Reports each variable of a list that has the name of an earlier one.
    void requireDistinctNames(std::span<const VariableId> variables);
    void enterScope(std::span<const VariableId> variables);
    void leaveScope(std::span<const VariableId> variables);
    /// Whether the name is, or may become, a variable in scope, or is a constant.
    [[nodiscard]] bool isTerm(std::string_view name) const;
    /// Whether the name is a variable in scope, or is declared as a term.
    [[nodiscard]] bool isKnownTerm(std::string_view name) const;
    /// A variable in scope, a constant, a parameter, a `var` or `none`. An unknown name becomes a variable
    /// until takeFreeVariables().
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
        std::vector<ConstantId> namesakes; ///< Of other enums.
    };
    using Namespace = std::unordered_map<std::string_view, Entry>;

    struct VariableFacts {
        std::string_view name;
        std::optional<SourceRange> lastUse;
    };

    [[nodiscard]] const Namespace& namespaceOf(SymbolKind kind) const;
    VariableId addVariable(const syntax::Identifier& name, const Typing& typing);
    Typing writtenTyping(const syntax::Binding& binding, bool positions, bool mayBeOptional);
    void enter(SymbolKind space, Symbol symbol, const syntax::Identifier& name, bool broken);
    [[nodiscard]] bool mayShareName(const Entry& entry, Symbol symbol) const;
    Term sharedConstant(const Entry& entry, const syntax::Identifier& name);
    void reportUnknown(SymbolKind space, const syntax::Identifier& name, Place place);
    [[nodiscard]] std::string suggest(SymbolKind space, std::string_view name, Place place) const;

    Analysis& m_analysis;
    const syntax::Tree& m_tree;
    Reporter& m_reporter;
    Namesakes& m_namesakes;
    Inference m_inference;
    Numbers m_numbers;
    std::unordered_map<std::string_view, std::vector<RelationId>> m_fields;
    std::set<TypeId> m_spoiledTypes;
    std::set<SourceRange> m_duplicates; ///< Already reported.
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
