#include "core/model/effect_forms.h"

#include "core/model/formula_printer.h"

#include <algorithm>

namespace nestor {
namespace {

bool areEqual(const Formula& left, const Formula& right)
{
    const auto equalParts = [](const FormulaPtr& a, const FormulaPtr& b) { return areEqual(*a, *b); };
    return &left == &right
           || (left.kind == right.kind && left.symbol == right.symbol && left.terms == right.terms
               && left.variables == right.variables
               && std::ranges::equal(left.operands, right.operands, equalParts));
}

} // namespace

bool isUnconditional(const Effect& effect)
{
    return effect.variables.empty() && effect.condition->kind == FormulaKind::True;
}

bool isSweepOf(const Effect& block, const Effect& effect)
{
    const size_t outer = block.variables.size();
    if (effect.deletions.size() != 1 || !effect.additions.empty() || effect.variables.size() <= outer
        || !effect.settings.empty() || !effect.removals.empty()
        || !std::equal(block.variables.begin(), block.variables.end(), effect.variables.begin()))
        return false;
    const Formula* match = effect.condition.get();
    if (!isUnconditional(block)) {
        if (match->kind != FormulaKind::And || match->operands.size() != 2
            || !areEqual(*match->operands[0], *block.condition))
            return false;
        match = match->operands[1].get();
    }
    const Atom& deletion = effect.deletions.front();
    const std::span<const VariableId> wildcards = std::span(effect.variables).subspan(outer);
    return match->kind == FormulaKind::Atom && match->symbol == deletion.relation
           && match->terms == deletion.terms && occurOnce(wildcards, deletion.terms);
}

} // namespace nestor
