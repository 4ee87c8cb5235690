#include "core/export/html.h"

#include "core/export/page.h"
#include "core/lifecycle/lifecycles.h"
#include "core/report/growth.h"
#include "core/report/wording.h"
#include "core/semantics/names.h"
#include "core/semantics/replay.h"

#include <fmt/core.h>

#include <algorithm>

namespace nestor {
namespace {

using namespace markup;

/// The page may load nothing, so opening it tells nobody.
constexpr const char* preamble = R"(<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<meta name="generator" content="Nestor">
)";

struct Look {
    const char* className;
    const char* sign;
    const char* pattern;
};

Look lookOf(Standing standing)
{
    switch (standing) {
    case Standing::AsExpected: return {"good", "✓", NESTOR_TEXT("core", "as expected")};
    case Standing::Unexpected: return {"bad", "✗", NESTOR_TEXT("core", "not as expected")};
    case Standing::Undecided: break;
    }
    return {"open", "?", NESTOR_TEXT("core", "unknown or vacuous")};
}

Markup tallyView(const Tally& tally, const HtmlOptions& options)
{
    Markup content;
    const auto add = [&](size_t count, const Look& look) {
        if (count > 0)
            content += tag("span", std::string("count ") + look.className,
                           options.translate({look.pattern}) + " " + tag("b", "", std::to_string(count)));
    };
    add(tally.asExpected, lookOf(Standing::AsExpected));
    add(tally.unexpected, lookOf(Standing::Unexpected));
    add(tally.undecided, lookOf(Standing::Undecided));
    add(tally.missingJobs, {"open", "", NESTOR_TEXT("core", "missing jobs")});
    add(tally.badModels, {"bad", "", NESTOR_TEXT("core", "models with errors")});
    return tag("div", "tally", content);
}

Markup fold(const char* className, const Markup& summary, const Markup& content, bool open = false)
{
    std::vector<Attribute> attributes{{"class", className}};
    if (open)
        attributes.emplace_back("open", "");
    return element("details", attributes, tag("summary", "", summary) + content) + "\n";
}

/// None if they are costly to find: the page can do without.
Assignment briefDecisiveValues(const Model& model, const Check& check, const Trace& trace)
{
    try {
        Budget budget({.memoryBytes = SIZE_MAX, .polls = mostPolls});
        return decisiveValues(model, replayToEnd(model, trace, budget).database, *check.formula, {}, budget);
    } catch (const Interrupted&) {
        return {};
    }
}

/// What the trace's last database, or its loop, amounts to.
Message conclusionOf(const Model& model, const Check& check, const Trace& trace)
{
    if (trace.loop)
        return growthText(model, briefLoopGrowth(model, trace));
    if (check.kind == CheckKind::Property)
        return {};
    const Assignment values = briefDecisiveValues(model, check, trace);
    if (values.empty())
        return {};
    return {check.kind == CheckKind::Reachable ? NESTOR_TEXT("core", "Met by %1.")
                                               : NESTOR_TEXT("core", "Broken by %1."),
            {assignmentText(model, values)}};
}

Markup evidenceView(const Page& page, const CheckResult& result)
{
    const Check& check = page.model.checks[result.check];
    Markup heading =
        tag("b", "",
            page.say({check.kind == CheckKind::Reachable ? NESTOR_TEXT("core", "Witness")
                                                         : NESTOR_TEXT("core", "Counterexample")}));
    for (const Choice& choice : result.choices)
        heading += " · " + page.say(choiceText(page.model, choice));
    if (const Message conclusion = conclusionOf(page.model, check, *result.trace);
        *conclusion.pattern != '\0')
        heading += " · " + page.say(conclusion);
    return tag("p", "", heading) + runView(page, *result.trace);
}

/// The check as it is written, from its name to the end of its formula.
std::string textOf(const Check& check, const std::string& source)
{
    // A formula's range leaves out the parentheses around all of it.
    const size_t next = source.find_first_not_of(") \t\r\n", check.formula->range.end);
    const std::string_view text = std::string_view(source).substr(0, next).substr(check.range.begin);
    return std::string(text.substr(0, text.find_last_not_of(" \t\r\n") + 1));
}

Markup resultView(const Page& page, const CheckResult& result, const std::string& source)
{
    const Check& check = page.model.checks[result.check];
    const Standing standing = standingOf(page.model, result);
    const Look look = lookOf(standing);
    Markup verdict = page.say(verdictText(page.model, result));
    if (check.expectFail)
        verdict += " " + tag("span", "note", page.say({NESTOR_TEXT("core", "(expected to fail)")}));
    const Message effort{
        NESTOR_TEXT("core", "bound %1 · states: %2 · %3 s"),
        {std::to_string(result.bound), std::to_string(result.states), fmt::format("{:.2f}", result.seconds)}};
    const std::string standingText = page.say({look.pattern});
    const Markup summary =
        element("span",
                {{"class", std::string("sign ") + look.className}, {"role", "img"}, {"title", standingText}},
                look.sign)
        + tag("span", "name", check.name) + tag("span", std::string("verdict ") + look.className, verdict)
        + tag("span", "effort", page.say(effort));

    Markup content = tag("pre", "", tag("b", "", keywordOf(check.kind)) + " " + textOf(check, source));
    if (result.trace)
        content += evidenceView(page, result);
    const std::vector<Remark> remarks = remarksOn(page.model, result);
    for (const Remark& remark : remarks) {
        const std::string text = page.say(remark.message);
        content += remark.run ? fold("remark", text, runView(page, *remark.run, remark.blockedStep))
                              : tag("p", "", text);
    }
    // The verdict's own words tell of the bound. Any other reservation must not be folded away.
    const bool reserved = remarks.size() > (result.blocked ? 1U : 0U);
    return fold("check", summary, tag("div", "body", content), reserved || standing != Standing::AsExpected);
}

Markup modelView(const ModelResults& checked, size_t index, const HtmlOptions& options,
                 const std::stop_token& stop)
{
    const Page page{*checked.model, options};
    Markup content = tag("header", "", tag("h2", "", checked.name) + tallyView(tallyOf(checked), options));
    for (const CheckResult& result : checked.results)
        content += resultView(page, result, checked.source);
    if (!page.model.lifecycles.empty()) {
        const auto highest = std::ranges::max_element(checked.results, {}, &CheckResult::bound);
        const int bound = checked.results.empty() ? page.model.bound : highest->bound;
        content += fold(
            "part", page.say({NESTOR_TEXT("core", "Lifecycles")}),
            lifecyclesView(page, deriveLifecycles(page.model, bound, options.lifecycleLimits, stop)), true);
    }
    content +=
        fold("part", page.say({NESTOR_TEXT("core", "Text of the model")}), tag("pre", "", checked.source));
    return element("article", {{"id", fmt::format("model-{}", index + 1)}}, content) + "\n";
}

Markup contentsView(const Report& report, const HtmlOptions& options)
{
    Markup content;
    for (size_t index = 0; index < report.models.size(); ++index) {
        const ModelResults& checked = report.models[index];
        content += element("a", {{"href", fmt::format("#model-{}", index + 1)}},
                           tag("span", "name", checked.name) + tallyView(tallyOf(checked), options));
    }
    return tag("nav", "", content);
}

Markup omissionsView(const std::vector<Omission>& omissions, const HtmlOptions& options)
{
    Markup content =
        tag("header", "", tag("h2", "", options.translate({NESTOR_TEXT("core", "Without a result")})));
    for (const Omission& omission : omissions) {
        const Message title = omission.kind == Omission::Kind::BadModel
                                  ? Message{NESTOR_TEXT("core", "%1 could not be checked"), {omission.model}}
                                  : Message{NESTOR_TEXT("core", "%1: the job for %2 at bound %3 is missing"),
                                            {omission.model, omission.check, omission.bound}};
        content += fold("part", options.translate(title), tag("pre", "", omission.reason), true);
    }
    return tag("article", "", content);
}

} // namespace

