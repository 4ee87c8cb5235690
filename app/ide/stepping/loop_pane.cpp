#include "app/ide/features.h"
#include "app/ide/run/run_text.h"
#include "app/ide/stepping/step_pane.h"

#include <map>
#include <set>

namespace nestor {
namespace {

using enum Theme::Color;

constexpr size_t mostInstancesListed = 12;

/// What a lasso's loop does: what grows with each pass, and how the fair actions fare in the first.
class LoopPane : public StepPane {
    Q_DECLARE_TR_FUNCTIONS(nestor::LoopPane)

public:
    explicit LoopPane(Ide& ide)
        : StepPane(ide, {"pane.loop", Area::Steps, tr("Loop"), "loop", tr("Alt+6")}, "loop")
    {
        QAction* more = ide.actions.add({"run.unroll", Menu::Run, 15, tr("Unro&ll the Loop Once More")},
                                        [&run = ide.run] { run.unroll(run.data()->passes + 1); });
        QAction* once = ide.actions.add({"run.rollUp", Menu::Run, 15, tr("Show the Loop On&ce")},
                                        [&run = ide.run] { run.unroll(1); });
        const auto enable = [&run = ide.run, more, once] {
            more->setEnabled(run.data() && run.data()->growth);
            once->setEnabled(run.data() && run.data()->passes > 1);
        };
        connect(&ide.run, &Run::changed, this, enable);
        enable();
    }

protected:
    [[nodiscard]] Lister lister() const override { return describeLoop; }

private:
    struct Fate {
        QStringList enabledAt;
        QStringList firedIn;
    };

    static Listing describeLoop(const RunData& run, size_t /*position*/, Budget& budget)
    {
        if (run.trace.loop && !run.growth)
            return {.message = unclosedLoopText(run)};
        if (!run.growth)
            return {.message = tr("This run has no loop. A property that fails gives one that does.")};
        const size_t first = *run.trace.loop + 1;
        const size_t last = run.trace.steps.size();
        Listing listing;
        listing.rows = {
            {.cells = {textCell(first == last ? tr("Step %1 repeats forever.").arg(first)
                                              : tr("Steps %1 to %2 repeat forever.").arg(first).arg(last))},
             .icon = "loop"},
            {.cells = {messageCell(run, growthText(run.model(), *run.growth))}, .icon = "database"}};
        std::vector<Fairness> fairness = run.model().fairness;
        if (run.check)
            std::ranges::copy(run.model().checks[*run.check].fairness, std::back_inserter(fairness));
        listing.rows.push_back(dividerRow(fairness.empty() ? tr("no action is assumed fair")
                                                           : tr("fair actions in the first pass")));
        for (const Fairness& fair : fairness) {
            listing.rows.push_back(fairnessRow(run, fair, budget));
            listing.rows.back().key = listing.keyFor({.range = fair.range});
        }
        return listing;
    }

    static Row fairnessRow(const RunData& run, const Fairness& fair, Budget& budget)
    {
        const std::map<Tuple, Fate> fates = fatesOf(run, fair.action, budget);
        Row row{.cells = {{{fair.strong ? u"strong "_s : u"weak "_s, Keyword}}}};
        row.cells.front() += instanceCell(run.model(), fair.action, {});
        if (fates.empty())
            row.cells.front().push_back({u"  "_s + tr("never enabled"), MutedText});
        for (const auto& [arguments, fate] : fates) {
            if (row.children.size() == mostInstancesListed) {
                row.children.push_back(moreRow());
                break;
            }
            const QString enabled = fate.enabledAt.join(u", "_s);
            Cell cell = instanceCell(run.model(), fair.action, arguments);
            const QString story =
                fate.firedIn.isEmpty()
                    ? tr("enabled after step %1; does not fire in this pass").arg(enabled)
                    : tr("enabled after step %1; fires in step %2").arg(enabled, fate.firedIn.join(u", "_s));
            cell += {gapSpan(), {story, MutedText}};
            row.children.push_back({.cells = {cell}});
        }
        return row;
    }

    /// Fairness speaks of instances that are enabled with no bound.
    static std::map<Tuple, Fate> fatesOf(const RunData& run, ActionId action, Budget& budget)
    {
        std::map<Tuple, Fate> fates;
        for (size_t position = *run.trace.loop; position < run.trace.steps.size(); ++position) {
            std::set<Tuple> enabled;
            forEachStep(run.model(), run.replay.databases[position], action, {}, budget,
                        [&](const Transition& step) {
                            enabled.insert(step.instances.begin(), step.instances.end());
                            return true;
                        });
            const Step& taken = run.replay.steps[position];
            for (const Tuple& instance : enabled) {
                fates[instance].enabledAt.append(QString::number(position));
                if (taken.action == action
                    && (run.model().actions[action].bulk || taken.arguments == instance))
                    fates[instance].firedIn.append(QString::number(position + 1));
            }
        }
        return fates;
    }
};

} // namespace

void installLoop(Ide& ide)
{
    new LoopPane(ide);
}

} // namespace nestor
