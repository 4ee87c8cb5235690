#include "core/engine/bounded/pushdown/fact_table.h"

// A fact keeps its bit for good, so a head stays valid as the table grows: a bit that did not exist when it
// was made is zero in it. record() puts each new bit into every mask that it belongs to, including those of
// patterns that were asked for earlier.
//
// The slots of a window have no gaps. A death or a freeze therefore renames the slots above it, and a thaw
// all of them; the image of each bit is worked out once.

namespace nestor::engine {
namespace {

constexpr uint32_t unknown = UINT32_MAX;

Arg wildcard()
{
    return Arg::free(0);
}

/// The arguments, with a wildcard wherever the pattern has no value.
Args blanked(Args args, const Args& pattern)
{
    for (size_t column = 0; column < args.size(); ++column) {
        if (!pattern[column].isValue())
            args[column] = wildcard();
    }
    return args;
}

} // namespace

void Mask::add(uint32_t bit)
{
    const auto sameWord = [&](const Part& part) { return part.word == bit / 64; };
    if (const auto part = std::find_if(m_parts.rbegin(), m_parts.rend(), sameWord); part != m_parts.rend())
        part->bits |= Word{1} << bit % 64;
    else
        m_parts.push_back({bit / 64, Word{1} << bit % 64});
}

FactTable::FactTable(const Signature& signature, uint32_t firstBit, Growth& growth, Budget& budget)
    : m_signature(signature)
    , m_growth(growth)
    , m_budget(budget)
    , m_firstTyping(static_cast<RelationId>(signature.model().relations.size()))
    , m_firstBit(firstBit)
    , m_ordinalsStart(firstBit)
    , m_bitsByRelation(signature.model().relations.size())
    , m_patterns(signature.model().relations.size())
    , m_openColumns(signature.model().relations.size())
    , m_naming(maxSlots + 1)
    , m_typing(maxSlots + 1)
    , m_namingFrom(maxSlots + 1)
    , m_closing(maxSlots)
{
    for (TypeId type = 0; type < std::ssize(signature.model().types); ++type) {
        if (signature.grows(type))
            m_growingTypes.push_back(type);
    }
}

void FactTable::addTyping(Mask& facts, TypeId type, uint32_t slot)
{
    // The first growing type is the one with no fact.
    if (type != m_growingTypes[0])
        facts.add(bitOf({m_firstTyping + type, {Arg::slot(slot)}}));
}

TypeId FactTable::typeOf(const Word* head, uint32_t slot) const
{
    TypeId type = m_growingTypes[0];
    m_typing[slot].anyIn(head, [&](uint32_t bit) {
        type = (*this)[bit].relation - m_firstTyping;
        return true;
    });
    return type;
}

uint32_t FactTable::bitOf(const ArgFact& fact)
{
    if (const auto known = m_facts.find(fact))
        return m_firstBit + *known;
    m_growth.announce();
    m_budget.poll();
    const uint32_t bit = m_firstBit + m_facts.size();
    // Before anything has changed, so that the work can simply be done again.
    if (bit >= m_width * 64)
        throw HeadsTooNarrow();
    m_facts.intern(fact);
    record(fact, bit);
    return bit;
}

void FactTable::record(const ArgFact& fact, uint32_t bit)
{
    const bool typing = fact.relation >= m_firstTyping;
    for (const Arg value : fact.args) {
        if (!value.is(Arg::Kind::Slot))
            continue;
        (typing ? m_typing : m_naming)[value.index()].add(bit);
        for (uint32_t slot = 0; slot <= value.index(); ++slot)
            m_namingFrom[slot].add(bit);
    }
    m_ordinalsStart.push_back(m_ordinals.size());
    if (typing)
        return;
    const std::vector<Column>& columns = m_signature.model().relations[fact.relation].columns;
    for (size_t column = 0; column < columns.size(); ++column)
        m_ordinals.push_back(m_signature.ordinal(columns[column].type, fact.args[column]));
    m_bitsByRelation[fact.relation].push_back(bit);
    for (const Args& open : m_openColumns[fact.relation]) {
        auto& patterns = m_patterns[fact.relation];
        if (const auto pattern = patterns.find(blanked(fact.args, open)); pattern != patterns.end())
            pattern->second.add(bit);
    }
}

const Mask& FactTable::matching(const ArgFact& pattern)
{
    m_growth.announce();
    const auto [entry, added] = m_patterns[pattern.relation].try_emplace(blanked(pattern.args, pattern.args));
    if (added) {
        const Args open = blanked(Args(pattern.args.size()), pattern.args);
        if (std::ranges::count(m_openColumns[pattern.relation], open) == 0)
            m_openColumns[pattern.relation].push_back(open);
        for (const uint32_t bit : m_bitsByRelation[pattern.relation]) {
            if (blanked((*this)[bit].args, open) == entry->first)
                entry->second.add(bit);
        }
    }
    return entry->second;
}

void FactTable::move(std::vector<uint32_t>& images, uint32_t first, int shift, const Word* from, Word* to)
{
    // All are cleared first, as the image of one fact may be another that moves too.
    m_namingFrom[first].clearIn(to);
    m_namingFrom[first].anyIn(from, [&](uint32_t bit) {
        if (bit >= images.size() || images[bit] == unknown) [[unlikely]] {
            m_growth.announce();
            ArgFact fact = (*this)[bit];
            for (Arg& arg : fact.args) {
                if (arg.is(Arg::Kind::Slot) && arg.index() >= first)
                    arg = Arg::slot(arg.index() + shift);
            }
            const uint32_t image = bitOf(fact);
            images.resize(std::max<size_t>(images.size(), bit + 1), unknown);
            images[bit] = image;
        }
        to[images[bit] / 64] |= Word{1} << images[bit] % 64;
        return false;
    });
}

} // namespace nestor::engine
