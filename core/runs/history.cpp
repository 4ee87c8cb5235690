#include "core/runs/history.h"

#include "core/semantics/names.h"

#include <algorithm>
#include <map>
#include <set>

namespace nestor {
namespace {

using Kind = Relation::Kind;

std::set<Value> valuesIn(const Step& step, const Change& change)
{
    std::set<Value> values(step.arguments.begin(), step.arguments.end());
    values.insert(step.newValues.begin(), step.newValues.end());
    for (const std::vector<Fact>* facts : {&change.removed, &change.added}) {
        for (const Fact& fact : *facts)
            values.insert(fact.values.begin(), fact.values.end());
    }
    return values;
}

Change changeAt(const Replay& run, size_t position)
{
    return position == 0 ? Change{.added = run.databases[0].facts()}
                         : difference(run.databases[position - 1], run.databases[position]);
}

/// The column of the value that a relation's facts are about: its first that is open, or else its first.
size_t leadOf(const Model& model, const Relation& relation)
{
    const auto open = std::ranges::find_if(
        relation.columns, [&](const Column& column) { return !model.types[column.type].closed; });
    return open == relation.columns.end() ? 0 : open - relation.columns.begin();
}

bool hasOwnLane(const Relation& relation)
{
    return relation.columns.empty() || relation.kind == Kind::Var;
}

/// By relation, whether its facts are part of a state.
std::vector<bool> stateRelations(const Model& model)
{
    enum Rank { None, Led, Simple, Declared };
    std::vector<Rank> ranks;
    for (const Relation& relation : model.relations) {
        const auto open = std::ranges::count_if(
            relation.columns, [&](const Column& column) { return !model.types[column.type].closed; });
        ranks.push_back(hasOwnLane(relation) || relation.given || relation.kind == Kind::Entity ? None
                        : open <= 1                                                             ? Simple
                                                                                                : Led);
    }
    for (const Lifecycle& lifecycle : model.lifecycles)
        ranks[lifecycle.relation] = Declared;

    const auto typeOf = [&](size_t id) {
        return model.relations[id].columns[leadOf(model, model.relations[id])].type;
    };
    std::vector<Rank> best(model.types.size(), None);
    for (size_t id = 0; id < ranks.size(); ++id) {
        if (ranks[id] != None)
            best[typeOf(id)] = std::max(best[typeOf(id)], ranks[id]);
    }
    std::vector<bool> chosen(ranks.size());
    for (size_t id = 0; id < ranks.size(); ++id)
        chosen[id] = hasOwnLane(model.relations[id]) || (ranks[id] != None && ranks[id] == best[typeOf(id)]);
    return chosen;
}

/// By type, whether it is an enum of those who take part, such as the nodes of a protocol, rather than of
/// states: actions take its constants, and several relations say something of them.
std::vector<bool> participantTypes(const Model& model)
{
    std::vector<int> relations(model.types.size());
    for (const Relation& relation : model.relations) {
        for (size_t column = 0; column < relation.columns.size(); ++column) {
            if (relation.kind == Kind::Plain && !relation.given && column != leadOf(model, relation))
                ++relations[relation.columns[column].type];
        }
    }
    for (const Lifecycle& lifecycle : model.lifecycles)
        relations[model.relations[lifecycle.relation].columns[1].type] = 0;
    std::vector<bool> takesPart(model.types.size());
    for (const Action& action : model.actions) {
        for (const VariableId parameter : action.parameters) {
            const TypeId type = model.variables[parameter].type;
            takesPart[type] = model.types[type].closed && !model.types[type].numbers && relations[type] > 1;
        }
    }
    return takesPart;
}

class LaneFinder {
public:
    LaneFinder(const Model& model, const Replay& run)
        : m_model(model)
        , m_run(run)
        , m_isState(stateRelations(model))
        , m_takesPart(participantTypes(model))
    {
    }

    std::vector<Lane> find(Budget& budget) &&
    {
        for (size_t position = 0; position < m_run.databases.size(); ++position) {
            budget.inspect();
            advance(position);
        }
        std::vector<Lane> lanes;
        for (auto& [key, track] : m_tracks) {
            if (!track.lane.name.empty() && (track.changes || (key.first && !key.first->isConstant())))
                lanes.push_back(std::move(track.lane));
        }
        return lanes;
    }

private:
    /// A value, or else a relation with a lane of its own.
    using Key = std::pair<std::optional<Value>, RelationId>;

    struct Track {
        Lane lane;
        std::map<Fact, size_t> facts; ///< With the position at which each came.
        bool changes = false;
    };

    /// The lanes of whose states the fact is a part.
    [[nodiscard]] std::set<Key> keysOf(const Fact& fact) const
    {
        const Relation& relation = m_model.relations[fact.relation];
        std::set<Key> keys;
        if (m_isState[fact.relation])
            keys.insert(hasOwnLane(relation) ? Key({}, fact.relation)
                                             : Key(fact.values[leadOf(m_model, relation)], 0));
        for (size_t column = 0; column < fact.values.size(); ++column) {
            if (relation.kind == Kind::Plain && !relation.given && m_takesPart[relation.columns[column].type])
                keys.emplace(fact.values[column], 0);
        }
        return keys;
    }

    [[nodiscard]] bool takesPart(const std::optional<Value>& value) const
    {
        return value && value->isConstant() && m_takesPart[m_model.constants[value->constantId()].type];
    }

