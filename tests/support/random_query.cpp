#include "tests/support/random_query.h"

#include <algorithm>

namespace nestor::test {

std::string join(const std::vector<std::string>& parts, const std::string& separator)
{
    std::string text;
    for (const std::string& part : parts)
        text.append(text.empty() ? "" : separator).append(part);
    return text;
}

std::string applied(const std::string& name, const std::vector<std::string>& arguments)
{
    return arguments.empty() ? name : name + "(" + join(arguments) + ")";
}

std::vector<std::string> namesOf(const Names& names)
{
    std::vector<std::string> texts(names.size());
    std::ranges::transform(names, texts.begin(), &Named::name);
    return texts;
}

Names operator+(Names left, const Names& right)
{
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

Named QueryWriter::newVariable(int type)
{
    if (type < 0) {
        std::vector<int> columns;
        for (const Symbol& relation : vocabulary.relations)
            columns.insert(columns.end(), relation.types.begin(), relation.types.end());
        type = dice.pick(columns);
    }
    return {"v_" + std::to_string(++m_variables), type};
}

std::string QueryWriter::declared(const Names& variables) const
{
    std::vector<std::string> parts;
    for (const Named& variable : variables) {
        const std::string& type = vocabulary.types[variable.type];
        parts.push_back(vocabulary.types.size() == 1 && type == "Value" ? variable.name
                                                                        : variable.name + ": " + type);
    }
    return join(parts);
}

std::string QueryWriter::term(int type, const Names& scope)
{
    const auto ofType = [type](Names names) {
        std::erase_if(names, [type](const Named& name) { return name.type != type; });
        return names;
    };
    const Names variables = ofType(scope);
    const Names constants = ofType(vocabulary.constants);
    if (!constants.empty() && (variables.empty() || dice.chance(15)))
        return dice.pick(constants).name;
    return variables.empty() ? "_" : dice.pick(variables).name;
}

std::vector<std::string> QueryWriter::arguments(const Symbol& symbol, const Names& scope, int blankPercent,
                                                const Named* subject)
{
    std::vector<std::string> terms;
    std::vector<size_t> places;
    for (const int type : symbol.types) {
        if (subject && subject->type == type)
            places.push_back(terms.size());
        std::string text = term(type, scope);
        // Facts that repeat a value are rare, so atoms that do should be too.
        if (std::ranges::count(terms, text) > 0 || (subject && text == subject->name))
            text = term(type, scope);
        terms.push_back(dice.chance(blankPercent) ? "_" : text);
    }
    if (subject && !places.empty() && std::ranges::count(terms, subject->name) == 0)
        terms[dice.pick(places)] = subject->name;
    return terms;
}

std::string QueryWriter::atomAbout(const Named& subject, const Names& scope)
{
    std::vector<Symbol> symbols = vocabulary.relations;
    if (dice.chance(30))
        symbols.insert(symbols.end(), vocabulary.queries.begin(), vocabulary.queries.end());
    std::erase_if(symbols,
                  [&](const Symbol& symbol) { return std::ranges::count(symbol.types, subject.type) == 0; });
    if (symbols.empty())
        return "active(" + subject.name + ")";
    const Symbol symbol = dice.pick(symbols);
    Names others = scope;
    if (dice.chance(90))
        std::erase_if(others, [&](const Named& other) { return other.name == subject.name; });
    return applied(symbol.name, arguments(symbol, others, 20, &subject));
}

std::string QueryWriter::leaf(const Names& scope)
{
    if (!vocabulary.actions.empty() && dice.chance(12)) {
        if (dice.chance(15))
            return "deadlock";
        const Symbol action = dice.pick(vocabulary.actions);
        return "enabled "
               + (dice.chance(30) ? action.name : applied(action.name, arguments(action, scope, 15)));
    }
    if (scope.empty() || dice.chance(15)) {
        const Symbol symbol = dice.pick(
            !vocabulary.queries.empty() && dice.chance(20) ? vocabulary.queries : vocabulary.relations);
        return applied(symbol.name, arguments(symbol, scope, 40));
    }
    const Named subject = dice.chance(50) ? scope.back() : dice.pick(scope);
    if (dice.chance(5))
        return "active(" + subject.name + ")";
    if (const std::string other = term(subject.type, scope); other != subject.name && dice.chance(35))
        return subject.name + dice.oneOf({" = ", " != ", " != "}) + other;
    return atomAbout(subject, scope);
}

std::string QueryWriter::quantified(const Names& scope, int depth, int quantifiers)
{
    Names variables{newVariable()};
    if (quantifiers > 1 && dice.chance(25))
        variables.push_back(newVariable());
    const Names inner = scope + variables;
    const bool universal = dice.chance(40);
    std::string text = (universal ? "(forall " : "(exists ") + declared(variables) + ". ";
    if (dice.chance(80))
        text += atomAbout(variables.back(), inner) + (universal ? " -> " : " and ");
    return text + query(inner, depth - 1, quantifiers - static_cast<int>(variables.size())) + ")";
}

std::string QueryWriter::query(const Names& scope, int depth, int quantifiers)
{
    if (depth <= 0 || dice.chance(15))
        return dice.chance(35) ? "(not " + leaf(scope) + ")" : "(" + leaf(scope) + ")";
    const bool hasColumns = std::ranges::any_of(
        vocabulary.relations, [](const Symbol& relation) { return !relation.types.empty(); });
    if (quantifiers > 0 && hasColumns && dice.chance(55))
        return dice.chance(35) ? "(not " + quantified(scope, depth, quantifiers) + ")"
                               : quantified(scope, depth, quantifiers);
    std::string text = "(" + query(scope, depth - 1, quantifiers);
    text += dice.oneOf({" and ", " and ", " or ", " or ", " -> ", " <-> "});
    return text + query(scope, depth - 1, quantifiers) + ")";
}

} // namespace nestor::test
