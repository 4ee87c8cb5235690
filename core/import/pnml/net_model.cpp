#include "core/import/pnml/net_model.h"

#include "core/base/limits.h"
#include "core/model/build.h"

#include <fmt/core.h>

#include <algorithm>
#include <span>

namespace nestor::importing {
namespace {

using namespace build;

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

/// How the model holds the tokens.
struct Holding {
    std::optional<int> capacity; ///< Unset for tokens as values.
    bool chosen = false; ///< By the user.
    bool doubtful = false; ///< We chose a capacity, and do not know that it suffices.
};

Holding holdingFor(Source& source, const Net& net, const ImportOptions& options)
{
    if (options.tokens && !options.capacity) {
        checkFreshTokens(source, net);
        return {.chosen = true};
    }
    const Filling filling = fillingOf(net, source.budget);
    const auto warn = [&](std::string_view code, const char* pattern, int tokens) {
        const Place& place = net.places[filling.place];
        source.reporter.warning(code, place.range, pattern, excerpt(place.name), tokens);
    };
    if (options.capacity) {
        const int capacity = std::clamp(*options.capacity, 1, maxCapacity);
        for (const Place& place : net.places)
            checkCapacity(source, place, capacity);
        if (filling.tokens > capacity)
            warn("low-capacity",
                 NESTOR_TEXT("core",
                             "'%1' can get more than %2 tokens, so runs are missing, and a check that "
                             "passes says nothing of the net."),
                 capacity);
        return {capacity, true};
    }
    if (filling.certain || net.places.empty())
        return {std::max(1, filling.tokens)};
    const int initial = std::ranges::max(net.places, {}, &Place::tokens).tokens;
    if (filling.tokens <= std::clamp(initial, 1, maxCapacity)) {
        warn("many-states",
             NESTOR_TEXT("core",
                         "The net has too many markings to see whether '%1' or another place gets more "
                         "than %2 tokens. If so, runs are missing, and the checks that name 'Fits' fail."),
             std::max(1, filling.tokens));
        return {std::max(1, filling.tokens), false, true};
    }
    checkFreshTokens(source, net);
    warn("tokens-as-values",
         NESTOR_TEXT("core", "'%1' can get %2 tokens and perhaps more, so tokens become values and verdicts "
                             "depend on the bound. If the net is bounded, --capacity gives exact ones."),
         filling.tokens);
    return {};
}

FormulaPtr isUninhibited(size_t place, const Link& link, TokenEncoding& encoding)
{
    return link.inhibitsAt ? negation(encoding.atLeast(place, *link.inhibitsAt)) : truth(true);
}

/// A transition that would overfill a place does not fire, but does not count as dead either. So every run of
/// the model, and every deadlock, is one of the net; an invariant says whether the net has others.
class NetTranslator {
public:
    NetTranslator(Source& source, const Net& net, const Holding& holding)
        : m_source(source)
        , m_net(net)
        , m_holding(holding)
        , m_encoding(encodeTokens(net, holding.capacity, m_model))
        , m_vocabulary{net, *m_encoding}
    {
    }

