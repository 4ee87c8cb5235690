#include "core/import/pddl/pddl.h"

#include "core/import/pddl/pddl_vocabulary.h"

#include <algorithm>
#include <utility>

namespace nestor::importing {
namespace {

using namespace build;

constexpr int boundForCreation = 4;

/// The sections of a domain and its problem.
class Task {
public:
    explicit Task(const std::vector<Source*>& sources)
    {
        for (Source* source : sources)
            std::ranges::move(parseLisp(*source), std::back_inserter(m_forms));
        for (const Lisp& form : m_forms) {
            if (form.head() != "in-package")
                addDefinition(form);
        }
        if (m_domain == nullptr || m_problem == nullptr)
            sources.front()->fail(
                "missing-file", {},
                NESTOR_TEXT("core", "This domain needs a PDDL problem. Import both together."));
        if (sections(":goal").size() != 1)
            m_problem->fail("pddl-syntax", NESTOR_TEXT("core", "A %1 needs exactly one ':goal'."));
        for (const Lisp* reference : sections(":domain")) {
            const Lisp& name = reference->arguments(1)[0].word();
            if (name.key != m_domain->items[1].key) {
                name.source->reporter.warning(
                    "other-domain", name.range,
                    NESTOR_TEXT("core", "This problem is for the domain '%1', not '%2'."),
                    excerpt(name.spelling()), excerpt(m_domain->items[1].spelling()));
            }
        }
    }

    [[nodiscard]] std::vector<const Lisp*> sections(std::string_view keyword) const
    {
        const auto found = m_sections.find(keyword);
        return found == m_sections.end() ? std::vector<const Lisp*>() : found->second;
    }

    [[nodiscard]] std::string title() const
    {
        return "problem " + excerpt(m_problem->items[1].spelling()) + " of the domain "
               + excerpt(m_domain->items[1].spelling());
    }

private:
    void addDefinition(const Lisp& form)
    {
        const std::string_view kind = form.items.size() > 1 ? form.items[1].head() : "";
        if (form.head() != "define" || (kind != "domain" && kind != "problem"))
            form.fail(
                "pddl-syntax",
                NESTOR_TEXT("core",
                            "'%1' stands outside any '(define (domain ...' or '(define (problem ...'."));
        const Lisp*& definition = kind == "domain" ? m_domain : m_problem;
        if (definition != nullptr)
            form.items[1].fail(
                "mixed-files",
                NESTOR_TEXT("core", "This is a second %1. Import one domain with one problem."));
        definition = &form.items[1];
        (void)definition->arguments(1)[0].word();
        const std::set<std::string_view> known{
            ":requirements", ":types", ":constants", ":predicates", ":functions", ":action", ":domain",
            ":objects",      ":init",  ":goal",      ":metric",     ":length",    ":derived"};
        for (const Lisp& section : form.arguments().subspan(1)) {
            if (!known.contains(section.head()))
                section.refuse();
            m_sections[section.head()].push_back(&section);
        }
    }

    std::vector<Lisp> m_forms;
    const Lisp* m_domain = nullptr; ///< `(domain NAME)`
    const Lisp* m_problem = nullptr;
    std::map<std::string_view, std::vector<const Lisp*>> m_sections;
};

class TaskTranslator {
public:
    TaskTranslator(const Task& task, PddlTypes& types, bool warns)
        : m_task(task)
        , m_vocabulary(types, m_model, {warns, task.sections(":predicates").empty()})
    {
    }

    Model run()
    {
        for (const Lisp* metric : m_task.sections(":metric"))
            noteCosts(*metric);
        m_vocabulary.noteDerived(m_task.sections(":derived"));
        for (const Lisp* section : m_task.sections(":predicates"))
            m_vocabulary.declarePredicates(*section);
        m_vocabulary.declareObjects(joined(m_task.sections(":constants"), m_task.sections(":objects")));
        m_vocabulary.defineDerived(m_task.sections(":derived"));
        for (const Lisp* section : m_task.sections(":action"))
            addAction(*section);
        for (const Lisp* section : m_task.sections(":init")) {
            for (const Lisp& literal : section->arguments())
                addInitial(literal);
        }
        m_model.checks = {{"goal", CheckKind::Reachable,
                           m_vocabulary.condition(m_task.sections(":goal")[0]->arguments(1)[0])}};
        closeTypes();
        if (const std::vector<const Lisp*> metrics = m_task.sections(":metric");
            m_cost == nullptr && !metrics.empty())
            m_cost = metrics[0];
        return std::move(m_model);
    }

