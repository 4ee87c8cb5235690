#include "core/runs/sketch.h"

#include "core/base/combinations.h"
#include "core/model/data.h"
#include "core/runs/catalogues.h"
#include "core/runs/watching.h"
#include "core/semantics/names.h"

#include <algorithm>
#include <map>
#include <set>

namespace nestor {
namespace {

using Slot = RunSketch::Slot;
using Entry = RunSketch::Entry;
using Strings = std::vector<std::string>;

constexpr size_t mostOptionsOfOneStep = 200;
/// Steps that are fired on top of one for each of the run.
constexpr size_t mostRetries = 20'000;

template <class Declaration>
Strings namesOf(const std::vector<Declaration>& declarations)
{
    Strings names;
    std::ranges::transform(declarations, std::back_inserter(names), &Declaration::name);
    return names;
}

Strings constantNames(const Model& model)
{
    Strings names;
    for (const Constant& constant : model.constants) {
        if (constant.kind == Constant::Kind::Declared)
            names.push_back(constant.name);
    }
    return names;
}

/// What each old name may be called now. If as many names have come as gone, they pair up in order.
class Renames {
public:
    Renames(const Strings& before, const Strings& now)
        : m_now(now.begin(), now.end())
    {
        const std::set<std::string> old(before.begin(), before.end());
        std::ranges::copy_if(before, std::back_inserter(m_gone),
                             [&](const auto& name) { return !m_now.contains(name); });
        std::ranges::copy_if(now, std::back_inserter(m_come),
                             [&](const auto& name) { return !old.contains(name); });
    }

    [[nodiscard]] Strings candidates(const std::string& name) const
    {
        const auto gone = std::ranges::find(m_gone, name);
        if (gone == m_gone.end())
            return m_now.contains(name) ? Strings{name} : Strings();
        return m_gone.size() == m_come.size() ? Strings{m_come[gone - m_gone.begin()]} : m_come;
    }

    /// Empty unless there is just one.
    [[nodiscard]] std::string only(const std::string& name) const
    {
        const Strings found = candidates(name);
        return found.size() == 1 ? found.front() : "";
    }

private:
    std::set<std::string> m_now;
    Strings m_gone;
    Strings m_come;
};

class Fitter {
public:
    Fitter(const Model& model, const RunSketch& sketch, Budget& budget)
        : m_model(model)
        , m_sketch(sketch)
        , m_budget(budget)
        , m_types(sketch.names.types, namesOf(model.types))
        , m_constants(sketch.names.constants, constantNames(model))
        , m_actions(sketch.names.actions, namesOf(model.actions))
    {
        for (size_t index = 0; index < sketch.steps.size(); ++index) {
            for (const Slot& slot : sketch.steps[index].newValues)
                m_births.emplace(slot.value, index);
        }
    }

    std::variant<FittedRun, Message> fit() &&
    {
        m_run.trace = {.bound = m_sketch.bound, .loop = m_sketch.loop, .catalogue = catalogue()};
        m_run.check = findByName(
            m_model.checks, Renames(m_sketch.names.checks, namesOf(m_model.checks)).only(m_sketch.check));
        Best best = search();
        // The steps that cannot fire are kept, so that the user sees which is the first, and why.
        int next = best.database.nextNumber();
        for (size_t index = 0; index < m_sketch.steps.size(); ++index) {
            if (index == best.path.size()) {
                std::vector<Option> found = options(index, best.database, next, true);
                if (found.empty())
                    return Message{
                        NESTOR_TEXT("core", "Step %1, %2, has an action or a value that the model lacks."),
                        {std::to_string(index + 1), m_sketch.steps[index].name}};
                best.path.push_back(std::move(found.front()));
                next = best.path.back().nextNumber;
            }
            take(best.path[index]);
            note(m_sketch.steps[index], best.path[index]);
            m_run.trace.steps.push_back(best.path[index].step);
        }
        return std::move(m_run);
    }

private:
    struct Option {
        Step step;
        std::map<std::string, Value> born; ///< By the names that the sketch gives them.
        std::vector<VariableId> guessed;
        int nextNumber = 0;
    };

    struct Best {
        std::vector<Option> path;
        Database database;
    };

    [[nodiscard]] std::vector<Value> constantsFor(const std::string& text, TypeId type) const
    {
        Strings names = m_constants.candidates(text);
        if (const size_t hash = text.find('#'); hash != std::string::npos)
            names = {m_model.types[type].name + text.substr(hash)};
        else if (findConstant(m_model, type, text))
            names = {text};
        std::vector<Value> values;
        for (const std::string& name : names) {
            if (const std::optional<ConstantId> id = findConstant(m_model, type, name))
                values.push_back(Value::constant(*id));
        }
        return values;
    }

