#include "core/check/watch.h"

#include "core/base/supervision.h"
#include "core/engine/bounded/bounded_engine.h"
#include "core/engine/bounded/pushdown/head_graph.h"
#include "core/engine/bounded/search/search.h"

namespace nestor::engine {
namespace {

class Watch {
public:
    Watch(const Model& model, int bound, const std::vector<Event>& events, Budget& budget,
          Sightings& sightings)
        : m_model(model)
        , m_bound(bound)
        , m_events(events)
        , m_budget(budget)
        , m_sightings(sightings)
    {
    }

    void run(size_t glance)
    {
        // Each watched query splits states, so it pays to start again without those that were soon seen.
        for (size_t patience = firstPatience; !searchDatabases(glance, patience); patience *= 8) {
        }
        for (size_t index = 0; index < m_events.size(); ++index) {
            if (m_events[index].incidental && m_sightings.happens[index] == true)
                m_sightings.runs[index] = find(index);
        }
        for (size_t index = 0; index < m_events.size(); ++index) {
            if (isProperty(m_events[index]))
                m_sightings.happens[index] = find(index).has_value();
        }
    }

private:
    static constexpr size_t firstPatience = 500;

    [[nodiscard]] bool isProperty(const Event& event) const
    {
        return !event.action && m_model.checks[event.probe].kind == CheckKind::Property;
    }

    std::optional<Trace> find(size_t index)
    {
        Question question = questionOf(m_model, m_model.checks[m_events[index].probe]);
        if (auto* runs = std::get_if<RunQuery>(&question))
            runs->fairness.clear();
        SharedFindings findings;
        size_t states = 0;
        return BoundedEngine(m_model, m_bound, m_budget, m_cores, findings, states).find(question).trace;
    }

    /// False if it should start again, since it has seen a query and gone on for `patience` states.
    bool searchDatabases(size_t glance, size_t patience)
    {
        Logic logic(m_model, m_budget);
        std::vector<size_t> open;
        std::vector<size_t> eventOfQuery;
        std::vector<Residual> queries;
        std::vector<std::optional<size_t>> eventOfAction(m_model.actions.size());
        size_t wanted = 0;
        size_t silent = 0;
        for (size_t index = 0; index < m_events.size(); ++index) {
            const Event& event = m_events[index];
            if (m_sightings.happens[index] || isProperty(event))
                continue;
            open.push_back(index);
            wanted += event.incidental ? 0 : 1;
            if (event.action) {
                eventOfAction[*event.action] = index;
                ++silent;
            } else {
                eventOfQuery.push_back(index);
                queries.push_back(logic.compiler.compile(*m_model.checks[event.probe].formula));
            }
        }
        if (open.empty())
            return true;

        System system(logic, m_bound, queries);
        HeadGraph graph(system, m_cores);
        size_t unseen = open.size();
        size_t visits = 0;
        bool sawQuery = false;
        const auto see = [&](size_t index) {
            m_sightings.happens[index] = true;
            wanted -= m_events[index].incidental ? 0 : 1;
            --unseen;
        };
        const auto isDone = [&] { return unseen == 0 || (wanted == 0 && visits > glance); };
        const auto look = [&](HeadId head) {
            ++visits;
            for (uint32_t query = 0; query < queries.size(); ++query) {
                if (!m_sightings.happens[eventOfQuery[query]] && system.holds(head, query)) {
                    see(eventOfQuery[query]);
                    sawQuery = true;
                }
            }
            if (silent > 0) {
                for (const System::Step& step : system.steps(head, false)) {
                    m_budget.poll();
                    if (const auto index = std::exchange(eventOfAction[step.firing->action], std::nullopt)) {
                        see(*index);
                        --silent;
                    }
                }
            }
            return isDone() || (sawQuery && visits > patience && system.summaryCount() > 1);
        };
        size_t states = 0;
        if (findPath(graph, look, m_budget, states))
            return isDone();
        for (const size_t index : open)
            m_sightings.happens[index] = m_sightings.happens[index].has_value();
        m_sightings.sawAllRuns = system.summaryCount() == 1;
        return true;
    }

    const Model& m_model;
    int m_bound;
    const std::vector<Event>& m_events;
    Budget& m_budget;
    Sightings& m_sightings;
    SpareCores m_cores{1};
};

} // namespace

Sightings watch(const Model& model, int bound, const std::vector<Event>& events, size_t glance,
                const Limits& limits, const std::stop_token& stop)
{
    Sightings nothing;
    nothing.happens.resize(events.size());
    nothing.runs.resize(events.size());
    return attemptSupervised(std::move(nothing), limits, stop,
                             [model, bound, events, glance](Sightings& sightings, Budget& budget) {
                                 Watch(model, bound, events, budget, sightings).run(glance);
                             });
}

} // namespace nestor::engine
