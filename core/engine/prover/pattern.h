#pragma once

#include "core/engine/prover/samples.h"

namespace nestor::prover {

/// A variable of a pattern, from 0, or the complement of a constant's id.
using Place = int;

struct Literal {
    PredicateId predicate = 0;
    bool positive = true;
    absl::InlinedVector<Place, 4> places;

    bool operator==(const Literal&) const = default;
};

/// What a lemma forbids: that some values make all these literals true. It means the same in every instance.
///
/// Each variable of a type that grows is *held*: a positive literal shows it to be active. Otherwise a
/// pattern could spell out "no quote at all" slot by slot, which is true of one size only.
struct Pattern {
    std::vector<TypeId> variables;
    std::vector<Literal> literals;
    std::vector<std::pair<Place, Place>> apart; ///< These differ. The first is a variable.

    bool operator==(const Pattern&) const = default;
};

/// Says that the pattern occurs, over new variables of the system.
[[nodiscard]] Fo occurrenceOf(const Pattern& pattern, System& system);

/// "No two facts of the relation agree in these columns and differ in that one", for the likely choices.
[[nodiscard]] std::vector<Pattern> keysOf(const System& system, PredicateId relation);

/// Some samples, as the lanes of their blocks. No entry is empty.
using SampleSet = std::vector<std::pair<uint32_t, Lanes>>;

/// Looks for patterns in samples, which must not grow meanwhile.
class Matcher {
public:
    struct Match {
        Elements values; ///< By variable; -1 for one that is in no literal.
        SampleSet samples;
    };

    explicit Matcher(Samples& samples);

    [[nodiscard]] std::optional<Match> find(const Pattern& pattern);
    /// Those of the samples in which the literal is true of these values.
    void narrow(const SampleSet& samples, const Literal& literal, const Elements& values,
                SampleSet& narrowed);

private:
    bool search(const Pattern& pattern, size_t depth, size_t place);

    Samples& m_samples;
    Elements m_values;
    std::vector<const Literal*> m_order;
    std::vector<SampleSet> m_sets; ///< By depth; the first has all the samples.
};

} // namespace nestor::prover
