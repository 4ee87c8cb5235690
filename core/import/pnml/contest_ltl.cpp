#include "core/base/limits.h"
#include "core/import/pnml/labels.h"
#include "core/import/pnml/net_model.h"
#include "core/model/build.h"

#include <span>
#include <unordered_map>

namespace nestor::importing {
namespace {

using namespace build;
using pugi::xml_node;
using NodeIndex = std::unordered_map<std::string, size_t>;

/// By id, or else by name.
template <class Node>
NodeIndex indexOf(const std::vector<Node>& nodes)
{
    NodeIndex index;
    for (const auto key : {&NetNode::id, &NetNode::name}) {
        for (size_t node = 0; node < nodes.size(); ++node)
            index.emplace(nodes[node].*key, node);
    }
    return index;
}

class LtlReader {
public:
    LtlReader(Source& source, const NetVocabulary& vocabulary)
        : m_source(source)
        , m_vocabulary(vocabulary)
        , m_encoding(vocabulary.encoding)
        , m_places(indexOf(vocabulary.net.places))
        , m_transitions(indexOf(vocabulary.net.transitions))
    {
    }

    Check property(xml_node element)
    {
        xml_node top = onlyChild(child(element, "formula"));
        bool negated = false;
        if (nameOf(top) == "negation" && quantifies(onlyChild(top))) {
            negated = true;
            top = onlyChild(top);
        }
        if (!quantifies(top))
            return {.kind = CheckKind::Property, .formula = formula(top, 0)};
        FormulaPtr body = formula(onlyChild(top), 0);
        if (negated)
            body = opposite(body);
        if ((nameOf(top) == "all-paths") != negated)
            return {.kind = CheckKind::Property, .formula = body};
        if (body->kind != FormulaKind::Eventually || !body->operands[0]->plain)
            refuse(top);
        return {.kind = CheckKind::Reachable, .formula = body->operands[0]};
    }

private:
    /// The tokens in some places, and a constant.
    struct Sum {
        std::vector<size_t> places;
        int constant = 0;
    };

    static bool quantifies(xml_node element)
    {
        return nameOf(element) == "all-paths" || nameOf(element) == "exists-path";
    }

    static FormulaPtr opposite(const FormulaPtr& claim)
    {
        if (claim->kind != FormulaKind::Always && claim->kind != FormulaKind::Eventually)
            return negation(claim);
        return build::apply(claim->kind == FormulaKind::Always ? FormulaKind::Eventually
                                                               : FormulaKind::Always,
                            {negation(claim->operands[0])});
    }

    xml_node child(xml_node element, std::string_view name)
    {
        const xml_node found = childOf(element, name);
        if (!found)
            m_source.fail("ltl-structure", rangeOf(element),
                          NESTOR_TEXT("core", "This element needs a <%1>."), name);
        return found;
    }

    std::vector<xml_node> children(xml_node element, size_t count)
    {
        std::vector<xml_node> found = childrenOf(element);
        if (found.size() != count) {
            m_source.fail("ltl-structure", rangeOf(element),
                          NESTOR_TEXT("core", "The number of elements in this one must be %1, not %2."),
                          count, found.size());
        }
        return found;
    }

    xml_node onlyChild(xml_node element) { return children(element, 1)[0]; }

    [[noreturn]] void refuse(xml_node element)
    {
        m_source.fail(
            "unsupported", rangeOf(element),
            NESTOR_TEXT("core",
                        "<%1> is not supported here: only LTL and reachability formulas can be imported."),
            excerpt(nameOf(element)));
    }

    FormulaPtr formula(xml_node element, size_t depth)
    {
        m_source.checkDepth(depth, rangeOf(element));
        const std::string_view name = nameOf(element);
        const auto operand = [&](xml_node parent) { return formula(onlyChild(parent), depth + 1); };
        if (name == "globally" || name == "finally" || name == "next") {
            return build::apply(name == "next"      ? FormulaKind::Next
                                : name == "finally" ? FormulaKind::Eventually
                                                    : FormulaKind::Always,
                                {operand(element)});
        }
        if (name == "until")
            return build::apply(FormulaKind::Until,
                                {operand(child(element, "before")), operand(child(element, "reach"))});
        if (name == "negation")
            return negation(operand(element));
        if (name == "true" || name == "false")
            return truth(name == "true");
        if (name == "is-fireable")
            return anyFireable(element);
        if (name == "deadlock")
            return m_vocabulary.dead;
        if (name.starts_with("integer-"))
            return comparison(element);
        if (name != "conjunction" && name != "disjunction")
            refuse(element);
        std::vector<FormulaPtr> operands;
        for (const xml_node part : childrenOf(element))
            operands.push_back(formula(part, depth + 1));
        return name == "conjunction" ? allOf(operands) : anyOf(operands);
    }

    std::vector<size_t> nodesIn(xml_node list, std::string_view kind, const NodeIndex& index)
    {
        std::vector<size_t> nodes;
        for (const xml_node element : childrenOf(list)) {
            if (nameOf(element) != kind)
                refuse(element);
            const auto found = index.find(textOf(element));
            if (found == index.end())
                m_source.fail("unknown-id", rangeOf(element),
                              NESTOR_TEXT("core", "The net has no <%1> called '%2'."), kind,
                              excerpt(textOf(element)));
            nodes.push_back(found->second);
        }
        return nodes;
    }

