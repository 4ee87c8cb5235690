#include "core/engine/prover/guess.h"

#include <algorithm>
#include <bit>
#include <set>

// A search for a cheapest hitting set, whose sets are found on the way. A sample with values for the
// diagram's variables gives a *row*: the literals that are false there. A pattern that no sample has takes a
// literal from every row. So the search branches on a row that the pattern misses; if there is none, it looks
// at the samples, which either lack the pattern or give a new row.

namespace nestor::prover {
namespace {

constexpr int costOfVariable = 1;
constexpr int firstLimit = 12;
constexpr int limitStep = 4;

class Guesser {
public:
    Guesser(const Diagram& diagram, Samples& samples)
        : m_diagram(diagram)
        , m_instance(samples.instance())
        , m_matcher(samples)
        , m_holders(diagram.variables.size())
    {
        for (size_t index = 0; index < diagram.entries.size(); ++index) {
            const Diagram::Entry& entry = diagram.entries[index];
            for (size_t variable = 0; variable < m_holders.size(); ++variable)
                m_holders[variable][index] = (entry.holds >> variable & 1U) != 0;
            m_affordable.resize(entry.cost + 1, m_affordable.empty() ? Subset() : m_affordable.back());
            m_affordable.back()[index] = true;
        }
    }

    std::optional<Pattern> cheapest(int limit)
    {
        if (m_diagram.entries.empty())
            return std::nullopt;
        for (int tried = 0; !m_best && tried < limit;) {
            m_limit = tried = std::min(limit, std::max(firstLimit, tried + limitStep));
            extend({}, Subset().set());
        }
        if (!m_best)
            return std::nullopt;
        Pattern pattern = m_diagram.patternOf(*m_best, m_instance.system());
        widenConstants(pattern);
        for (size_t index = pattern.apart.size(); index-- > 0;) {
            Pattern wider = pattern;
            wider.apart.erase(wider.apart.begin() + index);
            if (!m_matcher.find(wider))
                pattern = std::move(wider);
        }
        return pattern;
    }

private:
    using Subset = Diagram::Subset;

    struct Chosen {
        Subset literals;
        int cost = 0;
        uint32_t variables = 0;
        uint32_t held = 0;
    };

    /// What is true of one constant is often true of all the values of its type.
    void widenConstants(Pattern& pattern)
    {
        const System& system = m_instance.system();
        std::set<Place> held;
        for (const Literal& literal : pattern.literals) {
            for (size_t column = 0; literal.positive && column < literal.places.size(); ++column) {
                if (literal.places[column] < 0 && system.predicates[literal.predicate].holds[column])
                    held.insert(literal.places[column]);
            }
        }
        for (const Place constant : held) {
            const TypeId type = system.vocabulary.constants[~constant].type;
            Pattern wider = pattern;
            const auto variable = static_cast<Place>(wider.variables.size());
            wider.variables.push_back(type);
            for (Literal& literal : wider.literals)
                std::ranges::replace(literal.places, constant, variable);
            for (auto& [first, second] : wider.apart)
                second = second == constant ? variable : second;
            if (!m_matcher.find(wider))
                pattern = std::move(wider);
        }
    }

    void extend(const Chosen& chosen, Subset open)
    {
        Subset options;
        for (size_t looked = 0; !nextOptions(chosen, open, options, looked);) {
            looked = m_rows.size();
            std::optional<Matcher::Match> match =
                m_matcher.find(m_diagram.patternOf(chosen.literals, m_instance.system()));
            if (!match) {
                m_best = chosen.literals;
                m_limit = chosen.cost - 1;
                return;
            }
            m_rows.push_back(rowOf(std::move(*match)));
        }
        for (size_t index = 0; index < m_diagram.entries.size() && options.any(); ++index) {
            if (!options[index])
                continue;
            const Diagram::Entry& entry = m_diagram.entries[index];
            options[index] = open[index] = false;
            Chosen next = chosen;
            next.literals[index] = true;
            next.cost += entry.cost + costOfVariable * std::popcount(entry.variables & ~chosen.variables);
            next.variables |= entry.variables;
            next.held |= entry.holds;
            if (next.cost <= m_limit)
                extend(next, open);
        }
    }

