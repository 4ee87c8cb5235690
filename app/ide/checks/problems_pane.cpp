#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "core/text/line_map.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"
#include "widgets/rows/row_view.h"

namespace nestor {
namespace {

using enum Theme::Color;

constexpr size_t mostProblemsListed = 200;

/// The current document's errors, warnings and hints. A row's key is its place in `m_ranges`.
class ProblemsPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::ProblemsPane)

public:
    explicit ProblemsPane(Ide& ide)
        : m_ide(ide)
        , m_list(new RowView(ide.theme))
        , m_state(new EmptyState(ide.theme, "check", m_list))
    {
        identify(m_list, "problems", tr("Problems in the model"));
        m_list->setWrapping(true);
        makeColumn(this, {m_state});
        setFocusProxy(m_state);
        ide.addPane({"pane.problems", Area::Model, tr("Problems"), "warning", tr("Alt+3")}, this);
        connect(&ide.workspace, &Workspace::diagnosticsChanged, this, &ProblemsPane::refresh);
        connect(m_list, &RowView::rowActivated, this, &ProblemsPane::reveal);
        connect(m_list, &RowView::clicked, this, [this] { reveal(m_list->currentKey()); });
        refresh();
    }

private:
    void reveal(int key)
    {
        if (Document* document = m_ide.workspace.current(); key >= 0)
            document->reveal(*document->snapshot(), m_ranges[key]);
    }

    Row rowOf(const Message& message, SourceRange range, const LineMap& lines)
    {
        m_ranges.push_back(range);
        const LineColumn place = lines.position(range.begin);
        return {
            .cells = {{{u"%1:%2  "_s.arg(place.line).arg(place.column), MutedText}, {translated(message)}}},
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

        const LineMap lines(problems.empty() ? std::string_view() : document->snapshot()->text);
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
};

} // namespace

void installProblems(Ide& ide)
{
    new ProblemsPane(ide);
}

} // namespace nestor
