#include "app/ide/document/recovery.h"

#include "app/ide/document/files.h"
#include "widgets/base/text.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

#include <mutex>

namespace nestor {
namespace {

constexpr int journalFormat = 1;
constexpr std::chrono::milliseconds journalLag{500};

QString fingerprint(std::string_view text)
{
    return QString::fromLatin1(QCryptographicHash::hash(text, QCryptographicHash::Sha256).toHex());
}

QJsonArray unsavedDocuments(const Workspace& workspace)
{
    QJsonArray entries;
    for (const auto& document : workspace.documents()) {
        if (document->isModified()) {
            entries.append(QJsonObject{{u"path"_s, document->path()},
                                       {u"name"_s, document->name()},
                                       {u"base"_s, fingerprint(document->savedText())},
                                       {u"text"_s, toQString(document->text())}});
        }
    }
    return entries;
}

/// Fails while the owner lives, as Qt then cannot get the system's lock on the file. Going by that and not by
/// the process id works also when the id has been used again.
bool takeOver(QLockFile& lock)
{
    lock.setStaleLockTime(1);
    return lock.tryLock();
}

/// The text goes back into its file's document only if that overwrites nothing newer.
Document& homeOf(const QJsonObject& entry, Workspace& workspace)
{
    const QString path = entry[u"path"].toString();
    if (!path.isEmpty() && !workspace.open(path)) {
        Document& document = *workspace.current();
        if (toQString(document.text()) == entry[u"text"].toString()
            || (!document.isModified() && fingerprint(document.text()) == entry[u"base"].toString()))
            return document;
    }
    const QString name = entry[u"name"].toString();
    return workspace.create(path.isEmpty() ? name : Recovery::tr("recovered-%1").arg(name), {});
}

} // namespace

/// Shared with the jobs that write it, one of which may still run when the IDE closes.
struct Recovery::Journal {
    QString path;
    std::mutex mutex;
    bool finished = false;

    std::optional<QString> store(const QJsonArray& documents)
    {
        const std::scoped_lock lock(mutex);
        if (finished || documents.isEmpty()) {
            QFile::remove(path);
            return {};
        }
        const QJsonObject contents{{u"format"_s, journalFormat}, {u"documents"_s, documents}};
        return writeSafely(path, QJsonDocument(contents).toJson().toStdString());
    }
};

Recovery::Recovery(Workspace& workspace, JobPool& jobs, QString folder)
    : m_workspace(workspace)
    , m_folder(std::move(folder))
    , m_journal(std::make_shared<Journal>(m_folder + u'/' + QUuid::createUuid().toString(QUuid::Id128)
                                          + u".json"_s))
    , m_lock(m_journal->path + u".lock"_s)
    , m_pause(jobs)
    , m_writer(jobs)
{
    QDir().mkpath(m_folder);
    m_lock.tryLock();
    connect(&workspace, &Workspace::opened, this, [this](Document* document) {
        connect(document, &Document::textChanged, this, &Recovery::schedule);
        connect(document, &Document::fileStateChanged, this, &Recovery::schedule);
    });
    connect(&workspace, &Workspace::closing, this, &Recovery::schedule);
}

void Recovery::schedule()
{
    // The pause is not restarted, or steady typing would never be written.
    m_behind = true;
    if (!m_pause.isBusy() && !m_writer.isBusy())
        m_pause.start([](const Job&) { return true; }, [this](bool) { write(); }, journalLag);
}

void Recovery::write()
{
    m_behind = false;
    m_writer.start([journal = m_journal, documents = unsavedDocuments(m_workspace)](
                       const Job&) { return journal->store(documents); },
                   [this](const std::optional<QString>& error) { written(error); });
}

void Recovery::written(const std::optional<QString>& error)
{
    if (error && !m_failing)
        emit failed(tr("Unsaved text is not protected against a crash, as %1 cannot be written to: %2")
                        .arg(QDir::toNativeSeparators(m_folder), *error));
    m_failing = error.has_value();
    if (m_behind)
        schedule();
}

void Recovery::finish()
{
    const std::scoped_lock lock(m_journal->mutex);
    m_journal->finished = true;
    QFile::remove(m_journal->path);
}

QStringList Recovery::restore()
{
    QStringList names;
    for (const QFileInfo& file : QDir(m_folder).entryInfoList({u"*.json"_s}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + u".lock"_s);
        if (!takeOver(lock))
            continue;
        if (!restoreFrom(file.filePath(), names)) {
            const QString kept = file.filePath() + u".unread"_s;
            QFile::rename(file.filePath(), kept);
            emit failed(tr("Text that was kept before a crash could not be read back. It is in %1.")
                            .arg(QDir::toNativeSeparators(kept)));
        } else if (!m_journal->store(unsavedDocuments(m_workspace))) {
            QFile::remove(file.filePath()); // Only once our own journal has the text.
        }
    }
    for (const QFileInfo& file : QDir(m_folder).entryInfoList({u"*.json.lock"_s}, QDir::Files)) {
        QLockFile leftover(file.filePath());
        takeOver(leftover);
    }
    return names;
}

bool Recovery::restoreFrom(const QString& path, QStringList& names)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return false;
    const QJsonObject contents = QJsonDocument::fromJson(file.readAll()).object();
    if (contents[u"format"].toInt() != journalFormat)
        return false;
    for (const auto& value : contents[u"documents"].toArray()) {
        const QJsonObject entry = value.toObject();
        Document& document = homeOf(entry, m_workspace);
        document.replaceText(entry[u"text"].toString().toStdString());
        names.append(document.name());
    }
    return true;
}

} // namespace nestor
