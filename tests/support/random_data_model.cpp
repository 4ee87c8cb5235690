#include "tests/support/random_data_model.h"

#include "core/typing/load.h"
#include "tests/support/random_query.h"

#include <fmt/format.h>

#include <set>

namespace nestor::test {
namespace {

using Texts = std::vector<std::string>;

/// A variable, or with an owner a field.
struct Place {
    std::string name;
    std::string type;
    bool optional = false;
    std::string owner;

    [[nodiscard]] std::string declaration() const { return name + ": " + type + (optional ? "?" : ""); }
};

struct Predicate {
    std::string name;
    Texts types;
};

bool isRange(const std::string& type)
{
    return type.find("..") != std::string::npos;
}

bool areComparable(const std::string& one, const std::string& other)
{
    return one == other || (isRange(one) && isRange(other));
}

class Writer {
public:
    Writer(uint64_t seed, const RandomDataOptions& options)
        : m_dice(seed)
        , m_options(options)
    {
    }

    std::string model()
    {
        std::string text = schema();
        for (int index = 0; index < 2; ++index) {
            const Texts parameters = declare(m_dice.between(1, 2), false);
            const Predicate query{fmt::format("Q{}", index), typesInScope()};
            text += fmt::format("query {}({}) = {}\n", query.name, fmt::join(parameters, ", "), formula(1));
            m_scope.clear();
            m_queries.push_back(query);
        }
        for (int index = 0, count = m_dice.between(3, 5); index < count; ++index)
            text += action(index);
        if (m_dice.chance(20))
            text += "constraint kept: " + formula(2) + "\n";
        m_inCheck = true;
        for (int index = 0; index < 4; ++index)
            text += fmt::format("{} c{}: {}\n", index % 2 == 0 ? "invariant" : "reachable", index,
                                quantified(index % 2 == 0 ? "forall" : "exists", 2));
        for (int index = 0; index < m_options.properties; ++index)
            text += fmt::format("property p{}{}: {}\n", index,
                                m_dice.chance(20) ? " under weak " + m_dice.pick(m_actions).name : "",
                                property());
        return text;
    }

private:
    std::string schema()
    {
        m_types = {"A", "A", "A", "B", "B", "T", "S", "U", "0..2", "-1..1", "1..N"};
        std::string text = fmt::format("param N = {}\ntype T\nconst t0: T\nenum S {{ lo, mid, hi }}\n"
                                       "enum U {{ mid, top }}\nbound {}\n",
                                       m_dice.between(1, 2), m_dice.between(1, 3));
        if (m_options.catalogue) {
            m_types.insert(m_types.end(), {"G", "G"});
            m_fields.push_back({"w", m_dice.oneOf({"1..N", "U", "G"}), m_dice.chance(40), "G"});
            m_given = {{"L", {"G"}}};
            text +=
                fmt::format("given entity G {{ {} }}\ngiven relation L(g: G)\n", m_fields[0].declaration());
            text += m_dice.chance(30) ? "const g0: G\n" : "";
        }
        for (const std::string owner : {"A", "B"}) {
            Texts fields;
            for (const std::string name : {"f", owner == "A" ? "next" : "type"}) {
                const std::string type = m_dice.pick(m_types);
                m_fields.push_back({name, type, !hasConstant(type) || m_dice.chance(25), owner});
                fields.push_back(m_fields.back().declaration());
            }
            text += fmt::format("entity {} {{ {} }}\n", owner, fmt::join(fields, ", "));
        }
        if (m_dice.chance(40)) {
            text += "const a0: A " + fieldValues("A", true) + "\n";
            m_hasConstantEntity = true;
        }
        const std::string type = m_dice.pick(m_types);
        m_fields.push_back({"v", type, !hasConstant(type) || m_dice.chance(25)});
        text +=
            "var " + m_fields.back().declaration() + (hasConstant(type) ? " = " + constant(type) : "") + "\n";
        m_relations = {{"R", {m_dice.pick(m_types)}}, {"P", {"A", m_dice.pick(m_types)}}};
        return text
               + fmt::format("relation R(x: {}), P(x: A, y: {})\n", m_relations[0].types[0],
                             m_relations[1].types[1]);
    }

