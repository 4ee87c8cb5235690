#include "core/engine/bounded/property/fairness.h"

#include "core/engine/bounded/property/all_threads.h"

#include <map>

namespace nestor::engine {
namespace {

class FairRuns final : public AllThreads {
public:
    FairRuns(Workspace& workspace, const std::vector<Fairness>& fairness,
             std::optional<std::vector<TypeId>> followed)
        : AllThreads(workspace)
        , m_followed(std::move(followed))
        , m_firstPair(workspace.labels.reservePairs())
    {
        // Strong fairness implies weak.
        for (const Fairness& fair : fairness)
            m_strong[fair.action] |= fair.strong;
    }

    [[nodiscard]] Strength strength() const override { return Strength::Weak; }
    [[nodiscard]] bool needsPromise() const override { return true; }

private:
    static constexpr Marks requested = 1;
    static constexpr Marks served = 2;
    static constexpr Marks spawned = 4; ///< The thread is a new one, for a value born on the way.

    /// An instance or, while some of its values are unborn, the pattern of those to come.
    struct Thread {
        ActionId action = 0;
        absl::InlinedVector<Place, 4> places;
        Residual enabled;
        bool hasFollowed = false;

        [[nodiscard]] Args values() const
        {
            Args values;
            for (const Place place : places)
                values.push_back(place.inSight(values.size()));
            return values;
        }
        NESTOR_HASH_BY(Thread, action, places, enabled, hasFollowed)
    };

    [[nodiscard]] TypeId typeOf(const Thread& thread, size_t parameter) const
    {
        const Model& model = m_workspace.logic.model;
        return model.variables[model.actions[thread.action].parameters[parameter]].type;
    }

    [[nodiscard]] Marks merge(Marks left, Marks right) const override { return reduce(left | right); }
    [[nodiscard]] Marks reduce(Marks marks) const override { return std::bit_floor(marks); }
    [[nodiscard]] bool thawsAlike() const override { return true; }
    [[nodiscard]] std::vector<StateId> threadsOf(StateId own) const override { return m_lists[own]; }

    /// An instance with a frozen value cannot fire. If it has no other but constants, and its guard is
    /// settled,
    /// it waits all the time or not at all.
    [[nodiscard]] std::optional<Marks> marksAtRest(StateId id) const override
    {
        const Thread& thread = m_threads[id];
        if (!m_workspace.logic.reductions.lazyFairness || thread.enabled.node() != 0
            || std::ranges::none_of(thread.places, &Place::isFrozen)
            || !std::ranges::all_of(thread.places,
                                    [](Place place) { return place.isFrozen() || place.isConstant(); }))
            return std::nullopt;
        if (thread.enabled.isTrue())
            return requested;
        return m_strong.at(thread.action) ? Marks{0} : served;
    }

    bool follow(StateId thread, FrameId frame, Letter& letter, Relation& moves) override
    {
        switch (letter.kind) {
        case Letter::Kind::Start: start(letter, moves); break;
        case Letter::Kind::Step: step(thread, letter, moves); break;
        case Letter::Kind::Thaw: moves.push_back({thread, thawed(thread, frame)}); break;
        case Letter::Kind::Freeze:
        case Letter::Kind::Bury:
            const StateId after = frozen(thread, letter);
            if (letter.kind == Letter::Kind::Bury && marksAtRest(after) == requested)
                return false;
            if (letter.kind == Letter::Kind::Freeze || !m_threads[after].enabled.isFalse())
                moves.push_back({thread, after, 0, thread});
        }
        return true;
    }

    void start(const Letter& letter, Relation& moves)
    {
        for (const auto& [action, strong] : m_strong) {
            Args frees;
            while (frees.size() < m_workspace.logic.model.actions[action].parameters.size())
                frees.push_back(Arg::free(frees.size()));
            addInitial({action, {}, m_workspace.logic.compiler.enabled(action, frees, frees.size())}, letter,
                       moves);
        }
    }

    /// Gives each further parameter a constant, or leaves it unborn.
    void addInitial(Thread thread, const Letter& letter, Relation& moves)
    {
        Logic& logic = m_workspace.logic;
        logic.budget.poll();
        const size_t index = thread.places.size();
        if (thread.enabled.isFalse())
            return;
        if (index == logic.model.actions[thread.action].parameters.size()) {
            moves.push_back({0, m_threads.intern(std::move(thread)), spawned});
            return;
        }
        const TypeId type = typeOf(thread, index);
        thread.places.emplace_back();
        if (logic.signature.grows(type))
            addInitial(thread, letter, moves);
        for (const ConstantId constant : logic.model.types[type].constants) {
            thread.places.back() = Place(Arg::constant(constant));
            const Residual enabled =
                logic.residuals.assign(thread.enabled, Arg::free(index), Arg::constant(constant));
            const bool hasFollowed =
                thread.hasFollowed
                || (m_followed && std::ranges::count(letter.values, Arg::constant(constant)) > 0);
            addInitial({thread.action, thread.places, enabled, hasFollowed}, letter, moves);
        }
    }

    void step(StateId id, const Letter& letter, Relation& moves)
    {
        const Thread& thread = m_threads[id];
        const Firing& firing = *letter.step->firing;
        Marks marks = served;
        if (std::ranges::none_of(thread.places, &Place::isUnborn)) {
            const Args values = thread.values();
            if (!m_workspace.system.holds(letter.head, thread.enabled, values)) {
                marks = m_strong[thread.action] ? 0 : served;
            } else if (firing.action != thread.action
                       || (!m_workspace.logic.model.actions[thread.action].bulk
                           && !std::equal(values.begin(), values.end(), firing.values.begin()))) {
                marks = requested;
            }
        }
        if (letter.step->deaths.none()
            && (firing.births.empty() || std::ranges::none_of(thread.places, &Place::isUnborn)))
            moves.push_back({id, id, marks});
        else
            addAfterStep(thread, 0, {id, 0, marks}, letter, moves);
    }

