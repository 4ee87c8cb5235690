#include "core/nested/logic/classifier.h"

#include "core/automata/determinize.h"
#include "core/base/interner.h"
#include "core/base/sorted.h"
#include "core/nested/logic/symbols.h"

#include <map>

namespace nestor {
namespace {

using Edges = std::vector<Classifier::Edge>;

const Edges& edgesOf(const Classifier& classifier, uint32_t state, bool pops)
{
    return pops ? classifier.states[state].pops : classifier.states[state].steps;
}

Edges merged(const Edges& edges, Bdds& bdds)
{
    std::map<uint32_t, Bdd> byTarget;
    for (const auto& [letters, target] : edges)
        byTarget[target] = bdds.either(byTarget[target], letters);
    Edges result;
    for (const auto& [target, letters] : byTarget) {
        if (letters != bddFalse)
            result.push_back({letters, target});
    }
    return result;
}

/// Gives each item the first one with the same signature.
template <class Signature>
std::vector<uint32_t> leaders(size_t count, Signature signatureOf)
{
    absl::flat_hash_map<std::vector<uint32_t>, uint32_t> first;
    std::vector<uint32_t> leader(count);
    for (uint32_t item = 0; item < count; ++item)
        leader[item] = first.try_emplace(signatureOf(item), item).first->second;
    return leader;
}

/// Moore's refinement, of states and classes together.
struct Partition {
    std::vector<uint32_t> states;
    std::vector<uint32_t> classes;

    bool operator==(const Partition&) const = default;

    [[nodiscard]] Edges renamed(Edges edges, bool pops, Bdds& bdds) const
    {
        for (Classifier::Edge& edge : edges)
            edge.target = pops ? classes[edge.target] : states[edge.target];
        return merged(edges, bdds);
    }

    [[nodiscard]] Partition refined(const Classifier& classifier, Bdds& bdds) const
    {
        const auto stateSignature = [&](uint32_t state) {
            std::vector<uint32_t> signature{state == 0 ? 1U : 0U};
            for (const bool pops : {false, true}) {
                for (const auto& [letters, target] : renamed(edgesOf(classifier, state, pops), pops, bdds))
                    signature.insert(signature.end(), {letters, target});
            }
            for (const uint32_t target : classifier.states[state].afterClass)
                signature.push_back(states[target]);
            return signature;
        };
        const auto classSignature = [&](uint32_t inner) {
            bdds.budget().poll();
            std::vector<uint32_t> signature{classes[inner]};
            for (size_t state = 1; state < states.size(); ++state)
                signature.push_back(states[classifier.states[state].afterClass[inner]]);
            return signature;
        };
        return {leaders(states.size(), stateSignature), leaders(classes.size(), classSignature)};
    }
};

} // namespace

KeyedClassifier exploreClassifier(const ClassifierRules& rules, Bdds& bdds)
{
    Interner<ClassifierKey> states;
    Interner<ClassifierKey> classes;
    states.intern(rules.start);
    const auto numbered = [&](uint32_t state, bool pops) {
        Edges edges;
        for (auto& [letters, key] : rules.edges(states[state], pops)) {
            if (letters != bddFalse)
                edges.push_back({letters, (pops ? classes : states).intern(std::move(key))});
        }
        return merged(edges, bdds);
    };
    KeyedClassifier result;
    std::vector<Classifier::State>& made = result.classifier.states;
    while (made.size() < states.size()) {
        for (auto state = static_cast<uint32_t>(made.size()); state < states.size(); ++state)
            made.push_back({numbered(state, false), numbered(state, true)});
        if (classes.size() > Symbols::mostClasses)
            throw Interrupted(StopReason::SizeLimit, "a nested-word automaton has too many classes");
        for (uint32_t state = 1; state < made.size(); ++state) {
            for (std::vector<uint32_t>& row = made[state].afterClass; row.size() < classes.size();) {
                bdds.budget().poll();
                row.push_back(states.intern(rules.afterClass(states[state], classes[row.size()])));
            }
        }
    }
    for (uint32_t& count = result.classifier.classCount; count < classes.size(); ++count)
        result.classes.push_back(classes[count]);
    return result;
}

KeyedClassifier pairClassifiers(const Classifier& a, const Classifier& b, Bdds& bdds)
{
    const auto edges = [&](const ClassifierKey& state, bool pops) {
        KeyedEdges pairs;
        for (const Classifier::Edge& first : edgesOf(a, state[0], pops)) {
            for (const Classifier::Edge& second : edgesOf(b, state[1], pops))
                pairs.push_back({bdds.both(first.letters, second.letters), {first.target, second.target}});
        }
        return pairs;
    };
    const auto afterClass = [&](const ClassifierKey& state, const ClassifierKey& inner) {
        return ClassifierKey{a.states[state[0]].afterClass[inner[0]],
                             b.states[state[1]].afterClass[inner[1]]};
    };
    return exploreClassifier({{0, 0}, edges, afterClass}, bdds);
}

KeyedClassifier projectClassifier(const Classifier& classifier, int variable, Bdds& bdds)
{
    const auto edges = [&](const ClassifierKey& states, bool pops) {
        Edges all;
        for (const uint32_t state : states) {
            for (const auto& [letters, target] : edgesOf(classifier, state, pops))
                all.push_back({bdds.exists(variable, letters), target});
        }
        all = merged(all, bdds);
        std::vector<Bdd> labels(all.size());
        std::ranges::transform(all, labels.begin(), &Classifier::Edge::letters);
        KeyedEdges subsets;
        const auto classes = letterClasses(std::move(labels), std::numeric_limits<size_t>::max(), bdds);
        for (const Bdd letters : classes.value()) {
            ClassifierKey targets;
            for (const Classifier::Edge& edge : all) {
                if (bdds.implies(letters, edge.letters))
                    targets.push_back(edge.target);
            }
            if (!targets.empty())
                subsets.emplace_back(letters, std::move(targets));
        }
        return subsets;
    };
    const auto afterClass = [&](const ClassifierKey& states, const ClassifierKey& inners) {
        ClassifierKey targets;
        for (const uint32_t state : states) {
            bdds.budget().poll();
            for (const uint32_t inner : inners)
                targets.push_back(classifier.states[state].afterClass[inner]);
        }
        sortUniquely(targets);
        return targets;
    };
    return exploreClassifier({{0}, edges, afterClass}, bdds);
}

KeyedClassifier minimizeClassifier(const Classifier& classifier, std::vector<uint32_t> colours, Bdds& bdds)
{
    Partition partition{std::vector<uint32_t>(classifier.states.size(), 0), std::move(colours)};
    for (Partition old; partition != old;)
        old = std::exchange(partition, partition.refined(classifier, bdds));
    const auto edges = [&](const ClassifierKey& state, bool pops) {
        KeyedEdges keyed;
        for (const auto& [letters, target] :
             partition.renamed(edgesOf(classifier, state[0], pops), pops, bdds))
            keyed.push_back({letters, {target}});
        return keyed;
    };
    const auto afterClass = [&](const ClassifierKey& state, const ClassifierKey& inner) {
        return ClassifierKey{partition.states[classifier.states[state[0]].afterClass[inner[0]]]};
    };
    return exploreClassifier({{0}, edges, afterClass}, bdds);
}

} // namespace nestor
