#include "core/model/print.h"

#include "core/base/limits.h"
#include "core/model/effect_forms.h"
#include "core/model/formula_printer.h"
#include "core/model/lexicon.h"
#include "core/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace nestor {
namespace {

constexpr size_t lineWidth = 110;

/// A line of its own, broken before `and`, `or` or `->`, or after a comma between facts, where it grows long.
std::string wrapped(size_t indent, std::string_view text)
{
    std::string result(indent, ' ');
    size_t column = indent;
    size_t start = 0;
    int depth = 0;
    for (size_t i = 0; i <= text.size(); ++i) {
        const std::string_view rest = text.substr(i);
        const bool mayBreak = rest.empty() || rest.starts_with(" and ") || rest.starts_with(" or ")
                              || rest.starts_with(" -> ") || (depth == 0 && i > 0 && text[i - 1] == ',');
        depth += rest.starts_with('(') ? 1 : rest.starts_with(')') ? -1 : 0;
        if (!mayBreak)
            continue;
        if (start > 0 && column + i - start > lineWidth) {
            result += '\n' + std::string(indent + 1, ' ');
            column = indent + 1;
        }
        result += text.substr(start, i - start);
        column += i - start;
        start = i;
    }
    return result + '\n';
}

void appendItem(std::string& list, const std::string& item)
{
    list += (list.empty() ? "" : ", ") + item;
}

std::string clauseLine(size_t indent, std::string_view keyword, const std::string& list)
{
    return list.empty() ? "" : wrapped(indent, fmt::format("{} {}", keyword, list));
}

/// What a `set` leaves as it is.
using Key = std::pair<RelationId, std::vector<Term>>;

Key keyOf(const Atom& atom)
{
    return {atom.relation, {atom.terms.begin(), atom.terms.end() - (atom.terms.empty() ? 0 : 1)}};
}

/// An effect with the ones that stand for its `del R(t, _)` and `set`.
struct Block {
    Effect effect;
    std::vector<const Effect*> sweeps;
};

/// The first block holds all that is unconditional.
std::vector<Block> blocksOf(const Action& action)
{
    std::vector<Block> blocks{{{.condition = makeFormula({})}}};
    for (const Effect& effect : action.effects) {
        Effect& plain = blocks.front().effect;
        if (isUnconditional(effect)) {
            plain.deletions.insert(plain.deletions.end(), effect.deletions.begin(), effect.deletions.end());
            plain.additions.insert(plain.additions.end(), effect.additions.begin(), effect.additions.end());
        } else if (isSweepOf(plain, effect)) {
            blocks.front().sweeps.push_back(&effect);
        } else if (isSweepOf(blocks.back().effect, effect)) {
            blocks.back().sweeps.push_back(&effect);
        } else {
            blocks.push_back({effect});
        }
    }
    return blocks;
}

class ModelPrinter {
public:
    explicit ModelPrinter(const Model& model)
        : m_model(model)
        , m_printer(model)
    {
    }

    std::string run()
    {
        paragraph(types());
        paragraph(relations());
        std::string facts;
        for (const Atom& atom : m_model.initialFacts)
            appendItem(facts, m_printer.fact(atom));
        paragraph((facts.empty() ? "" : wrapped(0, "init { " + facts + " }"))
                  + fmt::format("bound {}\n", m_model.bound));
        paragraph(queries());
        for (const Action& item : m_model.actions)
            paragraph(action(item));
        paragraph(namedFormulas("constraint", m_model.constraints)
                  + namedFormulas("assume", m_model.assumptions)
                  + clauseLine(0, "fair", fairness(m_model.fairness)));
        paragraph(checks());
        return std::move(m_text);
    }

private:
    void paragraph(const std::string& lines)
    {
        if (!lines.empty())
            m_text += (m_text.empty() ? "" : "\n") + lines;
    }

    [[nodiscard]] std::string annotation(TypeId type) const
    {
        return m_model.types[type].name == "Value" ? "" : ": " + m_model.types[type].name;
    }

