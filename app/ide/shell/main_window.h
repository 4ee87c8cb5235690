#pragma once

#include <QMainWindow>

#include <functional>
#include <map>
#include <vector>

class QSplitter;
class QStackedWidget;
class QTabWidget;
class QVBoxLayout;

namespace nestor {

class NoticeBar;
class PaneTabs;
class Settings;
class Theme;

/// Where a pane goes. The editor is at the top left.
enum class Area {
    Model, ///< Under the editor: checks, problems, outline.
    Views, ///< At the top right, over the timeline.
    Steps, ///< Under the timeline, on the left.
    Tools, ///< Under the timeline, on the right: what can be asked about the current step.
    Beside, ///< To the right of the views, and there only while the user has put a pane in it.
};

/// The layout of the IDE, and no more: the features fill it in.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const Theme& theme);

    [[nodiscard]] QToolBar& toolBar() const { return *m_toolBar; }
    [[nodiscard]] QTabWidget& documentTabs() const;
    [[nodiscard]] NoticeBar& notice() const { return *m_notice; }

    /// Use Ide::addPane(), which also gives it a place in the menus.
    void addPane(Area area, QWidget* pane, const QString& title, const QIcon& icon);
    /// Brings the pane to the front of its area, and unfolds that area.
    void showPane(QWidget* pane);
    /// Opens the splitters that are folded over a part of the window.
    void unfold(const QWidget* part);
    void setPaneTitle(QWidget* pane, const QString& title);
    /// Gives the pane a tab, or takes it away.
    void offerPane(QWidget* pane, bool isOffered);
    void addUnderViews(QWidget* widget);
    void setViewsCorner(QWidget* widget);

    /// The pane that has the keyboard, or else the view in front.
    [[nodiscard]] QWidget* currentPane() const;
    [[nodiscard]] std::vector<QWidget*> panesOf(Area area) const;
    // Each of these takes back what it has done, if it has.
    void toggleBeside(QWidget* pane);
    void toggleMaximised(QWidget* pane);
    void toggleOwnWindow(QWidget* pane);
    /// Whether it is this window, or the own window of a pane.
    [[nodiscard]] bool holdsPanes(const QWidget* window) const;

    /// The page that fills the window while no document is open. It replaces the one before.
    void setWelcomePage(QWidget* page);
    void showWelcomePage(bool shown);

    void saveLayout(Settings& settings) const;
    void restoreLayout(Settings& settings);
    void resetLayout();

    /// Asked when the user closes the window.
    std::function<bool()> mayClose;

signals:
    void activated();
    void windowOpened(QWidget* window);

protected:
    bool event(QEvent* event) override;

private:
    QSplitter* split(const char* id, Qt::Orientation orientation, QWidget* first, QWidget* second,
                     int percent);
    [[nodiscard]] static PaneTabs* areaOf(const QWidget* pane);
    void movePane(QWidget* pane, PaneTabs& to);
    void sendHome(QWidget* pane);
    void endMaximising();

    struct Home {
        Area area;
        int rank;
    };

    QToolBar* m_toolBar;
    NoticeBar* m_notice;
    QStackedWidget* m_pages;
    PaneTabs* m_documentTabs;
    QVBoxLayout* m_viewColumn;
    std::map<Area, PaneTabs*> m_areas;
    std::map<QWidget*, Home> m_homes;
    std::vector<QWidget*> m_covered; ///< What is hidden for a maximised pane.
    std::map<QSplitter*, int> m_splitters; ///< With the percentage that the first part gets by default.
};

} // namespace nestor
