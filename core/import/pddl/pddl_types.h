#pragma once

#include "core/import/pddl/lisp.h"

#include <map>
#include <set>

namespace nestor::importing {

/// A PDDL type, or those of an `either`. 0 is `object`.
using TypeSet = std::set<int>;

struct TypedName {
    const Lisp* name = nullptr;
    const Lisp* type = nullptr; ///< Null if it has none.
};

/// `a b - t c`.
[[nodiscard]] std::vector<TypedName> typedNames(std::span<const Lisp> items);

/// PDDL's types overlap, and a model's do not. So types whose objects can meet, in a column, a variable or an
/// equation, form a family, which becomes one type of the model. A variable that ranges over less than its
/// family is tested against a unary relation.
///
/// A first reading of the task calls unite() and the note functions; the answers below hold after it.
class PddlTypes {
public:
    PddlTypes();

    void declare(const Lisp& section);
    /// Also makes the types, with all that are below them, one family.
    TypeSet resolve(const Lisp* type);

    void unite(const TypeSet& left, const TypeSet& right);
    void noteObject(const TypeSet& types);
    void noteVariable(const TypeSet& types);

    /// Whether an object can be of both.
    [[nodiscard]] bool overlap(const TypeSet& left, const TypeSet& right) const;
    [[nodiscard]] bool isA(const TypeSet& types, int ancestor) const;

    /// A family is known by one of its types.
    [[nodiscard]] int familyOf(int type) const;
    /// That of its most general type.
    [[nodiscard]] const std::string& familyName(int family) const;
    [[nodiscard]] const std::string& name(int type) const { return m_types[type].name; }
    /// Whether its family has objects that are not of this type.
    [[nodiscard]] bool isNarrow(int type) const;
    /// The types that an object of these is recorded in: the narrow ones of variables, and if it is created
    /// its own, so that it stays active for good.
    [[nodiscard]] TypeSet recordsOf(const TypeSet& types, bool created) const;

private:
    struct PddlType {
        std::string name;
        TypeSet ancestors; ///< With itself and `object`.
        int family = 0;
        bool used = false;
    };

    int add(const Lisp& word);
    void derive(int type, int parent);
    void merge(int left, int right);

    std::vector<PddlType> m_types;
    std::map<std::string, int> m_ids;
    std::set<TypeSet> m_objects;
    TypeSet m_ranges; ///< Of variables.
};

} // namespace nestor::importing
