#include "core/import/pnml/net.h"
#include "core/import/pnml/xml.h"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <unordered_set>

namespace nestor::importing {
namespace {

using pugi::xml_node;

constexpr size_t leastWordsOfANode = 2;
/// What tools put into places and arcs that has no bearing on the runs.
constexpr std::array<std::string_view, 6> idleLabels{"name", "graphics", "toolspecific",
                                                     "text", "arcpath",  "tagged"};

class PnmlReader {
public:
    explicit PnmlReader(Source& source)
        : m_source(source)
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
        for (const xml_node marking : m_finalMarkings)
            readFinalMarking(marking);
        if (m_net.finalMarkings.empty() && !m_markedInPlaces.empty())
            m_net.finalMarkings = {m_markedInPlaces};
        if (m_net.places.empty() && m_net.transitions.empty())
            m_source.fail("pnml-structure", rangeOf(nets[0]),
                          NESTOR_TEXT("core", "This net has no places or transitions."));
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
                declare(element, 0);
            else if (kind == "arc")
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
        refuseColours(element);
        const std::string id = attributeOf(element, "id");
        if (id.empty())
            m_source.fail("pnml-structure", rangeOf(element), NESTOR_TEXT("core", "This element has no id."));
        if (!m_nodes.emplace(id, Named{element, index}).second)
            m_source.fail("duplicate-id", rangeOf(element), NESTOR_TEXT("core", "The id '%1' is used twice."),
                          excerpt(id));
        const std::string label = textOf(childOf(element, "name"));
        return {id, label.empty() ? id : label, rangeOf(element)};
    }

    void refuseColours(xml_node element)
    {
        for (const xml_node child : childrenOf(element)) {
            const std::string_view name = nameOf(child);
            if (name == "hlinitialMarking" || name == "hlinscription"
                || (name == "type" && childOf(child, "structure"))) {
                m_source.fail("unsupported", rangeOf(child),
                              NESTOR_TEXT("core",
                                          "<%1> belongs to a coloured net. Only place/transition nets "
                                          "can be imported."),
                              name);
            }
        }
    }

    /// A label that we do not know may hold the tokens or the kind of an arc, so it must not pass in silence.
    void vetLabels(xml_node element, std::initializer_list<std::string_view> known)
    {
        for (const xml_node child : childrenOf(element)) {
            const std::string_view name = nameOf(child);
            if (std::ranges::count(known, name) + std::ranges::count(idleLabels, name) > 0)
                continue;
            for (const std::string_view standard : known) {
                if (asciiLowerCase(name) == asciiLowerCase(standard))
                    refuse(child, standard);
            }
            if (m_ignoredLabels.insert(name).second)
                m_source.reporter.warning(
                    "ignored-label", rangeOf(child),
                    NESTOR_TEXT("core", "<%1> is not standard PNML, and is ignored wherever it stands."),
                    excerpt(name));
        }
    }

    /// The number in a label. One that is written in a way we do not know must not pass for none.
    int countOr(xml_node label, int usual)
    {
        const xml_node holder = textHolderOf(label);
        if (const std::vector<xml_node> markup = childrenOf(holder); holder != label && !markup.empty())
            refuse(markup.front(), "text");
        if (const std::string text = textOf(label); !text.empty())
            return countIn(m_source, label, text);
        if (const std::string value = attributeOf(label, "value"); !value.empty())
            return countIn(m_source, label, value);
        for (const xml_node child : childrenOf(label)) {
            const std::string_view name = nameOf(child);
            if (name != "text" && name != "value" && name != "graphics" && name != "toolspecific")
                refuse(child, "text");
        }
        return usual;
    }

    /// A number that the standard puts in a child of the element, and some tools in an attribute.
    int countUnder(xml_node element, const char* name, int usual)
    {
        const std::string value = attributeOf(element, name);
        return countOr(childOf(element, name), value.empty() ? usual : countIn(m_source, element, value));
    }

    [[noreturn]] void refuse(xml_node element, std::string_view standard)
    {
        m_source.fail("unsupported", rangeOf(element),
                      NESTOR_TEXT("core", "<%1> is not supported here. Standard PNML has <%2>."),
                      excerpt(nameOf(element)), standard);
    }

    /// Passing over such an element as <inputArc> or <Place> would give another net.
    void refuseLookalike(xml_node element)
    {
        const std::string name = asciiLowerCase(nameOf(element));
        for (const std::string_view standard : {"page", "place", "transition", "arc", "finalmarkings"}) {
            if (name.ends_with(standard))
                refuse(element, standard);
        }
    }

    void readPlace(xml_node element)
    {
        const size_t index = m_net.places.size();
        m_net.places.push_back({declare(element, index), countUnder(element, "initialMarking", 0)});
        vetLabels(element, {"initialMarking", "finalMarking", "capacity"});
        if (const int tokens = countUnder(element, "finalMarking", 0))
            m_markedInPlaces[index] = tokens;
        if (const xml_node limit = childOf(element, "capacity"); countUnder(element, "capacity", 0) > 0)
            m_source.fail("unsupported", rangeOf(limit ? limit : element),
                          NESTOR_TEXT("core", "A place's <capacity> is not supported."));
    }

    void readTransition(xml_node element)
    {
        m_net.transitions.push_back({declare(element, m_net.transitions.size())});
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
            if (!nameOf(found->second.element).starts_with("reference"))
                return found->second;
            element = found->second.element;
            attribute = "ref";
        }
    }

    /// Each tool has its own place for it.
    static std::string kindOfArc(xml_node arc)
    {
        for (const char* name : {"arctype", "type"}) {
            const xml_node label = childOf(arc, name);
            for (const std::string& kind :
                 {attributeOf(label, "value"), textOf(label), attributeOf(arc, name)}) {
                if (!kind.empty())
                    return asciiLowerCase(kind);
            }
        }
        return "normal";
    }

    void readArc(xml_node arc)
    {
        refuseColours(arc);
        vetLabels(arc, {"inscription", "weight", "arctype", "type"});
        const Named from = resolve(arc, "source");
        const Named to = resolve(arc, "target");
        if (from.isPlace() == to.isPlace())
            m_source.fail("pnml-structure", rangeOf(arc),
                          NESTOR_TEXT("core", "An arc must join a place and a transition."));
        const int weight = countUnder(arc, "inscription", countUnder(arc, "weight", 1));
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
            link.inhibitsAt = std::min(link.inhibitsAt.value_or(weight), weight);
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
            if (const int tokens = countOr(reference, 1))
                marking[place.index] = tokens;
        }
        // Tools write a marking without tokens where none was declared.
        if (!marking.empty())
            m_net.finalMarkings.push_back(std::move(marking));
    }

    Source& m_source;
    Net m_net;
    std::unordered_map<std::string, Named> m_nodes;
    std::unordered_set<std::string_view> m_ignoredLabels;
    std::vector<xml_node> m_arcs;
    std::vector<xml_node> m_finalMarkings;
    Marking m_markedInPlaces; ///< The final marking, as ProM's data nets give it.
};

} // namespace

Net readPnml(Source& source)
{
    return PnmlReader(source).run();
}

} // namespace nestor::importing
