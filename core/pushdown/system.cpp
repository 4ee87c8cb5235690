#include "core/pushdown/system.h"

namespace nestor::engine {
namespace {

std::vector<Residual> joined(std::vector<Residual> first, const std::vector<Residual>& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace

template <class Work>
auto System::widening(const Work& work)
{
    for (;;) {
        try {
            return work();
        } catch (const HeadsTooNarrow&) {
            m_facts.widen();
            m_heads.widen(m_facts.width());
            m_freezeKeys.widen(m_facts.width());
        }
    }
}

System::System(Logic& logic, int bound, const std::vector<Residual>& watched)
    : m_logic(logic)
    , m_bound(bound)
    , m_rules(logic.compiler)
    , m_facts(logic.signature, Stepper::firstFactBit(logic.signature), logic.budget)
    , m_shapes(logic.eliminator, joined(m_rules.queries, watched))
    , m_grounder(logic.residuals, m_facts)
    , m_stepper(m_rules, logic.residuals, m_facts, m_shapes, m_grounder)
    , m_heads(m_facts.width(), logic.budget)
    , m_freezeKeys(m_facts.width(), logic.budget)
{
    widening([&] {
        Mask initial;
        for (RelationId relation = 0; relation < std::ssize(logic.model.relations); ++relation) {
            if (logic.signature.isRigid(relation))
                continue;
            for (const Args& args : logic.signature.initialFacts(relation))
                initial.add(m_facts.bitOf({relation, args}));
        }
        m_row.assign(m_facts.width(), 0);
        initial.setIn(m_row.data());
        m_heads.intern(m_row.data());
    });
}

StateKind System::kind(HeadId head) const
{
    const Shape& window = shape(head);
    if (window.size() > m_bound)
        return StateKind::Freeze;
    return window.size() < m_bound && window.summary != nothingFrozen ? StateKind::Thaw : StateKind::Position;
}

const std::vector<System::Step>& System::steps(HeadId head, bool skipLoops)
{
    widening([&] {
        m_successors.clear();
        m_stepper.expand(m_heads[head], m_successors, skipLoops);
    });
    const size_t count = m_successors.entries.size();
    const auto row = [&](size_t index) { return m_successors.words.data() + index * m_facts.width(); };
    m_hashes.resize(count);
    for (size_t index = 0; index < count; ++index) {
        m_hashes[index] = m_heads.hash(row(index));
        m_heads.prefetch(m_hashes[index]);
    }
    m_steps.resize(count);
    for (size_t index = 0; index < count; ++index) {
        const Successors::Entry& entry = m_successors.entries[index];
        m_steps[index] = {m_heads.intern(row(index), m_hashes[index]), entry.firing, entry.deaths};
    }
    return m_steps;
}

std::pair<HeadId, FrameId> System::freeze(HeadId head)
{
    return widening([&] {
        const Word* words = m_heads[head];
        const ShapeId before = m_stepper.shapeOf(words);
        const Mask& oldest = m_facts.naming(0);
        m_row.assign(m_facts.width(), 0);
        for (const Mask::Part& part : oldest.parts())
            m_row[part.word] = words[part.word] & part.bits;
        m_stepper.setShape(m_row.data(), before);
        const uint32_t key = m_freezeKeys.intern(m_row.data());
        m_freezes.resize(m_freezeKeys.size());
        if (!m_freezes[key]) {
            std::vector<Tuple> facts;
            oldest.anyIn(words, [&](uint32_t bit) {
                facts.push_back(m_facts[bit]);
                return false;
            });
            const auto [after, frame] = m_shapes.afterFreeze(before, std::move(facts));
            m_freezes[key] = {after, m_frames.intern(frame)};
        }

        m_otherRow.assign(words, words + m_facts.width());
        oldest.clearIn(m_otherRow.data());
        m_row = m_otherRow;
        m_facts.closeGap(0, m_otherRow.data(), m_row.data());
        m_stepper.setShape(m_row.data(), m_freezes[key]->first);
        return std::pair(m_heads.intern(m_row.data()), m_freezes[key]->second);
    });
}

HeadId System::thaw(HeadId head, FrameId frame)
{
    return widening([&] {
        const Word* words = m_heads[head];
        const std::pair key(m_stepper.shapeOf(words), frame);
        auto thawed = m_thaws.find(key);
        if (thawed == m_thaws.end()) {
            const auto [after, facts] = m_shapes.afterThaw(key.first, m_frames[frame]);
            Mask restored;
            for (const Tuple& fact : facts)
                restored.add(m_facts.bitOf(fact));
            thawed = m_thaws.emplace(key, Thawed{after, std::move(restored)}).first;
        }
        m_row.assign(words, words + m_facts.width());
        m_facts.openGap(words, m_row.data());
        thawed->second.facts.setIn(m_row.data());
        m_stepper.setShape(m_row.data(), thawed->second.shape);
        return m_heads.intern(m_row.data());
    });
}

std::vector<Args> System::facts(HeadId head, RelationId relation)
{
    std::vector<Args> facts;
    const Args anything(m_logic.model.relations[relation].columns.size(), Arg::free(0));
    m_facts.matching({relation, anything}).anyIn(m_heads[head], [&](uint32_t bit) {
        facts.push_back(m_facts[bit].args);
        return false;
    });
    return facts;
}

bool System::holds(HeadId head, uint32_t watched)
{
    return widening([&] { return m_stepper.holds(m_heads[head], watched); });
}

bool System::holds(HeadId head, Residual query, const Args& frees)
{
    if (query.node() == 0)
        return query.isTrue();
    return widening([&] {
        const HeadView view = m_stepper.view(m_heads[head]);
        const std::tuple key(query, m_logic.residuals.hasPins(query) ? view.shape->pinned : Slots(),
                             m_logic.residuals.hasFrees(query) ? frees : Args());
        auto condition = m_conditions.find(key);
        if (condition == m_conditions.end()) {
            const Args pins = view.shape->pins();
            const Residual closed = m_logic.residuals.substitute(query, {.frees = frees, .pins = pins});
            condition = m_conditions.emplace(key, m_grounder.ground(closed)).first;
        }
        return m_grounder.holds(condition->second, view);
    });
}

} // namespace nestor::engine
