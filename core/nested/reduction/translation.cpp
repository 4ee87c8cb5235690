#include "core/nested/reduction/translation.h"

#include "core/model/kinds.h"
#include "core/model/print.h"

#include <algorithm>
#include <span>

namespace nestor {
namespace {

/// Translates within one abbreviation or closed formula. A data variable becomes a position variable and an
/// index; the index is known at translation time, so each quantifier copies its body for every index.
class Translator {
public:
    /// Where a formula is read: at that moment of the block of a head.
    struct Now {
        NestedVariable head;
        Moment moment = Moment::Before;
    };

    explicit Translator(RunVocabulary& vocabulary)
        : m_vocabulary(vocabulary)
        , m_model(vocabulary.model())
        , m_formulas(vocabulary.formulas())
    {
    }

    NestedFormula translate(const Formula& formula, Now now)
    {
        m_vocabulary.spend();
        const auto operand = [&](size_t index) { return translate(*formula.operands[index], now); };
        const auto position = [&](size_t index) { return valueOf(formula.terms[index]).position; };
        switch (formula.kind) {
        case FormulaKind::True: return NestedFormulas::truth;
        case FormulaKind::False: return NestedFormulas::falsity;
        case FormulaKind::Atom:
            return m_vocabulary.fact(now.moment, formula.symbol, valuesOf(formula.terms), now.head);
        case FormulaKind::Call: return call(m_model.queries[formula.symbol], valuesOf(formula.terms), now);
        case FormulaKind::Equal:
            return m_vocabulary.equal(valueOf(formula.terms[0]), valueOf(formula.terms[1]));
        case FormulaKind::Active: return allActive(valuesOf(formula.terms), now);
        case FormulaKind::Enabled: return enabled(formula.symbol, valuesOf(formula.terms), now);
        case FormulaKind::Deadlock: return deadlock(now);
        case NESTOR_DATA_KINDS: throw std::logic_error("the model is not in the paper's form");
        case FormulaKind::Not: return m_formulas.negation(operand(0));
        case FormulaKind::And: return m_formulas.all(operands(formula, now));
        case FormulaKind::Or: return m_formulas.any(operands(formula, now));
        case FormulaKind::Implies:
        case FormulaKind::Iff: {
            const std::vector<NestedFormula> sides = operands(formula, now);
            return formula.kind == FormulaKind::Iff ? m_formulas.iff(sides[0], sides[1])
                                                    : m_formulas.implies(sides[0], sides[1]);
        }
        case FormulaKind::Exists:
            return someValues(formula.variables, formula.plain, now, [&] { return operand(0); });
        case FormulaKind::Forall:
            return m_formulas.negation(someValues(formula.variables, formula.plain, now,
                                                  [&] { return m_formulas.negation(operand(0)); }));
        case FormulaKind::Fires: return fires(formula, now.head);
        case FormulaKind::At: return at(*formula.operands[0], {position(0)});
        case FormulaKind::Before: return m_formulas.before(position(0), position(1));
        case FormulaKind::SamePosition: return m_formulas.same(position(0), position(1));
        case FormulaKind::Successor: return successor(position(0), position(1));
        case FormulaKind::First: return first(position(0));
        case FormulaKind::In: return m_formulas.in(position(0), position(1));
        case NESTOR_TEMPORAL_KINDS: break;
        }
        return temporal(formula, now.head);
    }

    NestedFormula atStart(const Formula& property)
    {
        return someHead("now", [&](NestedVariable start) {
            return m_formulas.all({first(start), translate(property, {start})});
        });
    }

    NestedFormula guard(ActionId id, const std::vector<IndexedValue>& values, Now now)
    {
        const Action& action = m_model.actions[id];
        return abbreviated(
            "Guard", action.name,
            NESTOR_TEXT("core",
                        "The action's guard holds of those values, just before or after the block of y."),
            action.parameters, *action.guard, values, now);
    }

private:
    using Body = std::function<NestedFormula()>;

    [[nodiscard]] IndexedValue valueOf(const Term& term) const
    {
        switch (term.kind) {
        case Term::Kind::Variable: return m_values.at(term.id);
        case Term::Kind::Constant:
        case NESTOR_NOTATION_TERMS:
        case Term::Kind::Any: break;
        }
        throw std::logic_error("the paper's form has only variables as terms");
    }

    [[nodiscard]] std::vector<IndexedValue> valuesOf(const std::vector<Term>& terms) const
    {
        std::vector<IndexedValue> values(terms.size());
        std::ranges::transform(terms, values.begin(), [this](const Term& term) { return valueOf(term); });
        return values;
    }

    [[nodiscard]] std::vector<IndexedValue> valuesOf(const std::vector<VariableId>& variables) const
    {
        std::vector<Term> terms(variables.size());
        std::ranges::transform(variables, terms.begin(), Term::variable);
        return valuesOf(terms);
    }

    std::vector<NestedFormula> operands(const Formula& formula, Now now)
    {
        std::vector<NestedFormula> translated;
        translated.reserve(formula.operands.size());
        for (const FormulaPtr& operand : formula.operands)
            translated.push_back(translate(*operand, now));
        return translated;
    }

