#include "app/ide/graphs/layout_helper.h"

#include "widgets/base/text.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QProcess>
#include <QSettings>
#include <QtMath>

#include <sstream>

namespace nestor {
namespace {

constexpr double defaultSeconds = 20;
constexpr int pollMilliseconds = 20;
constexpr qint64 mostBytes = qint64{64} << 20;

QString installedHelper()
{
    const QDir folder(QCoreApplication::applicationDirPath());
    const QString beside = folder.filePath(u"nestor-layout"_s);
    const QString packaged = QDir::cleanPath(folder.filePath(u"../libexec/nestor/nestor-layout"_s));
    return !QFileInfo::exists(beside) && QFileInfo::exists(packaged) ? packaged : beside;
}

} // namespace

LayoutHelper::LayoutHelper(const QSettings& settings)
    : m_program(settings.value("graphs/helper"_L1, installedHelper()).toString())
    , m_seconds(settings.value("graphs/seconds"_L1).toDouble())
{
    if (!(m_seconds > 0 && m_seconds < 1e6))
        m_seconds = defaultSeconds;
}

QByteArray LayoutHelper::run(const QByteArray& request, const std::stop_token& stop) const
{
    QProcess process;
    process.start(m_program, {});
    if (!process.waitForStarted())
        throw LayoutError(tr("Graphs are laid out by %1, which could not be started. Build or install it.")
                              .arg(QDir::toNativeSeparators(m_program)));
    process.write(request);
    process.closeWriteChannel();
    const QDeadlineTimer deadline(qCeil(m_seconds * 1000));
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(pollMilliseconds)) {
        if (stop.stop_requested() || deadline.hasExpired() || process.bytesAvailable() > mostBytes) {
            process.kill();
            process.waitForFinished();
            throw LayoutError(tr("The layout was not done within %1 s, and was stopped.").arg(m_seconds));
        }
    }
    if (process.exitStatus() == QProcess::CrashExit)
        throw LayoutError(tr("The layout program crashed on this graph."));
    if (process.exitCode() != 0)
        throw LayoutError(
            tr("The layout program failed: %1")
                .arg(QString::fromUtf8(process.readAllStandardError()).simplified().right(200)));
    return process.readAllStandardOutput();
}

std::vector<layout::Placement> LayoutHelper::place(const std::vector<layout::Graph>& graphs,
                                                   const std::stop_token& stop) const
{
    if (graphs.empty())
        return {};
    std::ostringstream request;
    layout::write(request, graphs);
    std::istringstream answer(run(QByteArray::fromStdString(request.str()), stop).toStdString());
    auto placements = layout::readPlacements(answer, graphs);
    if (!placements)
        throw LayoutError(tr("The answer of %1 could not be read. It may be from another version of Nestor.")
                              .arg(QDir::toNativeSeparators(m_program)));
    return std::move(*placements);
}

layout::Size toSize(QSizeF size)
{
    return {qCeil(size.width()), qCeil(size.height())};
}

QPointF toPoint(layout::Point point)
{
    return QPoint(point.x, point.y);
}

QPolygonF toPolygon(const layout::Route& route)
{
    QPolygonF polygon;
    for (const layout::Point point : route.points)
        polygon.append(toPoint(point));
    return polygon;
}

} // namespace nestor
