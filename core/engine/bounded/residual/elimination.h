#pragma once

#include "core/engine/bounded/residual/residuals.h"

namespace nestor::engine {

/// All that is known of a value as it leaves the window. Pins are by their ranks after the freeze.
struct FrozenValue {
    /// Stands for the value itself in `facts`.
    static Arg self() { return Arg::absent(0); }

    TypeId type = 0;
    bool wasPinned = false; ///< Then it was pin 0, being the oldest in the window.
    Args oldPins; ///< The other pins before the freeze.
    std::vector<ArgFact> facts; ///< Those that name it and nothing older; sorted.

    /// The name of the value in a residual from before the freeze: its own pin, or one that was not in use.
    [[nodiscard]] Arg nameBefore() const { return Arg::pin(wasPinned ? 0 : oldPins.size()); }
    [[nodiscard]] bool isActive() const { return wasPinned || !facts.empty(); }

    NESTOR_HASH_BY(FrozenValue, type, wasPinned, oldPins, facts)
};

using FrozenId = uint32_t;

/// Takes a frozen value out of queries. On the values that are left, the result is as true as the query was
/// with that value and its facts in place. Free variables are taken not to stand for it.
class Eliminator {
public:
    explicit Eliminator(Residuals& residuals)
        : m_residuals(residuals)
    {
    }

    FrozenId intern(FrozenValue value) { return m_values.intern(std::move(value)); }
    const FrozenValue& operator[](FrozenId id) const { return m_values[id]; }

    Residual eliminate(Residual query, FrozenId id);

private:
    Residual eliminateFromAtom(const ResidualNode& node, const FrozenValue& value);
    Residual compareAges(int types, const Args& args);
    void addTerms(Residual term, FrozenId id, std::vector<Residual>& terms);
    Residual matchFacts(RelationId relation, const Args& args, const FrozenValue& value);

    Residuals& m_residuals;
    Interner<FrozenValue> m_values;
    absl::flat_hash_map<std::pair<uint32_t, FrozenId>, Residual> m_results;
};

} // namespace nestor::engine
