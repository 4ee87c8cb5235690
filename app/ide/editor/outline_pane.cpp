#include "app/ide/editor/editor_pane.h"
#include "app/ide/editor/navigator.h"
#include "app/ide/editor/symbol_look.h"
#include "app/ide/ide.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"
#include "widgets/editor/code_editor.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>

namespace nestor {
namespace {

constexpr size_t mostListed = 2000;

/// The declarations of the current document, with the one at the caret selected. Typing narrows them down.
/// A row's key is its place in `m_entries`.
class OutlinePane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::OutlinePane)

public:
    explicit OutlinePane(Ide& ide)
        : m_ide(ide)
        , m_filter(new QLineEdit)
        , m_list(new RowView(ide.theme))
        , m_state(new EmptyState(ide.theme, "list", m_list))
        , m_runner(ide.jobs)
    {
        identify(m_filter, "outlineFilter", tr("Filter by name"));
        m_filter->setPlaceholderText(m_filter->accessibleName());
        identify(m_list, "outline", tr("Declarations of the model"));
        m_list->setTitles({{}, {}});
        m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        QVBoxLayout* column = makeColumn(this);
        addStrip(column)->addWidget(m_filter);
        column->addWidget(m_state);
        setFocusProxy(m_filter);
        ide.addPane({"pane.outline", Area::Model, tr("Outline"), "list", tr("Alt+4")}, this);

        connect(&ide.workspace, &Workspace::currentChanged, this, &OutlinePane::follow);
        connect(m_filter, &QLineEdit::textChanged, this, &OutlinePane::list);
        connect(m_filter, &QLineEdit::returnPressed, this, &OutlinePane::goToCurrent);
        connect(m_list, &RowView::rowActivated, this, &OutlinePane::goToCurrent);
        connect(m_list, &RowView::clicked, this, &OutlinePane::goToCurrent);
    }

private:
    void showEvent(QShowEvent* /*event*/) override { follow(); }

    /// The filter passes on the keys that it has no use for.
    void keyPressEvent(QKeyEvent* event) override
    {
        if (m_filter->hasFocus() && (event->key() == Qt::Key_Down || event->key() == Qt::Key_Up)) {
            const QModelIndex current = m_list->currentIndex();
            const QModelIndex next =
                event->key() == Qt::Key_Down ? m_list->indexBelow(current) : m_list->indexAbove(current);
            m_list->setCurrentIndex(next.isValid() ? next : m_list->model()->index(0, 0));
        } else if (event->key() == Qt::Key_Escape && pane()) {
            m_filter->clear();
            pane()->setFocus();
        } else {
            QWidget::keyPressEvent(event);
        }
    }

    [[nodiscard]] EditorPane* pane() const
    {
        return m_ide.workspace.current() ? EditorPane::current(m_ide) : nullptr;
    }

    void follow()
    {
        m_subscription = std::make_unique<QObject>();
        m_runner.cancel();
        m_entries.clear();
        list();
        if (!pane())
            return;
        connect(pane(), &EditorPane::indexed, m_subscription.get(), [this] { refresh(); });
        connect(&pane()->editor(), &CodeEditor::caretMoved, m_subscription.get(),
                [this] { selectAtCaret(); });
        refresh();
    }

    void refresh()
    {
        if (!isVisible())
            return;
        m_runner.start([index = pane()->index()](const Job&) { return index->outline(); },
                       [this](std::vector<OutlineEntry> entries) {
                           m_entries = std::move(entries);
                           list();
                           selectAtCaret();
                       });
    }

    void list()
    {
        std::vector<Row> rows;
        for (size_t key = 0; key < m_entries.size() && rows.size() < mostListed; ++key) {
            const OutlineEntry& entry = m_entries[key];
            if (!toQString(entry.name).contains(m_filter->text().trimmed(), Qt::CaseInsensitive))
                continue;
            Row& row = rows.emplace_back(symbolRow(entry.kind, entry.name));
            row.cells.push_back(textCell(toQString(entry.signature), Theme::Color::MutedText));
            row.key = static_cast<int>(key);
        }
        if (rows.empty())
            m_state->showMessage(m_entries.empty() ? tr("The model declares nothing yet.")
                                                   : tr("No name has this in it."));
        else
            m_state->showContent();
        m_list->setRows(std::move(rows));
        if (!m_list->currentIndex().isValid())
            m_list->setCurrentIndex(m_list->model()->index(0, 0));
    }

    void selectAtCaret()
    {
        if (!isVisible() || !pane() || !pane()->editor().hasFocus())
            return;
        const CodeEditor& editor = pane()->editor();
        const uint32_t lineEnd = editor.lineRange(editor.lineAt(editor.caret())).end;
        const auto startsBefore = [](uint32_t offset) {
            return [offset](const OutlineEntry& entry) { return entry.range.begin <= offset; };
        };
        const auto next = std::ranges::partition_point(m_entries, startsBefore(editor.caret()));
        const bool onKeyword =
            next != m_entries.end() && next->range.begin < lineEnd
            && (next == m_entries.begin() || editor.lineAt(next[-1].range.begin) < editor.lineAt(lineEnd));
        m_list->setCurrentKey(static_cast<int>(next - m_entries.begin()) - (onKeyword ? 0 : 1));
    }

    /// By name, since the text may have changed since the list was made.
    void goToCurrent()
    {
        if (m_list->currentKey() < 0)
            return;
        EditorPane* editorPane = pane();
        editorPane->withIndex(
            [editorPane, wanted = m_entries[m_list->currentKey()]](const SymbolIndex& index) {
                for (const OutlineEntry& entry : index.outline()) {
                    if (entry.kind == wanted.kind && entry.name == wanted.name) {
                        editorPane->navigator().jump(entry.range);
                        editorPane->setFocus();
                        return;
                    }
                }
            });
        m_filter->selectAll();
    }

    Ide& m_ide;
    QLineEdit* m_filter;
    RowView* m_list;
    EmptyState* m_state;
    std::vector<OutlineEntry> m_entries;
    std::unique_ptr<QObject> m_subscription; ///< Receives the signals of the current editor.
    JobRunner m_runner;
};

} // namespace

void installOutline(Ide& ide)
{
    new OutlinePane(ide);
}

} // namespace nestor