    /// The first thing that was ignored as a cost, if any.
    [[nodiscard]] const Lisp* cost() const { return m_cost; }

private:
    void addInitial(const Lisp& literal)
    {
        const bool isValue = literal.head() == "=" && literal.items.size() == 3 && literal.items[1].isList();
        if (literal.head() == "and") {
            for (const Lisp& part : literal.arguments())
                addInitial(part);
        } else if (literal.head() == "not") {
            (void)m_vocabulary.fact(literal.arguments(1)[0]);
        } else if (!isValue) {
            m_model.initialFacts.push_back(m_vocabulary.fact(literal));
        }
    }

    void addAction(const Lisp& section)
    {
        const std::span<const Lisp> items = section.arguments();
        if (items.size() % 2 == 0 || items[0].isList())
            section.fail("pddl-syntax",
                         NESTOR_TEXT("core", "'%1' takes a name, then keywords with one list each."));
        std::map<std::string_view, const Lisp*> parts{
            {":parameters", {}}, {":precondition", {}}, {":effect", {}}};
        for (size_t i = 1; i < items.size(); i += 2) {
            if (!parts.contains(items[i].word().key))
                items[i].refuse();
            if (std::exchange(parts[items[i].key], &items[i + 1]) != nullptr)
                items[i].fail("duplicate", NESTOR_TEXT("core", "'%1' is declared twice."));
        }
        const Lisp absent{section.source};
        const auto part = [&](std::string_view keyword) -> const Lisp& {
            return parts[keyword] != nullptr ? *parts[keyword] : absent;
        };

        const PddlVocabulary::Binding binding = m_vocabulary.bind(part(":parameters"));
        Action action{.name = m_actionNames.take(items[0].spelling()),
                      .parameters = binding.variables,
                      .guard = allOf({binding.typeTests, m_vocabulary.condition(part(":precondition"))}),
                      .effects = {unconditional({}, {})}};
        addEffect(part(":effect"), action, 0);
        m_vocabulary.unbind(binding);
        std::erase_if(action.effects, [](const Effect& effect) {
            return effect.deletions.empty() && effect.additions.empty();
        });
        m_model.actions.push_back(std::move(action));
    }

    /// `block` is the action's effect that has the variables and conditions around this one.
    void addEffect(const Lisp& effect, Action& action, size_t block)
    {
        const std::string_view head = effect.head();
        if (effect.list().empty() || head == "and") {
            for (const Lisp& part : effect.arguments())
                addEffect(part, action, block);
        } else if (head == "not") {
            Atom fact = m_vocabulary.fact(effect.arguments(1)[0]);
            if (!namesCreated(*holds(fact), action))
                action.effects[block].deletions.push_back(std::move(fact));
        } else if (head == "forall") {
            const PddlVocabulary::Binding binding = m_vocabulary.bind(effect.arguments(2)[0]);
            addBlock(effect, action, block, binding.variables, binding.typeTests);
            m_vocabulary.unbind(binding);
        } else if (head == "when") {
            addBlock(effect, action, block, {}, m_vocabulary.condition(effect.arguments(2)[0]));
        } else if (head == ":new") {
            addCreation(effect, action, block);
        } else if (head == "increase" && isCost(effect.arguments(2)[0])) {
            m_cost = m_cost != nullptr ? m_cost : &effect;
        } else {
            action.effects[block].additions.push_back(m_vocabulary.fact(effect));
        }
    }

