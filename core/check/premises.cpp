#include "core/check/premises.h"

#include "core/model/build.h"
#include "core/model/kinds.h"
#include "core/model/walk.h"

#include <algorithm>
#include <map>
#include <set>

namespace nestor {
namespace {

class PremiseFinder {
public:
    PremiseFinder(const Model& model, const Check& check)
        : m_model(model)
        , m_isProperty(check.kind == CheckKind::Property)
    {
        if (check.kind != CheckKind::Reachable)
            visit(check.formula, {.atStart = m_isProperty});
    }

    std::vector<Premise> premises;

private:
    struct Place {
        FormulaPtr given; ///< The premises around it that speak of the same database, if any.
        std::optional<size_t> within;
        bool atStart = false; ///< No temporal operator or `@` stands around it.
    };

    /// Goes only where the formula is claimed, and not denied.
    void visit(const FormulaPtr& formula, Place place)
    {
        if (formula->kind == FormulaKind::Not || formula->kind == FormulaKind::Iff)
            return;
        if (formula->kind == FormulaKind::Call) {
            if (m_visited.insert(formula->symbol).second)
                visit(m_model.queries[formula->symbol].body, {nullptr, place.within});
            return;
        }
        if (formula->kind == FormulaKind::Implies) {
            // `A -> false` wants its premise never to be true.
            if (formula->operands[1]->kind != FormulaKind::False)
                visit(formula->operands[1], add(formula->operands[0], place));
            return;
        }
        if (formula->plain)
            m_active.insert(formula->variables.begin(), formula->variables.end());
        if (speaksOfRuns(formula->kind))
            place = {nullptr, place.within};
        for (const FormulaPtr& operand : formula->operands)
            visit(operand, place);
    }

    Place add(FormulaPtr premise, const Place& place)
    {
        if (place.given && premise->plain)
            premise = build::allOf({place.given, premise});
        const std::vector<VariableId> free = freeVariables(*premise);
        if (std::ranges::any_of(free, [&](VariableId id) { return m_model.variables[id].sort == Sort::Set; }))
            return place;
        const bool atStart = place.atStart && premise->plain;
        premises.push_back({premise, probeOf(premise, atStart), place.within, atStart});
        return {premise->plain ? premise : place.given, premises.size() - 1, place.atStart};
    }

    Check probeOf(const FormulaPtr& premise, bool atStart)
    {
        const bool assumes = m_isProperty && !m_model.assumptions.empty();
        if (!assumes && premise->kind == FormulaKind::At && premise->operands[0]->plain)
            return reachable(premise->operands[0]); // `@` wants its values to be active.
        std::vector<VariableId> active;
        std::vector<VariableId> runWide;
        for (const VariableId id : freeVariables(*premise)) {
            const bool isActive =
                premise->plain && (!m_isProperty || m_active.contains(id) || needsActive(*premise, id));
            (isActive ? active : runWide).push_back(id);
        }
        if (!assumes && !atStart && premise->plain && runWide.empty())
            return reachable(premise);
        const FormulaPtr notNow = build::negation(build::exists(active, premise));
        // `previously true` is false at position 0, and keeps the outer quantifier run-wide.
        const FormulaPtr never =
            atStart ? build::anyOf({build::apply(FormulaKind::Previously, {build::truth(true)}), notNow})
                    : build::apply(FormulaKind::Always, {notNow});
        return {.kind = CheckKind::Property, .formula = build::forall(runWide, never)};
    }

    static Check reachable(const FormulaPtr& goal)
    {
        return {.kind = CheckKind::Reachable, .formula = build::exists(freeVariables(*goal), goal)};
    }

    /// Whether the plain formula can be true only of an active value.
    bool needsActive(const Formula& formula, VariableId variable)
    {
        if (m_model.types[m_model.variables[variable].type].closed)
            return true;
        const auto needs = [&](const FormulaPtr& operand) { return needsActive(*operand, variable); };
        if (formula.kind == FormulaKind::And || formula.kind == FormulaKind::Exists)
            return std::ranges::any_of(formula.operands, needs);
        if (formula.kind == FormulaKind::Or)
            return std::ranges::all_of(formula.operands, needs);
        for (size_t index = 0; index < formula.terms.size(); ++index) {
            if (isPathFrom(formula.terms[index], variable) && isFalseOfNone(formula, index))
                return true;
            if (formula.terms[index] != Term::variable(variable))
                continue;
            if (formula.kind == FormulaKind::Atom || formula.kind == FormulaKind::Older
                || formula.kind == FormulaKind::Active || formula.kind == FormulaKind::Enabled
                || (formula.kind == FormulaKind::Call
                    && parameterNeedsActive(m_model.queries[formula.symbol], index)))
                return true;
        }
        return false;
    }

    static bool isPathFrom(const Term& term, VariableId variable)
    {
        return term.kind == Term::Kind::Field && !term.operands().empty()
               && (term.operands()[0] == Term::variable(variable)
                   || isPathFrom(term.operands()[0], variable));
    }

