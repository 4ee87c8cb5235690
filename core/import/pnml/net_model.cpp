#include "core/import/pnml/net_model.h"

#include "core/base/limits.h"
#include "core/model/build.h"

#include <fmt/core.h>

#include <algorithm>
#include <span>

namespace nestor::importing {
namespace {

using namespace build;

std::optional<int> capacityFor(const Net& net, const ImportOptions& options)
{
    if (options.capacity)
        return std::clamp(*options.capacity, 1, maxCapacity);
    const bool several = std::ranges::any_of(net.places, [](const Place& place) { return place.tokens > 1; });
    return options.tokens || several ? std::nullopt : std::optional(1);
}

void checkCapacity(Source& source, const Net& net, int capacity)
{
    for (const Place& place : net.places) {
        if (place.tokens > capacity) {
            source.fail("over-capacity", place.range,
                        NESTOR_TEXT("core", "'%1' starts with %2 tokens, but the capacity is %3."),
                        excerpt(place.name), place.tokens, capacity);
        }
    }
}

/// Each token is a constant or a variable, and telling `n` of them apart takes `n * n` comparisons.
void checkFreshTokens(Source& source, const Net& net)
{
    size_t size = 0;
    const auto count = [&](const NetNode& node, int tokens, int most, size_t cost) {
        size += cost;
        if (tokens > most) {
            source.fail(
                "limit-tokens", node.range,
                NESTOR_TEXT("core", "'%1' has %2 tokens at once, past the limit of %3 for tokens as values."),
                excerpt(node.name), tokens, most);
        }
        if (size > maxFormulaSize) {
            source.fail(
                "limit-tokens", node.range,
                NESTOR_TEXT("core", "With tokens as values, the model would pass the limit of %1 atoms."),
                maxFormulaSize);
        }
    };
    const auto countDistinct = [&](const NetNode& node, int tokens) {
        count(node, tokens, maxDistinctTokens, static_cast<size_t>(tokens) * tokens);
    };
    for (const Place& place : net.places)
        count(place, place.tokens, maxCapacity, place.tokens);
    for (const NetTransition& transition : net.transitions) {
        for (const auto& [place, link] : transition.links)
            countDistinct(transition, std::max({link.taken, link.given, link.inhibitsAt.value_or(0)}));
    }
    for (const Marking& marking : net.finalMarkings) {
        for (const auto& [place, tokens] : marking)
            countDistinct(net.places[place], tokens);
    }
}

FormulaPtr isUninhibited(size_t place, const Link& link, TokenEncoding& encoding)
{
    return link.inhibitsAt ? negation(encoding.atLeast(place, *link.inhibitsAt)) : truth(true);
}

/// A transition that would overfill a place does not fire, but does not count as dead either. So every run of
/// the model, and every deadlock, is one of the net; an invariant says whether the net has others.
class NetTranslator {
public:
    NetTranslator(Source& source, const Net& net, std::optional<int> capacity)
        : m_source(source)
        , m_net(net)
        , m_encoding(encodeTokens(net, capacity, m_model))
    {
    }

    Model run(std::span<Source* const> formulaFiles)
    {
        for (const NetTransition& transition : m_net.transitions)
            addAction(transition);
        m_relationNames.reserve(m_model.relations);
        if (const std::optional<int> capacity = m_encoding->capacity())
            m_model.checks.push_back({capacity == 1 ? "one_safe" : "within_capacity", CheckKind::Invariant,
                                      cannotOverflow(*capacity)});
        const FormulaPtr dead = addQuery("Dead", isDead());
        const FormulaPtr finished = m_net.finalMarkings.empty() ? truth(false) : addQuery("Final", isFinal());
        m_model.checks.push_back({"no_deadlock", CheckKind::Invariant, implication(dead, finished)});
        if (!m_net.finalMarkings.empty())
            m_model.checks.push_back({"final_marking", CheckKind::Reachable, finished});
        if (!formulaFiles.empty())
            m_model.actions.push_back({.name = m_actionNames.take("stay_dead"), .guard = dead});
        int number = 0;
        for (Source* file : formulaFiles) {
            for (const FormulaPtr& formula : readContestLtl(*file, m_net, *m_encoding))
                m_model.checks.push_back({fmt::format("ltl_{:02}", number++), CheckKind::Property, formula});
        }
        return std::move(m_model);
    }

private:
    void addAction(const NetTransition& transition)
    {
        if (transition.links.size() > maxLinks) {
            m_source.fail("limit-arcs", transition.range,
                          NESTOR_TEXT("core", "'%1' has arcs to more than the limit of %2 places."),
                          excerpt(transition.name), maxLinks);
        }
        Action action{.name = m_actionNames.take(transition.name), .effects = {unconditional({}, {})}};
        std::vector<FormulaPtr> conditions;
        // The guard reads best with what is taken first.
        for (const bool takes : {true, false}) {
            for (const auto& [place, link] : transition.links) {
                m_source.budget.poll();
                if (takes != (link.taken > 0))
                    continue;
                conditions.push_back(counted(m_encoding->addLink(action, place, link), transition));
                conditions.push_back(counted(isUninhibited(place, link, *m_encoding), transition));
            }
        }
        action.guard = allOf(conditions);
        m_model.actions.push_back(std::move(action));
    }

