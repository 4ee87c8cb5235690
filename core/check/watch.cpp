#include "core/check/watch.h"

#include "core/base/supervision.h"
#include "core/engine/bounded/bounded_engine.h"
#include "core/engine/bounded/pushdown/head_graph.h"
#include "core/engine/bounded/search/search.h"

namespace nestor::engine {
namespace {

class Watch {
public:
    Watch(const Forms& forms, Extent extent, const std::vector<Event>& events, Budget& budget,
          Sightings& sightings)
        : m_forms(forms)
        , m_model(forms.plain())
        , m_extent(extent)
        , m_events(events)
        , m_budget(budget)
        , m_sightings(sightings)
    {
    }

    void run(size_t glance)
    {
        Interest interest{.inEveryStep = true};
        for (const Event& event : m_events) {
            if (!event.action && !isProperty(event))
                interest.formulas.push_back(m_model.checks[event.probe].formula.get());
        }
        Starts starts(m_forms, m_extent.catalogue, m_budget, {}, interest);
        const bool sawAll = starts.forEach([&](Logic& logic, const Catalogue&) {
            // Each watched query splits states, so it pays to start again without those that were soon seen.
            End end = End::StartAgain;
            for (size_t patience = firstPatience; end == End::StartAgain; patience *= 8)
                end = searchDatabases(logic, glance, patience);
            return end == End::Exhausted;
        });
        for (size_t index = 0; sawAll && index < m_events.size(); ++index) {
            if (!isProperty(m_events[index]))
                m_sightings.happens[index] = m_sightings.happens[index].has_value();
        }
        m_sightings.sawAllRuns = sawAll && m_neverFroze && !starts.areSome();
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

    enum class End { Exhausted, SawEnough, StartAgain };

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
        return BoundedEngine(m_forms, m_extent, m_budget, m_cores, findings, states).find(question).trace;
    }

    /// It should start again if it has seen a query and gone on for `patience` states.
    End searchDatabases(Logic& logic, size_t glance, size_t patience)
    {
        size_t unseen = 0;
        std::vector<size_t> eventOfQuery;
        std::vector<Residual> queries;
        std::vector<std::optional<size_t>> eventOfAction(m_model.actions.size());
        size_t wanted = 0;
        size_t silent = 0;
        for (size_t index = 0; index < m_events.size(); ++index) {
            const Event& event = m_events[index];
            if (m_sightings.happens[index] || isProperty(event))
                continue;
            ++unseen;
            wanted += event.incidental ? 0 : 1;
            if (event.action) {
                eventOfAction[*event.action] = index;
                ++silent;
            } else {
                eventOfQuery.push_back(index);
                queries.push_back(logic.compiler.compile(*m_model.checks[event.probe].formula));
            }
        }
        if (unseen == 0)
            return End::SawEnough;

        System system(logic, m_extent.bound, queries);
        HeadGraph graph(system, m_cores);

        size_t visits = 0;
        bool sawQuery = false;
        const auto see = [&](size_t index) {
            m_sightings.happens[index] = true;
            wanted -= m_events[index].incidental ? 0 : 1;
            --unseen;
        };
        const auto isDone = [&] { return unseen == 0 || (wanted == 0 && m_visits + visits > glance); };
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
            return isDone() ? End::SawEnough : End::StartAgain;
        m_visits += visits;
        m_neverFroze = system.summaryCount() == 1;
        return End::Exhausted;
    }

    const Forms& m_forms;
    const Model& m_model;
    Extent m_extent;
    const std::vector<Event>& m_events;
    Budget& m_budget;
    Sightings& m_sightings;
    SpareCores m_cores{1};
    size_t m_visits = 0; ///< From the catalogues that are done.
    bool m_neverFroze = false;
};

} // namespace

Sightings watch(const std::shared_ptr<const Model>& model, Extent extent, const std::vector<Event>& events,
                size_t glance, const Limits& limits, const std::stop_token& stop)
{
    Sightings nothing;
    nothing.happens.resize(events.size());
    nothing.runs.resize(events.size());
    return attemptSupervised(std::move(nothing), limits, stop,
                             [model, extent, events, glance](Sightings& sightings, Budget& budget) {
                                 Watch(Forms(*model, budget), extent, events, budget, sightings).run(glance);
                             });
}

} // namespace nestor::engine
