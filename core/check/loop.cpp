#include "core/check/loop.h"

#include "core/base/ensure.h"
#include "core/engine/bounded/pushdown/system.h"
#include "core/engine/bounded/starts.h"
#include "core/model/data.h"
#include "core/semantics/catalogue.h"
#include "core/semantics/replay.h"

namespace nestor {
namespace {

using namespace engine;

/// Takes the steps of a plain run in the pushdown system, to tell when they start to repeat.
class Recurrence {
public:
    Recurrence(const Model& model, int bound, Budget& budget)
        : m_logic(model, budget)
        , m_system(m_logic, bound)
    {
    }

    /// Notes that the run's step `index` is this step of the loop. Gives the steps since it last was, with
    /// this head and no lower since, or else 0.
    size_t period(size_t phase, size_t index)
    {
        m_visits.push_back({m_stack.size(), {phase, m_head}});
        return index - m_seen.try_emplace(m_visits.back().second, index).first->second;
    }

    void follow(const Database& before, const Step& step)
    {
        const Args values = slotsOf(before, step);
        const std::vector<System::Step>& steps = m_system.steps(m_head, false);
        const auto same = std::ranges::find_if(steps, [&](const System::Step& each) {
            return each.firing->action == step.action && each.firing->values == values;
        });
        ensure(same != steps.end(), "the engine lacks a step of the plain semantics");
        for (m_head = same->target; m_system.kind(m_head) == StateKind::Freeze;)
            std::tie(m_head, m_stack.emplace_back()) = m_system.freeze(m_head);
        for (; m_system.kind(m_head) == StateKind::Thaw; m_stack.pop_back())
            m_head = m_system.thaw(m_head, m_stack.back());
        for (; !m_visits.empty() && m_visits.back().first > m_stack.size(); m_visits.pop_back())
            m_seen.erase(m_visits.back().second);
    }

private:
    [[nodiscard]] Args slotsOf(const Database& before, const Step& step) const
    {
        const uint32_t windowSize = m_system.shape(m_head).size;
        std::vector<Value> created;
        Args values;
        for (const auto* list : {&step.arguments, &step.newValues}) {
            for (const Value value : *list) {
                if (value.isConstant()) {
                    values.push_back(Arg::constant(value.constantId()));
                } else if (const std::optional<int> recency = before.recency(value)) {
                    values.push_back(Arg::slot(windowSize - 1 - *recency));
                } else {
                    const auto index = std::ranges::find(created, value) - created.begin();
                    if (index == std::ssize(created))
                        created.push_back(value);
                    values.push_back(Arg::slot(windowSize + index));
                }
            }
        }
        return values;
    }

    Logic m_logic;
    System m_system;
    HeadId m_head = 0;
    std::vector<FrameId> m_stack;
    std::vector<std::pair<size_t, std::pair<size_t, HeadId>>> m_visits; ///< Each with the stack's height.
    absl::flat_hash_map<std::pair<size_t, HeadId>, size_t> m_seen;
};

/// Replays under the lasso's own bound, and watches for recurrence under `window`. Unset if a step needs
/// more.
std::optional<LoopReplay> closeWithin(const Model& model, const Model& searched, const Trace& lasso,
                                      int& window, Budget& budget)
{
    const size_t loop = *lasso.loop;
    const size_t period = lasso.steps.size() - loop;
    Recurrence recurrence(searched, window, budget);
    std::vector<Database> firstPass;
    Database database(model, lasso.catalogue);
    for (LoopReplay result;; ++result.fired) {
        const bool looping = result.fired >= loop;
        const size_t phase = looping ? (result.fired - loop) % period : 0;
        result.period = looping ? recurrence.period(phase, result.fired) : 0;
        if (result.period > 0) {
            result.closed = true;
            return result;
        }
        result.passes += looping && phase == 0 ? 1 : 0;
        if (result.passes == 1)
            firstPass.push_back(database);
        Outcome outcome = result.passes <= 1
                              ? fire(model, database, lasso.steps[result.fired], lasso.bound, budget)
                              : fireAgain(model, firstPass[phase], lasso.steps[loop + phase], database,
                                          lasso.bound, budget);
        if (auto* refusal = std::get_if<Refusal>(&outcome)) {
            result.refusal = std::move(*refusal);
            return result;
        }
        auto& transition = std::get<Transition>(outcome);
        if (transition.needs > window) {
            window = transition.needs;
            return std::nullopt;
        }
        recurrence.follow(database, transition.step);
        database = std::move(transition.target);
    }
}

} // namespace

LoopReplay closeLoop(const Model& model, const Trace& lasso, Budget& budget)
{
    return closeLoop(Forms(model, budget), lasso, budget);
}

LoopReplay closeLoop(const Forms& forms, const Trace& lasso, Budget& budget)
{
    ensure(lasso.loop && *lasso.loop < lasso.steps.size(), "a lasso needs a loop of at least one step");
    const Model& model = forms.written();
    std::optional<Model> filled;
    if (hasCatalogue(model) || lasso.catalogue != Catalogue()) {
        if (std::optional<Refusal> refusal = refusalOf(model, lasso.catalogue, budget))
            return {.refusal = std::move(refusal)};
        filled = withCatalogue(forms.plain(), lasso.catalogue);
    }

    for (int window = std::min(lasso.bound.value_or(0), maxBound); window <= maxBound;) {
        if (std::optional<LoopReplay> result =
                closeWithin(model, filled ? *filled : forms.plain(), lasso, window, budget))
            return std::move(*result);
    }
    ReplayEnd once = replayToEnd(model, lasso, budget);
    return {.passes = 1, .fired = once.fired, .refusal = std::move(once.refusal)};
}

} // namespace nestor
