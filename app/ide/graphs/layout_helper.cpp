#include "app/ide/graphs/layout_helper.h"

#include "app/ide/shell/jobs.h"
#include "app/ide/shell/settings.h"
#include "core/os/memory.h"
#include "core/os/process.h"
#include "widgets/base/text.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QEventLoop>
#include <QProcess>
#include <QtMath>

#include <sstream>

namespace nestor {
namespace {

constexpr double mostSeconds = 1e6;
constexpr std::chrono::milliseconds pollInterval{20};
constexpr qsizetype mostBytes = qsizetype{16} << 20;
constexpr qsizetype mostErrorBytes = 200;
constexpr size_t mostMemory = size_t{1} << 30;

QString installedHelper()
{
    const QDir folder(QCoreApplication::applicationDirPath());
    const QString beside = folder.filePath(u"nestor-layout"_s);
    const QString packaged = QDir::cleanPath(folder.filePath(u"../libexec/nestor/nestor-layout"_s));
    return !QFileInfo::exists(beside) && QFileInfo::exists(packaged) ? packaged : beside;
}

} // namespace

LayoutHelper::LayoutHelper(Settings& settings)
    : m_program(settings.text(u"graphs/helper"_s))
{
    if (m_program.isEmpty())
        m_program = installedHelper();
    settings.read(u"graphs/seconds"_s, [this](const QVariant& value) {
        const bool isSound = value.toDouble() > 0 && value.toDouble() < mostSeconds;
        if (isSound)
            m_seconds = value.toDouble();
        return isSound;
    });
}

QByteArray LayoutHelper::run(const QByteArray& request, const std::stop_token& stop) const
{
    QEventLoop loop;
    QByteArray errors;
    QProcess process;
    process.setChildProcessModifier([] { os::dieWithParent(); });
    process.start(m_program, {});
    if (!process.waitForStarted())
        throw JobError(tr("Graphs are laid out by %1, which could not be started. Build or install it.")
                           .arg(QDir::toNativeSeparators(m_program)));
    process.write(request);
    process.closeWriteChannel();

    // Not waitForFinished(), which reads on past its deadline for as long as the program writes.
    QString failure;
    const QDeadlineTimer deadline(qCeil(m_seconds * 1000));
    const auto inspect = [&] {
        errors = (errors + process.readAllStandardError()).right(mostErrorBytes);
        if (deadline.hasExpired())
            failure = tr("The layout was not done within %L1 s, and was stopped.").arg(m_seconds);
        else if (process.bytesAvailable() > mostBytes)
            failure = tr("The layout program wrote far too much, and was stopped.");
        else if (os::residentBytesOf(process.processId()) > mostMemory)
            failure = tr("The layout program took too much memory, and was stopped.");
        if (stop.stop_requested() || !failure.isEmpty())
            process.kill();
    };
    QTimer poll;
    poll.callOnTimeout(inspect);
    poll.start(pollInterval);
    QObject::connect(&process, &QProcess::finished, &loop, &QEventLoop::quit);
    if (process.state() != QProcess::NotRunning)
        loop.exec();
    errors = (errors + process.readAllStandardError()).right(mostErrorBytes);

    if (stop.stop_requested())
        throw Interrupted(StopReason::Cancelled);
    if (!failure.isEmpty())
        throw JobError(failure);
    if (process.exitStatus() == QProcess::CrashExit)
        throw JobError(tr("The layout program crashed on this graph."));
    if (process.exitCode() != 0)
        throw JobError(tr("The layout program failed: %1").arg(QString::fromUtf8(errors).simplified()));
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
        throw JobError(tr("The answer of %1 could not be read. It may be from another version of Nestor.")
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
