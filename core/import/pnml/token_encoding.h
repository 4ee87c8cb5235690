#pragma once

#include "core/import/pnml/net.h"

#include <memory>

namespace nestor::importing {

/// The most tokens that one formula or step can tell apart when they are fresh values.
constexpr int maxDistinctTokens = 64;

/// How a database holds a marking. Place `i` is relation `i`.
class TokenEncoding {
public:
    virtual ~TokenEncoding() = default;

    /// That the place has at least so many tokens.
    [[nodiscard]] virtual FormulaPtr atLeast(size_t place, int count) = 0;
    /// Makes the action, whose one effect is unconditional, move the tokens of one place. Returns what its
    /// guard must say for that.
    [[nodiscard]] virtual FormulaPtr addLink(Action& action, size_t place, const Link& link) = 0;

    [[nodiscard]] virtual std::optional<int> capacity() const { return std::nullopt; }
};

/// Declares the places and the initial marking in the model, which must be empty. With capacity 1 a place is
/// a proposition, with a higher one it holds its count, and with none it holds a value for each token.
[[nodiscard]] std::unique_ptr<TokenEncoding> encodeTokens(const Net& net, std::optional<int> capacity,
                                                          Model& model);

} // namespace nestor::importing
