#pragma once

#include <QStringList>

#include <initializer_list>

class QAbstractScrollArea;
class QAction;
class QComboBox;
class QHBoxLayout;
class QLabel;
class QToolButton;
class QVBoxLayout;
class QWidget;

namespace nestor {

// The standard controls, set up alike in every pane.

/// Its text is never taken for markup. See setLook() for `look`.
[[nodiscard]] QLabel* makeLabel(const QString& text = {}, const char* look = "");

[[nodiscard]] QToolButton* makeButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);

/// Replaces the items, and keeps the current one if it is still among them.
void setItems(QComboBox* box, const QStringList& items);

/// Adds a strip for controls to the end of `column`, and returns the strip's layout.
QHBoxLayout* addStrip(QVBoxLayout* column, const char* look = "header");

/// Lays out `owner` from top to bottom with no gaps, starting with the given widgets.
QVBoxLayout* makeColumn(QWidget* owner, std::initializer_list<QWidget*> widgets = {});

/// Always leaves room for the vertical scroll bar, for contents whose height depends on their width: a bar
/// that came and went could change the need for itself.
void reserveScrollBar(QAbstractScrollArea* area);

/// Sets the object name, by which tests find a widget, and the name that a screen reader gives it.
void identify(QWidget* widget, const char* id, const QString& name);

} // namespace nestor
