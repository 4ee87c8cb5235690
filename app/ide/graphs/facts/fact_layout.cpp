#include "app/ide/graphs/facts/fact_layout.h"

#include "core/semantics/names.h"
#include "widgets/base/text.h"
#include "widgets/graph/shapes.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace nestor {
namespace {

constexpr size_t mostSlots = 200;
constexpr double partGap = 14;
constexpr double leastRowWidth = 620;
constexpr double aspect = 2.4;

/// The room that the facts of some subjects need.
struct Need {
    double width = 0;
    size_t lines = 0;
    bool changes = false;
};

std::map<Subjects, Need> needsOf(const RunData& run, size_t first, const DatabaseFilter& filter,
                                 Budget& budget)
{
    std::map<Subjects, Need> needs;
    std::set<Fact> measured;
    for (size_t position = first; position < first + FactLayout::stretch && position <= run.length();
         ++position) {
        std::map<Subjects, size_t> lines;
        for (const auto& [fact, mark] : shownFacts(run, position, filter)) {
            budget.poll();
            const Subjects subjects = subjectsOf(run.model(), fact);
            Need& need = needs[subjects];
            need.lines = std::max(need.lines, std::min(++lines[subjects], FactLayout::mostLines));
            need.changes = need.changes || mark != Row::Mark::None;
            if (measured.insert(fact).second)
                need.width =
                    std::max(need.width, textWidth(factLine(run.model(), fact, subjects), Face::Small));
        }
    }
    return needs;
}

/// What changes in the stretch, and then what is newest, with a card for each of its values.
std::map<Subjects, Need> mostWanted(const std::map<Subjects, Need>& needs)
{
    std::map<Subjects, Need> kept;
    for (const bool changes : {true, false}) {
        for (auto entry = needs.rbegin(); entry != needs.rend() && kept.size() < mostSlots; ++entry) {
            if (entry->second.changes != changes)
                continue;
            kept.insert(*entry);
            for (const Value value : entry->first) {
                const auto own = needs.find({value});
                kept.try_emplace({value}, own == needs.end() ? Need() : own->second);
            }
        }
    }
    return kept;
}

QSizeF sizeOf(const RunData& run, const Subjects& subjects, const Need& need)
{
    const QSizeF lines(FactLayout::signWidth + need.width, lineHeight * static_cast<double>(need.lines));
    if (subjects.size() == 2)
        return lines + QSizeF(4, 2);
    const QSizeF padded =
        lines + QSizeF(2 * FactLayout::padding, need.lines > 0 ? FactLayout::padding + 2 : 0);
    if (subjects.size() != 1)
        return padded;
    const double title = textWidth(run.nameOf(subjects[0]), Face::Bold) + 4 * FactLayout::padding;
    return {std::max(title, padded.width()), FactLayout::titleHeight + padded.height()};
}

/// Slots that arrows join, laid out on their own.
struct Part {
    std::vector<FactLayout::Slot*> nodes;
    std::vector<std::pair<FactLayout::Slot*, bool>> edges; ///< With whether the slot is the edge's label.
    layout::Graph graph;
};

/// In the order of their oldest values, so that a part keeps its place when newer ones come.
std::vector<Part> partsOf(FactLayout& facts)
{
    std::map<Value, Value> older;
    const auto oldest = [&](Value value) {
        while (older.contains(value))
            value = older[value];
        return value;
    };
    for (const auto& [subjects, slot] : facts.places) {
        for (const Value value : subjects) {
            if (const Value a = oldest(value), b = oldest(subjects[0]); a != b)
                older[std::max(a, b)] = std::min(a, b);
        }
    }
    std::map<std::optional<Value>, Part> parts;
    std::map<Subjects, int> nodes;
    const auto partOf = [&](const Subjects& subjects) -> Part& {
        return parts[subjects.empty() ? std::nullopt : std::optional(oldest(subjects[0]))];
    };
    for (auto& [subjects, slot] : facts.places) {
        if (subjects.size() == 2)
            continue;
        Part& part = partOf(subjects);
        nodes[subjects] = static_cast<int>(part.nodes.size());
        part.nodes.push_back(&slot);
        part.graph.nodes.push_back({toSize(slot.box.size())});
    }
    for (auto& [subjects, slot] : facts.places) {
        Part& part = partOf(subjects);
        if (subjects.size() == 2)
            part.graph.edges.push_back({nodes[{subjects[0]}], nodes[{subjects[1]}], toSize(slot.box.size())});
        for (size_t index = 0; subjects.size() > 2 && index < subjects.size(); ++index)
            part.graph.edges.push_back({nodes[subjects], nodes[{subjects[index]}]});
        part.edges.resize(part.graph.edges.size(), {&slot, subjects.size() == 2});
    }
    std::vector<Part> ordered;
    ordered.reserve(parts.size());
    for (auto& [value, part] : parts)
        ordered.push_back(std::move(part));
    return ordered;
}

void put(const Part& part, const layout::Placement& placement, QPointF origin)
{
    for (size_t node = 0; node < part.nodes.size(); ++node)
        part.nodes[node]->box.moveCenter(origin + toPoint(placement.centres[node]));
    for (size_t edge = 0; edge < part.edges.size(); ++edge) {
        const auto [slot, isLabel] = part.edges[edge];
        slot->routes.push_back(toPolygon(placement.routes[edge]).translated(origin));
        if (isLabel)
            slot->box.moveCenter(origin + toPoint(placement.routes[edge].label));
    }
}

/// Sets the parts in rows, like words on a page. Returns their bounds.
QRectF pack(const std::vector<Part>& parts, const std::vector<layout::Placement>& placements)
{
    double area = 0;
    for (const layout::Placement& placement : placements)
        area += (placement.size.width + partGap) * (placement.size.height + partGap);
    // In whole multiples, so that it seldom changes as a simulation grows.
    const double rowWidth =
        leastRowWidth * std::max(1.0, std::round(std::sqrt(area * aspect) / leastRowWidth));
    QRectF bounds;
    QPointF origin;
    for (size_t index = 0; index < parts.size(); ++index) {
        const QSizeF size(placements[index].size.width, placements[index].size.height);
        if (origin.x() > 0 && origin.x() + size.width() > rowWidth)
            origin = {0, bounds.bottom() + partGap};
        put(parts[index], placements[index], origin);
        bounds |= QRectF(origin, size);
        origin.rx() += size.width() + partGap;
    }
    return bounds;
}

} // namespace

