#include "core/engine/bounded/pushdown/grounder.h"

#include "core/base/ensure.h"
#include "core/base/sorted.h"

#include <numeric>

// A test depends on its residual alone, never on the head that first needed it, so all heads share it. Heads
// only decide which instances of a quantifier, and which branches of a tree of answers, ever get made.
//
// A guard only narrows the values that are tried. All that it does not imply is still tested, so the choice
// of a guard bears on speed and not on truth.

namespace nestor::engine {

using Kind = ResidualNode::Kind;

/// Of a guard with no value in it.
constexpr size_t costOfNoValue = 1000;
constexpr int leastVariablesOfDeepTree = 3;

Grounder::Grounder(Residuals& residuals, FactTable& facts)
    : m_residuals(residuals)
    , m_signature(residuals.signature())
    , m_facts(facts)
{
}

inline Condition Grounder::instanceOf(Test& test, uint32_t ordinal)
{
    if (ordinal >= test.instances.size() || !test.instances[ordinal]) [[unlikely]] {
        m_facts.growth().announce();
        const Condition instance =
            ground(m_residuals.instantiate(test.body, m_signature.valueAt(test.range.type, ordinal)));
        test.instances.resize(std::max<size_t>(test.instances.size(), ordinal + 1));
        test.instances[ordinal] = instance;
    }
    return *test.instances[ordinal];
}

bool Grounder::holdsInParts(Test& test, const HeadView& head)
{
    spend(head);
    switch (test.kind) {
    case Test::Kind::All:
        return std::ranges::all_of(test.parts, [&](Condition part) { return holds(part, head); });
    case Test::Kind::Active:
        return head.shape->pinned[test.slot] || m_facts.naming(test.slot).meets(head.words);
    case Test::Kind::AtLeast: {
        int missing = test.least;
        for (size_t part = 0; part < test.parts.size() && missing > 0; ++part)
            missing -= count(test.parts[part], missing, head);
        return missing <= 0;
    }
    case Test::Kind::Some:
    case Test::Kind::Tally: break;
    }
    return anyIn(test.range, head, [&](uint32_t ordinal) { return holds(instanceOf(test, ordinal), head); });
}

int Grounder::count(Condition term, int enough, const HeadView& head)
{
    if (term.test == nullptr || term.test->kind != Test::Kind::Tally)
        return holds(term, head) ? 1 : 0;
    spend(head);
    int sum = 0;
    Seen seen;
    anyIn(term.test->range, head, [&](uint32_t ordinal) {
        if (term.test->range.repeats && !seen.add(ordinal))
            return false;
        sum += count(instanceOf(*term.test, ordinal), enough - sum, head);
        return sum >= enough;
    });
    return sum;
}

Condition Grounder::ground(Residual query)
{
    Condition condition;
    if (const auto known = m_conditions.find(query.node()); known != m_conditions.end()) {
        condition = known->second;
    } else if (query.node() != 0) {
        condition = groundNode({query.node(), false});
        m_conditions.emplace(query.node(), condition);
    }
    condition.negated = condition.negated != query.negated();
    return condition;
}

Condition Grounder::groundNode(Residual query)
{
    m_residuals.budget().poll();
    const ResidualNode& node = m_residuals[query];
    Test test;
    if (node.kind == Kind::And || node.kind == Kind::Relation) {
        test = groundConjunction(m_residuals.conjuncts(query));
    } else if (node.kind == Kind::Active) {
        test.kind = Test::Kind::Active;
        test.slot = node.args[0].index();
    } else if (node.kind == Kind::AtLeast) {
        test.kind = Test::Kind::AtLeast;
        test.least = node.symbol;
        for (const Residual term : node.operands)
            test.parts.push_back(ground(term));
    } else {
        ensure(node.binds(), "a query to ground is not closed");
        test.kind = node.kind == Kind::Exists ? Test::Kind::Some : Test::Kind::Tally;
        test.body = node.operands[0];
        Guard guard;
        findGuard(test.body, Arg::bound(0), guard);
        test.range = rangeOf(node.symbol, guard);
        // Spelled out, `forall m. Seen(m)` is a single mask.
        if (node.kind == Kind::Exists && test.range.facts == nullptr && !test.range.slots
            && !m_residuals.hasQuantifiers(test.body)) {
            std::vector<Residual> cases;
            cases.reserve(test.range.constants.size());
            for (const uint32_t ordinal : test.range.constants)
                cases.push_back(
                    m_residuals.instantiate(test.body, m_signature.valueAt(node.symbol, ordinal)));
            return ground(m_residuals.any(std::move(cases)));
        }
    }
    return {&m_tests.emplace_back(std::move(test)), false};
}

Test Grounder::groundConjunction(const std::vector<Residual>& conjuncts)
{
    Test test;
    for (const Residual conjunct : conjuncts) {
        const ResidualNode& node = m_residuals[conjunct];
        if (node.kind != Kind::Relation) {
            test.parts.push_back(ground(conjunct));
            continue;
        }
        const uint32_t bit = m_facts.bitOf({node.symbol, node.args});
        auto literals = std::ranges::find(test.literals, bit / 64, &Test::Literals::word);
        if (literals == test.literals.end())
            literals = test.literals.insert(literals, {.word = bit / 64});
        literals->known |= Word{1} << bit % 64;
        literals->set |= Word{conjunct.negated() ? 0U : 1U} << bit % 64;
    }
    return test;
}

void Grounder::findGuard(Residual query, Arg variable, Guard& best) const
{
    // Only an atom that is reached through conjunctions and `exists` is implied by the query.
    if (query.negated() || !m_residuals.mentions(query, variable))
        return;
    m_residuals.budget().poll();
    const ResidualNode& node = m_residuals[query];
    if (node.kind == Kind::AtLeast && node.operands.size() > 1)
        return;
    if (node.binds() && variable.is(Arg::Kind::Bound))
        variable = Arg::bound(variable.index() + 1);
    for (const Residual operand : node.operands)
        findGuard(operand, variable, best);
    const auto column = std::ranges::find(node.args, variable);
    if (node.kind != Kind::Relation || column == node.args.end())
        return;
    // An atom with a value in it picks few facts, and a head has fewer facts than a rigid relation lists.
    const size_t values = std::ranges::count_if(node.args, &Arg::isValue);
    const size_t open = node.args.size() - values;
    const size_t cost =
        (values == 0 ? costOfNoValue : 0) + (m_signature.isRigid(node.symbol) ? 100 : 0) + open;
    if (cost < best.cost)
        best = {&node, static_cast<uint32_t>(column - node.args.begin()), cost};
}

Range Grounder::rangeOf(TypeId type, const Guard& guard)
{
    Range range{.type = type, .column = guard.column};
    if (guard.atom == nullptr) {
        range.constants.resize(m_signature.model().types[type].constants.size());
        std::iota(range.constants.begin(), range.constants.end(), 0);
        range.slots = m_signature.grows(type);
        return range;
    }
    const Args& pattern = guard.atom->args;
    if (!m_signature.isRigid(guard.atom->symbol)) {
        range.facts = &m_facts.matching({guard.atom->symbol, pattern});
        range.repeats = std::ranges::count_if(pattern, std::not_fn(&Arg::isValue)) > 1;
        return range;
    }
    for (const Args& fact : m_signature.initialFacts(guard.atom->symbol)) {
        m_residuals.budget().poll();
        if (std::ranges::equal(pattern, fact,
                               [](Arg wanted, Arg arg) { return !wanted.isValue() || wanted == arg; }))
            range.constants.push_back(m_signature.ordinal(type, fact[guard.column]));
    }
    sortUniquely(range.constants);
    return range;
}

Answers* Grounder::answers(Residual query, Args values, const std::vector<TypeId>& types)
{
    m_residuals.budget().poll();
    // Each conjunct is tested at the first level where it is closed, which cuts off the branches below.
    std::vector<Residual> closed;
    std::vector<Residual> open;
    for (const Residual conjunct : m_residuals.conjuncts(m_residuals.substitute(query, {.frees = values})))
        (m_residuals.hasFrees(conjunct) ? open : closed).push_back(conjunct);

    Answers::Plan plan{.rest = m_residuals.all(open), .types = &types};
    bool complete = true;
    Guard best;
    for (const Arg variable : values) {
        if (variable.isValue())
            continue;
        Guard guard;
        findGuard(plan.rest, variable, guard);
        // A variable that a rigid relation leaves one value takes no level of the tree.
        if (guard.atom != nullptr && m_signature.isRigid(guard.atom->symbol) && guard.cost < costOfNoValue) {
            if (const Range range = rangeOf(types[variable.index()], guard); range.constants.size() == 1) {
                values[variable.index()] = m_signature.valueAt(range.type, range.constants[0]);
                closed.push_back(plan.rest);
                return answers(m_residuals.all(std::move(closed)), std::move(values), types);
            }
        }
        if (complete || guard.cost < best.cost) {
            best = guard;
            plan.variable = variable;
        }
        complete = false;
    }
    Answers node{.condition = ground(m_residuals.all(std::move(closed))), .complete = complete};
    node.deep = std::ranges::count_if(values, std::not_fn(&Arg::isValue)) >= leastVariablesOfDeepTree;
    if (!complete)
        plan.range = rangeOf(types[plan.variable.index()], best);
    if (plan.range.facts != nullptr && !plan.range.repeats) {
        node.facts = plan.range.facts;
        node.column = plan.range.column;
        // Each value comes from a fact that is this very atom.
        if (std::erase_if(
                open,
                [&](Residual conjunct) { return !conjunct.negated() && &m_residuals[conjunct] == best.atom; })
            > 0)
            plan.rest = m_residuals.all(std::move(open));
    }
    plan.values = std::move(values);
    node.plan = &m_plans.emplace_back(std::move(plan));
    return std::pmr::polymorphic_allocator<>(&m_trees).new_object<Answers>(node);
}

void Grounder::findLeaves(Answers& root, const HeadView& head, Level& leaves)
{
    // The levels lie in one queue. A leaf is carried from each to the next, which keeps the order of the
    // answers.
    absl::InlinedVector<Answers*, 128> queue;
    const auto add = [&](Answers& child) {
        __builtin_prefetch(&child);
        queue.push_back(&child);
    };
    forEachChild(root, head, add);
    for (size_t first = 0; first < queue.size();) {
        const size_t end = queue.size();
        bool wentDown = false;
        leaves.clear();
        for (; first < end; ++first) {
            Answers& node = *queue[first];
            spend(head);
            if (!holds(node.condition, head))
                continue;
            if (node.complete && wentDown) {
                queue.push_back(&node);
            } else if (node.complete) {
                __builtin_prefetch(node.shortcut);
                leaves.push_back(&node);
            } else {
                if (!std::exchange(wentDown, true)) {
                    queue.insert(queue.end(), leaves.begin(), leaves.end());
                    leaves.clear();
                }
                __builtin_prefetch(static_cast<const void*>(node.children.data()));
                forEachChild(node, head, add);
            }
        }
    }
}

Answers& Grounder::addChild(Answers& node, uint32_t ordinal)
{
    m_facts.growth().announce();
    const Answers::Plan& plan = *node.plan;
    Args values = plan.values;
    values[plan.variable.index()] = m_signature.valueAt(plan.range.type, ordinal);
    Answers* child = answers(plan.rest, std::move(values), *plan.types);
    if (ordinal >= node.children.size()) {
        const size_t size = std::bit_ceil(std::max<size_t>(ordinal + 1, 4));
        const std::span more(std::pmr::polymorphic_allocator<>(&m_trees).allocate_object<Answers*>(size),
                             size);
        std::fill(std::ranges::copy(node.children, more.begin()).out, more.end(), nullptr);
        node.children = more;
    }
    return *(node.children[ordinal] = child);
}

} // namespace nestor::engine
