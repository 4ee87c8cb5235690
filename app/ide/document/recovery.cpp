#include "app/ide/document/recovery.h"

#include "app/ide/document/journal.h"

#include <QDir>

namespace nestor {
namespace {

constexpr std::chrono::milliseconds journalLag{500};

/// Only copies the texts, and leaves the hashing and writing to what it returns.
auto storing(const Workspace& workspace, std::shared_ptr<Journal> journal, uint64_t revision)
{
    Journal::Entries entries;
    std::vector<std::string> savedTexts;
    for (const auto& document : workspace.documents()) {
        if (document->isModified()) {
            entries.push_back({document->path(), document->name(), document->text()});
            savedTexts.push_back(document->savedText());
        }
    }
    return [journal = std::move(journal), revision, entries = std::move(entries),
            savedTexts = std::move(savedTexts)](const Job&) {
        Journal::Entries complete = entries;
        for (size_t index = 0; index < complete.size(); ++index)
            complete[index].base = Journal::fingerprint(savedTexts[index]);
        return journal->store(revision, complete);
    };
}

/// The text goes back into its file's document only if that overwrites nothing newer.
Document& homeOf(const Journal::Entry& entry, Workspace& workspace)
{
    if (!entry.path.isEmpty() && !workspace.open(entry.path)) {
        Document& document = *workspace.current();
        if (document.text() == entry.text
            || (!document.isModified() && Journal::fingerprint(document.text()) == entry.base))
            return document;
    }
    return workspace.create(entry.path.isEmpty() ? entry.name : Recovery::tr("recovered-%1").arg(entry.name),
                            {});
}

} // namespace

Recovery::Recovery(Workspace& workspace, JobPool& jobs, QString folder)
    : m_workspace(workspace)
    , m_folder(std::move(folder))
    , m_journal(std::make_shared<Journal>(m_folder))
    , m_pause(jobs)
    , m_writer(jobs)
{
    connect(&workspace, &Workspace::opened, this, [this](Document* document) {
        connect(document, &Document::textChanged, this, &Recovery::schedule);
        connect(document, &Document::fileStateChanged, this, &Recovery::schedule);
    });
    connect(&workspace, &Workspace::closing, this, &Recovery::schedule);
}

void Recovery::schedule()
{
    m_behind = true;
    if (!m_writer.isBusy())
        m_pause.throttle(journalLag, [this] { write(); });
}

void Recovery::write()
{
    m_behind = false;
    m_writer.start(storing(m_workspace, m_journal, ++m_revision),
                   [this](const std::optional<QString>& error) { written(error); });
}

bool Recovery::flush()
{
    written(storing(m_workspace, m_journal, ++m_revision)(Job()));
    return !m_failing;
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
    m_journal->close();
}

QStringList Recovery::restore()
{
    QStringList names;
    const auto take = [&](const Journal::Entries& entries) {
        for (const Journal::Entry& entry : entries) {
            Document& document = homeOf(entry, m_workspace);
            document.replaceText(entry.text);
            names.append(document.name());
        }
        return flush(); // The old journal may go only once our own has the text.
    };
    for (const QString& path : Journal::collect(m_folder, take))
        emit failed(tr("Text that was kept before a crash could not be read back. It is in %1.")
                        .arg(QDir::toNativeSeparators(path)));
    return names;
}

} // namespace nestor
