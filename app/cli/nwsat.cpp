#include "app/cli/inputs.h"
#include "core/base/supervision.h"
#include "core/json/json.h"
#include "core/nested/logic/parse.h"
#include "core/nested/logic/satisfiability.h"
#include "core/text/encoding.h"

#include <fmt/format.h>

namespace nestor::cli {
namespace {

const char* nameOf(WordLength length)
{
    return length == WordLength::Finite ? "finite" : "infinite";
}

std::string answerText(const NestedFormulas& formulas, WordLength length,
                       const std::optional<NestedWitness>& witness)
{
    if (!witness)
        return fmt::format("unsatisfiable over {} words\n", nameOf(length));
    std::string text = fmt::format("satisfiable over {} words", nameOf(length));
    for (size_t position = 0; position < witness->letters.size(); ++position) {
        if (position == witness->loop || position == 0)
            text += position == witness->loop ? "\n  loop:" : "\n  word:";
        text += ' ' + formulas.alphabet()[witness->letters[position]].text;
    }
    const Nesting nesting = nestingOf(formulas.alphabet(), witness->letters);
    for (const auto& arc : nesting.arcs)
        text += fmt::format("{} {} ~> {}", arc == nesting.arcs.front() ? "\n  arcs:" : ",", arc.first,
                            arc.second);
    for (const auto& [variable, positions] : witness->valuation) {
        const std::string members = fmt::format("{}", fmt::join(positions, ", "));
        text += "\n  " + formulas.name(variable) + " = "
                + (formulas.isSet(variable) ? '{' + members + '}' : members);
    }
    return text + '\n';
}

std::string witnessJson(const NestedFormulas& formulas, const NestedWitness& witness)
{
    std::vector<std::string> letters;
    letters.reserve(witness.letters.size());
    for (const int letter : witness.letters)
        letters.push_back(jsonString(formulas.alphabet()[letter].text));
    JsonMembers values;
    for (const auto& [variable, positions] : witness.valuation) {
        const std::string members = fmt::format("{}", fmt::join(positions, ", "));
        values.emplace_back(formulas.name(variable),
                            formulas.isSet(variable) ? '[' + members + ']' : members);
    }
    return jsonObject({{"letters", jsonArray(letters)},
                       {"loop", jsonInteger(witness.loop)},
                       {"arcs", arcsJson(nestingOf(formulas.alphabet(), witness.letters))},
                       {"values", jsonObject(values)}});
}

int evaluateOnWord(NestedProblem& problem, const Arguments& arguments, Budget& budget, const Console& console)
{
    const SourceFile source{"<word>", decodeText(*arguments.text("--word")).text};
    NestedFormulas& formulas = problem.formulas;
    VisibleWord word = orLocatedError(readVisibleWord(formulas.alphabet(), source.text), source, console);
    const NestedFormula closed = formulas.exists(formulas.freeVariables(problem.formula), problem.formula);
    const bool holds = NestedEvaluator(formulas, std::move(word), budget).holds(closed);
    console.out << (arguments.has("--json") ? jsonObject({{"format", "1"}, {"holds", jsonBoolean(holds)}})
                                            : jsonBoolean(holds))
                << '\n';
    return holds ? exitSuccess : exitFailure;
}

std::vector<WordLength> lengthsOf(const NestedProblem& problem, const Arguments& arguments)
{
    if (arguments.has("--finite") != arguments.has("--infinite"))
        return {arguments.has("--finite") ? WordLength::Finite : WordLength::Infinite};
    if (problem.length && !arguments.has("--finite"))
        return {*problem.length};
    return {WordLength::Finite, WordLength::Infinite};
}

int runNwsat(const Arguments& arguments, const Console& console)
{
    const SourceFile source = readSource(*arguments.text("FILE"), console);
    const auto shared =
        std::make_shared<NestedProblem>(orLocatedError(readNestedProblem(source.text), source, console));
    NestedProblem& problem = *shared;
    Budget budget(limitsOf(arguments), console.stop);
    if (arguments.has("--word"))
        return evaluateOnWord(problem, arguments, budget, console);
    bool satisfiable = false;
    std::vector<std::string> results;
    for (const WordLength length : lengthsOf(problem, arguments)) {
        const auto witness = supervised(budget.rest(), console.stop, [shared, length](Budget& rest) {
            return findNestedWitness(shared->formulas, shared->formula, length, rest);
        });
        satisfiable = satisfiable || witness;
        results.push_back(
            jsonObject({{"words", jsonString(nameOf(length))},
                        {"satisfiable", jsonBoolean(witness.has_value())},
                        {"witness", witness ? witnessJson(problem.formulas, *witness) : "null"}}));
        if (!arguments.has("--json"))
            console.out << answerText(problem.formulas, length, witness) << std::flush;
    }
    if (arguments.has("--json"))
        console.out << jsonObject({{"format", "1"}, {"results", jsonArray(results, 2)}}) << '\n';
    return satisfiable ? exitSuccess : exitFailure;
}

} // namespace

Command nwsatCommand()
{
    return {"nwsat", "Decide whether an MSO formula holds of some nested word",
            "nestor nwsat samples/first_push_meets_first_pop.nw --finite",
            withLimitOptions(
                {{"FILE", "", "An alphabet and a formula, as reduce prints them, or - for standard input"},
                 {"--finite", "", "Only finite words (default: as the file says, or else both)"},
                 {"--infinite", "", "Only infinite words"},
                 {"--word", "LETTERS", "Evaluate the formula on this finite word instead"},
                 jsonOption()}),
            runNwsat};
}

} // namespace nestor::cli