    /// With a capacity, one test of a place can have hundreds of atoms.
    FormulaPtr counted(FormulaPtr formula, const NetNode& node)
    {
        m_source.spend(atomsIn(*formula), node.range);
        return formula;
    }

    FormulaPtr addQuery(std::string_view name, FormulaPtr body)
    {
        m_model.queries.push_back({m_relationNames.take(name), {}, std::move(body)});
        return leaf(FormulaKind::Call, {}, static_cast<QueryId>(m_model.queries.size() - 1));
    }

    FormulaPtr cannotOverflow(int capacity)
    {
        std::vector<FormulaPtr> conditions;
        for (const NetTransition& transition : m_net.transitions) {
            m_source.budget.poll();
            std::vector<FormulaPtr> full;
            for (const auto& [place, link] : transition.links) {
                if (link.change() > 0)
                    full.push_back(
                        counted(m_encoding->atLeast(place, capacity + 1 - link.change()), transition));
            }
            conditions.push_back(negation(allOf({isFireable(transition, *m_encoding), anyOf(full)})));
        }
        return allOf(conditions);
    }

    FormulaPtr isDead()
    {
        std::vector<FormulaPtr> conditions;
        conditions.reserve(m_net.transitions.size());
        for (const NetTransition& transition : m_net.transitions)
            conditions.push_back(negation(counted(isFireable(transition, *m_encoding), transition)));
        return allOf(conditions);
    }

    FormulaPtr isFinal()
    {
        if (m_net.finalMarkings.size() * m_net.places.size() > maxFormulaSize) {
            m_source.fail("limit-markings", {},
                          NESTOR_TEXT("core", "The final markings would pass the limit of %1 atoms."),
                          maxFormulaSize);
        }
        std::vector<FormulaPtr> cases;
        for (const Marking& marking : m_net.finalMarkings) {
            std::vector<FormulaPtr> conditions;
            for (const auto& [place, tokens] : marking)
                conditions.push_back(counted(m_encoding->atLeast(place, tokens), m_net.places[place]));
            for (size_t place = 0; place < m_net.places.size(); ++place) {
                const int tooMany = marking.contains(place) ? marking.at(place) + 1 : 1;
                conditions.push_back(
                    negation(counted(m_encoding->atLeast(place, tooMany), m_net.places[place])));
            }
            cases.push_back(allOf(conditions));
        }
        return anyOf(cases);
    }

    static constexpr size_t maxLinks = 10'000;

    Source& m_source;
    const Net& m_net;
    Model m_model;
    std::unique_ptr<TokenEncoding> m_encoding;
    Names m_relationNames;
    Names m_actionNames;
};

std::string headerFor(std::optional<int> capacity)
{
    if (!capacity) {
        return "// A Petri net. Each token is a value, so the bound limits how old a token can be when it is "
               "taken.\n"
               "// A net with few tokens in each place is checked faster, and exactly, if imported with "
               "--capacity.\n";
    }
    if (*capacity == 1) {
        return "// A Petri net. A place is a proposition, and a transition that would put a second token in "
               "it waits.\n"
               "// If one_safe fails, runs are missing: import the net again with --tokens or --capacity.\n";
    }
    return "// A Petri net. A place holds its number of tokens, and a transition that would overfill it "
           "waits.\n"
           "// If within_capacity fails, runs are missing: import the net again with a higher --capacity.\n";
}

} // namespace

FormulaPtr isFireable(const NetTransition& transition, TokenEncoding& encoding)
{
    std::vector<FormulaPtr> conditions;
    for (const auto& [place, link] : transition.links) {
        conditions.push_back(encoding.atLeast(place, link.taken));
        conditions.push_back(isUninhibited(place, link, encoding));
    }
    return allOf(conditions);
}

Translation translateNet(const std::vector<Source*>& sources, const ImportOptions& options)
{
    Source& source = *sources.front();
    const Net net = readPnml(source);
    const std::optional<int> capacity = capacityFor(net, options);
    if (capacity)
        checkCapacity(source, net, *capacity);
    else
        checkFreshTokens(source, net);
    if (!capacity && !options.tokens) {
        const Place& full = *std::ranges::max_element(net.places, {}, &Place::tokens);
        source.reporter.warning(
            "tokens-as-values", full.range,
            NESTOR_TEXT("core", "'%1' starts with several tokens, so tokens become values and verdicts "
                                "depend on the bound. If the net is bounded, --capacity gives exact ones."),
            excerpt(full.name));
    }
    return {NetTranslator(source, net, capacity).run(std::span(sources).subspan(1)), headerFor(capacity)};
}

} // namespace nestor::importing
