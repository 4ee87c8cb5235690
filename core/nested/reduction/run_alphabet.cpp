#include "core/nested/reduction/run_alphabet.h"

#include "core/lowering/data.h"

#include <algorithm>

namespace nestor {
namespace {

constexpr size_t mostLetters = 20'000;

bool isPaperAction(const Action& action)
{
    return !action.bulk && letterVariables(action) == action.parameters
           && std::ranges::all_of(action.effects, isUnconditional);
}

} // namespace

bool isPaperModel(const Model& model)
{
    return model.types.size() <= 1 && model.constants.empty() && model.constraints.empty()
           && std::ranges::all_of(model.actions, isPaperAction) && !lowering::usesData(model);
}

RunAlphabet::RunAlphabet(const Model& model, int bound, Budget& budget)
    : m_bound(bound)
{
    add(RunLetter::initial());
    for (ActionId id = 0; id < std::ssize(model.actions); ++id) {
        const Action& action = model.actions[id];
        m_mostFresh = std::max(m_mostFresh, static_cast<int>(action.newVariables.size()));
        RunLetter letter{.action = id, .arguments = std::vector<AbstractValue>(action.parameters.size())};
        const auto advances = [bound](AbstractValue& value) {
            value.index = (value.index + 1) % bound;
            return value.index != 0;
        };
        for (bool more = bound > 0 || letter.arguments.empty(); more;
             more = std::any_of(letter.arguments.rbegin(), letter.arguments.rend(), advances)) {
            budget.poll();
            add(letter);
        }
    }
    for (int index = 0; index < bound; ++index)
        add(RunLetter::pop(index));
    for (int index = -m_mostFresh; index < bound; ++index)
        add(RunLetter::push(index));
}

void RunAlphabet::add(RunLetter letter)
{
    if (m_letters.size() == mostLetters)
        throw Interrupted(StopReason::SizeLimit, "the visible alphabet has more than 20,000 letters");
    m_numbers[letter] = static_cast<int>(m_letters.size());
    m_letters.push_back(std::move(letter));
}

std::vector<VisibleLetter> RunAlphabet::visibleLetters(const Model& model) const
{
    std::vector<VisibleLetter> visible;
    for (const RunLetter& letter : m_letters) {
        const std::string text = letterText(model, letter);
        visible.push_back({letter.kind, letter.kind == LetterKind::Internal ? '[' + text + ']' : text});
    }
    return visible;
}

std::optional<int> RunAlphabet::numberOf(const RunLetter& letter) const
{
    const auto entry = m_numbers.find(letter);
    return entry == m_numbers.end() ? std::nullopt : std::optional(entry->second);
}

std::optional<VisibleWord> RunAlphabet::spell(const RunWord& word) const
{
    VisibleWord spelled;
    for (const RunLetter& letter : word.letters) {
        const std::optional<int> number = numberOf(letter);
        if (!number)
            return std::nullopt;
        spelled.push_back(*number);
    }
    return spelled;
}

} // namespace nestor