    [[nodiscard]] bool hasConstant(const std::string& type) const
    {
        return type != "B" && type != "G" && (type != "A" || m_hasConstantEntity);
    }

    std::string constant(const std::string& type)
    {
        if (!hasConstant(type))
            return "none";
        if (isRange(type))
            return m_dice.oneOf(type == "0..2"   ? Texts{"0", "1", "2", "N"}
                                : type == "1..N" ? Texts{"1", "N"}
                                                 : Texts{"-1", "0", "1"});
        return m_dice.oneOf(type == "S"   ? Texts{"lo", "mid", "S.mid", "hi"}
                            : type == "U" ? Texts{"U.mid", "top"}
                                          : Texts{type == "T" ? "t0" : "a0"});
    }

    /// The variables in scope and the paths of up to so many fields.
    [[nodiscard]] Texts placesOf(const std::string& type, int length, bool withVariables = true) const
    {
        Texts places;
        for (const Place& variable : m_scope) {
            if (withVariables && areComparable(variable.type, type))
                places.insert(places.end(), 2, variable.name);
        }
        for (const Place& field : length == 0 ? std::vector<Place>() : m_fields) {
            if (!areComparable(field.type, type))
                continue;
            Texts owners = field.owner.empty() ? Texts{""} : placesOf(field.owner, length - 1);
            if (field.owner == "A" && m_hasConstantEntity)
                owners.emplace_back("a0");
            for (const std::string& owner : owners)
                places.push_back(owner + (owner.empty() ? "" : ".") + field.name);
        }
        return places;
    }

    std::string term(const std::string& type, bool mayBeNone = true)
    {
        const Texts places = placesOf(type, m_dice.chance(30) ? 2 : 1);
        if (places.empty() || (hasConstant(type) && m_dice.chance(25)))
            return constant(type);
        if (mayBeNone && m_dice.chance(7))
            return "none";
        if (isRange(type) && m_dice.chance(40)) {
            const std::string left = m_dice.pick(places);
            const std::string sign = m_dice.oneOf({" + ", "-", " - ", " * "});
            return left + sign + (m_dice.chance(50) ? m_dice.pick(places) : constant("1..N"));
        }
        return m_dice.pick(places);
    }

    std::string applied(const Predicate& predicate, int wildcards = 0)
    {
        Texts terms;
        for (const std::string& type : predicate.types)
            terms.push_back(m_dice.chance(wildcards) ? "_" : term(type));
        return fmt::format("{}({})", predicate.name, fmt::join(terms, ", "));
    }

    Texts declare(int count, bool mayBeOptional)
    {
        Texts declarations;
        for (; count > 0; --count) {
            m_scope.push_back(
                {fmt::format("x{}", m_names++), m_dice.pick(m_types), mayBeOptional && m_dice.chance(20)});
            declarations.push_back(m_scope.back().declaration());
        }
        return declarations;
    }

    [[nodiscard]] Texts typesInScope() const
    {
        Texts types;
        std::ranges::transform(m_scope, std::back_inserter(types), &Place::type);
        return types;
    }

    /// Most often a type that something in scope has, or has a field of.
    std::string typeAtHand()
    {
        Texts types{m_fields.back().type, m_dice.pick(m_types)};
        for (const Place& variable : m_scope) {
            types.push_back(variable.type);
            for (const Place& field : m_fields)
                types.insert(types.end(), field.owner == variable.type ? 2 : 0, field.type);
        }
        return m_dice.pick(types);
    }

    std::string comparison()
    {
        const std::string type = typeAtHand();
        const bool ordered = isRange(type) || type == "S" || type == "U";
        const std::string left = term(type, false);
        if (m_dice.chance(12)) {
            const std::string first = term(type);
            return fmt::format("{} {}in {{{}, {}}}", left, m_dice.chance(30) ? "not " : "", first,
                               term(type));
        }
        const std::string sign =
            m_dice.oneOf(ordered && m_dice.chance(50) ? Texts{"<", "<=", ">", ">="} : Texts{"=", "=", "!="});
        return left + " " + sign + " " + term(type);
    }