    void advance(size_t position)
    {
        const Change change = changeAt(m_run, position);
        std::set<Key> affected;
        for (const std::vector<Fact>* facts : {&change.removed, &change.added}) {
            for (const Fact& fact : *facts) {
                for (const Key& key : keysOf(fact)) {
                    Track& track = m_tracks[*affected.insert(key).first];
                    track.changes = track.changes || position > 0;
                    if (track.facts.erase(fact) == 0)
                        track.facts.emplace(fact, position);
                }
            }
        }
        for (const Value value :
             position == 0 ? std::set<Value>() : valuesIn(m_run.steps[position - 1], change)) {
            m_tracks[{value, 0}].lane.touches.push_back(position);
            affected.insert({value, 0});
        }
        // A supposed database has fresh values from the start.
        for (size_t index = 0; position == 0 && index < m_run.databases[0].stack().size(); ++index)
            affected.insert({m_run.databases[0].stack()[index].value, 0});
        for (const Key& key : affected)
            update(key, m_tracks[key], position);
    }

    /// A band reaches to the end of the run until something ends it.
    void update(const Key& key, Track& track, size_t position) const
    {
        const auto& [value, relation] = key;
        const Database& database = m_run.databases[position];
        const StackEntry* entry = value ? database.find(*value) : nullptr;
        Lane& lane = track.lane;
        lane.value = value;
        if (!value)
            lane.name = m_model.relations[relation].name;
        else if (entry || value->isConstant())
            lane.name = valueName(m_model, *value, entry ? entry->type : 0);

        const bool isThere = !track.facts.empty() || (entry && entry->isActive());
        const std::string label = labelOf(track);
        const bool isOpen = !lane.bands.empty() && lane.bands.back().end > position;
        if (isOpen && isThere && lane.bands.back().label == label)
            return;
        if (isOpen)
            lane.bands.back().end = position;
        if (isThere)
            lane.bands.push_back({position, m_run.databases.size(), label});
    }

    /// Facts gather about a participant, and the band may have room for one only, so its newest come first.
    [[nodiscard]] std::string labelOf(const Track& track) const
    {
        constexpr size_t mostFacts = 6;
        const bool byAge = takesPart(track.lane.value);
        std::vector<const std::pair<const Fact, size_t>*> facts;
        for (auto fact = track.facts.begin();
             fact != track.facts.end() && (byAge || facts.size() < mostFacts); ++fact)
            facts.push_back(&*fact);
        if (byAge)
            std::ranges::sort(facts, {},
                              [](const auto* fact) { return std::pair(~fact->second, fact->first); });
        facts.resize(std::min(facts.size(), mostFacts));
        std::string label;
        for (const auto* fact : facts)
            label += (label.empty() ? "" : ", ") + labelOf(fact->first, track.lane.value);
        return facts.size() < track.facts.size()
                   ? label + ", +" + std::to_string(track.facts.size() - facts.size())
                   : label;
    }

    /// The fact less the value that it is about. A state speaks for itself.
    [[nodiscard]] std::string labelOf(const Fact& fact, const std::optional<Value>& about) const
    {
        const Relation& relation = m_model.relations[fact.relation];
        const auto nameAt = [&](size_t column) {
            return valueName(m_model, fact.values[column], relation.columns[column].type);
        };
        if (relation.kind == Kind::Var)
            return nameAt(0);
        if (fact.values.size() <= 1)
            return relation.name;
        const size_t lead = takesPart(about) ? std::ranges::find(fact.values, *about) - fact.values.begin()
                                             : leadOf(m_model, relation);
        const Type& last = m_model.types[relation.columns.back().type];
        if (fact.values.size() == 2 && lead == 0 && last.closed && !last.numbers
            && !takesPart(fact.values[1]))
            return nameAt(1);
        if (relation.kind == Kind::Field)
            return relation.columns[1].name + ": " + nameAt(1);
        std::string others;
        for (size_t column = 0; column < fact.values.size(); ++column) {
            if (column != lead)
                others += (others.empty() ? "" : ", ") + nameAt(column);
        }
        return relation.name + "(" + others + ")";
    }

    const Model& m_model;
    const Replay& m_run;
    std::vector<bool> m_isState;
    std::vector<bool> m_takesPart;
    std::map<Key, Track> m_tracks;
};

} // namespace

std::vector<Lane> lanesOf(const Model& model, const Replay& run, Budget& budget)
{
    return LaneFinder(model, run).find(budget);
}

bool touches(const Replay& run, size_t position, Value value)
{
    return position > 0 && valuesIn(run.steps[position - 1], changeAt(run, position)).contains(value);
}

std::vector<FactEvent> historyOf(const Model& model, const Replay& run, const Fact& fact, Budget& budget)
{
    const Kind kind = model.relations[fact.relation].kind;
    const auto isOther = [&](const Fact& other) {
        const Kind own = model.relations[other.relation].kind;
        if (kind == Kind::Entity)
            return (own != Kind::Entity && own != Kind::Field) || other.values[0] != fact.values[0];
        return kind == Kind::Var ? other.relation != fact.relation : other != fact;
    };
    std::vector<FactEvent> events;
    for (size_t position = 0; position < run.databases.size(); ++position) {
        budget.inspect();
        Change change = changeAt(run, position);
        std::erase_if(change.removed, isOther);
        std::erase_if(change.added, isOther);
        if (!change.removed.empty() || !change.added.empty())
            events.push_back({position, std::move(change)});
    }
    return events;
}

} // namespace nestor
