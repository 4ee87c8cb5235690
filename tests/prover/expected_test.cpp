// The answers with no bound of the workflows and protocols, and the worth of their certificates.

#include "core/semantics/replay.h"
#include "tests/check/checking.h"
#include "tests/prover/proving.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

#include <regex>
#include <set>

namespace nestor::test {
namespace {

using testing::Contains;
using testing::Each;

const std::vector<std::string> z3OnInput{"z3", "-in"};
const std::vector<std::string> cvc5{"cvc5", "--lang=smt2", "--finite-model-find", "--rlimit-per=3000000"};

/// These may be unknown. Most are true for a reason that first-order lemmas cannot give.
const std::set<std::string> beyondReach{
    "auction.dms somebody_leads",         "auction.dms bid_is_decided", "termination.dms never_too_early",
    "termination.dms quiet_is_announced", "wait_die.dms no_deadlock",   "shipping.dms parcel_arrives",
    "shipping_bug.dms parcel_arrives",    "wallet.dms odd_was_spent"};

struct Sheet {
    std::string folder;
    std::string file;
    std::map<std::string, Verdict> verdicts;

    [[nodiscard]] std::string text() const
    {
        return readFile(sourcePath(folder == "others" ? "tests/models" : "samples") / folder / file);
    }
    friend std::ostream& operator<<(std::ostream& out, const Sheet& sheet) { return out << sheet.file; }
};

std::vector<Sheet> sheets()
{
    const std::map<std::string, Verdict> verdicts{
        {"pass", Verdict::Pass}, {"fail", Verdict::Fail}, {"vacuous", Verdict::Vacuous}};
    std::vector<Sheet> all;
    for (const std::string folder : {"workflows", "protocols", "others"}) {
        std::istringstream table(readFile(sourcePath("tests/models") / folder / "expected.tsv"));
        std::string line;
        for (std::getline(table, line); std::getline(table, line);) {
            std::array<std::string, 4> cells;
            std::istringstream(line) >> cells[0] >> cells[1] >> cells[2] >> cells[3];
            if (all.empty() || all.back().file != cells[0])
                all.push_back({folder, cells[0]});
            all.back().verdicts[cells[1]] = verdicts.at(cells[3]);
        }
    }
    return all;
}

void expectAccepted(const std::string& certificate)
{
    const std::regex question(R"(\n\(check-sat\))");
    const auto conditions =
        std::distance(std::sregex_iterator(certificate.begin(), certificate.end(), question), {});
    ASSERT_GT(conditions, 1);
    const std::vector<std::string> accepted(conditions, "unsat");
    EXPECT_EQ(answersOf(z3OnInput, certificate), accepted);
    // Each of its two methods runs away on a few conditions.
    std::vector<std::string> answers =
        answersOf({"cvc5", "--lang=smt2", "--full-saturate-quant", "--rlimit-per=100000"}, certificate);
    size_t start = 0;
    for (std::string& answer : answers) {
        const size_t end = certificate.find("(reset)", start + 1);
        if (answer == "unknown")
            answer = answersOf(cvc5, certificate.substr(start, end - start)).at(0);
        start = end;
    }
    EXPECT_EQ(answers, accepted);
}

/// The certificate in which the lemma says nothing, in any state.
std::string withoutLemma(const std::string& certificate, size_t lemma)
{
    const std::string start = "(define-fun lemma." + std::to_string(lemma);
    std::istringstream lines(certificate);
    std::string cut;
    for (std::string line; std::getline(lines, line);) {
        const bool defines = line.starts_with(start + " ") || line.starts_with(start + ".");
        cut += (defines ? line.substr(0, line.find(" Bool ")) + " Bool true)" : line) + "\n";
    }
    return cut;
}

class ExpectedProofs : public testing::TestWithParam<Sheet> {};

TEST_P(ExpectedProofs, EveryRowHolds)
{
    const Sheet& sheet = GetParam();
    const Model model = modelOf(sheet.text());
    std::vector<CheckId> decidable;
    std::vector<CheckId> hard;
    for (const auto& [name, verdict] : sheet.verdicts)
        (beyondReach.contains(sheet.file + " " + name) ? hard : decidable)
            .push_back(findByName(model.checks, name).value());
    std::ranges::sort(decidable);
    for (const ProofResult& result : proveChecks(model, hard, briefly))
        EXPECT_THAT(result.verdict,
                    testing::AnyOf(Verdict::Unknown, sheet.verdicts.at(model.checks[result.check].name)));

    std::vector<std::string> lemmas;
    for (const ProofResult& result : proveChecks(model, decidable, patiently)) {
        const std::string& name = model.checks[result.check].name;
        SCOPED_TRACE(name);
        ASSERT_EQ(result.verdict, sheet.verdicts.at(name)) << result.stopDetail;
        Budget budget;
        EXPECT_FALSE(result.trace && replay(model, *result.trace, budget).refusal);
        if (result.method == ProofMethod::Induction)
            expectAccepted(result.certificate);
        lemmas.insert(lemmas.end(), result.lemmas.begin(), result.lemmas.end());
    }
    const Model pasted = modelOf(withLemmas(sheet.text(), lemmas));
    for (auto check = static_cast<CheckId>(model.checks.size()); check < std::ssize(pasted.checks); ++check)
        EXPECT_FALSE(checked(pasted, check, 2, {.polls = 20'000}).trace)
            << lemmas[check - model.checks.size()];
}

INSTANTIATE_TEST_SUITE_P(Models, ExpectedProofs, testing::ValuesIn(sheets()), [](const auto& each) {
    return each.param.file.substr(0, each.param.file.find('.'));
});

TEST(Certificates, AreRefusedWithoutAnyOneOfTheirLemmas)
{
    for (const auto& [file, check] : {std::pair("protocols/lock_server.dms", "one_holder"),
                                      std::pair("protocols/toy_consensus.dms", "agreement"),
                                      std::pair("workflows/procure.dms", "line_paid_once")}) {
        const ProofResult result = proved(modelOf(readFile(sourcePath("samples") / file)), check, patiently);
        ASSERT_GE(result.lemmas.size(), 2U);
        for (size_t lemma = 1; lemma <= result.lemmas.size(); ++lemma) {
            SCOPED_TRACE(result.lemmas[lemma - 1]);
            const std::string cut = withoutLemma(result.certificate, lemma);
            EXPECT_THAT(answersOf(z3OnInput, cut), Contains("sat"));
            EXPECT_THAT(answersOf(cvc5, cut), Contains("sat"));
        }
    }
}

TEST(Hints, ThatMakeAProtocolInductiveAreProvedWithIt)
{
    for (const std::string name : {"ticket_lock", "toy_consensus"}) {
        const Model model = modelOf(readFile(sourcePath("samples/protocols/" + name + ".dms"))
                                    + readFile(sourcePath("tests/models/protocols/" + name + ".lemmas.txt")));
        EXPECT_THAT(proveChecks(model, allChecksOf(model), patiently),
                    Each(testing::Field(&ProofResult::verdict, Verdict::Pass)));
    }
}

TEST(Booking, HasItsTrueChecksProvedAndItsFalseOneRefuted)
{
    const Model model = sharedModel("booking.dms");
    for (const ProofResult& result : proveChecks(model, allChecksOf(model), patiently)) {
        const Check& check = model.checks[result.check];
        EXPECT_EQ(result.verdict, check.name == "held_offers_resume" ? Verdict::Fail : Verdict::Pass)
            << check.name;
        if (!result.trace)
            expectAccepted(result.certificate);
    }
}

} // namespace
} // namespace nestor::test
