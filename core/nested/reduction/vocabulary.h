#pragma once

#include "core/nested/reduction/run_alphabet.h"

#include <functional>

namespace nestor {

/// A value, named by its index in the block of a position.
struct IndexedValue {
    NestedVariable position = 0;
    int index = 0;
};

/// Which database a formula reads: the one that a block's step leaves, or the one that it leads to.
enum class Moment { Before, After };

/// The abbreviations for the closure in Eq, by the indices that it leads from and to.
using ReachAbbreviations = std::map<std::pair<int, int>, AbbreviationId>;

/// The preliminary formulas of the paper's Section 6.4.1, corrected as docs/nested-words.md says. Each is
/// defined in the store when it is first used.
class RunVocabulary {
public:
    RunVocabulary(const Model& model, const RunAlphabet& alphabet, NestedFormulas& formulas, Budget& budget);

    [[nodiscard]] const Model& model() const { return m_model; }
    [[nodiscard]] const RunAlphabet& alphabet() const { return m_alphabet; }
    [[nodiscard]] NestedFormulas& formulas() const { return m_formulas; }
    [[nodiscard]] const ReachAbbreviations& reachAbbreviations() const { return m_reach; }

    /// Counts a piece of work. Throws Interrupted at a limit, or once the formula is too large to be of use.
    void spend();

    using Body = std::function<NestedFormula()>;
    /// Uses the abbreviation of that name. `body` makes it, over `parameters`, if it is new.
    NestedFormula named(const std::string& name, const std::vector<NestedVariable>& parameters,
                        std::vector<NestedVariable> arguments, const char* meaning, const Body& body);
    /// The same, for one that reads a database at its last argument and speaks of values.
    NestedFormula
    namedOfValues(const std::string& family, const std::string& subject,
                  const std::vector<IndexedValue>& values, NestedVariable at, const char* meaning,
                  const std::function<NestedFormula(const std::vector<IndexedValue>&, NestedVariable)>& body);

    /// The disjunction over all indices, from -η to b - 1.
    NestedFormula someIndex(const std::function<NestedFormula(int)>& part);
    /// The disjunction over the action letters.
    NestedFormula someActionLetter(NestedVariable x,
                                   const std::function<NestedFormula(const RunLetter&)>& part);

    NestedFormula letter(const RunLetter& letter, NestedVariable x); ///< False for one of another alphabet.
    NestedFormula action(NestedVariable x);
    NestedFormula sameBlock(NestedVariable x, NestedVariable y);
    NestedFormula blockHas(const RunLetter& pushOrPop, NestedVariable x);
    NestedFormula used(IndexedValue value);
    NestedFormula step(IndexedValue from, IndexedValue to);
    NestedFormula reach(IndexedValue from, IndexedValue to);
    NestedFormula equal(IndexedValue a, IndexedValue b);
    NestedFormula pending(Moment moment, NestedVariable push, NestedVariable at);
    NestedFormula active(Moment moment, IndexedValue value, NestedVariable at);
    NestedFormula fact(Moment moment, RelationId relation, const std::vector<IndexedValue>& values,
                       NestedVariable at);
    NestedFormula recent(int index, NestedVariable at);
    NestedFormula live(IndexedValue value);

private:
    using Indices = std::vector<int>;
    /// By the indices of a fact of one relation, the letters that add it, or those that delete it.
    using Changes = std::map<Indices, std::vector<int>>;

    void collectChanges();
    NestedFormula changes(bool adds, RelationId relation, const Indices& indices, NestedVariable x);
    NestedFormula earlier(Moment moment, NestedVariable x, NestedVariable at);
    NestedFormula kept(Moment moment, RelationId relation, const Indices& indices, NestedVariable since,
                       NestedVariable at);
    NestedFormula allEqual(const Indices& indices, NestedVariable x, const std::vector<IndexedValue>& values);
    NestedFormula factWith(RelationId relation, size_t column, IndexedValue value,
                           std::vector<IndexedValue> chosen);
    NestedFormula closed();
    NestedVariable setOf(int index);
    std::vector<NestedVariable> allSets();

    const Model& m_model;
    const RunAlphabet& m_alphabet;
    NestedFormulas& m_formulas;
    Budget& m_budget;
    const NestedVariable m_x;
    const NestedVariable m_y;
    const NestedVariable m_z;
    size_t m_spent = 0;
    std::map<std::string, AbbreviationId> m_defined;
    ReachAbbreviations m_reach;
    std::vector<Changes> m_additions; ///< By relation, as are the deletions.
    std::vector<Changes> m_deletions;
};

/// The index that a letter gives a parameter or a fresh variable of its action.
[[nodiscard]] int indexOf(const Model& model, const RunLetter& letter, VariableId variable);
/// `Before` or `After`, for names.
[[nodiscard]] std::string nameOf(Moment moment);

} // namespace nestor
