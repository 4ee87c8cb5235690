#include "core/export/traces.h"

#include "core/json/json.h"
#include "core/semantics/catalogue.h"
#include "core/semantics/names.h"

#include <fmt/chrono.h>

#include <algorithm>
#include <map>
#include <set>

namespace nestor {
namespace {

// Each has a space, so that nothing in a model can have its name.
constexpr const char* runName = "the run";
constexpr const char* passAttribute = "loop pass";
constexpr const char* changedQualifier = "facts changed";

/// A run has no clock, so step `n` is put `n` seconds after the epoch, the time of OCEL's initial values.
std::string timeJson(size_t position)
{
    return jsonString(fmt::format("{:%Y-%m-%dT%H:%M:%S}Z", fmt::gmtime(static_cast<std::time_t>(position))));
}

std::string pairJson(const std::string& name, const char* key, const std::string& text)
{
    return jsonObject({{"name", jsonString(name)}, {key, jsonString(text)}});
}

std::string attributeJson(const std::string& name, size_t position, const std::string& value)
{
    return jsonObject(
        {{"name", jsonString(name)}, {"time", timeJson(position)}, {"value", jsonString(value)}});
}

std::string typeJson(const std::string& name, const std::vector<std::string>& attributes)
{
    return jsonObject({{"name", jsonString(name)}, {"attributes", jsonArray(attributes)}});
}

std::string linkJson(const std::string& idJson, const std::string& qualifier)
{
    return jsonObject({{"objectId", idJson}, {"qualifier", jsonString(qualifier)}});
}

class EventLog {
public:
    EventLog(const Model& model, const Trace& trace, Budget& budget)
        : m_model(model)
        , m_trace(trace)
        , m_budget(budget)
    {
        for (const Value value : trace.catalogue.values)
            m_objects[value].type = model.constants[value.constantId()].type;
        record({.added = Database(model, trace.catalogue).facts()}, 0);
    }

    void add(const Step& step, const Change& change) { addEvent(m_events.size(), step, change); }

    [[nodiscard]] std::string json() const
    {
        std::vector<std::string> objects;
        objects.reserve(m_objects.size());
        for (const auto& [value, object] : m_objects)
            objects.push_back(jsonObject({{"id", idJson(value)},
                                          {"type", jsonString(m_model.types[object.type].name)},
                                          {"attributes", jsonArray(object.attributes)},
                                          {"relationships", linksJson(object.links)}}));
        if (needsRun())
            objects.push_back(jsonObject({{"id", jsonString(runName)},
                                          {"type", jsonString(runName)},
                                          {"attributes", jsonArray(m_variables)},
                                          {"relationships", jsonArray({})}}));
        return jsonObject({{"objectTypes", jsonArray(objectTypes(), 2)},
                           {"eventTypes", jsonArray(eventTypes(), 2)},
                           {"objects", jsonArray(objects, 2)},
                           {"events", jsonArray(m_events, 2)}})
               + "\n";
    }

private:
    using Links = std::set<std::pair<Value, std::string>>; ///< Objects, with their qualifiers.
    struct Object {
        TypeId type = 0;
        std::vector<std::string> attributes;
        Links links;
    };

    [[nodiscard]] bool isObject(TypeId type) const { return !m_model.types[type].closed; }

    [[nodiscard]] bool needsRun() const { return m_needsRun || !m_variables.empty(); }

    [[nodiscard]] bool isNone(Value value) const
    {
        return value.isConstant() && m_model.constants[value.constantId()].kind == Constant::Kind::None;
    }

    /// An attribute that may be `none` is a string, since no integer could say that.
    [[nodiscard]] std::string attributeType(const std::string& name, TypeId type, bool optional) const
    {
        return pairJson(name, "type", m_model.types[type].numbers && !optional ? "integer" : "string");
    }

    [[nodiscard]] static const std::string& slotName(const Relation& slot)
    {
        return slot.kind == Relation::Kind::Field ? slot.columns[1].name : slot.name;
    }

    [[nodiscard]] std::string slotType(const Relation& slot) const
    {
        return attributeType(slotName(slot), slot.columns.back().type, slot.optional);
    }

    [[nodiscard]] std::string idJson(Value value) const
    {
        return jsonString(exportedName(m_model, value, m_objects.at(value).type));
    }

