// The plain semantics reads a model as it is written, and reads its translations. They must agree.

#include "core/model/data.h"
#include "core/model/print.h"
#include "core/nested/encoding.h"
#include "core/nested/run_word_text.h"
#include "core/plain/plain_form.h"
#include "core/semantics/catalogue.h"
#include "core/semantics/evaluate.h"
#include "core/semantics/names.h"
#include "core/semantics/next_steps.h"
#include "core/typing/load.h"
#include "tests/check/checking.h"
#include "tests/support/random_data_model.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

constexpr int stepsOfWalk = 10;

/// Each step by its names, with what it needs and does.
std::vector<std::string> describedSteps(const Model& model, const Database& database, Budget& budget)
{
    std::vector<std::string> texts;
    for (const Transition& transition : enabledSteps(model, database, {}, budget)) {
        std::vector<std::string> changes;
        changes.reserve(transition.change.removed.size() + transition.change.added.size());
        for (const Fact& fact : transition.change.removed)
            changes.push_back(" -" + factText(model, fact));
        for (const Fact& fact : transition.change.added)
            changes.push_back(" +" + factText(model, fact));
        std::ranges::sort(changes);
        texts.push_back(stepText(model, transition.step) + " needs " + std::to_string(transition.needs));
        for (const std::string& change : changes)
            texts.back() += change;
    }
    std::ranges::sort(texts);
    return texts;
}

struct Walk {
    Trace trace;
    std::vector<Database> databases;
};

Walk randomWalk(const Model& model, uint64_t seed, Budget& budget)
{
    const std::optional<Catalogue> catalogue = randomCatalogue(model, 2, seed, budget);
    if (!catalogue)
        return {};
    Walk walk{{.catalogue = *catalogue}, {Database(model, *catalogue)}};
    for (const Transition& step : randomSteps(model, walk.databases[0], {}, stepsOfWalk, seed, budget)) {
        walk.trace.steps.push_back(step.step);
        walk.databases.push_back(step.target);
    }
    return walk;
}

/// `other` has the same names.
void expectSameRuns(const Model& model, const Model& other, uint64_t seed)
{
    Budget budget;
    const Walk walk = randomWalk(model, seed, budget);
    const auto renamed = [&](Tuple values) {
        for (Value& value : values) {
            if (!value.isConstant())
                continue;
            const Constant& constant = model.constants[value.constantId()];
            const TypeId type = findByName(other.types, model.types[constant.type].name).value();
            value = Value::constant(findConstant(other, type, constant.name).value());
        }
        return values;
    };
    Catalogue catalogue{renamed(walk.trace.catalogue.values)};
    for (const auto& [relation, values] : walk.trace.catalogue.facts)
        catalogue.facts.push_back(
            {findByName(other.relations, model.relations[relation].name).value(), renamed(values)});
    Database twin(other, catalogue);
    for (size_t index = 0; index < walk.databases.size(); ++index) {
        const Database& database = walk.databases[index];
        ASSERT_EQ(describedSteps(other, twin, budget), describedSteps(model, database, budget))
            << "at step " << index;
        for (size_t check = 0; check < model.checks.size(); ++check) {
            ASSERT_EQ(holds(other, twin, *other.checks[check].formula, {}, budget),
                      holds(model, database, *model.checks[check].formula, {}, budget))
                << model.checks[check].name << " at step " << index;
        }
        if (index == walk.trace.steps.size())
            break;
        const auto& [action, arguments, newValues] = walk.trace.steps[index];
        const Step step{action, renamed(arguments), renamed(newValues)};
        twin = std::get<Transition>(fire(other, twin, step, {}, budget)).target;
    }
}

void forRandomModels(uint64_t firstSeed, uint64_t usual,
                     const std::function<void(const Model&, uint64_t)>& test)
{
    for (uint64_t seed = firstSeed; seed < firstSeed + seedCount(usual); ++seed) {
        const std::string text = randomDataModelText(seed, {.catalogue = seed % 4 == 0});
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        ASSERT_NO_FATAL_FAILURE(test(modelOf(text), seed));
    }
}

