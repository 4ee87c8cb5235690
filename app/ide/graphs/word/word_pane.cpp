#include "app/ide/graphs/graph_pane.h"
#include "app/ide/graphs/graphs.h"
#include "app/ide/graphs/word/word_drawing.h"
#include "app/ide/graphs/word/word_editor.h"
#include "core/nested/reduction/value_tracks.h"
#include "widgets/graph/shapes.h"

namespace nestor {
namespace {

using enum Theme::Color;

constexpr int pickLayer = 10;
constexpr double passHeight = 28;

/// The run as a nested word.
class WordPane : public GraphPane {
    Q_DECLARE_TR_FUNCTIONS(nestor::WordPane)

public:
    explicit WordPane(Ide& ide)
        : GraphPane(ide, {"word", tr("Nested word"), "nested-word", true})
        , m_editor(new WordEditor(ide))
        , m_unroll(addControl("unroll", tr("Unroll"), "loop", tr("Write out one more pass of the loop")))
        , m_compare(addControl("compare", tr("Eq"), "word-equal",
                               tr("Pick two pushes or pops, and see whether Eq holds between them")))
        , m_edit(addControl("edit", tr("Edit"), "word-edit", tr("Edit the word as text")))
    {
        addBelow(m_editor);
        m_editor->hide();
        m_edit->setCheckable(true);
        m_compare->setCheckable(true);
        connect(m_compare, &QAction::toggled, this, [this] {
            m_picked.clear();
            markStep();
        });
        connect(m_edit, &QAction::toggled, this, [this](bool on) {
            m_editor->setVisible(on);
            (on ? static_cast<QWidget*>(m_editor) : this)->setFocus();
            refresh();
        });
        connect(m_unroll, &QAction::triggered, this, [&ide] { ide.run.unroll(ide.run.data()->passes + 1); });
        connect(&ide.run, &Run::moved, this, &WordPane::refreshIfVisible);
        connect(m_editor, &WordEditor::invalidWordChanged, this, &WordPane::refreshIfVisible);
        connect(&canvas(), &Canvas::activated, this, &WordPane::activate);
    }

private:
    struct Drawn {
        std::shared_ptr<const ShownWord> shown; ///< Null if there is no word.
        WordDrawing picture;
        QString message;
    };

    static Drawn draw(const RunData& run, std::shared_ptr<const ShownWord> shown, Budget& budget)
    {
        if (!shown) {
            auto word = wordOfRun(run, budget);
            if (const auto* refused = std::get_if<RefusedStep>(&word))
                return {.message = tr("Step %1 has no encoding: %2")
                                       .arg(refused->index + 1)
                                       .arg(translated(refused->refusal.message))};
            shown = std::make_shared<ShownWord>(std::get<ShownWord>(std::move(word)));
        }
        if (shown->blocks.empty())
            return {.message = tr("The word is empty. Start it with [I0].")};
        return {shown, drawWord(*shown)};
    }

    /// Empty if there is a word to draw.
    [[nodiscard]] QString whyNoWord(const RunDataPtr& run) const
    {
        if (!run)
            return tr("The nested word appears here once the model has no errors.");
        if (const std::optional<Refusal> refusal = refusalOfWords(run->model()))
            return translated(refusal->message);
        if (run->supposed)
            return tr("These steps do not start from the initial database, so no word encodes them.");
        if (run->length() == 0 && !m_edit->isChecked())
            return tr("Take a step, or open a check’s run, to see it as a nested word. "
                      "Or choose Edit, and type a word.");
        return {};
    }

    void refresh() override
    {
        const RunDataPtr& run = ide().run.data();
        const std::shared_ptr<const ShownWord>& invalid = m_editor->invalidWord();
        m_edit->setEnabled(run || m_edit->isChecked());
        m_unroll->setEnabled(run && run->growth && !invalid);
        if (const QString reason = run && invalid ? QString() : whyNoWord(run); !reason.isEmpty()) {
            runner().cancel();
            m_source.reset();
            present({.message = reason});
            return;
        }
        const auto source = invalid ? std::shared_ptr<const void>(invalid) : run;
        if (std::exchange(m_source, source) == source) {
            markStep();
            return;
        }
        m_drawn = {};
        showMessageSoon(tr("Encoding the run…"));
        const auto work = [run, invalid](const Job& job) {
            Budget budget = job.budget();
            return draw(*run, invalid, budget);
        };
        runner().start(work, [this](Drawn drawn) { present(std::move(drawn)); });
    }

