#include "core/report/changes.h"

#include "core/semantics/names.h"

#include <algorithm>
#include <map>
#include <set>

namespace nestor {
namespace {

using RelationKind = Relation::Kind;

PhrasePart partFor(const Model& model, std::optional<Value> value, TypeId type)
{
    return {value ? valueName(model, *value, type) : "none", value, type};
}

PhrasePart lastValueOf(const Model& model, const Fact& fact)
{
    return partFor(model, fact.values.back(), model.relations[fact.relation].columns.back().type);
}

/// `Order#1.stage`, or `mode` for a `var`, which has no owner.
Phrase slotPhrase(const Model& model, RelationId id, std::optional<Value> owner)
{
    const Relation& relation = model.relations[id];
    if (!owner)
        return {{relation.name}};
    return {partFor(model, owner, relation.columns[0].type), {"." + relation.columns[1].name}};
}

std::optional<Value> ownerOf(const Model& model, const Fact& fact)
{
    return model.relations[fact.relation].kind == RelationKind::Field ? std::optional(fact.values[0])
                                                                      : std::nullopt;
}

/// Whether the fact is a field of an entity that is itself among the sorted facts.
bool isPartOfEntity(const Model& model, const Fact& fact, const std::vector<Fact>& facts)
{
    const Relation& relation = model.relations[fact.relation];
    return relation.kind == RelationKind::Field
           && std::ranges::binary_search(
               facts, Fact{*model.types[relation.columns[0].type].entity, {fact.values[0]}});
}

Phrase entityPhrase(const Model& model, const Fact& entity, const std::vector<Fact>& facts)
{
    const Value owner = entity.values[0];
    Phrase phrase{lastValueOf(model, entity)};
    for (const RelationId field : model.types[phrase[0].type].fields) {
        for (auto fact = std::ranges::lower_bound(facts, Fact{field, {owner}});
             fact != facts.end() && fact->relation == field && fact->values[0] == owner; ++fact) {
            phrase.push_back(
                {(phrase.size() == 1 ? " { " : ", ") + model.relations[field].columns[1].name + ": "});
            phrase.push_back(lastValueOf(model, *fact));
        }
    }
    phrase.push_back({phrase.size() == 1 ? " { }" : " }"});
    return phrase;
}

Phrase plainPhrase(const Model& model, const Fact& fact)
{
    const Relation& relation = model.relations[fact.relation];
    Phrase phrase{{relation.name}};
    for (size_t column = 0; column < fact.values.size(); ++column) {
        phrase.push_back({column == 0 ? "(" : ", "});
        phrase.push_back(partFor(model, fact.values[column], relation.columns[column].type));
    }
    if (!fact.values.empty())
        phrase.push_back({")"});
    return phrase;
}

/// Words the facts and whole entities, and hands each other field or `var` to `loose`.
template <class Loose>
void gather(const Model& model, const std::vector<Fact>& facts, std::vector<Phrase>& phrases,
            const Loose& loose)
{
    for (const Fact& fact : facts) {
        switch (model.relations[fact.relation].kind) {
        case RelationKind::Plain: phrases.push_back(plainPhrase(model, fact)); break;
        case RelationKind::Entity: phrases.push_back(entityPhrase(model, fact, facts)); break;
        case RelationKind::Field:
        case RelationKind::Var:
            if (!isPartOfEntity(model, fact, facts))
                loose(fact);
            break;
        }
    }
}

} // namespace

std::string phraseText(const Phrase& phrase)
{
    std::string text;
    for (const PhrasePart& part : phrase)
        text += part.text;
    return text;
}

std::string phraseText(const std::vector<Phrase>& phrases)
{
    std::string text;
    for (const Phrase& phrase : phrases)
        text.append(text.empty() ? "" : ", ").append(phraseText(phrase));
    return text;
}

std::vector<Phrase> factPhrases(const Model& model, const std::vector<Fact>& facts)
{
    std::vector<Phrase> phrases;
    gather(model, facts, phrases, [&](const Fact& fact) {
        Phrase& phrase = phrases.emplace_back(slotPhrase(model, fact.relation, ownerOf(model, fact)));
        phrase.insert(phrase.end(), {{" = "}, lastValueOf(model, fact)});
    });
    return phrases;
}

ChangePhrases changePhrases(const Model& model, const Change& change)
{
    struct Move {
        std::optional<Value> from;
        std::optional<Value> to;
    };
    std::map<std::pair<std::optional<Value>, RelationId>, Move> moves;
    const auto moveOf = [&](const Fact& fact) -> Move& {
        return moves[{ownerOf(model, fact), fact.relation}];
    };

    ChangePhrases phrases;
    gather(model, change.removed, phrases.removed,
           [&](const Fact& fact) { moveOf(fact).from = fact.values.back(); });
    gather(model, change.added, phrases.added,
           [&](const Fact& fact) { moveOf(fact).to = fact.values.back(); });
    for (const auto& [slot, move] : moves) {
        const TypeId type = model.relations[slot.second].columns.back().type;
        Phrase& phrase = phrases.changed.emplace_back(slotPhrase(model, slot.second, slot.first));
        phrase.insert(phrase.end(),
                      {{": "}, partFor(model, move.from, type), {" -> "}, partFor(model, move.to, type)});
    }
    return phrases;
}

std::vector<Phrase> cataloguePhrases(const Model& model, const Catalogue& catalogue)
{
    std::set<Value> used;
    for (const Fact& fact : catalogue.facts)
        used.insert(fact.values.begin(), fact.values.end());
    std::vector<Phrase> phrases;
    for (const Value value : catalogue.values) {
        if (!used.contains(value))
            phrases.push_back({partFor(model, value, model.constants[value.constantId()].type)});
    }
    std::ranges::move(factPhrases(model, catalogue.facts), std::back_inserter(phrases));
    return phrases;
}

} // namespace nestor
