#include "core/export/junit.h"

#include "core/export/markup.h"
#include "core/formats/results_json.h"
#include "core/report/account.h"
#include "core/report/changes.h"
#include "core/report/conclusion.h"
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
    std::string notes;

    [[nodiscard]] Markup as(const char* tagName) const
    {
        return element(tagName,
                       {{"name", name},
                        {"tests", tests},
                        {"failures", failures},
                        {"errors", errors},
                        {"time", fmt::format("{:.3f}", seconds)}},
                       "\n" + cases
                           + (notes.empty() ? Markup() : "  " + element("system-out", {}, notes) + "\n"))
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
    const std::optional<Message> catalogue = catalogueText(model, trace.catalogue);
    std::string text = catalogue ? catalogue->english() + "\n" : "";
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

std::string remarkText(const Model& model, const Remark& remark)
{
    std::string text = remark.message.english() + "\n";
    if (remark.stuck) {
        for (const Phrase& fact : factPhrases(model, remark.stuck->database.facts()))
            text += "  " + phraseText(fact) + "\n";
        text += "Then " + stepText(model, remark.stuck->step) + "\n";
    }
    if (remark.kind == Remark::Kind::Prefix)
        text += stepsText(model, *remark.run);
    return text;
}

std::string detailsOf(const Model& model, const Account& account)
{
    std::string text = account.headline + "\n";
    if (account.look != account.standing)
        text += "Without --strict, this case speaks of the model's bound only.\n";
    if (account.trace) {
        for (const Choice& choice : *account.choices)
            text += "With " + choiceText(model, choice).english() + "\n";
        text += stepsText(model, *account.trace);
        for (const Message& conclusion :
             conclusionsOf(model, model.checks[account.check], *account.trace, *account.choices))
            text += conclusion.english() + "\n";
    } else if (account.proof) {
        text += groundsText(*account.proof).english() + "\n";
        for (const std::string& lemma : account.proof->lemmas)
            text += "  " + lemma + "\n";
    }
    for (const Remark& remark : account.remarks)
        text += remarkText(model, remark);
    // A case is often read alone. Its verdict tells of the bound, but not of the rest.
    for (const Remark& remark : account.shared)
        text += isToldByVerdict(remark) ? "" : remarkText(model, remark);
    return text;
}

std::string notesText(const ModelResults& checked)
{
    std::string text;
    for (const ModelNote& note : notesOn(checked)) {
        if (isToldByVerdict(note.remark))
            text += checkNames(*checked.model, note) + ": " + note.remark.message.english() + "\n";
        else if (note.checks.empty())
            text += note.remark.message.english() + "\n"
                    + (note.remark.run ? stepsText(*checked.model, *note.remark.run) : "");
    }
    return text;
}

/// `several` says that the check has more than one result.
void addResult(const Model& model, const Account& account, bool several, Suite& suite)
{
    const std::string& name = model.checks[account.check].name;
    const Markup details = detailsOf(model, account);
    const Verdict verdict = account.proof && account.standing == proofStanding(model, *account.proof)
                                ? account.proof->verdict
                                : account.verdict;
    const std::vector<Attribute> fault{{"message", account.headline},
                                       {"type", account.weak ? "weak" : verdictKey(verdict)}};
    Markup content;
    switch (account.standing) {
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
    suite.addCase(several ? jobName(name, account.bound ? std::to_string(*account.bound) : "none") : name,
                  account.seconds, content);
}

void addError(const std::string& name, const char* type, const std::string& reason, Suite& suite)
{
    suite.addCase(
        name, 0,
        element("error", {{"message", reason.substr(0, reason.find('\n'))}, {"type", type}}, reason));
    ++suite.errors;
}

void addModel(const ModelResults& checked, bool strict, Suite& suite)
{
    const std::vector<Account> accounts = accountsOf(checked, strict);
    std::vector<int> counts(checked.model->checks.size());
    for (const Account& account : accounts)
        ++counts[account.check];
    for (const Account& account : accounts)
        addResult(*checked.model, account, counts[account.check] > 1, suite);
    if (strict && counts.empty())
        addError("the model has checks", "no checks", "The model has no checks.", suite);
    suite.notes = notesText(checked);
}

} // namespace

std::string writeJUnit(const Report& report)
{
    std::vector<Suite> suites;
    std::map<std::string_view, size_t> suiteOfModel;
    for (const ModelResults& checked : report.models) {
        suiteOfModel.emplace(checked.name, suites.size());
        addModel(checked, report.strict, suites.emplace_back(Suite{titleOf(checked)}));
    }
    for (const Omission& omission : report.omissions) {
        const auto [entry, isNew] = suiteOfModel.emplace(omission.model, suites.size());
        if (isNew)
            suites.push_back({omission.model});
        addError(omission.kind == Omission::Kind::MissingJob ? jobName(omission.check, omission.bound)
                                                             : "the model loads",
                 omissionKey(omission.kind), omission.reason, suites[entry->second]);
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
