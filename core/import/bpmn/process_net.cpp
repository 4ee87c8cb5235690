#include "core/import/bpmn/process_net.h"

#include "core/import/bpmn/reader.h"
#include "core/import/bpmn/wiring.h"
#include "core/model/build.h"

#include <algorithm>
#include <map>

namespace nestor::bpmn {
namespace {

using build::joined;
using importing::Source;
using Role = Place::Role;

/// A move in the making. Its name is what tells it from the other moves of its node. What it does to a whole
/// scope is spelt out once all places are known.
struct Draft : Move {
    int closes = nowhere; ///< It waits until this scope has no token, and clears its marks.
    int cancels = nowhere; ///< It empties this scope and all within.
    bool keepsMarks = false; ///< Of the scope that it cancels, which has yet to be closed.
    bool endsPass = false; ///< What it closes may be repeated, so the timers on its boundary stay rung.
    int resets = nowhere; ///< It clears the marks of this scope.
    bool comesByItself = false; ///< Its node is a boundary event that nothing throws.
};
using Drafts = std::vector<Draft>;

Draft taking(int place)
{
    return {{.takes = {place}}};
}

class NetBuilder : Wiring {
public:
    NetBuilder(const Diagram& diagram, Source& source)
        : Wiring(diagram)
        , m_source(source)
        , m_catchers(catchersOf(diagram, source))
        , m_caught(m_catchers.begin(), m_catchers.end())
        , m_placesIn(diagram.nodes.size())
    {
        m_net.names = namesOfNodes(diagram);
        for (int index = 0; index < std::ssize(diagram.nodes); ++index) {
            if (!startsScope(index))
                continue;
            m_started.insert(node(index).parent);
            if (hasInbox(index) && startsPool(index))
                m_restarted.insert(node(index).parent);
        }
    }

    ProcessNet run()
    {
        for (int index = 0; index < std::ssize(m_diagram.nodes); ++index) {
            if (node(index).kind == Kind::Pool)
                std::ranges::copy(openersOf(index), std::back_inserter(m_net.initial));
            else if (node(index).isActivity())
                addActivity(index);
            else
                addGatewayOrEvent(index);
        }
        for (Draft& draft : m_drafts)
            m_net.moves.push_back(finished(std::move(draft)));
        synchroniseJoins(m_diagram, m_net, m_source);
        return std::move(m_net);
    }

private:
    [[nodiscard]] const std::string& name(int index) const { return m_net.names[index]; }

    /// Nothing leads to it.
    [[nodiscard]] bool isSource(int index) const
    {
        const Node& own = node(index);
        return own.incoming.empty() && own.kind != Kind::Boundary && !m_caught.contains(index)
               && !startsScope(index) && !isInstantiating(index);
    }

    /// The node's place of this prefix, which is made when it is first asked for.
    int placeOf(int index, const char* prefix, Role role, int scope)
    {
        const auto [entry, isNew] = m_places.try_emplace({index, prefix}, m_net.places.size());
        if (isNew)
            addPlace({prefix + name(index), role, index, nowhere, scope});
        return entry->second;
    }

    void addPlace(Place place)
    {
        place.name = m_placeNames.take(place.name);
        place.pending = !place.isMark() && (place.role != Role::Inbox || startsPool(place.node));
        if (place.scope != nowhere)
            m_placesIn[place.scope].push_back(static_cast<int>(m_net.places.size()));
        m_net.places.push_back(std::move(place));
    }

    int at(int index) { return placeOf(index, "at_", Role::Stage, node(index).parent); }
    int running(int index) { return placeOf(index, "in_", Role::Running, node(index).parent); }
    int inbox(int index) { return placeOf(index, "mail_for_", Role::Inbox, nowhere); }
    int ready(int scope)
    {
        return placeOf(scope, "ready_", Role::Ready, node(scope).kind == Kind::Pool ? nowhere : scope);
    }

    int placeOfFlow(int index)
    {
        const Flow& own = flow(index);
        const auto [entry, isNew] = m_flowPlaces.try_emplace(index, m_net.places.size());
        const std::string from = node(own.to).incoming.size() > 1 ? name(own.from) + "_" : "";
        if (isNew)
            addPlace({from + "to_" + name(own.to), Role::Flow, own.to, index, node(own.to).parent});
        return entry->second;
    }