    [[nodiscard]] Catalogue catalogue() const
    {
        std::set<Value> values;
        for (const Slot& slot : m_sketch.catalogueValues) {
            const std::optional<TypeId> type = findByName(m_model.types, m_types.only(slot.type));
            for (const Value value : type ? constantsFor(slot.value, *type) : Tuple()) {
                if (m_model.constants[value.constantId()].kind == Constant::Kind::Catalogue)
                    values.insert(value);
            }
        }
        Catalogue fitted{.values = {values.begin(), values.end()}};
        const Renames relations(m_sketch.names.relations, namesOf(m_model.relations));
        for (const Entry& entry : m_sketch.catalogueFacts) {
            const std::optional<RelationId> id = findByName(m_model.relations, relations.only(entry.name));
            if (!id || !m_model.relations[*id].given
                || m_model.relations[*id].columns.size() != entry.values.size())
                continue;
            Fact fact{*id};
            for (size_t column = 0; column < entry.values.size(); ++column) {
                const TypeId type = m_model.relations[*id].columns[column].type;
                const Tuple found = constantsFor(entry.values[column].value, type);
                if (!found.empty() && std::ranges::count(valuesOf(m_model, fitted, type), found.front()) > 0)
                    fact.values.push_back(found.front());
            }
            if (fact.values.size() == entry.values.size())
                addFact(fitted, std::move(fact));
        }
        complete(m_model, fitted);
        return fitted;
    }

    /// For each variable, the slot of its name, or else the first that is left of its type, or null.
    [[nodiscard]] std::vector<const Slot*> paired(const std::vector<VariableId>& variables,
                                                  const std::vector<Slot>& slots) const
    {
        std::vector<const Slot*> pairs(variables.size());
        for (const bool byName : {true, false}) {
            for (size_t index = 0; index < variables.size(); ++index) {
                const Variable& variable = m_model.variables[variables[index]];
                const std::string& type = m_model.types[variable.type].name;
                for (const Slot& slot : slots) {
                    const bool isOfType = m_types.only(slot.type) == type;
                    const bool fits =
                        byName ? slot.name == variable.name
                                     && (isOfType || !constantsFor(slot.value, variable.type).empty())
                               : isOfType;
                    if (fits && !pairs[index] && std::ranges::count(pairs, &slot) == 0)
                        pairs[index] = &slot;
                }
            }
        }
        return pairs;
    }

    /// An unset value stands for a new one.
    using Domain = std::vector<std::optional<Value>>;

    [[nodiscard]] Domain domainOf(VariableId id, const NewVariable* fresh, const Slot* slot, size_t index,
                                  const Database& database) const
    {
        const Variable& variable = m_model.variables[id];
        if (fresh && !fresh->input)
            return {std::nullopt};
        Domain domain;
        if (!slot) {
            if (fresh && mayBeNew(m_model, *fresh))
                domain.emplace_back();
            std::ranges::reverse_copy(database.activeValues(m_model, variable.type),
                                      std::back_inserter(domain));
            if (variable.optional)
                domain.emplace_back(Value::constant(*m_model.types[variable.type].none));
        } else if (!slot->value.starts_with('#')) {
            std::ranges::copy(constantsFor(slot->value, variable.type), std::back_inserter(domain));
        } else if (fresh && m_births.at(slot->value) == index) {
            domain.emplace_back();
        } else if (const auto known = m_values.find(slot->value); known != m_values.end()) {
            domain.emplace_back(known->second);
        }
        return domain;
    }

    /// `anyhow` gives a new variable a value even if there is none, for a step that is only to be refused.
    [[nodiscard]] std::vector<Option> options(size_t index, const Database& database, int next,
                                              bool anyhow = false) const
    {
        const Entry& entry = m_sketch.steps[index];
        std::vector<Option> found;
        for (const std::string& name : m_actions.candidates(entry.name)) {
            const ActionId id = *findByName(m_model.actions, name);
            const Action& action = m_model.actions[id];
            std::vector<VariableId> variables = action.bulk ? std::vector<VariableId>() : action.parameters;
            const size_t arguments = variables.size();
            std::vector<const Slot*> slots = paired(variables, entry.values);
            std::vector<VariableId> created;
            std::ranges::transform(action.newVariables, std::back_inserter(created), &NewVariable::variable);
            std::ranges::copy(paired(created, entry.newValues), std::back_inserter(slots));
            std::ranges::copy(created, std::back_inserter(variables));

            std::vector<Domain> domains;
            std::vector<VariableId> guessed;
            for (size_t place = 0; place < variables.size(); ++place) {
                const NewVariable* fresh =
                    place < arguments ? nullptr : &action.newVariables[place - arguments];
                domains.push_back(domainOf(variables[place], fresh, slots[place], index, database));
                if (!slots[place] && (!fresh || fresh->input))
                    guessed.push_back(variables[place]);
                if (anyhow && !slots[place] && domains.back().empty())
                    domains.back().emplace_back();
            }
            if (std::ranges::any_of(domains, &Domain::empty))
                continue;
            for (size_t number = 0; number < mostOptionsOfOneStep; ++number) {
                const std::optional<Domain> values = combinationNumbered(number, domains);
                if (!values)
                    break;
                found.push_back(optionOf({.step = {id}, .guessed = guessed, .nextNumber = next}, *values,
                                         slots, arguments));
            }
        }
        return found;
    }

