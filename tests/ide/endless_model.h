#pragma once

#include <string>

namespace nestor::test {

/// Its 2^40 databases keep a search busy for as long as any test needs.
inline std::string endlessModel()
{
    std::string text = "relation On/1, never\nconst c0";
    for (int i = 1; i < 40; ++i)
        text += ", c" + std::to_string(i);
    return text + "\naction on(x) { add On(x) }\naction off(x) { del On(x) }\n"
           + "action impossible { when exists x. On(x) and not On(x)  add never }\n"
           + "reachable quick: exists x. On(x)\ninvariant endless: not never or exists x. On(x)\n";
}

} // namespace nestor::test
