#pragma once

#include "core/base/budget.h"
#include "core/nested/logic/formulas.h"
#include "core/nested/run_word.h"

#include <map>

namespace nestor {

/// Whether the model is a DMS just as the paper has it: one type at most, no constant and no extension.
[[nodiscard]] bool isPaperModel(const Model& model);

/// The visible alphabet of such a model at a bound (the paper's Section 6.3).
class RunAlphabet {
public:
    /// Throws Interrupted if there are too many letters: an action has `bound ^ parameters` of them.
    RunAlphabet(const Model& model, int bound, Budget& budget);

    [[nodiscard]] int bound() const { return m_bound; }
    [[nodiscard]] int mostFresh() const { return m_mostFresh; } ///< The paper's η.
    [[nodiscard]] const std::vector<RunLetter>& letters() const { return m_letters; }
    [[nodiscard]] std::vector<VisibleLetter> visibleLetters(const Model& model) const;

    [[nodiscard]] std::optional<int> numberOf(const RunLetter& letter) const;
    /// Nothing if the word has a letter of another alphabet.
    [[nodiscard]] std::optional<VisibleWord> spell(const RunWord& word) const;

private:
    void add(RunLetter letter);

    int m_bound;
    int m_mostFresh = 0;
    std::vector<RunLetter> m_letters;
    std::map<RunLetter, int> m_numbers;
};

} // namespace nestor
