#include "core/automata/automaton_text.h"

#include "core/text/unicode.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace nestor {
namespace {

enum class Format { Hoa, Dot };

/// Graphviz refuses a string of over 16 KB and a label that is too wide, so a long one is broken into lines,
/// each a string of its own. Spaces are the best places for that.
bool breaksBefore(char c, size_t lineBytes)
{
    constexpr size_t usual = 100;
    constexpr size_t longest = 200;
    return lineBytes >= (c == ' ' ? usual : longest) && !isContinuationByte(c);
}

std::string quoted(std::string_view text, Format format)
{
    std::string result = "\"";
    size_t lineStart = 0;
    for (size_t index = 0; index < text.size(); ++index) {
        const char c = text[index];
        if (format == Format::Dot && breaksBefore(c, index - lineStart)) {
            result += "\\n\" +\n    \"";
            lineStart = index;
        }
        if (c == '"' || c == '\\')
            result += '\\';
        result += c == '\n' || c == '\r' ? ' ' : c;
        if (c == '&' && format == Format::Dot && text.substr(index + 1, 1) != " ")
            result += "amp;"; // Graphviz decodes entities.
    }
    return result + '"';
}

/// Two variables of a formula may share a name, but two propositions may not. The second `x` becomes `x#2`.
std::vector<std::string> distinctNames(std::vector<std::string> names)
{
    for (std::string& name : names)
        std::ranges::replace_if(name, [](char c) { return c == '\n' || c == '\r'; }, ' ');
    std::set<std::string> taken(names.begin(), names.end());
    std::map<std::string, int> uses;
    for (std::string& name : names) {
        if (int& count = uses[name]; ++count > 1) {
            while (!taken.insert(fmt::format("{}#{}", name, count)).second)
                ++count;
            name = fmt::format("{}#{}", name, count);
        }
    }
    return names;
}

/// Writes labels as sums of products.
class LabelWriter {
public:
    LabelWriter(const BuchiAutomaton& automaton, std::vector<std::string> names, std::string_view truth,
                Budget& budget)
        : m_automaton(automaton)
        , m_names(std::move(names))
        , m_truth(truth)
        , m_bdds(budget)
    {
    }

    std::string operator()(const BuchiEdge& edge)
    {
        std::string sum;
        for (const Cube& cube : m_bdds.cubes(m_bdds.import(m_automaton.labels(), {edge.label}).front())) {
            m_bdds.budget().poll();
            std::string product;
            for (const auto& [proposition, positive] : cube)
                product += (product.empty() ? "" : " & ") + std::string(positive ? "" : "!")
                           + m_names.at(proposition);
            sum += sum.empty() ? "" : " | ";
            sum += cube.empty() ? m_truth : product;
        }
        return sum;
    }

private:
    const BuchiAutomaton& m_automaton;
    std::vector<std::string> m_names;
    std::string_view m_truth;
    Bdds m_bdds;
};

/// Parenthesises a name that has a space outside parentheses, so that `!` and `&` can stand beside it.
std::string asOperand(const std::string& name)
{
    int depth = 0;
    for (const char c : name) {
        depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
        if (c == ' ' && depth == 0)
            return '(' + name + ')';
    }
    return name;
}

} // namespace

std::string toHoa(const BuchiAutomaton& automaton, const std::string& name,
                  const std::vector<std::string>& propositions, Budget& budget)
{
    std::string text =
        fmt::format("HOA: v1\nname: {}\nStates: {}\nStart: {}\nAP: {}", quoted(name, Format::Hoa),
                    automaton.stateCount(), BuchiAutomaton::initialState, propositions.size());
    std::vector<std::string> numbers;
    for (const std::string& proposition : distinctNames(propositions)) {
        text += ' ' + quoted(proposition, Format::Hoa);
        numbers.push_back(std::to_string(numbers.size()));
    }
    text += "\nacc-name: Buchi\nAcceptance: 1 Inf(0)\nproperties: trans-labels explicit-labels trans-acc";
    text += automaton.isDeterministic() ? " deterministic" : "";
    text += automaton.strength() == Strength::General ? "" : " inherently-weak";
    text += "\n--BODY--\n";
    LabelWriter label(automaton, std::move(numbers), "t", budget);
    for (uint32_t state = 0; state < automaton.stateCount(); ++state) {
        text += fmt::format("State: {}\n", state);
        for (const BuchiEdge& edge : automaton.edges(state))
            text += fmt::format("[{}] {}{}\n", label(edge), edge.target, edge.accepting ? " {0}" : "");
    }
    return text + "--END--\n";
}

std::string toDot(const BuchiAutomaton& automaton, const std::string& name,
                  const std::vector<std::string>& propositions, Budget& budget)
{
    std::string text =
        fmt::format("digraph automaton {{\n  label={};\n  rankdir=LR;\n  node [shape=circle];\n"
                    "  start [shape=point];\n  start -> {};\n",
                    quoted(name, Format::Dot), BuchiAutomaton::initialState);
    std::vector<std::string> names(propositions.size());
    std::ranges::transform(distinctNames(propositions), names.begin(), asOperand);
    LabelWriter label(automaton, std::move(names), "true", budget);
    for (uint32_t state = 0; state < automaton.stateCount(); ++state) {
        for (const BuchiEdge& edge : automaton.edges(state)) {
            text += fmt::format("  {} -> {} [label={}{}];\n", state, edge.target,
                                quoted((edge.accepting ? "● " : "") + label(edge), Format::Dot),
                                edge.accepting ? ", style=bold" : "");
        }
    }
    return text + "}\n";
}

} // namespace nestor