    void addBlock(const Lisp& effect, Action& action, size_t outer, const std::vector<VariableId>& variables,
                  const FormulaPtr& condition)
    {
        if (namesCreated(*condition, action))
            effect.fail(
                "unsupported",
                NESTOR_TEXT("core", "A '%1' that tests an object as it is created is not supported."));
        action.effects.push_back({joined(action.effects[outer].variables, variables),
                                  allOf({action.effects[outer].condition, condition})});
        const Effect& block = action.effects.back();
        effect.source->spend(block.variables.size() + atomsIn(*block.condition), effect.range);
        addEffect(effect.items[2], action, action.effects.size() - 1);
    }

    void addCreation(const Lisp& effect, Action& action, size_t block)
    {
        if (block != 0)
            effect.fail("unsupported",
                        NESTOR_TEXT("core", "'%1' inside 'forall' or 'when' is not supported."));
        const PddlVocabulary::Binding binding = m_vocabulary.bind(effect.arguments(2)[0], true);
        for (const VariableId variable : binding.variables)
            action.newVariables.push_back({variable});
        if (action.newVariables.size() > maxVariables)
            effect.fail("limit-variables", NESTOR_TEXT("core", "'%1' is past the limit of %2 variables."),
                        maxVariables);
        action.effects[0].additions = joined(std::move(action.effects[0].additions), binding.records);
        addEffect(effect.items[2], action, 0);
        m_vocabulary.unbind(binding);
    }

    static bool namesCreated(const Formula& formula, const Action& action)
    {
        return std::ranges::any_of(freeVariables(formula), [&](VariableId variable) {
            return std::ranges::count(action.newVariables, variable, &NewVariable::variable) > 0;
        });
    }

    /// No condition can read a function, so one that is only ever increased for the metric changes no plan.
    [[nodiscard]] bool isCost(const Lisp& function) const
    {
        return m_costs.contains(function.isList() ? function.head() : function.key);
    }

    void noteCosts(const Lisp& metric)
    {
        if (!metric.isList())
            m_costs.insert(metric.key);
        for (const Lisp& item : metric.items)
            noteCosts(item);
    }

    /// A type that has objects and never gains one is an enum.
    void closeTypes()
    {
        for (Type& type : m_model.types)
            type.closed = type.name != "Value" && !type.constants.empty();
        for (const Action& action : m_model.actions) {
            for (const NewVariable& created : action.newVariables) {
                m_model.types[m_model.variables[created.variable].type].closed = false;
                m_model.bound = boundForCreation;
            }
        }
    }

    const Task& m_task;
    Model m_model;
    PddlVocabulary m_vocabulary;
    Names m_actionNames;
    std::set<std::string_view> m_costs{"total-cost"};
    const Lisp* m_cost = nullptr;
};

} // namespace

std::optional<ImportFormat> pddlFormatOf(std::string_view text)
{
    size_t offset = 0;
    // No model starts with `#` or `%`, so the reader may as well say what to write for such a comment.
    if (nextLispToken(text, offset).find_first_of("(#%") != 0)
        return std::nullopt;
    std::optional<ImportFormat> format;
    for (std::string_view token = "("; !token.empty(); token = nextLispToken(text, offset)) {
        if (asciiLowerCase(token) != "define" || nextLispToken(text, offset) != "(")
            continue;
        const std::string kind = asciiLowerCase(nextLispToken(text, offset));
        if (kind == "domain")
            return ImportFormat::PddlDomain;
        if (kind == "problem")
            format = ImportFormat::PddlProblem;
    }
    return format;
}

Translation translatePddl(const std::vector<Source*>& sources)
{
    const Task task(sources);
    PddlTypes types;
    for (const Lisp* section : task.sections(":types"))
        types.declare(*section);
    // The first reading only finds out which types meet.
    TaskTranslator(task, types, false).run();
    for (Source* source : sources)
        source->atoms = 0;
    TaskTranslator translator(task, types, true);
    Model model = translator.run();
    if (const Lisp* cost = translator.cost()) {
        cost->source->reporter.warning(
            "ignored-costs", cost->items[0].range,
            NESTOR_TEXT("core",
                        "Costs are ignored: a witness has the fewest steps, which need not cost least."));
    }
    return {std::move(model), "// The planning " + task.title() + ".\n// A witness of the goal is a plan.\n"};
}

} // namespace nestor::importing