    /// Moves the places from `index` on; an unborn one may also become a value that the step creates.
    void addAfterStep(Thread thread, size_t index, ThreadMove move, const Letter& letter, Relation& moves)
    {
        m_workspace.logic.budget.poll();
        if (index == thread.places.size()) {
            if (move.marks == spawned && !mayMatter(thread))
                return;
            move.to = m_threads.intern(std::move(thread));
            moves.push_back(move);
            return;
        }
        const Slots& deaths = letter.step->deaths;
        const std::vector<TypeId>& births = letter.step->firing->births;
        for (uint32_t birth = 0; thread.places[index].isUnborn() && birth < births.size(); ++birth) {
            if (births[birth] != typeOf(thread, index))
                continue;
            Thread child = thread;
            const Arg slot = Arg::slot(m_workspace.system.shape(letter.head).size + birth);
            child.places[index] = Place(slot).afterStep(deaths);
            child.hasFollowed =
                child.hasFollowed || (m_followed && std::ranges::count(letter.births, slot) > 0);
            if (!child.places[index].isGone())
                addAfterStep(std::move(child), index + 1, {move.from, 0, spawned}, letter, moves);
        }
        thread.places[index] = thread.places[index].afterStep(deaths);
        if (!thread.places[index].isGone())
            addAfterStep(std::move(thread), index + 1, move, letter, moves);
    }

    [[nodiscard]] bool mayMatter(const Thread& thread) const
    {
        if (!m_followed || thread.hasFollowed)
            return true;
        for (size_t index = 0; index < thread.places.size(); ++index) {
            if (thread.places[index].isUnborn() && std::ranges::count(*m_followed, typeOf(thread, index)) > 0)
                return true;
        }
        return false;
    }

    StateId frozen(StateId id, const Letter& letter)
    {
        const auto [entry, added] = m_frozen.try_emplace({id, letter.frozen, letter.after->pinned});
        if (added) {
            Thread thread = m_threads[id];
            thread.enabled = afterFreeze(thread.enabled, thread.values(), letter, m_workspace.logic);
            std::ranges::transform(thread.places, thread.places.begin(), &Place::afterFreeze);
            entry->second = m_threads.intern(std::move(thread));
        }
        return entry->second;
    }

    /// The frame of a thread is the thread before the freeze.
    StateId thawed(StateId id, FrameId frame)
    {
        Thread thread = m_threads[id];
        const Thread& before = m_threads[frame];
        thread.enabled = before.enabled;
        for (size_t index = 0; index < thread.places.size(); ++index)
            thread.places[index] = thread.places[index].afterThaw(before.places[index].isOldest());
        return m_threads.intern(std::move(thread));
    }

    Moves advance(std::optional<StateId> own, const Relation& relation) override
    {
        std::vector<StateId> next;
        absl::flat_hash_set<StateId> listed;
        Label label;
        bool ranksKept = true;
        for (const StateId thread : own ? m_lists[*own] : std::vector<StateId>()) {
            const auto moves = movesFrom(relation, thread);
            const auto itself =
                std::ranges::find_if(moves, [](const ThreadMove& move) { return move.marks != spawned; });
            if (itself == moves.end() || !listed.insert(itself->to).second) {
                ranksKept = false;
                continue;
            }
            if (ranksKept && itself->marks != served)
                label.obligations.unserved.push_back(m_firstPair + next.size());
            if (ranksKept && itself->marks == requested)
                label.obligations.requested.push_back(m_firstPair + next.size());
            next.push_back(itself->to);
        }
        const auto oldCount = std::ssize(next);
        for (const ThreadMove& move : relation) {
            if (listed.insert(move.to).second)
                next.push_back(move.to);
        }
        // Any order of the new threads is right. This one does not depend on how the stack came about.
        std::ranges::sort(next.begin() + oldCount, next.end(), {},
                          [&](StateId id) { return ageOf(m_threads[id]); });
        return {Move{.target = m_lists.intern(std::move(next)),
                     .label = m_workspace.labels.intern(std::move(label))}};
    }

    static std::tuple<Arg, ActionId, absl::InlinedVector<Place, 4>, Residual> ageOf(const Thread& thread)
    {
        Arg newest;
        for (const Arg value : thread.values())
            newest = value.is(Arg::Kind::Slot) ? std::max(newest, value) : newest;
        return {newest, thread.action, thread.places, thread.enabled};
    }

    std::optional<std::vector<TypeId>> m_followed; ///< Unset if all instances count.
    uint64_t m_firstPair;
    std::map<ActionId, bool> m_strong;
    Interner<Thread> m_threads;
    Interner<std::vector<StateId>> m_lists; ///< Threads from old to new.
    absl::flat_hash_map<std::tuple<StateId, FrozenId, Slots>, StateId> m_frozen;
};

} // namespace

AutomatonPtr fairRuns(Workspace& workspace, const std::vector<Fairness>& fairness)
{
    return std::make_unique<FairRuns>(workspace, fairness, std::nullopt);
}

AutomatonPtr runsFairToFollowed(Workspace& workspace, const std::vector<Fairness>& fairness,
                                std::vector<TypeId> followed)
{
    return std::make_unique<FairRuns>(workspace, fairness, std::move(followed));
}

} // namespace nestor::engine
