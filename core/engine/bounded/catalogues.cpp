#include "core/engine/bounded/catalogues.h"

#include "core/semantics/catalogue.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

// Once its values are picked, a catalogue is a row of cells, each of which holds one of some facts or none.
// The cells are filled in order, to a given number of facts. A catalogue is visited if no renaming of its
// values gives a list of facts that sorts before its own.

namespace nestor::engine {
namespace {

constexpr double mostCatalogues = 500'000;
/// Where there are far more than that, a trace may still start from one of the first.
constexpr double cataloguesToGlanceAt = 5'000;
constexpr size_t mostCells = 10'000;
/// Past this many, only neighbours are swapped, which leaves some catalogues in twice.
constexpr size_t mostRenamings = 720;

struct Cell {
    std::vector<Fact> options;
    bool required = false;
    std::optional<size_t> owner; ///< Of a field: the cell that says whether its entity exists.
};

using Sizes = std::vector<int>; ///< By type.
using Renaming = std::map<Value, Value>;

/// The catalogues over one choice of values.
class Layout {
public:
    Layout(const Model& model, const Sizes& sizes, const std::vector<TypeId>& ordered, Budget& budget)
        : m_model(model)
        , m_budget(budget)
        , m_domains(model.types.size())
    {
        for (TypeId type = 0; type < std::ssize(model.types); ++type) {
            std::vector<Value> picked;
            for (const ConstantId constant : std::span(model.types[type].pool).first(sizes[type]))
                picked.push_back(Value::constant(constant));
            std::ranges::transform(model.types[type].constants, std::back_inserter(m_domains[type]),
                                   Value::constant);
            m_domains[type].insert(m_domains[type].end(), picked.begin(), picked.end());
            m_catalogue.values.insert(m_catalogue.values.end(), picked.begin(), picked.end());
            if (picked.size() > 1 && std::ranges::count(ordered, type) == 0)
                m_alike.push_back(std::move(picked));
        }
        std::ranges::sort(m_catalogue.values);
        addCells();
        addRenamings();
    }

    /// About how many it has.
    [[nodiscard]] double estimate() const
    {
        double count = 1.0 / static_cast<double>(m_renamings.size() + 1);
        for (const Cell& cell : m_cells) {
            if (m_model.relations[cell.options.empty() ? 0 : cell.options[0].relation].kind
                != Relation::Kind::Entity)
                count *=
                    static_cast<double>(std::max<size_t>(1, cell.options.size() + (cell.required ? 0 : 1)));
        }
        return count;
    }

    [[nodiscard]] size_t mostFacts() const { return m_cells.size(); }

    bool forEachWith(size_t facts, const std::function<bool(const Catalogue&)>& visit)
    {
        m_filled.assign(m_cells.size(), false);
        return fill(0, facts, visit);
    }

private:
    void addCells()
    {
        for (const Atom& atom : m_model.initialFacts) {
            if (!m_model.relations[atom.relation].given)
                continue;
            Fact fact{atom.relation};
            for (const Term& term : atom.terms)
                fact.values.push_back(Value::constant(term.id));
            m_declared.insert(std::move(fact));
        }
        for (RelationId id = 0; id < std::ssize(m_model.relations); ++id) {
            const Relation& relation = m_model.relations[id];
            if (relation.given && relation.kind == Relation::Kind::Entity)
                addRows(id);
            else if (relation.given && relation.kind == Relation::Kind::Plain)
                addTuples({id});
        }
    }

    void addRows(RelationId entity)
    {
        const TypeId type = m_model.relations[entity].columns[0].type;
        for (const Value value : m_domains[type]) {
            if (m_declared.contains({entity, {value}}))
                continue;
            const size_t owner = m_cells.size();
            add({.options = {{entity, {value}}}});
            for (const RelationId field : m_model.types[type].fields) {
                Cell cell{.required = !m_model.relations[field].optional, .owner = owner};
                for (const Value content : m_domains[m_model.relations[field].columns[1].type])
                    cell.options.push_back({field, {value, content}});
                add(std::move(cell));
            }
        }
    }

    void addTuples(Fact fact)
    {
        m_budget.poll();
        const std::vector<Column>& columns = m_model.relations[fact.relation].columns;
        if (fact.values.size() == columns.size()) {
            if (!m_declared.contains(fact))
                add({.options = {std::move(fact)}});
            return;
        }
        for (const Value value : m_domains[columns[fact.values.size()].type]) {
            fact.values.push_back(value);
            addTuples(fact);
            fact.values.pop_back();
        }
    }

    void add(Cell cell)
    {
        if (m_cells.size() == mostCells)
            throw TooManyCatalogues();
        m_cells.push_back(std::move(cell));
    }