    NestedFormula abbreviated(const std::string& family, const std::string& name, const char* meaning,
                              const std::vector<VariableId>& parameters, const Formula& body,
                              const std::vector<IndexedValue>& values, Now now)
    {
        return m_vocabulary.namedOfValues(family + nameOf(now.moment), name, values, now.head, meaning,
                                          [&](const std::vector<IndexedValue>& formal, NestedVariable head) {
                                              Translator inner(m_vocabulary);
                                              for (size_t index = 0; index < formal.size(); ++index)
                                                  inner.m_values[parameters[index]] = formal[index];
                                              return inner.translate(body, {head, now.moment});
                                          });
    }

    NestedFormula call(const Query& query, const std::vector<IndexedValue>& values, Now now)
    {
        return abbreviated(
            "Query", query.name,
            NESTOR_TEXT("core",
                        "The model's query holds of those values, just before or after the block of y."),
            query.parameters, *query.body, values, now);
    }

    NestedFormula allActive(const std::vector<IndexedValue>& values, Now now)
    {
        std::vector<NestedFormula> parts(values.size());
        std::ranges::transform(values, parts.begin(), [&](IndexedValue value) {
            return m_vocabulary.active(now.moment, value, now.head);
        });
        return m_formulas.all(parts);
    }

    NestedFormula enabled(ActionId action, const std::vector<IndexedValue>& values, Now now)
    {
        return m_formulas.all({allActive(values, now), guard(action, values, now)});
    }

    NestedFormula deadlock(Now now)
    {
        std::vector<NestedFormula> blocked;
        for (ActionId id = 0; id < std::ssize(m_model.actions); ++id) {
            const std::vector<VariableId>& parameters = m_model.actions[id].parameters;
            blocked.push_back(m_formulas.negation(
                someValues(parameters, true, now, [&] { return guard(id, valuesOf(parameters), now); })));
        }
        return m_formulas.all(blocked);
    }

    NestedFormula fires(const Formula& formula, NestedVariable head)
    {
        return m_vocabulary.someActionLetter(head, [&](const RunLetter& letter) {
            if (letter.action != formula.symbol)
                return NestedFormulas::falsity;
            std::vector<NestedFormula> links;
            for (size_t index = 0; index < formula.terms.size(); ++index) {
                if (formula.terms[index].kind != Term::Kind::Any)
                    links.push_back(m_vocabulary.equal({head, letter.arguments[index].index},
                                                       valueOf(formula.terms[index])));
            }
            return m_formulas.all(links);
        });
    }

    NestedFormula at(const Formula& formula, Now now)
    {
        const NestedFormula named =
            formula.plain ? allActive(valuesOf(freeVariables(formula)), now) : NestedFormulas::truth;
        return m_formulas.all({named, translate(formula, now)});
    }

    /// Runs `body` with a variable that no enclosing quantifier of this translator binds.
    NestedFormula some(const std::string& wish, const std::function<NestedFormula(NestedVariable)>& body)
    {
        NestedVariable variable = m_formulas.variable(wish);
        for (int count = 2; std::ranges::count(m_scope, variable) > 0; ++count)
            variable = m_formulas.variable(wish + std::to_string(count));
        m_scope.push_back(variable);
        const NestedFormula formula = m_formulas.exists({variable}, body(variable));
        m_scope.pop_back();
        return formula;
    }

    NestedFormula someHead(const std::string& wish, const std::function<NestedFormula(NestedVariable)>& body)
    {
        return some(wish, [&](NestedVariable head) {
            return m_formulas.all({m_vocabulary.action(head), body(head)});
        });
    }

    NestedFormula onlyHeads(NestedVariable set)
    {
        const NestedVariable x = m_formulas.variable("x");
        const NestedVariable formal = m_formulas.variable("X");
        return m_vocabulary.named(
            "Actions", {formal}, {set}, NESTOR_TEXT("core", "A set of positions of the run."), [&] {
                return m_formulas.forall(
                    {x},
                    m_formulas.any({m_vocabulary.action(x), m_formulas.negation(m_formulas.in(x, formal))}));
            });
    }

    /// Data variables range over the values active now if `plain`, and else over all of the run.
    NestedFormula someValues(std::span<const VariableId> variables, bool plain, Now now, const Body& body)
    {
        if (variables.empty())
            return body();
        const Variable& variable = m_model.variables[variables.front()];
        const auto bound = [&](IndexedValue value) {
            m_values[variables.front()] = value;
            return someValues(variables.subspan(1), plain, now, body);
        };
        const std::string name = validName("x_" + variable.name);
        if (variable.sort == Sort::Set)
            return some('X' + name.substr(1),
                        [&](NestedVariable set) { return m_formulas.all({onlyHeads(set), bound({set})}); });
        return someHead(name, [&](NestedVariable head) {
            if (variable.sort == Sort::Position)
                return bound({head});
            const NestedFormula someIndex = m_vocabulary.someIndex([&](int index) {
                const IndexedValue value{head, index};
                return m_formulas.all(
                    {plain ? allActive({value}, now) : m_vocabulary.used(value), bound(value)});
            });
            return m_formulas.all(
                {plain ? m_formulas.atMost(head, now.head) : NestedFormulas::truth, someIndex});
        });
    }

