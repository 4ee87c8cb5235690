#include "app/ide/document/files.h"

#include "widgets/base/text.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>

namespace nestor {
namespace {

std::optional<Message> refusalOf(const QFileInfo& file)
{
    if (file.exists() && !file.isFile())
        return Message{NESTOR_TEXT("core", "This is not an ordinary file.")};
    return {};
}

/// The ending by which a name tells its format, in one spelling, or nothing.
QString formatOf(const QString& name)
{
    const QString spelt = name.toLower()
                              .replace(QRegularExpression(uR"(\.jsonocel$)"_s), u".ocel.json"_s)
                              .replace(QRegularExpression(uR"(\.htm$)"_s), u".html"_s);
    // A longer ending stands before its own end.
    for (const char* ending :
         {".itf.json", ".ocel.json", ".trace.json", ".json", ".dms",  ".svg",  ".png",
          ".pdf",      ".tex",       ".csv",        ".html", ".xml",  ".smt2", ".bpmn",
          ".tapn",     ".pnml",      ".pddl",       ".cm",   ".nw",   ".dot",  ".hoa",
          ".jpg",      ".jpeg",      ".gif",        ".bmp",  ".webp", ".eps",  ".xlsx"}) {
        if (spelt.endsWith(QLatin1StringView(ending)))
            return toQString(ending);
    }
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

std::optional<QString> refusalOfName(const QString& path, const QString& suffix)
{
    const QString own = formatOf(suffix);
    if (own.endsWith(formatOf(path)))
        return {};
    return QCoreApplication::translate(
               "nestor::Files", "%1 was not written, since its name is that of another format. End it in %2.")
        .arg(QFileInfo(path).fileName(), own);
}

bool isJsonFile(const QString& path)
{
    if (path.endsWith(u".dms", Qt::CaseInsensitive))
        return false;
    if (path.endsWith(u".json", Qt::CaseInsensitive))
        return true;
    const std::string text = readText(path).text;
    const size_t first = text.find_first_not_of(" \t\r\n");
    return first != std::string::npos && text[first] == '{';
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