    [[nodiscard]] std::string types() const
    {
        std::string open;
        std::string lines;
        for (TypeId id = 0; id < std::ssize(m_model.types); ++id) {
            const Type& type = m_model.types[id];
            std::string constants;
            for (const ConstantId constant : type.constants)
                appendItem(constants, m_model.constants[constant].name);
            if (type.closed)
                lines += wrapped(0, fmt::format("enum {} {{ {} }}", type.name, constants));
            else if (!constants.empty())
                lines += clauseLine(0, "const", constants + annotation(id));
            if (!type.closed && type.name != "Value")
                appendItem(open, type.name);
        }
        return clauseLine(0, "type", open) + lines;
    }

    [[nodiscard]] std::string relation(const Relation& relation) const
    {
        const auto isBare = [&](const Column& column) {
            return column.name.empty() && annotation(column.type).empty();
        };
        if (relation.columns.empty())
            return relation.name;
        if (std::ranges::all_of(relation.columns, isBare))
            return fmt::format("{}/{}", relation.name, relation.columns.size());
        std::string columns;
        for (const Column& column : relation.columns) {
            const bool keyword = syntax::kindOfWord(column.name) != syntax::TokenKind::Name;
            const std::string name = column.name.empty() ? "_"
                                     : keyword           ? column.name
                                                         : validName(column.name);
            appendItem(columns, name + annotation(column.type));
        }
        return fmt::format("{}({})", relation.name, columns);
    }

    /// A relation with named or typed columns gets a line of its own.
    [[nodiscard]] std::string relations() const
    {
        std::string lines;
        std::string brief;
        for (const Relation& item : m_model.relations) {
            const std::string text = relation(item);
            if (text.ends_with(')')) {
                lines += clauseLine(0, "relation", brief) + clauseLine(0, "relation", text);
                brief.clear();
            } else {
                appendItem(brief, text);
            }
        }
        lines += clauseLine(0, "relation", brief);
        for (const Lifecycle& lifecycle : m_model.lifecycles)
            lines +=
                fmt::format("lifecycle {}: {}\n", lifecycle.name, m_model.relations[lifecycle.relation].name);
        return lines;
    }

    std::string unbindParameters(const std::vector<VariableId>& parameters)
    {
        return parameters.empty() ? "" : "(" + m_printer.unbind(parameters) + ")";
    }

    std::string queries()
    {
        std::string lines;
        for (const Query& query : m_model.queries) {
            m_printer.bind(query.parameters);
            const std::string body = m_printer.formula(*query.body);
            lines += wrapped(
                0, fmt::format("query {}{} = {}", query.name, unbindParameters(query.parameters), body));
        }
        return lines;
    }

    std::string action(const Action& action)
    {
        m_printer.bind(action.parameters);
        for (const NewVariable& created : action.newVariables)
            m_printer.bind({&created.variable, 1});
        std::string body;
        if (action.guard->kind != FormulaKind::True)
            body = clauseLine(2, "when", m_printer.formula(*action.guard));
        for (const Block& block : blocksOf(action))
            body += isUnconditional(block.effect) ? changes(block, 2) : conditional(block);
        body = unbindNewVariables(action.newVariables) + body;
        return fmt::format("{}action {}{} {{{}}}\n", action.bulk ? "bulk " : "", action.name,
                           unbindParameters(action.parameters), body.empty() ? " " : "\n" + body);
    }

    std::string unbindNewVariables(const std::vector<NewVariable>& variables)
    {
        std::string lines;
        std::vector<VariableId> group;
        for (size_t i = 0; i < variables.size(); ++i) {
            const auto& [variable, input, overlap] = variables[i];
            group.push_back(variable);
            if (i + 1 < variables.size() && variables[i + 1].input == input
                && variables[i + 1].overlapGroup == overlap)
                continue;
            lines += clauseLine(2,
                                input         ? "input"
                                : overlap > 0 ? "fresh overlapping"
                                              : "fresh",
                                m_printer.unbind(group));
            group.clear();
        }
        return lines;
    }

    std::string conditional(const Block& block)
    {
        m_printer.bind(block.effect.variables);
        const std::string condition = m_printer.formula(*block.effect.condition);
        const std::string body = changes(block, 4);
        const std::string variables = m_printer.unbind(block.effect.variables);
        const std::string head = variables.empty() ? "if" : "for " + variables + " when";
        return wrapped(2, fmt::format("{} {} {{", head, condition)) + body + "  }\n";
    }

