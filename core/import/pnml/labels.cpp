#include "core/import/pnml/labels.h"

#include "core/import/pnml/net.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace nestor::importing {
namespace {

using pugi::xml_node;

/// What has no bearing on which runs there are.
constexpr auto idleLabels =
    std::to_array<std::string_view>({"name", "graphics", "toolspecific", "text", "arcpath", "tagged",
                                     "orientation", "rate", "infiniteServer"});

std::string withoutBlanks(std::string text)
{
    std::erase(text, ' ');
    return text;
}

/// TAPAAL puts an interval of ages where others put a weight.
bool isInterval(std::string_view text)
{
    return text.starts_with('[') || text.starts_with('(');
}

[[noreturn]] void refuseTime(Source& source, xml_node element, std::string_view what)
{
    source.fail("unsupported", rangeOf(element),
                NESTOR_TEXT("core",
                            "'%1' belongs to a timed net. Only nets with no constraint on time can be "
                            "imported."),
                excerpt(what));
}

[[noreturn]] void refuseColour(Source& source, xml_node element, std::string_view what)
{
    source.fail(
        "unsupported", rangeOf(element),
        NESTOR_TEXT("core", "'%1' belongs to a coloured net. Only place/transition nets can be imported."),
        excerpt(what));
}

/// PIPE writes each class of tokens before its number.
std::string_view defaultCountIn(Source& source, xml_node element, std::string_view text)
{
    std::string_view count = "0";
    for (std::string_view rest = text; !rest.empty();) {
        const auto take = [&] {
            const std::string_view word = rest.substr(0, rest.find(','));
            rest.remove_prefix(std::min(word.size() + 1, rest.size()));
            return word;
        };
        const std::string_view colour = take();
        const std::string_view number = take();
        if (colour == "Default")
            count = number;
        else if (number != "0")
            refuseColour(source, element, text);
    }
    return count;
}

} // namespace

int countIn(Source& source, xml_node element, const std::string& text)
{
    if (isInterval(text))
        refuseTime(source, element, text);
    if (text.find_first_of("`'") != std::string::npos)
        refuseColour(source, element, text);
    const bool hasClasses = text.find(',') != std::string::npos && isLetter(characterAt(text, 0).code);
    std::string_view digits = hasClasses ? defaultCountIn(source, element, text) : text;
    digits.remove_prefix(digits.starts_with('+') ? 1 : 0);
    int count = 0;
    const auto [stop, error] = std::from_chars(digits.data(), digits.data() + digits.size(), count);
    if (error != std::errc() || stop != digits.data() + digits.size() || count < 0 || count > maxCount) {
        source.fail("bad-count", rangeOf(element),
                    NESTOR_TEXT("core", "'%1' is no whole number from 0 to %2."), excerpt(text), maxCount);
    }
    return count;
}

void LabelReader::refuseTimes(xml_node element)
{
    const std::string invariant = wordUnder(element, "invariant");
    if (!invariant.empty() && withoutBlanks(invariant) != "<inf")
        refuseTime(m_source, element, invariant);
    // A transport arc has its number after a colon.
    const std::string ages = wordUnder(element, "inscription");
    if (isInterval(ages) && withoutBlanks(ages.substr(0, ages.find(':'))) != "[0,inf)")
        refuseTime(m_source, element, ages);
    if (const xml_node delay = childOf(element, "delay"))
        refuseTime(m_source, delay, nameOf(delay));
}

void LabelReader::vet(xml_node element, std::initializer_list<std::string_view> known)
{
    refuseTimes(element);
    for (const xml_node child : childrenOf(element)) {
        const std::string_view name = nameOf(child);
        if (name == "hlinitialMarking" || name == "hlinscription"
            || (name == "type" && childOf(child, "structure")))
            refuseColour(m_source, child, name);
        // ProM and pm4py keep priorities and delays there.
        const bool isStochastic = attributeOf(child, "tool") == "StochasticPetriNet";
        if (!isStochastic && std::ranges::count(known, name) + std::ranges::count(idleLabels, name) > 0)
            continue;
        for (const std::string_view standard : known) {
            if (asciiLowerCase(name) == asciiLowerCase(standard))
                refuse(child, standard);
        }
        if (m_ignored.emplace(name).second)
            m_source.reporter.warning(
                "ignored-label", rangeOf(child),
                NESTOR_TEXT("core", "<%1> is not standard PNML, and is ignored wherever it stands."),
                isStochastic ? "toolspecific tool=\"StochasticPetriNet\"" : excerpt(name));
    }
}

int LabelReader::countOr(xml_node label, int usual)
{
    const xml_node holder = textHolderOf(label);
    if (const std::vector<xml_node> markup = childrenOf(holder); holder != label && !markup.empty())
        refuse(markup.front(), "text");
    for (const std::string& text :
         {textOf(label), attributeOf(label, "value"), attributeOf(label, "tokens")}) {
        if (!text.empty())
            return countIn(m_source, label, text);
    }
    for (const xml_node child : childrenOf(label)) {
        const std::string_view name = nameOf(child);
        if (name != "text" && name != "value" && name != "graphics" && name != "toolspecific")
            refuse(child, "text");
    }
    for (const pugi::xml_attribute attribute : label.attributes()) {
        const std::string_view name = attribute.name();
        if (isDigit(*attribute.value()) && name != "id" && name != "idref" && name != "x" && name != "y")
            refuse(label, "text");
    }
    return usual;
}

int LabelReader::countUnder(xml_node element, const char* name, int usual)
{
    const std::string value = attributeOf(element, name);
    return countOr(childOf(element, name), value.empty() ? usual : countIn(m_source, element, value));
}

int LabelReader::weightOf(xml_node arc)
{
    int weight = 1;
    if (const std::string text = attributeOf(arc, "inscription"); !text.empty() && !isInterval(text))
        weight = countIn(m_source, arc, text);
    if (const xml_node label = childOf(arc, "inscription"); !isInterval(textOf(label)))
        weight = countOr(label, weight);
    // TAPAAL writes both, and means this one.
    weight = countUnder(arc, "weight", weight);
    if (weight == 0)
        m_source.fail("bad-count", rangeOf(arc),
                      NESTOR_TEXT("core", "The weight of an arc must be 1 or more."));
    return weight;
}

std::string LabelReader::wordUnder(xml_node element, const char* name)
{
    const xml_node label = childOf(element, name);
    for (const std::string& word : {attributeOf(label, "value"), textOf(label), attributeOf(element, name)}) {
        if (!word.empty())
            return asciiLowerCase(word);
    }
    return {};
}

void LabelReader::refuse(xml_node element, std::string_view standard)
{
    m_source.fail("unsupported", rangeOf(element),
                  NESTOR_TEXT("core", "<%1> is not supported here. Standard PNML has <%2>."),
                  excerpt(nameOf(element)), standard);
}

} // namespace nestor::importing