    std::string count()
    {
        const size_t outer = m_scope.size();
        const Texts variables = declare(m_dice.chance(15) ? 2 : 1, false);
        const std::string body = formula(0);
        m_scope.resize(outer);
        const std::string more = m_dice.oneOf({"", "", "", " + 1", " * 2"});
        const std::string sign = m_dice.oneOf({"<", "<=", ">", ">=", "=", "!="});
        return fmt::format("count({}. {}){} {} {}", fmt::join(variables, ", "), body, more, sign,
                           m_dice.chance(25) ? term("1..N") : constant("0..2"));
    }

    std::string atom()
    {
        const int pick = m_dice.below(100);
        if (pick < 12)
            return applied(m_dice.pick(m_relations), 20);
        if (pick < 24) {
            const std::string entity = m_dice.oneOf({"A", "B", m_options.catalogue ? "G" : "A"});
            return applied({entity, {entity}}, 15);
        }
        if (pick < 34 && !m_queries.empty())
            return applied(m_dice.pick(m_queries), 10);
        if (pick < 39 && m_inCheck)
            return "enabled " + applied(m_dice.pick(m_actions), 40);
        if (pick < 46 && m_options.older) {
            const std::string first = term(m_dice.oneOf({"A", "A", "B", "T"}));
            return fmt::format("older({}, {})", first, term(m_dice.oneOf({"A", "A", "B", "T"})));
        }
        if (pick < 49)
            return "active(" + term(typeAtHand()) + ")";
        if (pick < 56 && !m_given.empty())
            return applied(m_given[0], 15);
        return comparison();
    }

    std::string quantified(const std::string& quantifier, int depth)
    {
        const size_t outer = m_scope.size();
        const Texts variables = declare(m_dice.chance(25) ? 2 : 1, false);
        const std::string body = formula(depth - 1);
        m_scope.resize(outer);
        return fmt::format("({} {}. {})", quantifier, fmt::join(variables, ", "), body);
    }

    std::string formula(int depth)
    {
        const int pick = depth <= 0 ? m_dice.between(70, 99) : m_dice.below(100);
        if (pick < 14)
            return quantified(m_dice.oneOf({"exists", "forall"}), depth);
        if (pick < 26)
            return count();
        if (pick >= 70)
            return (pick < 77 ? "not " : "") + atom();
        const std::string left = formula(depth - 1);
        const std::string connective = m_dice.oneOf({"and", "or", "or", "->"});
        return fmt::format("({} {} {})", left, connective, formula(depth - 1));
    }

    std::string property()
    {
        const std::string quantifier = m_dice.oneOf({"forall", "forall", "exists"});
        const std::string variable = declare(1, false)[0];
        const std::string first =
            m_dice.chance(30) ? "fires " + applied(m_dice.pick(m_actions), 40) : formula(0);
        const std::string shape =
            m_dice.oneOf({"always ({} -> eventually {})", "always ({} -> next {})", "{} until {}",
                          "eventually always ({} or {})", "always ({} -> once {})",
                          "forall i. ({})@i -> exists j. j >= i and ({})@j"});
        const std::string body = fmt::format(fmt::runtime(shape), first, formula(0));
        m_scope.clear();
        return fmt::format("{} {}. {}", quantifier, variable, body);
    }

    std::string fieldValues(const std::string& owner, bool fixed)
    {
        Texts values;
        for (const Place& field : m_fields) {
            if (field.owner == owner && (!field.optional || m_dice.chance(70)))
                values.push_back(field.name + ": "
                                 + (fixed ? constant(field.type) : term(field.type, field.optional)));
        }
        return fmt::format("{{ {} }}", fmt::join(values, ", "));
    }

    /// `value` is of the given type.
    std::string storeOf(const std::string& type, const std::string& value)
    {
        Texts stores;
        for (const std::string& place : placesOf(type, 2, false)) {
            if (!place.ends_with(".w"))
                stores.push_back(fmt::format("set {} = {}", place, value));
        }
        if (areComparable(m_relations[0].types[0], type))
            stores.push_back("add R(" + value + ")");
        if (areComparable(m_relations[1].types[1], type))
            stores.push_back(fmt::format("{} P({}, {})", m_dice.oneOf({"add", "set"}), term("A"), value));
        return stores.empty() ? "" : m_dice.pick(stores);
    }