    std::string changes(const Block& block, size_t indent)
    {
        std::string deleted;
        std::string added;
        std::string replaced;
        for (const Atom& atom : block.effect.deletions)
            appendItem(deleted, m_printer.fact(atom));
        const std::vector<Atom>& additions = block.effect.additions;
        // The additions that no `set` stands for yet, by all but their last column.
        std::multimap<Key, size_t> unclaimed;
        for (size_t index = 0; index < additions.size() && !block.sweeps.empty(); ++index)
            unclaimed.emplace(keyOf(additions[index]), index);
        std::vector<bool> claimed(additions.size());
        for (const Effect* sweep : block.sweeps) {
            const Atom& old = sweep->deletions.front();
            const auto wildcards = std::span(sweep->variables).subspan(block.effect.variables.size());
            const auto successor = unclaimed.lower_bound(keyOf(old));
            if (successor == unclaimed.end() || successor->first != keyOf(old)
                || old.terms.back() != Term::variable(wildcards.front())) {
                appendItem(deleted, m_printer.fact(old, wildcards));
            } else {
                appendItem(replaced, m_printer.fact(additions[successor->second]));
                claimed[successor->second] = true;
                unclaimed.erase(successor);
            }
        }
        for (size_t index = 0; index < additions.size(); ++index) {
            if (!claimed[index])
                appendItem(added, m_printer.fact(additions[index]));
        }
        return clauseLine(indent, "del", deleted) + clauseLine(indent, "add", added)
               + clauseLine(indent, "set", replaced);
    }

    std::string namedFormulas(std::string_view keyword, const std::vector<NamedFormula>& list)
    {
        std::string lines;
        for (const NamedFormula& item : list)
            lines += clauseLine(0, keyword, item.name + ": " + m_printer.formula(*item.formula));
        return lines;
    }

    [[nodiscard]] std::string fairness(const std::vector<Fairness>& items) const
    {
        std::string list;
        for (const Fairness& item : items)
            appendItem(list, (item.strong ? "strong " : "weak ") + m_model.actions[item.action].name);
        return list;
    }

    std::string checks()
    {
        std::string lines;
        for (const Check& check : m_model.checks) {
            lines += wrapped(0, fmt::format("{}{} {}{}{}: {}", check.expectFail ? "expect fail " : "",
                                            keywordOf(check.kind), check.name,
                                            check.fairness.empty() ? "" : " under ", fairness(check.fairness),
                                            m_printer.formula(*check.formula)));
        }
        return lines;
    }

    const Model& m_model;
    FormulaPrinter m_printer;
    std::string m_text;
};

} // namespace

std::string printTerm(const Model& model, const Term& term)
{
    return FormulaPrinter(model).term(term, false);
}

std::string printFormula(const Model& model, const Formula& formula)
{
    FormulaPrinter printer(model);
    std::vector<VariableId> named = freeVariables(formula);
    std::erase_if(named, [&](VariableId id) { return model.variables[id].name == "_"; });
    printer.bind(named);
    return printer.formula(formula);
}

std::string printModel(const Model& model)
{
    return ModelPrinter(model).run();
}

std::string validName(std::string_view wish)
{
    // Half of the limit leaves callers room for what they append.
    wish = wish.substr(0, maxNameBytes / 2);
    std::string name;
    for (size_t offset = 0; offset < wish.size();) {
        const Character character = characterAt(wish, offset);
        appendCharacter(name, character.valid && isNameCharacter(character.code) ? character.code : '_');
        offset += character.size;
    }
    if (name.empty() || name == "_" || (name.front() != '_' && !isLetter(characterAt(name, 0).code)))
        name.insert(0, "n");
    if (syntax::kindOfWord(name) != syntax::TokenKind::Name || name == "deadlock")
        name += '_';
    return composed(name);
}

const char* keywordOf(CheckKind kind)
{
    return kind == CheckKind::Invariant   ? "invariant"
           : kind == CheckKind::Reachable ? "reachable"
                                          : "property";
}

std::optional<TypeId> defaultType(const Model& model)
{
    const std::optional<TypeId> value = findByName(model.types, "Value");
    const auto hasIt = [&](const auto& item) { return item.type == value; };
    const auto hasColumn = [&](const Relation& relation) {
        return std::ranges::any_of(relation.columns, hasIt);
    };
    const bool used =
        std::ranges::any_of(model.constants, hasIt) || std::ranges::any_of(model.relations, hasColumn);
    return used ? value : std::nullopt;
}

} // namespace nestor
