#pragma once

#include <string>

namespace nestor::test {

/// A counter of 40 bits. It is full only after 2^40 steps, so `endless` keeps both a search and the prover
/// busy for as long as any test needs.
inline std::string endlessModel()
{
    std::string constants = "c0";
    std::string order = "Below(c0, c1)";
    for (int high = 1; high < 40; ++high) {
        constants += ", c" + std::to_string(high);
        for (int low = 0; low < high && high > 1; ++low)
            order += ", Below(c" + std::to_string(low) + ", c" + std::to_string(high) + ')';
    }
    return "relation On/1, Below/2\nconst " + constants + "\ninit { " + order + " }\n"
           + "action count(x) {\n  when not On(x) and forall y. Below(y, x) -> On(y)\n"
           + "  add On(x)\n  for y when Below(y, x) { del On(y) }\n}\n"
           + "reachable quick: exists x. On(x)\ninvariant endless: exists x. not On(x)\n";
}

} // namespace nestor::test
