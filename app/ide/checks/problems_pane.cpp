#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "core/editing/quick_fixes.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"
#include "widgets/rows/row_view.h"

namespace nestor {
namespace {

using enum Theme::Color;

constexpr size_t mostProblemsListed = 200;
/// Each fix is tried out, which costs as much as reading the model.
constexpr size_t mostProblemsFixed = 5;
constexpr int firstFixKey = 1 << 30;

/// The current document's errors, warnings and hints. A row's key is its place in `m_ranges`.
class ProblemsPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::ProblemsPane)

public:
    explicit ProblemsPane(Ide& ide)
        : m_ide(ide)
        , m_list(new RowView(ide.theme))
        , m_state(new EmptyState(ide.theme, "check", m_list))
        , m_fixer(ide.jobs)
    {
        identify(m_list, "problems", tr("Problems in the model"));
        m_list->setWrapping(true);
        makeColumn(this, {m_state});
        setFocusProxy(m_state);
        ide.addPane({"pane.problems", Area::Model, tr("Problems"), "warning", tr("Alt+3")}, this);
        connect(&ide.workspace, &Workspace::diagnosticsChanged, this, &ProblemsPane::refresh);
        connect(m_list, &RowView::rowActivated, this,
                [this](int key) { key >= firstFixKey ? fix(key - firstFixKey) : reveal(key); });
        connect(m_list, &RowView::clicked, this, [this] { reveal(m_list->currentKey()); });
        refresh();
    }

private:
    void reveal(int key)
    {
        if (Document* document = m_ide.workspace.current(); key >= 0 && key < std::ssize(m_ranges))
            document->reveal(*document->snapshot(), m_ranges[key]);
    }

    void fix(int index)
    {
        Document& document = *m_ide.workspace.current();
        if (!document.isCurrent(*document.snapshot()))
            return;
        const TextEdits edits = m_fixes[index].edits;
        document.replaceText(applied(document.text(), edits));
        document.reveal({.text = document.text()}, {edits.front().range.begin, edits.front().range.begin});
    }

    void showEvent(QShowEvent* /*event*/) override { refresh(); }

    /// Lists the fixes of the first problems under them, as far as these are in the model's own text.
    void findFixes(const Document& document, std::vector<Diagnostic> problems)
    {
        problems.resize(std::min(problems.size(), mostProblemsFixed));
        const auto work = [problems, snapshot = document.snapshot(),
                           options = document.loadOptions()](const Job& job) {
            const SymbolIndex index(snapshot->text, options);
            std::vector<std::vector<QuickFix>> fixes(problems.size());
            for (size_t row = 0; row < problems.size() && !job.stop.stop_requested(); ++row) {
                if (problems[row].range.begin <= snapshot->text.size())
                    fixes[row] = quickFixesFor(index, problems[row]);
            }
            return fixes;
        };
        m_fixer.start(work, [this](const std::vector<std::vector<QuickFix>>& found) {
            std::vector<Row> rows = m_list->rows();
            for (size_t row = 0; row < found.size(); ++row) {
                for (const QuickFix& fix : found[row]) {
                    rows[row].children.push_back({.cells = {{linkSpan(translated(fix.title))}},
                                                  .key = firstFixKey + static_cast<int>(m_fixes.size()),
                                                  .icon = "word-edit"});
                    m_fixes.push_back(fix);
                }
            }
            m_list->setRows(std::move(rows));
        });
    }

    Row rowOf(const Message& message, SourceRange range, const SourceMap& sources)
    {
        m_ranges.push_back(range);
        return {.cells = {{{toQString(sources.locationOf(range)).mid(sources.fileOf(range.begin) == 0 ? 1 : 0)
                                + u"  "_s,
                            MutedText},
                           {translated(message)}}},
                .key = static_cast<int>(m_ranges.size()) - 1};
    }

    void refresh()
    {
        const Document* document = m_ide.workspace.current();
        std::vector<Diagnostic> problems = document ? document->diagnostics() : std::vector<Diagnostic>();
        std::ranges::sort(problems, {}, [](const Diagnostic& problem) {
            return std::pair(problem.severity, problem.range);
        });
        m_ide.window.setPaneTitle(this, problems.empty() ? tr("Problems")
                                                         : tr("Problems (%1)").arg(problems.size()));
        problems.resize(std::min(problems.size(), mostProblemsListed));

        const SourceMap lines =
            problems.empty() ? SourceMap({}, {})
                             : sourcesOf({}, document->snapshot()->text, document->snapshot()->included);
        m_fixer.cancel();
        m_fixes.clear();
        if (isVisible() && !problems.empty())
            findFixes(*document, problems);
        std::vector<Row> rows;
        m_ranges.clear();
        for (const Diagnostic& problem : problems) {
            Row& row = rows.emplace_back(rowOf(problem.message, problem.range, lines));
            std::tie(row.icon, row.iconColor, row.toolTip) =
                problem.severity == Severity::Error     ? std::tuple("error", Bad, tr("Error"))
                : problem.severity == Severity::Warning ? std::tuple("warning", Caution, tr("Warning"))
                                                        : std::tuple("info", Accent, tr("Hint"));
            for (const Note& note : problem.notes)
                row.children.push_back(rowOf(note.message, note.range, lines));
        }
        if (rows.empty())
            m_state->showMessage(tr("No problems found."));
        else
            m_state->showContent();
        m_list->setRows(std::move(rows));
    }

    Ide& m_ide;
    RowView* m_list;
    EmptyState* m_state;
    std::vector<SourceRange> m_ranges;
    std::vector<QuickFix> m_fixes;
    JobRunner m_fixer;
};

} // namespace

void installProblems(Ide& ide)
{
    new ProblemsPane(ide);
}

} // namespace nestor
