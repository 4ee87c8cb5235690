#include "app/ide/graphs/word/word_editor.h"

#include "core/nested/run_word_text.h"
#include "core/text/line_map.h"
#include "widgets/base/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QToolButton>

namespace nestor {
namespace {

constexpr std::chrono::milliseconds typingPause{300};
constexpr auto typedKey = "word/typed"_L1;
const Limits decodingLimits{.seconds = 20};

/// As `nestor encode` prints it. A run that does not fire to its end is written as far as it does.
QString textOfRun(const RunData& run, Budget& budget)
{
    if (run.supposed)
        return {};
    ensureShowable(run.length());
    const Trace fired = run.traceTo(run.length());
    for (const Trace* trace : {&run.trace, &fired}) {
        const auto encoded = encode(run.model(), *trace, budget);
        if (const auto* word = std::get_if<RunWord>(&encoded))
            return toQString(writeWordText(run.model(), *word));
    }
    return {};
}

} // namespace

struct WordEditor::Reading {
    QString verdict;
    std::optional<SourceRange> fault;
    std::optional<Trace> trace; ///< Unset if the text is no word at all.
    std::shared_ptr<const ShownWord> invalid;
};

WordEditor::WordEditor(Ide& ide)
    : m_ide(ide)
    , m_text(new QPlainTextEdit)
    , m_verdict(makeLabel())
    , m_restore(new QAction(ide.theme.icon("undo"), tr("Last Typed Word"), this))
    , m_runner(ide.jobs, [this](const QString& reason) { showVerdict(reason, {}); })
{
    identify(m_text, "word.text", tr("The word as text"));
    m_text->setFrameShape(QFrame::NoFrame);
    m_text->document()->setDocumentMargin(8);
    m_text->setTabChangesFocus(true);
    m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_verdict->setObjectName(u"word.verdict"_s);
    m_verdict->setWordWrap(true);
    QVBoxLayout* column = makeColumn(this, {m_text});
    QHBoxLayout* footer = addStrip(column, "footer");
    footer->addWidget(m_verdict, 1);
    m_restore->setObjectName(u"word.restore"_s);
    m_restore->setEnabled(false);
    footer->addWidget(makeButton(m_restore));
    setFocusProxy(m_text);

    const auto applyFont = [this] { m_text->setFont(m_ide.theme.codeFont()); };
    applyFont();
    connect(&ide.theme, &Theme::changed, this, applyFont);
    connect(m_text, &QPlainTextEdit::textChanged, this, &WordEditor::decodeText);
    connect(m_restore, &QAction::triggered, this, [this] { replaceText(m_ide.settings.text(typedKey)); });
    connect(&ide.run, &Run::changed, this, &WordEditor::followRun);
}

void WordEditor::showEvent(QShowEvent* /*event*/)
{
    followRun();
}

void WordEditor::hideEvent(QHideEvent* /*event*/)
{
    // Behind another tab the text is kept. Once the editor is closed, the run's own word shows again.
    if (isHidden()) {
        m_runner.cancel();
        m_snapshot.reset();
        setInvalidWord({});
    }
}

void WordEditor::followRun()
{
    const RunDataPtr& run = m_ide.run.data();
    if (run && run->snapshot == m_snapshot && run->trace == m_trace)
        return;
    m_runner.cancel();
    m_snapshot.reset();
    setInvalidWord({});
    if (!run || !isVisible())
        return;
    m_snapshot = run->snapshot;
    m_trace = run->supposed ? Trace() : run->trace;
    const auto work = [run](const Job& job) {
        Budget budget = job.budget();
        return textOfRun(*run, budget);
    };
    m_runner.start(work, [this](const QString& text) {
        const QSignalBlocker quiet(m_text);
        replaceText(text);
        m_restore->setEnabled(!m_ide.settings.text(typedKey).isEmpty());
        showVerdict(tr("Change the word to see the run that it encodes."), {});
    });
}

/// As an edit, so that Undo brings back what was there.
void WordEditor::replaceText(const QString& text)
{
    QTextCursor all(m_text->document());
    all.select(QTextCursor::Document);
    all.insertText(text);
    m_text->moveCursor(QTextCursor::Start);
}

WordEditor::Reading WordEditor::read(const SnapshotPtr& snapshot, const std::string& text, Budget& budget)
{
    auto parsed = readWord(*snapshot->model, text);
    if (const auto* error = std::get_if<Diagnostic>(&parsed))
        return {
            tr("Line %1: %2").arg(LineMap(text).lineOf(error->range.begin)).arg(translated(error->message)),
            error->range};
    auto& [word, ranges] = std::get<ParsedWord>(parsed);
    const DecodedWord decoded = decode(*snapshot->model, word, budget);
    const std::optional<WordFault>& fault = decoded.fault;
    if (!fault)
        return {tr("The word is valid. The timeline shows its run."), {}, decoded.trace};
    return {translated(fault->headline()) + u' ' + translated(fault->reason),
            fault->position < ranges.size() ? ranges[fault->position] : SourceRange(), decoded.trace,
            std::make_shared<ShownWord>(shownWord(snapshot, std::move(word), decoded))};
}

void WordEditor::decodeText()
{
    const QString typed = m_text->toPlainText();
    m_ide.settings.set(typedKey, typed);
    m_restore->setEnabled(false);
    if (!m_snapshot)
        return;
    const auto work = [snapshot = m_snapshot, text = typed.toStdString()](const Job& job) {
        Budget budget = job.budget(decodingLimits);
        return read(snapshot, text, budget);
    };
    m_runner.start(work, [this](const Reading& reading) { present(reading); }, typingPause);
}

void WordEditor::present(const Reading& reading)
{
    showVerdict(reading.verdict, reading.fault);
    if (!reading.trace)
        return;
    if (std::exchange(m_trace, *reading.trace) != m_trace)
        m_ide.run.show({m_snapshot, RunSource::Kind::File, tr("Typed word"), m_trace});
    setInvalidWord(reading.invalid);
}

void WordEditor::showVerdict(const QString& text, std::optional<SourceRange> fault)
{
    m_verdict->setText(text);
    if (!fault) {
        m_text->setExtraSelections({});
        return;
    }
    const QByteArray bytes = m_text->toPlainText().toUtf8();
    const auto positionOf = [&](uint32_t byte) {
        return static_cast<int>(QString::fromUtf8(bytes.left(byte)).size());
    };
    QTextEdit::ExtraSelection mark{QTextCursor(m_text->document())};
    mark.cursor.setPosition(positionOf(fault->begin));
    mark.cursor.setPosition(positionOf(fault->end), QTextCursor::KeepAnchor);
    mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    mark.format.setUnderlineColor(m_ide.theme.color(Theme::Color::Bad));
    mark.format.setBackground(m_ide.theme.color(Theme::Color::RemovedBackground));
    m_text->setExtraSelections({mark});
}

void WordEditor::setInvalidWord(std::shared_ptr<const ShownWord> word)
{
    if (std::exchange(m_invalid, std::move(word)) != m_invalid)
        emit invalidWordChanged();
}

} // namespace nestor
