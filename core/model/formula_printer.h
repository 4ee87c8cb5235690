#pragma once

#include "core/model/model.h"

#include <span>
#include <unordered_map>
#include <unordered_set>

namespace nestor {

/// Writes formulas and facts, and keeps track of the variables in scope: what each is called, so that none
/// hides another or a constant, and whether anything written so far tells its type.
class FormulaPrinter {
public:
    explicit FormulaPrinter(const Model& model);

    void bind(std::span<const VariableId> variables);
    /// From now on the free variable is written as this text, such as the name of its value.
    void substitute(VariableId variable, std::string text)
    {
        m_bindings[variable].push_back({std::move(text)});
    }
    /// Ends the scope of bound variables. Returns them as a list, with the types that inference would not
    /// find.
    std::string unbind(std::span<const VariableId> variables);

    std::string formula(const Formula& formula) { return print(formula, 0, true); }
    /// `tellsType`: the place where it stands lets inference find its type.
    std::string term(const Term& term, bool tellsType);
    /// The bound variable's name, and its type.
    [[nodiscard]] std::string typed(VariableId variable) const;
    /// The variables in `wildcards` are written `_`.
    std::string fact(const Atom& atom, std::span<const VariableId> wildcards = {});

private:
    struct Binding {
        std::string name;
        bool typeIsEvident = false;
    };

    /// `level` is how tightly the place binds; `last` says that nothing follows before a closing bracket.
    std::string print(const Formula& formula, int level, bool last);
    std::string operand(const Term& part, int level);
    std::string count(const Formula& counted);
    /// Where nothing tells the type of a constant.
    std::string alone(const Term& part);
    std::string membership(const Formula& formula, bool negated, int level);
    /// That the term is, or is not, other than `none`, without that word.
    std::string hasValue(const Term& subject, bool wanted);
    std::string infix(const Formula& formula, int level, bool last);
    std::string quantifier(const Formula& formula, int level, bool last);
    std::string comparison(const Term& left, std::string_view sign, const Term& right, bool tellsTypes,
                           int level);
    std::string atom(const Formula& formula, std::span<const VariableId> wildcards);
    std::string application(const std::string& name, const std::vector<Term>& terms,
                            std::span<const VariableId> wildcards);
    [[nodiscard]] bool hasOnlyWildcards(const Formula& quantifier) const;

    const Model& m_model;
    bool m_knowsModel = false; ///< The next three have been filled in.
    std::optional<TypeId> m_defaultType;
    std::unordered_set<std::string> m_takenNames;
    std::unordered_set<std::string> m_sharedNames; ///< Of constants.
    std::unordered_map<VariableId, std::vector<Binding>> m_bindings; ///< The innermost is last.
};

/// Whether each of the variables is exactly one of the terms.
[[nodiscard]] bool occurOnce(std::span<const VariableId> variables, const std::vector<Term>& terms);

} // namespace nestor
