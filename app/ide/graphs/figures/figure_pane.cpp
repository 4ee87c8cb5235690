#include "app/ide/graphs/figures/figure_drawings.h"
#include "app/ide/graphs/graph_pane.h"
#include "app/ide/graphs/graphs.h"
#include "widgets/base/controls.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QSpinBox>

namespace nestor {
namespace {

constexpr int mostSteps = 200;
constexpr int usualSteps = 30;

struct Kind {
    Drawing (*draw)(const RunData&, const FigureOptions&, Budget&);
    int perLine;
};

constexpr Kind kinds[] = {{drawChanges, 3}, {drawDatabases, 3}, {drawLanes, 12}, {drawWrappedWord, 6}};

/// A range of steps as a picture to export or copy.
class FigurePane : public GraphPane {
    Q_DECLARE_TR_FUNCTIONS(nestor::FigurePane)

public:
    explicit FigurePane(Ide& ide)
        : GraphPane(ide, {"figure", tr("Figure"), "figure", true})
        , m_kind(new QComboBox)
        , m_stack(new QCheckBox(tr("Recency")))
    {
        QHBoxLayout* strip = addStripAbove();
        identify(m_kind, "figure.kind", tr("What the figure shows"));
        m_kind->addItems({tr("Changes"), tr("Databases"), tr("Timeline"), tr("Nested word")});
        strip->addWidget(m_kind);
        m_first = addNumber(*strip, "figure.first", tr("Steps"), tr("First step"));
        m_last = addNumber(*strip, "figure.last", tr("to"), tr("Last step"));
        m_perLine = addNumber(*strip, "figure.perLine", tr("In a line"), tr("Steps in a line"));
        m_perLine->setRange(1, mostSteps);
        m_perLine->setValue(kinds[0].perLine);
        identify(m_stack, "figure.stack", tr("With the recency stack"));
        strip->addWidget(m_stack);
        strip->addStretch();

        connect(m_kind, &QComboBox::currentIndexChanged, this, [this](int index) {
            m_perLine->setValue(kinds[index].perLine);
            draw();
        });
        connect(m_stack, &QCheckBox::toggled, this, &FigurePane::draw);
        connect(&ide.run, &Run::changed, this, &FigurePane::refreshIfVisible);
    }

private:
    QSpinBox* addNumber(QHBoxLayout& strip, const char* id, const QString& caption, const QString& name)
    {
        auto* box = new QSpinBox;
        identify(box, id, name);
        strip.addWidget(makeLabel(caption, "muted"));
        strip.addWidget(box);
        connect(box, &QSpinBox::valueChanged, this, &FigurePane::draw);
        return box;
    }

    void refresh() override
    {
        const RunDataPtr& run = ide().run.data();
        if (run && run != m_run.lock()) {
            m_run.reset();
            const int length = static_cast<int>(run->length());
            m_first->setRange(0, length);
            m_last->setRange(0, length);
            m_first->setValue(std::max(1, length - usualSteps + 1));
            m_last->setValue(length);
        }
        m_run = run;
        draw();
    }

    void tryAgain() override { draw(); }

    void draw()
    {
        runner().cancel();
        const RunDataPtr run = m_run.lock();
        const int count = m_last->value() - m_first->value() + 1;
        if (!run || run->length() == 0) {
            showMessage(tr("Take a step, or open a check’s run, to make a figure of it."));
        } else if (count < 1 || count > mostSteps) {
            showMessage(tr("Choose from 1 to %1 steps.").arg(mostSteps));
        } else {
            const FigureOptions options{static_cast<size_t>(m_first->value()),
                                        static_cast<size_t>(m_last->value()),
                                        static_cast<size_t>(m_perLine->value()), m_stack->isChecked()};
            runner().start(
                [run, options, kind = kinds[m_kind->currentIndex()]](const Job& job) {
                    Budget budget = job.budget();
                    return kind.draw(*run, options, budget);
                },
                [this](Drawing drawing) {
                    showDrawing(std::move(drawing));
                    setCaption(tr("The last button exports this figure, or copies it."));
                });
        }
    }

    QComboBox* m_kind;
    QCheckBox* m_stack;
    QSpinBox* m_first = nullptr;
    QSpinBox* m_last = nullptr;
    QSpinBox* m_perLine = nullptr;
    std::weak_ptr<const RunData> m_run; ///< The one that the range is of.
};

} // namespace

void installFigures(Ide& ide)
{
    ide.addPane({"pane.figure", Area::Views, FigurePane::tr("Figure"), "figure", {}, true},
                new FigurePane(ide));
}

} // namespace nestor