    Model run(std::span<Source* const> formulaFiles)
    {
        addRanks();
        for (const NetTransition& transition : m_net.transitions)
            addAction(transition);
        m_relationNames.reserve(m_model.relations);
        // The actions have added relations since, whose names these must avoid.
        for (Query& query : m_model.queries)
            query.name = m_relationNames.take(query.name);
        const FormulaPtr fits = addCapacityChecks();
        const FormulaPtr dead = m_vocabulary.dead = addQuery(m_relationNames.take("Dead"), isDead());
        const FormulaPtr finished =
            m_net.finalMarkings.empty() ? truth(false) : addQuery(m_relationNames.take("Final"), isFinal());
        m_model.checks.push_back(
            {"no_deadlock", CheckKind::Invariant, allOf({fits, implication(dead, finished)})});
        if (!m_net.finalMarkings.empty())
            m_model.checks.push_back({"final_marking", CheckKind::Reachable, finished});
        if (!formulaFiles.empty())
            m_model.actions.push_back(
                {.name = m_actionNames.take("stay_dead"), .guard = anyOf({dead, negation(fits)})});
        int number = 0;
        for (Source* file : formulaFiles) {
            for (Check& check : readContestFormulas(*file, m_vocabulary)) {
                const bool reaches = check.kind == CheckKind::Reachable;
                check.name = fmt::format("{}_{:02}", reaches ? "reach" : "ltl", number++);
                if (m_holding.doubtful && !reaches)
                    check.formula = allOf({build::apply(FormulaKind::Always, {fits}), check.formula});
                m_model.checks.push_back(std::move(check));
            }
        }
        return std::move(m_model);
    }

private:
    void addRanks()
    {
        std::map<int, std::vector<const NetTransition*>, std::greater<>> ranks;
        for (const NetTransition& transition : m_net.transitions)
            ranks[transition.rank].push_back(&transition);
        FormulaPtr above = truth(false);
        for (const auto& [rank, transitions] : ranks) {
            m_vocabulary.outranked[rank] = above;
            if (rank == ranks.rbegin()->first)
                break;
            std::vector<FormulaPtr> cases{above};
            for (const NetTransition* transition : transitions)
                cases.push_back(counted(m_vocabulary.hasTokens(*transition), *transition));
            above = addQuery(fmt::format("Priority{}", rank - 1), anyOf(cases));
        }
    }

    /// Returns what the other checks must also claim, so that none passes because runs were cut.
    FormulaPtr addCapacityChecks()
    {
        const std::optional<int> capacity = m_holding.capacity;
        if (!m_holding.chosen && capacity != 1)
            m_model.checks.push_back({"one_safe", CheckKind::Invariant, isOneSafe()});
        if (!capacity)
            return truth(true);
        FormulaPtr fits = cannotOverflow(*capacity);
        if (m_holding.doubtful)
            fits = addQuery(m_relationNames.take("Fits"), fits);
        m_model.checks.push_back(
            {capacity == 1 ? "one_safe" : "within_capacity", CheckKind::Invariant, fits});
        return m_holding.doubtful ? fits : truth(true);
    }

    FormulaPtr isOneSafe()
    {
        std::vector<FormulaPtr> conditions;
        for (size_t place = 0; place < m_net.places.size(); ++place) {
            if (m_net.places[place].tokens > 1)
                conditions.push_back(negation(counted(m_encoding->atLeast(place, 2), m_net.places[place])));
        }
        return allOf({allOf(conditions), cannotOverflow(1)});
    }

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
        conditions.push_back(negation(m_vocabulary.outranked.at(transition.rank)));
        action.guard = allOf(conditions);
        m_model.actions.push_back(std::move(action));
    }

    /// With a capacity, one test of a place can have hundreds of atoms.
    FormulaPtr counted(FormulaPtr formula, const NetNode& node)
    {
        m_source.spend(atomsIn(*formula), node.range);
        return formula;
    }

    FormulaPtr addQuery(std::string name, FormulaPtr body)
    {
        m_model.queries.push_back({std::move(name), {}, std::move(body)});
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
            conditions.push_back(negation(allOf({m_vocabulary.isFireable(transition), anyOf(full)})));
        }
        return allOf(conditions);
    }

    FormulaPtr isDead()
    {
        std::vector<FormulaPtr> conditions;
        conditions.reserve(m_net.transitions.size());
        for (const NetTransition& transition : m_net.transitions)
            conditions.push_back(negation(counted(m_vocabulary.hasTokens(transition), transition)));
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
    Holding m_holding;
    Model m_model;
    std::unique_ptr<TokenEncoding> m_encoding;
    NetVocabulary m_vocabulary;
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

FormulaPtr NetVocabulary::isFireable(const NetTransition& transition) const
{
    return allOf({hasTokens(transition), negation(outranked.at(transition.rank))});
}

FormulaPtr NetVocabulary::hasTokens(const NetTransition& transition) const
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
    const Holding holding = holdingFor(source, net, options);
    return {NetTranslator(source, net, holding).run(std::span(sources).subspan(1)),
            headerFor(holding.capacity)};
}

} // namespace nestor::importing
