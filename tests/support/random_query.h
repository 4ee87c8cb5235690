#pragma once

#include <cstdint>
#include <random>
#include <string>
#include <vector>

// What the generators of models and properties share.

namespace nestor::test {

class Dice {
public:
    explicit Dice(uint64_t seed)
        : m_engine(seed)
    {
    }

    int below(size_t count) { return static_cast<int>(m_engine() % count); }
    int between(int least, int most) { return least + below(most - least + 1); }
    bool chance(int percent) { return below(100) < percent; }

    template <class Item>
    Item pick(const std::vector<Item>& items)
    {
        return items[below(items.size())];
    }
    std::string oneOf(const std::vector<std::string>& words) { return pick(words); }

private:
    std::mt19937_64 m_engine;
};

/// A variable or a constant.
struct Named {
    std::string name;
    int type = 0;
};
using Names = std::vector<Named>;

/// A relation, query or action with the types of its arguments.
struct Symbol {
    std::string name;
    std::vector<int> types;
};

/// The names that random formulas may use.
struct Vocabulary {
    std::vector<std::string> types; ///< Just "Value" when untyped.
    Names constants;
    std::vector<Symbol> relations;
    std::vector<Symbol> queries;
    std::vector<Symbol> actions; ///< For `enabled` and `deadlock`; empty where those are not allowed.
};

std::string join(const std::vector<std::string>& parts, const std::string& separator = ", ");
/// `R(a, b)`, or `p`.
std::string applied(const std::string& name, const std::vector<std::string>& arguments);
std::vector<std::string> namesOf(const Names& names);
Names operator+(Names left, const Names& right);

/// Writes well-typed plain queries, which can stand as the operand of anything.
class QueryWriter {
public:
    explicit QueryWriter(uint64_t seed)
        : dice(seed)
    {
    }

    Dice dice;
    Vocabulary vocabulary;

    /// A variable with a name of its own, of the given type or of that of some column.
    Named newVariable(int type = -1);
    /// `x: A, y: B`, or `x, y`.
    [[nodiscard]] std::string declared(const Names& variables) const;

    /// A variable or a constant of the type; `_` if there is none.
    std::string term(int type, const Names& scope);
    /// Terms for the symbol, among them `subject` if it fits; each other one is `_` with the given chance.
    std::vector<std::string> arguments(const Symbol& symbol, const Names& scope, int blankPercent,
                                       const Named* subject = nullptr);
    /// An atom that names the variable.
    std::string atomAbout(const Named& subject, const Names& scope);
    /// `quantifiers` limits their nesting.
    std::string query(const Names& scope, int depth, int quantifiers = 2);

private:
    std::string leaf(const Names& scope);
    std::string quantified(const Names& scope, int depth, int quantifiers);

    int m_variables = 0;
};

} // namespace nestor::test
