#include "core/typing/first_values.h"

#include "core/model/arithmetic.h"
#include "core/model/data.h"

#include <utility>

namespace nestor {
namespace {

class InitialFacts {
public:
    InitialFacts(Environment& environment, FormulaTyper& formulas)
        : m_environment(environment)
        , m_model(environment.model())
        , m_formulas(formulas)
    {
    }

    void listed(const syntax::Expression& fact)
    {
        std::vector<VariableId> wildcards;
        std::optional<Atom> atom = m_formulas.fact(fact, wildcards);
        if (!wildcards.empty()) {
            m_environment.reporter().error(
                "misplaced-wildcard", m_model.variables[wildcards.front()].range,
                NESTOR_TEXT("core", "An initial fact needs a constant in place of '_'."));
        } else if (atom) {
            add(std::move(*atom));
        }
    }

    void constant(ConstantId id, const syntax::Binding& binding)
    {
        const TypeId type = m_model.constants[id].type;
        if (type == unknownType)
            return;
        const std::optional<RelationId> exists = m_model.types[type].entity;
        // With no braces, a constant of a given entity is whatever the catalogue makes it.
        if (!binding.fields && (!exists || m_model.relations[*exists].given))
            return;
        // The constants of one list share its braces.
        if (std::exchange(m_typedList, binding.type.range) != binding.type.range)
            m_settings = typeFieldValues(m_environment, m_formulas, binding, type);
        if (exists)
            add({*exists, {Term::constant(id)}, binding.name.range});
        for (const Setting& setting : m_settings) {
            if (setting.value.kind != Term::Kind::None)
                add({setting.field, {Term::constant(id), setting.value}, setting.range});
        }
    }

    void var(RelationId id, const syntax::ValueDeclaration& declaration)
    {
        if (declaration.value) {
            const Term value = m_formulas.valueFor(id, *declaration.value);
            if (value.kind != Term::Kind::None)
                add({id, {value}, declaration.value->range});
        } else if (!m_model.relations[id].optional) {
            m_environment.reporter().error("missing-value", declaration.binding.name.range,
                                           NESTOR_TEXT("core", "'%1' needs a first value, as in "
                                                               "'var %1: %2 = ...'; or write '%2?'."),
                                           declaration.binding.name.text, declaration.binding.type.text);
        }
    }

private:
    void add(Atom fact)
    {
        for (size_t column = 0; column < fact.terms.size(); ++column) {
            Term& term = fact.terms[column];
            const TypeId type = m_model.relations[fact.relation].columns[column].type;
            // A variable stands for a name with an error, and a number that does not fit has had one.
            if (term.isConstant() || term.isVariable() || type == unknownType)
                continue;
            if (const std::optional<int64_t> number = fixedNumber(m_model, term)) {
                const std::optional<ConstantId> constant = constantFor(m_model, type, *number);
                term = constant ? Term::constant(*constant) : term;
            } else if (m_refused.insert(fact.range).second) {
                m_environment.reporter().error("not-constant", fact.range,
                                               NESTOR_TEXT("core",
                                                           "The first database can hold only constants, "
                                                           "numbers and parameters."));
            }
        }
        if (m_seen.emplace(fact.relation, fact.terms).second)
            m_model.initialFacts.push_back(std::move(fact));
    }

    Environment& m_environment;
    Model& m_model;
    FormulaTyper& m_formulas;
    std::set<std::pair<RelationId, std::vector<Term>>> m_seen;
    std::set<SourceRange> m_refused;
    SourceRange m_typedList;
    std::vector<Setting> m_settings;
};

} // namespace

void typeInitialFacts(Environment& environment, FormulaTyper& formulas, const syntax::Tree& tree)
{
    InitialFacts facts(environment, formulas);
    for (const syntax::Expression& fact : tree.initialFacts)
        facts.listed(fact);
    for (ConstantId id = 0; id < std::ssize(tree.constants); ++id)
        facts.constant(id, tree.constants[id].binding);
    auto id = static_cast<RelationId>(environment.model().relations.size() - tree.vars.size());
    for (const syntax::ValueDeclaration& var : tree.vars)
        facts.var(id++, var);
    environment.takeFreeVariables();
}

std::vector<Setting> typeFieldValues(Environment& environment, FormulaTyper& formulas,
                                     const syntax::Binding& binding, TypeId type)
{
    const Model& model = environment.model();
    Reporter& reporter = environment.reporter();
    if (!model.types[type].entity) {
        reporter.error(
            "not-an-entity", binding.type.range,
            NESTOR_TEXT("core", "'%1' is no entity, so it has no fields to give. Remove the braces."),
            model.types[type].name);
        return {};
    }
    std::vector<Setting> settings;
    const auto isGiven = [&](RelationId field) {
        return std::ranges::count(settings, field, &Setting::field) != 0;
    };
    bool lostField = false;
    for (const auto& [name, value] :
         binding.fields ? std::span(*binding.fields) : std::span<const syntax::FieldValue>()) {
        const std::optional<RelationId> field = formulas.fieldOf(type, name);
        lostField = lostField || !field;
        if (field && isGiven(*field))
            reporter.error("duplicate", name.range, NESTOR_TEXT("core", "'%1' already has a value."),
                           name.text);
        else if (field)
            settings.push_back(
                {*field, {}, formulas.valueFor(*field, value), {name.range.begin, value.range.end}});
    }
    std::string missing;
    for (const RelationId field : model.types[type].fields) {
        if (!model.relations[field].optional && !isGiven(field))
            missing += (missing.empty() ? "" : ", ") + model.relations[field].columns.back().name + ": ...";
    }
    if (!missing.empty() && !lostField) {
        reporter.error("missing-field", {binding.name.range.begin, binding.type.range.end},
                       NESTOR_TEXT("core", "'%1' needs a value for each field of '%2' that has no '?'. Add "
                                           "'%3' between braces after '%2'."),
                       binding.name.text, model.types[type].name, missing);
    }
    return settings;
}

} // namespace nestor
