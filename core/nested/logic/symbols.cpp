#include "core/nested/logic/symbols.h"

#include <algorithm>
#include <bit>

namespace nestor {

Symbols::Symbols(const std::vector<VisibleLetter>& alphabet, WordLength length, Bdds& bdds)
    : m_bdds(bdds)
    , m_letterCount(alphabet.size())
    , m_length(length)
    , m_end(length == WordLength::Finite ? bdds.variable(endVariable) : bddFalse)
{
    for (size_t kind = 0; kind < m_kinds.size(); ++kind) {
        std::vector<bool> members(alphabet.size());
        for (size_t letter = 0; letter < alphabet.size(); ++letter)
            members[letter] = alphabet[letter].kind == static_cast<LetterKind>(kind);
        m_kinds.at(kind) = numbers(members, lowestLetterBit);
    }
    const bool nests = ofKind(LetterKind::Push) != bddFalse && ofKind(LetterKind::Pop) != bddFalse;
    m_stretch = nests ? bdds.without(bdds.variable(stretchVariable), m_end) : bddFalse;
}

Bdd Symbols::numbers(const std::vector<bool>& members, int lowestBit) const
{
    if (members.empty())
        return bddFalse;
    std::vector<Bdd> layer(std::bit_ceil(members.size()));
    for (size_t number = 0; number < layer.size(); ++number)
        layer[number] = members[std::min(number, members.size() - 1)] ? bddTrue : bddFalse;
    for (int bit = lowestBit; layer.size() > 1; --bit) {
        for (size_t pair = 0; pair < layer.size() / 2; ++pair)
            layer[pair] = m_bdds.ifThenElse(m_bdds.variable(bit), layer[2 * pair + 1], layer[2 * pair]);
        layer.resize(layer.size() / 2);
    }
    return layer[0];
}

Bdd Symbols::stretches(const std::vector<bool>& members) const
{
    return m_bdds.both(m_stretch, numbers(members, lowestClassBit));
}

bool Symbols::hasClass(Bdd symbols, uint32_t number) const
{
    return m_bdds.table().evaluate(symbols, [number](int variable) {
        if (variable <= stretchVariable || variable > lowestClassBit)
            return variable == stretchVariable;
        return (number >> (lowestClassBit - variable) & 1U) != 0;
    });
}

Bdd Symbols::letter(int number) const
{
    std::vector<bool> members(m_letterCount, false);
    members[number] = true;
    return numbers(members, lowestLetterBit);
}

std::pair<int, std::vector<NestedVariable>> Symbols::pickLetter(Bdd letters) const
{
    size_t number = 0;
    std::vector<NestedVariable> marks;
    while (letters > bddTrue) {
        const BddTable::Node node = m_bdds.table().node(letters);
        letters = node.low == bddFalse ? node.high : node.low;
        if (node.low == bddFalse && node.variable >= firstMark)
            marks.push_back(node.variable - firstMark);
        else if (node.low == bddFalse)
            number |= size_t{1} << (lowestLetterBit - node.variable);
    }
    return {static_cast<int>(std::min(number, m_letterCount - 1)), std::move(marks)};
}

} // namespace nestor
