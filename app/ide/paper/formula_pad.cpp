#include "app/ide/ide.h"
#include "app/ide/paper/paper.h"
#include "core/base/supervision.h"
#include "core/nested/logic/parse.h"
#include "core/nested/logic/satisfiability.h"
#include "core/text/line_map.h"
#include "widgets/base/controls.h"
#include "widgets/editor/code_editor.h"
#include "widgets/rows/row_view.h"

#include <QSplitter>

namespace nestor {
namespace {

using enum Theme::Color;

constexpr std::chrono::milliseconds typingPause{400};
/// The pad searches unasked, so it must not take the machine.
constexpr Limits padLimits{.seconds = 30, .memoryBytes = size_t{512} << 20};
constexpr qsizetype mostItemsListed = 500;

constexpr std::string_view example = R"(alphabet push a, pop a, dot
define Pending(x) = push(x) and not exists y. x ~> y
formula forall x. exists y. x < y and Pending(y)
)";

/// A formula of MSO over nested words that is decided as the user types. Its text lives in the settings.
class FormulaPad : public QSplitter {
    Q_DECLARE_TR_FUNCTIONS(nestor::FormulaPad)

public:
    explicit FormulaPad(Ide& ide)
        : QSplitter(Qt::Vertical)
        , m_editor(new CodeEditor(ide.theme))
        , m_list(new RowView(ide.theme))
        , m_runner(ide.jobs, [this](const QString& reason) { showRemark(reason); })
    {
        identify(m_editor, "paper.pad", tr("Formula over nested words"));
        identify(m_list, "paper.answer", tr("Whether the formula is satisfiable"));
        m_list->setWrapping(true);
        setHandleWidth(1);
        setChildrenCollapsible(false);
        addWidget(m_editor);
        addWidget(m_list);
        setSizes({5500, 4500});
        m_editor->setContents(ide.settings.text(u"paper/formula"_s, toQString(example)).toStdString());
        m_editor->SendScintilla(QsciScintillaBase::SCI_EMPTYUNDOBUFFER);

        connect(m_editor, &QsciScintilla::textChanged, this, [this, &ide] {
            ide.settings.set(u"paper/formula"_s, toQString(m_editor->utf8()));
            refresh(typingPause);
        });
        connect(m_list, &RowView::rowActivated, this, &FormulaPad::revealError);
        connect(m_list, &RowView::clicked, this, &FormulaPad::revealError);
    }

protected:
    void showEvent(QShowEvent* event) override
    {
        QSplitter::showEvent(event);
        if (!m_answer)
            refresh({});
    }

    void hideEvent(QHideEvent* /*event*/) override { m_runner.cancel(); }

private:
    struct Answer {
        std::vector<Row> rows;
        std::vector<Diagnostic> errors;
    };

    void showRemark(const QString& text) { m_list->setRows({{.cells = {textCell(text, MutedText)}}}); }

    void refresh(std::chrono::milliseconds delay)
    {
        m_answer.reset();
        showRemark(tr("Working…"));
        const auto present = [this](Answer answer) {
            m_editor->showDiagnostics(answer.errors);
            m_list->setRows(answer.rows);
            m_answer = std::move(answer);
        };
        m_runner.start([text = m_editor->utf8()](const Job& job) { return answerTo(text, job); }, present,
                       delay);
    }

    void revealError()
    {
        if (m_answer && !m_answer->errors.empty())
            m_editor->pointTo(m_answer->errors.front().range);
    }

    static Answer answerTo(const std::string& text, const Job& job)
    {
        std::variant<NestedProblem, Diagnostic> read = readNestedProblem(text);
        if (const auto* error = std::get_if<Diagnostic>(&read)) {
            const LineColumn place = LineMap(text).position(error->range.begin);
            const Cell cell{{u"%1:%2  "_s.arg(place.line).arg(place.column), MutedText},
                            {translated(error->message)}};
            return {{{.cells = {cell}, .icon = "error", .iconColor = Bad}}, {*error}};
        }
        const auto problem = std::make_shared<const NestedProblem>(std::get<NestedProblem>(std::move(read)));
        Answer answer;
        for (const WordLength length : {WordLength::Finite, WordLength::Infinite}) {
            if (problem->length.value_or(length) == length)
                addVerdict(answer.rows, problem, length, job);
        }
        return answer;
    }

    static void addVerdict(std::vector<Row>& rows, const std::shared_ptr<const NestedProblem>& problem,
                           WordLength length, const Job& job)
    {
        const QString words =
            length == WordLength::Finite ? tr("Finite words: %1") : tr("Infinite words: %1");
        const auto add = [&](const QString& verdict, const char* icon, Theme::Color color) {
            rows.push_back({.cells = {{{words.arg(verdict), Text, true}}}, .icon = icon, .iconColor = color});
        };
        try {
            const auto solve = [problem, length](Budget& budget) {
                return findNestedWitness(problem->formulas, problem->formula, length, budget);
            };
            if (const auto witness = supervised(job.limits(padLimits), job.stop, solve)) {
                add(tr("satisfiable"), "verdict-pass", Good);
                rows.back().children = witnessRows(problem->formulas, *witness);
            } else {
                add(tr("unsatisfiable"), "verdict-fail", Bad);
            }
        } catch (const Interrupted& cut) {
            add(tr("unknown"), "verdict-unknown", Caution);
            rows.back().children = {{.cells = {textCell(reasonOf(cut), MutedText)}}};
        }
    }

    static std::vector<Row> witnessRows(const NestedFormulas& formulas, const NestedWitness& witness)
    {
        std::vector<Row> rows;
        const auto add = [&](const QString& title, const QStringList& items,
                             const QString& pattern = u"%1"_s) {
            const QString rest = items.size() > mostItemsListed ? u", …"_s : QString();
            rows.push_back({.cells = {{{title + u' ', MutedText},
                                       {pattern.arg(items.mid(0, mostItemsListed).join(u", "_s) + rest)}}}});
        };
        QStringList stem;
        QStringList loop;
        for (size_t position = 0; position < witness.letters.size(); ++position)
            (witness.loop && position >= *witness.loop ? loop : stem)
                .append(toQString(formulas.alphabet()[witness.letters[position]].text));
        QStringList arcs;
        for (const auto& [push, pop] : nestingOf(formulas.alphabet(), witness.letters).arcs)
            arcs.append(u"%1 ~> %2"_s.arg(push).arg(pop));
        for (const auto& [title, items] :
             {std::pair(tr("Word:"), stem), std::pair(tr("Loop:"), loop), std::pair(tr("Arcs:"), arcs)}) {
            if (!items.isEmpty())
                add(title, items);
        }
        for (const auto& [variable, positions] : witness.valuation) {
            QStringList members;
            for (const size_t position : positions)
                members.append(QString::number(position));
            add(toQString(formulas.name(variable) + " ="), members,
                formulas.isSet(variable) ? u"{%1}"_s : u"%1"_s);
        }
        return rows;
    }

    CodeEditor* m_editor;
    RowView* m_list;
    JobRunner m_runner;
    std::optional<Answer> m_answer; ///< To the text as it stands.
};

} // namespace

QWidget* makeFormulaPad(Ide& ide)
{
    return new FormulaPad(ide);
}

} // namespace nestor
