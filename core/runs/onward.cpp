#include "core/runs/onward.h"

#include "core/check/loop.h"
#include "core/model/build.h"
#include "core/model/data.h"
#include "core/model/kinds.h"
#include "core/model/walk.h"
#include "core/report/wording.h"
#include "core/runs/watching.h"
#include "core/semantics/lasso.h"
#include "core/semantics/least_bound.h"

#include <algorithm>
#include <map>

// The engines start from a database of constants, and a constant is always active and within reach. So they
// are asked about a model whose only first step creates the fresh values that are there, in their order, with
// all their facts. From then on its runs are those of the original from that database.
//
// A kept value that is in no fact cannot be created so. It takes up a place in the window, which the changed
// model gives to an older value, and an input can bring it back, for which a new value must do there. With no
// bound and no `older` that makes no difference; otherwise a search that finds nothing says nothing.

namespace nestor {
namespace {

bool needsThePast(const Model& model, const Check& check)
{
    const auto isPositional = [&](VariableId id) { return model.variables[id].sort != Sort::Data; };
    return check.kind == CheckKind::Property
           && (!model.assumptions.empty() || anyPart(*check.formula, [&](const Formula& part) {
                  return looksBack(part.kind) || std::ranges::any_of(part.variables, isPositional);
              }));
}

/// The catalogue's values become declared constants, and there are no others.
void fixCatalogue(Model& model, const Catalogue& catalogue)
{
    for (Type& type : model.types) {
        type.closed = type.closed || !type.pool.empty();
        type.kept = type.kept && type.pool.empty();
        type.pool.clear();
    }
    for (const Value value : catalogue.values) {
        Constant& constant = model.constants[value.constantId()];
        constant.kind = Constant::Kind::Declared;
        std::vector<ConstantId>& constants = model.types[constant.type].constants;
        constants.insert(std::ranges::lower_bound(constants, value.constantId()), value.constantId());
    }
    for (Relation& relation : model.relations)
        relation.given = false;
}

FormulaPtr afterTheFirstStep(const FormulaPtr& property)
{
    if (property->plain || property->kind != FormulaKind::Forall)
        return build::apply(FormulaKind::Next, {property});
    Formula node = *property;
    node.operands = {afterTheFirstStep(property->operands[0])};
    return makeFormula(std::move(node));
}

/// `created` gets the values that the first step stands for.
Model startingAt(Model model, const Database& database, std::vector<Value>& created)
{
    fixCatalogue(model, database.catalogue());
    const Atom unstarted{build::addRelation(model, "before the start")};
    const FormulaPtr waits = build::holds(unstarted);
    const FormulaPtr runs = build::negation(waits);
    for (Action& action : model.actions)
        action.guard = build::allOf({runs, action.guard});
    for (NamedFormula& constraint : model.constraints)
        constraint.formula = build::anyOf({waits, constraint.formula});
    for (Check& check : model.checks) {
        switch (check.kind) {
        case CheckKind::Invariant: check.formula = build::anyOf({waits, check.formula}); break;
        case CheckKind::Reachable: check.formula = build::allOf({runs, check.formula}); break;
        case CheckKind::Property: check.formula = afterTheFirstStep(check.formula); break;
        case CheckKind::Scenario: break;
        }
    }

    Action start{.name = "the start", .guard = waits, .effects = {build::unconditional({unstarted}, {})}};
    std::map<Value, VariableId> variables;
    for (const StackEntry& entry : database.stack()) {
        if (!entry.isActive())
            continue;
        created.push_back(entry.value);
        variables[entry.value] =
            build::addVariable(model, {.name = "v" + std::to_string(created.size()), .type = entry.type});
        start.newVariables.push_back({variables[entry.value]});
    }
    model.initialFacts = {unstarted};
    for (const Fact& fact : database.facts()) {
        Atom atom{fact.relation};
        for (const Value value : fact.values)
            atom.terms.push_back(value.isConstant() ? Term::constant(value.constantId())
                                                    : Term::variable(variables.at(value)));
        (std::ranges::all_of(fact.values, &Value::isConstant) ? model.initialFacts
                                                              : start.effects[0].additions)
            .push_back(std::move(atom));
    }
    model.actions.push_back(std::move(start));
    return model;
}

class Onward {
public:
    Onward(const Model& model, const Trace& prefix, Budget& budget)
        : m_model(model)
        , m_prefix(prefix)
        , m_budget(budget)
        , m_database(replayToEnd(model, prefix, budget).database)
        , m_changed(startingAt(model, m_database, m_created))
    {
    }

    [[nodiscard]] const Model& changed() const { return m_changed; }

