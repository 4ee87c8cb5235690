// The prover against the bounded engine and the plain semantics, on seeded random models. It is asked on its
// own, since in proveChecks() a bounded search would answer most of these first.

#include "core/check/proof_search.h"
#include "core/model/print.h"
#include "core/semantics/evaluate.h"
#include "core/semantics/lasso.h"
#include "core/semantics/replay.h"
#include "tests/check/checking.h"
#include "tests/prover/examples.h"
#include "tests/prover/proving.h"
#include "tests/support/random_model.h"
#include "tests/support/random_query.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

const Limits boundedEffort{.polls = 30'000};
const std::string z3 = "z3";

class Prover {
public:
    explicit Prover(const Model& model)
        : m_groundwork(model, m_effort)
    {
    }

    engine::Finding findingFor(CheckId check, engine::Work allowance)
    {
        const Model& model = m_groundwork.model();
        engine::Inquiry inquiry(m_groundwork, engine::questionOf(model, model.checks[check]), z3);
        inquiry.prove(allowance);
        EXPECT_FALSE(inquiry.lacksJudge()) << inquiry.finding().obstacle->detail;
        inquiry.hunt(allowance / 8);
        return inquiry.finding();
    }

private:
    engine::Effort m_effort{{}, {}};
    prover::Groundwork m_groundwork;
};

struct Outcomes {
    size_t proofs = 0;
    size_t traces = 0;
    size_t undecided = 0;

    void count(const engine::Finding& finding)
    {
        ++(finding.argument ? proofs : finding.trace ? traces : undecided);
    }
    ~Outcomes()
    {
        testing::Test::RecordProperty("proofs", std::to_string(proofs));
        testing::Test::RecordProperty("traces", std::to_string(traces));
        testing::Test::RecordProperty("undecided", std::to_string(undecided));
    }
};

/// The databases of a few random runs with no bound.
std::vector<Database> randomDatabases(const Model& model, uint64_t seed)
{
    Dice dice(seed);
    Budget budget;
    std::vector<Database> databases;
    for (int run = 0; run < 4; ++run) {
        databases.emplace_back(model);
        for (int tries = 0; tries < 16 && databases.back().stack().size() < 8; ++tries) {
            std::vector<Database> targets;
            forEachStep(model, databases.back(), dice.below(model.actions.size()), {}, budget,
                        [&](Transition&& step) {
                            targets.push_back(std::move(step.target));
                            return targets.size() < 20;
                        });
            if (!targets.empty())
                databases.push_back(dice.pick(targets));
        }
    }
    return databases;
}

void holdAgainstBoundedEngine(const Model& model, CheckId check, const engine::Finding& finding)
{
    if (finding.argument) {
        for (const int bound : {1, 2, 3}) {
            const CheckResult result = checked(model, check, bound, boundedEffort);
            ASSERT_FALSE(result.trace)
                << model.checks[check].name << " is proved, but has a trace at bound " << bound;
            if (result.exact || result.verdict == Verdict::Unknown)
                break;
        }
    } else if (finding.trace) {
        Budget budget;
        const int bound = finding.trace->bound.value();
        const CheckResult result = checked(model, check, bound, boundedEffort);
        ASSERT_TRUE(result.trace || result.verdict == Verdict::Unknown) << model.checks[check].name;
        Trace lower = *finding.trace;
        lower.bound = bound - 1;
        ASSERT_TRUE(bound == 0
                    || (lower.loop ? unroll(model, lower, 3, budget) : replay(model, lower, budget)).refusal);
    }
}

TEST(RandomProof, OfQueriesContradictsNeitherTheBoundedEngineNorThePlainSemantics)
{
    Outcomes outcomes;
    size_t lemmas = 0;
    for (uint64_t seed = 0; seed < seedCount(200); ++seed) {
        const std::string text =
            randomModelText(seed, {.finite = seed % 4 == 0, .dense = seed % 2 == 1, .checks = 2});
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        const std::vector<Database> databases = randomDatabases(model, seed);
        Prover prover(model);
        for (const CheckId check : allChecksOf(model)) {
            const engine::Finding finding = prover.findingFor(check, 150 * engine::millisecond);
            outcomes.count(finding);
            ASSERT_NO_FATAL_FAILURE(holdAgainstBoundedEngine(model, check, finding));
            if (!finding.argument)
                continue;
            std::vector<std::string> written;
            for (const FormulaPtr& lemma : finding.argument->lemmas)
                written.push_back(printFormula(*finding.argument->vocabulary, *lemma));
            lemmas += written.size();
            const Model pasted = modelOf(withLemmas(text, written));
            Budget budget;
            for (const Database& database : databases) {
                ASSERT_EQ(holds(model, database, *model.checks[check].formula, {}, budget),
                          model.checks[check].kind == CheckKind::Invariant);
                for (size_t index = 0; index < written.size(); ++index)
                    ASSERT_TRUE(holds(pasted, database, *pasted.checks[model.checks.size() + index].formula,
                                      {}, budget))
                        << written[index];
            }
        }
    }
    EXPECT_GT(outcomes.proofs, seedCount(100));
    EXPECT_GT(outcomes.traces, seedCount(100));
    EXPECT_LT(outcomes.undecided, seedCount(10));
    EXPECT_GT(lemmas, seedCount(20));
}

TEST(RandomProof, OfPropertiesContradictsNeitherTheBoundedEngineNorTheEvaluatorOfLassos)
{
    Outcomes outcomes;
    for (uint64_t seed = 0; seed < seedCount(200); ++seed) {
        const std::string text = randomModelWithProperties(seed);
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        Prover prover(model);
        for (const CheckId check : allChecksOf(model)) {
            const engine::Finding finding = prover.findingFor(check, 50 * engine::millisecond);
            outcomes.count(finding);
            ASSERT_NO_FATAL_FAILURE(holdAgainstBoundedEngine(model, check, finding));
            Budget budget;
            ASSERT_TRUE(!finding.trace
                        || LassoEvaluator(model, *finding.trace, budget).refutes(model.checks[check])
                               == true);
        }
    }
    EXPECT_GT(outcomes.proofs, seedCount(120));
    EXPECT_GT(outcomes.traces, seedCount(120));
}

TEST(RandomVerdict, OfAllTheEnginesTogetherIsVacuousOnlyIfNoBoundHasARun)
{
    std::map<Verdict, size_t> verdicts;
    for (uint64_t seed = 0; seed < seedCount(80); ++seed) {
        const std::string text = randomModelWithProperties(3 * seed + 1);
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
        const Model model = modelOf(text);
        engine::Effort effort({}, {});
        engine::ProofContext context(model, effort, {});
        for (const CheckId check : allChecksOf(model)) {
            engine::ProofSearch search(context, check);
            search.takeTurn(120 * engine::millisecond);
            const Verdict verdict = search.result().verdict;
            ++verdicts[verdict];
            const Verdict bounded = checked(model, check, model.bound, boundedEffort).verdict;
            ASSERT_FALSE(verdict == Verdict::Vacuous
                         && (bounded == Verdict::Pass || bounded == Verdict::Fail));
            ASSERT_FALSE(verdict == Verdict::Pass && bounded == Verdict::Fail);
        }
    }
    for (const Verdict verdict : {Verdict::Pass, Verdict::Fail, Verdict::Vacuous})
        EXPECT_GT(verdicts[verdict], seedCount(4));
}

} // namespace
} // namespace nestor::test