    /// The places that get a token when a pool or a sub-process begins.
    std::vector<int> openersOf(int scope)
    {
        std::vector<int> places;
        for (const int child : node(scope).children) {
            if (startsScope(child) && (isFree(child) || !startsPool(child)))
                return {ready(scope)};
            if (!m_started.contains(scope) && isSource(child) && node(child).trigger != Trigger::Link)
                places.push_back(at(child));
        }
        return places;
    }

    Drafts startsOf(int index)
    {
        const int scope = node(index).parent;
        if (!startsPool(index))
            return receiving({taking(ready(scope))}, index);
        Drafts starts;
        if (hasInbox(index))
            starts.push_back(taking(inbox(index)));
        if (isFree(index))
            starts.push_back(taking(ready(scope)));
        for (Draft& start : starts) {
            start.queues = m_restarted.contains(scope);
            start.closes = start.queues ? scope : nowhere;
        }
        return starts;
    }

    Draft interrupting(int event, Draft draft)
    {
        const int host = node(event).host;
        (node(event).interrupts ? draft.takes : draft.needs).push_back(running(host));
        if (node(event).interrupts) {
            draft.cancels = host;
        } else if (!node(event).recurs) {
            draft.absent = {placeOf(event, "rung_", Role::Rung, host)};
            draft.gives = draft.absent;
        }
        return draft;
    }

    /// The ways in which a token comes to the node.
    Drafts entriesOf(int index)
    {
        const Node& own = node(index);
        if (own.kind == Kind::Boundary && !m_caught.contains(index))
            return {interrupting(index, {.comesByItself = true})};
        if (isSource(index) && m_started.contains(own.parent)) {
            m_source.reporter.warning("unconnected", own.range,
                                      NESTOR_TEXT("core", "No flow leads to '%1', so it never happens."),
                                      titleOf(own));
        }
        Drafts entries;
        if (isSource(index) || m_caught.contains(index))
            entries.push_back(taking(at(index)));
        std::vector<std::vector<int>> groups;
        if (own.kind == Kind::Inclusive)
            groups = subsetsOf(own.incoming, own, m_source);
        else if (own.kind == Kind::Parallel && !own.incoming.empty())
            groups = {own.incoming};
        else
            std::ranges::transform(own.incoming, std::back_inserter(groups),
                                   [](int one) { return std::vector{one}; });
        for (const std::vector<int>& group : groups) {
            if (isInstantiating(flow(group[0]).from) && followsRace(group[0]))
                continue;
            Draft& entry = entries.emplace_back();
            for (const int incoming : group) {
                const int from = flow(incoming).from;
                // An event takes its token straight from the gateway, which would otherwise choose too soon.
                const bool races = followsRace(incoming) && !own.isGateway();
                entry.takes.push_back(races ? at(from) : placeOfFlow(incoming));
                if (races)
                    entry.flows.push_back(incoming);
                if (groups.size() > 1)
                    entry.name += (entry.name.empty() ? "_from_" : "_and_") + name(from);
            }
        }
        return entries;
    }

    Drafts receiving(const Drafts& drafts, int index)
    {
        Drafts ways;
        for (const Draft& draft : drafts) {
            if (hasInbox(index))
                ways.emplace_back(draft).takes.push_back(inbox(index));
            if (isFree(index))
                ways.emplace_back(draft).name += hasInbox(index) ? "_from_outside" : "";
        }
        return ways;
    }

    /// The entries with their messages, and the starts.
    Drafts triggersOf(int index)
    {
        return joined(receiving(entriesOf(index), index), startsScope(index) ? startsOf(index) : Drafts());
    }

    void send(Draft& draft, int index)
    {
        for (const int message : node(index).sent) {
            draft.flows.push_back(message);
            if (node(flow(message).to).kind != Kind::Pool)
                draft.gives.push_back(inbox(flow(message).to));
        }
    }

