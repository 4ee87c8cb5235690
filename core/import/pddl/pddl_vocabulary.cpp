#include "core/import/pddl/pddl_vocabulary.h"

#include "core/base/limits.h"

#include <algorithm>
#include <array>
#include <utility>

namespace nestor::importing {
namespace {

using namespace build;

/// Words of richer PDDL that would otherwise read as undeclared predicates.
constexpr std::array<std::string_view, 18> richerWords{
    "<",        ">",        "<=",         ">=",         "=",     "assign",        "increase",
    "decrease", "scale-up", "scale-down", "preference", "oneof", "probabilistic", "unknown",
    "over",     "when",     "or",         "exists"};

using Habit = std::pair<std::string_view, std::string_view>;
constexpr auto habits = std::to_array<Habit>({{"==", "="},
                                              {"!=", "not (= ...)"},
                                              {"!", "not"},
                                              {"&&", "and"},
                                              {"||", "or"},
                                              {"implies", "imply"},
                                              {"->", "imply"},
                                              {"=>", "imply"}});

} // namespace

PddlVocabulary::PddlVocabulary(PddlTypes& types, Model& model, Manner manner)
    : m_types(types)
    , m_model(model)
    , m_manner(manner)
{
    m_typeNames.take("Value");
}

TypeId PddlVocabulary::modelType(const TypeSet& types)
{
    const int family = m_types.familyOf(*types.begin());
    const auto [entry, isNew] = m_families.emplace(family, m_model.types.size());
    if (isNew && family == m_types.familyOf(0))
        m_model.types.push_back({"Value"});
    else if (isNew)
        m_model.types.push_back({m_typeNames.take(m_types.familyName(family))});
    return entry->second;
}

Atom PddlVocabulary::typeFact(int type, Term term)
{
    const auto [entry, isNew] = m_typeRelations.try_emplace(type);
    if (isNew)
        entry->second =
            addRelation(m_model, m_relationNames.take("is_" + m_types.name(type)), {modelType({type})});
    return {entry->second, {term}};
}

void PddlVocabulary::declarePredicates(const Lisp& section)
{
    for (const Lisp& declaration : section.arguments()) {
        section.source->budget.poll();
        if (declaration.list().empty() || declaration.head().starts_with(':'))
            declaration.refuse();
        declare(declaration.items[0].word(), typedNames(declaration.arguments()));
    }
}

void PddlVocabulary::declare(const Lisp& name, const std::vector<TypedName>& columns)
{
    const bool derived = m_derived.contains(name.key);
    Predicate predicate{
        static_cast<int>(derived ? m_model.queries.size() : m_model.relations.size()), {}, derived};
    Relation relation;
    Names columnNames;
    for (const auto [column, type] : columns) {
        predicate.columns.push_back(m_types.resolve(type));
        relation.columns.push_back(
            {columnNames.take(column->spelling()), modelType(predicate.columns.back())});
    }
    const auto [entry, isNew] = m_predicates.emplace(name.key, predicate);
    if (entry->second.columns != predicate.columns)
        name.fail("duplicate", NESTOR_TEXT("core", "'%1' is declared twice."));
    if (!isNew)
        return;
    relation.name = m_relationNames.take(name.spelling());
    if (!derived) {
        m_model.relations.push_back(std::move(relation));
        return;
    }
    Query& query = m_model.queries.emplace_back(Query{relation.name, {}, truth(false)});
    for (const Column& column : relation.columns)
        query.parameters.push_back(addVariable(m_model, {.name = column.name, .type = column.type}));
}

void PddlVocabulary::declareObjects(const std::vector<const Lisp*>& sections)
{
    Names names;
    std::vector<const Typed*> inOrder;
    for (const Lisp* section : sections) {
        for (const auto [name, type] : typedNames(section->arguments())) {
            section->source->budget.poll();
            const TypeSet types = m_types.resolve(type);
            const auto [entry, isNew] = m_objects.try_emplace(name->key);
            Typed& object = entry->second;
            if (isNew) {
                object.types = types;
                object.term =
                    Term::constant(addConstant(m_model, names.take(name->spelling()), modelType(types)));
                inOrder.push_back(&object);
            }
            m_types.unite(object.types, types);
            object.types.insert(types.begin(), types.end());
        }
    }
    std::map<TypeSet, TypeSet> recordsOfTypes;
    for (const Typed* object : inOrder) {
        m_types.noteObject(object->types);
        const auto [records, isNew] = recordsOfTypes.try_emplace(object->types);
        if (isNew)
            records->second = m_types.recordsOf(object->types, false);
        sections.back()->source->spend(records->second.size(), sections.back()->range);
        for (const int type : records->second)
            m_model.initialFacts.push_back(typeFact(type, object->term));
    }
}

PddlVocabulary::Binding PddlVocabulary::bind(const Lisp& list, bool created)
{
    Binding binding{.typeTests = truth(true)};
    std::set<std::string_view> seen;
    for (const auto [name, type] : typedNames(list.list())) {
        if (!name->isVariable())
            name->fail("pddl-syntax",
                       NESTOR_TEXT("core", "'%1' is no variable: it does not start with '?'."));
        if (!seen.insert(name->key).second)
            name->fail("duplicate", NESTOR_TEXT("core", "'%1' is declared twice."));
        if (m_scope.size() >= maxVariables)
            name->fail("limit-variables", NESTOR_TEXT("core", "'%1' is past the limit of %2 variables."),
                       maxVariables);
        const TypeSet types = m_types.resolve(type);
        binding.variables.push_back(
            addVariable(m_model, {.name = std::string(name->spelling()), .type = modelType(types)}));
        const Term variable = Term::variable(binding.variables.back());
        m_scope.emplace_back(name->key, Typed{variable, types});
        if (created) {
            m_types.noteObject(types);
            for (const int record : m_types.recordsOf(types, true))
                binding.records.push_back(typeFact(record, variable));
            continue;
        }
        m_types.noteVariable(types);
        list.source->budget.poll();
        std::vector<FormulaPtr> tests;
        for (const int member : types)
            tests.push_back(m_types.isNarrow(member) ? holds(typeFact(member, variable)) : truth(true));
        binding.typeTests = allOf({binding.typeTests, anyOf(tests)});
    }
    return binding;
}

void PddlVocabulary::unbind(const Binding& binding)
{
    m_scope.resize(m_scope.size() - binding.variables.size());
}

const PddlVocabulary::Typed& PddlVocabulary::term(const Lisp& word)
{
    if (word.isList())
        word.fail("unsupported",
                  NESTOR_TEXT("core", "The function '%1' is not supported: only costs can have functions."));
    const auto bound = std::find_if(m_scope.rbegin(), m_scope.rend(),
                                    [&](const auto& entry) { return entry.first == word.key; });
    if (bound != m_scope.rend())
        return bound->second;
    const auto object = m_objects.find(word.key);
    if (object == m_objects.end())
        word.fail("unknown-name", NESTOR_TEXT("core", "'%1' is not declared."));
    return object->second;
}

const PddlVocabulary::Predicate& PddlVocabulary::predicateOf(const Lisp& atom)
{
    atom.source->budget.poll();
    if (atom.list().empty() || atom.head().empty())
        atom.fail("pddl-syntax", NESTOR_TEXT("core", "A predicate must follow this '%1'."));
    const auto found = m_predicates.find(atom.items[0].key);
    if (atom.head() == "at" && atom.items.size() == 3 && !atom.items[1].isList() && atom.items[2].isList())
        atom.fail("unsupported", NESTOR_TEXT("core", "Timed literals with '%1' are not supported."));
    if (found == m_predicates.end() && std::ranges::count(richerWords, atom.head()) > 0)
        atom.refuse();
    if (const auto habit = std::ranges::find(habits, atom.head(), &Habit::first);
        found == m_predicates.end() && habit != habits.end())
        atom.fail("pddl-syntax", NESTOR_TEXT("core", "Write '%2' instead of '%1'."), habit->second);
    if (found != m_predicates.end())
        return found->second;
    if (!m_manner.declaresByUse || atom.head().starts_with(':') || atom.items[0].isVariable())
        atom.fail("unknown-name", NESTOR_TEXT("core", "The predicate '%1' is not declared."));
    if (m_manner.warns && !std::exchange(m_warnedOfUse, true)) {
        atom.source->reporter.warning(
            "undeclared-predicates", atom.items[0].range,
            NESTOR_TEXT("core",
                        "The domain has no ':predicates', so each is declared by its first use, and a "
                        "misspelt one goes unnoticed."));
    }
    std::vector<TypedName> columns;
    for (const Lisp& argument : atom.arguments())
        columns.push_back({&argument.word()});
    declare(atom.items[0], columns);
    return m_predicates.at(atom.items[0].key);
}

std::vector<Term> PddlVocabulary::argumentsOf(const Lisp& atom, const Predicate& predicate)
{
    std::vector<Term> terms;
    bool warns = m_manner.warns;
    for (const Lisp& argument : atom.arguments(predicate.columns.size())) {
        const Typed& value = term(argument);
        const TypeSet& column = predicate.columns[terms.size()];
        const auto isOf = [&](int type) { return m_types.isA(value.types, type); };
        // A variable of a wider type still has instances that fit.
        if (warns
            && !(argument.isVariable() ? m_types.overlap(column, value.types)
                                       : std::ranges::any_of(column, isOf))) {
            warns = false;
            atom.source->reporter.warning(
                "wrong-type", argument.range, NESTOR_TEXT("core", "'%1' is no '%2', which '%3' takes here."),
                excerpt(argument.spelling()), excerpt(m_types.name(*column.begin())),
                excerpt(atom.items[0].spelling()));
        }
        m_types.unite(column, value.types);
        terms.push_back(value.term);
    }
    return terms;
}

Atom PddlVocabulary::fact(const Lisp& atom)
{
    const Predicate& predicate = predicateOf(atom);
    if (predicate.derived)
        atom.fail("derived-fact", NESTOR_TEXT("core", "'%1' is derived, so only a condition can name it."));
    return {predicate.symbol, argumentsOf(atom, predicate)};
}

FormulaPtr PddlVocabulary::condition(const Lisp& formula)
{
    const std::string_view head = formula.head();
    if (formula.list().empty() || head == "and" || head == "or") {
        std::vector<FormulaPtr> operands;
        for (const Lisp& operand : formula.arguments())
            operands.push_back(condition(operand));
        return head == "or" ? anyOf(operands) : allOf(operands);
    }
    if (head == "not")
        return negation(condition(formula.arguments(1)[0]));
    if (head == "imply") {
        const FormulaPtr premise = condition(formula.arguments(2)[0]);
        return implication(premise, condition(formula.items[2]));
    }
    if (head == "forall" || head == "exists")
        return quantifier(formula);
    if (head == "=")
        return equation(formula);
    const Predicate& predicate = predicateOf(formula);
    return leaf(predicate.derived ? FormulaKind::Call : FormulaKind::Atom, argumentsOf(formula, predicate),
                predicate.symbol);
}

FormulaPtr PddlVocabulary::quantifier(const Lisp& formula)
{
    const Binding binding = bind(formula.arguments(2)[0]);
    const FormulaPtr body = condition(formula.items[2]);
    unbind(binding);
    return formula.head() == "exists" ? exists(binding.variables, allOf({binding.typeTests, body}))
                                      : forall(binding.variables, implication(binding.typeTests, body));
}

FormulaPtr PddlVocabulary::equation(const Lisp& formula)
{
    const Typed& left = term(formula.arguments(2)[0]);
    const Typed& right = term(formula.items[2]);
    m_types.unite(left.types, right.types);
    return equality(left.term, right.term);
}

} // namespace nestor::importing
