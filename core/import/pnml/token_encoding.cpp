#include "core/import/pnml/token_encoding.h"

#include "core/model/build.h"

#include <algorithm>

namespace nestor::importing {
namespace {

using namespace build;

Atom factOf(size_t place, std::vector<Term> terms = {})
{
    return {static_cast<RelationId>(place), std::move(terms)};
}

Names declarePlaces(const Net& net, const std::vector<TypeId>& columns, Model& model)
{
    Names names;
    for (const Place& place : net.places)
        addRelation(model, names.take(place.name), columns);
    return names;
}

class Propositions final : public TokenEncoding {
public:
    Propositions(const Net& net, Model& model)
    {
        declarePlaces(net, {}, model);
        for (size_t place = 0; place < net.places.size(); ++place) {
            if (net.places[place].tokens > 0)
                model.initialFacts.push_back(factOf(place));
        }
    }

    FormulaPtr atLeast(size_t place, int count) override
    {
        return count == 1 ? holds(factOf(place)) : truth(count < 1);
    }

    FormulaPtr addLink(Action& action, size_t place, const Link& link) override
    {
        const FormulaPtr overflows = link.change() > 0 ? atLeast(place, 2 - link.change()) : truth(false);

        Effect& effect = action.effects[0];
        if (link.change() != 0)
            (link.change() < 0 ? effect.deletions : effect.additions).push_back(factOf(place));
        return allOf({atLeast(place, link.taken), negation(overflows)});
    }

    [[nodiscard]] std::optional<int> capacity() const override { return 1; }
};

/// The constant with id `n` is the count `n`.
class Counts final : public TokenEncoding {
public:
    Counts(const Net& net, int capacity, Model& model)
        : m_model(model)
        , m_capacity(capacity)
        , m_names(declarePlaces(net, {0}, model))
    {
        model.types = {{.name = "Count", .closed = true}};
        for (int count = 0; count <= capacity; ++count)
            addConstant(model, "n" + std::to_string(count), 0);
        for (size_t place = 0; place < net.places.size(); ++place)
            model.initialFacts.push_back(factOf(place, {Term::constant(net.places[place].tokens)}));
    }

    FormulaPtr atLeast(size_t place, int count) override
    {
        const bool fewerBelow = count <= m_capacity / 2;
        std::vector<FormulaPtr> cases;
        for (int tokens = fewerBelow ? 0 : count; tokens < (fewerBelow ? count : m_capacity + 1); ++tokens)
            cases.push_back(holds(factOf(place, {Term::constant(tokens)})));
        return fewerBelow ? negation(anyOf(cases)) : anyOf(cases);
    }

    FormulaPtr addLink(Action& action, size_t place, const Link& link) override
    {
        FormulaPtr enough = link.taken > 0 && link.given > 0 ? atLeast(place, link.taken) : truth(true);
        if (link.change() == 0)
            return enough;
        const Term before = Term::variable(action.parameters.emplace_back(addVariable(m_model, {"old"})));
        const Term after = Term::variable(action.parameters.emplace_back(addVariable(m_model, {"new"})));
        const Atom sum{plus(std::abs(link.change())),
                       link.change() > 0 ? std::vector{before, after} : std::vector{after, before}};

        action.effects[0].deletions.push_back(factOf(place, {before}));
        action.effects[0].additions.push_back(factOf(place, {after}));
        return allOf({enough, holds(factOf(place, {before})), holds(sum)});
    }

    [[nodiscard]] std::optional<int> capacity() const override { return m_capacity; }

private:
    RelationId plus(int difference)
    {
        const auto [entry, isNew] = m_sums.try_emplace(difference);
        if (isNew) {
            entry->second = addRelation(m_model, m_names.take("Plus" + std::to_string(difference)), {0, 0});
            for (int count = 0; count + difference <= m_capacity; ++count)
                m_model.initialFacts.push_back(
                    {entry->second, {Term::constant(count), Term::constant(count + difference)}});
        }
        return entry->second;
    }

    Model& m_model;
    int m_capacity;
    Names m_names;
    std::map<int, RelationId> m_sums;
};

/// The initial tokens are constants, so that a run has one step for each firing and no other.
class FreshTokens final : public TokenEncoding {
public:
    FreshTokens(const Net& net, Model& model)
        : m_model(model)
    {
        model.types = {{"Value"}};
        declarePlaces(net, {0}, model);
        for (size_t place = 0; place < net.places.size(); ++place) {
            for (int token = 0; token < net.places[place].tokens; ++token) {
                if (token == std::ssize(model.constants))
                    addConstant(model, "token" + std::to_string(token + 1), 0);
                model.initialFacts.push_back(factOf(place, {Term::constant(token)}));
            }
        }
        model.bound = usualBound;
    }

    FormulaPtr atLeast(size_t place, int count) override
    {
        const std::vector<VariableId> tokens = variables(count, count == 1 ? "_" : "t");
        return exists(tokens, areDistinctIn(place, tokens));
    }

    FormulaPtr addLink(Action& action, size_t place, const Link& link) override
    {
        // A token that is put back stays as it is, and need not be within reach.
        FormulaPtr enough = link.taken > 0 && link.given > 0 ? atLeast(place, link.taken) : truth(true);
        const std::vector<VariableId> taken = variables(-link.change(), "u");
        action.parameters = joined(std::move(action.parameters), taken);

        // So that the bound leaves every transition some way to fire.
        m_model.bound = std::clamp(static_cast<int>(action.parameters.size()), m_model.bound, maxBound);
        for (const Term& token : termsOf(taken))
            action.effects[0].deletions.push_back(factOf(place, {token}));
        for (const VariableId token : variables(link.change(), "v")) {
            action.newVariables.push_back({token});
            action.effects[0].additions.push_back(factOf(place, {Term::variable(token)}));
        }
        return allOf({enough, areDistinctIn(place, taken)});
    }

private:
    static constexpr int usualBound = 4;

    std::vector<VariableId> variables(int count, const char* name)
    {
        std::vector<VariableId> made;
        while (std::ssize(made) < count)
            made.push_back(addVariable(m_model, {name}));
        return made;
    }

    static FormulaPtr areDistinctIn(size_t place, const std::vector<VariableId>& variables)
    {
        const std::vector<Term> tokens = termsOf(variables);
        std::vector<FormulaPtr> conditions;
        for (size_t i = 0; i < tokens.size(); ++i) {
            conditions.push_back(holds(factOf(place, {tokens[i]})));
            for (size_t earlier = 0; earlier < i; ++earlier)
                conditions.push_back(negation(equality(tokens[earlier], tokens[i])));
        }
        return allOf(conditions);
    }

    Model& m_model;
};

} // namespace

std::unique_ptr<TokenEncoding> encodeTokens(const Net& net, std::optional<int> capacity, Model& model)
{
    if (!capacity)
        return std::make_unique<FreshTokens>(net, model);
    if (*capacity == 1)
        return std::make_unique<Propositions>(net, model);
    return std::make_unique<Counts>(net, *capacity, model);
}

} // namespace nestor::importing