    static Option optionOf(Option option, const Domain& values, const std::vector<const Slot*>& slots,
                           size_t arguments)
    {
        for (size_t place = 0; place < values.size(); ++place) {
            Value value = values[place].value_or(Value::fresh(option.nextNumber));
            if (!values[place] && slots[place])
                value = option.born.emplace(slots[place]->value, value).first->second;
            if (!values[place] && value.number() == option.nextNumber)
                ++option.nextNumber;
            (place < arguments ? option.step.arguments : option.step.newValues).push_back(value);
        }
        return option;
    }

    void take(const Option& option)
    {
        for (const auto& [name, value] : option.born)
            m_values[name] = value;
    }

    /// Depth first. A value's entry in m_values is written again on every path before it is read.
    Best search()
    {
        struct Frame {
            Database database;
            std::vector<Option> options;
            size_t tried = 0;
        };
        const auto frameAt = [this](size_t index, const Database& database) {
            return Frame{database, index < m_sketch.steps.size()
                                       ? options(index, database, database.nextNumber())
                                       : std::vector<Option>()};
        };
        std::vector<Frame> frames{frameAt(0, Database(m_model, m_run.trace.catalogue))};
        Best best{{}, frames.front().database};
        for (size_t fired = 0; !frames.empty();) {
            Frame& top = frames.back();
            const bool isSpent = fired == m_sketch.steps.size() + mostRetries;
            if (top.tried < top.options.size() && !isSpent) {
                const Option& option = top.options[top.tried++];
                const Outcome outcome = fire(m_model, top.database, option.step, m_sketch.bound, m_budget);
                ++fired;
                if (const auto* transition = std::get_if<Transition>(&outcome)) {
                    take(option);
                    frames.push_back(frameAt(frames.size(), transition->target));
                }
                continue;
            }
            const size_t depth = frames.size() - 1;
            const bool isGoal =
                depth == m_sketch.steps.size()
                && (!m_run.check || m_sketch.loop || settles(m_model, *m_run.check, top.database, m_budget));
            if (depth > best.path.size() || isGoal) {
                best = {{}, top.database};
                for (const Frame& frame : std::span(frames).first(depth))
                    best.path.push_back(frame.options[frame.tried - 1]);
            }
            if (isGoal || isSpent)
                break;
            frames.pop_back();
        }
        for (const Option& option : best.path)
            take(option);
        return best;
    }

    void note(const Entry& entry, const Option& option)
    {
        const auto add = [this](Message message) {
            if (m_noted.insert(message.english()).second)
                m_run.notes.push_back(std::move(message));
        };
        const std::string& action = m_model.actions[option.step.action].name;
        if (action != entry.name)
            add({NESTOR_TEXT("core", "%1 is taken to be %2 now."), {entry.name, action}});
        for (const VariableId variable : option.guessed)
            add({NESTOR_TEXT("core", "A value was picked for %1 in %2."),
                 {m_model.variables[variable].name, action}});
    }

    const Model& m_model;
    const RunSketch& m_sketch;
    Budget& m_budget;
    Renames m_types;
    Renames m_constants;
    Renames m_actions;
    std::map<std::string, size_t> m_births; ///< The first step that enters each value.
    std::map<std::string, Value> m_values;
    std::set<std::string> m_noted;
    FittedRun m_run;
};

} // namespace

RunSketch sketchOf(const Model& model, const Trace& trace, std::optional<CheckId> check)
{
    RunSketch sketch{.bound = trace.bound,
                     .loop = trace.loop,
                     .check = check ? model.checks[*check].name : "",
                     .names = {namesOf(model.types), constantNames(model), namesOf(model.relations),
                               namesOf(model.actions), namesOf(model.checks)}};
    for (const Parameter& parameter : model.parameters) {
        if (parameter.overridden)
            sketch.parameters[parameter.name] = parameter.value;
    }
    const auto slotOf = [&](const std::string& name, TypeId type, Value value) {
        return Slot{name, model.types[type].name, valueId(model, value)};
    };
    for (const Step& step : trace.steps) {
        Entry& entry = sketch.steps.emplace_back(Entry{model.actions[step.action].name});
        for (const auto& [id, value] : assignmentOf(model, step)) {
            (entry.values.size() < step.arguments.size() ? entry.values : entry.newValues)
                .push_back(slotOf(model.variables[id].name, model.variables[id].type, value));
        }
    }
    for (const Value value : trace.catalogue.values)
        sketch.catalogueValues.push_back(slotOf("", model.constants[value.constantId()].type, value));
    for (const Fact& fact : trace.catalogue.facts) {
        const Relation& relation = model.relations[fact.relation];
        Entry& entry = sketch.catalogueFacts.emplace_back(Entry{relation.name});
        for (size_t column = 0; column < fact.values.size(); ++column)
            entry.values.push_back(
                slotOf(relation.columns[column].name, relation.columns[column].type, fact.values[column]));
    }
    return sketch;
}

std::variant<FittedRun, Message> fit(const Model& model, const RunSketch& sketch, Budget& budget)
{
    return Fitter(model, sketch, budget).fit();
}

} // namespace nestor
