#include "core/typing/scenario_typer.h"

#include "core/base/limits.h"
#include "core/base/sorted.h"
#include "core/model/arithmetic.h"
#include "core/model/data.h"
#include "core/typing/first_values.h"

namespace nestor {
namespace {

class ScenarioTyper {
public:
    ScenarioTyper(Environment& environment, FormulaTyper& formulas)
        : m_environment(environment)
        , m_model(environment.model())
        , m_reporter(environment.reporter())
        , m_formulas(formulas)
    {
    }

    Scenario run(const syntax::WrittenScenario& written)
    {
        std::vector<std::optional<Value>> values;
        values.reserve(written.givenValues.size());
        for (const syntax::Binding& value : written.givenValues)
            values.push_back(declareGiven(value));
        for (size_t index = 0; index < values.size(); ++index) {
            if (const std::optional<Value> value = values[index]; value && written.givenValues[index].fields)
                addEntity(*value, written.givenValues[index]);
        }
        for (const syntax::Expression& fact : written.givenFacts)
            addGivenFact(fact);
        sortUniquely(m_scenario.catalogue.values);
        sortUniquely(m_scenario.catalogue.facts);
        for (const syntax::WrittenLine& line : written.lines) {
            m_scenario.lines.push_back(
                line.expects ? ScenarioLine{.expectation = m_formulas.query(line.expression)} : step(line));
            m_scenario.lines.back().range = line.range;
        }
        // The names that errors have left unknown lie among these.
        m_environment.takeFreeVariables();
        m_environment.leaveScope(m_names);
        return std::move(m_scenario);
    }

private:
    VariableId declare(const syntax::Binding& name)
    {
        m_names.push_back(m_environment.declareVariables({&name, 1}, false).front());
        m_environment.enterScope({&m_names.back(), 1});
        return m_names.back();
    }

    void refuseSecondUse(const syntax::Identifier& name)
    {
        m_reporter.error("duplicate", name.range, NESTOR_TEXT("core", "'%1' already names a value."),
                         name.text);
    }

    /// A declared constant of a given entity may get its fields here too.
    std::optional<Value> declareGiven(const syntax::Binding& binding)
    {
        const bool isKnown = m_environment.isKnownTerm(binding.name.text);
        const Term name =
            isKnown ? m_environment.resolveTerm(binding.name) : Term::variable(declare(binding));
        if (isKnown && !name.isConstant())
            refuseSecondUse(binding.name);
        if (isKnown)
            m_environment.inference().require(name, binding.name.range,
                                              Typing::data(m_environment.resolveType(binding.type), {}));
        const TypeId type = m_environment.inference().typingOf(name).type;
        if (type == unknownType || (isKnown && !name.isConstant()))
            return std::nullopt;
        const std::vector<ConstantId>& pool = m_model.types[type].pool;
        if (!isKnown && m_used[type] < pool.size()) {
            const Value value = Value::constant(pool[m_used[type]++]);
            m_scenario.catalogue.values.push_back(value);
            m_scenario.given.emplace_back(name.id, value);
            return value;
        }
        if (isKnown && !pool.empty())
            return Value::constant(name.id);
        m_reporter.error("not-given", binding.type.range,
                         pool.empty()
                             ? NESTOR_TEXT("core", "'%1' occurs in no 'given', so steps create its values.")
                             : NESTOR_TEXT("core", "A catalogue can have at most %2 values of type '%1'."),
                         m_model.types[type].name, maxCatalogueValues);
        return std::nullopt;
    }

    void addFact(RelationId relation, const std::vector<Term>& terms, SourceRange range)
    {
        if (!m_model.relations[relation].given) {
            m_reporter.error("not-given", range,
                             NESTOR_TEXT("core", "The catalogue cannot hold %1, which is not 'given'."),
                             "'" + m_model.relations[relation].name + "'");
        }
        Fact fact{relation};
        for (const Term& term : terms) {
            const TypeId type = m_model.relations[relation].columns[fact.values.size()].type;
            const std::optional<int64_t> number =
                type == unknownType ? std::nullopt : fixedNumber(m_model, term);
            const auto named = std::ranges::find(m_scenario.given, term.isVariable() ? term.id : -1,
                                                 &std::pair<VariableId, Value>::first);
            const std::optional<ConstantId> constant = number ? constantFor(m_model, type, *number)
                                                       : term.isConstant() ? std::optional(term.id)
                                                                           : std::nullopt;
            if (!constant && named == m_scenario.given.end()) {
                if (m_reporter.errorCount() == 0)
                    m_reporter.error("not-constant", range,
                                     NESTOR_TEXT("core",
                                                 "A catalogue can hold only its own values, constants and "
                                                 "numbers that fit."));
                return;
            }
            fact.values.push_back(constant ? Value::constant(*constant) : named->second);
        }
        m_scenario.catalogue.facts.push_back(std::move(fact));
    }

    void addEntity(Value value, const syntax::Binding& binding)
    {
        const Term owner = Term::constant(value.constantId());
        const TypeId type = m_model.typeOf(owner);
        const std::vector<Setting> settings = typeFieldValues(m_environment, m_formulas, binding, type);
        if (const std::optional<RelationId> exists = m_model.types[type].entity)
            addFact(*exists, {owner}, binding.type.range);
        for (const Setting& setting : settings) {
            if (setting.value.kind != Term::Kind::None && m_model.relations[setting.field].given)
                addFact(setting.field, {owner, setting.value}, setting.range);
        }
    }

