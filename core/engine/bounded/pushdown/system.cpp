#include "core/engine/bounded/pushdown/system.h"

#include "core/engine/bounded/residual/permanence.h"
#include "core/model/build.h"

// A head is a Position just if its window is as full as the bound allows, or nothing is frozen. Any other
// head has one way on: it freezes its oldest value, or thaws the newest frozen one. So a step of the model is
// one move, followed by the freezes or thaws that it forces.
//
// Any work on heads may meet a fact that has no bit yet. It is then started again with wider heads, so it
// must leave nothing half done.

namespace nestor::engine {

System::System(Logic& logic, int bound, const std::vector<Residual>& watched)
    : m_logic(logic)
    , m_bound(bound)
    , m_lives(livesIn(logic))
    , m_rules(logic.compiler)
    , m_facts(logic.signature, Stepper::firstFactBit(logic.signature), m_growth, logic.budget)
    , m_shapes(logic.eliminator, build::joined(m_rules.queries, watched), m_growth,
               m_lives == Lives::StayActive)
    , m_grounder(logic.residuals, m_facts)
    , m_stepper(m_rules, logic.residuals, m_facts, m_shapes, m_grounder)
    , m_heads(m_facts.width(), logic.budget, [this] { m_growth.announce(); })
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
        std::vector<Word> row(m_facts.width());
        initial.setIn(row.data());
        return m_heads.intern(row.data());
    });
}

System::Lives System::livesIn(const Logic& logic)
{
    if (!logic.reductions.permanence)
        return Lives::MayEnd;
    const std::vector<bool> staysActive = typesThatStayActive(logic.model);
    Lives lives = Lives::StayActive;
    for (size_t type = 0; type < staysActive.size(); ++type) {
        if (!staysActive[type])
            lives = std::min(lives, logic.model.types[type].kept ? Lives::NeverEnd : Lives::MayEnd);
    }
    return lives;
}

uint32_t System::bitOf(const ArgFact& fact)
{
    return widening([&] { return m_facts.bitOf(fact); });
}

void System::widen()
{
    m_growth.announce();
    m_facts.widen();
    m_heads.widen(m_facts.width());
    m_freezeKeys.widen(m_facts.width());
}

void System::appendSuccessors(HeadId head, Successors& successors, bool skipLoops)
{
    if (kind(head) == StateKind::Position)
        m_stepper.expand(m_heads[head], successors, skipLoops);
    else if (kind(head) == StateKind::Freeze)
        appendFreeze(m_heads[head], successors);
}

const std::vector<System::Step>& System::steps(HeadId head, bool skipLoops)
{
    m_steps.resize(widening([&] {
        m_successors.clear();
        appendSuccessors(head, m_successors, skipLoops);
        return m_successors.size();
    }));
    for (size_t index = 0; index < m_steps.size(); ++index) {
        const Successors::Entry& entry = m_successors.entries[index];
        m_steps[index] = {m_heads.intern(&m_successors.words[index * m_facts.width()]), entry.firing,
                          entry.deaths};
    }
    return m_steps;
}

std::pair<HeadId, FrameId> System::freeze(HeadId head)
{
    return widening([&] {
        m_successors.clear();
        appendFreeze(m_heads[head], m_successors);
        return std::pair(m_heads.intern(m_successors.words.data()), m_successors.entries[0].frame);
    });
}

void System::appendFreeze(const Word* head, Successors& successors)
{
    const size_t width = m_facts.width();
    Word* rest = successors.draft(head, m_facts);
    m_facts.naming(0).clearIn(rest);
    m_facts.typing(0).clearIn(rest);

    // The frame and the new shape depend only on the old shape and on the facts that leave, so these are the
    // key under which they are remembered.
    std::vector<Word>& scratch = successors.scratch;
    scratch.resize(width);
    std::transform(head, head + width, rest, scratch.begin(), std::bit_xor());
    m_stepper.setShape(scratch.data(), m_stepper.shapeOf(head));
    const auto [shape, frame] = freezeOf(head, scratch.data());

    std::copy_n(rest, width, scratch.begin());
    m_facts.closeGap(0, scratch.data(), rest);
    m_stepper.setShape(rest, shape);
    successors.keep({.frame = frame});
}

std::pair<ShapeId, FrameId> System::freezeOf(const Word* head, const Word* key)
{
    if (const uint32_t known = m_freezeKeys.find(key); known != WordTable::none)
        return m_freezes[known];
    m_growth.announce();
    std::vector<ArgFact> facts;
    m_facts.naming(0).anyIn(head, [&](uint32_t bit) {
        facts.push_back(m_facts[bit]);
        return false;
    });
    const auto [after, frame] =
        m_shapes.afterFreeze(m_stepper.shapeOf(head), m_facts.typeOf(head, 0), std::move(facts));
    m_freezeKeys.intern(key);
    return m_freezes.emplace_back(after, m_frames.intern(frame));
}

HeadId System::thaw(HeadId head, FrameId frame)
{
    return widening([&] {
        m_successors.clear();
        appendThaw(head, frame, m_successors);
        return m_heads.intern(m_successors.words.data());
    });
}

void System::appendThaw(HeadId head, FrameId frame, Successors& successors)
{
    const Word* words = m_heads[head];
    const std::pair key(m_stepper.shapeOf(words), frame);
    auto thawed = m_thaws.find(key);
    if (thawed == m_thaws.end()) {
        m_growth.announce();
        const auto [after, facts] = m_shapes.afterThaw(key.first, m_frames[frame]);
        Mask restored;
        m_facts.addTyping(restored, m_logic.eliminator[frozenValue(frame)].type, 0);
        for (const ArgFact& fact : facts)
            restored.add(m_facts.bitOf(fact));
        thawed = m_thaws.emplace(key, Thawed{after, std::move(restored)}).first;
    }
    Word* next = successors.draft(words, m_facts);
    m_facts.openGap(words, next);
    thawed->second.facts.setIn(next);
    m_stepper.setShape(next, thawed->second.shape);
    successors.keep({});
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
            m_growth.announce();
            const Args pins = view.shape->pins();
            const Residual closed = m_logic.residuals.substitute(query, {.frees = frees, .pins = pins});
            condition = m_conditions.emplace(key, m_grounder.ground(closed)).first;
        }
        return m_grounder.holds(condition->second, view);
    });
}

} // namespace nestor::engine
