#pragma once

#include "core/base/budget.h"
#include "core/model/model.h"

#include <map>

// The one place where notation is translated. Engines search a plain form, and what they find is confirmed
// on the model itself, which the plain semantics reads as it is written.

namespace nestor {

/// A model with no paths, numbers, `none`, settings or removals, and so with no kinds of term but those of
/// the paper. Of the kinds of formula, it adds only Older and AtLeast; and it may have catalogues.
///
/// Every id of the original stays valid and names the same thing, so a step, a trace or a catalogue of one is
/// that of the other, with the same `needs`. Relations and variables are added at the end. The `none` of a
/// type is an ordinary constant here, which no fact holds.
struct PlainForm {
    /// What an added relation says of its arguments, in the original's notation.
    struct Meaning {
        std::vector<VariableId> parameters;
        FormulaPtr formula;
    };

    std::shared_ptr<const Model> model;
    /// For each added relation. One is a rigid table of numbers, or else the proposition that a step adds if
    /// its inputs do not fit, which an added constraint forbids.
    std::map<RelationId, Meaning> added;
    std::vector<ConstantId> nones; ///< The constants that stand for `none`.
};

/// Whether the model has any notation to translate.
[[nodiscard]] bool hasNotation(const Model& model);

/// For a model with no notation, a copy. Throws Interrupted at a limit.
[[nodiscard]] PlainForm plainForm(const Model& model, Budget& budget);

/// A formula over the plain form's relations as the user would write it, with paths and comparisons. Its
/// variables are those of `vocabulary`, which extends the plain form's model; print it with that.
[[nodiscard]] FormulaPtr inUsersWords(const PlainForm& form, const Model& vocabulary, const Formula& formula);

/// An AtLeast as quantifiers over so many different answers. It adds their variables to the model.
[[nodiscard]] FormulaPtr spelledOut(Model& model, const Formula& atLeast, Budget& budget);

} // namespace nestor
