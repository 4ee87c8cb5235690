#include "core/check/explore.h"

#include "core/base/supervision.h"
#include "core/engine/bounded/pushdown/expander.h"
#include "core/engine/bounded/starts.h"
#include "core/model/data.h"

namespace nestor {
namespace {

using namespace engine;

/// A whole database is a head with its stack, and both are canonical: they follow from the facts and the
/// recency order alone. So breadth-first search over such pairs counts databases.
class Explorer {
public:
    Explorer(Logic& logic, int bound, SpareCores& cores)
        : m_logic(logic)
        , m_system(m_logic, bound)
        , m_expander(m_system, cores)
        , m_grows(m_logic.signature.anyTypeGrows())
        , m_stacks(1, logic.budget)
        , m_databases(1, logic.budget)
    {
        intern(m_stacks, UINT32_MAX, 0); // The empty stack.
        intern(m_databases, 0, 0);
    }

    /// Adds to `total` as it goes. Returns whether no database was left unexpanded.
    bool run(std::optional<size_t> depth, size_t& total)
    {
        const size_t before = total++;
        size_t next = 0;
        for (size_t level = 0; before + next < total && level != depth; ++level) {
            for (size_t offered = next, end = total - before; next < end;) {
                while (offered < end && m_expander.hasRoom())
                    offered += offer(offered, std::min(end - offered, m_expander.batchSize()));
                next += collect(next);
                total = before + (m_grows ? m_databases.size() : m_system.headCount());
            }
        }
        return before + next == total;
    }

private:
    static uint32_t intern(WordTable& pairs, uint32_t top, uint32_t stack)
    {
        const Word pair = Word{stack} << 32 | top;
        return pairs.intern(&pair);
    }
    static std::pair<uint32_t, uint32_t> pairOf(const WordTable& pairs, uint32_t id)
    {
        return {static_cast<uint32_t>(*pairs[id]), *pairs[id] >> 32};
    }

    /// In a model that cannot grow, the heads are the databases.
    size_t offer(uint32_t first, uint32_t count)
    {
        m_heads.clear();
        for (uint32_t database = first; database < first + count; ++database)
            m_heads.push_back(m_grows ? pairOf(m_databases, database).first : database);
        m_expander.offer(m_heads);
        return count;
    }

    /// Returns how many databases it expanded.
    size_t collect(uint32_t first)
    {
        const size_t count = m_expander.collect().size();
        for (uint32_t index = 0; m_grows && index < count; ++index) {
            m_logic.budget.poll();
            for (const Move& move : m_expander.moves(index))
                add(move.target, pairOf(m_databases, first + index).second);
        }
        return count;
    }

    void add(HeadId head, uint32_t stack)
    {
        while (m_system.kind(head) == StateKind::Freeze) {
            const auto [frozen, frame] = m_system.freeze(head);
            head = frozen;
            stack = intern(m_stacks, frame, stack);
        }
        while (m_system.kind(head) == StateKind::Thaw) {
            const auto [frame, below] = pairOf(m_stacks, stack);
            head = m_system.thaw(head, frame);
            stack = below;
        }
        intern(m_databases, head, stack);
    }

    Logic& m_logic;
    System m_system;
    Expander m_expander;
    std::vector<HeadId> m_heads;
    bool m_grows;
    WordTable m_stacks;
    WordTable m_databases;
};

} // namespace

Exploration explore(const Model& model, const ExploreOptions& options, const std::stop_token& stop,
                    const std::function<void(size_t)>& progress)
{
    return attemptSupervised<Exploration>(
        {}, options.limits, stop,
        [model, options](Exploration& result, Budget& budget) {
            if (hasCatalogue(model))
                result.catalogue = options.catalogue;
            const Forms forms(model, budget);
            SpareCores cores(options.threads);
            bool complete = true;
            Starts(forms, options.catalogue, budget).forEach([&](Logic& logic, const Catalogue&) {
                complete &= Explorer(logic, options.bound.value_or(model.bound), cores)
                                .run(options.depth, result.configurations);
                return true;
            });
            result.complete = complete;
        },
        [&](const Exploration& result) {
            if (progress)
                progress(result.configurations);
        });
}

} // namespace nestor
