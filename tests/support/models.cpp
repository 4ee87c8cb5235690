#include "tests/support/models.h"

#include "core/text/render.h"
#include "core/typing/load.h"
#include "tests/support/files.h"

#include <stdexcept>

namespace nestor::test {

Model modelOf(std::string_view text)
{
    const LoadResult result = loadModel(text);
    if (!result.model)
        throw std::runtime_error(renderDiagnostics("model", text, result.diagnostics));
    return *result.model;
}

Model sharedModel(std::string_view fileName)
{
    return modelOf(readFile(sourcePath("tests/models") / fileName));
}

} // namespace nestor::test
