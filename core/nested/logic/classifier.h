#pragma once

#include "core/automata/bdd.h"

#include <functional>

namespace nestor {

/// A deterministic automaton that sorts *stretches* into classes. A stretch is a push, its pop and all in
/// between. From state 0 it reads the push, then internal letters and the classes of inner stretches, and
/// then the pop. It is bottom-up, so plain subsets determinise it and it has one minimal form.
struct Classifier {
    struct Edge {
        Bdd letters;
        uint32_t target;
    };

    struct State {
        std::vector<Edge> steps; ///< To states: on the pushes from state 0, and else on internal letters.
        std::vector<Edge> pops; ///< To classes.
        std::vector<uint32_t> afterClass; ///< State 0, which nothing leads back to, has no entries.
    };

    std::vector<State> states;
    uint32_t classCount = 0;
};

/// What a construction calls a state or class until it has a number.
using ClassifierKey = std::vector<uint32_t>;
using KeyedEdges = std::vector<std::pair<Bdd, ClassifierKey>>;

struct ClassifierRules {
    ClassifierKey start;
    std::function<KeyedEdges(const ClassifierKey& state, bool pops)> edges;
    std::function<ClassifierKey(const ClassifierKey& state, const ClassifierKey& inner)> afterClass;
};

struct KeyedClassifier {
    Classifier classifier;
    std::vector<ClassifierKey> classes;
};

/// The states and classes that some stretch reaches under the rules.
[[nodiscard]] KeyedClassifier exploreClassifier(const ClassifierRules& rules, Bdds& bdds);

// The key of each class of a result lists the classes of the operands that it stands for.

/// Runs both at once.
[[nodiscard]] KeyedClassifier pairClassifiers(const Classifier& a, const Classifier& b, Bdds& bdds);
/// Runs it under every marking with the variable.
[[nodiscard]] KeyedClassifier projectClassifier(const Classifier& classifier, int variable, Bdds& bdds);
/// Merges all that it can without merging classes of different `colours`, and drops what is not reached.
[[nodiscard]] KeyedClassifier minimizeClassifier(const Classifier& classifier, std::vector<uint32_t> colours,
                                                 Bdds& bdds);

} // namespace nestor