    [[nodiscard]] OnwardResult resultOf(const CheckResult& found) const
    {
        OnwardResult result{found.check};
        const std::string bound = std::to_string(found.bound);
        const bool reaches = m_model.checks[found.check].kind == CheckKind::Reachable;
        const bool isFaithful =
            m_created.size() == m_database.stack().size() || (found.exact && !comparesAges(m_model));
        if (found.trace && adopt(found, result)) {
            result.verdict = found.verdict;
            result.exact = true;
            result.text = {reaches ? NESTOR_TEXT("core", "can be reached from here")
                                   : NESTOR_TEXT("core", "can be broken from here")};
        } else if (found.verdict == Verdict::Unknown) {
            result.text = verdictText(m_changed, found);
        } else if (found.trace || !isFaithful) {
            result.text = {
                NESTOR_TEXT("core", "unknown: no run was found, but the search did not cover all")};
        } else {
            result.verdict = found.verdict;
            result.exact = found.exact;
            result.text = {nothingFound(found, reaches), {bound}};
        }
        return result;
    }

private:
    static const char* nothingFound(const CheckResult& found, bool reaches)
    {
        if (found.verdict == Verdict::Vacuous)
            return NESTOR_TEXT("core", "vacuous at bound %1: no fair run goes on forever from here");
        if (reaches)
            return found.exact ? NESTOR_TEXT("core", "unreachable from here, for every bound")
                               : NESTOR_TEXT("core", "not reached from here at bound %1");
        if (found.coverage && found.coverage->deadEnd)
            return NESTOR_TEXT("core",
                               "holds from here up to bound %1, leaving out the runs into a dead end");
        return found.exact ? NESTOR_TEXT("core", "holds from here, for every bound")
                           : NESTOR_TEXT("core", "holds from here up to bound %1");
    }

    [[nodiscard]] Value original(Value value) const
    {
        if (value.isConstant())
            return value;
        const int later = value.number() - static_cast<int>(m_created.size());
        return later <= 0 ? m_created[value.number() - 1] : Value::fresh(m_database.nextNumber() + later - 1);
    }

    /// Puts the prefix in place of the first step. Returns whether that gives a run which shows the same.
    bool adopt(const CheckResult& found, OnwardResult& result) const
    {
        Trace trace = m_prefix;
        for (Step step : std::span(found.trace->steps).subspan(1)) {
            for (Tuple* values : {&step.arguments, &step.newValues})
                std::ranges::transform(*values, values->begin(),
                                       [this](Value value) { return original(value); });
            trace.steps.push_back(std::move(step));
        }
        trace.bound.reset();
        const std::optional<int> least = leastBound(m_model, trace, m_budget);
        trace.bound = least ? std::optional(std::max(*least, found.bound)) : std::nullopt;
        if (found.trace->loop)
            trace.loop = m_prefix.steps.size() + *found.trace->loop - 1;
        if (!shows(found.check, trace))
            return false;
        result.trace = std::move(trace);
        for (Choice choice : found.choices) {
            choice.value = choice.value ? std::optional(original(*choice.value)) : std::nullopt;
            result.choices.push_back(choice);
        }
        return true;
    }

    [[nodiscard]] bool shows(CheckId check, const Trace& trace) const
    {
        if (!trace.loop) {
            const ReplayEnd end = replayToEnd(m_model, trace, m_budget);
            return !end.refusal && settles(m_model, check, end.database, m_budget);
        }
        if (!closeLoop(m_model, trace, m_budget).closed)
            return false;
        LassoEvaluator evaluator(m_model, trace, m_budget);
        return evaluator.meetsAssumptions(m_model.checks[check]) == true
               && evaluator.holds(m_model.checks[check].formula, m_prefix.steps.size()) == false;
    }

    const Model& m_model;
    const Trace& m_prefix;
    Budget& m_budget;
    Database m_database;
    std::vector<Value> m_created;
    Model m_changed;
};

} // namespace

std::vector<OnwardResult> checkOnward(const Model& model, const Trace& prefix, const CheckOptions& options,
                                      const std::stop_token& stop)
{
    // A stop ends the search, and what it has found by then is still confirmed.
    Budget budget({.memoryBytes = options.limits.memoryBytes});
    const Onward onward(model, prefix, budget);
    std::vector<OnwardResult> results;
    std::vector<CheckId> searched;
    for (CheckId id = 0; id < std::ssize(model.checks); ++id) {
        if (needsThePast(model, model.checks[id]))
            results.push_back(
                {.check = id,
                 .text = {NESTOR_TEXT("core", "not checked: it or an assumption speaks of the whole run")}});
        else if (model.checks[id].kind != CheckKind::Scenario)
            searched.push_back(id);
    }
    for (const CheckResult& found : runChecks(onward.changed(), searched, options, stop))
        results.push_back(onward.resultOf(found));
    std::ranges::sort(results, {}, &OnwardResult::check);
    return results;
}

} // namespace nestor
