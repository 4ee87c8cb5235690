#pragma once

#include "app/layout/protocol.h"

#include <QCoreApplication>
#include <QPolygonF>

#include <stop_token>

namespace nestor {

class Settings;

/// Runs nestor-layout. A value that jobs can keep.
class LayoutHelper {
    Q_DECLARE_TR_FUNCTIONS(nestor::LayoutHelper)

public:
    /// The settings `graphs/helper` and `graphs/seconds` override the program and how long it may take.
    explicit LayoutHelper(Settings& settings);

    /// Waits for the program, so it is not for the GUI thread. At a stop request, as at a limit, it kills the
    /// program. Throws Interrupted or JobError.
    [[nodiscard]] std::vector<layout::Placement> place(const std::vector<layout::Graph>& graphs,
                                                       const std::stop_token& stop) const;

private:
    [[nodiscard]] QByteArray run(const QByteArray& request, const std::stop_token& stop) const;

    QString m_program;
    double m_seconds = 20;
};

[[nodiscard]] layout::Size toSize(QSizeF size);
[[nodiscard]] QPointF toPoint(layout::Point point);
[[nodiscard]] QPolygonF toPolygon(const layout::Route& route);

} // namespace nestor
