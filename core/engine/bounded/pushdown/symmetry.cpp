#include "core/engine/bounded/pushdown/symmetry.h"

#include "core/base/combinations.h"

#include <algorithm>
#include <numeric>
#include <set>

// A swap of two constants maps steps to steps if no query or effect names either, and the rigid relations say
// the same of both. The initial database need not: it only picks where the search begins.

namespace nestor::engine {
namespace {

constexpr size_t mostFactsOfConstant = 64;
constexpr size_t mostBits = 2048;

class LikeConstants {
public:
    explicit LikeConstants(const System& system)
        : m_logic(system.logic())
        , m_named(m_logic.model.constants.size())
    {
        for (const Residual query : system.queries())
            visit(query);
        for (const Rule& rule : system.rules().rules) {
            for (const RuleEffect& effect : rule.effects) {
                for (const auto* facts : {&effect.deletions, &effect.additions}) {
                    for (const ArgFact& fact : *facts)
                        note(fact.args);
                }
            }
        }
    }

    [[nodiscard]] bool mayHaveClass(TypeId type) const
    {
        return !m_seesAges && std::ranges::count_if(m_logic.model.types[type].constants, [&](ConstantId id) {
                                  return !m_named[id];
                              }) > 1;
    }

    /// The classes of two or more.
    [[nodiscard]] std::vector<std::vector<ConstantId>> of(TypeId type) const
    {
        const Model& model = m_logic.model;
        std::map<ConstantId, std::set<ArgFact>> known;
        for (const ConstantId constant : model.types[type].constants) {
            if (!m_named[constant])
                known[constant];
        }
        for (RelationId relation = 0; relation < std::ssize(model.relations) && known.size() > 1;
             ++relation) {
            if (!m_logic.signature.isRigid(relation))
                continue;
            for (const Args& args : m_logic.signature.initialFacts(relation)) {
                m_logic.budget.poll();
                for (size_t column = 0; column < args.size(); ++column) {
                    ArgFact rest{relation, args};
                    rest.args[column] = Arg::free(0);
                    if (const auto entry = known.find(static_cast<ConstantId>(args[column].index()));
                        entry != known.end())
                        entry->second.insert(std::move(rest));
                }
            }
        }
        // Two constants with the same facts, each with its own column left open, can be swapped a column at a
        // time.
        std::map<std::set<ArgFact>, std::vector<ConstantId>> alike;
        for (const auto& [constant, facts] : known)
            alike[facts].push_back(constant);
        std::vector<std::vector<ConstantId>> classes;
        for (auto& [facts, members] : alike) {
            if (members.size() > 1)
                classes.push_back(std::move(members));
        }
        return classes;
    }

private:
    void note(const Args& args)
    {
        for (const Arg arg : args) {
            if (arg.is(Arg::Kind::Constant))
                m_named[arg.index()] = true;
        }
    }

    void visit(Residual query)
    {
        if (!m_visited.insert(query.node()).second)
            return;
        const ResidualNode& node = m_logic.residuals[query];
        m_seesAges = m_seesAges || node.kind == ResidualNode::Kind::Older;
        note(node.args);
        for (const Residual operand : node.operands)
            visit(operand);
    }

    Logic& m_logic;
    std::vector<bool> m_named;
    absl::flat_hash_set<uint32_t> m_visited;
    bool m_seesAges = false;
};

/// The facts that a constant of the type may be in, with a free variable in its place. Unset if one of them
/// could name a created value, or another constant of this type or of a sorted one.
std::optional<std::vector<ArgFact>> rowOfType(const Logic& logic, TypeId type, const std::set<TypeId>& sorted)
{
    std::vector<ArgFact> row;
    for (RelationId relation = 0; relation < std::ssize(logic.model.relations); ++relation) {
        const std::vector<Column>& columns = logic.model.relations[relation].columns;
        const auto uses = std::ranges::count(columns, type, &Column::type);
        if (uses == 0 || logic.signature.isRigid(relation))
            continue;
        std::vector<std::vector<Arg>> options;
        for (const Column& column : columns) {
            if (column.type == type ? uses > 1
                                    : logic.signature.grows(column.type) || sorted.contains(column.type))
                return std::nullopt;
            std::ranges::transform(logic.model.types[column.type].constants,
                                   std::back_inserter(options.emplace_back()), Arg::constant);
            if (column.type == type)
                options.back() = {Arg::free(0)};
        }
        if (std::ranges::any_of(options, &std::vector<Arg>::empty))
            continue;
        for (size_t number = 0; const auto args = combinationNumbered(number, options); ++number) {
            if (row.size() == mostFactsOfConstant)
                return std::nullopt;
            row.push_back({relation, Args(args->begin(), args->end())});
        }
    }
    return row;
}

} // namespace

Symmetry::Symmetry(System& system)
{
    const Logic& logic = system.logic();
    if (!logic.reductions.symmetry)
        return;
    const LikeConstants like(system);
    std::set<TypeId> sorted;
    size_t bits = 0;
    for (TypeId type = 0; type < std::ssize(logic.model.types); ++type) {
        const size_t count = logic.model.types[type].constants.size();
        const std::optional<std::vector<ArgFact>> row =
            like.mayHaveClass(type) && bits < mostBits ? rowOfType(logic, type, sorted) : std::nullopt;
        if (!row || row->empty() || bits + count * row->size() > mostBits)
            continue;
        for (std::vector<ConstantId>& members : like.of(type)) {
            Class& added = m_classes.emplace_back(std::move(members), row->size());
            for (const ConstantId member : added.members) {
                for (ArgFact fact : *row) {
                    std::ranges::replace(fact.args, Arg::free(0), Arg::constant(member));
                    added.bits.push_back(system.bitOf(fact));
                }
            }
            bits += added.bits.size();
            sorted.insert(type);
        }
    }
}

Word Symmetry::Class::rowOf(const Word* head, size_t member) const
{
    Word row = 0;
    for (size_t place = 0; place < width; ++place) {
        const uint32_t bit = bits[member * width + place];
        row |= (head[bit / 64] >> bit % 64 & 1) << place;
    }
    return row;
}

void Symmetry::sort(Word* head) const
{
    for (const Class& each : m_classes) {
        absl::InlinedVector<Word, 16> rows(each.members.size());
        for (size_t member = 0; member < rows.size(); ++member)
            rows[member] = each.rowOf(head, member);
        absl::InlinedVector<Word, 16> ordered = rows;
        std::sort(ordered.begin(), ordered.end());
        for (size_t member = 0; member < rows.size(); ++member) {
            for (Word wrong = rows[member] ^ ordered[member]; wrong != 0; wrong &= wrong - 1) {
                const uint32_t bit = each.bits[member * each.width + std::countr_zero(wrong)];
                head[bit / 64] ^= Word{1} << bit % 64;
            }
        }
    }
}

Symmetry::Renaming Symmetry::afterSorting(const Word* head, const Renaming& renaming) const
{
    Renaming after;
    for (const Class& each : m_classes) {
        std::vector<size_t> order(each.members.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, {},
                          [&](size_t member) { return std::pair(each.rowOf(head, member), member); });
        for (size_t place = 0; place < order.size(); ++place) {
            const ConstantId source = each.members[order[place]];
            after[each.members[place]] = renaming.contains(source) ? renaming.at(source) : source;
        }
    }
    return after;
}

} // namespace nestor::engine
