#include "core/typing/schema_typer.h"

#include "core/base/limits.h"
#include "core/model/data.h"

namespace nestor {
namespace {

class SchemaTyper {
public:
    SchemaTyper(Environment& environment, const syntax::Tree& tree)
        : m_environment(environment)
        , m_model(environment.model())
        , m_reporter(environment.reporter())
        , m_tree(tree)
    {
    }

    /// A declared type or constant has the id that is its index in the tree.
    void run()
    {
        for (const syntax::TypeDeclaration& type : m_tree.types) {
            m_environment.declare({SymbolKind::Type, static_cast<int>(m_model.types.size())}, type.name);
            m_model.types.push_back(
                {.name = std::string(type.name.text), .closed = type.closed, .range = type.name.range});
        }
        declareConstants();
        for (TypeId id = 0; id < std::ssize(m_tree.types); ++id)
            fillRange(id);
        for (TypeId id = 0; id < std::ssize(m_tree.types); ++id) {
            if (m_tree.types[id].entity)
                declareEntity(id, m_tree.types[id]);
        }
        for (const syntax::Signature& relation : m_tree.relations)
            declareRelation(relation);
        for (const syntax::ValueDeclaration& var : m_tree.vars)
            declareVar(var.binding);
        markCatalogueTypes();
    }

private:
    void declareConstants()
    {
        for (const auto& [binding, enumeration] : m_tree.constants) {
            const TypeId type = enumeration ? static_cast<TypeId>(*enumeration) : typeOfConstant(binding);
            const auto id = static_cast<ConstantId>(m_model.constants.size());
            if (type != unknownType)
                m_model.types[type].constants.push_back(id);
            m_model.constants.push_back({std::string(binding.name.text), type, binding.name.range});
            m_environment.declare({SymbolKind::Constant, id}, binding.name);
        }
    }

    TypeId typeOfConstant(const syntax::Binding& binding)
    {
        if (binding.type.isMissing() && m_reporter.isInDoubt(binding.name.range))
            return unknownType;
        const TypeId type =
            binding.type.bounds.empty() ? m_environment.resolveType(binding.type) : unknownType;
        if (!binding.type.bounds.empty()
            || (type != unknownType && type < std::ssize(m_tree.types) && m_tree.types[type].numbers)) {
            m_reporter.error("constant-of-range", binding.name.range,
                             NESTOR_TEXT("core", "To name a number, write 'param %1 = 2'."),
                             binding.name.text);
            return unknownType;
        }
        if (type == unknownType || !m_model.types[type].closed)
            return type;
        m_reporter.error("constant-of-enum", binding.name.range,
                         NESTOR_TEXT("core", "The enum '%1' has only the constants between its braces. "
                                             "List '%2' there."),
                         m_model.types[type].name, binding.name.text);
        return type;
    }

    void fillRange(TypeId type)
    {
        const std::optional<syntax::WrittenType>& written = m_tree.types[type].numbers;
        if (!written)
            return;
        if (written->optional) {
            m_reporter.error(
                "misplaced-optional", *written->optional,
                NESTOR_TEXT("core", "Remove the '?' here, and write it where the type is used."));
        }
        const std::optional<Interval> interval = m_environment.numbers().interval(*written);
        if (!interval || !m_environment.numbers().fill(type, *interval, written->range))
            m_environment.spoil(type);
    }

    RelationId add(Relation relation)
    {
        m_model.relations.push_back(std::move(relation));
        return static_cast<RelationId>(m_model.relations.size() - 1);
    }

