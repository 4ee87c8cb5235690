#include "core/export/html.h"

#include "core/export/page.h"
#include "core/export/page_diagram.h"
#include "core/lifecycle/lifecycles.h"
#include "core/model/scenario.h"
#include "core/report/account.h"
#include "core/report/conclusion.h"
#include "core/report/reason.h"
#include "core/typing/model_files.h"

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

constexpr Look weakLook{"open", "?", NESTOR_TEXT("core", "too weak for --strict")};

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
    add(tally.upheld, {"good", "", NESTOR_TEXT("core", "as expected with no bound")});
    add(tally.unexpected, lookOf(Standing::Unexpected));
    add(tally.overturned, {"bad", "", NESTOR_TEXT("core", "not as expected with no bound")});
    add(tally.undecided, lookOf(Standing::Undecided));
    add(tally.weak, weakLook);
    add(tally.emptyModels, {"open", "", NESTOR_TEXT("core", "models with no checks")});
    add(tally.unreadModels, {"open", "", NESTOR_TEXT("core", "models not read")});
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

Markup reasonView(const Page& page, const Account& account)
{
    const std::optional<Reason> reason =
        briefReasonOf(page.model, account.check, *account.trace, *account.choices);
    if (!reason)
        return {};
    Markup content = tag("p", "", tag("b", "", page.say(reason->sentence)));
    for (const FairnessOffer& offer : reason->offers)
        content += tag("p", "", page.say(offer.message));
    return content;
}

Markup evidenceView(const Page& page, const Account& account)
{
    const Check& check = page.model.checks[account.check];
    Markup heading = tag("b", "", page.say({evidenceTitle(check)}));
    for (const Choice& choice : *account.choices)
        heading += " · " + page.say(choiceText(page.model, choice));
    for (const Message& conclusion : conclusionsOf(page.model, check, *account.trace, *account.choices))
        heading += " · " + page.say(conclusion);
    return reasonView(page, account) + tag("p", "", heading) + runView(page, *account.trace);
}

Markup groundsView(const Page& page, const ProofResult& proof)
{
    Markup lemmas;
    for (const std::string& lemma : proof.lemmas)
        lemmas += lemma + "\n";
    return tag("p", "", page.say(groundsText(proof)))
           + (lemmas.empty() ? Markup() : tag("pre", "lemmas", lemmas));
}

Markup remarkView(const Page& page, const Remark& remark, const Markup& lead = {})
{
    const Markup text = lead + page.say(remark.message);
    if (remark.stuck)
        return tag("p", "", text) + stuckView(page, *remark.stuck);
    return remark.run ? fold("remark", text, runView(page, *remark.run, remark.blockedStep))
                      : tag("p", "", text);
}

/// The check as it is written, from its name to the end of its formula.
std::string textOf(const Check& check, const SourceMap& sources)
{
    const SourceMap::Place place = sources.placeOf({check.range.begin, check.formula->range.end});
    const std::string_view source = sources.files()[place.file].text;
    // A formula's range leaves out the parentheses around all of it.
    const size_t next = source.find_first_not_of(") \t\r\n", place.range.end);
    const std::string_view text = source.substr(0, next).substr(place.range.begin);
    return std::string(text.substr(0, text.find_last_not_of(" \t\r\n") + 1));
}

Markup checkView(const Page& page, const Check& check, const SourceMap& sources)
{
    if (check.implicit)
        return tag("p", "",
                   page.say({NESTOR_TEXT("core", "Whatever a step stores fits the place where it goes.")}));
    if (check.scenario)
        return tag("pre", "", printScenario(page.model, check));
    return tag("pre", "", tag("b", "", keywordOf(check.kind)) + " " + textOf(check, sources));
}

Message effortText(const Account& account)
{
    const std::string seconds = fmt::format("{:.2f}", account.seconds);
    if (!account.bound)
        return {NESTOR_TEXT("core", "no bound · %1 s"), {seconds}};
    return {NESTOR_TEXT("core", "bound %1 · states: %2 · %3 s"),
            {std::to_string(*account.bound), std::to_string(account.states), seconds}};
}

Markup resultView(const Page& page, const Account& account, const SourceMap& sources)
{
    const Check& check = page.model.checks[account.check];
    const Look look = account.weak ? weakLook : lookOf(account.look);
    Markup verdict = page.say(account.text);
    if (check.expectFail)
        verdict += " " + tag("span", "note", page.say({NESTOR_TEXT("core", "(expected to fail)")}));
    const std::string standingText = page.say({look.pattern});
    const Markup summary =
        element("span",
                {{"class", std::string("sign ") + look.className}, {"role", "img"}, {"title", standingText}},
                look.sign)
        + tag("span", "name", check.name) + tag("span", std::string("verdict ") + look.className, verdict)
        + tag("span", "effort", page.say(effortText(account)));

    const std::string comment = commentOn(check, sources);
    Markup content = (comment.empty() ? Markup() : tag("p", "", comment)) + checkView(page, check, sources);
    if (account.trace)
        content += evidenceView(page, account);
    for (const Remark& remark : account.remarks)
        content += remarkView(page, remark);
    bool reserved = !account.remarks.empty();
    for (const Remark& remark : account.shared) {
        if (!isToldByVerdict(remark)) {
            content += remarkView(page, remark);
            reserved = true;
        }
    }
    if (account.proof && !account.trace)
        content += groundsView(page, *account.proof);
    // A reservation must not be folded away.
    return fold("check", summary, tag("div", "body", content),
                reserved || account.look != Standing::AsExpected);
}

