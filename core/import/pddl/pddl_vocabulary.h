#pragma once

#include "core/import/pddl/pddl_types.h"
#include "core/model/build.h"

#include <unordered_map>

namespace nestor::importing {

/// The objects, predicates and variables of a planning task, and the conditions made of them.
class PddlVocabulary {
public:
    PddlVocabulary(PddlTypes& types, Model& model);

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
        RelationId relation = 0;
        std::vector<TypeSet> columns;
    };

    TypeId modelType(const TypeSet& types);
    Atom typeFact(int type, Term term);
    const Typed& term(const Lisp& word);
    FormulaPtr quantifier(const Lisp& formula);
    FormulaPtr equation(const Lisp& formula);

    PddlTypes& m_types;
    Model& m_model;
    build::Names m_typeNames;
    build::Names m_relationNames;
    std::map<int, TypeId> m_families;
    std::map<int, RelationId> m_typeRelations;
    std::unordered_map<std::string, Predicate> m_predicates;
    std::unordered_map<std::string, Typed> m_objects;
    std::vector<std::pair<std::string, Typed>> m_scope; ///< The innermost variable is last.
};

} // namespace nestor::importing
