#include "tests/support/models.h"

#include "core/text/render.h"
#include "core/typing/load.h"
#include "tests/support/files.h"
#include "tests/support/random_model.h"
#include "tests/support/random_property.h"

#include <algorithm>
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

std::vector<std::string> assortedModelTexts(int randomOnes)
{
    std::vector<std::string> texts;
    for (const auto& entry : std::filesystem::directory_iterator(sourcePath("tests/models"))) {
        if (entry.path().extension() == ".dms")
            texts.push_back(readFile(entry.path()));
    }
    std::ranges::sort(texts);
    for (int seed = 0; seed < randomOnes; ++seed) {
        const std::string text = randomModelText(seed);
        texts.push_back(text + "\nproperty random_one: " + randomPropertyText(modelOf(text), seed) + "\n");
    }
    return texts;
}

} // namespace nestor::test
