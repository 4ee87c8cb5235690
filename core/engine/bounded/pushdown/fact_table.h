#pragma once

#include "core/base/word_table.h"
#include "core/engine/bounded/pushdown/growth.h"
#include "core/engine/bounded/residual/signature.h"

#include <absl/container/node_hash_map.h>

#include <bit>
#include <bitset>

namespace nestor::engine {

/// The most values that a window can hold in the middle of a step.
constexpr size_t maxSlots = 128;
using Slots = std::bitset<maxSlots>;

/// A set of bits of a head, by the words that have any.
class Mask {
public:
    struct Part {
        uint32_t word = 0;
        Word bits = 0;
    };

    void add(uint32_t bit);

    [[nodiscard]] const absl::InlinedVector<Part, 1>& parts() const { return m_parts; }
    [[nodiscard]] bool meets(const Word* head) const
    {
        for (const Part& part : m_parts) {
            if ((head[part.word] & part.bits) != 0)
                return true;
        }
        return false;
    }
    void setIn(Word* head) const
    {
        for (const Part& part : m_parts)
            head[part.word] |= part.bits;
    }
    void clearIn(Word* head) const
    {
        for (const Part& part : m_parts)
            head[part.word] &= ~part.bits;
    }

    /// Calls `visit` with each of these bits that is set in the head, until it returns true. The mask may
    /// gain bits meanwhile.
    template <class Visit>
    [[gnu::always_inline]] bool anyIn(const Word* head, Visit visit) const
    {
        // Which part has a bit cannot be predicted, but how many have one mostly can. So those are found
        // first.
        for (size_t first = 0; first < m_parts.size(); first += 64) {
            const Part* parts = m_parts.data() + first;
            Word met = 0;
            for (size_t i = std::min<size_t>(m_parts.size() - first, 64); i-- > 0;)
                met = met * 2 + ((head[parts[i].word] & parts[i].bits) != 0 ? 1 : 0);
            for (; met != 0; met &= met - 1) {
                const Part part = m_parts[first + std::countr_zero(met)];
                Word bits = head[part.word] & part.bits;
                do {
                    if (visit(part.word * 64 + std::countr_zero(bits)))
                        return true;
                } while ((bits &= bits - 1) != 0);
            }
        }
        return false;
    }

private:
    absl::InlinedVector<Part, 1> m_parts;
};

/// Thrown when a fact needs a bit past the width of the heads. Widen them and try again.
struct HeadsTooNarrow {};

/// Gives each fact over constants and slots a bit of the head when it is first needed, so heads are as wide
/// as the facts that occur, however many the schema allows. Where several types grow, a slot's type is a fact
/// too, of a relation past the model's.
class FactTable {
public:
    FactTable(const Signature& signature, uint32_t firstBit, Growth& growth, Budget& budget);

    [[nodiscard]] Growth& growth() const { return m_growth; }
    [[nodiscard]] Budget& budget() const { return m_budget; }

    [[nodiscard]] size_t width() const { return m_width; }
    void widen() { m_width += 1 + m_width / 8; }

    uint32_t bitOf(const ArgFact& fact);
    const ArgFact& operator[](uint32_t bit) const { return m_facts[bit - m_firstBit]; }
    /// Signature::ordinal of one argument of a fact.
    [[nodiscard]] uint32_t ordinal(uint32_t bit, uint32_t column) const
    {
        return m_ordinals[m_ordinalsStart[bit] + column];
    }

    /// The facts, present and future, that agree with the values in the pattern.
    const Mask& matching(const ArgFact& pattern);
    /// The facts of the model's relations that name a slot.
    [[nodiscard]] const Mask& naming(uint32_t slot) const { return m_naming[slot]; }

    /// Adds the fact that gives a slot its type, if there is a need for any.
    void addTyping(Mask& facts, TypeId type, uint32_t slot);
    [[nodiscard]] const Mask& typing(uint32_t slot) const { return m_typing[slot]; }
    [[nodiscard]] TypeId typeOf(const Word* head, uint32_t slot) const;

    /// Renames the slots above one that no fact of the head names, each to the one below. Both functions
    /// write to `to`, which has a copy of `from`.
    void closeGap(uint32_t slot, const Word* from, Word* to)
    {
        move(m_closing[slot], slot + 1, -1, from, to);
    }
    /// Renames each slot to the one above, which frees slot 0.
    void openGap(const Word* from, Word* to) { move(m_opening, 0, 1, from, to); }

private:
    void move(std::vector<uint32_t>& images, uint32_t first, int shift, const Word* from, Word* to);
    void record(const ArgFact& fact, uint32_t bit);

    const Signature& m_signature;
    Growth& m_growth;
    Budget& m_budget;
    RelationId m_firstTyping;
    std::vector<TypeId> m_growingTypes;
    uint32_t m_firstBit;
    size_t m_width = 1;
    Interner<ArgFact> m_facts;
    std::vector<uint32_t> m_ordinalsStart;
    std::vector<uint32_t> m_ordinals;
    std::vector<std::vector<uint32_t>> m_bitsByRelation;
    std::vector<absl::node_hash_map<Args, Mask>> m_patterns; ///< By relation.
    /// By relation: the sets of columns that its patterns leave open, each as such a pattern.
    std::vector<std::vector<Args>> m_openColumns;
    std::vector<Mask> m_naming;
    std::vector<Mask> m_typing;
    std::vector<Mask> m_namingFrom; ///< By slot: the facts that name it or a newer one.
    std::vector<std::vector<uint32_t>> m_closing;
    std::vector<uint32_t> m_opening;
};

} // namespace nestor::engine