TEST(RandomData, ThePlainFormHasTheSameStepsAndChecks)
{
    size_t misfits = 0;
    forRandomModels(0, 400, [&](const Model& model, uint64_t seed) {
        Budget budget;
        const PlainForm form = plainForm(model, budget);
        ASSERT_FALSE(hasNotation(*form.model));
        expectSameRuns(model, *form.model, seed);
        const Walk walk = randomWalk(model, seed, budget);
        misfits += model.checks.back().implicit && !walk.databases.empty()
                   && !holds(model, walk.databases.back(), *model.checks.back().formula, {}, budget);
    });
    EXPECT_GT(misfits, seedCount(40));
}

TEST(RandomData, AStepMisfitsOnlyInAModelThatHasTheCheck)
{
    size_t without = 0;
    forRandomModels(1'000'000, 300, [&](const Model& model, uint64_t seed) {
        Budget budget;
        for (ActionId action = 0; action < std::ssize(model.actions); ++action) {
            const auto names = [&](const FormulaPtr& part) { return part->operands[0]->symbol == action; };
            if (model.checks.back().implicit
                && std::ranges::any_of(model.checks.back().formula->operands, names))
                continue;
            ++without;
            for (const Database& database : randomWalk(model, seed, budget).databases)
                ASSERT_FALSE(misfitStep(model, database, action, budget)) << model.actions[action].name;
        }
    });
    EXPECT_GT(without, seedCount(300));
}

TEST(RandomData, APrintedModelHasTheSameStepsAndChecks)
{
    forRandomModels(2'000'000, 200, [&](const Model& model, uint64_t seed) {
        const std::string text = printModel(model);
        SCOPED_TRACE(text);
        expectSameRuns(model, modelOf(text), seed);
    });
}

TEST(RandomData, APlainFormulaInTheUsersWordsLoadsAndMeansTheSame)
{
    forRandomModels(3'000'000, 200, [&](const Model& model, uint64_t seed) {
        Budget budget;
        const PlainForm form = plainForm(model, budget);
        const Walk walk = randomWalk(model, seed, budget);
        for (size_t check = 0; check < model.checks.size(); ++check) {
            const std::string text = printFormula(
                *form.model, *inUsersWords(form, *form.model, *form.model->checks[check].formula));
            const FormulaResult loaded = loadQuery(model, text);
            ASSERT_TRUE(loaded.model) << text << "\n" << loaded.diagnostics[0].message.english();
            ASSERT_TRUE(loaded.freeVariables.empty()) << text;
            for (const Database& database : walk.databases) {
                ASSERT_EQ(holds(*loaded.model, database, *loaded.formula, {}, budget),
                          holds(model, database, *model.checks[check].formula, {}, budget))
                    << model.checks[check].name << ": " << text;
            }
        }
    });
}

TEST(RandomData, ARunIsAWordUnlessItHasACatalogue)
{
    forRandomModels(4'000'000, 150, [&](const Model& model, uint64_t seed) {
        Budget budget;
        const Trace trace = randomWalk(model, seed, budget).trace;
        const auto encoded = encode(model, trace, budget);
        ASSERT_EQ(std::holds_alternative<RefusedStep>(encoded), seed % 4 == 0);
        if (seed % 4 == 0)
            return;
        for (const auto write : {writeWordText, writeWordJson}) {
            const std::string text = write(model, std::get<RunWord>(encoded));
            const DecodedWord decoded =
                decode(model, std::get<ParsedWord>(readWord(model, text)).word, budget);
            ASSERT_FALSE(decoded.fault) << text << decoded.fault->reason.english();
            ASSERT_EQ(decoded.trace.steps, trace.steps) << text;
        }
    });
}

} // namespace
} // namespace nestor::test
