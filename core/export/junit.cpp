#include "core/export/junit.h"

#include "core/export/markup.h"
#include "core/report/results_json.h"
#include "core/report/wording.h"
#include "core/semantics/names.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace nestor {
namespace {

using namespace markup;

constexpr size_t stepsAtEachEnd = 100;

struct Suite {
    std::string name;
    Markup cases;
    int tests = 0;
    int failures = 0;
    int errors = 0;
    double seconds = 0;

    [[nodiscard]] Markup as(const char* tagName) const
    {
        return element(tagName,
                       {{"name", name},
                        {"tests", tests},
                        {"failures", failures},
                        {"errors", errors},
                        {"time", fmt::format("{:.3f}", seconds)}},
                       "\n" + cases)
               + "\n";
    }

    void addCase(const std::string& caseName, double time, const Markup& content)
    {
        cases += "  "
                 + element("testcase",
                           {{"classname", name}, {"name", caseName}, {"time", fmt::format("{:.3f}", time)}},
                           content)
                 + "\n";
        ++tests;
        seconds += time;
    }
};

std::string stepsText(const Model& model, const Trace& trace)
{
    std::string text;
    for (size_t index = 0; index < trace.steps.size(); ++index) {
        if (trace.loop == index)
            text += "Then this loop, forever:\n";
        if (index < stepsAtEachEnd || index + stepsAtEachEnd >= trace.steps.size())
            text += fmt::format("  {}. {}\n", index + 1, stepText(model, trace.steps[index]));
        else if (index == stepsAtEachEnd)
            text += "  ...\n";
    }
    return text;
}

std::string detailsOf(const Model& model, const CheckResult& result, const std::string& headline)
{
    std::string text = headline + "\n";
    for (const Choice& choice : result.choices)
        text += "With " + choiceText(model, choice).english() + "\n";
    if (result.trace)
        text += stepsText(model, *result.trace);
    for (const Remark& remark : remarksOn(model, result))
        text += remark.message.english() + "\n";
    return text;
}

/// `several` says that the check has results at more than one bound.
void addResult(const Model& model, const CheckResult& result, bool several, Suite& suite)
{
    const Check& check = model.checks[result.check];
    const std::string headline = headlineText(model, result);
    const Markup details = detailsOf(model, result, headline);
    const std::vector<Attribute> fault{{"message", headline}, {"type", verdictKey(result.verdict)}};
    Markup content;
    switch (standingOf(model, result)) {
    case Standing::AsExpected: content = element("system-out", {}, details); break;
    case Standing::Unexpected:
        content = element("failure", fault, details);
        ++suite.failures;
        break;
    case Standing::Undecided:
        content = element("error", fault, details);
        ++suite.errors;
        break;
    }

    suite.addCase(several ? fmt::format("{} at bound {}", check.name, result.bound) : check.name,
                  result.seconds, content);
}

void addOmission(const Omission& omission, Suite& suite)
{
    const bool badModel = omission.kind == Omission::Kind::BadModel;
    const std::string message = omission.reason.substr(0, omission.reason.find('\n'));
    suite.addCase(
        badModel ? "the model loads" : omission.check + " at bound " + omission.bound, 0,
        element("error", {{"message", message}, {"type", omissionKey(omission.kind)}}, omission.reason));
    ++suite.errors;
}

} // namespace

std::string writeJUnit(const Report& report)
{
    std::vector<Suite> suites;
    std::map<std::string_view, size_t> suiteOfModel;
    for (const ModelResults& checked : report.models) {
        suiteOfModel.emplace(checked.name, suites.size());
        Suite& suite = suites.emplace_back(Suite{checked.name});
        std::vector<int> counts(checked.model->checks.size());
        for (const CheckResult& result : checked.results)
            ++counts[result.check];
        for (const CheckResult& result : checked.results)
            addResult(*checked.model, result, counts[result.check] > 1, suite);
    }
    for (const Omission& omission : report.omissions) {
        const auto [entry, isNew] = suiteOfModel.emplace(omission.model, suites.size());
        if (isNew)
            suites.push_back({omission.model});
        addOmission(omission, suites[entry->second]);
    }
    Suite all{"nestor"};
    for (const Suite& suite : suites) {
        all.cases += suite.as("testsuite");
        all.tests += suite.tests;
        all.failures += suite.failures;
        all.errors += suite.errors;
        all.seconds += suite.seconds;
    }
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + all.as("testsuites").str();
}

} // namespace nestor