    std::string effect(int depth)
    {
        const int pick = m_dice.below(depth > 0 ? 100 : 70);
        if (pick < 45) {
            const std::string type = typeAtHand();
            return storeOf(type, term(type));
        }
        if (pick < 58) {
            const Texts entities = placesOf(m_dice.oneOf({"A", "B"}), 1);
            return entities.empty() ? "" : "del " + m_dice.pick(entities);
        }
        if (pick < 70)
            return m_dice.chance(50) ? "del " + applied(m_dice.pick(m_relations), 30)
                                     : "add " + applied(m_dice.pick(m_relations));
        const size_t outer = m_scope.size();
        const std::string head = pick < 82 ? "for " + declare(1, false)[0] + " when " : "if ";
        std::string text = head + formula(m_dice.below(2));
        text += " { " + effect(depth - 1);
        text += " " + effect(depth - 1) + " }";
        m_scope.resize(outer);
        if (pick >= 82 && m_dice.chance(60))
            text += " else { " + effect(depth - 1) + " }";
        return text;
    }

    std::string action(int index)
    {
        const Texts parameters = declare(index == 0 ? 0 : m_dice.between(0, 2), true);
        m_actions.push_back({fmt::format("a{}", index + 1), typesInScope()});
        Texts clauses;
        if (index > 0 && m_dice.chance(70))
            clauses.push_back("when " + formula(m_dice.below(2)));
        if (const std::string type = typeAtHand(); index > 0 && m_dice.chance(20)) {
            for (const std::string& place : placesOf(type, 1, false)) {
                if (place.ends_with(".w") || m_dice.chance(50))
                    continue;
                const std::string old = term(type);
                clauses.push_back(fmt::format("set {}: {} -> {}", place,
                                              m_dice.chance(50) ? old : "{" + old + ", none}", term(type)));
            }
        }
        for (int count = m_dice.between(index < 2 ? 0 : 1, 3); count > 0; --count)
            clauses.push_back(effect(2));
        if (m_dice.chance(25)) {
            const bool input = m_dice.chance(75);
            const std::string type = input ? typeAtHand() : "T";
            const std::string store = storeOf(type, "k");
            const std::string again = m_dice.chance(30) ? storeOf(type, input ? "k" : "l") : "";
            if (!store.empty()) {
                clauses.push_back(input ? fmt::format("input k: {}{}", type, m_dice.chance(30) ? "?" : "")
                                  : again.empty() ? "fresh k: T"
                                                  : "fresh overlapping k: T, l: T");
                clauses.insert(clauses.end(), {store, again});
            }
        }
        if (index < 2 || m_dice.chance(15)) {
            const std::string type = index == 0 || m_dice.chance(30) ? "A" : "B";
            clauses.push_back(fmt::format("fresh n: {} {}", type, fieldValues(type, false)));
            clauses.push_back(m_dice.chance(30) ? storeOf(type, "n") : "");
        }
        m_scope.clear();
        std::erase(clauses, "");
        return fmt::format("{}action {}({}) {{\n  {}\n}}\n",
                           !parameters.empty() && m_dice.chance(12) ? "bulk " : "", m_actions.back().name,
                           fmt::join(parameters, ", "), fmt::join(clauses, "\n  "));
    }

    Dice m_dice;
    const RandomDataOptions& m_options;
    Texts m_types;
    std::vector<Place> m_fields; ///< The last is the `var`.
    std::vector<Place> m_scope;
    std::vector<Predicate> m_relations;
    std::vector<Predicate> m_given;
    std::vector<Predicate> m_queries;
    std::vector<Predicate> m_actions;
    int m_names = 0;
    bool m_hasConstantEntity = false;
    bool m_inCheck = false;
};

} // namespace

std::string randomDataModelText(uint64_t seed, const RandomDataOptions& options)
{
    // The writer does not try to avoid these. Any other error is a fault of the loader, and is passed on.
    static const std::set<std::string_view> chanceErrors{"out-of-range", "none-not-allowed",
                                                         "ambiguous-constant", "init-breaks-constraint"};
    for (Dice dice(seed);;) {
        std::string text = Writer(dice.below(1U << 30U), options).model();
        if (std::ranges::none_of(loadModel(text).diagnostics,
                                 [](const Diagnostic& found) { return chanceErrors.contains(found.code); }))
            return text;
    }
}

} // namespace nestor::test
