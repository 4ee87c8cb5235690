#include "tests/nested/random_words.h"

#include "core/nested/encoding.h"

namespace nestor::test {
namespace {

RunLetter randomLetter(const Model& model, int bound, std::mt19937& random)
{
    const auto index = [&] { return static_cast<int>(random() % std::max(bound, 1)); };
    switch (random() % 8) {
    case 0: return RunLetter::initial();
    case 1: return RunLetter::pop(index());
    case 2: return RunLetter::push(index());
    case 3: return RunLetter::push(-1 - static_cast<int>(random() % 2));
    default: break;
    }
    RunLetter letter{.action = random() % model.actions.size()};
    for (size_t count = letterVariables(model.actions[*letter.action]).size(); count > 0; --count)
        letter.arguments.push_back({false, index()});
    return letter;
}

} // namespace

Trace randomRun(const Model& model, size_t length, std::mt19937& random)
{
    Budget budget;
    Trace trace{model.bound};
    for (Database database(model); trace.steps.size() < length;) {
        const std::vector<Transition> steps = enabledSteps(model, database, model.bound, budget);
        if (steps.empty())
            break;
        const Transition& taken = steps[random() % steps.size()];
        trace.steps.push_back(taken.step);
        database = taken.target;
    }
    return trace;
}

RunWord wordOf(const Model& model, const Trace& trace)
{
    Budget budget;
    return std::get<RunWord>(encode(model, trace, budget));
}

RunWord mutated(const Model& model, RunWord word, std::mt19937& random)
{
    std::vector<RunLetter>& letters = word.letters;
    const auto place = letters.begin() + random() % letters.size();
    const BlockSpan block = blocksOf(word)[random() % blocksOf(word).size()];
    switch (random() % 6) {
    case 0: letters.erase(place); break;
    case 1: letters.insert(place + 1, randomLetter(model, word.bound, random)); break;
    case 2: std::iter_swap(place, place + 1 == letters.end() ? letters.begin() : place + 1); break;
    case 3: letters.erase(letters.begin() + block.begin, letters.begin() + block.end); break;
    case 4:
        for (AbstractValue& argument : letters[block.begin].arguments)
            argument = {false, static_cast<int>(random() % std::max(word.bound, 1))};
        break;
    default: *place = randomLetter(model, word.bound, random);
    }
    return word;
}

} // namespace nestor::test