    [[nodiscard]] std::string linksJson(const Links& links) const
    {
        std::vector<std::string> elements;
        for (const auto& [value, qualifier] : links)
            elements.push_back(linkJson(idJson(value), qualifier));
        return jsonArray(elements);
    }

    /// The objects in a fact, which from now on are in the log.
    std::vector<Value> meet(const Fact& fact)
    {
        m_budget.poll();
        std::vector<Value> objects;
        for (size_t column = 0; column < fact.values.size(); ++column) {
            if (const TypeId type = m_model.relations[fact.relation].columns[column].type; isObject(type)) {
                m_objects[fact.values[column]].type = type;
                objects.push_back(fact.values[column]);
            }
        }
        return objects;
    }

    /// Returns the objects whose facts change.
    std::set<Value> record(const Change& change, size_t position)
    {
        std::set<Value> changed;
        for (const Fact& fact : change.removed) {
            for (const Value value : meet(fact))
                changed.insert(value);
        }
        for (const Fact& fact : change.added) {
            const std::vector<Value> objects = meet(fact);
            changed.insert(objects.begin(), objects.end());
            for (size_t other = 1; other < objects.size(); ++other)
                m_objects[objects[0]].links.emplace(objects[other],
                                                    slotName(m_model.relations[fact.relation]));
        }
        recordSlots(change, position);
        for (const Lifecycle& lifecycle : m_model.lifecycles)
            recordStates(lifecycle, change, position);
        return changed;
    }

    /// A field is an attribute of its entity, and a `var` one of the run. What becomes `none` is empty. The
    /// fields of a deleted entity keep their last values.
    void recordSlots(const Change& change, size_t position)
    {
        std::map<std::pair<RelationId, std::optional<Value>>, std::string> values;
        for (const std::vector<Fact>* facts : {&change.removed, &change.added}) {
            for (const Fact& fact : *facts) {
                const Relation& slot = m_model.relations[fact.relation];
                const bool isField = slot.kind == Relation::Kind::Field;
                if (isField ? isDeleted(fact.values[0], slot.columns[0].type, change)
                            : slot.kind != Relation::Kind::Var)
                    continue;
                values[{fact.relation, isField ? std::optional(fact.values[0]) : std::nullopt}] =
                    facts == &change.added
                        ? exportedName(m_model, fact.values.back(), slot.columns.back().type)
                        : "";
            }
        }
        for (const auto& [slot, value] : values)
            (slot.second ? m_objects[*slot.second].attributes : m_variables)
                .push_back(attributeJson(slotName(m_model.relations[slot.first]), position, value));
    }

    [[nodiscard]] bool isDeleted(Value entity, TypeId type, const Change& change) const
    {
        return std::ranges::binary_search(change.removed, Fact{*m_model.types[type].entity, {entity}});
    }

    /// An artifact that leaves its lifecycle gets the empty state.
    void recordStates(const Lifecycle& lifecycle, const Change& change, size_t position)
    {
        std::map<Value, std::string> states;
        for (const std::vector<Fact>* facts : {&change.removed, &change.added}) {
            for (const Fact& fact : *facts) {
                if (fact.relation == lifecycle.relation && m_objects.contains(fact.values[0]))
                    states[fact.values[0]] = facts == &change.added ? valueId(m_model, fact.values[1]) : "";
            }
        }
        for (const auto& [artifact, state] : states)
            m_objects[artifact].attributes.push_back(
                attributeJson(stateAttribute(lifecycle), position, state));
    }

    [[nodiscard]] static std::string stateAttribute(const Lifecycle& lifecycle)
    {
        return lifecycle.name + " state";
    }

    void addEvent(size_t index, const Step& step, const Change& change)
    {
        m_budget.poll();
        std::set<Value> unnamed = record(change, index + 1);
        std::vector<std::string> attributes;
        Links links;
        for (const auto [id, value] : assignmentOf(m_model, step)) {
            const Variable& variable = m_model.variables[id];
            if (isNone(value))
                continue;
            if (isObject(variable.type)) {
                m_objects[value].type = variable.type;
                links.emplace(value, variable.name);
                unnamed.erase(value);
            } else {
                attributes.push_back(pairJson(variable.name, "value", valueId(m_model, value)));
            }
        }
        for (const Value value : unnamed)
            links.emplace(value, changedQualifier);
        if (m_trace.loop && index >= *m_trace.loop) {
            const size_t pass = (index - *m_trace.loop) / (m_trace.steps.size() - *m_trace.loop) + 1;
            attributes.push_back(pairJson(passAttribute, "value", std::to_string(pass)));
        }
        // Readers drop an event that has no object, or fail on it.
        m_needsRun = m_needsRun || links.empty();
        const std::string related =
            links.empty() ? jsonArray({linkJson(jsonString(runName), "step of")}) : linksJson(links);
        m_events.push_back(jsonObject({{"id", jsonString("step " + std::to_string(index + 1))},
                                       {"type", jsonString(m_model.actions[step.action].name)},
                                       {"time", timeJson(index + 1)},
                                       {"attributes", jsonArray(attributes)},
                                       {"relationships", related}}));
    }

