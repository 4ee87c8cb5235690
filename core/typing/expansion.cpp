#include "core/typing/expansion.h"

#include "core/base/limits.h"
#include "core/model/build.h"
#include "core/model/scenario.h"
#include "core/model/walk.h"

namespace nestor {
namespace {

void collectCalls(const Formula& formula, std::vector<const Formula*>& calls)
{
    forEachPart(formula, [&](const Formula& part) {
        if (part.kind == FormulaKind::Call)
            calls.push_back(&part);
    });
}

} // namespace

ExpansionChecker::ExpansionChecker(const Model& model, Reporter& reporter)
    : m_model(model)
    , m_reporter(reporter)
    , m_queries(model.queries.size())
{
    visitQueries();
}

/// Depth first, callees before callers. The stack is explicit, as a chain of calls can be of any length.
void ExpansionChecker::visitQueries()
{
    enum class State { New, Open, Done };
    struct Visit {
        QueryId query = 0;
        std::vector<const Formula*> calls;
    };
    std::vector<State> states(m_queries.size(), State::New);
    std::vector<Visit> stack;
    const auto open = [&](QueryId query) {
        if (states[query] != State::New)
            return;
        states[query] = State::Open;
        collectCalls(*m_model.queries[query].body, stack.emplace_back(Visit{query}).calls);
    };

    for (QueryId root = 0; root < std::ssize(m_queries); ++root) {
        for (open(root); !stack.empty();) {
            Visit& visit = stack.back();
            if (visit.calls.empty()) {
                m_queries[visit.query] = measureWithinLimits(*m_model.queries[visit.query].body);
                states[visit.query] = State::Done;
                stack.pop_back();
                continue;
            }
            const Formula& call = *visit.calls.back();
            visit.calls.pop_back();
            if (states[call.symbol] == State::Open) {
                m_reporter.error("recursive-query", call.range,
                                 NESTOR_TEXT("core",
                                             "This use makes the query '%1' recursive. A query is only "
                                             "an abbreviation, and cannot depend on itself."),
                                 m_model.queries[call.symbol].name);
            }
            open(call.symbol);
        }
    }
}

ExpansionChecker::Measure ExpansionChecker::measure(const Formula& formula) const
{
    if (const auto known = m_blocks.find(&formula); known != m_blocks.end())
        return known->second;
    Measure total;
    if (formula.kind == FormulaKind::Call)
        total = m_queries[formula.symbol];
    if (total.stepTest || formula.kind == FormulaKind::Enabled || formula.kind == FormulaKind::Deadlock)
        total.stepTest = &formula;
    const auto add = [&](const Formula& operand) {
        const Measure part = measure(operand);
        total.depth = std::max(total.depth, part.depth);
        total.size += part.size;
        total.stepTest = total.stepTest ? total.stepTest : part.stepTest;
    };
    for (const FormulaPtr& operand : formula.operands)
        add(*operand);
    for (const Term& term : formula.terms)
        forEachCounted(term, add);
    // An evaluator may well recurse once per variable.
    total.depth += std::max<size_t>(1, formula.variables.size());
    ++total.size;
    return total;
}

ExpansionChecker::Measure ExpansionChecker::measureWithinLimits(const Formula& formula)
{
    Measure result = measure(formula);
    if (result.depth <= maxNesting && result.size <= maxFormulaSize)
        return result;
    // After an error this may be its echo: the parser has a nesting limit too, and callers outgrow callees.
    if (m_reporter.errorCount() == 0) {
        if (result.depth > maxNesting) {
            m_reporter.error("limit-nesting", formula.range,
                             NESTOR_TEXT("core", "With its queries expanded, this formula is nested deeper "
                                                 "than the nesting limit of %1 levels."),
                             maxNesting);
        } else {
            m_reporter.error("limit-formula-size", formula.range,
                             NESTOR_TEXT("core", "With its queries expanded, this formula is larger than the "
                                                 "size limit of %1 atoms and operators."),
                             maxFormulaSize);
        }
    }
    return {.stepTest = result.stepTest};
}

void ExpansionChecker::checkFormula(const Formula& formula)
{
    measureWithinLimits(formula);
}

void ExpansionChecker::checkCondition(const Formula& formula)
{
    const Measure result = measureWithinLimits(formula);
    m_blocks[&formula] = result;
    const Formula* test = result.stepTest;
    if (!test || !m_refused.insert(test).second)
        return;
    m_reporter.error("only-in-check", test->range,
                     NESTOR_TEXT("core",
                                 "'enabled' and 'deadlock' can be used only in checks and assumptions, "
                                 "not in actions or constraints."));
    if (test->kind == FormulaKind::Call) {
        m_reporter.note(m_queries[test->symbol].stepTest->range,
                        sentence(NESTOR_TEXT("core", "The query '%1' uses one of them here."),
                                 m_model.queries[test->symbol].name));
    }
}

void ExpansionChecker::checkAction(const Action& action)
{
    m_blocks.clear();
    checkCondition(*action.guard);
    const Formula* block = nullptr;
    for (const Effect& effect : action.effects) {
        // The effects for a block's `del R(t, _)` follow it, and only add an atom to its condition.
        const std::vector<FormulaPtr>& parts = effect.condition->operands;
        if (!parts.empty() && parts.front().get() == block && parts.back()->kind == FormulaKind::Atom
            && parts.back()->range == effect.range)
            continue;
        block = effect.condition.get();
        checkCondition(*block);
    }
}

void ExpansionChecker::checkDeclarations()
{
    for (const Action& action : m_model.actions)
        checkAction(action);
    for (const NamedFormula& constraint : m_model.constraints)
        checkCondition(*constraint.formula);
    for (const NamedFormula& assumption : m_model.assumptions)
        checkFormula(*assumption.formula);
    for (const Check& check : m_model.checks) {
        checkFormula(*check.formula);
        for (const ScenarioLine& line :
             check.scenario ? check.scenario->lines : std::vector<ScenarioLine>()) {
            if (line.expectation)
                checkFormula(*line.expectation);
            for (const Term& term : build::joined(line.arguments, line.newValues))
                forEachCounted(term, [&](const Formula& counted) { checkFormula(counted); });
        }
    }
}

} // namespace nestor
