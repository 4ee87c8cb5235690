// Both engines and the lowering against the plain semantics, on random models with entities and numbers.

#include "core/check/explore.h"
#include "core/check/inquiry.h"
#include "core/lowering/lower.h"
#include "core/model/data.h"
#include "core/semantics/catalogue.h"
#include "core/semantics/evaluate.h"
#include "core/semantics/lasso.h"
#include "core/semantics/next_steps.h"
#include "tests/check/checking.h"
#include "tests/support/random_data_model.h"
#include "tests/support/reference_search.h"

#include <gtest/gtest.h>

#include <numeric>

namespace nestor::test {
namespace {

const Limits effort{.polls = 30'000};
constexpr engine::Work allowance = 30 * engine::millisecond;
const std::string z3 = "z3";

/// NESTOR_FIRST_SEED lets several programs share one long run.
uint64_t firstSeed()
{
    const char* first = std::getenv("NESTOR_FIRST_SEED");
    return first != nullptr ? std::stoull(first) : 0;
}

class RandomDataModels : public testing::Test {
protected:
    void forEach(uint64_t usual, int properties, const std::function<void(const Model&, uint64_t)>& test)
    {
        for (uint64_t seed = firstSeed(); seed < firstSeed() + seedCount(usual); ++seed) {
            const std::string text = randomDataModelText(
                seed, {.catalogue = seed % 5 == 0, .older = seed % 2 == 0, .properties = properties});
            SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
            ASSERT_NO_FATAL_FAILURE(test(modelOf(text), seed));
        }
        for (const auto& [name, count] : m_counts)
            RecordProperty(name, std::to_string(count));
    }

    CheckResult bounded(const Model& model, CheckId check, int bound)
    {
        CheckResult result = checked(model, check, bound, effort);
        EXPECT_NE(result.stopReason, StopReason::InternalError)
            << model.checks[check].name << ": " << result.stopDetail;
        ++m_counts[result.verdict == Verdict::Unknown ? "cut short" : "bounded verdicts"];
        return result;
    }

    std::map<std::string, size_t> m_counts;
};

bool isSought(const Model& model, CheckId check, const Database& database)
{
    Budget budget;
    return holds(model, database, *model.checks[check].formula, {}, budget)
           == (model.checks[check].kind == CheckKind::Reachable);
}

std::vector<CheckId> allChecks(const Model& model)
{
    std::vector<CheckId> checks(model.checks.size());
    std::iota(checks.begin(), checks.end(), 0);
    return checks;
}

/// Of a few random runs from random catalogues.
std::vector<Database> randomDatabases(const Model& model, std::optional<int> bound, int size, uint64_t seed)
{
    Budget budget;
    std::vector<Database> databases;
    for (uint64_t run = 0; run < 2; ++run) {
        const std::optional<Catalogue> catalogue =
            randomCatalogue(model, size - static_cast<int>(run), seed + run, budget);
        if (!catalogue)
            continue;
        databases.emplace_back(model, *catalogue);
        for (Transition& step : randomSteps(model, databases.back(), bound, 6, seed + run, budget))
            databases.push_back(std::move(step.target));
    }
    return databases;
}

TEST_F(RandomDataModels, TheEnginesAndThePlainSemanticsAgree)
{
    forEach(100, 0, [&](const Model& model, uint64_t seed) {
        const std::vector<Database> within = randomDatabases(model, model.bound, 2, seed);
        const std::vector<Database> beyond = randomDatabases(model, std::nullopt, 3, seed);
        const std::optional<ReferenceSearch> reference =
            hasCatalogue(model) ? std::nullopt : std::optional(ReferenceSearch(model, model.bound, 40));
        engine::Effort work{{}, {}};
        prover::Groundwork groundwork(model, work);
        for (const CheckId check : allChecks(model)) {
            SCOPED_TRACE(model.checks[check].name);
            const auto isFound = [&](const Database& database) { return isSought(model, check, database); };
            const CheckResult result = bounded(model, check, model.bound);
            // The prover is asked on its own, as in proveChecks() a bounded search would answer first.
            const bool isRefuted = result.trace || std::ranges::any_of(beyond, isFound);
            const Model& plain = groundwork.model();
            engine::Inquiry inquiry(groundwork, engine::questionOf(plain, plain.checks[check]), z3);
            // The judge costs most, and can add a contradiction only where there is a trace.
            if (isRefuted ? seed % model.checks.size() == static_cast<size_t>(check) : seed % 8 == 0)
                inquiry.prove(allowance);
            else if (!isRefuted)
                m_counts["lemmas, not judged"] += inquiry.seemsProvable(allowance) ? 1 : 0;
            const engine::Finding& proof = inquiry.finding();
            m_counts["proofs"] += proof.argument ? 1 : 0;
            m_counts["traces"] += proof.trace ? 1 : 0;
            ASSERT_FALSE(proof.argument && isRefuted);
            if (result.verdict == Verdict::Unknown)
                continue;
            ASSERT_TRUE(result.trace || std::ranges::none_of(within, isFound));
            ASSERT_FALSE(result.exact && !result.trace && proof.trace);
            if (const ReferenceVerdict expected = reference ? reference->verdict(check) : ReferenceVerdict();
                expected.verdict != Verdict::Unknown) {
                ASSERT_EQ(result.verdict, expected.verdict);
                ASSERT_TRUE(result.stopReason || result.exact == expected.exact);
                ASSERT_EQ(result.trace.value_or(Trace()).steps.size(),
                          expected.trace.value_or(Trace()).steps.size());
            }
        }
    });
    EXPECT_GT(m_counts["bounded verdicts"], seedCount(300));
    EXPECT_GT(m_counts["proofs"], seedCount(10));
}

TEST_F(RandomDataModels, ExploreCountsTheDatabasesOfThePlainSemantics)
{
    forEach(100, 0, [&](const Model& model, uint64_t) {
        if (hasCatalogue(model))
            return;
        const ReferenceSearch reference(model, model.bound, SIZE_MAX, 2);
        ASSERT_EQ(explore(model, {.depth = 2, .threads = 1}).configurations,
                  reference.configurations().size());
    });
}

/// Each lasso that any property has is a run, and so no other property may pass that is false of it.
TEST_F(RandomDataModels, NoPropertyPassesThatALassoRefutes)
{
    forEach(40, 3, [&](const Model& model, uint64_t) {
        std::vector<CheckResult> results;
        for (const CheckId check : allChecks(model)) {
            if (model.checks[check].kind == CheckKind::Property)
                results.push_back(bounded(model, check, 1));
        }
        for (const CheckResult& source : results) {
            if (!source.trace)
                continue;
            Budget budget;
            LassoEvaluator lasso(model, *source.trace, budget, 20'000);
            for (const CheckResult& other : results) {
                if (other.trace || other.verdict == Verdict::Unknown)
                    continue;
                const std::optional<bool> refuted = lasso.refutes(model.checks[other.check]);
                ASSERT_NE(refuted, true) << model.checks[other.check].name;
                m_counts["passes tried"] += refuted.has_value() ? 1 : 0;
            }
        }
    });
    EXPECT_GT(m_counts["passes tried"], seedCount(5));
}

TEST_F(RandomDataModels, LoweringKeepsTheVerdicts)
{
    forEach(60, 1, [&](const Model& model, uint64_t seed) {
        Budget budget;
        const Lowering lowered = lowerModel(
            model, seed % 8 == 1 ? std::vector<LoweringPass>() : std::vector{LoweringPass::Data}, budget);
        if (hasCatalogue(model) || comparesAges(model)) {
            ASSERT_EQ(lowered.diagnostics.at(0).code, "no-plain-form");
            return;
        }
        if (!lowered.model) {
            const Diagnostic& error = lowered.diagnostics.at(0);
            ASSERT_NE(error.message.english().find("limit"), std::string::npos)
                << error.notes.at(0).message.english();
            return;
        }
        for (const CheckId check : allChecks(model)) {
            const CheckResult before = bounded(model, check, 1);
            const CheckResult after = bounded(*lowered.model, check, 1 + lowered.extraBound);
            const bool comparable = lowered.diagnostics.empty() || (before.exact && after.exact);
            if (before.verdict == Verdict::Unknown || after.verdict == Verdict::Unknown || !comparable)
                continue;
            ASSERT_EQ(after.verdict, before.verdict) << model.checks[check].name << " in\n" << lowered.text;
            ++m_counts["compared"];
        }
    });
    EXPECT_GT(m_counts["compared"], seedCount(40));
}

} // namespace
} // namespace nestor::test
