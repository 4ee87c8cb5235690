#pragma once

#include "core/base/budget.h"
#include "core/base/diagnostic.h"

#include <span>

namespace nestor::fuzz {

/// Feeds any bytes to one reader, and to what follows it. It throws if a promise of that reader is broken.
struct Target {
    std::string_view name; ///< Also its folder in tests/fuzz/inputs.
    void (*read)(std::string_view text);
    bool takesBytes = false; ///< Otherwise it gets what decodeText() makes of them, as the programs do.

    void run(std::string_view bytes) const;
};

std::span<const Target> targets();

// For the targets themselves.

/// Counts polls, so that an input does the same on every machine.
constexpr Limits briefly{.polls = 20'000};

/// Each must have a sentence, lie within the text, and be fit to print.
void requireLocated(std::string_view text, const std::vector<Diagnostic>& diagnostics);

void readModel(std::string_view bytes);
void readQuery(std::string_view text);
void checkModel(std::string_view text);
void readTraceFile(std::string_view text);
void readCatalogueTrace(std::string_view text);
void readResultsFile(std::string_view text);
void readWordFile(std::string_view text);
void readNestedFormula(std::string_view text);
void readLtl(std::string_view text);
/// A form feed parts the files of one import.
void importFiles(std::string_view text);
void readDiagramFile(std::string_view text);
void readLayout(std::string_view bytes);
void serveEditor(std::string_view bytes);

} // namespace nestor::fuzz
