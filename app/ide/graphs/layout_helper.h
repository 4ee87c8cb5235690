#pragma once

#include "app/layout/protocol.h"

#include <QCoreApplication>
#include <QPolygonF>

#include <stdexcept>
#include <stop_token>

class QSettings;

namespace nestor {

/// Its text is a sentence for the user.
struct LayoutError : std::runtime_error {
    explicit LayoutError(const QString& reason)
        : std::runtime_error(reason.toStdString())
    {
    }
};

/// Runs nestor-layout. A value that jobs can keep.
class LayoutHelper {
    Q_DECLARE_TR_FUNCTIONS(nestor::LayoutHelper)

public:
    /// The settings `graphs/helper` and `graphs/seconds` override the program and how long it may take.
    explicit LayoutHelper(const QSettings& settings);

    /// Waits for the program, so it is not for the GUI thread. At a stop request, as at the time limit, it
    /// kills the program. Throws LayoutError.
    [[nodiscard]] std::vector<layout::Placement> place(const std::vector<layout::Graph>& graphs,
                                                       const std::stop_token& stop) const;

private:
    [[nodiscard]] QByteArray run(const QByteArray& request, const std::stop_token& stop) const;

    QString m_program;
    double m_seconds;
};

/// A job's value, or why there is none.
template <class Value>
struct LaidOut {
    std::optional<Value> value;
    QString failure;
};

template <class Work>
[[nodiscard]] LaidOut<std::invoke_result_t<Work>> tryLayout(const Work& work)
{
    try {
        return {work()};
    } catch (const LayoutError& error) {
        return {{}, QString::fromUtf8(error.what())};
    }
}

[[nodiscard]] layout::Size toSize(QSizeF size);
[[nodiscard]] QPointF toPoint(layout::Point point);
[[nodiscard]] QPolygonF toPolygon(const layout::Route& route);

} // namespace nestor
