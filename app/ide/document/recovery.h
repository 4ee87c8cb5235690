#pragma once

#include "app/ide/document/workspace.h"

namespace nestor {

class Journal;

/// Keeps the unsaved text of all documents in a journal, which is at most half a second behind, and opens
/// what the journals of crashed IDEs hold.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Workspace& workspace, JobPool& jobs, QString folder);

    /// Opens what crashed IDEs left, as modified documents, and returns their names.
    QStringList restore();
    /// Brings the journal up to date at once, and returns whether that worked.
    bool flush();
    /// The user has saved or given up everything: no journal is left behind.
    void finish();

signals:
    void failed(const QString& message);

private:
    void schedule();
    void write();
    void written(const std::optional<QString>& error);

    Workspace& m_workspace;
    QString m_folder;
    std::shared_ptr<Journal> m_journal; ///< Shared with the jobs that write it.
    JobRunner m_pause;
    JobRunner m_writer;
    uint64_t m_revision = 0;
    bool m_behind = false;
    bool m_failing = false;
};

} // namespace nestor
