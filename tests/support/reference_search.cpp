#include "tests/support/reference_search.h"

#include "core/semantics/canonical_form.h"
#include "core/semantics/evaluate.h"
#include "core/semantics/steps.h"

#include <absl/container/flat_hash_map.h>

namespace nestor::test {

ReferenceSearch::ReferenceSearch(Model model, int bound, size_t maxConfigurations,
                                 std::optional<size_t> maxDepth)
    : m_model(std::move(model))
    , m_bound(bound)
    , m_configurations{{Database(m_model)}}
{
    Budget budget;
    absl::flat_hash_map<std::vector<int>, size_t> known{{canonicalForm(m_configurations[0].database), 0}};
    size_t next = 0;
    for (; next < m_configurations.size(); ++next) {
        const size_t depth = m_configurations[next].depth;
        if (m_configurations.size() >= maxConfigurations || depth == maxDepth)
            break;
        for (Transition& transition : enabledSteps(m_model, m_configurations[next].database, bound, budget)) {
            const auto [entry, isNew] =
                known.emplace(canonicalForm(transition.target), m_configurations.size());
            if (isNew)
                m_configurations.push_back(
                    {std::move(transition.target), depth + 1, next, std::move(transition.step)});
            m_configurations[next].successors.push_back(entry->second);
        }
    }
    m_complete = next == m_configurations.size();
    findBlockedRun(budget);
}

void ReferenceSearch::findBlockedRun(Budget& budget)
{
    for (size_t index = 0; index < m_configurations.size() && !m_blocked; ++index) {
        if (const auto step = leastBlockedStep(m_model, m_configurations[index].database, m_bound, budget))
            m_blocked = {traceTo(index), step->step, step->needs};
    }
}

Trace ReferenceSearch::traceTo(size_t configuration) const
{
    Trace trace{m_bound};
    for (; configuration != 0; configuration = m_configurations[configuration].parent)
        trace.steps.push_back(m_configurations[configuration].step);
    std::ranges::reverse(trace.steps);
    return trace;
}

ReferenceVerdict ReferenceSearch::verdict(CheckId check) const
{
    Budget budget;
    const bool wanted = m_model.checks[check].kind == CheckKind::Reachable;
    for (size_t index = 0; index < m_configurations.size(); ++index) {
        if (holds(m_model, m_configurations[index].database, *m_model.checks[check].formula, {}, budget)
            == wanted)
            return {wanted ? Verdict::Pass : Verdict::Fail, true, traceTo(index)};
    }
    if (!m_complete)
        return {};
    return {wanted ? Verdict::Fail : Verdict::Pass, !m_blocked};
}

} // namespace nestor::test
