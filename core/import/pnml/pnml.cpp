#include "core/import/pnml/labels.h"
#include "core/import/pnml/net.h"

#include <algorithm>
#include <unordered_map>

namespace nestor::importing {
namespace {

using pugi::xml_node;

constexpr size_t leastWordsOfANode = 2;

class PnmlReader {
public:
    explicit PnmlReader(Source& source)
        : m_source(source)
        , m_labels(source)
    {
    }

    Net run()
    {
        pugi::xml_document document;
        const xml_node root = parseXml(m_source, document);
        const std::vector<xml_node> nets = childrenOf(root, "net");
        if (nets.empty())
            m_source.fail("pnml-structure", rangeOf(root), NESTOR_TEXT("core", "This file has no <net>."));
        if (nets.size() > 1)
            m_source.reporter.warning("ignored-net", rangeOf(nets[1]),
                                      NESTOR_TEXT("core", "Only the first net is imported."));
        readPage(nets[0], 0);
        for (const xml_node arc : m_arcs)
            readArc(arc);
        for (const xml_node reference : m_references)
            resolve(reference, "id");
        enforceCapacities();
        for (const xml_node marking : m_finalMarkings)
            readFinalMarking(marking);
        if (m_net.finalMarkings.empty() && !m_markedInPlaces.empty())
            m_net.finalMarkings = {m_markedInPlaces};
        if (m_net.places.empty() && m_net.transitions.empty())
            m_source.fail("pnml-structure", rangeOf(nets[0]),
                          NESTOR_TEXT("core", "This net has no places or transitions."));
        completeMarkings(m_source, m_net);
        return std::move(m_net);
    }

private:
    struct Named {
        xml_node element;
        size_t index = 0; ///< Among the places or the transitions.

        [[nodiscard]] bool isPlace() const { return nameOf(element) == "place"; }
    };

    void readPage(xml_node page, size_t depth)
    {
        for (const xml_node element : childrenOf(page)) {
            m_source.checkDepth(depth, rangeOf(element));
            const std::string_view kind = nameOf(element);
            if (kind == "page")
                readPage(element, depth + 1);
            else if (kind == "place")
                readPlace(element);
            else if (kind == "transition")
                readTransition(element);
            else if (kind == "referencePlace" || kind == "referenceTransition")
                declare(m_references.emplace_back(element), 0);
            else if (kind == "arc" || isTapaalArc(element))
                m_arcs.push_back(element);
            else if (kind == "finalmarkings")
                std::ranges::copy(childrenOf(element, "marking"), std::back_inserter(m_finalMarkings));
            else if (kind == "net")
                m_source.reporter.warning(
                    "ignored-subnet", rangeOf(element),
                    NESTOR_TEXT("core", "This sub-net is ignored: only the top-level net is imported."));
            else
                refuseLookalike(element);
        }
    }

    NetNode declare(xml_node element, size_t index)
    {
        m_source.spend(leastWordsOfANode, rangeOf(element));
        const std::string id = attributeOf(element, "id");
        if (id.empty())
            m_source.fail("pnml-structure", rangeOf(element), NESTOR_TEXT("core", "This element has no id."));
        if (!m_nodes.emplace(id, Named{element, index}).second)
            m_source.fail("duplicate-id", rangeOf(element), NESTOR_TEXT("core", "The id '%1' is used twice."),
                          excerpt(id));
        std::string label = textOf(childOf(element, "name"));
        if (label.empty())
            label = attributeOf(element, "name");
        return {id, label.empty() ? id : label, rangeOf(element)};
    }

    static bool isTapaalArc(xml_node element)
    {
        const std::string_view name = nameOf(element);
        return (name == "inputArc" || name == "outputArc" || name == "inhibitorArc" || name == "transportArc")
               && (element.attribute("inscription") || childOf(element, "inscription"));
    }

    /// Passing over such an element as <resetArc> or <Place> would give another net.
    void refuseLookalike(xml_node element)
    {
        const std::string name = asciiLowerCase(nameOf(element));
        for (const std::string_view standard : {"page", "place", "transition", "arc", "finalmarkings"}) {
            if (name.ends_with(standard))
                m_labels.refuse(element, standard);
        }
    }

    void readPlace(xml_node element)
    {
        const size_t index = m_net.places.size();
        m_labels.vet(element, {"initialMarking", "finalMarking", "capacity", "invariant"});
        const int tokens =
            m_labels.countUnder(element, "initialMarking", countAmong(element, {"tokens", "marking"}));
        const Place& place = m_net.places.emplace_back(
            Place{declare(element, index), tokens, m_labels.countUnder(element, "capacity", 0)});
        if (place.capacity > 0)
            checkCapacity(m_source, place, place.capacity);
        if (const int last = m_labels.countUnder(element, "finalMarking", 0))
            m_markedInPlaces[index] = last;
    }

    int countAmong(xml_node element, std::initializer_list<const char*> attributes)
    {
        for (const char* name : attributes) {
            if (const std::string text = attributeOf(element, name); !text.empty())
                return countIn(m_source, element, text);
        }
        return 0;
    }

    /// A transition cannot fire if that would leave more in a place than it holds.
    void enforceCapacities()
    {
        for (NetTransition& transition : m_net.transitions) {
            for (auto& [place, link] : transition.links) {
                if (const int capacity = m_net.places[place].capacity; capacity > 0 && link.change() > 0)
                    inhibit(link, std::max(0, capacity + 1 - link.change()));
            }
        }
    }