    void add(Draft draft, int index, const std::string& stem)
    {
        m_source.spend(draft.takes.size() + draft.gives.size(), node(index).range);
        draft.node = index;
        draft.name = m_moveNames.take(stem + draft.name);
        m_drafts.push_back(std::move(draft));
    }

    /// Leads the drafts into one place, so that what follows is written once.
    Drafts gathered(Drafts drafts, int index, const std::string& stem, int place)
    {
        for (Draft& draft : drafts) {
            if (draft.takes == std::vector{place})
                continue;
            draft.gives.push_back(place);
            add(std::move(draft), index, stem);
        }
        return {taking(place)};
    }

    void leave(const Drafts& drafts, int index, const std::string& stem,
               const std::vector<std::vector<int>>& exits)
    {
        const Node& own = node(index);
        for (const Draft& way : drafts) {
            for (const std::vector<int>& exit : exits) {
                Draft draft = way;
                draft.chooses = exits.size() > 1;
                for (const int outgoing : exit) {
                    draft.flows.push_back(outgoing);
                    draft.gives.push_back(placeOfFlow(outgoing));
                    const std::string label = slugOf(flow(outgoing).label);
                    if (exits.size() > 1)
                        draft.name += "_" + (label.empty() ? "to_" + name(flow(outgoing).to) : label);
                }
                const bool endsPath = own.kind != Kind::Boundary && own.trigger != Trigger::Link
                                      && draft.cancels == nowhere && !draft.queues;
                if (exit.empty() && endsPath)
                    draft.gives.push_back(placeOf(index, "ended_", Role::Ended, own.parent));
                add(std::move(draft), index, stem);
            }
        }
    }

    void throwFrom(Draft& draft, int index)
    {
        const Node& own = node(index);
        if (const int catcher = m_catchers[index]; catcher != nowhere) {
            if (node(catcher).kind == Kind::Boundary)
                draft = interrupting(catcher, std::move(draft));
            draft.gives.push_back(at(catcher));
        } else if (own.trigger == Trigger::Terminate || own.trigger == Trigger::Error) {
            draft.cancels = own.parent;
            draft.keepsMarks = true;
            while (own.trigger == Trigger::Error && node(draft.cancels).parent != nowhere)
                draft.cancels = node(draft.cancels).parent;
        }
    }

    void addGatewayOrEvent(int index)
    {
        const Node& own = node(index);
        Drafts drafts = triggersOf(index);
        if (own.kind == Kind::EventBased && !own.outgoing.empty()) {
            if (isInstantiating(index))
                return;
            drafts = gathered(std::move(drafts), index, name(index), at(index));
            for (const int outgoing : own.outgoing) {
                if (node(flow(outgoing).to).isGateway())
                    leave(drafts, index, name(index), {{outgoing}});
            }
            return;
        }
        const std::vector<std::vector<int>> exits = exitsOf(m_diagram, own, m_source);
        if (drafts.size() > 1 && exits.size() > 1)
            drafts = gathered(std::move(drafts), index, name(index), at(index));
        const int catcher = m_catchers[index];
        const bool goesOn =
            catcher == nowhere || node(catcher).kind != Kind::Boundary || !node(catcher).interrupts;
        for (Draft& draft : drafts) {
            send(draft, index);
            throwFrom(draft, index);
        }
        leave(drafts, index, name(index), goesOn ? exits : std::vector<std::vector<int>>(1));
    }

