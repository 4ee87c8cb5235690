#include "tests/fuzz/targets.h"

#include "core/base/ensure.h"
#include "core/text/encoding.h"
#include "core/text/render.h"

#include <array>

namespace nestor::fuzz {

void Target::run(std::string_view bytes) const
{
    try {
        if (takesBytes)
            read(bytes);
        else if (const DecodedText decoded = decodeText(bytes); !decoded.error)
            read(decoded.text);
    } catch (const Interrupted& interrupted) {
        ensure(interrupted.reason != StopReason::InternalError, interrupted.what());
    }
}

std::span<const Target> targets()
{
    // The importers are told apart by content, so their seeds alone steer the fuzzer to each.
    static constexpr std::array all{
        Target{"lsp", serveEditor, true},    Target{"catalogue", readCatalogueTrace},
        Target{"model", readModel, true},    Target{"query", readQuery},
        Target{"check", checkModel},         Target{"trace", readTraceFile},
        Target{"results", readResultsFile},  Target{"word", readWordFile},
        Target{"nested", readNestedFormula}, Target{"ltl", readLtl},
        Target{"pddl", importFiles},         Target{"pnml", importFiles},
        Target{"machine", importFiles},      Target{"layout", readLayout, true},
        Target{"bpmn", readDiagramFile},
    };
    return all;
}

void requireLocated(std::string_view text, const std::vector<Diagnostic>& diagnostics)
{
    const auto require = [&](const Message& message, SourceRange range) {
        ensure(!message.english().empty(), "a diagnostic says nothing");
        ensure(range.begin <= range.end && range.end <= text.size(), "a diagnostic lies outside its text");
    };
    for (const Diagnostic& diagnostic : diagnostics) {
        require(diagnostic.message, diagnostic.range);
        for (const Note& note : diagnostic.notes)
            require(note.message, note.range);
    }
    const std::string shown = renderDiagnostics("file", text, diagnostics);
    ensure(decodeText(shown).text == shown, "a diagnostic is not UTF-8");
    ensure(shown.find('\x1b') == std::string::npos, "a diagnostic lets the file steer the terminal");
}

} // namespace nestor::fuzz
