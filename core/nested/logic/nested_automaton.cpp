#include "core/nested/logic/nested_automaton.h"

#include "core/automata/determinize.h"
#include "core/automata/operations.h"
#include "core/automata/reduce.h"
#include "core/base/sorted.h"

namespace nestor {
namespace {

/// What the letters read so far say about an atom. It holds if the word ends, or stays forever, at Good.
enum Finding : uint32_t { Start, Nothing, Good, Bad, Opening, Closing, FindingCount };

} // namespace

/// An atom, as the finding of each letter and a way to combine findings from left to right.
struct NestedAutomata::Atom {
    std::vector<std::pair<Bdd, Finding>> letters; ///< The first entry with a letter counts; else Nothing.
    bool goodOnlyOnce = false;

    [[nodiscard]] Finding combine(uint32_t left, uint32_t right) const
    {
        if (left == Start || left == Nothing)
            return right == Closing ? Bad : static_cast<Finding>(right);
        if (right == Nothing || (left == Good && !goodOnlyOnce))
            return static_cast<Finding>(left);
        return left == Opening && right == Closing ? Good : Bad;
    }

    /// The letters among `allowed` with what follows from each after `left`.
    [[nodiscard]] KeyedEdges after(uint32_t left, Bdd allowed, Bdds& bdds) const
    {
        KeyedEdges edges;
        for (const auto& [matching, finding] : letters) {
            edges.push_back({bdds.both(allowed, matching), {combine(left, finding)}});
            allowed = bdds.without(allowed, matching);
        }
        edges.push_back({allowed, {combine(left, Nothing)}});
        return edges;
    }
};

NestedAutomaton NestedAutomata::automatonOf(const Atom& atom) const
{
    const auto edges = [&](const ClassifierKey& state, bool pops) {
        if (state[0] == Start)
            return atom.after(Start, pops ? bddFalse : m_symbols.ofKind(LetterKind::Push), m_bdds);
        KeyedEdges after =
            atom.after(state[0], m_symbols.ofKind(pops ? LetterKind::Pop : LetterKind::Internal), m_bdds);
        for (auto& [letters, target] : after)
            target[0] = pops && target[0] == Opening ? Bad : target[0]; // Its one chance to close is gone.
        return after;
    };
    const auto afterClass = [&](const ClassifierKey& state, const ClassifierKey& inner) {
        return ClassifierKey{atom.combine(state[0], inner[0])};
    };
    const KeyedClassifier keyed = exploreClassifier({{Start}, edges, afterClass}, m_bdds);

    constexpr uint32_t accepted = FindingCount;
    BuchiGraph outline(FindingCount + 1);
    outline[accepted] = {{bddTrue, accepted, true}};
    outline[Good] = {{m_symbols.end(), accepted, true}};
    for (uint32_t state = Start; state < FindingCount; ++state) {
        for (const auto& [letters, target] : atom.after(state, m_symbols.anyLetter(), m_bdds))
            outline[state].push_back({letters, target[0], target[0] == Good});
        for (size_t inner = 0; inner < keyed.classes.size(); ++inner) {
            std::vector<bool> members(keyed.classes.size(), false);
            members[inner] = true;
            const Finding target = atom.combine(state, keyed.classes[inner][0]);
            outline[state].push_back({m_symbols.stretches(members), target, target == Good});
        }
    }
    if (!atom.goodOnlyOnce)
        outline[Good] = outline[accepted];
    return reduced(keyed.classifier, std::move(outline));
}

NestedAutomaton NestedAutomata::constant(bool truth) const
{
    const NestedAutomaton never = automatonOf({});
    return truth ? negation(never) : never;
}

NestedAutomaton NestedAutomata::firstIs(Bdd watched, Bdd wanted) const
{
    return automatonOf({{{m_bdds.both(watched, wanted), Good}, {watched, Bad}}});
}

NestedAutomaton NestedAutomata::arc(NestedVariable push, NestedVariable pop) const
{
    const Bdd x = m_symbols.mark(push);
    const Bdd y = m_symbols.mark(pop);
    return automatonOf({{{m_bdds.both(m_bdds.without(x, y), m_symbols.ofKind(LetterKind::Push)), Opening},
                         {m_bdds.both(m_bdds.without(y, x), m_symbols.ofKind(LetterKind::Pop)), Closing},
                         {m_bdds.either(x, y), Bad}}});
}

NestedAutomaton NestedAutomata::markedOnce(NestedVariable x) const
{
    return automatonOf({{{m_symbols.mark(x), Good}}, true});
}

/// Makes each edge read the new classes that stand for some old class that it read.
BuchiGraph NestedAutomata::reclassified(BuchiGraph outline, const std::vector<ClassifierKey>& classes) const
{
    absl::flat_hash_map<Bdd, Bdd> changed;
    for (auto& edges : outline) {
        for (BuchiEdge& edge : edges) {
            const auto [entry, isNew] = changed.try_emplace(edge.label);
            if (isNew) {
                std::vector<bool> members(classes.size());
                for (size_t number = 0; number < classes.size(); ++number) {
                    m_bdds.budget().poll();
                    members[number] = std::ranges::any_of(
                        classes[number], [&](uint32_t old) { return m_symbols.hasClass(edge.label, old); });
                }
                entry->second =
                    m_bdds.ifThenElse(m_symbols.anyStretch(), m_symbols.stretches(members), edge.label);
            }
            edge.label = entry->second;
        }
    }
    return outline;
}

/// Both outlines over one classifier.
std::pair<Classifier, std::vector<BuchiGraph>> NestedAutomata::aligned(const NestedAutomaton& a,
                                                                       const NestedAutomaton& b) const
{
    KeyedClassifier paired = pairClassifiers(a.classifier, b.classifier, m_bdds);
    std::vector<BuchiGraph> outlines;
    for (const NestedAutomaton* side : {&a, &b}) {
        std::vector<ClassifierKey> classes = paired.classes;
        for (ClassifierKey& key : classes)
            key = {key[outlines.size()]};
        outlines.push_back(reclassified(side->outline, classes));
    }
    return {std::move(paired.classifier), std::move(outlines)};
}

NestedAutomaton NestedAutomata::reduced(const Classifier& classifier, BuchiGraph outline) const
{
    if (m_symbols.length() == WordLength::Finite)
        rejectWhileUnmarked(outline, Symbols::endVariable, m_bdds);
    outline = simplify(std::move(outline), m_bdds);

    std::vector<Bdd> labels;
    for (const auto& edges : outline)
        std::ranges::transform(edges, std::back_inserter(labels), &BuchiEdge::label);
    sortUniquely(labels);
    Interner<std::vector<bool>> roles;
    std::vector<uint32_t> colours(classifier.classCount);
    for (uint32_t number = 0; number < classifier.classCount; ++number) {
        m_bdds.budget().poll();
        std::vector<bool> role(labels.size());
        for (size_t label = 0; label < labels.size(); ++label)
            role[label] = m_symbols.hasClass(labels[label], number);
        colours[number] = roles.intern(std::move(role));
    }
    KeyedClassifier minimal = minimizeClassifier(classifier, std::move(colours), m_bdds);
    return {std::move(minimal.classifier), reduce(reclassified(std::move(outline), minimal.classes), m_bdds)};
}

NestedAutomaton NestedAutomata::both(const NestedAutomaton& a, const NestedAutomaton& b) const
{
    const auto [classifier, outlines] = aligned(a, b);
    return reduced(classifier, intersection(outlines, m_bdds));
}

NestedAutomaton NestedAutomata::either(const NestedAutomaton& a, const NestedAutomaton& b) const
{
    const auto [classifier, outlines] = aligned(a, b);
    return reduced(classifier, unionOf(outlines));
}

NestedAutomaton NestedAutomata::negation(const NestedAutomaton& automaton) const
{
    return reduced(automaton.classifier, complement(automaton.outline, m_bdds));
}

NestedAutomaton NestedAutomata::projection(const NestedAutomaton& automaton, NestedVariable variable) const
{
    const int mark = Symbols::markVariable(variable);
    const KeyedClassifier subsets = projectClassifier(automaton.classifier, mark, m_bdds);
    return reduced(subsets.classifier,
                   reclassified(project(automaton.outline, mark, m_bdds), subsets.classes));
}

NestedAutomaton NestedAutomata::renamed(NestedAutomaton automaton, const std::vector<NestedVariable>& from,
                                        const std::vector<NestedVariable>& to) const
{
    absl::flat_hash_map<int, int> renaming;
    for (size_t index = 0; index < from.size(); ++index)
        renaming[Symbols::markVariable(from[index])] = Symbols::markVariable(to[index]);
    const auto rename = [&](Bdd& label) { label = m_bdds.import(m_bdds.table(), {label}, renaming)[0]; };
    for (Classifier::State& state : automaton.classifier.states) {
        for (auto* edges : {&state.steps, &state.pops}) {
            for (Classifier::Edge& edge : *edges)
                rename(edge.letters);
        }
    }
    for (auto& edges : automaton.outline) {
        for (BuchiEdge& edge : edges)
            rename(edge.label);
    }
    return reduced(automaton.classifier, std::move(automaton.outline));
}

} // namespace nestor
