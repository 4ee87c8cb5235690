#include "core/import/pddl/pddl_types.h"

#include <algorithm>
#include <utility>

namespace nestor::importing {
namespace {

constexpr size_t maxTypes = 500;

std::span<const Lisp> alternativesOf(const Lisp& type)
{
    if (!type.isList())
        return {&type, 1};
    if (type.head() != "either" || type.items.size() < 2)
        type.source->fail("pddl-syntax", type.range,
                          NESTOR_TEXT("core", "A type is a name or '(either NAME...)'."));
    if (type.arguments().size() > maxTypes)
        type.fail("limit-types", NESTOR_TEXT("core", "'%1' is past the limit of %2 types."), maxTypes);
    return type.arguments();
}

} // namespace

std::vector<TypedName> typedNames(std::span<const Lisp> items)
{
    std::vector<TypedName> names;
    size_t typed = 0;
    for (size_t i = 0; i < items.size(); ++i) {
        if (items[i].word().key != "-") {
            names.push_back({&items[i]});
            continue;
        }
        if (++i == items.size())
            items.back().fail("pddl-syntax", NESTOR_TEXT("core", "A type must follow this '%1'."));
        while (typed < names.size())
            names[typed++].type = &items[i];
    }
    return names;
}

PddlTypes::PddlTypes()
    : m_types{{"object", {0}}}
    , m_ids{{"object", 0}}
{
}

int PddlTypes::add(const Lisp& word)
{
    const auto [entry, isNew] = m_ids.emplace(word.word().key, m_types.size());
    if (isNew)
        m_types.push_back({std::string(word.spelling()), {0, entry->second}, entry->second});
    if (m_types.size() > maxTypes)
        word.fail("limit-types", NESTOR_TEXT("core", "'%1' is past the limit of %2 types."), maxTypes);
    return entry->second;
}

void PddlTypes::derive(int type, int parent)
{
    if (m_types[type].ancestors.contains(parent))
        return;
    const TypeSet inherited = m_types[parent].ancestors;
    for (PddlType& below : m_types) {
        if (below.ancestors.contains(type))
            below.ancestors.insert(inherited.begin(), inherited.end());
    }
}

void PddlTypes::declare(const Lisp& section)
{
    for (const auto [name, parents] : typedNames(section.arguments())) {
        const int type = add(*name);
        for (const Lisp& parent : parents != nullptr ? alternativesOf(*parents) : std::span<const Lisp>()) {
            section.source->budget.poll();
            derive(type, add(parent));
        }
    }
}

TypeSet PddlTypes::resolve(const Lisp* type)
{
    TypeSet types;
    for (const Lisp& word : type != nullptr ? alternativesOf(*type) : std::span<const Lisp>()) {
        const auto found = m_ids.find(word.word().key);
        if (found == m_ids.end())
            word.fail("unknown-type", NESTOR_TEXT("core", "The type '%1' is not declared."));
        types.insert(found->second);
    }
    if (types.empty())
        types = {0};
    for (const int member : types) {
        merge(member, *types.begin());
        if (std::exchange(m_types[member].used, true))
            continue;
        for (int below = 0; below < std::ssize(m_types); ++below) {
            if (m_types[below].ancestors.contains(member))
                merge(member, below);
        }
    }
    return types;
}

void PddlTypes::merge(int left, int right)
{
    const int kept = familyOf(left);
    const int dropped = familyOf(right);
    if (kept == dropped)
        return;
    for (PddlType& type : m_types)
        type.family = type.family == dropped ? kept : type.family;
}

void PddlTypes::unite(const TypeSet& left, const TypeSet& right)
{
    merge(*left.begin(), *right.begin());
}

void PddlTypes::noteObject(const TypeSet& types)
{
    m_objects.insert(types);
}

void PddlTypes::noteVariable(const TypeSet& types)
{
    m_ranges.insert(types.begin(), types.end());
}

int PddlTypes::familyOf(int type) const
{
    return m_types[type].family;
}

const std::string& PddlTypes::familyName(int family) const
{
    const auto rank = [&](const PddlType& type) {
        return std::pair(type.family != family, type.ancestors.size());
    };
    return std::ranges::min_element(m_types, {}, rank)->name;
}

bool PddlTypes::isA(const TypeSet& types, int ancestor) const
{
    return std::ranges::any_of(types, [&](int type) { return m_types[type].ancestors.contains(ancestor); });
}

bool PddlTypes::overlap(const TypeSet& left, const TypeSet& right) const
{
    const auto isOfBoth = [&](const TypeSet& types) {
        const auto has = [&](int ancestor) { return isA(types, ancestor); };
        return std::ranges::any_of(left, has) && std::ranges::any_of(right, has);
    };
    return isOfBoth(left) || isOfBoth(right) || std::ranges::any_of(m_objects, isOfBoth);
}

bool PddlTypes::isNarrow(int type) const
{
    return std::ranges::any_of(m_objects, [&](const TypeSet& object) {
        return familyOf(*object.begin()) == familyOf(type) && !isA(object, type);
    });
}

TypeSet PddlTypes::recordsOf(const TypeSet& types, bool created) const
{
    TypeSet records = created ? types : TypeSet();
    for (const int range : m_ranges) {
        if (isA(types, range) && isNarrow(range))
            records.insert(range);
    }
    return records;
}

} // namespace nestor::importing
