#include "core/check/explore.h"
#include "app/cli/inputs.h"
#include "app/cli/terminal.h"
#include "core/formats/results_json.h"
#include "core/json/json.h"
#include "core/report/wording.h"

namespace nestor::cli {
namespace {

constexpr int64_t greatestDepth = 1'000'000'000;

std::string asJson(const Exploration& found)
{
    JsonMembers members{{"configurations", std::to_string(found.configurations)},
                        {"complete", jsonBoolean(found.complete)}};
    if (found.catalogue)
        members.emplace_back("catalogue", jsonInteger(found.catalogue));
    if (found.stopReason)
        members.emplace_back("reason", jsonString(reasonKey(*found.stopReason)));
    return jsonObject(members);
}

std::string asText(const Exploration& found, int bound, std::optional<size_t> depth)
{
    const std::string count =
        counted(found.configurations, "configuration") + " at bound " + std::to_string(bound)
        + (found.catalogue ? " and catalogue size " + std::to_string(*found.catalogue) : "");
    if (found.stopReason)
        return "At least " + count + ". " + stopText(*found.stopReason, found.stopDetail).english();
    if (found.complete)
        return count + ", and there are no more.";
    return count + " within " + counted(depth.value_or(0), "step") + "; there may be more beyond.";
}

int runExplore(const Arguments& arguments, const Console& console)
{
    const ExploreOptions options{boundOf(arguments), arguments.integer("--depth", 0, greatestDepth),
                                 threadsOf(arguments), limitsOf(arguments), catalogueOf(arguments)};
    const Model model = readModel(arguments, console).model;
    ProgressLine progress(console);
    const Exploration found = explore(model, options, console.stop, [&](size_t count) {
        progress.show("Exploring: " + counted(count, "configuration"));
    });
    progress.clear();
    console.out << (arguments.has("--json")
                        ? asJson(found)
                        : asText(found, options.bound.value_or(model.bound), options.depth))
                << '\n';
    return found.stopReason ? exitUndecided : exitSuccess;
}

} // namespace

Command exploreCommand()
{
    return {
        "explore", "Count the reachable databases, up to renaming",
        "nestor explore booking.dms --bound 3 --depth 8",
        withLimitOptions({modelOption(),
                          setOption(),
                          boundOption(),
                          catalogueOption(),
                          {"--depth", "D", "Count only those within D steps; without it there may be no end"},
                          jsonOption()}),
        runExplore};
}

} // namespace nestor::cli
