#include "app/cli/paper_model.h"

#include "core/nested/reduction/paper_form.h"
#include "core/text/render.h"

namespace nestor::cli {

PaperModel paperModelOf(const ModelFile& file, Budget& budget, const Console& console)
{
    const Lowering lowered = paperFormOf(file.model, budget);
    const std::string report =
        renderDiagnostics(file.sources(), lowered.diagnostics, {.colour = console.errorColour});
    if (!lowered.model)
        throw BadInput(report);
    console.err << report;
    return {*lowered.model, lowered.extraBound};
}

} // namespace nestor::cli
