#pragma once

#include "tests/ide/canvas_user.h"

namespace nestor::test {

/// Shipping forgets to ask for payment.
constexpr std::string_view orderModel = R"(enum Stage { open, paid, shipped }
type Courier
const van: Courier
entity Order { stage: Stage, courier: Courier?, settled: 0..1 }
var sent: 0..1 = 0
lifecycle Order.stage
action place { fresh o: Order { stage: open, settled: 0 } }
action pay(o: Order) { when o.stage = open  set o.stage = paid, o.settled = 1 }
action ship(o: Order) { when o.stage in {open, paid}  set o.stage = shipped, o.courier = van, sent = 1 }
action archive(o: Order) { when o.stage = shipped  del o }
// Nothing leaves the house unpaid.
invariant paid_first: forall o: Order. o.stage = shipped -> o.settled = 1
)";

class OrderTest : public CanvasTest {
protected:
    void take(std::initializer_list<const char*> steps)
    {
        press("Alt+7");
        for (const char* step : steps) {
            clickRow("nextSteps", step);
            press("Return");
        }
    }

    [[nodiscard]] std::string notice() const { return shows("notice") ? textOf("notice") : ""; }
};

} // namespace nestor::test
