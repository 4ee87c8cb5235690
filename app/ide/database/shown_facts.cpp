#include "app/ide/database/shown_facts.h"

#include "core/semantics/names.h"

#include <algorithm>

namespace nestor {

std::vector<ShownFact> shownFacts(const RunData& run, size_t position, const DatabaseFilter& filter)
{
    std::vector<ShownFact> shown;
    const auto offer = [&](Fact& fact, Row::Mark mark) {
        if (filter.relation.value_or(fact.relation) == fact.relation
            && (!filter.value || std::ranges::count(fact.values, *filter.value) > 0))
            shown.push_back({std::move(fact), mark});
    };
    Change change = run.changeAt(position);
    for (Fact& fact : filter.changesOnly ? change.added : run.replay.databases[position].facts())
        offer(fact, std::ranges::binary_search(change.added, fact) ? Row::Mark::Added : Row::Mark::None);
    for (Fact& fact : change.removed)
        offer(fact, Row::Mark::Removed);
    std::ranges::sort(shown, {}, &ShownFact::fact);
    return shown;
}

std::string factsAsCsv(const Model& model, const std::vector<ShownFact>& facts)
{
    // Names are letters, digits, `_` and `#`, so no field needs quotes.
    size_t width = 0;
    for (const ShownFact& shown : facts)
        width = std::max(width, shown.fact.values.size());
    const bool oneRelation = !facts.empty() && facts.front().fact.relation == facts.back().fact.relation;
    std::string csv = "relation,change";
    for (size_t i = 0; i < width; ++i) {
        const std::string name =
            oneRelation ? model.relations[facts.front().fact.relation].columns[i].name : "";
        csv += ',' + (name.empty() ? "column" + std::to_string(i + 1) : name);
    }
    csv += "\r\n";
    for (const auto& [fact, mark] : facts) {
        const Relation& relation = model.relations[fact.relation];
        csv += relation.name + ','
               + (mark == Row::Mark::Added     ? "added"
                  : mark == Row::Mark::Removed ? "removed"
                                               : "");
        for (size_t i = 0; i < width; ++i)
            csv +=
                ','
                + (i < fact.values.size() ? valueName(model, fact.values[i], relation.columns[i].type) : "");
        csv += "\r\n";
    }
    return csv;
}

} // namespace nestor