    /// Whatever leads to it and from it, the work of a task is one action, to which rules can be added.
    void addActivity(int index)
    {
        const Node& own = node(index);
        const bool repeats = own.repetition != Repetition::Once;
        const bool hasParts = !own.children.empty();
        const auto after = [&] { return placeOf(index, "after_", Role::Stage, own.parent); };

        Drafts drafts = receivesFirst(index) ? triggersOf(index) : entriesOf(index);
        const bool lasts = hasParts || asksFirst(index) || !own.boundaries.empty();
        if (drafts.size() > 1 || repeats || (lasts && drafts.front().queues))
            drafts = gathered(std::move(drafts), index, "enter_" + name(index), at(index));
        if (own.maySkip)
            gathered(drafts, index, "skip_" + name(index), after());
        if (lasts) {
            Draft begin = drafts.front();
            begin.absent = {running(index)};
            begin.gives = joined({running(index)}, openersOf(index));
            begin.queues = true;
            begin.performs = hasParts;
            if (asksFirst(index))
                send(begin, index);
            add(std::move(begin), index, "begin_" + name(index));
            drafts = {taking(running(index))};
            drafts.front().closes = index;
            drafts.front().endsPass = repeats;
        }
        if (!receivesFirst(index))
            drafts = receiving(drafts, index);
        for (Draft& draft : drafts) {
            draft.performs = !hasParts;
            if (!asksFirst(index))
                send(draft, index);
        }
        const std::vector<std::vector<int>> exits = exitsOf(m_diagram, own, m_source);
        std::string stem = (hasParts ? "finish_" : "") + name(index);
        if (exits.size() > 1 || repeats) {
            drafts = gathered(std::move(drafts), index, stem, after());
            stem = "leave_" + name(index);
        }
        if (repeats) {
            gathered(drafts, index, "repeat_" + name(index), at(index));
            drafts.front().resets = index;
        }
        leave(drafts, index, stem, exits);
    }

    void collect(int scope, bool withMarks, std::vector<int>& places) const
    {
        for (const int place : m_placesIn[scope]) {
            if (withMarks || !m_net.places[place].isMark())
                places.push_back(place);
            if (m_net.places[place].role == Role::Running)
                collect(m_net.places[place].node, true, places);
        }
    }

    /// A sub-process has ended as soon as it has no token, and only one of its tasks can raise an error. So
    /// an event on its boundary needs a token in one of these places.
    [[nodiscard]] std::vector<int> occasionsFor(const Node& event) const
    {
        std::vector<int> places;
        collect(event.host, false, places);
        std::erase_if(places, [&](int place) { return m_net.places[place].isMark(); });
        std::vector<int> atTasks;
        std::ranges::copy_if(places, std::back_inserter(atTasks), [&](int place) {
            const Node& own = node(m_net.places[place].node);
            return own.isActivity() && own.children.empty();
        });
        if ((event.trigger == Trigger::Error || event.trigger == Trigger::Escalation) && !atTasks.empty())
            return atTasks;
        const bool waitsAtItsEnd = !isFree(event.host) && !receivesFirst(event.host);
        return waitsAtItsEnd ? std::vector<int>() : places;
    }

    Move finished(Draft draft)
    {
        if (draft.closes != nowhere) {
            for (const int place : m_placesIn[draft.closes]) {
                if (!draft.endsPass || m_net.places[place].role != Role::Rung)
                    (m_net.places[place].isMark() ? draft.clears : draft.absent).push_back(place);
            }
        }
        if (draft.resets != nowhere) {
            std::ranges::copy_if(m_placesIn[draft.resets], std::back_inserter(draft.clears),
                                 [&](int place) { return m_net.places[place].role == Role::Rung; });
        }
        if (draft.comesByItself)
            draft.needsOneOf = occasionsFor(node(draft.node));
        if (draft.cancels != nowhere)
            collect(draft.cancels, !draft.keepsMarks, draft.clears);
        m_source.spend(draft.absent.size() + draft.clears.size() + draft.needsOneOf.size(),
                       node(draft.node).range);
        return std::move(static_cast<Move&>(draft));
    }

    Source& m_source;
    std::vector<int> m_catchers;
    std::unordered_set<int> m_caught;
    std::unordered_set<int> m_started; ///< The scopes that have a start of their own.
    std::unordered_set<int> m_restarted; ///< The pools that another starts.
    std::vector<std::vector<int>> m_placesIn; ///< By scope.
    std::map<std::pair<int, std::string_view>, int> m_places;
    std::unordered_map<int, int> m_flowPlaces;
    build::Names m_placeNames;
    build::Names m_moveNames;
    Drafts m_drafts;
    ProcessNet m_net;
};

} // namespace

ProcessNet netOf(const Diagram& diagram, Source& source)
{
    return NetBuilder(diagram, source).run();
}

} // namespace nestor::bpmn
