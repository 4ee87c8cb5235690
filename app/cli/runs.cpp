#include "app/cli/paper_model.h"
#include "core/nested/reduction/all_runs.h"

namespace nestor::cli {
namespace {

int runRuns(const Arguments& arguments, const Console& console)
{
    Budget budget({}, console.stop);
    const ModelFile file = readModel(arguments, console);
    console.out << printWithAllRuns(paperModelOf(file, budget, console).model);
    return exitSuccess;
}

} // namespace

Command runsCommand()
{
    return {"runs",
            "Print a model with the MSO-FO formula of all its runs",
            "nestor runs running.dms",
            {modelOption(), setOption()},
            runRuns};
}

} // namespace nestor::cli
