#include "core/model/data.h"
#include "core/model/lexicon.h"
#include "core/model/print.h"
#include "core/model/print_lines.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace nestor::lines {
namespace {

class SchemaPrinter {
public:
    explicit SchemaPrinter(const Model& model)
        : m_model(model)
    {
        for (const Atom& fact : model.initialFacts) {
            const Relation::Kind kind = model.relations[fact.relation].kind;
            if (kind != Relation::Kind::Plain)
                m_initial[{fact.relation, kind == Relation::Kind::Var ? -1 : fact.terms[0].id}] =
                    model.constants[fact.terms.back().id].name;
        }
    }

    [[nodiscard]] std::string annotation(TypeId type) const
    {
        return m_model.types[type].name == "Value" ? "" : ": " + m_model.types[type].name;
    }

    [[nodiscard]] std::string types() const
    {
        std::string open;
        std::string first;
        // By their first constant, whose place tells its age.
        std::vector<std::pair<ConstantId, std::string>> lines;
        const bool byAge = comparesAges(m_model);
        for (const Parameter& parameter : m_model.parameters)
            first += fmt::format("param {} = {}\n", parameter.name, parameter.value);
        for (TypeId id = 0; id < std::ssize(m_model.types); ++id) {
            const Type& type = m_model.types[id];
            if (type.numbers) {
                if (type.name.find("..") == std::string::npos)
                    first +=
                        fmt::format("type {} = {}..{}\n", type.name, type.numbers->least, type.numbers->most);
                continue;
            }
            if (type.entity)
                lines.emplace_back(-1, entity(type, *type.entity));
            else if (!type.closed && type.name != "Value")
                appendItem(open, type.name);
            std::string constants;
            for (const ConstantId constant : type.constants) {
                if (type.entity || (byAge && !type.closed))
                    lines.emplace_back(constant, ownLine(constant));
                else
                    appendItem(constants, m_model.constants[constant].name);
            }
            const ConstantId oldest = type.constants.empty() ? -1 : type.constants.front();
            if (type.closed)
                lines.emplace_back(oldest, wrapped(0, fmt::format("enum {} {{ {} }}", type.name, constants)));
            else if (!constants.empty())
                lines.emplace_back(oldest, clauseLine(0, "const", constants + annotation(id)));
        }
        if (byAge)
            std::ranges::sort(lines);
        for (const auto& [constant, line] : lines)
            first += line;
        return clauseLine(0, "type", open) + first;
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
        for (RelationId id = 0; id < std::ssize(m_model.relations); ++id) {
            const Relation& item = m_model.relations[id];
            if (item.kind != Relation::Kind::Plain) {
                lines += item.kind == Relation::Kind::Var ? var(id) : "";
                continue;
            }
            const std::string text = relation(item);
            if (text.ends_with(')') || item.given) {
                lines += clauseLine(0, "relation", brief)
                         + clauseLine(0, item.given ? "given relation" : "relation", text);
                brief.clear();
            } else {
                appendItem(brief, text);
            }
        }
        lines += clauseLine(0, "relation", brief);
        for (const Lifecycle& lifecycle : m_model.lifecycles) {
            const Relation& states = m_model.relations[lifecycle.relation];
            const bool named = states.kind != Relation::Kind::Field || lifecycle.name != states.name;
            lines += fmt::format("lifecycle {}{}\n", named ? lifecycle.name + ": " : "", states.name);
        }
        return lines;
    }

private:
    [[nodiscard]] std::string fieldType(const Relation& field) const
    {
        return m_model.types[field.columns.back().type].name + (field.optional ? "?" : "");
    }

    [[nodiscard]] std::string entity(const Type& type, RelationId exists) const
    {
        std::string fields;
        for (const RelationId id : type.fields)
            appendItem(fields,
                       m_model.relations[id].columns.back().name + ": " + fieldType(m_model.relations[id]));
        return clauseLine(0, m_model.relations[exists].given ? "given entity" : "entity",
                          type.name + braced(fields));
    }

    [[nodiscard]] std::string ownLine(ConstantId id) const
    {
        const Constant& constant = m_model.constants[id];
        const Type& type = m_model.types[constant.type];
        std::string values;
        for (const RelationId field : type.fields) {
            if (const auto value = m_initial.find({field, id}); value != m_initial.end())
                appendItem(values, m_model.relations[field].columns.back().name + ": " + value->second);
        }
        const bool exists = type.entity && m_initial.contains({*type.entity, id});
        return clauseLine(0, "const",
                          constant.name + annotation(constant.type) + (exists ? braced(values) : ""));
    }

    [[nodiscard]] std::string var(RelationId id) const
    {
        const auto value = m_initial.find({id, -1});
        return fmt::format("var {}: {} = {}\n", m_model.relations[id].name, fieldType(m_model.relations[id]),
                           value == m_initial.end() ? "none" : value->second);
    }

    const Model& m_model;
    std::map<std::pair<RelationId, ConstantId>, std::string> m_initial; ///< By field and owner, or -1.
};

} // namespace

std::string printSchema(const Model& model)
{
    const SchemaPrinter printer(model);
    const std::string types = printer.types();
    const std::string relations = printer.relations();
    return types + (types.empty() || relations.empty() ? "" : "\n") + relations;
}

} // namespace nestor::lines