    void declareEntity(TypeId type, const syntax::TypeDeclaration& entity)
    {
        const std::string name(entity.name.text);
        const Column owner{"id", type};
        const RelationId exists =
            add({name, {owner}, entity.name.range, Relation::Kind::Entity, false, entity.given});
        m_model.types[type].entity = exists;
        m_environment.alias(SymbolKind::Relation, {SymbolKind::Relation, exists}, entity.name);
        for (const syntax::Binding& field : entity.fields) {
            if (m_model.types[type].fields.size() == maxArity) {
                m_reporter.error("limit-arity", field.name.range,
                                 NESTOR_TEXT("core", "'%1' has more than the limit of %2 fields."), name,
                                 maxArity);
                break;
            }
            if (const std::optional<RelationId> first = findField(m_model, type, field.name.text)) {
                m_reporter.error("duplicate", field.name.range,
                                 NESTOR_TEXT("core", "'%1' is already declared."), field.name.text);
                m_reporter.note(m_model.relations[*first].range,
                                sentence(NESTOR_TEXT("core", "The first declaration is here.")));
                continue;
            }
            const Column value{std::string(field.name.text), m_environment.resolveType(field.type, true)};
            const RelationId id = add({name + "." + value.name,
                                       {owner, value},
                                       field.name.range,
                                       Relation::Kind::Field,
                                       field.type.optional.has_value(),
                                       entity.given});
            m_model.types[type].fields.push_back(id);
            m_environment.declareField(id, field.name);
        }
    }

    void declareRelation(const syntax::Signature& signature)
    {
        refuseDeadlock(signature, m_reporter);
        Relation relation{.name = std::string(signature.name.text),
                          .range = signature.name.range,
                          .given = signature.given};
        for (const auto& [name, type, fields] : signature.parameters) {
            if (type.isMissing() && name.text != "Value" && m_environment.find(SymbolKind::Type, name.text)) {
                m_reporter.warning("column-named-like-type", name.range,
                                   NESTOR_TEXT("core", "This column is named '%1' but has the type 'Value'. "
                                                       "Write 'name: %1' to give it that type."),
                                   name.text);
            }
            relation.columns.push_back(
                {std::string(name.isWildcard() ? "" : name.text), m_environment.resolveType(type)});
        }
        m_environment.declare({SymbolKind::Relation, add(std::move(relation))}, signature.name,
                              signature.broken);
    }

    /// The vars are the last relations, in the order of the tree.
    void declareVar(const syntax::Binding& var)
    {
        const std::string name(var.name.text);
        const TypeId type = var.type.isMissing() ? unknownType : m_environment.resolveType(var.type, true);
        const Symbol symbol{
            SymbolKind::Relation,
            add({name, {{name, type}}, var.name.range, Relation::Kind::Var, var.type.optional.has_value()})};
        m_environment.declare(symbol, var.name);
        m_environment.alias(SymbolKind::Constant, symbol, var.name);
    }

    /// The values are called `Car#a`, `Car#b` and so on, like fresh ones and yet apart from them.
    void markCatalogueTypes()
    {
        static_assert(maxCatalogueValues <= 'z' - 'a' + 1);
        for (const Relation& relation : m_model.relations) {
            for (const Column& column : relation.columns) {
                if (!relation.given || column.type == unknownType)
                    continue;
                Type& type = m_model.types[column.type];
                while (!type.closed && type.pool.size() < maxCatalogueValues) {
                    const auto letter = static_cast<char>('a' + type.pool.size());
                    type.pool.push_back(static_cast<ConstantId>(m_model.constants.size()));
                    m_model.constants.push_back(
                        {type.name + '#' + letter, column.type, {}, Constant::Kind::Catalogue});
                }
            }
        }
    }

    Environment& m_environment;
    Model& m_model;
    Reporter& m_reporter;
    const syntax::Tree& m_tree;
};

} // namespace

void refuseDeadlock(const syntax::Signature& signature, Reporter& reporter)
{
    if (signature.name.text == "deadlock" && signature.parameters.empty() && !signature.broken) {
        reporter.error("reserved-word", signature.name.range,
                       NESTOR_TEXT("core", "'%1' is a reserved word and cannot be used as a name."),
                       signature.name.text);
    }
}

void declareSchema(Environment& environment, const syntax::Tree& tree, const LoadOptions& options)
{
    environment.numbers().declareParameters(tree.parameters, options.parameters);
    SchemaTyper(environment, tree).run();
}

} // namespace nestor
