#include "app/ide/document/files.h"

#include "widgets/base/text.h"

#include <QFileInfo>
#include <QSaveFile>

namespace nestor {
namespace {

std::optional<Message> refusalOf(const QFileInfo& file)
{
    if (file.exists() && !file.isFile())
        return Message{NESTOR_TEXT("core", "This is not an ordinary file.")};
    return {};
}

} // namespace

DecodedText readText(const QString& path)
{
    const QFileInfo file(path);
    if (auto refusal = refusalOf(file))
        return {.error = std::move(refusal)};
    return readTextFile(file.filesystemAbsoluteFilePath());
}

DecodedText readEditableText(const QString& path, std::string_view known)
{
    constexpr size_t mostMegabytes = 2;
    DecodedText contents = readText(path);
    if (contents.text == known)
        return contents;
    size_t length = 0;
    for (const char byte : contents.text) {
        length = byte == '\n' || byte == '\r' ? 0 : length + 1;
        if (length > mostMegabytes << 20)
            return {.error = Message{NESTOR_TEXT("core", "A line is longer than the editor's limit of %1 MB. "
                                                         "The command line has no such limit."),
                                     {std::to_string(mostMegabytes)}}};
    }
    return contents;
}

std::optional<QString> writeSafely(const QString& path, std::string_view bytes)
{
    if (const auto refusal = refusalOf(QFileInfo(path)))
        return translated(*refusal).chopped(1); // As the system's reasons, it has no full stop.
    QSaveFile file(path);
    const QByteArray contents = QByteArray::fromRawData(bytes.data(), static_cast<qsizetype>(bytes.size()));
    // Without the flush, commit() reports success on a full disk and leaves the file empty.
    if (file.open(QIODevice::WriteOnly) && file.write(contents) == contents.size() && file.flush()
        && file.commit())
        return {};
    return file.errorString();
}

} // namespace nestor
