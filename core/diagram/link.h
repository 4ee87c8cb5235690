#pragma once

#include "core/import/bpmn/process_net.h"
#include "core/semantics/database.h"
#include "core/typing/load_options.h"

namespace nestor::bpmn {

/// A diagram, with the parts of a model that stand for it. They are found by name, so the model may have
/// gained guards, effects, parameters, columns and declarations since it was imported.
struct LinkedDiagram {
    std::string text;
    Diagram diagram;
    ProcessNet net;
    std::vector<std::optional<RelationId>> relations; ///< By place.
    std::vector<std::optional<ActionId>> actions; ///< By move.
};

struct LoadedDiagram {
    std::shared_ptr<const LinkedDiagram> linked; ///< Null if the model names none, or it cannot be read.
    std::vector<Diagnostic> warnings; ///< At the model's declaration.
};

/// Reads the file that the model names. Both throw Interrupted at a limit.
[[nodiscard]] LoadedDiagram loadDiagram(const Model& model, const LoadOptions& options, Budget& budget);
/// The same from a copy of that file.
[[nodiscard]] LoadedDiagram linkDiagram(const Model& model, std::string text, Budget& budget);

/// The tokens of one case in one place.
struct Heap {
    int place = 0;
    std::optional<Value> owner; ///< Of the type `Case`, if the place has such a column.
    size_t count = 0;
};

/// By place, and then from the oldest case on.
[[nodiscard]] std::vector<Heap> heapsIn(const Model& model, const LinkedDiagram& linked,
                                        const Database& database);

/// The case that a step is about.
[[nodiscard]] std::optional<Value> caseOf(const Model& model, const Step& step);

} // namespace nestor::bpmn
