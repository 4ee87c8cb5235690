#pragma once

#include "core/engine/bounded/residual/arg.h"
#include "core/model/model.h"

#include <absl/container/flat_hash_set.h>

namespace nestor::engine {

/// What a model's actions leave fixed. The model must outlive it.
class Signature {
public:
    explicit Signature(const Model& model);

    [[nodiscard]] const Model& model() const { return m_model; }

    /// Some action creates values of this type.
    [[nodiscard]] bool grows(TypeId type) const { return m_grows[type]; }
    [[nodiscard]] bool anyTypeGrows() const;

    /// No action changes this relation, so it is kept out of the heads.
    [[nodiscard]] bool isRigid(RelationId relation) const { return m_rigid[relation]; }
    [[nodiscard]] bool isInitial(const ArgFact& fact) const { return m_initial.contains(fact); }
    [[nodiscard]] const std::vector<Args>& initialFacts(RelationId relation) const
    {
        return m_initialByRelation[relation];
    }

    [[nodiscard]] int pairOf(TypeId first, TypeId second) const
    {
        return first * std::ssize(m_grows) + second;
    }
    [[nodiscard]] TypeId memberOf(int pair, bool first) const
    {
        return first ? pair / std::ssize(m_grows) : pair % std::ssize(m_grows);
    }

    /// Numbers the values of a type densely: its constants, then the slots.
    [[nodiscard]] uint32_t ordinal(TypeId type, Arg value) const;
    [[nodiscard]] Arg valueAt(TypeId type, uint32_t ordinal) const;

private:
    const Model& m_model;
    std::vector<bool> m_grows;
    std::vector<bool> m_rigid;
    std::vector<uint32_t> m_constantOrdinals;
    absl::flat_hash_set<ArgFact> m_initial;
    std::vector<std::vector<Args>> m_initialByRelation;
};

} // namespace nestor::engine
