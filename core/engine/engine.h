#pragma once

#include "core/base/budget.h"
#include "core/engine/certificate.h"
#include "core/engine/obstacle.h"
#include "core/model/trace.h"

#include <variant>

// An engine only searches. What it finds is a claim, which core/check confirms and turns into a verdict.

namespace nestor::engine {

/// The finite runs to a database where a plain, closed formula has the wanted truth.
struct ReachQuery {
    const Formula* goal = nullptr;
    bool wanted = true;
};

/// The infinite runs that are asked for.
struct RunQuery {
    const Formula* refuted = nullptr; ///< A property that is false of them, if any.
    std::vector<const Formula*> assumed;
    std::vector<Fairness> fairness;

    [[nodiscard]] bool assumes() const { return !assumed.empty() || !fairness.empty(); }
};

/// "Is there such a run?" It points into the model.
using Question = std::variant<ReachQuery, RunQuery>;

/// The runs that would be the check's counterexample, or its witness.
[[nodiscard]] Question questionOf(const Model& model, const Check& check);

/// Why there is no such run, if the judge agrees.
struct Argument {
    Certificate certificate;
    std::vector<FormulaPtr> lemmas; ///< For a ReachQuery, over the variables of `vocabulary`.
    std::shared_ptr<const Model> vocabulary;
    bool usesAssumptions = false;
};

/// With nothing set, the engine could not tell.
struct Finding {
    std::optional<Trace> trace;
    std::vector<Choice> choices; ///< For the outer quantifiers of a refuted property.
    bool byWalking = false; ///< A random walk came upon the trace.

    bool exhausted = false; ///< There is no such run among those that the engine searches.
    bool sawAllRuns = false; ///< Moreover, it knows those to be all the runs there are.
    std::optional<Argument> argument;

    std::optional<StuckStep> stuck;
    std::optional<Trace> prefix; ///< No infinite run that starts so has the property.
    std::optional<Obstacle> obstacle;
};

class Engine {
public:
    virtual ~Engine() = default;

    /// Throws Interrupted at a limit.
    [[nodiscard]] virtual Finding find(const Question& question) = 0;
    /// The judge has not accepted the argument that was last found.
    virtual void hear(const Objection&) {}
};

} // namespace nestor::engine