    /// Whether the atom is false if this term of it is `none`, as a path from an absent value is.
    [[nodiscard]] bool isFalseOfNone(const Formula& atom, size_t index) const
    {
        if (atom.kind != FormulaKind::Equal)
            return atom.kind == FormulaKind::Atom || atom.kind == FormulaKind::Compare
                   || atom.kind == FormulaKind::Older;
        const Term& other = atom.terms[1 - index];
        return other.isConstant() || other.kind == Term::Kind::Number || other.kind == Term::Kind::Parameter;
    }

    bool parameterNeedsActive(const Query& query, size_t index)
    {
        const VariableId parameter = query.parameters[index];
        if (!m_needsActive.contains(parameter))
            m_needsActive.emplace(parameter, needsActive(*query.body, parameter));
        return m_needsActive.at(parameter);
    }

    const Model& m_model;
    bool m_isProperty;
    std::set<VariableId> m_active; ///< Bound by a plain quantifier.
    std::set<QueryId> m_visited;
    std::map<VariableId, bool> m_needsActive;
};

/// The truth, if any, with which an operator itself asks for something to happen in the end.
std::optional<bool> promisingTruth(FormulaKind kind, bool overPositions)
{
    switch (kind) {
    case FormulaKind::Eventually:
    case FormulaKind::Until: return true;
    case FormulaKind::Always:
    case FormulaKind::Unless:
    case FormulaKind::Releases: return false;
    case FormulaKind::Exists:
    case FormulaKind::Forall:
        return overPositions ? std::optional(kind == FormulaKind::Exists) : std::nullopt;
    case FormulaKind::True:
    case FormulaKind::False:
    case FormulaKind::Atom:
    case FormulaKind::Call:
    case FormulaKind::Equal:
    case FormulaKind::Active:
    case FormulaKind::Enabled:
    case NESTOR_DATA_KINDS:
    case FormulaKind::Deadlock:
    case FormulaKind::Not:
    case FormulaKind::And:
    case FormulaKind::Or:
    case FormulaKind::Implies:
    case FormulaKind::Iff:
    case FormulaKind::Fires:
    case FormulaKind::At:
    case FormulaKind::Next:
    case FormulaKind::Previously:
    case FormulaKind::Once:
    case FormulaKind::Historically:
    case FormulaKind::Since:
    case NESTOR_POSITION_KINDS: break;
    }
    return std::nullopt;
}

/// Whether the formula, or its negation, may ask for something to happen in the end.
bool promises(const Model& model, const Formula& formula, bool truth)
{
    if (formula.plain)
        return false;
    const bool overPositions = std::ranges::any_of(
        formula.variables, [&](VariableId id) { return model.variables[id].sort == Sort::Position; });
    const FormulaKind kind = formula.kind;
    if (promisingTruth(kind, overPositions) == truth)
        return true;
    if (kind == FormulaKind::Iff && !std::ranges::all_of(formula.operands, &Formula::plain))
        return true;
    for (size_t index = 0; index < formula.operands.size(); ++index) {
        const bool flips = kind == FormulaKind::Not || (kind == FormulaKind::Implies && index == 0);
        if (promises(model, *formula.operands[index], truth != flips))
            return true;
    }
    return false;
}

void addNamedActions(const Model& model, const Formula& formula, std::set<QueryId>& visited,
                     std::set<ActionId>& actions)
{
    forEachPart(formula, [&](const Formula& part) {
        if (part.kind == FormulaKind::Enabled || part.kind == FormulaKind::Fires)
            actions.insert(part.symbol);
        if (part.kind == FormulaKind::Call && visited.insert(part.symbol).second)
            addNamedActions(model, *model.queries[part.symbol].body, visited, actions);
    });
}

/// A promise that names no action may wait for any.
void addPromised(const Model& model, const Formula& assumed, std::set<ActionId>& actions)
{
    if (!promises(model, assumed, true))
        return;
    std::set<QueryId> visited;
    std::set<ActionId> named;
    addNamedActions(model, assumed, visited, named);
    for (ActionId action = 0; action < std::ssize(model.actions); ++action) {
        if (named.empty() || named.contains(action))
            actions.insert(action);
    }
}

} // namespace

std::vector<Premise> premisesOf(const Model& model, CheckId check)
{
    return PremiseFinder(model, model.checks[check]).premises;
}

std::vector<const Formula*> premisesOnRuns(const Formula& property)
{
    if (property.kind == FormulaKind::Implies)
        return build::joined({property.operands[0].get()}, premisesOnRuns(*property.operands[1]));
    std::vector<const Formula*> premises;
    if (property.kind == FormulaKind::Forall || property.kind == FormulaKind::And) {
        for (const FormulaPtr& operand : property.operands)
            premises = build::joined(std::move(premises), premisesOnRuns(*operand));
    }
    return premises;
}

std::vector<ActionId> actionsAwaitedBy(const Model& model, const std::vector<const Formula*>& assumed)
{
    std::set<ActionId> actions;
    for (const Formula* formula : assumed)
        addPromised(model, *formula, actions);
    return {actions.begin(), actions.end()};
}

} // namespace nestor
