#pragma once

#include "app/ide/document/workspace.h"

#include <QLockFile>

namespace nestor {

/// Keeps the unsaved text of all documents in a journal, which is at most half a second behind. Each running
/// IDE locks its own journal, so one without a live lock was left by a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Workspace& workspace, JobPool& jobs, QString folder);

    /// Opens what crashed IDEs left, as modified documents, and returns their names.
    QStringList restore();
    /// The user has saved or given up everything: no journal is left behind.
    void finish();

signals:
    void failed(const QString& message);

private:
    struct Journal;

    void schedule();
    void write();
    void written(const std::optional<QString>& error);
    [[nodiscard]] bool restoreFrom(const QString& path, QStringList& names);

    Workspace& m_workspace;
    QString m_folder;
    std::shared_ptr<Journal> m_journal;
    QLockFile m_lock;
    JobRunner m_pause;
    JobRunner m_writer;
    bool m_behind = false;
    bool m_failing = false;
};

} // namespace nestor
