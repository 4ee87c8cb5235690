#include "core/engine/bounded/residual/residuals.h"

#include <algorithm>

// The part of Residuals that counts. Eliminating a value from a Tally puts an instance beside it, as for a
// quantifier. No term is kept more often than the threshold, so a count too has finitely many residuals.

namespace nestor::engine {

using Kind = ResidualNode::Kind;

Residual Residuals::tally(TypeId type, Residual body)
{
    if (body.isFalse() || (m_signature.model().types[type].constants.empty() && !m_signature.grows(type)))
        return Residual::truth(false);
    if (const std::optional<Residual> instance = solved(body))
        return *instance;
    return intern({Kind::Tally, type, {}, {body}});
}

Residual Residuals::isPositive(Residual term)
{
    const ResidualNode& node = (*this)[term];
    return node.kind == Kind::Tally ? exists(node.symbol, isPositive(node.operands[0])) : term;
}

Residual Residuals::atLeast(int least, std::vector<Residual> terms)
{
    std::erase(terms, Residual::truth(false));
    least -= static_cast<int>(std::erase(terms, Residual::truth(true)));
    if (least <= 0)
        return Residual::truth(true);
    if (least == 1) {
        for (Residual& term : terms)
            term = isPositive(term);
        return any(std::move(terms));
    }
    std::ranges::sort(terms);
    std::vector<Residual> kept;
    for (const Residual term : terms) {
        if (std::ssize(kept) < least || kept[kept.size() - least] != term)
            kept.push_back(term);
    }
    const auto isTally = [&](Residual term) { return (*this)[term].kind == Kind::Tally; };
    if (std::ssize(kept) <= least && std::ranges::none_of(kept, isTally))
        return std::ssize(kept) == least ? all(std::move(kept)) : Residual::truth(false);
    return intern({Kind::AtLeast, least, {}, std::move(kept)});
}

} // namespace nestor::engine