Markup notesView(const Page& page, const ModelResults& checked)
{
    Markup content;
    for (const ModelNote& note : notesOn(checked)) {
        if (!note.checks.empty() && !isToldByVerdict(note.remark))
            continue;
        Markup lead;
        if (note.warning)
            lead = tag("b", "", page.say({NESTOR_TEXT("core", "Warning:")})) + " ";
        else if (!note.checks.empty())
            lead = tag("span", "name", checkNames(page.model, note)) + ": ";
        content += remarkView(page, note.remark, lead);
    }
    return content.empty()
               ? Markup()
               : fold("part", page.say({NESTOR_TEXT("core", "Notes")}), tag("div", "", content), true);
}

Markup modelView(const Report& report, size_t index, const HtmlOptions& options, const std::stop_token& stop)
{
    const ModelResults& checked = report.models[index];
    const std::unique_ptr<DiagramView> diagram = DiagramView::of(*checked.model, checked.diagram);
    const Page page{*checked.model, options, diagram.get()};
    const SourceMap sources = sourcesOf(checked.name, checked.source, page.model.included);
    Markup content = tag(
        "header", "", tag("h2", "", titleOf(checked)) + tallyView(tallyOf(checked, report.strict), options));
    for (const Account& account : accountsOf(checked, report.strict))
        content += resultView(page, account, sources);
    content += notesView(page, checked);
    if (diagram) {
        const std::string title = page.say({NESTOR_TEXT("core", "Diagram")});
        content += fold("part", title, diagram->drawing(title), true);
    }
    if (!page.model.lifecycles.empty()) {
        const auto highest = std::ranges::max_element(checked.results, {}, &CheckResult::bound);
        const int bound = checked.results.empty() ? page.model.bound : highest->bound;
        const Budget whole(options.lifecycleLimits);
        Lifecycles lifecycles = deriveLifecycles(page.model, bound, options.lifecycleLimits, stop,
                                                 surveyOptionsFor(page.model, checked.results).catalogue);
        explainIdleEdges(page.model, lifecycles, whole.rest(), stop);
        content += fold("part", page.say({NESTOR_TEXT("core", "Lifecycles")}),
                        lifecyclesView(page, lifecycles), true);
    }
    content +=
        fold("part", page.say({NESTOR_TEXT("core", "Text of the model")}), tag("pre", "", checked.source));
    for (const auto& file : page.model.included)
        content += fold("part", page.say({NESTOR_TEXT("core", "Text of the included file %1"), {file->path}}),
                        tag("pre", "", file->text));
    return element("article", {{"id", fmt::format("model-{}", index + 1)}}, content) + "\n";
}

Markup contentsView(const Report& report, const HtmlOptions& options)
{
    Markup content;
    for (size_t index = 0; index < report.models.size(); ++index) {
        const ModelResults& checked = report.models[index];
        content += element("a", {{"href", fmt::format("#model-{}", index + 1)}},
                           tag("span", "name", titleOf(checked))
                               + tallyView(tallyOf(checked, report.strict), options));
    }
    return tag("nav", "", content);
}

Markup omissionsView(const std::vector<Omission>& omissions, const HtmlOptions& options)
{
    Markup content =
        tag("header", "", tag("h2", "", options.translate({NESTOR_TEXT("core", "Without a result")})));
    for (const Omission& omission : omissions) {
        const char* missing = omission.bound == "none"
                                  ? NESTOR_TEXT("core", "%1: the job for %2 with no bound is missing")
                                  : NESTOR_TEXT("core", "%1: the job for %2 at bound %3 is missing");
        const Message title{omission.kind == Omission::Kind::MissingJob
                                ? missing
                                : NESTOR_TEXT("core", "%1 could not be checked"),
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
        tag("header", "",
            tag("h1", "", heading) + (options.date.empty() ? Markup() : tag("time", "note", options.date))
                + tallyView(tallyOf(report), options) + theme)
        + "\n";
    if (!report.omissions.empty())
        body += omissionsView(report.omissions, options);
    if (report.models.size() > 1)
        body += contentsView(report, options);
    for (size_t index = 0; index < report.models.size(); ++index)
        body += modelView(report, index, options, stop);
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
