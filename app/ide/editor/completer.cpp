#include "app/ide/editor/completer.h"

#include "app/ide/document/document.h"
#include "app/ide/editor/editor_pane.h"
#include "app/ide/editor/symbol_look.h"
#include "core/text/spelling.h"
#include "widgets/base/text.h"
#include "widgets/editor/code_editor.h"
#include "widgets/editor/popups.h"
#include "widgets/editor/snippet_fields.h"

#include <QKeyEvent>

namespace nestor {
namespace {

constexpr std::chrono::milliseconds pauseBeforeOffering{90};
constexpr size_t mostOffered = 200;

Row rowOf(const Completion& item)
{
    if (!item.kind)
        return {.cells = {textCell(toQString(item.text), Theme::Color::Keyword), {}}, .icon = "keyword"};
    Row row = symbolRow(*item.kind, item.text);
    // What the signature says after the name; the icon stands for the keyword before it.
    const size_t rest = item.signature.find_first_of("(:{");
    const QString detail = rest == std::string::npos ? QString() : toQString(item.signature.substr(rest));
    row.cells.push_back(textCell(detail.startsWith(u':') ? detail.mid(2) : detail, Theme::Color::MutedText));
    return row;
}

} // namespace

Completer::Completer(EditorPane& pane, SnippetFields& fields, JobPool& jobs)
    : QObject(&pane)
    , m_pane(pane)
    , m_editor(pane.editor())
    , m_fields(fields)
    , m_runner(jobs)
{
    m_editor.installEventFilter(this);
    connect(&m_editor, &CodeEditor::edited, &m_runner, &JobRunner::cancel);
    connect(&m_editor, &CodeEditor::typed, this, &Completer::followTyping);
}

SourceRange Completer::word() const
{
    const uint32_t caret = m_editor.caret();
    return {startOfWord(m_editor.view(), caret), caret};
}

void Completer::complete()
{
    m_asked = true;
    search({});
}

void Completer::followTyping()
{
    const SourceRange range = word();
    if (range.begin == range.end || range.begin != m_found.replaces.begin)
        stop();
    // In a snippet, Tab is for the next field.
    const bool isAfterDot = m_editor.view().substr(0, range.begin).ends_with('.');
    if ((range.begin == range.end && !isAfterDot) || (m_fields.isActive() && !m_asked))
        return;
    show();
    search(pauseBeforeOffering);
}

void Completer::search(std::chrono::milliseconds delay)
{
    m_runner.start(
        [text = m_editor.utf8(), caret = m_editor.caret(), options = m_pane.document().loadOptions()](
            const Job&) { return nestor::complete(text, caret, options); },
        [this](Completions found) {
            if (found.replaces != word() || !m_editor.hasFocus())
                return;
            m_found = std::move(found);
            if (m_asked || !m_pane.choices().hasChoice()) // A new list would drop the choice.
                show();
        },
        delay);
}

void Completer::show()
{
    const SourceRange range = word();
    const std::string typed(m_editor.view().substr(range.begin, range.end - range.begin));
    const std::string prefix = asciiLowerCase(typed);
    std::vector<Completion> items;
    std::ranges::copy_if(m_found.items, std::back_inserter(items), [&](const Completion& item) {
        return asciiLowerCase(item.text).starts_with(prefix);
    });
    // A finished word needs no list.
    if (!m_asked && std::ranges::find(items, typed, &Completion::text) != items.end())
        items.clear();
    // Nor does a dot that ends a quantifier's variables, after which anything may come.
    if (!m_asked && typed.empty()
        && !std::ranges::all_of(items, [](const Completion& item) { return item.kind.has_value(); }))
        items.clear();
    const auto best =
        std::ranges::find_if(items, [&](const auto& item) { return item.text.starts_with(typed); });
    if (best != items.end())
        std::rotate(items.begin(), best, best + 1);
    items.resize(std::min(items.size(), mostOffered));

    std::vector<Row> rows;
    std::ranges::transform(items, std::back_inserter(rows), rowOf);
    m_pane.choices().offer(
        range.begin, std::move(rows), [this, items](int index) { accept(items[index].text); },
        m_asked ? std::optional(0) : std::nullopt);
}

void Completer::accept(const std::string& text)
{
    // A field of a snippet has a caret in each of its places.
    using Sci = QsciScintillaBase;
    std::vector<SourceRange> words;
    words.reserve(m_editor.send(Sci::SCI_GETSELECTIONS));
    for (long index = 0; index < m_editor.send(Sci::SCI_GETSELECTIONS); ++index) {
        words.push_back({startOfWord(m_editor.view(), m_editor.send(Sci::SCI_GETSELECTIONNSTART, index)),
                         static_cast<uint32_t>(m_editor.send(Sci::SCI_GETSELECTIONNEND, index))});
    }
    std::ranges::sort(words);
    stop();
    m_editor.apply(replacing(words, text));
}

void Completer::stop()
{
    m_runner.cancel();
    m_found = {};
    m_asked = false;
}

void Completer::offerSnippets()
{
    stop();
    std::vector<Row> rows;
    for (const Snippet& snippet : snippets()) {
        rows.push_back({.cells = {textCell(translated({snippet.title}))},
                        .icon = "source",
                        .toolTip = u"<pre>%1</pre>"_s.arg(toQString(expand(snippet).text).toHtmlEscaped())});
    }
    m_editor.ensureCursorVisible();
    m_pane.choices().offer(m_editor.caret(), std::move(rows),
                           [this](int index) { m_fields.insert(snippets()[index]); });
}

bool Completer::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::FocusOut
        || (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape))
        stop();
    return false;
}

} // namespace nestor