    void addRenamings()
    {
        double count = 1;
        for (const std::vector<Value>& values : m_alike)
            count *= std::tgamma(static_cast<double>(values.size() + 1));
        if (count > mostRenamings + 0.5) {
            for (const std::vector<Value>& values : m_alike) {
                for (size_t index = 1; index < values.size(); ++index)
                    m_renamings.push_back(
                        {{values[index - 1], values[index]}, {values[index], values[index - 1]}});
            }
            return;
        }
        std::vector<std::vector<Value>> images = m_alike;
        const auto advances = [](std::vector<Value>& values) {
            return std::ranges::next_permutation(values).found;
        };
        while (std::ranges::any_of(images, advances)) {
            Renaming& renaming = m_renamings.emplace_back();
            for (size_t type = 0; type < images.size(); ++type) {
                for (size_t index = 0; index < images[type].size(); ++index)
                    renaming[m_alike[type][index]] = images[type][index];
            }
        }
    }

    /// Puts `left` more facts in the cells from `first` on. It recurses once for each fact.
    bool fill(size_t first, size_t left, const std::function<bool(const Catalogue&)>& visit)
    {
        for (size_t index = first; index + left <= m_cells.size() && index < m_cells.size(); ++index) {
            m_budget.poll();
            const Cell& cell = m_cells[index];
            if (cell.owner && !m_filled[*cell.owner])
                continue;
            m_filled[index] = true;
            for (size_t option = 0; left > 0 && option < cell.options.size(); ++option) {
                m_facts.push_back(cell.options[option]);
                const bool goOn = fill(index + 1, left - 1, visit);
                m_facts.pop_back();
                if (!goOn)
                    return false;
            }
            m_filled[index] = false;
            if (cell.required)
                return true;
        }
        return left > 0 || !isLeast() || visit(m_catalogue);
    }

    bool isLeast()
    {
        m_catalogue.facts = m_facts;
        std::ranges::sort(m_catalogue.facts);
        return std::ranges::none_of(m_renamings, [&](const Renaming& renaming) {
            m_budget.poll();
            m_renamed = m_facts;
            for (Fact& fact : m_renamed) {
                for (Value& value : fact.values) {
                    if (const auto image = renaming.find(value); image != renaming.end())
                        value = image->second;
                }
            }
            std::ranges::sort(m_renamed);
            return m_renamed < m_catalogue.facts;
        });
    }

    const Model& m_model;
    Budget& m_budget;
    std::vector<std::vector<Value>> m_domains; ///< By type.
    std::vector<std::vector<Value>> m_alike;
    std::vector<Renaming> m_renamings;
    std::set<Fact> m_declared;
    std::vector<Cell> m_cells;

    std::vector<bool> m_filled;
    std::vector<Fact> m_facts;
    std::vector<Fact> m_renamed;
    Catalogue m_catalogue;
};

/// Appends each way to share `left` values among the types from `type` on.
void addSizes(const Sizes& most, size_t type, int left, Sizes& sizes, std::vector<Sizes>& all)
{
    while (type < most.size() && most[type] == 0)
        ++type;
    if (std::accumulate(most.begin() + static_cast<ptrdiff_t>(type), most.end(), 0) < left)
        return;
    if (type == most.size()) {
        if (static_cast<double>(all.size()) > cataloguesToGlanceAt)
            throw TooManyCatalogues();
        all.push_back(sizes);
        return;
    }
    for (sizes[type] = std::min(most[type], left); sizes[type] >= 0; --sizes[type])
        addSizes(most, type + 1, left - sizes[type], sizes, all);
    sizes[type] = 0;
}

} // namespace

bool forEachCatalogue(const Model& model, int most, const std::vector<TypeId>& ordered, Budget& budget,
                      const std::function<bool(const Catalogue&)>& visit)
{
    Sizes largest;
    for (const Type& type : model.types)
        largest.push_back(std::clamp(most, 0, static_cast<int>(type.pool.size())));

    double left = mostCatalogues;
    try {
        if (Layout(model, largest, ordered, budget).estimate() > mostCatalogues)
            left = cataloguesToGlanceAt;
    } catch (const TooManyCatalogues&) {
        left = cataloguesToGlanceAt;
    }
    const std::function<bool(const Catalogue&)> visitIfAllowed = [&](const Catalogue& catalogue) {
        if (--left < 0)
            throw TooManyCatalogues();
        return (!model.constraints.empty() && refusalOf(model, catalogue, budget)) || visit(catalogue);
    };

    for (int values = 0; values <= std::accumulate(largest.begin(), largest.end(), 0); ++values) {
        std::vector<Sizes> all;
        Sizes sizes(largest.size());
        addSizes(largest, 0, values, sizes, all);
        std::vector<Layout> layouts;
        layouts.reserve(all.size());
        size_t mostFacts = 0;
        for (const Sizes& each : all)
            mostFacts = std::max(mostFacts, layouts.emplace_back(model, each, ordered, budget).mostFacts());
        for (size_t facts = 0; facts <= mostFacts; ++facts) {
            for (Layout& layout : layouts) {
                if (!layout.forEachWith(facts, visitIfAllowed))
                    return false;
            }
        }
    }
    return true;
}

} // namespace nestor::engine
