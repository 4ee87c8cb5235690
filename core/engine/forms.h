#pragma once

#include "core/engine/engine.h"
#include "core/plain/plain_form.h"

#include <map>
#include <set>

namespace nestor::engine {

/// A model as it is written, on which findings are confirmed, and its plain form, which the engines search.
/// With no notation the two are one. Threads may share it.
class Forms {
public:
    /// The model must outlive it. Throws Interrupted at a limit.
    Forms(const Model& model, Budget& budget);

    [[nodiscard]] const Model& written() const { return m_written; }
    [[nodiscard]] const Model& plain() const { return m_form.model ? *m_form.model : m_written; }
    /// The constants of the plain form that stand for `none`. No fact holds one.
    [[nodiscard]] const std::vector<ConstantId>& nones() const { return m_form.nones; }

    /// A question about the plain form's checks and assumptions, as one about those that are written.
    [[nodiscard]] Question asWritten(Question question) const;
    /// Prints a formula of the plain form in the user's words. `vocabulary` is that form, or extends it.
    [[nodiscard]] std::string wording(const Model& vocabulary, const Formula& formula) const;
    /// Leaves out of a finding what only the plain form has.
    void restrictToWritten(Finding& finding) const;

private:
    [[nodiscard]] const Formula* originalOf(const Formula* formula) const;

    const Model& m_written;
    PlainForm m_form;
    std::map<const Formula*, const Formula*> m_originals;
};

/// The pairs of types that `older` compares in a plain form, the lesser id first.
[[nodiscard]] std::set<std::pair<TypeId, TypeId>> typesComparedByAge(const Model& model);

/// Whether every step of the action puts the new variable in a fact.
[[nodiscard]] bool isSurelyStored(const Action& action, VariableId variable);

} // namespace nestor::engine
