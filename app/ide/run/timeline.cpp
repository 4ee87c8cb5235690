#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "widgets/base/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QSlider>
#include <QTabWidget>
#include <QToolButton>

namespace nestor {
namespace {

constexpr std::chrono::milliseconds playInterval{800};

/// A slider over the positions of a run, with a bracket over each pass of its loop.
class RunSlider : public QSlider {
public:
    explicit RunSlider(Ide& ide)
        : QSlider(Qt::Horizontal)
        , m_ide(ide)
    {
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        setPageStep(5);
    }

protected:
    void paintEvent(QPaintEvent* event) override
    {
        QSlider::paintEvent(event);
        const RunDataPtr& run = m_ide.run.data();
        if (!run || !run->growth || maximum() == 0)
            return;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(m_ide.theme.color(Theme::Color::Accent), m_ide.theme.scale() * 1.5));
        const double margin = m_ide.theme.scaled(6);
        const auto x = [&](size_t position) {
            return margin + (width() - 2 * margin) * static_cast<double>(position) / maximum();
        };
        const size_t period = run->trace.steps.size() - *run->trace.loop;
        for (size_t start = *run->trace.loop; start < run->length(); start += period) {
            const QPointF bracket[] = {
                {x(start), margin}, {x(start), 2}, {x(start + period), 2}, {x(start + period), margin}};
            painter.drawPolyline(bracket, std::size(bracket));
        }
    }

private:
    Ide& m_ide;
};

/// The bar under the views, and the commands that move along the run.
class Timeline : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::Timeline)

public:
    explicit Timeline(Ide& ide)
        : m_ide(ide)
        , m_run(ide.run)
        , m_slider(new RunSlider(ide))
        , m_label(makeLabel())
    {
        addActions();
        identify(m_slider, "timeline", tr("Position in the run"));
        m_label->setObjectName(u"position"_s);
        QHBoxLayout* strip = addStrip(makeColumn(this), "footer");
        strip->setSpacing(2);
        for (const char* id : {"run.first", "run.previous", "run.play", "run.next", "run.last"})
            strip->addWidget(makeButton(ide.actions[id]));
        for (QWidget* widget : std::initializer_list<QWidget*>{m_slider, m_label}) {
            strip->addSpacing(8);
            strip->addWidget(widget);
        }
        strip->addSpacing(8);
        for (const char* id : {"run.source", "run.undo", "run.redo"})
            strip->addWidget(makeButton(ide.actions[id]));
        ide.window.addUnderViews(this);

        m_player.setInterval(playInterval);
        connect(&m_player, &QTimer::timeout, this, &Timeline::forward);
        connect(m_slider, &QSlider::valueChanged, this, [this](int position) { m_run.goTo(position); });
        connect(&m_run, &Run::changed, this, [this] { setPlaying(false); });
        connect(&m_run, &Run::moved, this, &Timeline::refresh);
        connect(&m_run, &Run::moved, this, &Timeline::followInEditor);
        refresh();
    }

private:
    void addActions()
    {
        ActionRegistry& actions = m_ide.actions;
        actions.add({"run.first", Menu::Run, 10, tr("&First Step"), tr("Shift+F7"), "first"},
                    [this] { m_run.goTo(0); });
        actions.add({"run.previous", Menu::Run, 10, tr("&Previous Step"), tr("F7"), "previous"},
                    [this] { m_run.goTo(m_run.position() - 1); });
        actions.add({"run.next", Menu::Run, 10, tr("&Next Step"), tr("F8"), "next"}, [this] { forward(); });
        actions.add({"run.last", Menu::Run, 10, tr("&Last Step"), tr("Shift+F8"), "last"},
                    [this] { m_run.goTo(Run::atEnd); });
        actions.addToggle({"run.play", Menu::Run, 10, tr("Pla&y"), tr("F9"), "play"}, false, [this](bool on) {
            if (on && m_run.position() == m_run.data()->length())
                m_run.goTo(0);
            setPlaying(on);
        });
        actions.add(
            {"run.source", Menu::Run, 10, tr("Go to the Step’s &Action"), tr("Ctrl+J"), "source"}, [this] {
                const RunData& run = *m_run.data();
                m_run.reveal(run.model().actions[run.replay.steps[m_run.position() - 1].action].range);
            });
        const auto key = "followStep"_L1;
        actions.addToggle({"run.follow", Menu::Run, 10, tr("Editor Follo&ws the Step")},
                          m_ide.settings.choice(key, {u"true"_s, u"false"_s}) == u"true",
                          [this, key](bool on) {
                              m_ide.settings.set(key, on ? u"true"_s : u"false"_s);
                              followInEditor();
                          });
        actions.add({"run.undo", Menu::Run, 30, tr("&Undo in the Run"), tr("Ctrl+Alt+Z"), "undo"},
                    [this] { m_run.undo(); });
        actions.add({"run.redo", Menu::Run, 30, tr("Re&do in the Run"), tr("Ctrl+Alt+Y"), "redo"},
                    [this] { m_run.redo(); });
    }

    /// At the end of a lasso, the next step is the first of one more pass.
    void forward()
    {
        const RunData& run = *m_run.data();
        if (m_run.position() < run.length()) {
            m_run.goTo(m_run.position() + 1);
        } else if (run.growth) {
            RunSource longer = static_cast<const RunSource&>(run);
            ++longer.passes;
            m_run.show(std::move(longer), run.length() + 1);
        }
    }

    /// It opens no other file and uncovers no editor, since the user has not asked for this one step.
    void followInEditor()
    {
        if (!m_ide.actions["run.follow"]->isChecked() || m_run.position() == 0
            || m_ide.window.documentTabs().visibleRegion().isEmpty())
            return;
        const RunData& run = *m_run.data();
        const SourceRange range = run.model().actions[run.replay.steps[m_run.position() - 1].action].range;
        if (!includedAt(run.snapshot->included, range.begin))
            m_run.reveal(range);
    }

    void setPlaying(bool playing)
    {
        QAction* play = m_ide.actions["run.play"];
        play->setChecked(playing);
        play->setIcon(m_ide.theme.icon(playing ? "pause" : "play"));
        if (playing)
            m_player.start();
        else
            m_player.stop();
    }

    void refresh()
    {
        const RunDataPtr& run = m_run.data();
        const size_t length = run ? run->length() : 0;
        const size_t position = m_run.position();
        if (position == length)
            setPlaying(false);
        const QSignalBlocker quiet(m_slider);
        m_slider->setRange(0, static_cast<int>(length));
        m_slider->setValue(static_cast<int>(position));
        m_slider->setEnabled(length > 0);
        m_slider->update();
        const QString caption = tr("Step %1 of %2");
        m_label->setText(caption.arg(position).arg(length));
        m_label->setMinimumWidth(m_label->fontMetrics().horizontalAdvance(caption.arg(length).arg(length))
                                 + 2);

        const ActionRegistry& actions = m_ide.actions;
        for (const char* id : {"run.first", "run.previous", "run.source"})
            actions[id]->setEnabled(position > 0);
        actions["run.next"]->setEnabled(position < length || (run && run->growth));
        actions["run.last"]->setEnabled(position < length);
        actions["run.play"]->setEnabled(length > 0);
        actions["run.undo"]->setEnabled(m_run.canUndo());
        actions["run.redo"]->setEnabled(m_run.canRedo());
    }

    Ide& m_ide;
    Run& m_run;
    RunSlider* m_slider;
    QLabel* m_label;
    QTimer m_player;
};

} // namespace

void installTimeline(Ide& ide)
{
    new Timeline(ide);
}

} // namespace nestor
