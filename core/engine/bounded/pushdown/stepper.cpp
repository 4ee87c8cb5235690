#include "core/engine/bounded/pushdown/stepper.h"

// A step reads the head from before it and writes a copy: all deletions, then all additions, then births and
// deaths. The copy may have more or fewer values than the bound allows; System then freezes or thaws.
//
// The work is cached at three levels, each made when a head first needs it: a Program for a summary and its
// pins, a GroundRule for an action's residuals, and a GroundFiring for its values. A step that tests nothing
// more and changes no slot is then a few masks.

namespace nestor::engine {
namespace {

/// The values, followed by free variables up to the given number.
Args padded(Args values, size_t count)
{
    while (values.size() < count)
        values.push_back(Arg::free(values.size()));
    return values;
}

} // namespace

void Successors::reserve(const FactTable& facts)
{
    const size_t capacity = m_size * 2 + 1;
    // One head can have more steps than fit in memory.
    constexpr size_t manyBytes = size_t{4} << 20;
    if (const size_t bytes = capacity * (sizeof(Entry) + facts.width() * sizeof(Word)); bytes > manyBytes) {
        facts.growth().announce();
        facts.budget().willAllocate(bytes);
    }
    m_capacity = capacity;
    m_width = facts.width();
    entries.resize(m_capacity);
    words.resize(m_capacity * m_width);
}

Stepper::Stepper(const Rules& rules, Residuals& residuals, FactTable& facts, Shapes& shapes,
                 Grounder& grounder)
    : m_rules(rules)
    , m_residuals(residuals)
    , m_model(residuals.signature().model())
    , m_facts(facts)
    , m_shapes(shapes)
    , m_grounder(grounder)
    , m_shapeBits((Word{1} << firstFactBit(residuals.signature())) - 1)
    , m_constrained(!rules.queries[Rules::constraints].isTrue())
    , m_onlyFirings(1) // Payload 0 is that of a new node.
    , m_changes(1)
{
}

const Stepper::Program& Stepper::programOf(ShapeId shape)
{
    if (shape < m_programByShape.size() && m_programByShape[shape] != nullptr) [[likely]]
        return *m_programByShape[shape];
    m_facts.growth().announce();
    const std::pair key(m_shapes[shape].summary, m_shapes[shape].pinned);
    auto program = m_programs.find(key);
    if (program == m_programs.end())
        program = m_programs.emplace(key, compile(m_shapes[shape])).first;
    m_programByShape.resize(m_shapes.size());
    return *(m_programByShape[shape] = &program->second);
}

Stepper::Program Stepper::compile(const Shape& shape)
{
    const Args pins = shape.pins();
    std::vector<Residual> queries = m_shapes.residuals(shape.summary);
    Residuals::Memo& memo = m_withPins[shape.pinned];
    for (Residual& query : queries)
        query = m_residuals.substitute(query, {.pins = pins}, memo);

    Program program{.constraints = m_grounder.ground(queries[Rules::constraints])};
    for (const Rule& rule : m_rules.rules) {
        const auto first = queries.begin() + rule.firstQuery;
        if (!first[Rule::guard].isFalse() && !first[Rule::reachesFrozen].isTrue())
            program.rules.push_back(&groundRule(rule, {first, first + rule.queryCount}));
    }
    for (size_t index = m_rules.queries.size(); index < queries.size(); ++index)
        program.watched.push_back(m_grounder.ground(queries[index]));
    return program;
}

const Stepper::GroundRule& Stepper::groundRule(const Rule& rule, std::vector<Residual> queries)
{
    auto& [key, ground] = *m_groundRules.try_emplace({rule.action, std::move(queries)}).first;
    if (ground.instances == nullptr) {
        const std::vector<NewVariable>& created = m_model.actions[rule.action].newVariables;
        const auto hasChoices = [](const NewVariable& each) { return each.input || each.overlapGroup != 0; };
        Answers* instances = m_grounder.answers(key.second[Rule::guard],
                                                padded({}, rule.parameterTypes.size()), rule.parameterTypes);
        ground = {&rule, instances, &key.second, std::ranges::any_of(created, hasChoices), !created.empty()};
    }
    return ground;
}

Stepper::GroundFiring Stepper::groundFiring(const GroundRule& rule, const Args& values, uint32_t windowSize)
{
    Firing firing{rule.rule->action, values};
    const std::vector<NewVariable>& created = m_model.actions[firing.action].newVariables;
    for (size_t index = 0; index < created.size(); ++index) {
        if (values[rule.rule->parameterTypes.size() + index] == Arg::slot(windowSize + firing.births.size()))
            firing.births.push_back(m_model.variables[created[index].variable].type);
    }
    if (windowSize + firing.births.size() > maxSlots)
        throw Interrupted(StopReason::SizeLimit, "the window and one step's new values are more than 128");

    // A condition is read before the step, where a new value is in no fact and in no quantifier's range.
    Args before = values;
    for (Arg& value : before)
        value = value.is(Arg::Kind::Slot) && value.index() >= windowSize ? Arg::absent(value.index()) : value;
    const std::vector<Residual>& queries = *rule.queries;
    const auto instanceOf = [&](uint32_t query) {
        return m_residuals.substitute(queries[query], {.frees = before});
    };
    GroundFiring ground{.firing = &m_firings[m_firings.intern(std::move(firing))],
                        .reachesFrozen = m_grounder.ground(instanceOf(Rule::reachesFrozen))};
    for (const RuleEffect& effect : rule.rule->effects) {
        if (effect.condition) {
            ground.blocks.emplace_back(&effect,
                                       m_grounder.answers(instanceOf(*effect.condition),
                                                          padded(values, effect.types.size()), effect.types));
        } else {
            addTo(ground.change, effect, values);
        }
    }
    const std::vector<TypeId>& births = ground.firing->births;
    for (uint32_t birth = 0; birth < births.size(); ++birth)
        m_facts.addTyping(ground.change.additions, births[birth], windowSize + birth);
    ground.masksOnly = !m_constrained && queries[Rule::reachesFrozen].isFalse() && ground.blocks.empty()
                       && births.empty() && ground.change.mortals.empty();
    const auto rewriteOf = [&](uint32_t word) -> Rewrite& {
        const auto known = std::ranges::find(ground.rewrites, word, &Rewrite::word);
        return known != ground.rewrites.end() ? *known : ground.rewrites.emplace_back(Rewrite{word});
    };
    for (const Mask::Part& part : ground.change.deletions.parts())
        rewriteOf(part.word).kept = ~part.bits;
    for (const Mask::Part& part : ground.change.additions.parts())
        rewriteOf(part.word).added = part.bits;
    return ground;
}

void Stepper::addTo(Change& change, const RuleEffect& effect, const Args& values)
{
    const auto bitOf = [&](ArgFact fact) {
        for (Arg& arg : fact.args)
            arg = arg.isValue() ? arg : values[arg.index()];
        return m_facts.bitOf(fact);
    };
    for (const ArgFact& atom : effect.additions)
        change.additions.add(bitOf(atom));
    for (const ArgFact& atom : effect.deletions) {
        const uint32_t bit = bitOf(atom);
        change.deletions.add(bit);
        for (size_t column = 0; column < atom.args.size(); ++column) {
            const Arg value = m_facts[bit].args[column];
            const bool kept = m_model.types[m_model.relations[atom.relation].columns[column].type].kept;
            if (value.is(Arg::Kind::Slot) && !kept && std::ranges::count(change.mortals, value.index()) == 0)
                change.mortals.push_back(value.index());
        }
    }
}

const Stepper::Change& Stepper::changeOf(const RuleEffect& effect, Answers& answer)
{
    if (answer.payload == 0) [[unlikely]] {
        m_facts.growth().announce();
        Change change;
        addTo(change, effect, answer.plan->values);
        answer.payload = m_changes.size();
        m_changes.push_back(std::move(change));
    }
    return m_changes[answer.payload];
}

/// Calls `fire` with each way to give values to the new variables that `values` does not have yet.
template <class Fire>
void Stepper::choose(const GroundRule& rule, const HeadView& head, Args& values, const Fire& fire)
{
    const std::vector<NewVariable>& variables = m_model.actions[rule.rule->action].newVariables;
    const size_t first = rule.rule->parameterTypes.size();
    const size_t index = values.size() - first;
    if (index == variables.size()) {
        const std::tuple key(&rule, values, head.shape->size);
        auto firing = m_groundFirings.find(key);
        if (firing == m_groundFirings.end()) {
            m_facts.growth().announce();
            m_residuals.budget().poll();
            firing = m_groundFirings.emplace(key, groundFiring(rule, values, head.shape->size)).first;
        }
        fire(firing->second);
        return;
    }

    const NewVariable& chosen = variables[index];
    const TypeId type = m_model.variables[chosen.variable].type;
    Args options;
    if (chosen.input) {
        for (const ConstantId constant : m_model.types[type].constants)
            options.push_back(Arg::constant(constant));
        for (uint32_t slot = 0; slot < head.shape->size; ++slot) {
            if (m_facts.typeOf(head.words, slot) == type)
                options.push_back(Arg::slot(slot));
        }
    }
    // New values take the slots above the window in order, so an earlier variable was a birth just if it has
    // the next of those.
    uint32_t nextSlot = head.shape->size;
    for (size_t earlier = 0; earlier < index; ++earlier) {
        if (values[first + earlier] != Arg::slot(nextSlot))
            continue;
        const bool overlaps =
            chosen.overlapGroup != 0 && variables[earlier].overlapGroup == chosen.overlapGroup;
        if ((chosen.input || overlaps) && m_model.variables[variables[earlier].variable].type == type)
            options.push_back(Arg::slot(nextSlot));
        ++nextSlot;
    }
    if (!m_model.types[type].closed)
        options.push_back(Arg::slot(nextSlot));
    for (const Arg option : options) {
        m_grounder.spend(head);
        values.push_back(option);
        choose(rule, head, values, fire);
        values.pop_back();
    }
}

[[gnu::always_inline]] inline void Stepper::fire(const GroundFiring& firing, const HeadView& head,
                                                 Successors& successors, bool skipLoops)
{
    if (!firing.masksOnly) {
        fireInFull(firing, head, successors, skipLoops);
        return;
    }
    Word* next = successors.draft(head.words, m_facts);
    Word difference = 0;
    for (const Rewrite& rewrite : firing.rewrites) {
        const Word before = head.words[rewrite.word];
        next[rewrite.word] = (before & rewrite.kept) | rewrite.added;
        difference |= before ^ next[rewrite.word];
    }
    successors.keep({firing.firing}, difference != 0 || !skipLoops);
}

void Stepper::expand(const Word* head, Successors& successors, bool skipLoops)
{
    const HeadView from = view(head);
    for (const GroundRule* rule : programOf(shapeOf(head)).rules) {
        const size_t variant = from.shape->size;
        m_grounder.forEach(*rule->instances, from, [&](Answers& instance) {
            if (instance.shortcut != nullptr) {
                fire(*static_cast<const GroundFiring*>(instance.shortcut), from, successors, skipLoops);
                return;
            }
            const auto& known = m_onlyFirings[instance.payload];
            if (variant < known.size() && known[variant] != nullptr) [[likely]]
                fire(*known[variant], from, successors, skipLoops);
            else
                fireNew(*rule, instance, from, successors, skipLoops);
        });
    }
}

/// Fires an instance that has choices, or that has not fired before.
void Stepper::fireNew(const GroundRule& rule, Answers& instance, const HeadView& head, Successors& successors,
                      bool skipLoops)
{
    Args values = instance.plan->values;
    choose(rule, head, values, [&](const GroundFiring& firing) {
        if (!rule.hasChoices)
            remember(instance, rule.createsValues ? std::optional(head.shape->size) : std::nullopt, firing);
        fire(firing, head, successors, skipLoops);
    });
}

void Stepper::remember(Answers& instance, std::optional<uint32_t> windowSize, const GroundFiring& firing)
{
    m_facts.growth().announce();
    if (!windowSize) {
        instance.shortcut = &firing;
        return;
    }
    const size_t variant = *windowSize;
    if (instance.payload == 0) {
        instance.payload = m_onlyFirings.size();
        m_onlyFirings.emplace_back();
    }
    auto& known = m_onlyFirings[instance.payload];
    known.resize(std::max(known.size(), variant + 1));
    known[variant] = &firing;
}

void Stepper::fireInFull(const GroundFiring& firing, const HeadView& head, Successors& successors,
                         bool skipLoops)
{
    if (m_grounder.holds(firing.reachesFrozen, head))
        return;
    Word* next = successors.draft(head.words, m_facts);
    firing.change.deletions.clearIn(next);
    Slots mortals = firing.blocks.empty() ? Slots() : applyBlocks(firing, head, next, successors);
    firing.change.additions.setIn(next);
    for (const uint8_t slot : firing.change.mortals)
        mortals[slot] = true;

    Successors::Entry entry{firing.firing};
    if (mortals.any() || !firing.firing->births.empty())
        entry.deaths = updateWindow(*firing.firing, mortals, next, successors);
    if (skipLoops && sameRow(next, head.words, m_facts.width()))
        return;
    // The step touched the window alone, so the summary from before it still serves.
    if (!m_constrained || m_grounder.holds(programOf(shapeOf(next)).constraints, view(next)))
        successors.keep(entry);
}

Slots Stepper::applyBlocks(const GroundFiring& firing, const HeadView& head, Word* next,
                           Successors& successors)
{
    // Additions are set aside until all have deleted, as an addition beats any block's deletion.
    Slots mortals;
    std::vector<Word>& additions = successors.scratch;
    additions.assign(m_facts.width(), 0);
    for (const auto& [effect, answers] : firing.blocks) {
        m_grounder.forEach(*answers, head, [&, effect = effect](Answers& answer) {
            const Change& change = changeOf(*effect, answer);
            change.deletions.clearIn(next);
            change.additions.setIn(additions.data());
            for (const uint8_t slot : change.mortals)
                mortals[slot] = true;
        });
    }
    for (size_t word = 0; word < additions.size(); ++word)
        next[word] |= additions[word];
    return mortals;
}

Slots Stepper::updateWindow(const Firing& firing, Slots mortals, Word* next, Successors& successors)
{
    ShapeId shape = shapeOf(next);
    mortals &= ~m_shapes[shape].pinned;
    uint32_t slot = m_shapes[shape].size;
    // A new value that ends in no fact is never born, even if its type is kept. It counts among the deaths.
    for (size_t birth = 0; birth < firing.births.size(); ++birth) {
        shape = m_shapes.afterBirth(shape);
        mortals[slot++] = true;
    }
    // From the top down, so that closing a gap renames no slot that is still to be looked at.
    Slots deaths;
    while (slot-- > 0) {
        if (!mortals[slot] || m_facts.naming(slot).meets(next))
            continue;
        deaths[slot] = true;
        m_facts.typing(slot).clearIn(next);
        successors.scratch.assign(next, next + m_facts.width());
        m_facts.closeGap(slot, successors.scratch.data(), next);
        shape = m_shapes.afterDeath(shape, slot);
    }
    setShape(next, shape);
    return deaths;
}

bool Stepper::holds(const Word* head, uint32_t watched)
{
    return m_grounder.holds(programOf(shapeOf(head)).watched[watched], view(head));
}

} // namespace nestor::engine
