#include "app/ide/graphs/word/shown_word.h"

#include "app/ide/shell/jobs.h"
#include "core/nested/abstraction.h"
#include "core/semantics/names.h"
#include "widgets/base/text.h"

#include <algorithm>

namespace nestor {
namespace {

/// Read from the run and not from decode(), whose numbers may differ from those of a trace file.
StackEntry carriedBy(const RunLetter& letter, const Step& step, const Database& before, const Database& after)
{
    if (letter.index >= 0)
        return before.stack().rbegin()[letter.index];
    return *after.find(createdValues(before, step)[-letter.index - 1]);
}

} // namespace

void ensureShowable(size_t steps)
{
    constexpr size_t mostSteps = 5000;
    if (steps > mostSteps)
        throw JobError(QCoreApplication::translate("nestor::WordPane",
                                                   "A word is shown only up to %L1 steps. "
                                                   "“nestor encode” writes a longer one.")
                           .arg(mostSteps));
}

size_t ShownWord::blockAt(size_t position) const
{
    return std::ranges::upper_bound(blocks, position, {}, &BlockSpan::end) - blocks.begin();
}

const StackEntry* ShownWord::carriedAt(size_t position) const
{
    return position < carried.size() && carried[position] ? &*carried[position] : nullptr;
}

QString ShownWord::nameOf(const StackEntry& entry) const
{
    return toQString(valueName(model(), entry.value, entry.type));
}

QString ShownWord::blockLabel(size_t block)
{
    QString label = u"B"_s;
    for (const QChar digit : QString::number(block))
        label += QChar(u'₀' + digit.digitValue());
    return label;
}

QStringList ShownWord::argumentsAt(size_t position) const
{
    const RunLetter& letter = word.letters[position];
    if (!letter.action)
        return {};
    const std::vector<VariableId> variables = letterVariables(model().actions[*letter.action]);
    QStringList texts;
    for (size_t place = 0; place < variables.size(); ++place) {
        const auto [isConstant, index] = letter.arguments[place];
        texts << u"%1 ↦ %2"_s.arg(toQString(model().variables[variables[place]].name),
                                  isConstant ? toQString(model().constants[index].name) : indexText(index));
    }
    return texts;
}

QString ShownWord::blockText(size_t block) const
{
    const auto [begin, end] = blocks[block];
    const std::optional<ActionId> action = word.letters[begin].action;
    if (!action)
        return QCoreApplication::translate("nestor::WordPane", "I₀ stands for the initial database.");
    int pops = 0;
    QStringList kept;
    for (size_t position = begin + 1; position < end; ++position) {
        const RunLetter& letter = word.letters[position];
        if (letter.kind == LetterKind::Pop)
            ++pops;
        else if (letter.index >= 0)
            kept.prepend(indexText(letter.index));
    }
    const auto setText = [](const QStringList& members, const QString& empty) {
        return members.isEmpty() ? empty : u'{' + members.join(u", "_s) + u'}';
    };
    return u"%1 = block(%2, %3, %4, %5)"_s.arg(blockLabel(block), toQString(model().actions[*action].name),
                                               setText(argumentsAt(begin), u"ε"_s), QString::number(pops),
                                               setText(kept, u"∅"_s));
}

std::variant<ShownWord, RefusedStep> wordOfRun(const RunData& run, Budget& budget)
{
    ensureShowable(run.length());
    auto encoded = encode(run.model(), run.traceTo(run.length()), budget);
    if (auto* refused = std::get_if<RefusedStep>(&encoded))
        return std::move(*refused);
    ShownWord shown{run.snapshot, std::get<RunWord>(std::move(encoded))};
    shown.blocks = blocksOf(shown.word);
    shown.carried.resize(shown.word.letters.size());
    for (size_t block = 1; block < shown.blocks.size(); ++block) {
        for (size_t position = shown.blocks[block].begin + 1; position < shown.blocks[block].end; ++position)
            shown.carried[position] = carriedBy(shown.word.letters[position], run.replay.steps[block - 1],
                                                run.replay.databases[block - 1], run.replay.databases[block]);
    }
    if (run.growth) {
        const size_t period = run.trace.steps.size() - *run.trace.loop;
        for (size_t first = *run.trace.loop + 1; first + period <= shown.blocks.size(); first += period)
            shown.passes.push_back({first, first + period});
    }
    return shown;
}

ShownWord shownWord(SnapshotPtr snapshot, RunWord word, const DecodedWord& decoded)
{
    ShownWord shown{std::move(snapshot), std::move(word), {}, decoded.carried, {}, decoded.fault};
    shown.blocks = blocksOf(shown.word);
    ensureShowable(shown.blocks.size());
    if (shown.word.loop && *shown.word.loop < shown.word.letters.size())
        shown.passes.push_back({shown.blockAt(*shown.word.loop), shown.blocks.size()});
    return shown;
}

QString indexText(int index)
{
    return QString::number(index).replace(u'-', u'−');
}

} // namespace nestor
