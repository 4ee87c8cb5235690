// Decides the checks of a model, and prints each verdict with its trace.

#include "core/check/checker.h"
#include "core/report/wording.h"
#include "core/semantics/names.h"
#include "core/text/encoding.h"
#include "core/text/render.h"
#include "core/typing/load.h"

#include <iostream>
#include <numeric>

int main(int argc, char** argv)
{
    if (argc != 2) {
        std::cerr << "usage: verdicts MODEL\n";
        return 2;
    }
    const nestor::DecodedText file = nestor::readTextFile(argv[1]);
    if (file.error) {
        std::cerr << argv[1] << ": " << file.error->english() << '\n';
        return 2;
    }
    const nestor::LoadResult loaded = nestor::loadModel(file.text);
    std::cerr << nestor::renderDiagnostics(argv[1], file.text, loaded.diagnostics);
    if (!loaded.model)
        return 2;

    const nestor::Model& model = *loaded.model;
    std::vector<nestor::CheckId> checks(model.checks.size());
    std::iota(checks.begin(), checks.end(), 0);
    for (const nestor::CheckResult& result : nestor::runChecks(model, checks, {.limits = {.seconds = 60}})) {
        std::cout << model.checks[result.check].name << ": " << nestor::verdictText(model, result).english()
                  << '\n';
        if (!result.trace)
            continue;
        for (size_t index = 0; index < result.trace->steps.size(); ++index) {
            if (result.trace->loop == index)
                std::cout << "  and then, forever:\n";
            std::cout << "  " << nestor::stepText(model, result.trace->steps[index]) << '\n';
        }
    }
}