Subjects subjectsOf(const Model& model, const Fact& fact)
{
    // A field is on the card of its owner, or an arrow from it; a `var` that holds a constant is among the
    // propositions.
    const Relation::Kind kind = model.relations[fact.relation].kind;
    if (kind == Relation::Kind::Var)
        return fact.values[0].isConstant() ? Subjects() : fact.values;
    if (kind == Relation::Kind::Field) {
        const bool refers = !model.types[model.relations[fact.relation].columns[1].type].closed;
        return refers && fact.values[0] != fact.values[1] ? fact.values : Subjects{fact.values[0]};
    }
    const auto distinct = [&](const auto& wanted) {
        Subjects subjects;
        for (const Value value : fact.values) {
            if (wanted(value) && std::ranges::count(subjects, value) == 0)
                subjects.push_back(value);
        }
        return subjects;
    };
    Subjects subjects = distinct([](Value value) { return !value.isConstant(); });
    if (subjects.empty())
        subjects = distinct(
            [&](Value value) { return !model.types[model.constants[value.constantId()].type].closed; });
    if (subjects.empty() && !fact.values.empty())
        subjects.push_back(fact.values.front());
    return subjects;
}

QString factLine(const Model& model, const Fact& fact, const Subjects& subjects)
{
    const Relation& relation = model.relations[fact.relation];
    const auto last = [&] {
        return toQString(valueName(model, fact.values.back(), relation.columns.back().type));
    };
    if (relation.kind == Relation::Kind::Field)
        return toQString(relation.columns[1].name) + (subjects.size() == 2 ? QString() : u": "_s + last());
    if (relation.kind == Relation::Kind::Var)
        return toQString(relation.name) + u" = "_s + (subjects.empty() ? last() : u"•"_s);
    if (fact.values == subjects && subjects.size() <= 2)
        return toQString(relation.name);
    QStringList columns;
    for (size_t column = 0; column < fact.values.size(); ++column) {
        const Value value = fact.values[column];
        const bool isDot = subjects.size() <= 2 && std::ranges::count(subjects, value) > 0;
        const bool isAmbiguous = subjects.size() == 2 && std::ranges::count(fact.values, value) > 1;
        columns << (isDot && !isAmbiguous
                        ? u"•"_s
                        : toQString(valueName(model, value, relation.columns[column].type)));
    }
    return u"%1(%2)"_s.arg(toQString(relation.name), columns.join(u", "_s));
}

FactLayout layOutFacts(const RunData& run, size_t first, const DatabaseFilter& filter,
                       const LayoutHelper& helper, const Job& job)
{
    Budget budget = job.budget();
    FactLayout facts;
    for (const auto& [subjects, need] : mostWanted(needsOf(run, first, filter, budget)))
        facts.places[subjects].box.setSize(sizeOf(run, subjects, need));
    const std::vector<Part> parts = partsOf(facts);
    std::vector<layout::Graph> graphs(parts.size());
    std::ranges::transform(parts, graphs.begin(), &Part::graph);
    facts.bounds = pack(parts, helper.place(graphs, job.stop));
    return facts;
}

} // namespace nestor
