#include "core/typing/environment.h"

#include "core/base/limits.h"
#include "core/syntax/habits.h"
#include "core/text/spelling.h"
#include "core/text/unicode.h"

#include <utility>

namespace nestor {
namespace {

using syntax::Identifier;

constexpr std::string_view valueTypeName = "Value";

size_t indexOf(SymbolKind kind)
{
    return static_cast<size_t>(kind == SymbolKind::Query       ? SymbolKind::Relation
                               : kind == SymbolKind::Parameter ? SymbolKind::Constant
                                                               : kind);
}

const char* unknownPattern(SymbolKind space, bool withSuggestion)
{
    switch (space) {
    case SymbolKind::Type:
        return withSuggestion ? NESTOR_TEXT("core", "Unknown type '%1'; did you mean '%2'?")
                              : NESTOR_TEXT("core", "Unknown type '%1'. Declare it with 'type' or 'enum'.");
    case SymbolKind::Action:
        return withSuggestion ? NESTOR_TEXT("core", "Unknown action '%1'; did you mean '%2'?")
                              : NESTOR_TEXT("core", "Unknown action '%1'.");
    case SymbolKind::Constant:
        return withSuggestion
                   ? NESTOR_TEXT("core", "Unknown variable or constant '%1'; did you mean '%2'?")
                   : NESTOR_TEXT("core", "Unknown variable or constant '%1'. It must be a parameter, a fresh "
                                         "or quantified variable, or declared with 'const'.");
    case SymbolKind::Relation:
    case SymbolKind::Query:
    case SymbolKind::Check:
    case SymbolKind::Constraint:
    case SymbolKind::Assumption:
    case SymbolKind::Lifecycle:
    case SymbolKind::Parameter:
    case SymbolKind::Variable: break;
    }
    return withSuggestion ? NESTOR_TEXT("core", "Unknown relation or query '%1'; did you mean '%2'?")
                          : NESTOR_TEXT("core", "Unknown relation or query '%1'.");
}

std::string_view unknownCode(SymbolKind space)
{
    switch (space) {
    case SymbolKind::Type: return "unknown-type";
    case SymbolKind::Action: return "unknown-action";
    case SymbolKind::Constant: return "unknown-term";
    case SymbolKind::Relation:
    case SymbolKind::Query:
    case SymbolKind::Check:
    case SymbolKind::Constraint:
    case SymbolKind::Assumption:
    case SymbolKind::Lifecycle:
    case SymbolKind::Parameter:
    case SymbolKind::Variable: break;
    }
    return "unknown-relation";
}

} // namespace

Environment::Environment(Analysis& analysis, const syntax::Tree& tree, Reporter& reporter,
                         Namesakes& namesakes)
    : m_analysis(analysis)
    , m_tree(tree)
    , m_reporter(reporter)
    , m_namesakes(namesakes)
    , m_inference(analysis.model, reporter)
    , m_numbers(*this)
    , m_variables(analysis.model.variables.size())
{
}

void Environment::adopt(const Model& finished)
{
    const auto enterAll = [&](SymbolKind kind, const auto& declarations) {
        for (int id = 0; id < std::ssize(declarations); ++id)
            m_namespaces[indexOf(kind)].emplace(declarations[id].name, Entry{{kind, id}});
    };
    enterAll(SymbolKind::Type, finished.types);
    enterAll(SymbolKind::Parameter, finished.parameters);
    enterAll(SymbolKind::Relation, finished.relations);
    enterAll(SymbolKind::Query, finished.queries);
    enterAll(SymbolKind::Action, finished.actions);
    Namespace& terms = m_namespaces[indexOf(SymbolKind::Constant)];
    for (ConstantId id = 0; id < std::ssize(finished.constants); ++id) {
        if (finished.constants[id].kind != Constant::Kind::Declared)
            continue;
        const auto [entry, isNew] =
            terms.emplace(finished.constants[id].name, Entry{{SymbolKind::Constant, id}});
        if (!isNew)
            entry->second.namesakes.push_back(id);
    }
    for (RelationId id = 0; id < std::ssize(finished.relations); ++id) {
        if (finished.relations[id].kind == Relation::Kind::Var)
            terms.emplace(finished.relations[id].name, Entry{{SymbolKind::Relation, id}});
        else if (finished.relations[id].kind == Relation::Kind::Field)
            m_fields[finished.relations[id].columns.back().name].push_back(id);
    }
    m_allowFree = true;
}

const Environment::Namespace& Environment::namespaceOf(SymbolKind kind) const
{
    return m_namespaces[indexOf(kind)];
}

void Environment::declare(Symbol symbol, const Identifier& name, bool broken)
{
    if (name.isMissing()) {
        m_nameless.insert(indexOf(symbol.kind));
        return;
    }
    record(name.range, symbol, true);
    enter(symbol.kind, symbol, name, broken);
}

void Environment::alias(SymbolKind space, Symbol symbol, const Identifier& name)
{
    if (!name.isMissing())
        enter(space, symbol, name, false);
}

void Environment::declareField(RelationId field, const Identifier& name)
{
    record(name.range, {SymbolKind::Relation, field}, true);
    m_fields[name.text].push_back(field);
}

void Environment::record(SourceRange range, Symbol symbol, bool isDefinition)
{
    if (symbol.kind == SymbolKind::Relation && !isDefinition
        && model().relations[symbol.id].kind == Relation::Kind::Entity)
        symbol = {SymbolKind::Type, model().relations[symbol.id].columns[0].type};
    m_analysis.occurrences.push_back({range, symbol, isDefinition});
}

bool Environment::mayBeLost(std::string_view name) const
{
    return m_tree.lacksFile || m_tree.doubtedNames.contains(std::string(name));
}

bool Environment::mayShareName(const Entry& entry, Symbol symbol) const
{
    if (symbol.kind != SymbolKind::Constant || entry.symbol.kind != SymbolKind::Constant)
        return false;
    const auto typeOf = [&](ConstantId id) { return model().constants[id].type; };
    const auto isOfEnum = [&](ConstantId id) {
        return typeOf(id) != unknownType && model().types[typeOf(id)].closed;
    };
    // An enum lists its constants together.
    const ConstantId latest = entry.namesakes.empty() ? entry.symbol.id : entry.namesakes.back();
    return isOfEnum(latest) && isOfEnum(symbol.id) && typeOf(latest) != typeOf(symbol.id);
}

void Environment::enter(SymbolKind space, Symbol symbol, const Identifier& name, bool broken)
{
    const auto [entry, isNew] = m_namespaces[indexOf(space)].emplace(
        name.text, Entry{symbol, name.range, broken || m_reporter.isInDoubt(name.range)});
    if (isNew)
        return;
    if (mayShareName(entry->second, symbol)) {
        entry->second.namesakes.push_back(symbol.id);
        return;
    }
    entry->second.broken = true;
    const auto [first, second] = std::minmax(entry->second.range, name.range);
    if (!m_duplicates.insert(second).second) // It has two names, and both are taken.
        return;
    m_reporter.error("duplicate", second, NESTOR_TEXT("core", "'%1' is already declared."), name.text);
    m_reporter.note(first, sentence(NESTOR_TEXT("core", "The first declaration is here.")));
}

bool Environment::isBroken(SymbolKind space, std::string_view name) const
{
    return namespaceOf(space).at(name).broken;
}

std::optional<Symbol> Environment::find(SymbolKind space, std::string_view name) const
{
    const auto entry = namespaceOf(space).find(name);
    return entry == namespaceOf(space).end() ? std::nullopt : std::optional(entry->second.symbol);
}

std::optional<Symbol> Environment::resolve(SymbolKind space, const Identifier& name, Place place)
{
    const std::optional<Symbol> symbol = find(space, name.text);
    if (symbol)
        record(name.range, *symbol);
    else
        reportUnknown(space, name, place);
    return symbol;
}

std::string Environment::suggest(SymbolKind space, std::string_view name, Place place) const
{
    if (!m_reporter.wantsSuggestions())
        return {};
    Suggestion suggestion(name);
    for (const auto& [candidate, entry] : namespaceOf(space))
        suggestion.consider(candidate);
    if (space == SymbolKind::Constant) {
        for (const auto& [candidate, variables] : m_scopes) {
            if (!variables.empty())
                suggestion.consider(candidate);
        }
    } else if (place != Place::Other) {
        for (const char* builtIn : {"true", "false", "deadlock", "active", "distinct"})
            suggestion.consider(builtIn);
        if (place == Place::Property) {
            suggestion.consider("first");
            suggestion.consider("succ");
        }
        const syntax::TokenKind meant = syntax::habitualMeaning(name);
        if (suggestion.best().empty() && syntax::isPrefix(meant)
            && (place == Place::Property || !syntax::isTemporal(meant)))
            return std::string(syntax::spellingOf(meant));
    }
    return suggestion.best();
}

void Environment::reportUnknown(SymbolKind space, const Identifier& name, Place place)
{
    // The parser has spoken of these already.
    if (name.isMissing() || m_nameless.contains(indexOf(space)) || mayBeLost(name.text)
        || syntax::kindOfWord(name.text) != syntax::TokenKind::Name)
        return;
    // One declaration mends all uses, unless each lacks a variable of its own.
    if (!m_unknown.emplace(space, name.text).second
        && !(space == SymbolKind::Constant && m_variableNames.contains(name.text)))
        return;
    const std::string suggestion = suggest(space, name.text, place);
    const char* pattern = unknownPattern(space, !suggestion.empty());
    const bool isRelation = find(SymbolKind::Relation, name.text).has_value();
    if (space == SymbolKind::Constant && isRelation && suggestion.empty()) {
        pattern = NESTOR_TEXT("core", "Unknown variable or constant '%1'. The relation or query of "
                                      "that name is no value: to compare formulas, write '<->'.");
    } else if (const std::string lower = asciiLowerCase(name.text);
               space == SymbolKind::Type && (lower == "bool" || lower == "boolean")) {
        pattern =
            NESTOR_TEXT("core", "There is no type '%1'. Declare 'enum %1 { no, yes }', or use a relation, "
                                "as in 'relation Paid(order: Order)'.");
    } else if (space == SymbolKind::Type
               && (lower == "int" || lower == "integer" || lower == "nat" || lower == "number")) {
        pattern = NESTOR_TEXT("core", "There is no type '%1'. Write a range of numbers, such as '0..5'.");
    } else if (space == SymbolKind::Constant && (lower == "null" || lower == "nil")) {
        pattern = NESTOR_TEXT("core", "Write 'none' instead of '%1'.");
    } else if (space == SymbolKind::Type && isRelation) {
        pattern = NESTOR_TEXT("core", "'%1' is a relation or query, not a type. Declare 'type %1', or make "
                                      "it a condition, as in '%1(x)'.");
    } else if (space == SymbolKind::Relation && place != Place::Other
               && find(SymbolKind::Constant, name.text)) {
        pattern = NESTOR_TEXT("core", "'%1' is a constant, not a formula. Compare it, as in 'x = %1'.");
    }
    m_reporter.error(unknownCode(space), name.range, pattern, name.text, suggestion);
}

void Environment::finishTypes(VariableId first)
{
    m_inference.finish(first, [&](Interval interval, VariableId variable) {
        return m_numbers.rangeType(interval, model().variables[variable].range);
    });
}

TypeId Environment::resolveType(const syntax::WrittenType& name, bool mayBeOptional)
{
    if (name.optional && !mayBeOptional) {
        m_reporter.error("misplaced-optional", *name.optional,
                         NESTOR_TEXT("core",
                                     "Remove the '?'. Only a field, a 'var', a parameter or an 'input' "
                                     "can be 'none'."));
    }
    if (!name.bounds.empty()) {
        const std::optional<Interval> interval = m_numbers.interval(name);
        return interval ? m_numbers.rangeType(*interval, name.range) : unknownType;
    }
    const bool isValue = name.isMissing() || name.text == valueTypeName;
    if (isValue && !find(SymbolKind::Type, valueTypeName)) {
        const Symbol symbol{SymbolKind::Type, static_cast<int>(model().types.size())};
        m_namespaces[indexOf(SymbolKind::Type)].emplace(valueTypeName, Entry{symbol});
        model().types.push_back({std::string(valueTypeName)});
    }
    if (name.text == "set") {
        m_reporter.error("not-data", name.range,
                         NESTOR_TEXT("core", "Only a quantifier in a property can bind a '%1'."), name.text);
    }
    const std::optional<Symbol> symbol =
        name.isMissing() ? find(SymbolKind::Type, valueTypeName) : resolve(SymbolKind::Type, name);
    return symbol && !m_spoiledTypes.contains(symbol->id) ? symbol->id : unknownType;
}

VariableId Environment::addVariable(const Identifier& name, const Typing& typing)
{
    model().variables.push_back({.name = std::string(name.text), .range = name.range});
    m_variables.push_back({name.text});
    m_inference.add(typing);
    return static_cast<VariableId>(m_variables.size() - 1);
}

VariableId Environment::unnamedVariable(SourceRange range, const Typing& typing)
{
    return addVariable({"_", range}, typing);
}

bool Environment::allowImplied(size_t count, SourceRange range)
{
    const size_t before = std::exchange(m_implied, m_implied + count);
    if (before <= maxImpliedItems && m_implied > maxImpliedItems) {
        m_reporter.error("limit-variables", range,
                         NESTOR_TEXT("core", "Written out, the model's 'enabled', 'fires', 'set' and 'del' "
                                             "would pass the limit of %1 variables."),
                         maxImpliedItems);
    }
    return m_implied <= maxImpliedItems;
}

Typing Environment::writtenTyping(const syntax::Binding& binding, bool positions, bool mayBeOptional)
{
    const syntax::WrittenType& type = binding.type;
    if (type.isMissing())
        return {positions ? Typing::Kind::Open : Typing::Kind::SomeData, unknownType, binding.name.range};
    const bool isPosition = type.text == "pos" && !find(SymbolKind::Type, type.text);
    if (positions && (isPosition || type.text == "set"))
        return {isPosition ? Typing::Kind::Position : Typing::Kind::Set, unknownType, type.range};
    if (!isPosition) {
        const size_t errors = m_reporter.errorCount();
        const TypeId resolved = resolveType(type, mayBeOptional);
        if (m_reporter.errorCount() > errors) // In `x in R`, a colon is no cure.
            m_reporter.withdrawSpellings({binding.name.range.end, type.range.begin});
        return Typing::data(resolved, type.range);
    }
    m_reporter.error("not-data", type.range,
                     NESTOR_TEXT("core", "Only a quantifier in a property can bind a '%1'."), type.text);
    return {Typing::Kind::Spoiled};
}

std::vector<VariableId> Environment::declareVariables(std::span<const syntax::Binding> bindings,
                                                      bool positions, bool mayBeOptional)
{
    std::vector<VariableId> variables;
    for (const syntax::Binding& binding : bindings) {
        const Identifier& name = binding.name;
        variables.push_back(addVariable(name, writtenTyping(binding, positions, mayBeOptional)));
        model().variables.back().optional = mayBeOptional && binding.type.optional;
        m_variableNames.insert(name.text);
        m_analysis.occurrences.push_back({name.range, {SymbolKind::Variable, variables.back()}, true});
        const auto constant = namespaceOf(SymbolKind::Constant).find(name.text);
        if (constant == namespaceOf(SymbolKind::Constant).end())
            continue;
        m_reporter.error("variable-is-constant", name.range,
                         constant->second.symbol.kind == SymbolKind::Constant
                             ? NESTOR_TEXT("core", "'%1' is a constant, so a variable cannot have this name.")
                             : NESTOR_TEXT("core", "'%1' is a 'param' or a 'var', so a variable cannot have "
                                                   "this name."),
                         name.text);
        if (constant->second.range != SourceRange{})
            m_reporter.note(constant->second.range, sentence(NESTOR_TEXT("core", "It is declared here.")));
    }
    return variables;
}

void Environment::requireDistinctNames(std::span<const VariableId> variables)
{
    if (variables.size() < 2)
        return;
    std::unordered_map<std::string_view, VariableId> seen;
    for (const VariableId id : variables) {
        const auto [first, isNew] = seen.emplace(m_variables[id].name, id);
        if (isNew)
            continue;
        m_reporter.error("duplicate", model().variables[id].range,
                         NESTOR_TEXT("core", "'%1' is already declared."), first->first);
        m_reporter.note(model().variables[first->second].range,
                        sentence(NESTOR_TEXT("core", "The first declaration is here.")));
    }
}

void Environment::enterScope(std::span<const VariableId> variables)
{
    for (const VariableId id : variables)
        m_scopes[m_variables[id].name].push_back(id);
}

void Environment::leaveScope(std::span<const VariableId> variables)
{
    for (const VariableId id : variables)
        m_scopes[m_variables[id].name].pop_back();
}

bool Environment::isTerm(std::string_view name) const
{
    return m_allowFree || isKnownTerm(name);
}

bool Environment::isKnownTerm(std::string_view name) const
{
    const auto scope = m_scopes.find(name);
    return (scope != m_scopes.end() && !scope->second.empty()) || find(SymbolKind::Constant, name);
}

Term Environment::sharedConstant(const Entry& entry, const Identifier& name)
{
    if (!m_namesakes.isSolved()) {
        const VariableId standIn = unnamedVariable(name.range, {Typing::Kind::SomeData});
        m_namesakes.addConstant(name.range, standIn);
        return Term::variable(standIn);
    }
    const auto typeOf = [&](ConstantId id) { return model().constants[id].type; };
    const std::optional<TypeId> type = m_namesakes.decided(name.range);
    if (!type && m_reporter.errorCount() == 0) {
        m_reporter.error("ambiguous-constant", name.range,
                         NESTOR_TEXT("core", "Nothing tells which '%1' this is. Write '%2.%1' or '%3.%1'."),
                         name.text, model().types[typeOf(entry.symbol.id)].name,
                         model().types[typeOf(entry.namesakes.front())].name);
    }
    if (!type)
        return Term::variable(unnamedVariable(name.range, {Typing::Kind::Spoiled}));
    const auto other = std::ranges::find(entry.namesakes, *type, typeOf);
    const ConstantId meant = other == entry.namesakes.end() ? entry.symbol.id : *other;
    record(name.range, {SymbolKind::Constant, meant});
    return Term::constant(meant);
}

Term Environment::resolveTerm(const Identifier& name)
{
    if (const auto scope = m_scopes.find(name.text); scope != m_scopes.end() && !scope->second.empty()) {
        const VariableId id = scope->second.back();
        m_variables[id].lastUse = name.range;
        m_analysis.occurrences.push_back({name.range, {SymbolKind::Variable, id}});
        return Term::variable(id);
    }
    const Namespace& terms = namespaceOf(SymbolKind::Constant);
    if (const auto entry = terms.find(name.text); entry != terms.end()) {
        if (!entry->second.namesakes.empty())
            return sharedConstant(entry->second, name);
        const auto [kind, id] = entry->second.symbol;
        record(name.range, {kind, id});
        if (kind == SymbolKind::Relation)
            return Term::compound(Term::Kind::Field, {}, id);
        if (kind == SymbolKind::Parameter && m_numbers.isSpoiled(id))
            return Term::variable(unnamedVariable(name.range, {Typing::Kind::Spoiled}));
        return {kind == SymbolKind::Parameter ? Term::Kind::Parameter : Term::Kind::Constant, id};
    }
    // In a query about a model where nothing can be `none`, that is one more name for a variable.
    const auto isField = [](const Relation& relation) { return relation.kind != Relation::Kind::Plain; };
    if (name.text == "none"
        && (!m_allowFree || std::ranges::any_of(model().relations, isField)
            || std::ranges::any_of(model().variables, &Variable::optional)))
        return Term::none();
    if (!m_allowFree && !m_scopeInDoubt)
        reportUnknown(SymbolKind::Constant, name, Place::Other);
    m_free.push_back(addVariable(
        name, {m_allowFree ? Typing::Kind::SomeData : Typing::Kind::Spoiled, unknownType, name.range}));
    // No variable of this name is in scope, so any that comes later lies above it and is gone first.
    enterScope({&m_free.back(), 1});
    return Term::variable(m_free.back());
}

std::vector<VariableId> Environment::takeFreeVariables()
{
    leaveScope(m_free);
    m_scopeInDoubt = false;
    return std::exchange(m_free, {});
}

std::optional<SourceRange> Environment::lastUse(VariableId variable) const
{
    return m_variables[variable].lastUse;
}

} // namespace nestor
