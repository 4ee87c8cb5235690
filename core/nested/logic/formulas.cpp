#include "core/nested/logic/formulas.h"

#include "core/base/ensure.h"
#include "core/base/sorted.h"

#include <absl/container/flat_hash_set.h>

namespace nestor {
namespace {

using Kind = NestedFormulas::Kind;

/// `f`, its parts and those of the abbreviations that it needs, children first.
std::vector<NestedFormula> partsOf(const NestedFormulas& formulas, NestedFormula f)
{
    std::vector<bool> needed(f + 1, false);
    needed[f] = true;
    std::vector<NestedFormula> parts;
    for (NestedFormula part = f + 1; part-- > 0;) {
        if (!needed[part])
            continue;
        parts.push_back(part);
        for (const NestedFormula child : formulas.children(part))
            needed[child] = true;
    }
    std::ranges::reverse(parts);
    return parts;
}

} // namespace

Nesting nestingOf(const std::vector<VisibleLetter>& alphabet, const VisibleWord& word)
{
    std::vector<LetterKind> kinds(word.size());
    std::ranges::transform(word, kinds.begin(), [&](int letter) { return alphabet[letter].kind; });
    return nestingOf(kinds);
}

NestedFormulas::NestedFormulas(std::vector<VisibleLetter> alphabet)
    : m_alphabet(std::move(alphabet))
{
    make({Kind::True});
    make({Kind::False});
}

NestedFormula NestedFormulas::make(Node node)
{
    const NestedFormula f = m_nodes.intern(std::move(node));
    if (f < m_facts.size())
        return f;
    const Node& made = m_nodes[f];
    Facts facts;
    for (const NestedFormula child : children(f))
        facts.height = std::max(facts.height, height(child) + 1);
    for (const NestedFormula operand : made.operands) {
        const std::vector<NestedVariable>& free = m_facts[operand].free;
        if (!std::ranges::all_of(free, [&](NestedVariable variable) {
                return std::ranges::binary_search(facts.free, variable);
            }))
            facts.free = sortedUnion(facts.free, free);
    }
    for (const NestedVariable variable : made.variables) {
        if (made.operands.empty())
            facts.free = sortedUnion(facts.free, {variable});
        else
            std::erase(facts.free, variable);
    }
    m_storedBytes += sizeof(Node) + sizeof(Facts)
                     + sizeof(int) * (made.variables.size() + made.operands.size() + facts.free.size());
    m_facts.push_back(std::move(facts));
    return f;
}

bool NestedFormulas::isSet(NestedVariable variable) const
{
    return name(variable)[0] >= 'A' && name(variable)[0] <= 'Z';
}

std::vector<NestedFormula> NestedFormulas::children(NestedFormula f) const
{
    return node(f).kind == Kind::Use ? std::vector{m_abbreviations[node(f).symbol].body} : node(f).operands;
}

AbbreviationId NestedFormulas::define(Abbreviation abbreviation)
{
    for (const NestedVariable free : freeVariables(abbreviation.body))
        ensure(std::ranges::count(abbreviation.parameters, free) == 1, "an abbreviation is not closed");
    m_storedBytes += sizeof(Abbreviation);
    m_abbreviations.push_back(std::move(abbreviation));
    return static_cast<AbbreviationId>(m_abbreviations.size() - 1);
}

NestedFormula NestedFormulas::ofKind(LetterKind kind, NestedVariable x)
{
    return make({Kind::OfKind, static_cast<int>(kind), {x}});
}

NestedFormula NestedFormulas::before(NestedVariable x, NestedVariable y)
{
    return x == y ? falsity : make({Kind::Before, 0, {x, y}});
}

NestedFormula NestedFormulas::same(NestedVariable x, NestedVariable y)
{
    return x == y ? truth : make({Kind::Same, 0, {x, y}});
}

NestedFormula NestedFormulas::arc(NestedVariable x, NestedVariable y)
{
    return x == y ? falsity : make({Kind::Arc, 0, {x, y}});
}

NestedFormula NestedFormulas::use(AbbreviationId abbreviation, std::vector<NestedVariable> arguments)
{
    const NestedFormula body = m_abbreviations[abbreviation].body;
    return body <= falsity ? body : make({Kind::Use, abbreviation, std::move(arguments)});
}

NestedFormula NestedFormulas::negation(NestedFormula f)
{
    if (f <= falsity)
        return f == truth ? falsity : truth;
    return node(f).kind == Kind::Not ? node(f).operands[0] : make({Kind::Not, 0, {}, {f}});
}

NestedFormula NestedFormulas::join(Kind kind, const std::vector<NestedFormula>& operands)
{
    const NestedFormula neutral = kind == Kind::And ? truth : falsity;
    absl::flat_hash_set<NestedFormula> seen{neutral};
    Node joined{kind};
    for (const NestedFormula operand : operands) {
        for (const NestedFormula part :
             node(operand).kind == kind ? node(operand).operands : std::vector{operand}) {
            if (seen.insert(part).second)
                joined.operands.push_back(part);
        }
    }
    if (seen.contains(negation(neutral)))
        return negation(neutral);
    if (joined.operands.size() <= 1)
        return joined.operands.empty() ? neutral : joined.operands[0];
    return make(std::move(joined));
}

NestedFormula NestedFormulas::implies(NestedFormula f, NestedFormula g)
{
    return f <= falsity || g <= falsity ? any({negation(f), g}) : make({Kind::Implies, 0, {}, {f, g}});
}

NestedFormula NestedFormulas::iff(NestedFormula f, NestedFormula g)
{
    if (std::min(f, g) <= falsity)
        return std::min(f, g) == truth ? std::max(f, g) : negation(std::max(f, g));
    return make({Kind::Iff, 0, {}, {f, g}});
}

NestedFormula NestedFormulas::quantify(Kind kind, std::vector<NestedVariable> variables, NestedFormula body)
{
    // A word is never empty, so a variable that the body ignores can go.
    std::vector<NestedVariable> unbound = freeVariables(body);
    std::erase_if(variables, [&](NestedVariable variable) { return std::erase(unbound, variable) == 0; });
    return variables.empty() ? body : make({kind, 0, std::move(variables), {body}});
}

NestedFormula NestedFormulas::exists(std::vector<NestedVariable> variables, NestedFormula body)
{
    return quantify(Kind::Exists, std::move(variables), body);
}

NestedFormula NestedFormulas::forall(std::vector<NestedVariable> variables, NestedFormula body)
{
    return quantify(Kind::Forall, std::move(variables), body);
}

std::vector<AbbreviationId> abbreviationsOf(const NestedFormulas& formulas, NestedFormula f)
{
    std::vector<AbbreviationId> used;
    for (const NestedFormula part : partsOf(formulas, f)) {
        if (formulas.node(part).kind == Kind::Use)
            used.push_back(formulas.node(part).symbol);
    }
    sortUniquely(used);
    return used;
}

FormulaSize sizeOf(const NestedFormulas& formulas, NestedFormula f)
{
    const std::vector<NestedFormula> parts = partsOf(formulas, f);
    std::vector<double> written(f + 1, 1);
    std::vector<double> expanded(f + 1, 1);
    for (const NestedFormula part : parts) {
        for (const NestedFormula operand : formulas.node(part).operands) {
            written[part] += written[operand];
            expanded[part] += expanded[operand];
        }
        if (formulas.node(part).kind == Kind::Use)
            expanded[part] = expanded[formulas.children(part)[0]];
    }
    FormulaSize size{0, parts.size(), written[f], expanded[f]};
    for (const AbbreviationId abbreviation : abbreviationsOf(formulas, f)) {
        ++size.abbreviations;
        size.written += written[formulas.abbreviations()[abbreviation].body];
    }
    return size;
}

} // namespace nestor