    NestedFormula first(NestedVariable head)
    {
        const NestedVariable x = m_formulas.variable("x");
        const NestedVariable z = m_formulas.variable("z");
        return m_vocabulary.named(
            "FirstAction", {x}, {head}, NESTOR_TEXT("core", "No position of the run is before x."), [&] {
                return m_formulas.negation(m_formulas.exists(
                    {z}, m_formulas.all({m_vocabulary.action(z), m_formulas.before(z, x)})));
            });
    }

    NestedFormula successor(NestedVariable head, NestedVariable next)
    {
        const NestedVariable x = m_formulas.variable("x");
        const NestedVariable y = m_formulas.variable("y");
        const NestedVariable z = m_formulas.variable("z");
        return m_vocabulary.named(
            "NextAction", {x, y}, {head, next}, NESTOR_TEXT("core", "In the run, y is the position after x."),
            [&] {
                const NestedFormula between = m_formulas.all(
                    {m_vocabulary.action(z), m_formulas.before(x, z), m_formulas.before(z, y)});
                return m_formulas.all(
                    {m_formulas.before(x, y), m_formulas.negation(m_formulas.exists({z}, between))});
            });
    }

    /// A formula with a truth value to look for. With no formula, it is found everywhere.
    struct Sought {
        const Formula* formula = nullptr;
        bool truth = true;
    };

    NestedFormula found(Sought sought, NestedVariable head)
    {
        const NestedFormula formula =
            sought.formula == nullptr ? NestedFormulas::truth : translate(*sought.formula, {head});
        return sought.truth ? formula : m_formulas.negation(formula);
    }

    /// Until, or Since if not `forwards`.
    NestedFormula reaches(NestedVariable now, bool forwards, Sought meanwhile, Sought goal)
    {
        const auto beyond = [&](NestedVariable near, NestedVariable far) {
            return forwards ? m_formulas.before(near, far) : m_formulas.before(far, near);
        };
        return someHead("then", [&](NestedVariable then) {
            const NestedFormula interrupted = someHead("between", [&](NestedVariable between) {
                return m_formulas.all({m_formulas.negation(beyond(between, now)), beyond(between, then),
                                       m_formulas.negation(found(meanwhile, between))});
            });
            return m_formulas.all({m_formulas.negation(beyond(then, now)), found(goal, then),
                                   m_formulas.negation(interrupted)});
        });
    }

    NestedFormula temporal(const Formula& formula, NestedVariable now)
    {
        const Formula* f = formula.operands.front().get();
        const Formula* g = formula.operands.back().get();
        switch (formula.kind) {
        case FormulaKind::Eventually: return reaches(now, true, {}, {f});
        case FormulaKind::Once: return reaches(now, false, {}, {f});
        case FormulaKind::Always: return m_formulas.negation(reaches(now, true, {}, {f, false}));
        case FormulaKind::Historically: return m_formulas.negation(reaches(now, false, {}, {f, false}));
        case FormulaKind::Until: return reaches(now, true, {f}, {g});
        case FormulaKind::Since: return reaches(now, false, {f}, {g});
        case FormulaKind::Releases: return m_formulas.negation(reaches(now, true, {f, false}, {g, false}));
        case FormulaKind::Unless: {
            const FormulaPtr either = makeFormula({FormulaKind::Or, formula.operands});
            return m_formulas.negation(reaches(now, true, {g, false}, {either.get(), false}));
        }
        case FormulaKind::Next:
        case FormulaKind::Previously:
            return someHead("then", [&](NestedVariable then) {
                return m_formulas.all(
                    {formula.kind == FormulaKind::Next ? successor(now, then) : successor(then, now),
                     found({f}, then)});
            });
        case FormulaKind::Fires:
        case FormulaKind::At:
        case NESTOR_QUERY_KINDS:
        case NESTOR_POSITION_KINDS: break;
        }
        throw std::logic_error("the formula is not temporal");
    }

    RunVocabulary& m_vocabulary;
    const Model& m_model;
    NestedFormulas& m_formulas;
    std::map<VariableId, IndexedValue> m_values; ///< Of a position or a set, only `position` counts.
    std::vector<NestedVariable> m_scope;
};

} // namespace

NestedFormula translateGuard(RunVocabulary& vocabulary, const RunLetter& letter, NestedVariable x)
{
    std::vector<IndexedValue> values;
    values.reserve(letter.arguments.size());
    for (const AbstractValue& argument : letter.arguments)
        values.push_back({x, argument.index});
    return Translator(vocabulary).guard(letter.action.value(), values, {x});
}

NestedFormula translateQuery(RunVocabulary& vocabulary, const Formula& query, Moment moment, NestedVariable x)
{
    return Translator(vocabulary).translate(query, {x, moment});
}

NestedFormula translateProperty(RunVocabulary& vocabulary, const Formula& property)
{
    return Translator(vocabulary).atStart(property);
}

} // namespace nestor