    void tryAgain() override
    {
        m_source.reset();
        refresh();
    }

    void present(Drawn drawn)
    {
        m_drawn = std::move(drawn);
        m_picked.clear();
        m_compare->setEnabled(m_drawn.shown != nullptr);
        if (m_drawn.shown)
            showDrawing(std::move(m_drawn.picture.drawing));
        else
            showMessage(m_drawn.message);
        markStep();
    }

    void markStep()
    {
        if (!m_drawn.shown)
            return;
        const ShownWord& shown = *m_drawn.shown;
        const size_t last = shown.blocks.size() - 1;
        const size_t block = std::min(shown.fault ? shown.fault->block : ide().run.position(), last);
        const QRectF column = m_drawn.picture.blocks[block];
        const Ink ink{shown.fault ? Bad : Accent};
        std::vector<Figure> marks{
            {.name = tr("Current block: %1").arg(ShownWord::blockLabel(block)),
             .layer = -1,
             .shapes = {boxShape(column, 0, {.fill = Ink{ink.source, 0.1}}),
                        lineShape({column.topLeft(), column.topRight()}, {.line = ink, .width = 3})}}};
        for (const size_t position : m_picked) {
            const QRectF ring = m_drawn.picture.letters[position].adjusted(-1.5, -1.5, 1.5, 1.5);
            marks.push_back(
                {.layer = pickLayer, .shapes = {boxShape(ring, 5, {.line = Ink{Text}, .width = 2.4})}});
        }
        canvas().setMarks(std::move(marks));
        const bool isAtLoop = !shown.passes.empty() && shown.passes.front().first == block + 1;
        const QRectF wanted =
            isAtLoop ? column | m_drawn.picture.blocks[shown.passes.front().end - 1] : column;
        follow(wanted.adjusted(0, shown.passes.empty() ? 0 : -passHeight, 0, 0));
        setCaption(m_compare->isChecked() ? comparison()
                   : shown.fault          ? translated(shown.fault->headline())
                                          : shown.blockText(block));
    }

    [[nodiscard]] QString comparison() const
    {
        if (m_picked.size() < 2)
            return m_picked.empty() ? tr("Pick a push or a pop.") : tr("Pick another push or pop.");
        const ShownWord& shown = *m_drawn.shown;
        const auto textOf = [&](size_t position) {
            return tr("%1 in %2")
                .arg(toQString(letterText(shown.model(), shown.word.letters[position])),
                     ShownWord::blockLabel(shown.blockAt(position)));
        };
        const bool holds = ValueTracks(shown.word).carrySameValue(m_picked[0], m_picked[1]);
        return (holds ? tr("Eq holds: arcs join %1 and %2.")
                      : tr("Eq does not hold: no arcs join %1 and %2."))
            .arg(textOf(m_picked[0]), textOf(m_picked[1]));
    }

    void activate(FigureKey key)
    {
        if (!m_drawn.shown)
            return;
        if (key.kind == WordLetter && m_compare->isChecked()) {
            if (m_picked.size() == 2)
                m_picked.clear();
            m_picked.push_back(key.index);
            const StackEntry* first = m_drawn.shown->carriedAt(m_picked.front());
            ide().run.focus().select(first ? std::optional(first->value) : std::nullopt);
            markStep();
        } else {
            ide().run.goTo(key.kind == WordBlock ? key.index : m_drawn.shown->blockAt(key.index));
        }
    }

    WordEditor* m_editor;
    QAction* m_unroll;
    QAction* m_compare;
    QAction* m_edit;
    std::vector<size_t> m_picked; ///< The positions to compare.
    std::shared_ptr<const void> m_source; ///< The run or the invalid word that is drawn, or is being drawn.
    Drawn m_drawn;
};

} // namespace

void installNestedWord(Ide& ide)
{
    ide.addPane(
        {"pane.word", Area::Views, WordPane::tr("Nested word"), "nested-word", WordPane::tr("Ctrl+2")},
        new WordPane(ide));
}

} // namespace nestor
