#include "core/editing/snippets.h"

#include <map>

namespace nestor {
namespace {

constexpr Snippet all[] = {
    {NESTOR_TEXT("core", "Action that creates a value"), "action `create` {\n  fresh `x`\n  add `R`(`x`)\n}"},
    {NESTOR_TEXT("core", "Action that moves a value"),
     "action `move`(`x`) {\n  when `From`(`x`)\n  del `From`(`x`)\n  add `To`(`x`)\n}"},
    {NESTOR_TEXT("core", "Action that changes a state"),
     "action `advance`(`x`) {\n  when `State`(`x`, `before`)\n  set `State`(`x`, `after`)\n}"},
    {NESTOR_TEXT("core", "Action on all answers at once"),
     "bulk action `moveAll`(`x`) {\n  when `From`(`x`)\n  del `From`(`x`)\n  add `To`(`x`)\n}"},
    {NESTOR_TEXT("core", "Artifact with a lifecycle"),
     "type `Item`\nenum `Phase` { `opened`, `closed` }\nrelation `State`(id: `Item`, state: `Phase`)\n"
     "lifecycle `Item`: `State`"},
    {NESTOR_TEXT("core", "Entity with a lifecycle"),
     "enum `Stage` { `open`, `closed` }\nentity `Order` { `stage`: `Stage` }\nlifecycle `Order`.`stage`"},
    {NESTOR_TEXT("core", "Action that creates an entity"),
     "action `place` {\n  fresh `o`: `Order` { `stage`: `open` }\n}"},
    {NESTOR_TEXT("core", "Action that changes a field"),
     "action `close`(`o`: `Order`) {\n  when `o`.`stage` = `open`\n  set `o`.`stage` = `closed`\n}"},
    {NESTOR_TEXT("core", "Master data, for any catalogue"), "given entity `Item` { `price`: 1..3 }"},
    {NESTOR_TEXT("core", "Counter with a limit"), "param `Most` = 3\nvar `stock`: 0..`Most` = 0"},
    {NESTOR_TEXT("core", "Query: the first in a queue"),
     "query `Head`(x) = `Waits`(x) and not exists y. `Waits`(y) and older(y, x)"},
    {NESTOR_TEXT("core", "Invariant: at most so many"), "invariant `few`: count(x. `P`(x)) <= 2"},
    {NESTOR_TEXT("core", "Invariant: never both"),
     "invariant `never_both`: forall x. not (`P`(x) and `Q`(x))"},
    {NESTOR_TEXT("core", "Invariant: a column is a key"),
     "invariant `unique`: forall k, a, b. `R`(k, a) and `R`(k, b) -> a = b"},
    {NESTOR_TEXT("core", "Invariant: no deadlock"), "invariant `no_deadlock`: not deadlock"},
    {NESTOR_TEXT("core", "Reachable: it can happen"), "reachable `possible`: exists x. `P`(x)"},
    {NESTOR_TEXT("core", "Property: every request is answered"),
     "property `answered`:\n  forall x. always (`Asked`(x) -> eventually `Answered`(x))"},
    {NESTOR_TEXT("core", "Property: answered, if an action is fair"),
     "property `answered` under weak `answer`:\n  forall x. always (`Asked`(x) -> eventually `Answered`(x))"},
    {NESTOR_TEXT("core", "Property: one thing comes before another"),
     "property `in_order`:\n  forall x. always (`Later`(x) -> once `Earlier`(x))"},
    {NESTOR_TEXT("core", "Property: once true, true for good"),
     "property `stable`:\n  forall x. always (`P`(x) -> always `P`(x))"},
    {NESTOR_TEXT("core", "Property: it lasts until something else"),
     "property `lasts`:\n  forall x. always (`P`(x) -> (`P`(x) unless `Q`(x)))"},
    {NESTOR_TEXT("core", "Property: again and again"), "property `recurs`: always eventually `P`(_)"},
};

} // namespace

std::span<const Snippet> snippets()
{
    return all;
}

ExpandedSnippet expand(const Snippet& snippet, std::string_view lineEnd)
{
    ExpandedSnippet result;
    std::map<std::string, size_t> numbers;
    bool inField = false;
    uint32_t begin = 0;
    for (const char character : snippet.pattern) {
        const auto here = static_cast<uint32_t>(result.text.size());
        if (character == '\n') {
            result.text += lineEnd;
        } else if (character != '`') {
            result.text += character;
        } else {
            if (inField) {
                const size_t number =
                    numbers.try_emplace(result.text.substr(begin), numbers.size()).first->second;
                result.fields.resize(numbers.size());
                result.fields[number].push_back({begin, here});
            }
            begin = here;
            inField = !inField;
        }
    }
    return result;
}

} // namespace nestor
