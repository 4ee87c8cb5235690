#include "core/model/kinds.h"
#include "core/semantics/run_evaluator.h"

#include <algorithm>
#include <numeric>

// Why a finite horizon is enough.
//
// Call anchors the start of the periodic part, the positions that variables stand for, and the steps that
// create the values they stand for. A formula has the transient w, counted in periods, if
//  (1) its truth is periodic over the positions that are at least w from every anchor, and
//  (2) nothing else changes when a period is put into, or cut out of, a gap of at least 2w + 1 between
//  anchors.
// PeriodicRun::transient() gives w for a plain query. A connective takes the largest w of its operands. A
// temporal operator needs w + 1, since one whole period of (1) shows it all that the others would. A
// quantifier adds an anchor, which splits a gap in two: with 3w + 2 one part is still long enough for (2).
//
// So long gaps can be cut short before a formula is evaluated, a temporal operator need not look further
// than w + 1 past the last anchor, and a quantifier no further than 2w + 2. Sets can count modulo anything,
// so none of this holds above a set quantifier. There the horizon only ends the search for a witness.

namespace nestor {
namespace {

/// Far beyond any effort, and far from overflow.
constexpr size_t longestTransient = size_t{1} << 32;

bool isQuantifier(const Formula& formula)
{
    return formula.kind == FormulaKind::Exists || formula.kind == FormulaKind::Forall;
}

} // namespace

RunEvaluator::Node* RunEvaluator::nodeOf(const Formula& formula, size_t variable)
{
    if (const auto known = m_nodes.find({&formula, variable}); known != m_nodes.end())
        return &known->second;
    Node node{.formula = &formula, .free = freeVariables(formula)};
    if (!formula.plain) {
        if (isQuantifier(formula)) {
            node.bound = formula.variables[variable];
            node.free.insert(node.free.end(), formula.variables.begin(),
                             formula.variables.begin() + variable);
        }
        if (variable + 1 < formula.variables.size()) {
            node.operands.push_back(nodeOf(formula, variable + 1));
        } else {
            for (const FormulaPtr& operand : formula.operands)
                node.operands.push_back(nodeOf(*operand));
        }
    }
    describe(node);
    return &m_nodes.emplace(std::pair(&formula, variable), std::move(node)).first->second;
}

void RunEvaluator::describe(Node& node)
{
    const Formula& formula = *node.formula;
    if (formula.plain || formula.kind == FormulaKind::Fires) {
        node.transient = m_run.transient(m_depths.of(formula));
        return;
    }
    node.timeless = formula.kind == FormulaKind::At
                    || (!isTemporal(formula.kind) && std::ranges::all_of(node.operands, &Node::timeless));
    node.firstOrder = std::ranges::all_of(node.operands, &Node::firstOrder)
                      && !(isQuantifier(formula) && m_model.variables[node.bound].sort == Sort::Set);
    for (const Node* operand : node.operands)
        node.transient = std::max(node.transient, operand->transient);
    if (isTemporal(formula.kind))
        ++node.transient;
    else if (isQuantifier(formula))
        node.transient = std::min(3 * node.transient + 2, longestTransient);
}

std::optional<size_t> RunEvaluator::anchorOf(const Slot& slot) const
{
    switch (m_model.variables[slot.variable].sort) {
    case Sort::Data: return m_run.periodicBirthOf(slot.value);
    case Sort::Position: return slot.index;
    case Sort::Set: break;
    }
    return std::nullopt;
}

RunEvaluator::Repetition RunEvaluator::repetitionOf(const Slots& slots) const
{
    Repetition repetition{m_run.rhythm().start, m_run.rhythm().period};
    for (const Slot& slot : slots) {
        repetition.lastAnchor = std::max(repetition.lastAnchor, anchorOf(slot).value_or(0));
        if (m_model.variables[slot.variable].sort == Sort::Set) {
            const PositionSet& set = m_sets[slot.index];
            repetition.start = std::max(repetition.start, set.members.size() - set.cycle);
            repetition.period = std::lcm(repetition.period, set.cycle);
        }
    }
    repetition.lastAnchor = std::max(repetition.lastAnchor, repetition.start);
    return repetition;
}

void RunEvaluator::shorten(const Node& node, size_t& position, Slots& slots) const
{
    const Repetition repetition = repetitionOf(slots);
    if (std::max(position, repetition.lastAnchor) <= repetition.start + node.transient * repetition.period)
        return;
    // Each anchor with the index of its slot. The current position counts as one more.
    absl::InlinedVector<std::pair<size_t, size_t>, 4> anchors{{position, slots.size()}};
    for (size_t index = 0; index < slots.size(); ++index)
        anchors.emplace_back(anchorOf(slots[index]).value_or(0), index);
    std::ranges::sort(anchors);

    size_t previous = repetition.start;
    size_t cut = 0;
    for (const auto& [anchor, index] : anchors) {
        if (anchor <= repetition.start)
            continue;
        const bool isPosition = index == slots.size();
        const size_t enough =
            isPosition && anchor > repetition.lastAnchor ? node.transient : 2 * node.transient + 1;
        const size_t gap = (anchor - previous) / repetition.period;
        cut += (gap - std::min(gap, enough)) * repetition.period;
        previous = anchor;
        if (isPosition) {
            position -= cut;
        } else if (Slot& slot = slots[index]; m_model.variables[slot.variable].sort == Sort::Position) {
            slot.index -= cut;
        } else {
            const int periods = static_cast<int>(cut / m_run.rhythm().period);
            slot.value = Value::fresh(slot.value.number() - periods * m_run.rhythm().created);
        }
    }
}

} // namespace nestor
