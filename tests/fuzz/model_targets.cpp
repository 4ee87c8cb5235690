// The targets that read the modelling language.

#include "core/base/ensure.h"
#include "core/check/checker.h"
#include "core/editing/completion.h"
#include "core/editing/edits.h"
#include "core/editing/format.h"
#include "core/editing/highlight.h"
#include "core/editing/quick_fixes.h"
#include "core/lifecycle/lifecycles.h"
#include "core/lowering/lower.h"
#include "core/model/data.h"
#include "core/model/print.h"
#include "core/semantics/evaluate.h"
#include "core/semantics/replay.h"
#include "core/text/encoding.h"
#include "core/text/unicode.h"
#include "core/typing/load.h"
#include "tests/fuzz/targets.h"
#include "tests/support/models.h"
#include "tests/support/reference_search.h"

namespace nestor::fuzz {
namespace {

/// What the editor asks of a text while it is typed.
void edit(const std::string& text)
{
    uint32_t end = 0;
    for (const HighlightedToken& token : highlight(text).tokens) {
        ensure(end <= token.range.begin && token.range.end <= text.size(), "highlights are out of order");
        end = token.range.end;
    }
    for (const FoldRange& fold : foldRanges(text))
        ensure(fold.firstLine < fold.lastLine, "a fold has one line");

    size_t cursor = text.size() * 2 / 3;
    while (cursor > 0 && isContinuationByte(text[cursor]))
        --cursor;
    ensure(complete(text, cursor).replaces.end <= cursor, "a completion replaces text after the cursor");
    const SymbolIndex index(text);
    for (const OutlineEntry& entry : index.outline())
        ensure(entry.range.end <= text.size(), "an outline entry lies outside its text");
    if (const std::optional<Hover> hover = index.hover(cursor))
        ensure(hover->range.end <= text.size(), "a hover lies outside its text");
    (void)index.callTip(cursor);
    if (!index.diagnostics().empty())
        (void)quickFixesFor(index, index.diagnostics().front());
    const Renaming renaming = index.rename(cursor, "renamed");
    ensure(!renaming.refusal || renaming.ranges.empty(), "a refused renaming has edits");
}

void requireSameModel(const Model& model, const std::string& text, const char* fault)
{
    const LoadResult loaded = loadModel(text);
    ensure(loaded.model && test::structureOf(*loaded.model) == test::structureOf(model), fault);
}

/// The plain semantics takes no budget, and is slow on many variables or constants.
bool isSmall(const Model& model)
{
    const auto isNarrow = [](const Action& action) {
        return action.parameters.size() + action.newVariables.size() <= 4;
    };
    return model.bound <= 3 && model.constants.size() <= 6 && model.variables.size() <= 30
           && std::ranges::all_of(model.actions, isNarrow);
}

} // namespace

void readModel(std::string_view bytes)
{
    const DecodedText decoded = decodeText(bytes);
    if (decoded.error)
        return;
    const std::string& text = decoded.text;
    const std::optional<std::string> saved = encodeText(text, decoded.encoding);
    ensure(!saved || decodeText(*saved).text == text, "a saved text reads back differently");
    ensure(rewriteText(decoded, text) == bytes, "saving changes a file that was not edited");

    const LoadResult loaded = loadModel(text);
    requireLocated(text, loaded.diagnostics);
    ensure(hasErrors(loaded.diagnostics) == !loaded.model, "errors and a model do not exclude each other");
    edit(text);
    const FormatResult formatted = formatModel(text);
    ensure(!formatted.text || formatModel(*formatted.text).text == formatted.text,
           "formatting never settles");
    if (!loaded.model)
        return;
    requireSameModel(*loaded.model, formatted.text.value(), "formatting changes the model");
    requireSameModel(*loaded.model, printModel(*loaded.model), "printing changes the model");
    requireSameModel(*loaded.model, withLineEnding(text, LineEnding::Cr), "line ends change the model");
}

void readQuery(std::string_view text)
{
    static const Model model = test::sharedModel("booking.dms");
    const FormulaResult read = loadQuery(model, text);
    requireLocated(text, read.diagnostics);
    ensure(hasErrors(read.diagnostics) == !read.model, "errors and a query do not exclude each other");
    if (!read.model)
        return;
    Budget budget(briefly);
    const Database database(*read.model);
    for (const Tuple& answer : answers(*read.model, database, read.freeVariables, *read.formula, {}, budget))
        ensure(answer.size() == read.freeVariables.size(), "an answer has the wrong length");
}

void checkModel(std::string_view text)
{
    const std::shared_ptr<const Model> model = loadModel(text).model;
    if (!model)
        return;
    std::optional<test::ReferenceSearch> reference;
    for (CheckId check = 0; check < std::min<CheckId>(std::ssize(model->checks), 4); ++check) {
        const CheckResult result = runChecks(*model, {check}, {.threads = 1, .limits = briefly}).front();
        ensure(result.stopReason != StopReason::InternalError, result.stopDetail.c_str());
        const CheckKind kind = model->checks[check].kind;
        // The reference searches for databases, and from the initial one alone.
        if (result.stopReason || kind == CheckKind::Property || kind == CheckKind::Scenario
            || hasCatalogue(*model) || !isSmall(*model))
            continue;
        if (!reference)
            reference.emplace(*model, model->bound, 20, 6);
        const test::ReferenceVerdict plain = reference->verdict(check);
        ensure(plain.verdict == Verdict::Unknown
                   || (plain.verdict == result.verdict && plain.exact == result.exact),
               "the engine and the plain semantics disagree");
    }
    const Lifecycles lifecycles = deriveLifecycles(*model, model->bound, briefly);
    ensure(lifecycles.stopReason != StopReason::InternalError, lifecycles.stopDetail.c_str());
    Budget budget(briefly);
    const Lowering lowered = lowerModel(*model, {}, budget);
    requireLocated(text, lowered.diagnostics);
    ensure(hasErrors(lowered.diagnostics) == !lowered.model, "a lowering fails with no error");
    ensure(lowered.model || lowered.diagnostics.front().code == "no-plain-form"
               || lowered.diagnostics.front().message.english().find("limit") != std::string::npos,
           "a lowering made a model with errors");
}

} // namespace nestor::fuzz
