#include "core/nested/run_word.h"

#include <algorithm>

namespace nestor {

std::vector<VariableId> letterVariables(const Action& action)
{
    std::vector<VariableId> variables = action.bulk ? std::vector<VariableId>() : action.parameters;
    for (const NewVariable& candidate : action.newVariables) {
        if (candidate.input || candidate.overlapGroup != 0)
            variables.push_back(candidate.variable);
    }
    return variables;
}

std::vector<BlockSpan> blocksOf(const RunWord& word)
{
    std::vector<BlockSpan> blocks;
    for (size_t position = 0; position < word.letters.size(); ++position) {
        if (position == 0 || word.letters[position].kind == LetterKind::Internal)
            blocks.push_back({position, position});
        ++blocks.back().end;
    }
    return blocks;
}

Nesting nestingOf(const RunWord& word)
{
    std::vector<LetterKind> kinds(word.letters.size());
    std::ranges::transform(word.letters, kinds.begin(), &RunLetter::kind);
    return nestingOf(kinds);
}

std::string letterText(const Model& model, const RunLetter& letter)
{
    if (letter.kind != LetterKind::Internal)
        return (letter.kind == LetterKind::Push ? "push " : "pop ") + std::to_string(letter.index);
    if (!letter.action)
        return "I0";
    const Action& action = model.actions[*letter.action];
    const std::vector<VariableId> variables = letterVariables(action);
    std::string text = action.name;
    for (size_t place = 0; place < variables.size(); ++place) {
        const auto [isConstant, index] = letter.arguments[place];
        text += (place == 0 ? "(" : ", ") + model.variables[variables[place]].name + '=';
        text += isConstant ? model.constants[index].name : std::to_string(index);
    }
    if (variables.empty())
        return text == "I0" ? "I0()" : text; // An action may be named like the first letter.
    return text + ')';
}

} // namespace nestor
