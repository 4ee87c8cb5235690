#pragma once

#include "tests/support/random_model.h"
#include "tests/support/random_query.h"

namespace nestor::test {

/// An action's text, gathered clause by clause.
struct ActionDraft {
    bool bulk = false;
    Names parameters;
    std::vector<std::string> clauses;

    void when(const std::string& condition) { clauses.push_back("when " + condition); }
};

/// A model's text, gathered declaration by declaration.
struct ModelDraft {
    QueryWriter writer;
    RandomModelOptions options;
    std::string text;
    std::vector<Symbol> actions;

    /// Whether to use an extension here.
    bool extension(int percent) { return options.extensions && writer.dice.chance(percent); }
    /// Declares a relation, which random formulas and effects may then use.
    void addRelation(const Symbol& relation);
    void addAction(const ActionDraft& action);
};

/// Both declare all but the checks.
void writeFreeSystem(ModelDraft& draft);
void writeOneRunSystem(ModelDraft& draft);

} // namespace nestor::test
