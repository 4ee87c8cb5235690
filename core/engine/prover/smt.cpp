#include "core/engine/prover/smt.h"

#include "core/engine/prover/smt_counts.h"
#include "core/model/build.h"
#include "core/model/data.h"

#include <fmt/format.h>

#include <algorithm>

// A stored predicate is an uninterpreted function in the state before a step. All else is defined from
// those: the state after the step, the first state, and the defined predicates of each. So the solver does
// the substituting, and the text can be held against the model line by line.

namespace nestor::prover {
namespace {

/// A simple symbol, whatever the script of the name. The number keeps it from any other, and from SMT-LIB's.
std::string symbol(std::string_view name, char kind, int number)
{
    // A range and its numbers start with a digit, as no symbol may.
    std::string text = name.find_first_of("0123456789") == 0 ? "n" : "";
    for (const char byte : name) {
        const bool plain =
            (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || (byte >= '0' && byte <= '9');
        text += plain ? byte : '_';
    }
    return fmt::format("{}.{}{}", text, kind, number);
}

std::string applied(const std::string& head, const std::vector<std::string>& arguments)
{
    return arguments.empty() ? head : fmt::format("({} {})", head, fmt::join(arguments, " "));
}

constexpr size_t mostCopies = 9;
constexpr size_t longestCopy = 4000;
constexpr int mostAnswersToSpell = 3;

enum class State { First, Before, After };

constexpr const char* whatIsGiven = "what catalogues and ages are";

class Encoder {
public:
    explicit Encoder(const System& system)
        : m_system(system)
        , m_shared(system.predicates.size())
    {
    }

    /// What all conditions share. It grows until the last one is made.
    [[nodiscard]] std::string declarations() const
    {
        std::string text;
        for (TypeId type = 0; type < std::ssize(m_system.vocabulary.types); ++type)
            text += declaration(type);
        for (const VariableId variable : m_system.followed)
            text += declaration(Term::variable(variable));
        return text + m_sharedText;
    }

    std::string initiation(const std::vector<SmtLemma>& lemmas)
    {
        begin(nullptr);
        std::vector<std::string> claims;
        claims.reserve(lemmas.size());
        for (size_t index = 0; index < lemmas.size(); ++index)
            claims.push_back(claim(index, lemmas[index], State::First));
        std::string facts = assumption(m_system.given, State::First, whatIsGiven);
        if (hasCatalogue(m_system.vocabulary))
            facts += assumption(m_system.constraint, State::First, "the constraints");
        facts += factsOfCounts();
        return m_localText + facts + denialOf(claims);
    }

    std::string consecution(const Rule& rule, const std::vector<SmtLemma>& lemmas,
                            const std::vector<Fo>& axioms)
    {
        begin(&rule);
        std::string text;
        for (const VariableId variable : build::joined(rule.variables(), m_system.monitor.choices))
            text += declaration(Term::variable(variable));
        std::string facts;
        std::vector<std::string> claims;
        for (size_t index = 0; index < lemmas.size(); ++index) {
            facts += fmt::format("(assert lemma.{})\n", index);
            if (changes(*lemmas[index].violation))
                claims.push_back(claim(index, lemmas[index], State::After));
        }
        if (claims.empty())
            return text + "; It changes nothing that they speak of.\n(assert false)\n";
        const auto assume = [&](const Fo& formula, State state, const char* remark) {
            facts += assumption(formula, state, remark);
        };
        assume(m_system.given, State::Before, whatIsGiven);
        assume(m_system.constraint, State::Before, "the constraints");
        assume(m_system.conditionOf(rule), State::Before, "the guard");
        assume(m_system.monitor.guard, State::Before, "the monitor's guard");
        assume(m_system.constraint, State::After, "the constraints, afterwards");
        for (const Fo& axiom : axioms) {
            assume(axiom, State::Before, "a database is finite");
            if (changes(*axiom))
                assume(axiom, State::After, "and so it is afterwards");
        }
        facts += factsOfCounts();
        return text + m_localText + facts + denialOf(claims);
    }

    void define(const std::vector<SmtLemma>& lemmas)
    {
        for (size_t index = 0; index < lemmas.size(); ++index) {
            const std::string body = write(*negation(lemmas[index].violation), State::Before);
            m_sharedText +=
                fmt::format("; {}\n(define-fun lemma.{} () Bool {})\n", lemmas[index].remark, index, body);
        }
    }

private:
    std::string assumption(const Fo& formula, State state, const char* remark)
    {
        return formula->isTrue() ? "" : fmt::format("(assert {}) ; {}\n", write(*formula, state), remark);
    }

    [[nodiscard]] TypeId countedType(size_t counter) const
    {
        return m_system.typeOf(m_system.predicates[m_system.counters[counter].each].parameters[0]);
    }

    [[nodiscard]] CountSorts sortsOf(size_t counter) const
    {
        CountSorts sorts{sortOf(m_system, countedType(counter))};
        for (const VariableId parameter :
             std::span(m_system.predicates[m_system.counters[counter].each].parameters).subspan(1))
            sorts.parameters.push_back(sortOf(m_system, m_system.typeOf(parameter)));
        return sorts;
    }

    [[nodiscard]] std::vector<std::string> constantsOf(TypeId type) const
    {
        std::vector<std::string> names;
        for (const ConstantId constant : m_system.vocabulary.types[type].constants)
            names.push_back(name(Term::constant(constant)));
        return names;
    }

    /// The count as a number. It is declared or defined if that is its first use.
    const SmtCount& number(size_t counter, State state)
    {
        const std::string each = function(m_system.counters[counter].each, state);
        const auto [entry, isNew] = m_numbers.try_emplace({state, counter}, each + ".count", each);
        const CountSorts sorts = sortsOf(counter);
        std::string& text = state == State::Before ? m_sharedText : m_localText;
        if (isNew && m_system.grows[countedType(counter)])
            text += fmt::format("(declare-fun {} ({}) Int)\n", entry->second.number,
                                fmt::join(sorts.parameters, " "));
        else if (isNew)
            text += fmt::format("(define-fun {} {} Int {})\n", entry->second.number, countBinders(sorts),
                                countAmong(sorts, entry->second, constantsOf(countedType(counter))));
        return entry->second;
    }

    std::string factsOfCounts()
    {
        std::string facts;
        for (const auto& [key, count] : std::map(m_numbers)) {
            const auto [state, counter] = key;
            const TypeId type = countedType(counter);
            if (!m_system.grows[type] || (state == State::Before && m_rule == nullptr))
                continue;
            std::vector<std::string> named = constantsOf(type);
            named.resize(state == State::First ? named.size() : std::min(named.size(), mostCopies));
            for (const VariableId variable : m_rule ? m_rule->variables() : std::vector<VariableId>()) {
                if (m_system.typeOf(variable) == type)
                    named.push_back(name(Term::variable(variable)));
            }
            facts += state == State::After
                         ? factsOfChange(sortsOf(counter), number(counter, State::Before), count, named)
                         : factsOfSize(sortsOf(counter), count, named);
            for (const auto& [otherKey, other] : m_numbers) {
                if (otherKey.first == state && otherKey.second < counter
                    && sortsOf(otherKey.second) == sortsOf(counter))
                    facts += factsOfSubsets(sortsOf(counter), count, other, {});
            }
        }
        return facts;
    }

    /// Defines the lemma in another state, and returns its name there.
    std::string claim(size_t index, const SmtLemma& lemma, State state)
    {
        std::string named = fmt::format("lemma.{}.{}", index, state == State::First ? "first" : "after");
        const std::string violation = write(*lemma.violation, state);
        m_localText += fmt::format("(define-fun {} () Bool (not {}))\n", named, violation);
        return named;
    }

    static std::string denialOf(const std::vector<std::string>& claims)
    {
        return fmt::format("(assert (not {}))\n", claims.size() == 1 ? claims[0] : applied("and", claims));
    }

    void begin(const Rule* rule)
    {
        m_rule = rule;
        m_localText.clear();
        m_local.assign(m_system.predicates.size(), false);
        m_changes.assign(m_system.predicates.size(), std::nullopt);
        std::erase_if(m_numbers, [](const auto& entry) { return entry.first.first != State::Before; });
    }

    [[nodiscard]] std::string name(Term term) const
    {
        const Model& names = m_system.vocabulary;
        switch (term.kind) {
        case Term::Kind::Variable: return symbol(names.variables[term.id].name, 'v', term.id);
        case Term::Kind::Constant: return symbol(names.constants[term.id].name, 'c', term.id);
        case NESTOR_NOTATION_TERMS:
        case Term::Kind::Any: break;
        }
        throw std::logic_error("a wildcard has no name");
    }

    [[nodiscard]] std::string declaration(Term term) const
    {
        return fmt::format("(declare-const {} {})\n", name(term),
                           sortOf(m_system, m_system.vocabulary.typeOf(term)));
    }

    [[nodiscard]] std::string declaration(TypeId type) const
    {
        const std::vector<ConstantId>& constants = m_system.vocabulary.types[type].constants;
        const std::vector<std::string> names = constantsOf(type);
        if (!m_system.grows[type] && !constants.empty())
            return fmt::format("(declare-datatypes (({} 0)) ((({}))))\n", sortOf(m_system, type),
                               fmt::join(names, ") ("));
        std::string text = fmt::format("(declare-sort {} 0)\n", sortOf(m_system, type));
        for (const ConstantId constant : constants)
            text += declaration(Term::constant(constant));
        return names.size() < 2 ? text : text + fmt::format("(assert {})\n", applied("distinct", names));
    }

    [[nodiscard]] std::string binders(const std::vector<VariableId>& variables) const
    {
        std::vector<std::string> list;
        list.reserve(variables.size());
        for (const VariableId variable : variables)
            list.push_back(fmt::format("({} {})", name(Term::variable(variable)),
                                       sortOf(m_system, m_system.typeOf(variable))));
        return fmt::format("({})", fmt::join(list, " "));
    }

    std::string write(const Node& node, State state)
    {
        std::vector<std::string> parts;
        parts.reserve(node.terms.size() + node.operands.size());
        for (const Term& term : node.terms)
            parts.push_back(name(term));
        m_depth += node.op == Op::Not ? 1 : 0;
        for (const Fo& operand : node.operands)
            parts.push_back(write(*operand, state));
        m_depth -= node.op == Op::Not ? 1 : 0;
        switch (node.op) {
        case Op::Atom: return applied(function(node.predicate, state), parts);
        case Op::Equal: return applied("=", parts);
        case Op::Not: return applied("not", parts);
        case Op::And: return parts.empty() ? "true" : applied("and", parts);
        case Op::Or: return parts.empty() ? "false" : applied("or", parts);
        case Op::Exists: break;
        }
        return quantifier(node.bound, parts[0], state == State::After && m_depth > 0);
    }

    /// A solver instantiates a quantifier where it sees terms that match. It sees none for the constants of
    /// an enum, or for the facts that a step adds. So those cases are spelt out, which changes no meaning.
    [[nodiscard]] std::string quantifier(const std::vector<VariableId>& variables, std::string body,
                                         bool atStep) const
    {
        std::vector<VariableId> left;
        size_t copies = 1;
        for (const VariableId variable : variables) {
            const TypeId type = m_system.typeOf(variable);
            std::vector<Term> values;
            if (!m_system.grows[type]) {
                std::ranges::transform(m_system.vocabulary.types[type].constants, std::back_inserter(values),
                                       Term::constant);
            } else if (atStep) {
                values = build::termsOf(m_rule->variables());
                std::erase_if(values, [&](Term value) { return m_system.typeOf(value.id) != type; });
            }
            const size_t count = values.size() + (m_system.grows[type] ? 1 : 0);
            if (values.empty() || copies * count > mostCopies || body.size() * count > longestCopy) {
                left.push_back(variable);
                continue;
            }
            copies *= count;
            std::vector<std::string> cases;
            cases.reserve(count);
            for (const Term& value : values)
                cases.push_back(
                    fmt::format("(let (({} {})) {})", name(Term::variable(variable)), name(value), body));
            if (m_system.grows[type])
                cases.push_back(applied("exists", {binders({variable}), body}));
            body = cases.size() == 1 ? cases[0] : applied("or", cases);
        }
        return left.empty() ? body : applied("exists", {binders(left), body});
    }

    [[nodiscard]] const Update* updateOf(PredicateId id) const
    {
        for (const std::vector<Update>* updates : {&m_rule->updates, &m_system.monitor.updates}) {
            if (const auto found = std::ranges::find(*updates, id, &Update::predicate);
                found != updates->end())
                return &*found;
        }
        return nullptr;
    }

    bool changes(const Node& node)
    {
        return node.op == Op::Atom
                   ? changes(node.predicate)
                   : std::ranges::any_of(node.operands, [&](const Fo& each) { return changes(*each); });
    }

    bool changes(PredicateId id)
    {
        const Predicate& predicate = m_system.predicates[id];
        if (!m_changes[id])
            m_changes[id] = predicate.kind == Predicate::Kind::Stored ? updateOf(id) != nullptr
                                                                      : changes(*predicate.body);
        return *m_changes[id];
    }

    /// The name of the predicate in this state. It is declared or defined if that is its first use.
    std::string function(PredicateId id, State state)
    {
        const Predicate& predicate = m_system.predicates[id];
        const std::string stem = symbol(predicate.name, 'p', id);
        if (state == State::First ? predicate.startsFree : state == State::After && !changes(id))
            state = State::Before;
        const bool shared = state == State::Before && predicate.kind != Predicate::Kind::Firing;
        std::string named =
            state == State::Before ? stem : stem + (state == State::First ? ".first" : ".after");
        if (shared ? m_shared[id] : m_local[id])
            return named;
        (shared ? m_shared : m_local)[id] = true;
        if (shared && predicate.kind == Predicate::Kind::Stored) {
            std::vector<std::string> sorts;
            sorts.reserve(predicate.parameters.size());
            for (const VariableId parameter : predicate.parameters)
                sorts.push_back(sortOf(m_system, m_system.typeOf(parameter)));
            m_sharedText += fmt::format("(declare-fun {} ({}) Bool)\n", named, fmt::join(sorts, " "));
            return named;
        }
        const std::string body = definition(id, state);
        (shared ? m_sharedText : m_localText) +=
            fmt::format("(define-fun {} {} Bool {})\n", named, binders(predicate.parameters), body);
        return named;
    }

    std::string definition(PredicateId id, State state)
    {
        const Predicate& predicate = m_system.predicates[id];
        if (predicate.kind == Predicate::Kind::Firing && predicate.action != m_rule->action)
            return "false";
        if (const std::optional<Predicate::Threshold> threshold = predicate.threshold) {
            const Counter& counter = m_system.counters[threshold->counter];
            std::vector<std::string> arguments;
            for (const Term& term : build::termsOf(predicate.parameters))
                arguments.push_back(name(term));
            if (counter.arity == 1 && counter.thresholds.rbegin()->first > mostAnswersToSpell)
                return fmt::format("(>= {} {})", applied(number(threshold->counter, state).number, arguments),
                                   threshold->least);
        }
        if (predicate.kind != Predicate::Kind::Stored || state == State::First)
            return write(*predicate.body, state);
        const Update& update = *updateOf(id);
        const Fo kept = allOf({atom(id, build::termsOf(predicate.parameters)), negation(update.removed)});
        return write(*anyOf({update.added, kept}), State::Before);
    }

    const System& m_system;
    const Rule* m_rule = nullptr;
    int m_depth = 0; ///< The negations around what is being written.
    std::vector<bool> m_shared; ///< By predicate: it has been declared or defined, as for m_local.
    std::vector<bool> m_local;
    std::vector<std::optional<bool>> m_changes; ///< By predicate: the rule may change it.
    std::map<std::pair<State, size_t>, SmtCount> m_numbers; ///< By counter.
    std::string m_sharedText;
    std::string m_localText;
};

} // namespace

std::string sortOf(const System& system, TypeId type)
{
    return symbol(system.vocabulary.types[type].name, 't', type);
}

engine::Certificate::Part inductionConditions(const System& system, std::string title,
                                              const std::vector<SmtLemma>& lemmas,
                                              const std::vector<Fo>& axioms)
{
    Encoder encoder(system);
    encoder.define(lemmas);
    engine::Certificate::Part part{std::move(title)};
    part.conditions.push_back({"The lemmas hold at first.", encoder.initiation(lemmas)});
    for (const Rule& rule : system.rules)
        part.conditions.push_back(
            {fmt::format("The action {} keeps them.", system.vocabulary.actions[rule.action].name),
             encoder.consecution(rule, lemmas, axioms)});
    part.declarations = encoder.declarations();
    return part;
}

} // namespace nestor::prover
