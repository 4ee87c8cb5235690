#include "core/typing/inference.h"

#include "core/model/print.h"

#include <utility>

namespace nestor {
namespace {

using Kind = Typing::Kind;

/// Whether `specific` says all that `general` does.
bool refines(const Typing& specific, const Typing& general)
{
    if (general.kind == Kind::Open
        || (general.kind == Kind::SomeData && (specific.kind == Kind::Data || specific.kind == Kind::Number)))
        return true;
    if (general.kind == Kind::Spoiled)
        return specific.kind != Kind::Open && specific.kind != Kind::SomeData;
    if (specific.kind == Kind::Spoiled)
        return general.kind == Kind::SomeData;
    return specific.kind == general.kind && (specific.kind == Kind::Number || specific.type == general.type);
}

/// What both say together. Unset if they clash.
std::optional<Typing> merged(const Typing& known, const Typing& wanted)
{
    if (refines(known, wanted))
        return known;
    if (refines(wanted, known))
        return wanted;
    return std::nullopt;
}

} // namespace

Inference::Inference(Model& model, Reporter& reporter)
    : m_model(model)
    , m_reporter(reporter)
{
    for (const Variable& variable : model.variables)
        add(Typing::data(variable.type, {}));
}

Typing Inference::normal(Typing typing) const
{
    if (typing.kind == Kind::Data && m_model.types[typing.type].numbers)
        typing.kind = Kind::Number;
    return typing;
}

void Inference::add(const Typing& typing)
{
    const auto variable = static_cast<VariableId>(m_parents.size());
    m_parents.push_back(variable);
    m_typings.push_back(normal(typing));
    if (m_typings.back().kind == Kind::Number)
        m_ranges.addWritten(variable, std::exchange(m_typings.back().type, unknownType));
}

VariableId Inference::rootOf(VariableId variable)
{
    while (m_parents[variable] != variable)
        variable = m_parents[variable] = m_parents[m_parents[variable]];
    return variable;
}

Typing Inference::typingOf(const Term& term)
{
    switch (term.kind) {
    case Term::Kind::Variable: return m_typings[rootOf(term.id)];
    case Term::Kind::Constant:
        return normal(Typing::data(m_model.constants[term.id].type, m_model.constants[term.id].range));
    case Term::Kind::Field: return normal(Typing::data(m_model.typeOf(term), {}));
    case Term::Kind::None: return {Kind::SomeData};
    case Term::Kind::Number:
    case Term::Kind::Parameter:
    case Term::Kind::Sum:
    case Term::Kind::Difference:
    case Term::Kind::Product:
    case Term::Kind::Count: return {Kind::Number};
    case Term::Kind::Any: break;
    }
    return {Kind::Spoiled};
}

void Inference::require(const Term& term, SourceRange use, const Typing& wanted)
{
    const Typing known = typingOf(term);
    const Typing needed = normal(wanted);
    const bool isNumber = needed.kind == Kind::Number;
    if (!merged(known, needed)) {
        reportClash(term, use, known, needed);
    } else if (term.isVariable()) {
        if (!refines(known, needed))
            m_typings[rootOf(term.id)] = {needed.kind, isNumber ? unknownType : needed.type, use};
        if (isNumber && needed.type != unknownType)
            m_ranges.addRange(term.id, needed.type, m_ordering);
    }
}

void Inference::order(const Term& term, SourceRange use, const Term& other, SourceRange otherUse)
{
    m_ordering = true;
    unify(term, use, other, otherUse);
    m_ordering = false;
}

void Inference::unify(const Term& term, SourceRange use, const Term& other, SourceRange otherUse)
{
    const Typing known = typingOf(term);
    const Typing wanted = typingOf(other);
    const std::optional<Typing> both = merged(known, wanted);
    if (!both) {
        reportClash(term, use, known, wanted);
    } else if (term.isVariable() && other.isVariable()) {
        m_parents[rootOf(term.id)] = rootOf(other.id);
        m_typings[rootOf(other.id)] = *both;
        m_ranges.addLink(term.id, other.id, m_ordering);
    } else if (term.isVariable()) {
        require(term, use, wanted);
    } else {
        require(other, otherUse, known);
    }
}

std::string Inference::nameOf(const Typing& typing) const
{
    if (typing.type != unknownType)
        return m_model.types[typing.type].name;
    if (typing.kind == Kind::Number)
        return "number";
    return typing.kind == Kind::Position ? "pos" : "set";
}

void Inference::reportClash(const Term& term, SourceRange use, const Typing& known, const Typing& wanted)
{
    if (m_reporter.isInDoubt(use))
        return;
    // One wrong column or one swap of arguments sets the same two types against each other many times.
    if (known.kind == Kind::Data && wanted.kind == Kind::Data
        && !m_clashes.insert(std::minmax(known.type, wanted.type)).second)
        return;
    const std::string name = printTerm(m_model, term);
    if (known.kind == Kind::SomeData) {
        m_reporter.error("type-clash", use,
                         NESTOR_TEXT("core", "'%1' is a data value, but type '%2' is needed here."), name,
                         nameOf(wanted));
    } else if (wanted.kind == Kind::SomeData) {
        m_reporter.error("type-clash", use,
                         NESTOR_TEXT("core", "'%1' has type '%2', but a data value is needed here."), name,
                         nameOf(known));
    } else {
        m_reporter.error("type-clash", use,
                         NESTOR_TEXT("core", "'%1' has type '%2', but type '%3' is needed here."), name,
                         nameOf(known), nameOf(wanted));
    }
    for (const Typing& typing : {known, wanted}) {
        if (typing.origin == use || typing.origin == SourceRange{})
            continue;
        m_reporter.note(typing.origin, typing.kind == Kind::SomeData
                                           ? sentence(NESTOR_TEXT("core", "This makes it a data value."))
                                           : sentence(NESTOR_TEXT("core", "The type '%1' comes from here."),
                                                      nameOf(typing)));
    }
}

void Inference::finish(VariableId first, const RangeClues::MakeRange& makeRange)
{
    const std::map<VariableId, TypeId> ranges = m_ranges.solve(m_model, makeRange);
    const std::optional<TypeId> fallback = defaultType(m_model);
    // Any other error may have hidden the clue.
    const bool complain = m_reporter.errorCount() == 0;
    std::set<VariableId> lackingRange;
    for (VariableId id = first; id < std::ssize(m_model.variables); ++id) {
        Variable& variable = m_model.variables[id];
        Typing& typing = m_typings[rootOf(id)];
        if (typing.kind == Kind::Open || typing.kind == Kind::SomeData) {
            typing = Typing::data(fallback.value_or(unknownType), {});
            if (!fallback && complain) {
                m_reporter.error("unknown-variable-type", variable.range,
                                 NESTOR_TEXT("core", "Nothing tells the type of '%1'. Use it in a fact, or "
                                                     "write its type, as in '%1: Type'."),
                                 variable.name);
            }
        }
        variable.sort = typing.kind == Kind::Position ? Sort::Position
                        : typing.kind == Kind::Set    ? Sort::Set
                                                      : Sort::Data;
        variable.type = variable.sort == Sort::Data ? typing.type : 0;
        if (typing.kind != Kind::Number)
            continue;
        if (const auto range = ranges.find(id); range != ranges.end()) {
            variable.type = range->second;
        } else if (complain && lackingRange.insert(rootOf(id)).second) {
            m_reporter.error("unknown-variable-type", variable.range,
                             NESTOR_TEXT("core",
                                         "Nothing tells which numbers '%1' can be. Write its range, as "
                                         "in '%1: 0..5'."),
                             variable.name);
        }
    }
}

} // namespace nestor
