#include "app/cli/paper_model.h"
#include "core/model/print.h"
#include "core/nested/reduction/all_runs.h"

namespace nestor::cli {
namespace {

int runRuns(const Arguments& arguments, const Console& console)
{
    Budget budget({}, console.stop);
    Model model = paperModelOf(readModel(*arguments.text("MODEL"), console), budget, console).model;
    model.checks.clear();
    model.assumptions.clear();
    model.fairness.clear();
    console.out << printModel(model) << '\n' << allRunsProperty(model);
    return exitSuccess;
}

} // namespace

Command runsCommand()
{
    return {"runs",
            "Print a model with the MSO-FO formula of all its runs",
            "nestor runs running.dms",
            {modelOption()},
            runRuns};
}

} // namespace nestor::cli
