#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace nestor::test {

/// Finished requests pile up, so no bound is exact.
inline const std::string desk = R"(
    type Request, Clerk
    relation Open(r: Request), Done(r: Request, c: Clerk), Staff(c: Clerk), Filed(r: Request), paused
    action hire { fresh c  add Staff(c) }
    action ask { fresh r  when Staff(_)  add Open(r) }
    action answer(r, c) { when Open(r) and Staff(c) and not paused  del Open(r)  add Done(r, c) }
    action file(r) { when Done(r, _)  add Filed(r) }
    action forget(r) { when Filed(r)  del Filed(r), Done(r, _) }
    action pause { add paused }
    action resume { when paused  del paused }
)";

/// Models whose one check, the property `p`, is false.
std::vector<std::string> falseProperties();

/// With a random property and its negation, and now and then with fairness or an assumption.
std::string randomModelWithProperties(uint64_t seed);

} // namespace nestor::test