    void addGivenFact(const syntax::Expression& written)
    {
        const size_t errors = m_reporter.errorCount();
        const FormulaPtr fact = m_formulas.query(written);
        if (fact->kind == FormulaKind::Atom) {
            addFact(fact->symbol, fact->terms, written.range);
        } else if (m_reporter.errorCount() == errors && fact->kind != FormulaKind::True) {
            m_reporter.error(
                "not-constant", written.range,
                NESTOR_TEXT("core", "Expected a fact of a 'given relation', with all its values."));
        }
    }

    /// A name that is not known yet stands for a new value.
    Term nameOrTerm(const syntax::WrittenTerm& written)
    {
        if (written.isWildcard())
            return Term::variable(m_environment.unnamedVariable(written.range));
        if (!written.isName() || written.isMissing() || written.text == "none"
            || m_environment.isKnownTerm(written.text))
            return m_formulas.term(written);
        return Term::variable(declare({written}));
    }

    bool hasCounts(const syntax::WrittenLine& line, const Action& action)
    {
        const auto inputs =
            static_cast<size_t>(std::ranges::count_if(action.newVariables, &NewVariable::input));
        const size_t fresh = action.newVariables.size() - inputs;
        const size_t arguments = action.bulk ? 0 : action.parameters.size();
        const auto refuse = [&](const char* pattern, size_t wanted, size_t written) {
            m_reporter.error("arity", line.range, pattern, action.name, wanted, written);
            return false;
        };
        if (line.expression.terms.size() != arguments) {
            return refuse(
                action.bulk ? NESTOR_TEXT("core", "'%1' is a bulk action, and takes all its answers at once. "
                                                  "Write it with no arguments.")
                : arguments == 1 ? NESTOR_TEXT("core", "'%1' takes %2 argument, not %3.")
                                 : NESTOR_TEXT("core", "'%1' takes %2 arguments, not %3."),
                arguments, line.expression.terms.size());
        }
        if (line.fresh && line.fresh->size() != fresh)
            return refuse(
                NESTOR_TEXT("core", "After '->', name each fresh value of '%1'. Their number is %2, not %3."),
                fresh, line.fresh->size());
        return line.inputs.size() == inputs
               || refuse(NESTOR_TEXT("core",
                                     "After 'input', give a value for each input of '%1'. Their number is "
                                     "%2, not %3."),
                         inputs, line.inputs.size());
    }

    ScenarioLine step(const syntax::WrittenLine& line)
    {
        ScenarioLine typed;
        for (const syntax::WrittenTerm& argument : line.expression.terms)
            typed.arguments.push_back(m_formulas.term(argument));
        std::vector<SourceRange> places;
        const auto firstOfStep = static_cast<VariableId>(m_model.variables.size());
        for (const syntax::Identifier& name : line.fresh.value_or(std::vector<syntax::Identifier>())) {
            const Term value = typed.newValues.emplace_back(nameOrTerm({name}));
            places.push_back(name.range);
            if (!value.isVariable() || value.id < firstOfStep)
                refuseSecondUse(name);
        }
        for (const syntax::WrittenTerm& input : line.inputs) {
            typed.newValues.push_back(nameOrTerm(input));
            places.push_back(input.range);
        }
        const std::optional<Symbol> symbol = m_environment.resolve(SymbolKind::Action, line.expression.head);
        if (!symbol || m_environment.isBroken(SymbolKind::Action, line.expression.head.text)
            || !hasCounts(line, m_model.actions[symbol->id]))
            return {.expectation = placeholder(line.expression)};

        const Action& action = m_model.actions[typed.action.emplace(symbol->id)];
        while (typed.newValues.size() < action.newVariables.size()) {
            typed.newValues.insert(typed.newValues.begin(),
                                   Term::variable(m_environment.unnamedVariable(line.range)));
            places.insert(places.begin(), line.range);
        }
        for (size_t index = 0; index < typed.arguments.size(); ++index)
            match(typed.arguments[index], line.expression.terms[index].range, action.parameters[index]);
        for (size_t index = 0; index < typed.newValues.size(); ++index)
            match(typed.newValues[index], places[index], action.newVariables[index].variable);
        return typed;
    }

    /// A test must not change the ranges of what it tests, so a number is only known to be one.
    void match(const Term& value, SourceRange range, VariableId variable)
    {
        Inference& inference = m_environment.inference();
        if (inference.typingOf(value).kind == Typing::Kind::Number)
            inference.require(Term::variable(variable), range, {Typing::Kind::Number});
        else
            inference.unify(value, range, Term::variable(variable), range);
    }

    Environment& m_environment;
    const Model& m_model;
    Reporter& m_reporter;
    FormulaTyper& m_formulas;
    Scenario m_scenario;
    std::vector<VariableId> m_names;
    std::map<TypeId, size_t> m_used; ///< Of each pool.
};

} // namespace

Scenario typeScenario(Environment& environment, FormulaTyper& formulas,
                      const syntax::WrittenScenario& written)
{
    return ScenarioTyper(environment, formulas).run(written);
}

void checkScenarios(const Model& model, Reporter& reporter)
{
    for (const Check& check : model.checks) {
        if (!check.scenario)
            continue;
        std::set<VariableId> named;
        for (const auto& [variable, value] : check.scenario->given)
            named.insert(variable);
        for (const ScenarioLine& line : check.scenario->lines) {
            for (const Term& value : line.newValues) {
                if (!value.isVariable() || !named.insert(value.id).second || mayBeNew(model, {value.id}))
                    continue;
                const Variable& variable = model.variables[value.id];
                reporter.error(
                    "unknown-term", variable.range,
                    NESTOR_TEXT("core", "'%1' is no value of '%2', and that type has no new ones."),
                    variable.name, model.types[variable.type].name);
            }
        }
    }
}

} // namespace nestor
