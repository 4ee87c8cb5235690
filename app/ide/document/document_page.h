#pragma once

#include "app/ide/ide.h"

#include <QFileSystemWatcher>

namespace nestor {

/// One document's editor, under a bar that tells when its file has changed or gone.
class DocumentPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::DocumentPage)

public:
    DocumentPage(Ide& ide, Document& document);

    [[nodiscard]] Document& document() const { return m_document; }

private:
    void watch();
    void refresh();

    Ide& m_ide;
    Document& m_document;
    NoticeBar* m_notice;
    QFileSystemWatcher m_watcher;
    QTimer m_pause;
};

} // namespace nestor
