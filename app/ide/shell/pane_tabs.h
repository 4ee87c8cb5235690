#pragma once

#include <QTabWidget>

#include <map>

namespace nestor {

/// The tabs of one area of the window. Where their titles do not fit, all but the current show their icons.
class PaneTabs : public QTabWidget {
    Q_OBJECT

public:
    PaneTabs(const char* id, const QString& name);

    /// The tabs stand in the order of their ranks. A pane's title and icon are those of it as a window.
    void take(QWidget* pane, int rank);
    void setShortensTitles(bool shortens) { m_shortens = shortens; }
    /// Call it when a pane has a new title, or its tab has come or gone.
    void retitle();

signals:
    /// Of tabs that are a window.
    void closed();

protected:
    bool event(QEvent* event) override;

private:
    std::map<const QWidget*, int> m_ranks;
    bool m_shortens = false;
};

} // namespace nestor
