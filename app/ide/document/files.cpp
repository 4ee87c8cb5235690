#include "app/ide/document/files.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QSettings>

namespace nestor {

DecodedText readText(const QString& path)
{
    const QFileInfo file(path);
    if (file.exists() && !file.isFile())
        return {.error = Message{NESTOR_TEXT("core", "This is not an ordinary file.")}};
    return readTextFile(file.filesystemAbsoluteFilePath());
}

std::optional<QString> writeSafely(const QString& path, std::string_view bytes)
{
    QSaveFile file(path);
    const QByteArray contents = QByteArray::fromRawData(bytes.data(), static_cast<qsizetype>(bytes.size()));
    // Without the flush, commit() reports success on a full disk and leaves the file empty.
    if (file.open(QIODevice::WriteOnly) && file.write(contents) == contents.size() && file.flush()
        && file.commit())
        return {};
    return file.errorString();
}

void rememberFile(QSettings& settings, const QString& path)
{
    constexpr qsizetype mostRecentFiles = 10;
    constexpr QLatin1StringView key("files/recent");
    if (path.isEmpty())
        return;
    QStringList paths = settings.value(key).toStringList();
    paths.removeAll(path);
    paths.prepend(path);
    settings.setValue(key, paths.mid(0, mostRecentFiles));
}

} // namespace nestor
