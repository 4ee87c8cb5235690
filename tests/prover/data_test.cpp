// Entities, ages, counts and catalogues with no bound.

#include "tests/prover/proving.h"
#include "tests/support/files.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

std::string textOf(const std::string& file)
{
    return readFile(sourcePath("tests/models/data/" + file));
}

/// The check is proved, and so are its lemmas once they are pasted into the model.
void expectProof(const std::string& text, const std::string& check)
{
    SCOPED_TRACE(check);
    const Model model = modelOf(text);
    const ProofResult proof = proved(model, check, patiently);
    ASSERT_EQ(proof.verdict, Verdict::Pass) << proof.stopDetail;
    EXPECT_EQ(proof.method, ProofMethod::Induction);
    const Model pasted = modelOf(withLemmas(text, proof.lemmas));
    for (size_t index = 0; index < proof.lemmas.size(); ++index)
        EXPECT_EQ(proved(pasted, "pasted_" + std::to_string(index), patiently).verdict, Verdict::Pass)
            << proof.lemmas[index];
}

TEST(DataProofs, EveryRowWithNoBoundHolds)
{
    std::istringstream table(textOf("expected.tsv"));
    size_t rows = 0;
    for (std::string file, check, bound, verdict;
         std::getline(table, file, '\t') && std::getline(table, check, '\t')
         && std::getline(table, bound, '\t') && std::getline(table, verdict);) {
        if (bound != "none")
            continue;
        SCOPED_TRACE(testing::Message() << file << " " << check);
        ++rows;
        const ProofResult proof = proved(modelOf(textOf(file)), check, patiently);
        EXPECT_EQ(proof.verdict, verdict == "pass" ? Verdict::Pass : Verdict::Fail) << proof.stopDetail;
        EXPECT_NO_THROW(modelOf(withLemmas(textOf(file), proof.lemmas)));
    }
    EXPECT_EQ(rows, 15U);
}

TEST(DataProofs, ALargeCountIsProvedAsANumber)
{
    std::string text = textOf("waiting_list.dms");
    text.replace(text.find("Seats = 2"), 9, "Seats = 10");
    expectProof(text, "within_capacity");
    expectProof(text, "nobody_overtaken");
    const Model tight = modelOf(text + "invariant one_fewer: count(s. Sits(s)) < Seats");
    EXPECT_EQ(proved(tight, "one_fewer", patiently).verdict, Verdict::Fail);
    EXPECT_EQ(proved(tight, "full_with_a_queue", patiently).verdict, Verdict::Pass);
}

TEST(DataProofs, ACountMayHaveParameters)
{
    const std::string text = R"(
        entity Room { }  entity Guest { room: Room? }
        action build { fresh r: Room { } }
        action arrive { fresh g: Guest { } }
        action move(g: Guest, r: Room) { when Guest(g) and count(h: Guest. h.room = r) < 5  set g.room = r }
        invariant capacity: forall r: Room. count(g: Guest. g.room = r) <= 5
        invariant tighter: forall r: Room. count(g: Guest. g.room = r) <= 4)";
    expectProof(text, "capacity");
    EXPECT_EQ(proved(modelOf(text), "tighter", patiently).verdict, Verdict::Fail);
}

TEST(DataProofs, AQueueHasAHeadAndServesEveryone)
{
    const std::string text = R"(
        type T  relation W(t: T), Done(t: T)
        action join { fresh t  add W(t) }
        action serve(t) { when W(t) and not exists s. W(s) and older(s, t)  del W(t)  add Done(t) }
        invariant has_a_head: W(_) -> enabled serve
        property is_served under weak serve: forall t. always (W(t) -> eventually Done(t)))";
    expectProof(text, "has_a_head");
    expectProof(text, "is_served");
}

TEST(DataProofs, AValueThatIsEnteredAgainKeepsItsAge)
{
    const Model model = modelOf(R"(
        type T  relation Early(t: T), Late(t: T), Gone(t: T), closed
        action early { when not closed  input t  add Early(t) }
        action drop(t) { when Early(t) and not closed  del Early(t) }
        action close { when Early(_)  add closed }
        action late { when closed  input t  add Late(t) }
        reachable back: exists e, l. Early(e) and Late(l) and not Early(l) and older(l, e))");
    EXPECT_EQ(proved(model, "back", patiently).trace.value().steps.size(), 5U);
}

TEST(DataProofs, ATraceHasNoMoreCatalogueThanItNeeds)
{
    const Model model = sharedModel("data/fleet.dms");
    EXPECT_EQ(proved(model, "vans_are_licensed", patiently).trace.value().catalogue.values.size(), 3U);
    EXPECT_EQ(proved(model, "three_on_the_road", patiently).trace.value().catalogue.values.size(), 4U);
}

TEST(DataProofs, TheConstraintsPickTheCatalogues)
{
    const std::string text = R"(
        type Person  given relation Boss(of: Person, is: Person)
        entity Claim { by: Person, signer: Person? }
        action file(p: Person) { fresh c: Claim { by: p } }
        action sign(c: Claim, p: Person) { when Boss(c.by, p)  set c.signer = p }
        invariant four_eyes: forall c: Claim. c.signer != c.by
        )";
    EXPECT_EQ(proved(modelOf(text), "four_eyes", patiently).verdict, Verdict::Fail);
    expectProof(text + "constraint not_oneself: forall p. not Boss(p, p)", "four_eyes");
    expectProof(text + "constraint seniors: forall p, q. Boss(p, q) -> older(q, p)", "four_eyes");

    const ProofResult many =
        proved(modelOf(text + "constraint many: count(p. Boss(p, _)) >= 6"), "four_eyes", patiently);
    EXPECT_EQ(many.trace.value().catalogue.values.size(), 6U);
    const ProofResult none =
        proved(modelOf(text + "constraint odd: Boss(_, _) and not Boss(_, _)"), "four_eyes", patiently);
    EXPECT_EQ(none.verdict, Verdict::Vacuous);
    EXPECT_TRUE(none.noCatalogue);
}

TEST(DataProofs, AStuckStepIsADatabaseOfTheModelAsWritten)
{
    const Model model = sharedModel("data/wallet.dms");
    const ProofResult proof = proved(model, "odd_was_spent");
    ASSERT_EQ(proof.verdict, Verdict::Unknown);
    ASSERT_TRUE(proof.stuck) << proof.stopDetail;
    for (const Fact& fact : proof.stuck->database.facts())
        EXPECT_LT(fact.relation, std::ssize(model.relations));
}

} // namespace
} // namespace nestor::test
