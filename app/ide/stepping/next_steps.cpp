#include "app/ide/stepping/next_steps.h"

#include "app/ide/run/run_text.h"
#include "core/runs/watching.h"
#include "core/semantics/names.h"
#include "core/semantics/next_steps.h"

#include <algorithm>
#include <map>
#include <ranges>

namespace nestor {
namespace {

using enum Theme::Color;
using Listing = StepPane::Listing;

constexpr size_t mostEnabledPerAction = 500;
constexpr size_t mostPerSection = 1000;
constexpr size_t mostRefusedPerAction = 12;
constexpr size_t mostEffectsShown = 50;
/// The steps of which it is worked out whether they break an invariant.
constexpr size_t mostStepsWatched = 100;

class NextSteps {
    Q_DECLARE_TR_FUNCTIONS(nestor::NextSteps)

public:
    NextSteps(const RunData& run, size_t position, Budget& budget)
        : m_run(run)
        , m_model(run.model())
        , m_database(run.replay.databases[position])
        , m_budget(budget)
    {
    }

    Listing list() &&
    {
        if (m_run.hasBadCatalogue())
            return {.message = tr("No run starts from this catalogue. Change it under “Catalogue”.")};
        m_broken = brokenInvariants(m_model, m_database, m_budget);
        for (ActionId action = 0; action < std::ssize(m_model.actions); ++action) {
            m_budget.poll();
            listInto(m_listing.rows, action, &NextSteps::listEnabled);
            listInto(m_blocked, action, &NextSteps::listBlocked);
            listInto(m_disabled, action, &NextSteps::listDisabled);
        }
        std::vector<Row>& rows = m_listing.rows;
        if (rows.empty())
            rows.push_back(
                {.cells = {textCell(m_blocked.empty() ? tr("No step is enabled: this is a dead end.")
                                                      : tr("The bound forbids every step."),
                                    MutedText)}});
        for (const CheckId id : m_broken | std::views::take(mostRefusedPerAction) | std::views::reverse) {
            const Cell cell{{tr("%1 is broken here.").arg(toQString(m_model.checks[id].name)) + u' ', Bad},
                            linkSpan(tr("Why"))};
            rows.insert(
                rows.begin(),
                {.cells = {cell}, .key = m_listing.keyFor({.check = id}), .mark = Row::Mark::Stressed});
        }
        appendSection(tr("forbidden by the bound"), Caution, m_blocked);
        appendSection(tr("disabled"), MutedText, m_disabled);
        return std::move(m_listing);
    }

private:
    void listInto(std::vector<Row>& section, ActionId action, void (NextSteps::*add)(ActionId))
    {
        if (section.size() >= mostPerSection)
            return;
        (this->*add)(action);
        if (section.size() >= mostPerSection)
            section.push_back(moreRow());
    }

    void appendSection(const QString& title, Theme::Color color, std::vector<Row>& rows)
    {
        if (!rows.empty())
            m_listing.rows.push_back(dividerRow(title, color));
        std::ranges::move(rows, std::back_inserter(m_listing.rows));
    }

    void listEnabled(ActionId action)
    {
        const auto steps =
            someSteps(m_model, m_database, action, m_run.trace.bound, mostEnabledPerAction + 1, m_budget);
        for (const Transition& transition :
             std::span(steps).first(std::min(steps.size(), mostEnabledPerAction))) {
            Row row{.cells = {stepCell(m_model, transition.step)},
                    .key = m_listing.keyFor({.step = transition.step}),
                    .toolTip = toQString(stepText(m_model, transition.step)),
                    .expanded = false};
            addEffects(row, transition.change);
            if (m_listing.rows.size() < mostStepsWatched)
                addBreaks(row, transition.target);
            if (row.children.empty())
                row.children.push_back(
                    {.cells = {textCell(tr("changes nothing"), MutedText)}, .key = row.key});
            m_listing.rows.push_back(std::move(row));
        }
        if (steps.size() > mostEnabledPerAction)
            m_listing.rows.push_back(moreRow());
    }

    void addEffects(Row& row, const Change& change) const
    {
        std::map<Row::Mark, size_t> counts;
        for (Row& effect : changeRows(m_model, change)) {
            effect.key = row.key;
            if (const size_t count = counts[effect.mark]++; count <= mostEffectsShown)
                row.children.push_back(count < mostEffectsShown ? std::move(effect) : moreRow());
        }
    }

    void addBreaks(Row& row, const Database& target) const
    {
        QStringList names;
        for (const CheckId id : brokenInvariants(m_model, target, m_budget)) {
            if (!std::ranges::binary_search(m_broken, id))
                names.append(toQString(m_model.checks[id].name));
        }
        if (!names.isEmpty())
            row.cells.front() += {gapSpan(), {tr("breaks %1").arg(names.join(u", "_s)), Bad}};
    }

    void listBlocked(ActionId action)
    {
        if (!m_run.trace.bound)
            return;
        const Refusals blocked =
            blockedSteps(m_model, m_database, action, *m_run.trace.bound, mostRefusedPerAction, m_budget);
        for (const auto& [step, refusal] : blocked.steps)
            m_blocked.push_back(refusedRow(step, refusal));
        if (!blocked.complete)
            m_blocked.push_back(moreRow());
    }

    void listDisabled(ActionId id)
    {
        const Action& action = m_model.actions[id];
        Row group{.cells = {{{.text = toQString(action.name), .color = MutedText, .bold = true}}},
                  .key = m_listing.keyFor({.range = action.range}),
                  .expanded = false};
        const Refusals disabled = disabledSteps(m_model, m_database, id, mostRefusedPerAction, m_budget);
        if (disabled.emptyType) {
            const QString type = toQString(m_model.types[*disabled.emptyType].name);
            group.cells.front() +=
                {gapSpan(), {tr("There is no value of the type %1.").arg(type), MutedText}};
            m_disabled.push_back(std::move(group));
            return;
        }
        for (const auto& [step, refusal] : disabled.steps)
            group.children.push_back(refusedRow(step, refusal));
        if (group.children.empty())
            return;
        const QString count = disabled.complete ? tr("%1 instances") : tr("%1 instances or more");
        group.cells.front().push_back({u"  "_s + count.arg(group.children.size()), FaintText});
        if (!disabled.complete)
            group.children.push_back(moreRow());
        m_disabled.push_back(group.children.size() == 1 ? std::move(group.children.front())
                                                        : std::move(group));
    }

    Row refusedRow(const Step& step, const Refusal& refusal)
    {
        Cell cell = instanceCell(m_model, step.action, step.arguments);
        cell.front().color = MutedText;
        cell.push_back(gapSpan());
        const QString conjunct = excerpt(*m_run.snapshot, refusal.range);
        if (refusal.kind == Refusal::Kind::Guard && !m_model.actions[step.action].bulk && !conjunct.isEmpty())
            cell.push_back({tr("“%1” is false.").arg(conjunct), MutedText});
        else
            cell += messageCell(m_run, refusal.message, MutedText);
        return {.cells = {cell}, .key = m_listing.keyFor({.range = refusal.range})};
    }

    const RunData& m_run;
    const Model& m_model;
    const Database& m_database;
    Budget& m_budget;
    Listing m_listing;
    std::vector<CheckId> m_broken;
    std::vector<Row> m_blocked;
    std::vector<Row> m_disabled;
};

} // namespace

Listing listNextSteps(const RunData& run, size_t position, Budget& budget)
{
    return NextSteps(run, position, budget).list();
}

} // namespace nestor
