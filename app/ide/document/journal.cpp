#include "app/ide/document/journal.h"

#include "app/ide/document/files.h"
#include "widgets/base/text.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

#include <limits>

namespace nestor {
namespace {

constexpr int journalFormat = 1;
constexpr auto lockSuffix = ".lock"_L1;

/// Fails while the owner lives, as Qt then cannot get the system's lock on the file. Going by that and not by
/// the process id works also when the id has been used again. On a full disk, which may have caused the
/// crash, Qt cannot write the second lock under which it takes over, so the old one is only removed.
bool takeOver(QLockFile& lock)
{
    lock.setStaleLockTime(1);
    return lock.tryLock() || lock.error() != QLockFile::LockFailedError || lock.removeStaleLockFile();
}

std::optional<Journal::Entries> readEntries(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return {};
    const QJsonObject contents = QJsonDocument::fromJson(file.readAll()).object();
    if (contents[u"format"].toInt() != journalFormat || !contents[u"documents"].isArray())
        return {};
    Journal::Entries entries;
    for (const auto& value : contents[u"documents"].toArray()) {
        const QJsonObject entry = value.toObject();
        if (!entry[u"text"].isString())
            return {};
        entries.push_back({entry[u"path"].toString(), entry[u"name"].toString(),
                           entry[u"text"].toString().toStdString(), entry[u"base"].toString()});
    }
    return entries;
}

} // namespace

Journal::Journal(const QString& folder)
    : m_path(folder + u'/' + QUuid::createUuid().toString(QUuid::Id128) + u".json"_s)
    , m_lock(m_path + lockSuffix)
{
}

QString Journal::fingerprint(std::string_view text)
{
    return QString::fromLatin1(QCryptographicHash::hash(text, QCryptographicHash::Sha256).toHex());
}

std::optional<QString> Journal::store(uint64_t revision, const Entries& entries)
{
    const std::scoped_lock guard(m_mutex);
    if (revision < m_revision)
        return {};
    m_revision = revision;
    if (entries.empty()) {
        QFile::remove(m_path);
        m_lock.unlock();
        return {};
    }
    // The folder may have been full or removed since the last time.
    if (!QFileInfo::exists(m_path + lockSuffix)) {
        QDir().mkpath(QFileInfo(m_path).path());
        m_lock.unlock();
        m_lock.tryLock();
    }
    QJsonArray documents;
    for (const Entry& entry : entries) {
        documents.append(QJsonObject{{u"path"_s, entry.path},
                                     {u"name"_s, entry.name},
                                     {u"base"_s, entry.base},
                                     {u"text"_s, toQString(entry.text)}});
    }
    const QJsonObject contents{{u"format"_s, journalFormat}, {u"documents"_s, documents}};
    return writeSafely(m_path, QJsonDocument(contents).toJson().toStdString());
}

void Journal::close()
{
    std::ignore = store(std::numeric_limits<uint64_t>::max(), {});
}

QStringList Journal::collect(const QString& folder, const std::function<bool(const Entries&)>& take)
{
    QStringList unread;
    for (const QFileInfo& file : QDir(folder).entryInfoList({u"*.json"_s}, QDir::Files, QDir::Time)) {
        const QString path = file.filePath();
        QLockFile lock(path + lockSuffix);
        // Another IDE that starts just now may have been quicker.
        if (!takeOver(lock) || !QFileInfo::exists(path))
            continue;
        if (const std::optional<Entries> entries = readEntries(path); !entries)
            unread.append(QFile::rename(path, path + u".unread"_s) ? path + u".unread"_s : path);
        else if (take(*entries))
            QFile::remove(path);
    }
    for (const QFileInfo& file : QDir(folder).entryInfoList({u"*.json"_s + lockSuffix}, QDir::Files)) {
        QLockFile leftover(file.filePath());
        takeOver(leftover);
    }
    return unread;
}

} // namespace nestor