    FormulaPtr anyFireable(xml_node element)
    {
        std::vector<FormulaPtr> cases;
        for (const size_t transition : nodesIn(element, "transition", m_transitions)) {
            cases.push_back(m_vocabulary.isFireable(m_vocabulary.net.transitions[transition]));
            spend(element, 1 + cases.back()->operands.size());
            m_source.spend(atomsIn(*cases.back()), rangeOf(element));
        }
        return anyOf(cases);
    }

    Sum sum(xml_node element, size_t depth = 0)
    {
        m_source.checkDepth(depth, rangeOf(element));
        if (nameOf(element) == "integer-constant")
            return {.constant = countIn(m_source, element, textOf(element))};
        if (nameOf(element) == "tokens-count")
            return {nodesIn(element, "place", m_places)};
        if (nameOf(element) != "integer-sum")
            refuse(element);
        Sum total;
        for (const xml_node part : childrenOf(element)) {
            const Sum more = sum(part, depth + 1);
            total.places = joined(std::move(total.places), more.places);
            total.constant = countIn(m_source, element, std::to_string(total.constant + more.constant));
        }
        return total;
    }

    FormulaPtr comparison(xml_node element)
    {
        const std::string_view order = nameOf(element).substr(std::string_view("integer-").size());
        if (order != "le" && order != "ge" && order != "lt" && order != "gt" && order != "eq"
            && order != "ne")
            refuse(element);
        const std::vector<xml_node> sides = children(element, 2);
        const Sum left = sum(sides[0]);
        const Sum right = sum(sides[1]);
        const FormulaPtr claim =
            allOf({order == "ge" || order == "lt" ? truth(true) : atMost(element, left, right),
                   order == "le" || order == "gt" ? truth(true) : atMost(element, right, left)});
        return order == "lt" || order == "gt" || order == "ne" ? negation(claim) : claim;
    }

    FormulaPtr atMost(xml_node element, const Sum& left, const Sum& right)
    {
        const int lead = left.constant - right.constant;
        if (left.places.empty())
            return atLeast(element, right.places, lead);
        if (right.places.empty())
            return negation(atLeast(element, left.places, 1 - lead));
        if (!m_encoding.capacity()) {
            m_source.fail("unsupported", rangeOf(element),
                          NESTOR_TEXT("core", "Comparing two token counts needs a capacity for the places."));
        }
        std::vector<FormulaPtr> conditions;
        for (int count = 0; count <= *m_encoding.capacity() * std::ssize(left.places); ++count)
            conditions.push_back(implication(atLeast(element, left.places, count),
                                             atLeast(element, right.places, count + lead)));
        return allOf(conditions);
    }

    /// Shares the count out between the two halves of the places, in every way.
    FormulaPtr atLeast(xml_node element, std::span<const size_t> places, int count)
    {
        const std::optional<int> capacity = m_encoding.capacity();
        spend(element, 1);
        if (count <= 0 || places.empty() || (capacity && count > *capacity * std::ssize(places)))
            return truth(count <= 0);
        if (!capacity && count > maxDistinctTokens + 1) {
            m_source.fail("limit-tokens", rangeOf(element),
                          NESTOR_TEXT("core", "Counting past %1 tokens needs a capacity for the places."),
                          maxDistinctTokens);
        }
        if (places.size() == 1) {
            spend(element, capacity ? count - 1 : count * count);
            return m_encoding.atLeast(places[0], count);
        }
        const size_t half = places.size() / 2;
        std::vector<FormulaPtr> cases;
        for (int share = 0; share <= count; ++share) {
            const FormulaPtr first = atLeast(element, places.first(half), share);
            if (first->kind == FormulaKind::False)
                break;
            cases.push_back(allOf({first, atLeast(element, places.subspan(half), count - share)}));
        }
        return anyOf(cases);
    }

    void spend(xml_node element, size_t size)
    {
        m_source.budget.poll();
        m_size += size;
        if (m_size > maxFormulaSize) {
            m_source.fail(
                "limit-size", rangeOf(element),
                NESTOR_TEXT("core", "Written out, these formulas would pass the limit of %1 atoms."),
                maxFormulaSize);
        }
    }

    Source& m_source;
    const NetVocabulary& m_vocabulary;
    TokenEncoding& m_encoding;
    NodeIndex m_places;
    NodeIndex m_transitions;
    size_t m_size = 0;
};

} // namespace

std::vector<Check> readContestFormulas(Source& source, const NetVocabulary& vocabulary)
{
    pugi::xml_document document;
    const xml_node root = parseXml(source, document);
    LtlReader reader(source, vocabulary);
    std::vector<Check> formulas;
    for (const xml_node property : childrenOf(root, "property"))
        formulas.push_back(reader.property(property));
    if (formulas.empty())
        source.fail("ltl-structure", rangeOf(root), NESTOR_TEXT("core", "This element needs a <%1>."),
                    "property");
    return formulas;
}

} // namespace nestor::importing
