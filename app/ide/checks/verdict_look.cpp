#include "app/ide/checks/verdict_look.h"

#include "core/report/wording.h"

namespace nestor {

VerdictLook lookOf(const CheckRecord& record)
{
    using enum Theme::Color;
    const CheckResult& result = record.result;
    if (result.verdict == Verdict::Unknown)
        return {"verdict-unknown", MutedText, CheckResults::tr("unknown")};
    if (result.verdict == Verdict::Vacuous)
        return {"verdict-vacuous", Caution, CheckResults::tr("vacuous")};

    const Theme::Color color = standingOf(record.model(), result) == Standing::AsExpected ? Good : Bad;
    const bool reaches = record.check().kind == CheckKind::Reachable;
    if (result.verdict == Verdict::Pass && result.exact)
        return {"verdict-pass", color, reaches ? CheckResults::tr("reached") : CheckResults::tr("holds")};
    if (result.verdict == Verdict::Pass)
        return {"verdict-bounded-pass", color, CheckResults::tr("so far")};
    if (result.exact)
        return {"verdict-fail", color, reaches ? CheckResults::tr("never") : CheckResults::tr("fails")};
    return {"verdict-bounded-fail", color, CheckResults::tr("not yet")};
}

} // namespace nestor
