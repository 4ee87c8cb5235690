#include "app/cli/paper_model.h"

#include "core/nested/reduction/run_alphabet.h"

namespace nestor::cli {

Model paperModelOf(const ModelFile& file)
{
    if (!isPaperModel(file.model))
        throw BadInput(file.source.name
                       + ": error: This needs a model with no constants, types or extensions.");
    return file.model;
}

} // namespace nestor::cli