    /// The fewest literals of which one must be added, by the rows from `firstRow` on. False if none must.
    bool nextOptions(const Chosen& chosen, const Subset& open, Subset& options, size_t firstRow)
    {
        m_instance.effort().spend(300 + 3 * static_cast<engine::Work>(m_rows.size() - firstRow));
        const int room = m_limit - chosen.cost;
        const Subset allowed = open & affordable(room);
        // Two more literals would cost too much, unless they are among the few cheap ones.
        const Subset halves = allowed & affordable(room / 2);
        Subset last = allowed;
        size_t fewest = SIZE_MAX;
        const auto consider = [&](const Subset& row) {
            const Subset left = row & allowed;
            last &= row;
            if (const size_t count = left.count(); count < fewest) {
                fewest = count;
                options = left;
            }
        };
        for (size_t variable = 0; variable < m_holders.size(); ++variable) {
            if (((chosen.variables & ~chosen.held) >> variable & 1U) != 0)
                consider(m_holders[variable]);
        }
        for (size_t row = firstRow; row < m_rows.size() && fewest > 0; ++row) {
            if ((m_rows[row] & chosen.literals).none())
                consider(m_rows[row]);
        }
        if (fewest != SIZE_MAX && (last | halves).count() < fewest)
            options = last | halves;
        return fewest != SIZE_MAX;
    }

    [[nodiscard]] const Subset& affordable(int room) const
    {
        return m_affordable[std::clamp<int>(room, 0, static_cast<int>(m_affordable.size()) - 1)];
    }

    /// A short row cuts the search most, so the match is made to meet as many more literals as it can.
    Subset rowOf(Matcher::Match match)
    {
        Subset row;
        for (const bool bindsVariables : {true, false}) {
            for (size_t index = 0; index < m_diagram.entries.size(); ++index) {
                const Literal& literal = m_diagram.entries[index].literal;
                if (literal.positive == bindsVariables)
                    row[index] = !meet(literal, 0, match);
            }
        }
        return row;
    }

    /// Narrows the match to where the literal is true, giving its open variables unused slots, if it can.
    bool meet(const Literal& literal, size_t place, Matcher::Match& match)
    {
        if (place == literal.places.size()) {
            m_matcher.narrow(match.samples, literal, match.values, m_narrowed);
            if (m_narrowed.empty())
                return false;
            match.samples.swap(m_narrowed);
            return true;
        }
        const Place variable = literal.places[place];
        if (variable < 0 || match.values[variable] >= 0)
            return meet(literal, place + 1, match);
        const TypeId type = m_diagram.variables[variable];
        for (Element element = m_instance.constants(type); element < m_instance.size(type); ++element) {
            bool unused = true;
            for (size_t other = 0; other < match.values.size(); ++other)
                unused = unused && (match.values[other] != element || m_diagram.variables[other] != type);
            match.values[variable] = element;
            if (unused && meet(literal, place + 1, match))
                return true;
            match.values[variable] = -1;
        }
        return false;
    }

    const Diagram& m_diagram;
    Instance& m_instance;
    Matcher m_matcher;
    std::vector<Subset> m_holders; ///< By variable.
    std::vector<Subset> m_affordable; ///< By cost: the literals that cost no more.
    std::vector<Subset> m_rows;
    SampleSet m_narrowed;
    int m_limit = 0;
    std::optional<Subset> m_best;
};

} // namespace

std::optional<Pattern> guessLemma(const Diagram& diagram, Samples& samples, int limit)
{
    return Guesser(diagram, samples).cheapest(limit);
}

} // namespace nestor::prover
