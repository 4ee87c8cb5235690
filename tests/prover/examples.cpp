#include "tests/prover/examples.h"

#include "tests/support/models.h"
#include "tests/support/random_model.h"
#include "tests/support/random_property.h"
#include "tests/support/random_query.h"

namespace nestor::test {

std::vector<std::string> falseProperties()
{
    std::vector<std::string> texts{
        "relation Item/1\naction make { fresh x  add Item(x) }\nproperty p: eventually false",
        "relation A/1, B/1\naction make { fresh x  when not A(_) and not B(_)  add A(x) }\n"
        "action there(x) { when A(x)  del A(x)  add B(x) }\naction back(x) { when B(x)  del B(x)  add A(x) "
        "}\n"
        "property p: eventually false",
        "relation A/1\naction put { input x  when not A(_)  add A(x) }\naction take(x) { when A(x)  del A(x) "
        "}\n"
        "property p: forall x. always (A(x) and next not A(x) -> next always not A(x))"};
    texts.push_back(texts[1] + "\nfair strong there, back");
    // NOLINTBEGIN(bugprone-suspicious-missing-comma)
    for (const char* check :
         {"property p: forall r. always (Filed(r) -> always Filed(r))",
          "property p: forall r. always (Open(r) -> eventually Done(r, _))",
          "property p under weak answer, weak resume: forall r. always (Open(r) -> eventually Done(r, _))",
          "property p under strong answer: forall r. always (Open(r) -> eventually Done(r, _))",
          "property p under weak resume: eventually always not paused",
          "property p under weak ask, weak hire: eventually always not fires ask",
          "property p: always eventually exists r. Open(r) and next Open(r)",
          "property p under weak file: forall r. always (Done(r, _) -> next next Filed(r))",
          "assume busy: always eventually exists r. Open(r) and next not Open(r)\n"
          "property p: eventually always paused",
          "property p: forall r. always (Filed(r) -> exists c. Staff(c) and previously fires answer(r, c))",
          "assume old: always (paused -> exists r. not active(r) and once Filed(r))\nproperty p: always not "
          "paused"})
        texts.push_back(desk + check);
    // NOLINTEND(bugprone-suspicious-missing-comma)
    return texts;
}

std::string randomModelWithProperties(uint64_t seed)
{
    Dice dice(seed);
    std::string text = randomModelText(
        seed, {.finite = seed % 3 == 0, .oneRun = seed % 4 == 1, .dense = seed % 4 == 2, .checks = 0});
    const Model bare = modelOf(text);
    const std::string formula =
        randomPropertyText(bare, seed, {.depth = 2 + dice.below(2), .positionVariables = dice.below(3)});
    text += "property positive: " + formula + "\nproperty negative: not " + formula + "\n";
    for (const Action& action : bare.actions) {
        if (seed % 5 < 2 && dice.chance(60))
            text += (dice.chance(50) ? "fair weak " : "fair strong ") + action.name + "\n";
    }
    if (seed % 7 == 0)
        text += "assume a: " + randomPropertyText(bare, ~seed, {.depth = 2, .dataVariables = 1}) + "\n";
    return text;
}

} // namespace nestor::test
