#include "core/semantics/canonical_form.h"

namespace nestor {

std::vector<int> canonicalForm(const Database& database)
{
    std::vector<int> form{static_cast<int>(database.stack().size())};
    for (const StackEntry& entry : database.stack())
        form.push_back(entry.type);
    // Such a renaming also keeps the order of the facts.
    for (const Fact& fact : database.facts()) {
        form.push_back(fact.relation);
        for (const Value value : fact.values)
            form.push_back(value.isConstant() ? -1 - value.constantId() : database.recency(value).value());
    }
    return form;
}

} // namespace nestor
