#pragma once

#include "app/ide/ide.h"
#include "widgets/graph/canvas.h"
#include "widgets/graph/export.h"

class QHBoxLayout;
class QLabel;
class QSplitter;

namespace nestor {

class EmptyState;

/// What the graphical views share: a canvas or a message in its place, and under it a caption, the view's
/// own controls, zoom and export.
class GraphPane : public QWidget {
    Q_OBJECT

public:
    struct Spec {
        const char*
            id; ///< Names the canvas, the files that it exports, and its controls, as in "word.export".
        QString title;
        const char* icon;
        bool exportsTikz = false;
    };

    /// An entry for each format.
    [[nodiscard]] QMenu& exportMenu() const { return *m_exportMenu; }

protected:
    GraphPane(Ide& ide, const Spec& spec);

    /// Brings the view up to date with the run. Called when the pane is shown, and by refreshIfVisible().
    virtual void refresh() = 0;
    void refreshIfVisible();
    /// Says why a job of runner() was cut short, and offers to try again.
    virtual void showFailure(const QString& reason);
    virtual void tryAgain() = 0;

    void showDrawing(Drawing drawing);
    void showMessage(const QString& text, QAction* offer = nullptr);
    /// Shows the message only if the job that is started next takes a while, so that quick work does not
    /// flicker.
    void showMessageSoon(const QString& text);
    /// Scrolls to where the current step is, if that has changed: a redraw alone does not undo the user's
    /// scrolling.
    void follow(const QRectF& area);
    void setCaption(const QString& text);
    /// Adds a button beside the caption.
    QAction* addControl(const char* name, const QString& text, const char* icon, const QString& toolTip);
    /// Adds a strip for controls over the canvas.
    [[nodiscard]] QHBoxLayout* addStripAbove();
    /// Adds a widget under the canvas.
    void addBelow(QWidget* widget);

    [[nodiscard]] Ide& ide() const { return m_ide; }
    [[nodiscard]] Canvas& canvas() const { return *m_canvas; }
    [[nodiscard]] JobRunner& runner() { return m_runner; }

    void showEvent(QShowEvent* event) override;

private:
    QAction* makeAction(const char* name, const QString& text, const char* icon);
    void addPictureControls(QHBoxLayout* strip);
    void exportAs(PictureFormat format, const QString& suffix, const QString& filter);
    void showCaption(const QString& text);

    Ide& m_ide;
    Spec m_spec;
    Canvas* m_canvas;
    EmptyState* m_state;
    QSplitter* m_splitter;
    QLabel* m_caption;
    QHBoxLayout* m_controls;
    QWidget* m_pictureControls;
    QMenu* m_exportMenu;
    QAction* m_retry;
    QRectF m_followed;
    QString m_captionText;
    QString m_slowMessage;
    JobRunner m_runner;
};

} // namespace nestor
