#pragma once

#include "core/import/pddl/pddl_types.h"
#include "core/model/build.h"

#include <absl/container/node_hash_map.h>

#include <unordered_map>

namespace nestor::importing {

/// The objects, predicates and variables of a planning task, and the conditions made of them.
class PddlVocabulary {
public:
    struct Manner {
        bool warns = true; ///< A task is read twice, and warned of once.
        bool declaresByUse = false;
    };

    PddlVocabulary(PddlTypes& types, Model& model, Manner manner);

    /// Before the predicates are declared. A derived one becomes a query.
    void noteDerived(const std::vector<const Lisp*>& rules);
    /// After the objects are declared.
    void defineDerived(const std::vector<const Lisp*>& rules);
    void declarePredicates(const Lisp& section);
    /// All at once, since an object may be declared again with a further type.
    void declareObjects(const std::vector<const Lisp*>& sections);

    struct Binding {
        std::vector<VariableId> variables;
        FormulaPtr typeTests; ///< What keeps them to their PDDL types.
        std::vector<Atom> records; ///< What gives them those types, if they are created.
    };
    /// Brings a list of variables into scope, until unbind().
    Binding bind(const Lisp& list, bool created = false);
    void unbind(const Binding& binding);

    [[nodiscard]] Atom fact(const Lisp& atom);
    [[nodiscard]] FormulaPtr condition(const Lisp& formula);

private:
    struct Typed {
        Term term;
        TypeSet types;
    };
    struct Predicate {
        int symbol = 0; ///< A relation, or a query.
        std::vector<TypeSet> columns;
        bool derived = false;
    };

    void declare(const Lisp& name, const std::vector<TypedName>& columns);
    const Predicate& predicateOf(const Lisp& atom);
    std::vector<Term> argumentsOf(const Lisp& atom, const Predicate& predicate);
    void refuseRecursion(const std::vector<const Lisp*>& rules);
    TypeId modelType(const TypeSet& types);
    Atom typeFact(int type, Term term);
    const Typed& term(const Lisp& word);
    FormulaPtr quantifier(const Lisp& formula);
    FormulaPtr equation(const Lisp& formula);

    PddlTypes& m_types;
    Model& m_model;
    Manner m_manner;
    bool m_warnedOfUse = false;
    std::set<std::string> m_derived;
    build::Names m_typeNames;
    build::Names m_relationNames;
    std::map<int, TypeId> m_families;
    std::map<int, RelationId> m_typeRelations;
    std::unordered_map<std::string, Predicate> m_predicates;
    absl::node_hash_map<std::string, Typed> m_objects;
    std::vector<std::pair<std::string, Typed>> m_scope; ///< The innermost variable is last.
};

} // namespace nestor::importing
