#include "core/typing/missing_always.h"

#include "core/model/kinds.h"
#include "core/model/stores.h"
#include "core/model/walk.h"

#include <algorithm>
#include <functional>

namespace nestor {
namespace {

using enum FormulaKind;

bool isConnective(FormulaKind kind)
{
    return kind == Not || kind == And || kind == Or || kind == Implies || kind == Iff || kind == Exists
           || kind == Forall;
}

/// Whether it sees no further than a few steps from where it is read.
bool isLocal(const Formula& formula)
{
    const FormulaKind kind = formula.kind;
    return formula.plain || kind == Fires
           || ((isConnective(kind) || looksBack(kind) || kind == Next)
               && std::ranges::all_of(formula.operands,
                                      [](const FormulaPtr& operand) { return isLocal(*operand); }));
}

/// The `always A` that the text of a formula starts with, not counting one in parentheses.
const Formula* leadingAlways(const Formula& formula)
{
    if (formula.kind == Always)
        return &formula;
    const bool infix =
        formula.kind == And || formula.kind == Or || formula.kind == Implies || formula.kind == Iff;
    return infix && formula.operands[0]->range.begin == formula.range.begin
               ? leadingAlways(*formula.operands[0])
               : nullptr;
}

class AlwaysFinder {
public:
    using Warn = std::function<void(const char* code, SourceRange range, const char* text)>;

    AlwaysFinder(const Model& model, Warn warn)
        : m_model(model)
        , m_warn(std::move(warn))
        , m_changed(changedRelations(model))
        , m_queryVaries(model.queries.size())
    {
    }

    void inspect(const Formula& whole)
    {
        if (!isLocal(whole)) {
            findSlip(whole, true);
        } else if (whole.kind != Next && varies(whole)) {
            m_warn("missing-always", whole.range,
                   NESTOR_TEXT("core", "This speaks only of the start of a run, position 0. If it is meant "
                                       "for every position, write 'always (...)' around it."));
        }
    }

private:
    /// Whether its truth may differ between positions. `a != b -> always ...` lacks nothing.
    bool varies(const Formula& formula)
    {
        const FormulaKind kind = formula.kind;
        bool termVaries = false;
        for (const Term& term : formula.terms) {
            forEachSubterm(term, [&](const Term& part) {
                termVaries = termVaries || (part.kind == Term::Kind::Field && m_changed[part.id])
                             || (part.kind == Term::Kind::Count && varies(*part.parts->counted));
            });
        }
        if (termVaries)
            return true;
        if (kind == Call) {
            std::optional<bool>& known = m_queryVaries[formula.symbol];
            if (!known)
                known = varies(*m_model.queries[formula.symbol].body);
            return *known;
        }
        if (kind == FormulaKind::Atom)
            return m_changed[formula.symbol];
        return kind == Active || kind == Older || kind == Enabled || kind == Deadlock || kind == Fires
               || std::ranges::any_of(formula.operands,
                                      [&](const FormulaPtr& operand) { return varies(*operand); });
    }

    /// Looks through what is read at position 0, and stops at the first warning. `asserted` is false within a
    /// premise or a choice.
    bool findSlip(const Formula& formula, bool asserted)
    {
        if (!isConnective(formula.kind))
            return false;
        const Formula* const always = leadingAlways(formula);
        // `always eventually A -> ...` is how fairness is written.
        if (always && formula.kind == Implies && always->operands[0]->kind != Eventually)
            return warnOfShortAlways(*always);
        asserted = asserted && (formula.kind == And || formula.kind == Forall || formula.kind == Exists);
        // `A and always B` says how a run starts, and means to.
        bool opening = asserted;
        for (const FormulaPtr& operand : formula.operands) {
            if (!isLocal(*operand)) {
                opening = false;
                if (findSlip(*operand, asserted))
                    return true;
            } else if (!opening && varies(*operand)) {
                return always ? warnOfShortAlways(*always) : warnOfPart(*operand);
            }
        }
        return false;
    }

    bool warnOfShortAlways(const Formula& always)
    {
        m_warn("short-always", always.range,
               NESTOR_TEXT("core",
                           "This 'always' ends here, so what follows is read only at position 0. "
                           "Write 'always (...)' around all of it, or '(always ...)' if this is meant."));
        return true;
    }

    bool warnOfPart(const Formula& part)
    {
        m_warn("missing-always", part.range,
               NESTOR_TEXT("core",
                           "This is read only at the start of a run, position 0. If every position is meant, "
                           "an 'always' is missing, as in 'always (A -> eventually B)'."));
        return true;
    }

    const Model& m_model;
    Warn m_warn;
    std::vector<bool> m_changed; ///< By relation: some action adds or deletes a fact of it.
    std::vector<std::optional<bool>> m_queryVaries;
};

} // namespace

void warnOfMissingAlways(const Model& model, Reporter& reporter)
{
    AlwaysFinder finder(model, [&](const char* code, SourceRange range, const char* text) {
        reporter.warning(code, range, text);
    });
    for (const NamedFormula& assumption : model.assumptions)
        finder.inspect(*assumption.formula);
    for (const Check& check : model.checks) {
        if (check.kind == CheckKind::Property)
            finder.inspect(*check.formula);
    }
}

bool mayLackAlways(const Model& model, const Check& check)
{
    bool warned = false;
    if (check.kind == CheckKind::Property)
        AlwaysFinder(model, [&](const char*, SourceRange, const char*) {
            warned = true;
        }).inspect(*check.formula);
    return warned;
}

} // namespace nestor