    static void inhibit(Link& link, int tokens)
    {
        link.inhibitsAt = std::min(link.inhibitsAt.value_or(tokens), tokens);
    }

    void readTransition(xml_node element)
    {
        m_labels.vet(element, {"guard", "condition", "timed", "priority", "readVariable", "writeVariable"});
        // As in PIPE: priorities order the immediate transitions, and all of those come before the timed
        // ones.
        const bool timed = LabelReader::wordUnder(element, "timed") == "true";
        const int priority = m_labels.countUnder(element, "priority", 0);
        m_net.transitions.push_back(
            {declare(element, m_net.transitions.size()), {}, timed ? 0 : 1 + priority});
        const std::string guard = attributeOf(element, "guard") + textOf(childOf(element, "guard"))
                                  + textOf(childOf(element, "condition"));
        if (!guard.empty() && guard != "true") {
            m_source.reporter.warning(
                "ignored-guard", rangeOf(element),
                NESTOR_TEXT("core",
                            "The guard of '%1' is ignored, so the model may have runs that the net has not."),
                excerpt(m_net.transitions.back().name));
        }
    }

    /// The place or transition that an attribute names, through any references.
    Named resolve(xml_node element, const char* attribute)
    {
        for (size_t depth = 0;; ++depth) {
            m_source.checkDepth(depth, rangeOf(element));
            const auto found = m_nodes.find(attributeOf(element, attribute));
            if (found == m_nodes.end()) {
                m_source.fail("unknown-id", rangeOf(element),
                              NESTOR_TEXT("core", "The %1 '%2' is no place or transition of this net."),
                              attribute, excerpt(attributeOf(element, attribute)));
            }
            const std::string_view kind = nameOf(found->second.element);
            if (depth > 0 && kind.ends_with("lace") != nameOf(element).ends_with("lace")) {
                m_source.fail("pnml-structure", rangeOf(element),
                              NESTOR_TEXT("core", "This <%1> names '%2', which is a <%3>."), nameOf(element),
                              excerpt(found->first), kind);
            }
            if (!kind.starts_with("reference"))
                return found->second;
            element = found->second.element;
            attribute = "ref";
        }
    }

    static std::string kindOfArc(xml_node arc)
    {
        std::string kind = LabelReader::wordUnder(arc, "arctype");
        if (kind.empty())
            kind = LabelReader::wordUnder(arc, "type");
        if (kind == "tapninhibitor" || nameOf(arc) == "inhibitorArc")
            return "inhibitor";
        // With no constraint on ages, TAPAAL's own kinds are plain arcs.
        return kind.empty() || kind == "timed" || kind == "transport" ? "normal" : kind;
    }

    void readArc(xml_node arc)
    {
        m_labels.vet(arc, {"inscription", "weight", "arctype", "type"});
        if (nameOf(arc) == "transportArc") {
            addArc(arc, "source", "transition");
            addArc(arc, "transition", "target");
        } else {
            addArc(arc, "source", "target");
        }
    }

    void addArc(xml_node arc, const char* source, const char* target)
    {
        const Named from = resolve(arc, source);
        const Named to = resolve(arc, target);
        if (from.isPlace() == to.isPlace())
            m_source.fail("pnml-structure", rangeOf(arc),
                          NESTOR_TEXT("core", "An arc must join a place and a transition."));
        const int weight = m_labels.weightOf(arc);
        Link& link = from.isPlace() ? m_net.transitions[to.index].links[from.index]
                                    : m_net.transitions[from.index].links[to.index];
        const std::string kind = kindOfArc(arc);
        if (kind == "normal") {
            int& total = from.isPlace() ? link.taken : link.given;
            total += weight;
            if (total > maxCount)
                m_source.fail("bad-count", rangeOf(arc),
                              NESTOR_TEXT("core", "These arcs together weigh more than %1."), maxCount);
        } else if (kind == "inhibitor" && from.isPlace()) {
            inhibit(link, weight);
        } else {
            m_source.fail("unsupported", rangeOf(arc),
                          NESTOR_TEXT("core", "An arc of type '%1' is not supported."), excerpt(kind));
        }
    }

    void readFinalMarking(xml_node element)
    {
        Marking marking;
        for (const xml_node reference : childrenOf(element, "place")) {
            const Named place = resolve(reference, "idref");
            if (!place.isPlace())
                m_source.fail("pnml-structure", rangeOf(reference),
                              NESTOR_TEXT("core", "Only a place can hold tokens."));
            if (const int tokens = m_labels.countOr(reference, 1))
                marking[place.index] = tokens;
        }
        // Tools write a marking without tokens where none was declared.
        if (!marking.empty())
            m_net.finalMarkings.push_back(std::move(marking));
    }

    Source& m_source;
    LabelReader m_labels;
    Net m_net;
    std::unordered_map<std::string, Named> m_nodes;
    std::vector<xml_node> m_references;
    std::vector<xml_node> m_arcs;
    std::vector<xml_node> m_finalMarkings;
    Marking m_markedInPlaces; ///< The final marking, as ProM's data nets give it.
};

} // namespace

void checkCapacity(Source& source, const Place& place, int capacity)
{
    if (place.tokens > capacity) {
        source.fail("over-capacity", place.range,
                    NESTOR_TEXT("core", "'%1' starts with %2 tokens, but the capacity is %3."),
                    excerpt(place.name), place.tokens, capacity);
    }
}

Net readPnml(Source& source)
{
    return PnmlReader(source).run();
}

} // namespace nestor::importing
