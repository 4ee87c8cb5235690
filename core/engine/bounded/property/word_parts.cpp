#include "core/engine/bounded/property/word_parts.h"

// Each rule is an equivalence: `next`, `or` and the right side of `releases` distribute over `and`. Only the
// first operand that splits is spread, so there are no more parts than that one has.

namespace nestor::engine {

std::vector<WordFormula> conjunctsOf(WordFormulas& words, WordFormula formula, Budget& budget)
{
    budget.poll();
    const WordFormulas::Kind kind = words.node(formula).kind;
    const bool negated = WordFormulas::isNegated(formula);
    std::vector<WordFormula> operands = words.node(formula).operands;
    if (kind == WordFormulas::Kind::And && !negated)
        return operands;
    for (WordFormula& operand : operands)
        operand = negated ? WordFormulas::negation(operand) : operand;

    const bool isOr = kind == WordFormulas::Kind::And;
    const bool isReleases = kind == WordFormulas::Kind::Until && negated;
    if (!isOr && !isReleases && kind != WordFormulas::Kind::Next)
        return {formula};
    for (size_t index = isReleases ? 1 : 0; index < operands.size(); ++index) {
        std::vector<WordFormula> parts = conjunctsOf(words, operands[index], budget);
        if (parts.size() == 1)
            continue;
        for (WordFormula& part : parts) {
            budget.poll();
            operands[index] = part;
            if (isOr)
                part = words.disjunction(operands);
            else
                part = isReleases ? words.releases(operands[0], part) : words.next(part);
        }
        return parts;
    }
    return {formula};
}

} // namespace nestor::engine
