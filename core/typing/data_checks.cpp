#include "core/typing/data_checks.h"

#include "core/base/limits.h"
#include "core/model/arithmetic.h"
#include "core/model/data.h"
#include "core/model/print.h"
#include "core/model/stores.h"
#include "core/model/walk.h"
#include "core/typing/formula_typer.h"

#include <utility>

namespace nestor {
namespace {

bool hasType(const Term& term)
{
    return term.isVariable() || term.isConstant() || term.kind == Term::Kind::Field;
}

bool isOfPositions(const Model& model, const Formula& atom)
{
    return atom.terms[0].isVariable() && model.variables[atom.terms[0].id].sort != Sort::Data;
}

bool allowCombinations(const Model& model, std::span<const Term> terms, SourceRange range, Reporter& reporter)
{
    if (combinationsOf(model, unknownsOf(terms)) <= maxCombinations)
        return true;
    reporter.error("limit-combinations", range,
                   NESTOR_TEXT("core", "The numbers here can be combined in more than the limit of %1 ways. "
                                       "Narrow their ranges."),
                   maxCombinations);
    return false;
}

bool allowCounts(const Model& model, const Formula& comparison, Reporter& reporter)
{
    std::vector<Term> counts = unknownsOf(comparison.terms);
    std::erase_if(counts, [](const Term& unknown) { return unknown.kind != Term::Kind::Count; });
    return std::ranges::all_of(counts, [&](const Term& count) {
        const std::optional<int64_t> ceiling =
            ceilingOf(model, count, comparison.terms[0], comparison.terms[1]);
        if (!ceiling) {
            reporter.error("count-multiplied", comparison.range,
                           NESTOR_TEXT("core", "A count can be multiplied only by a number or a 'param'."));
        } else if (*ceiling > maxCounted + 1 && counts.size() > 1) {
            reporter.error("counts-compared", comparison.range,
                           NESTOR_TEXT("core",
                                       "Both counts can grow without limit, so no check could compare "
                                       "them. Compare each with a number, or keep their difference in "
                                       "a 'var'."));
        } else if (*ceiling > maxCounted + 1) {
            reporter.error("limit-count", comparison.range,
                           NESTOR_TEXT("core", "A count can be compared with numbers up to the limit of %1."),
                           maxCounted);
        }
        return ceiling && *ceiling <= maxCounted + 1;
    });
}

void checkStored(const Model& model, const Term& term, SourceRange range, Reporter& reporter)
{
    bool counts = false;
    forEachCounted(term, [&](const Formula&) { counts = true; });
    if (counts) {
        reporter.error("count-stored", range,
                       NESTOR_TEXT("core",
                                   "A count can be compared, but not stored. Take a parameter n, with "
                                   "'when n = count(...)'."));
    } else if (isArithmetic(term)) {
        allowCombinations(model, {&term, 1}, range, reporter);
    }
}

void checkRemoval(const Model& model, const Removal& removal, Reporter& reporter)
{
    const Type* type = hasType(removal.entity) ? &model.types[model.typeOf(removal.entity)] : nullptr;
    const std::string name = printTerm(model, removal.entity);
    if (!type || !type->entity) {
        reporter.error("not-an-entity", removal.range,
                       removal.entity.kind == Term::Kind::Field
                           ? NESTOR_TEXT("core", "'%1' is no entity. To empty it, write 'set %1 = none'.")
                           : NESTOR_TEXT("core", "'%1' is no entity. Name the facts to remove, as in "
                                                 "'del R(%1)'."),
                       name);
    } else if (model.relations[*type->entity].given) {
        reporter.error("write-to-given", removal.range,
                       NESTOR_TEXT("core", "'%1' is 'given', so no action can change it."),
                       model.relations[*type->entity].name);
    }
}

void checkCreations(const Model& model, const Action& action, Reporter& reporter)
{
    for (const NewVariable& created : action.newVariables) {
        const Variable& variable = model.variables[created.variable];
        const Type& type = model.types[variable.type];
        const auto creates = [&](const Atom& fact) {
            return fact.relation == type.entity && fact.terms[0] == Term::variable(created.variable);
        };
        if (!created.input && type.entity
            && std::ranges::none_of(action.effects.front().additions, creates)) {
            reporter.error("missing-field", variable.range,
                           NESTOR_TEXT("core", "'%1' is a new '%2'. Write 'fresh %1: %2 { ... }', with its "
                                               "fields."),
                           variable.name, type.name);
        }
    }
}

} // namespace

void checkNewVariableTypes(Model& model, Reporter& reporter)
{
    for (const Variable& variable : model.variables) {
        if (variable.optional && variable.type != unknownType && !model.types[variable.type].none) {
            model.types[variable.type].none = static_cast<ConstantId>(model.constants.size());
            model.constants.push_back({"none", variable.type, {}, Constant::Kind::None});
        }
    }
    for (const Action& action : model.actions) {
        for (const NewVariable& created : action.newVariables) {
            const Variable& variable = model.variables[created.variable];
            if (variable.type == unknownType)
                continue;
            Type& type = model.types[variable.type];
            if (isCatalogueType(type) && !created.input) {
                reporter.error("write-to-given", variable.range,
                               NESTOR_TEXT("core", "'%1' cannot be fresh: '%2' occurs in a 'given', so the "
                                                   "catalogue has all its values. Make it a parameter."),
                               variable.name, type.name);
            } else if (type.closed && !created.input) {
                reporter.error("fresh-enum", variable.range,
                               NESTOR_TEXT("core",
                                           "'%1' cannot be fresh: the enum '%2' has only its constants. "
                                           "Make it a parameter or an 'input'."),
                               variable.name, type.name);
            } else if (created.input && mayBeNew(model, created) && !std::exchange(type.kept, true)) {
                reporter.report(
                    Severity::Hint, "input-buries", variable.range,
                    sentence(NESTOR_TEXT("core", "Because of this input, values of type '%1' keep "
                                                 "their place in the window after they leave the "
                                                 "database, so older values stay buried."),
                             type.name));
            }
        }
    }
}

void checkOrders(const Model& model, const std::vector<FormulaPtr>& atoms, Reporter& reporter)
{
    for (const FormulaPtr& atom : atoms) {
        const auto isUnordered = [&](const Term& term) {
            return hasType(term) && !model.types[model.typeOf(term)].closed;
        };
        const auto isOfCatalogue = [&](const Term& term) {
            return hasType(term) && isCatalogueType(model.types[model.typeOf(term)]);
        };
        if (atom->kind == FormulaKind::Older
            && std::ranges::any_of(atom->terms, [&](const Term& term) { return isNumeric(model, term); })) {
            reporter.error("type-clash", atom->range,
                           NESTOR_TEXT("core", "Numbers have no age. Compare them with '<'."));
        } else if (atom->kind == FormulaKind::Older && std::ranges::all_of(atom->terms, isOfCatalogue)
                   && model.typeOf(atom->terms[0]) != model.typeOf(atom->terms[1])) {
            reporter.warning("age-of-catalogue", atom->range,
                             NESTOR_TEXT("core",
                                         "No step creates the values of a catalogue, so which of two types "
                                         "is older means nothing. Only one order is checked."));
        } else if (atom->kind == FormulaKind::Compare && !isOfPositions(model, *atom)
                   && std::ranges::any_of(atom->terms, isUnordered)) {
            const Term& term = *std::ranges::find_if(atom->terms, isUnordered);
            reporter.error("no-order", atom->range,
                           NESTOR_TEXT("core", "'%1' orders numbers, enums and positions, but not values of "
                                               "type '%2'. To ask which came first, write 'older(a, b)'."),
                           syntax::spellingOf(syntax::tokenOf(static_cast<Comparison>(atom->symbol))),
                           model.types[model.typeOf(term)].name);
        }
    }
}

void checkInferredRanges(const Model& model, const std::vector<FormulaPtr>& atoms, const Inference& inference,
                         Reporter& reporter)
{
    std::set<VariableId> refused;
    for (const FormulaPtr& atom : atoms) {
        for (size_t side = 0; atom->kind == FormulaKind::Equal && side < 2; ++side) {
            const Term& name = atom->terms[side];
            const Term& other = atom->terms[1 - side];
            if (!name.isVariable() || (!isArithmetic(other) && other.kind != Term::Kind::Count)
                || inference.hasWrittenRange(name.id) || !mayLeaveRange(model, other, model.typeOf(name))
                || !refused.insert(name.id).second)
                continue;
            const Variable& variable = model.variables[name.id];
            reporter.error("narrow-range", variable.range,
                           NESTOR_TEXT("core",
                                       "'%1' equals '%2', which need not lie in %3, the range that its "
                                       "other uses suggest. Write the range that you mean, as in "
                                       "'%1: 0..9'."),
                           variable.name, printTerm(model, other), model.types[variable.type].name);
        }
    }
}

void checkDataAtoms(const Model& model, const std::vector<FormulaPtr>& atoms, Reporter& reporter)
{
    checkOrders(model, atoms, reporter);
    std::set<SourceRange> refused; // The members of one `in` share a range.
    for (const FormulaPtr& atom : atoms) {
        const std::span<const Term> terms = atom->terms;
        if (refused.contains(atom->range) || isOfPositions(model, *atom))
            continue;
        bool allowed = true;
        if (atom->kind == FormulaKind::Equal || atom->kind == FormulaKind::Compare) {
            const std::optional<size_t> solved =
                atom->kind == FormulaKind::Equal ? solvedSide(terms[0], terms[1]) : std::nullopt;
            allowed = allowCounts(model, *atom, reporter)
                      && allowCombinations(model, solved ? terms.subspan(1 - *solved, 1) : terms, atom->range,
                                           reporter);
        } else {
            allowed = std::ranges::all_of(terms, [&](const Term& term) {
                return !isArithmetic(term) || allowCombinations(model, {&term, 1}, atom->range, reporter);
            });
        }
        if (!allowed)
            refused.insert(atom->range);
    }
}

void checkStores(const Model& model, Reporter& reporter)
{
    for (const Type& type : model.types) {
        if (type.entity && isCatalogueType(type) && !model.relations[*type.entity].given) {
            reporter.warning(
                "entity-in-given", type.range,
                NESTOR_TEXT("core", "'%1' occurs in a 'given', so no action can create one, and only its "
                                    "constants exist. Write 'given entity %1', and keep what changes "
                                    "in a relation."),
                type.name);
        }
    }
    for (const Action& action : model.actions) {
        checkCreations(model, action, reporter);
        std::map<RelationId, size_t> settings;
        for (const Effect& effect : action.effects) {
            for (const std::vector<Atom>* facts : {&effect.deletions, &effect.additions}) {
                for (const Atom& fact : *facts) {
                    for (const Term& term : fact.terms)
                        checkStored(model, term, fact.range, reporter);
                }
            }
            for (const Setting& setting : effect.settings) {
                checkStored(model, setting.value, setting.range, reporter);
                if (++settings[setting.field] == maxSettings + 1) {
                    reporter.error("limit-settings", setting.range,
                                   NESTOR_TEXT("core", "'%1' sets '%2' in more than the limit of %3 places."),
                                   action.name, model.relations[setting.field].name, maxSettings);
                }
            }
            for (const Removal& removal : effect.removals)
                checkRemoval(model, removal, reporter);
        }
    }
}

void addMisfitCheck(Model& model, std::optional<SourceRange> expected, Reporter& reporter)
{
    std::vector<FormulaPtr> misfits;
    for (ActionId action = 0; action < std::ssize(model.actions); ++action) {
        if (const std::optional<SourceRange> store = doubtfulStore(model, model.actions[action]))
            misfits.push_back(makeFormula({.kind = FormulaKind::Misfit, .symbol = action, .range = *store}));
    }
    if (misfits.empty() && !expected)
        return;
    if (const std::optional<CheckId> own = findByName(model.checks, misfitCheckName)) {
        reporter.report(
            expected ? Severity::Error : Severity::Warning, "hides-in-range", model.checks[*own].range,
            sentence(NESTOR_TEXT("core", "This check hides the one that looks for steps that would "
                                         "store what does not fit. Give it another name than '%1'."),
                     misfitCheckName));
        return;
    }
    const SourceRange range = misfits.empty() ? expected.value_or(SourceRange()) : misfits.front()->range;
    for (FormulaPtr& misfit : misfits)
        misfit = negatedIf(true, misfit);
    model.checks.push_back(
        {.name = std::string(misfitCheckName),
         .formula = combine(misfits.empty() ? FormulaKind::True : FormulaKind::And, misfits, range),
         .expectFail = expected.has_value(),
         .range = range,
         .implicit = true});
}

} // namespace nestor