std::string writeHtml(const Report& report, const HtmlOptions& options, const std::stop_token& stop)
{
    const std::string heading = options.translate({NESTOR_TEXT("core", "Nestor report")});
    const std::string title = report.models.size() == 1 ? report.models[0].name + " – " + heading : heading;
    const Markup theme =
        element("button", {{"id", "theme"}}, options.translate({NESTOR_TEXT("core", "Light or dark")}));
    Markup body =
        tag("header", "", tag("h1", "", heading) + tallyView(tallyOf(report), options) + theme) + "\n";
    if (!report.omissions.empty())
        body += omissionsView(report.omissions, options);
    if (report.models.size() > 1)
        body += contentsView(report, options);
    for (size_t index = 0; index < report.models.size(); ++index)
        body += modelView(report.models[index], index, options, stop);
    body +=
        tag("p", "note",
            options.translate({NESTOR_TEXT(
                "core",
                "A verdict at bound b speaks of the runs whose steps touch only the b most recent values. "
                "Every counterexample and witness is a real run, with or without a bound.")}));

    const Markup head =
        Markup::trusted(preamble) + tag("title", "", title) + tag("style", "", Markup::trusted(pageStyle));
    return "<!DOCTYPE html>\n"
           + element("html", {{"lang", options.language}},
                     tag("head", "", head)
                         + tag("body", "", body + tag("script", "", Markup::trusted(pageScript))))
                 .str()
           + "\n";
}

} // namespace nestor
