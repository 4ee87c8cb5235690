#pragma once

#include "core/semantics/steps.h"

#include <map>

// A run in words, which outlives its model and can be fitted to an edited one.

namespace nestor {

struct RunSketch {
    /// A variable or a column, with its value as valueId() writes it.
    struct Slot {
        std::string name;
        std::string type;
        std::string value;
    };

    /// A step or a fact.
    struct Entry {
        std::string name;
        std::vector<Slot> values;
        std::vector<Slot> newValues; ///< Of fresh and input variables.
    };

    /// What the model declared, in order. By these a name that is gone is paired with one that is new.
    struct Names {
        std::vector<std::string> types;
        std::vector<std::string> constants;
        std::vector<std::string> relations;
        std::vector<std::string> actions;
        std::vector<std::string> checks;
    };

    std::optional<int> bound;
    std::optional<size_t> loop;
    std::vector<Entry> steps;
    std::vector<Slot> catalogueValues;
    std::vector<Entry> catalogueFacts;
    std::string check; ///< The one that the run breaks or reaches, if any.
    Names names;
    std::map<std::string, int> parameters; ///< Those that were overridden.
};

[[nodiscard]] RunSketch sketchOf(const Model& model, const Trace& trace, std::optional<CheckId> check = {});

struct FittedRun {
    Trace trace; ///< It need not fire.
    std::optional<CheckId> check;
    std::vector<Message> notes; ///< What was guessed.
};

/// Follows renamed declarations and variables, and drops what the model no longer has. A variable that is new
/// gets a value with which the run goes on as far as it can and, if there is a choice, still settles its
/// check. The message says why some step has no counterpart. Throws Interrupted at a limit.
[[nodiscard]] std::variant<FittedRun, Message> fit(const Model& model, const RunSketch& sketch,
                                                   Budget& budget);

} // namespace nestor
