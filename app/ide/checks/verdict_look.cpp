#include "app/ide/checks/verdict_look.h"

namespace nestor {

VerdictLook lookOf(const CheckRecord& record)
{
    using enum Theme::Color;
    const Verdict verdict = record.verdict();
    if (verdict == Verdict::Unknown)
        return {"verdict-unknown", MutedText, CheckResults::tr("unknown")};
    if (record.isVacuous())
        return {"verdict-vacuous", Caution, CheckResults::tr("vacuous")};

    const Standing standing = record.standing();
    const Theme::Color color = standing == Standing::AsExpected   ? Good
                               : standing == Standing::Unexpected ? Bad
                                                                  : MutedText;
    const bool reaches = record.check().kind == CheckKind::Reachable;
    if (verdict == Verdict::Pass && record.check().kind == CheckKind::Scenario)
        return {"verdict-pass", color, CheckResults::tr("passes")};
    if (verdict == Verdict::Pass && record.isExact())
        return {"verdict-pass", color, reaches ? CheckResults::tr("reached") : CheckResults::tr("proved")};
    if (verdict == Verdict::Pass)
        return {"verdict-bounded-pass", color, CheckResults::tr("holds here")};
    if (record.isExact())
        return {"verdict-fail", color, reaches ? CheckResults::tr("unreachable") : CheckResults::tr("fails")};
    return {"verdict-bounded-fail", color, CheckResults::tr("not found")};
}

} // namespace nestor