    [[nodiscard]] std::vector<std::string> objectTypes() const
    {
        std::vector<std::string> types;
        for (TypeId type = 0; type < std::ssize(m_model.types); ++type) {
            std::vector<std::string> attributes;
            for (const RelationId field : m_model.types[type].fields)
                attributes.push_back(slotType(m_model.relations[field]));
            for (const Lifecycle& lifecycle : m_model.lifecycles) {
                if (m_model.relations[lifecycle.relation].columns[0].type == type)
                    attributes.push_back(pairJson(stateAttribute(lifecycle), "type", "string"));
            }
            if (isObject(type))
                types.push_back(typeJson(m_model.types[type].name, attributes));
        }
        std::vector<std::string> variables;
        for (const Relation& relation : m_model.relations) {
            if (relation.kind == Relation::Kind::Var)
                variables.push_back(slotType(relation));
        }
        if (needsRun())
            types.push_back(typeJson(runName, variables));
        return types;
    }

    [[nodiscard]] std::vector<std::string> eventTypes() const
    {
        std::vector<std::string> types;
        for (const Action& action : m_model.actions) {
            std::vector<VariableId> variables = action.bulk ? std::vector<VariableId>() : action.parameters;
            for (const NewVariable& created : action.newVariables)
                variables.push_back(created.variable);
            std::vector<std::string> attributes;
            for (const VariableId id : variables) {
                if (!isObject(m_model.variables[id].type))
                    attributes.push_back(
                        attributeType(m_model.variables[id].name, m_model.variables[id].type, false));
            }
            if (m_trace.loop)
                attributes.push_back(pairJson(passAttribute, "type", "integer"));
            types.push_back(typeJson(action.name, attributes));
        }
        return types;
    }

    const Model& m_model;
    const Trace& m_trace;
    Budget& m_budget;
    std::map<Value, Object> m_objects;
    std::vector<std::string> m_events;
    std::vector<std::string> m_variables; ///< The attributes of the run.
    bool m_needsRun = false;
};

} // namespace

std::string writeOcel(const Model& model, const Trace& trace, const Replay& run, Budget& budget)
{
    EventLog log(model, trace, budget);
    for (size_t index = 0; index < run.steps.size(); ++index)
        log.add(run.steps[index], difference(run.databases[index], run.databases[index + 1]));
    return log.json();
}

std::variant<std::string, ReplayEnd> writeOcel(const Model& model, const Trace& trace, size_t passes,
                                               Budget& budget)
{
    if (std::optional<Refusal> refusal = refusalOf(model, trace.catalogue, budget))
        return ReplayEnd{Database(model), 0, std::move(refusal)};
    EventLog log(model, trace, budget);
    // Later passes take their values from the databases of the first.
    const size_t loop = passes > 1 ? trace.loop.value_or(SIZE_MAX) : SIZE_MAX;
    std::vector<Database> originals;
    Database before(model, trace.catalogue);
    size_t position = 0;
    ReplayEnd end = replayToEnd(model, trace, budget, [&](const Transition& transition) {
        log.add(transition.step, transition.change);
        if (position++ >= loop)
            originals.push_back(before);
        if (position >= loop)
            before = transition.target;
    });
    for (size_t again = 0; !end.refusal && again < originals.size() * (passes - 1); ++again) {
        const size_t index = again % originals.size();
        Outcome outcome =
            fireAgain(model, originals[index], trace.steps[loop + index], end.database, trace.bound, budget);
        if (auto* transition = std::get_if<Transition>(&outcome)) {
            log.add(transition->step, transition->change);
            end = {std::move(transition->target), end.fired + 1};
        } else {
            end.refusal = std::get<Refusal>(std::move(outcome));
        }
    }
    if (end.refusal)
        return end;
    return log.json();
}

} // namespace nestor
