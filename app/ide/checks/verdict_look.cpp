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
        return {"verdict-pass", color, reaches ? CheckResults::tr("reached") : CheckResults::tr("proved")};
    if (result.verdict == Verdict::Pass)
        return {"verdict-bounded-pass", color, CheckResults::tr("holds here")};
    if (result.exact)
        return {"verdict-fail", color, reaches ? CheckResults::tr("unreachable") : CheckResults::tr("fails")};
    return {"verdict-bounded-fail", color, CheckResults::tr("not found")};
}

} // namespace nestor
